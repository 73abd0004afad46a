// ためす: set the weather hazard by hazard, with the result always in view.
#include <algorithm>

#include "core/rules/describe.h"
#include "ui/grid/annex_panel.h"
#include "ui/parts/input_controls.h"
#include "ui/parts/page.h"
#include "ui/parts/presets_row.h"
#include "ui/parts/verdict_view.h"
#include "ui/screens/screens.h"

namespace kijun::ui {
namespace {

// These three share their inputs, and so their page. It is the one that opens first.
constexpr Hazard kWindAndSnow[] = {Hazard::Wind, Hazard::Snowstorm, Hazard::Snow};

bool is_wind_or_snow(Hazard hazard) { return hazard >= Hazard::Wind && hazard <= Hazard::Snow; }
Hazard page_of(Hazard hazard) { return is_wind_or_snow(hazard) ? Hazard::Wind : hazard; }

std::string page_name(const Strings& text, Hazard page) {
  return page == Hazard::Wind ? text("try.wind_and_snow") : hazard_name(text, page);
}

std::vector<Hazard> hazards_in_order() {
  std::vector<Hazard> hazards(std::begin(kWindAndSnow), std::end(kWindAndSnow));
  for (size_t index = 0; index < kHazardCount; ++index) {
    if (!is_wind_or_snow(static_cast<Hazard>(index))) hazards.push_back(static_cast<Hazard>(index));
  }
  return hazards;
}

// The wind's slider moves two ladders, and wind with snow can have the lower threshold: the higher result leads.
Hazard leading_hazard(Hazard chosen, const Statuses& statuses) {
  if (chosen != Hazard::Wind) return chosen;
  const Product* wind = standing_of(statuses, Hazard::Wind).highest;
  const Product* snowstorm = standing_of(statuses, Hazard::Snowstorm).highest;
  return snowstorm != nullptr && (wind == nullptr || snowstorm->tier > wind->tier) ? Hazard::Snowstorm : Hazard::Wind;
}

void page_choice(const Screen& s) {
  std::vector<Hazard> pages = hazards_in_order();
  std::erase_if(pages, [](Hazard hazard) { return page_of(hazard) != hazard; });
  std::vector<Option> options;
  options.reserve(pages.size());
  for (const Hazard page : pages) options.push_back({.label = page_name(s.text, page)});
  const auto current = static_cast<int>(std::find(pages.begin(), pages.end(), page_of(s.state.hazard)) - pages.begin());
  const std::string label = s.text("try.hazard");
  const auto picked =
      s.kiosk ? s.ui.choice(label, options, current, {.show_label = false}) : s.ui.select(label, options, current);
  if (picked) s.emit(ChooseHazard{pages[*picked]});
}

// Every hazard with its result. Each line opens that hazard.
void overview(const Screen& s, const Statuses& statuses, Hazard leading) {
  auto list = s.ui.list(s.text("try.overview"), 0);
  for (const Hazard hazard : hazards_in_order()) {
    auto line = s.ui.columns({1, 0}, {.id = key_of(hazard), .gap = 4, .middle = true});
    {
      auto start = s.ui.row();
      if (s.ui.button(hazard_name(s.text, hazard), {.emphasis = Emphasis::Quiet, .pressed = hazard == leading})) {
        s.emit(ChooseHazard{hazard});
        s.emit(JumpTo{"inputs" + std::string(key_of(hazard))});
      }
    }
    auto end = s.ui.row({.middle = true});
    standing_badge(s, standing_of(statuses, hazard));
  }
}

void hazard_inputs(const Screen& s, Hazard hazard, const Statuses& statuses, InputSet& shown) {
  const std::string name = hazard_name(s.text, hazard);
  const Standing standing = standing_of(statuses, hazard);
  auto card = s.ui.stack({.id = key_of(hazard),
                          .region = Region::Section,
                          .name = name,
                          .surface = Surface::Card,
                          .gap = 8,
                          .padding = 12});
  {
    auto row = s.ui.row({.align = Align::Between});
    s.anchor("inputs" + std::string(key_of(hazard)));
    s.ui.heading(2, name);
    standing_badge(s, standing);
  }
  if (standing.status == Status::NoCriterion) return s.ui.text(s.text("app.why.empty"));
  annex_panel(s, hazard);
  hazard_controls(s, hazard, shown);
}

void inputs(const Screen& s, const Statuses& statuses) {
  InputSet shown;
  if (!is_wind_or_snow(s.state.hazard)) return hazard_inputs(s, s.state.hazard, statuses, shown);
  for (const Hazard hazard : kWindAndSnow) hazard_inputs(s, hazard, statuses, shown);
}

void heading(const Screen& s) {
  s.ui.heading(1, s.text("try.heading", {{"town", town_name(s, s.state.area)}}), {.size = Size::Lead});
}

void reasons(const Screen& s, const Ladder& ladder) {
  const std::string name = s.text("try.reasons_for", {{"hazard", hazard_name(s.text, ladder.hazard)}});
  auto section = s.ui.stack({.id = "reasons", .region = Region::Section, .name = name, .gap = 8});
  s.anchor("reasons");
  s.ui.heading(2, name);
  ladder_reasons(s, ladder);
}

void pinned_result(const Screen& s, const Ladder& ladder) {
  const std::string name = s.text("try.result");
  auto bar = s.ui.stack({.id = "result",
                         .region = Region::Section,
                         .name = name,
                         .surface = Surface::Bar,
                         .padding = s.wide() ? 16.F : 8.F});
  result_summary(s, ladder);
}

}  // namespace

void try_screen(const Screen& s) {
  const Statuses statuses = judge(*s.town, s.weather, s.annexes);
  const Hazard leading = leading_hazard(s.state.hazard, statuses);
  const Ladder ladder = ladder_of(*s.town, leading, s.weather, s.annexes);
  const std::string page = s.state.area + std::string(key_of(page_of(leading)));

  if (s.wide()) {
    auto columns = s.ui.columns({15.5F * s.ui.em(), 1.15F, 1}, {.gap = 0, .max_width = 100 * s.ui.em()});
    {
      auto pane = s.ui.pane({.id = "hazards", .gap = 8, .padding = 12});
      heading(s);
      overview(s, statuses, leading);
    }
    {
      auto pane = s.ui.pane({.id = page, .padding = 12});
      presets_row(s);
      inputs(s, statuses);
    }
    auto side = s.ui.stack({.gap = 0});
    pinned_result(s, ladder);
    auto pane = s.ui.pane({.id = "why" + page});
    reasons(s, ladder);
    page_footer(s);
    return;
  }

  pinned_result(s, ladder);
  // An upright kiosk is tall: what is only read goes high, and what is touched goes low.
  const bool tall = s.kiosk && s.ui.window().y >= 56 * s.ui.em();
  if (tall) {
    auto pane = s.ui.pane({.id = "why" + page, .padding = 12, .height = s.ui.window().y * 0.22F});
    heading(s);
    reasons(s, ladder);
  }
  auto pane = s.ui.pane({.id = page, .padding = 12});
  if (!tall) heading(s);
  page_choice(s);
  inputs(s, statuses);
  presets_row(s);
  if (!tall) reasons(s, ladder);
  s.ui.heading(2, s.text("try.overview"));
  {
    auto card = s.ui.stack({.surface = Surface::Card, .padding = 8});
    overview(s, statuses, leading);
  }
  page_footer(s);
}

}  // namespace kijun::ui
