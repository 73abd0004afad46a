// What a screen is given: the widgets to draw with, the state and data to read, and a way to emit actions.
#pragma once

#include <string>

#include "core/base/strings.h"
#include "core/grid/town_annexes.h"
#include "core/rules/town.h"
#include "ui/data/cache.h"
#include "ui/data/library.h"
#include "ui/state/actions.h"
#include "ui/state/state.h"
#include "ui/widgets/ui.h"

namespace kijun::ui {

class AnnexLoader;
class SeriesLoader;

struct Screen {
  Ui& ui;
  const Host& host;
  const State& state;
  const Strings& text;
  const Library& library;
  Cache& cache;
  const Town* town;            // never null in a view that needs one
  const TownAnnexes* annexes;  // null if the town has none
  const Weather& weather;      // state.scenario, as the evaluator reads it
  bool kiosk;                  // no link may lead out, and no file dialog open
  const AnnexLoader* annex_loader;
  const SeriesLoader* series_loader;
  const Dispatch& dispatch;

  // It takes effect when the frame is built, so `state` stays as it is until then.
  void emit(Action action) const { dispatch(std::move(action)); }

  // Whether the library has it. If not, it is asked for.
  const Load& need(Data data) const {
    if (library.load(data).pending()) emit(Fetch{data});
    return library.load(data);
  }

  // What the lambda `make` gives, made once for the chosen town, the language, and whatever else `key` spells out.
  template <class Make>
  auto& kept(std::string_view key, const Make& make) const {
    return cache.get(key, make);
  }

  // The same with other widgets, another state, or emitting elsewhere.
  Screen with(Ui& other, const State& seen, const Weather& its_weather, const Dispatch& elsewhere) const {
    return {other,   host,        seen,  text,         library,       cache,    town,
            annexes, its_weather, kiosk, annex_loader, series_loader, elsewhere};
  }

  // Room for columns side by side.
  bool wide() const { return ui.window().x >= 56 * ui.em(); }
  // The `lang` of official wording: empty where the page is in Japanese anyway.
  std::string_view official_lang() const { return text.language() == Language::English ? "ja" : ""; }

  // Makes the next widget the place to which JumpTo{section} moves the focus.
  void anchor(std::string_view section) const {
    if (state.focus_moves != 0 && state.focus == section) ui.focus_next(std::to_string(state.focus_moves));
  }

  // A disclosure whose state is State::opened. Returns whether it is open.
  bool unfolded(const std::string& id, std::string_view label, std::string_view name = {}) const {
    const bool open = state.is_open(id);
    if (ui.disclosure(label, open, name)) emit(Toggle{id});
    return open;
  }
};

}  // namespace kijun::ui
