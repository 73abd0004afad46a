// ためす: set the weather hazard by hazard, with the result always in view.
#include <algorithm>

#include "core/rules/describe.h"
#include "ui/parts/input_controls.h"
#include "ui/parts/marks.h"
#include "ui/parts/page.h"
#include "ui/parts/presets_row.h"
#include "ui/parts/verdict_view.h"
#include "ui/screens/grid/annex_panel.h"
#include "ui/screens/screens.h"

namespace kijun::ui {
namespace {

// These three share their inputs, and so their page. It is the one that opens first.
constexpr Hazard kWindAndSnow[] = {Hazard::Wind, Hazard::Snowstorm, Hazard::Snow};

bool is_wind_or_snow(Hazard hazard) {
  return std::count(std::begin(kWindAndSnow), std::end(kWindAndSnow), hazard) != 0;
}
Hazard page_of(Hazard hazard) { return is_wind_or_snow(hazard) ? Hazard::Wind : hazard; }

std::string page_name(const Strings& text, Hazard page) {
  return page == Hazard::Wind ? text("try.wind_and_snow") : hazard_name(text, page);
}

std::vector<Hazard> hazards_in_order() {
  std::vector<Hazard> hazards(std::begin(kWindAndSnow), std::end(kWindAndSnow));
  for (const Hazard hazard : kAllHazards) {
    if (!is_wind_or_snow(hazard)) hazards.push_back(hazard);
  }
  return hazards;
}

bool is_upright_kiosk(const Screen& s) { return s.kiosk && !s.wide() && s.ui.window().y >= 56 * s.ui.em(); }

void page_choice(const Screen& s) {
  std::vector<Hazard> pages = hazards_in_order();
  std::erase_if(pages, [](Hazard hazard) { return page_of(hazard) != hazard; });
  std::vector<Option> options;
  options.reserve(pages.size());
  for (const Hazard page : pages) options.push_back({.label = page_name(s.text, page)});
  const auto current = static_cast<int>(std::find(pages.begin(), pages.end(), page_of(s.state.hazard)) - pages.begin());
  const std::string label = s.text("try.hazard");
  const auto picked = is_upright_kiosk(s) ? s.ui.choice(label, options, current, {.show_label = false})
                                          : s.ui.select(label, options, current);
  if (picked) s.emit(ChooseHazard{pages[*picked]});
}

// Every hazard with its result. Each line opens that hazard.
void overview(const Screen& s, const Statuses& statuses, Hazard leading) {
  auto list = s.ui.list(s.text("try.overview"), 0);
  for (const Hazard hazard : hazards_in_order()) {
    auto line = line_with_end(s, {.id = key_of(hazard), .gap = 4, .middle = true});
    const ButtonStyle style{.emphasis = Emphasis::Quiet, .wide = true, .pressed = hazard == leading};
    if (s.ui.button(hazard_name(s.text, hazard), style)) {
      s.emit(ChooseHazard{hazard});
      s.emit(JumpTo{"inputs" + std::string(key_of(hazard))});
    }
    auto end = s.ui.row({.middle = true});
    standing_badge(s, standing_of(statuses, hazard));
  }
}

// Wide enough for any name beside any result, so that nothing moves when a result changes.
float overview_width(const Screen& s) {
  float name = 0;
  for (const Hazard hazard : hazards_in_order()) name = std::max(name, s.ui.text_width(hazard_name(s.text, hazard)));
  const float result = std::max(s.ui.text_width(status_name(s.text, Status::NoCriterion)),
                                s.ui.text_width(status_name(s.text, Status::Unknown)));
  return std::max(name + result + 5.5F * s.ui.em(), 15 * s.ui.em() + 24);
}

// `reasons_below`: they are further down the same pane, out of sight.
void hazard_inputs(const Screen& s, Hazard hazard, const Statuses& statuses, bool reasons_below, InputSet& shown) {
  const std::string name = hazard_name(s.text, hazard);
  const Standing standing = standing_of(statuses, hazard);
  s.anchor("inputs" + std::string(key_of(hazard)));
  auto card = s.ui.stack({.id = key_of(hazard),
                          .region = Region::Section,
                          .name = name,
                          .surface = Surface::Card,
                          .gap = 4,
                          .padding = 12});
  {
    auto line = line_with_end(s);
    {
      auto row = s.ui.row();
      s.ui.heading(2, name);
      standing_badge(s, standing);
    }
    const std::string label = s.text("try.reasons");
    const std::string said = s.text("app.pair", {{"name", label}, {"value", name}});
    if (reasons_below && s.ui.button(label, {.emphasis = Emphasis::Quiet, .icon = Icon::Down, .name = said})) {
      s.emit(ChooseHazard{hazard});
      s.emit(JumpTo{"reasons"});
    }
  }
  if (standing.status == Status::NoCriterion) return s.ui.text(s.text("app.why.empty"));
  auto controls = s.ui.stack({.gap = 8});
  for (const report::MarkNote& gap : notes_of(s.text, report::gaps_in(*s.town, hazard))) {
    s.ui.notice(gap.why, Surface::Unknown);
  }
  annex_panel(s, hazard);
  hazard_controls(s, hazard, shown);
}

void inputs(const Screen& s, const Statuses& statuses, bool reasons_below) {
  InputSet shown;
  if (!is_wind_or_snow(s.state.hazard)) return hazard_inputs(s, s.state.hazard, statuses, reasons_below, shown);
  for (const Hazard hazard : kWindAndSnow) hazard_inputs(s, hazard, statuses, reasons_below, shown);
}

void heading(const Screen& s) { s.ui.heading(1, s.text("try.heading"), {.size = Size::Lead}); }

void reasons(const Screen& s, const Ladder& ladder, bool result_first = false) {
  const std::string name = s.text("try.reasons_for", {{"hazard", hazard_name(s.text, ladder.hazard)}});
  s.anchor("reasons");
  auto section = s.ui.stack({.id = "reasons", .region = Region::Section, .name = name, .gap = 8});
  s.ui.heading(2, name);
  ladder_reasons(s, ladder, result_first);
}

void overview_card(const Screen& s, const Statuses& statuses, Hazard leading) {
  s.ui.heading(2, s.text("try.overview"));
  auto card = s.ui.stack({.surface = Surface::Card, .padding = 8});
  overview(s, statuses, leading);
}

// It is the same pane for every hazard: the control that changes the hazard is inside, and must keep the focus.
Scope inputs_pane(const Screen& s) { return s.ui.pane({.id = "inputs" + s.state.area, .padding = 12}); }
std::string reasons_id(const Screen& s, const Ladder& ladder) {
  return "why" + s.state.area + std::string(key_of(ladder.hazard));
}

void compact_top(const Screen& s) {
  auto top = s.ui.stack({.gap = 0});
  {
    auto line = s.ui.row({.align = Align::Between});
    heading(s);
    reset_button(s);
  }
  auto tiles = s.ui.tiles(9 * s.ui.em(), {.gap = 8});
  page_choice(s);
  presets_select(s);
}

void side_by_side(const Screen& s, const Statuses& statuses, const Ladder& ladder) {
  const float em = s.ui.em();
  const float list_width = overview_width(s);
  const bool with_list = s.ui.window().x >= list_width + 54 * em;
  const BoxStyle style{.gap = 0, .max_width = 100 * em};
  auto columns = with_list ? s.ui.columns({list_width, 1.2F, 1}, style) : s.ui.columns({1.2F, 1}, style);
  if (with_list) {
    auto pane = s.ui.pane({.id = "hazards", .gap = 8, .padding = 12});
    heading(s);
    overview(s, statuses, ladder.hazard);
  }
  {
    auto pane = inputs_pane(s);
    with_list ? presets_row(s) : compact_top(s);
    inputs(s, statuses, false);
    if (!with_list) overview_card(s, statuses, ladder.hazard);
  }
  auto side = s.ui.stack({.gap = 0});
  if (s.wide()) pinned_result(s, ladder);
  auto pane = s.ui.pane({.id = reasons_id(s, ladder), .padding = 12});
  if (!s.wide()) pinned_result(s, ladder);  // the window is too low for a bar and a pane
  reasons(s, ladder);
  page_footer(s);
}

// What is only read goes high, and what is touched goes low.
void upright_kiosk(const Screen& s, const Statuses& statuses, const Ladder& ladder) {
  pinned_result(s, ladder);
  {
    auto pane = s.ui.pane(
        {.id = reasons_id(s, ladder), .surface = Surface::Bar, .padding = 12, .height = s.ui.window().y * 0.225F});
    reasons(s, ladder, true);
  }
  auto pane = inputs_pane(s);
  const bool presets_first = presets_fit_one_line(s);  // or they would push the first slider out of sight
  {
    auto top = s.ui.stack({.gap = 0});
    heading(s);
    if (presets_first) presets_row(s);
  }
  page_choice(s);
  inputs(s, statuses, false);
  if (!presets_first) presets_row(s);
  overview_card(s, statuses, ladder.hazard);
  page_footer(s);
}

void one_column(const Screen& s, const Statuses& statuses, const Ladder& ladder) {
  pinned_result(s, ladder);
  auto pane = inputs_pane(s);
  compact_top(s);
  inputs(s, statuses, true);
  reasons(s, ladder);
  overview_card(s, statuses, ladder.hazard);
  page_footer(s);
}

}  // namespace

void try_screen(const Screen& s) {
  const Statuses statuses = judge(*s.town, s.weather, s.annexes);
  const Ladder ladder = ladder_of(*s.town, report::leading_hazard(s.state.hazard, statuses), s.weather, s.annexes);
  if (has_two_sides(s)) return side_by_side(s, statuses, ladder);
  if (is_upright_kiosk(s)) return upright_kiosk(s, statuses, ladder);
  one_column(s, statuses, ladder);
}

}  // namespace kijun::ui
