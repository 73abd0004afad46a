#include "ui/app/keeper.h"

#include <utility>

#include "core/base/text.h"
#include "ui/data/browser_language.h"
#include "ui/state/address.h"

namespace kijun::ui {

Keeper::Keeper(Host& host, const Library& library, const Dispatch& dispatch)
    : host_(host),
      library_(library),
      dispatch_(dispatch),
      embedded_(!host.fact("embedded").empty()),
      memory_(read_memory(host.recall(kMemoryKey))) {}

std::string Keeper::address_of(const State& state) const {
  return write_address(state, library_.settings().languages.front());
}

State Keeper::first_state() {
  const Settings& settings = library_.settings();
  const std::string fragment = host_.address();
  State state =
      read_address(fragment, memory_.language.value_or(browser_language(host_.fact("languages"), settings.languages)));
  state.preferences = memory_.preferences;
  if (state.area.empty()) {
    state.area = !memory_.area.empty() && !embedded_ ? memory_.area : settings.home;
    if (fragment.empty() && !state.area.empty()) state.view = View::Table;
  }
  address_ = address_of(state);
  if (!fragment.empty() || !state.area.empty()) host_.set_address(address_, false);
  return state;
}

void Keeper::follow(const State& before, const State& after, bool users_step, bool opened) {
  std::string address = address_of(after);
  // A frame's history is that of the page around it, whose Back should leave that page.
  if (opened || address != address_) host_.set_address(address, is_new_page(before, after) && users_step && !embedded_);
  address_ = std::move(address);

  if (opened || after.area != before.area) entered_ = false;

  Memory memory = memory_;
  if (!opened && before.area == memory.area && after.area.empty()) memory.area.clear();  // the site no longer knows it
  memory.preferences = after.preferences;
  if (users_step && after.language != before.language) memory.language = after.language;
  remember(std::move(memory));
}

void Keeper::enter(const State& state, const Town& town) {
  if (std::exchange(entered_, true)) return;
  if (!embedded_) remember({state.area, memory_.language, memory_.preferences});
  if (town.table->held || state.own != OwnFigures()) return;
  if (const OwnFigures own = stored_own(state.area); own != state.own) dispatch_(SetOwnFigures{own, false});
}

OwnFigures Keeper::stored_own(const std::string& area) const {
  OwnFigures own;
  const std::string text = host_.recall(std::string(kOwnFiguresKey) + area);
  for (const std::string_view item : split(text, ',')) read_own_item(own, item);
  return own;
}

// What is on show may be a link's, and what is stored another tab's. Stored figures give way only to figures that are
// typed for the same hazard, and are cleared only if they were the ones on show.
void Keeper::keep_own(const State& before, const OwnFigures& typed) {
  OwnFigures own = stored_own(before.area);
  for (size_t i = 0; i < std::size(kOwnHazards); ++i) {
    const OwnPair &was = before.own.pairs[i], &now = typed.pairs[i];
    if (own.pairs[i].empty() || own.pairs[i] == was || (now != was && !now.empty())) own.pairs[i] = now;
  }
  store(std::string(kOwnFiguresKey) + before.area, own_text(own));
}

void Keeper::remember(Memory memory) {
  if (memory == memory_) return;
  memory_ = std::move(memory);
  store(kMemoryKey, write_memory(memory_));
}

void Keeper::store(std::string_view key, std::string_view value) {
  if (host_.remember(key, value) == Stored::Done || std::exchange(storage_failed_, true)) return;
  dispatch_(Notify{{"", Message("app.storage_failed")}});
}

}  // namespace kijun::ui
