#include "ui/screens/table/own_figures.h"

#include "core/report/describe.h"
#include "ui/parts/choice.h"
#include "ui/parts/page.h"
#include "ui/screens/views.h"

namespace kijun::ui {
namespace {

// One hazard's advisory and warning. Each field's range ends at the other's figure, so a slip never replaces anything.
void own_pair(const Screen& s, size_t index) {
  const auto [hazard, least, most] = kOwnHazards[index];
  OwnFigures next = s.state.own;
  OwnPair& pair = next.pairs[index];
  const std::string input = input_label(s.text, pair.input);
  auto group = s.ui.stack({.id = key_of(hazard), .gap = 4});
  s.ui.text(s.text("app.pair", {{"name", hazard_name(s.text, hazard)}, {"value", input}}), {.bold = true});
  std::string error;
  {
    auto fields = is_cramped(s) ? s.ui.stack({.gap = 4}) : s.ui.columns({1, 1}, {.gap = 8});
    for (const Tier tier : {Tier::Advisory, Tier::Warning}) {
      const bool warning = tier == Tier::Warning;
      std::optional<Fixed>& figure = warning ? pair.warning : pair.advisory;
      const std::optional<Fixed> other = warning ? pair.advisory : pair.warning;
      const std::string product = product_name(s.text, *find_product(hazard, tier));
      auto field = s.ui.stack({.gap = 2});
      s.ui.text(product, {.tone = Tone::Muted});
      const NumberResult result = s.ui.number(s.text("app.aside", {{"text", product}, {"aside", input}}), figure,
                                              {.least = warning ? other.value_or(least) : least,
                                               .most = warning ? most : other.value_or(most),
                                               .decimals = hazard == Hazard::Wave ? 1 : 0,
                                               .unit = info_of(pair.input).unit});
      if (result.typed) figure = result.value;
      if (!result.error.empty()) error = result.error + (other ? " " + s.text("own.reversed") : "");
    }
  }
  s.ui.alert(error);
  if (hazard == Hazard::Snow) {
    std::vector<Option> periods;
    int chosen = 0;
    for (const int hours : kOwnSnowHours) {
      if (hours == snowfall_hours(pair.input)) chosen = static_cast<int>(periods.size());
      periods.push_back({s.text("own.hours", {{"hours", hours}})});
    }
    const ChoiceStyle style{.kind = ChoiceKind::Segments, .show_label = false};
    if (const auto picked = choice(s.ui, s.text("own.period"), periods, chosen, style)) {
      pair.input = snowfall_over(kOwnSnowHours[*picked]);
    }
  }
  if (next != s.state.own) s.emit(SetOwnFigures{next});
}

bool way_on(const Screen& s, const std::string& key, Icon icon) {
  const std::string& hint = s.text(key + "_hint");
  return s.ui.button(s.text(key),
                     {.emphasis = Emphasis::Row, .icon = is_cramped(s) ? Icon::None : icon, .detail = hint});
}

}  // namespace

void own_figures(const Screen& s) {
  if (s.town->table->held) return;
  const std::string& title = s.text("own.title");
  s.anchor("own");
  auto card =
      s.ui.stack({.id = "own", .region = Region::Section, .name = title, .surface = Surface::Card, .padding = 12});
  {
    auto words = s.ui.stack({.gap = 4});
    s.ui.heading(2, title);
    s.ui.text(s.text("own.how", {{"town", town_name(s, s.state.area)}}));
    outside_link(s, s.text("own.link"), kJmaCriteriaAddress);
  }
  {
    auto pairs = s.ui.tiles(17 * s.ui.em(), {.gap = 16});
    for (size_t i = 0; i < std::size(kOwnHazards); ++i) own_pair(s, i);
  }
  s.ui.text(s.text(s.kiosk ? "own.marked" : "own.kept"), {.tone = Tone::Muted});
  const bool none = s.state.own.empty();
  auto row = s.ui.row();
  if (s.ui.button(s.text("own.try"), {.emphasis = Emphasis::Primary, .icon = Icon::Sliders, .disabled = none})) {
    size_t first = 0;
    while (s.state.own.pairs[first].empty() && first + 1 < std::size(kOwnHazards)) ++first;
    s.emit(ChooseHazard{kOwnHazards[first].hazard});
    s.emit(Navigate{View::Try});
  }
  if (s.ui.button(s.text("own.clear"), {.disabled = none})) s.emit(SetOwnFigures{});
}

void ways_without_table(const Screen& s) {
  auto tiles = s.ui.tiles(20 * s.ui.em(), {.gap = 8});
  if (way_on(s, "own.rain", Icon::Rain)) {
    s.emit(ChooseHazard{Hazard::Rain});
    s.emit(Navigate{View::Try});
  }
  if (way_on(s, "own.title", Icon::Table)) {
    s.emit(Navigate{View::Table});
    s.emit(JumpTo{"own"});
  }
  view_button(s, View::Lesson);
  if (way_on(s, "own.compare", Icon::Bars)) s.emit(Navigate{View::Compare});
}

}  // namespace kijun::ui
