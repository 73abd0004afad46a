// くらべる: one hazard across Japan on a map and in a ranking, and a few towns' thresholds side by side.
#include "ui/parts/page.h"
#include "ui/parts/presets_row.h"
#include "ui/parts/ways_in.h"
#include "ui/screens/compare/conditions.h"
#include "ui/screens/compare/lineup.h"
#include "ui/screens/compare/nation.h"
#include "ui/screens/screens.h"

namespace kijun::ui {
namespace {

void compare_heading(const Screen& s) { s.ui.heading(1, s.text("compare.heading"), {.size = Size::Lead}); }

void map_and_lists(const Screen& s, Survey& survey, const Control* scale, const TownList& towns) {
  const bool beside = s.ui.width() >= 46 * s.ui.em();
  auto layout = beside ? s.ui.columns({1.55F, 1}) : s.ui.stack();
  {
    auto column = s.ui.stack();
    nation_map(s, survey, scale, towns);
    lineup_chart(s, survey, towns, scale);
    edit_towns(s, towns);
  }
  nation_lists(s, survey, scale);
}

}  // namespace

void compare_screen(const Screen& s) {
  // Levelled hazards have their thresholds in annexes, cell by cell, and so no one figure for a town.
  const bool comparable = !is_levelled(s.state.hazard);
  if (comparable) s.need(Data::Map);  // alongside the tables; the lists do not wait for it
  const Load& load = s.need(Data::Nation);
  if (!load.ready || !comparable) {
    auto pane = page_pane(s, "compare");
    compare_heading(s);
    if (loaded(s, load)) {
      hazard_choice(s);
      s.ui.notice(s.text("compare.needs_annex"), Surface::Unknown);
    }
    return page_footer(s);
  }

  Survey& survey = s.kept(key_of(s.state.hazard), [&] { return Survey(s.library.nation(), s.state.hazard); });
  const TownList towns = compared_towns(s, survey);
  const Control* scale = charted_control(s, survey, towns);
  if (has_two_sides(s)) {
    auto columns = s.ui.columns({1, s.wide() ? 2.4F : 1}, {.gap = 0, .max_width = 100 * s.ui.em()});
    {
      auto pane = s.ui.pane({.id = "weather"});
      compare_heading(s);
      hazard_choice(s);
      {
        auto card = s.ui.card();
        main_control(s, survey, scale);
        other_controls(s, survey, towns, scale);
      }
      snow_example_button(s);
      presets_row(s);
    }
    auto pane = s.ui.pane({.id = "towns"});
    map_and_lists(s, survey, scale, towns);
    return page_footer(s);
  }

  {
    auto pane = s.ui.pane({.id = "compare", .gap = 8, .padding = 12});
    compare_heading(s);
    hazard_choice(s);
    nation_map(s, survey, scale, towns);
    other_controls(s, survey, towns, scale);
    lineup_chart(s, survey, towns, scale);
    edit_towns(s, towns);
    nation_lists(s, survey, scale);
    snow_example_button(s);
    presets_row(s);
    page_footer(s);
  }
  if (scale == nullptr && weather_text(s, survey).empty()) return;
  auto bar = s.ui.stack({.id = "slider", .surface = Surface::Bar, .gap = 0});
  main_control(s, survey, scale);
}

}  // namespace kijun::ui
