// くらべる: one weather across towns, with their thresholds side by side.
#include <algorithm>

#include "core/base/text.h"
#include "core/rules/describe.h"
#include "ui/parts/area_search.h"
#include "ui/parts/band_chart.h"
#include "ui/parts/comparison.h"
#include "ui/parts/input_controls.h"
#include "ui/parts/marks.h"
#include "ui/parts/page.h"
#include "ui/parts/presets_row.h"
#include "ui/parts/verdict_view.h"
#include "ui/parts/ways_in.h"
#include "ui/screens/screens.h"

namespace kijun::ui {
namespace {

using TownList = std::vector<const Town*>;

// Those whose thresholds are in annexes, cell by cell, have no one figure for a town.
bool can_compare(Hazard hazard) { return level_of(*find_product(hazard, Tier::Advisory)) == 0; }

TownList compared_towns(const Screen& s) {
  TownList towns;
  for (const std::string& code : s.state.compare.towns) {
    if (const Town* town = s.library.find_in_nation(code)) towns.push_back(town);
  }
  return towns.empty() ? default_towns(s.library.nation(), s.library.find_in_nation(s.state.area)) : towns;
}

const Control* charted_control(const Screen& s, const CommonControls& controls) {
  if (controls.chartable.empty()) return nullptr;
  const auto chosen = std::find(controls.chartable.begin(), controls.chartable.end(), s.state.compare.charted);
  const Input input = chosen != controls.chartable.end() ? *chosen : controls.chartable.front();
  return &*std::find_if(controls.inputs.begin(), controls.inputs.end(),
                        [input](const Control& control) { return control.input == input; });
}

void hazard_choice(const Screen& s) {
  std::vector<Hazard> hazards;
  std::vector<Option> options;
  int current = -1;
  for (const Hazard hazard : kAllHazards) {
    if (!can_compare(hazard) && hazard != s.state.hazard) continue;
    if (hazard == s.state.hazard) current = static_cast<int>(hazards.size());
    hazards.push_back(hazard);
    options.push_back({.label = hazard_name(s.text, hazard)});
  }
  const std::string label = s.text("try.hazard");
  const auto picked = s.wide() || s.kiosk ? s.ui.choice(label, options, current) : s.ui.select(label, options, current);
  if (picked) s.emit(ChooseHazard{hazards[*picked]});
}

report::Marks result_marks(const Town& town, const Ladder& ladder) {
  report::Marks marks = without(marks_of(town, ladder), report::MarkKind::Fictional);  // it is in the name
  add_new(marks, report::gaps_in(town, ladder.hazard));
  return marks;
}

void town_line(const Screen& s, const Town& town, const Control* scale, report::Marks& all_marks) {
  const Ladder ladder = ladder_of(town, s.state.hazard, s.weather, nullptr);
  const report::TownBands bands =
      scale != nullptr ? report::bands_of(town, s.state.hazard, scale->input) : report::TownBands();
  report::Marks marks = result_marks(town, ladder);
  add_new(marks, bands.marks);
  add_new(all_marks, marks);

  const std::string name = town_name(s, town.area->code);
  auto group = s.ui.stack({.id = town.area->code, .region = Region::Group, .name = name, .gap = 0});
  {
    auto line = line_with_end(s, {.gap = 4, .middle = true});
    {
      auto row = s.ui.row({.gap = 6});
      s.ui.text(name, {.bold = true});
      const Area& area = *s.library.areas().find(town.area->code);
      std::string place = parent_name(s.library.areas(), area, s.text.language());
      if (!bands.zone.empty()) place = s.text("app.aside", {{"text", place}, {"aside", phrase(s.text, bands.zone)}});
      s.ui.text(place, {.tone = Tone::Muted});
      mark_tags(s, marks);
    }
    auto end = s.ui.row();
    standing_badge(s, ladder.standing);
  }
  if (!bands.bands.empty()) {
    band_chart(s, name, bands, *scale, s.state.scenario.get(scale->input));
  } else if (scale != nullptr && ladder.standing.status != Status::NoCriterion &&
             report::gaps_in(town, ladder.hazard).empty()) {
    s.ui.text(s.text("compare.no_threshold"), {.tone = Tone::Muted});
  }
}

void chart(const Screen& s, const TownList& towns, const Control* scale) {
  const std::string title =
      scale != nullptr
          ? with_unit(s.text, s.text("compare.chart", {{"input", input_label(s.text, scale->input)}}), scale->input)
          : hazard_name(s.text, s.state.hazard);
  const bool roomy = s.wide() || s.kiosk;
  report::Marks marks;
  {
    auto card = s.ui.stack({.id = "chart",
                            .region = Region::Section,
                            .name = title,
                            .surface = Surface::Card,
                            .gap = s.wide() ? 16.F : 6.F,
                            .padding = s.wide() ? 16.F : 12.F});
    {
      auto row = s.ui.row({.gap = 6, .align = Align::Between});
      s.ui.heading(2, title);
      if (scale != nullptr && roomy) band_legend(s, s.state.hazard);
    }
    for (const Town* town : towns) town_line(s, *town, scale, marks);
    if (scale != nullptr && !roomy) band_legend(s, s.state.hazard);
  }
  auto notes = s.ui.stack({.gap = 4});
  if (scale != nullptr) s.ui.text(s.text("compare.chart_hint"), {.tone = Tone::Muted});
  mark_notes(s, marks);
  std::vector<std::string> dates;
  for (const Town* town : towns) {
    std::string date = format_date(s.text, town->table->edition);
    if (std::find(dates.begin(), dates.end(), date) == dates.end()) dates.push_back(std::move(date));
  }
  s.ui.text(s.text("compare.editions", {{"dates", join(dates, s.text("app.separator"))}}), {.tone = Tone::Muted});
}

void other_controls(const Screen& s, const CommonControls& controls, const Control* scale) {
  if (controls.chartable.size() > 1) {
    std::vector<Option> options;
    options.reserve(controls.chartable.size());
    for (const Input input : controls.chartable) options.push_back({.label = input_label(s.text, input)});
    const auto current =
        std::find(controls.chartable.begin(), controls.chartable.end(), scale->input) - controls.chartable.begin();
    const auto picked = s.ui.choice(s.text("compare.quantity"), options, static_cast<int>(current));
    if (picked) s.emit(Chart{controls.chartable[*picked]});
  }
  // Where the chart's own quantity decides the advisory and the warning, the rest is for the 特別警報 alone.
  const bool only_emergency = find_product(s.state.hazard, Tier::Emergency) != nullptr;
  const auto is_plain = [&](const Control& control) {
    return !only_emergency || info_of(control.input).kind == InputKind::YesNo;
  };
  for (const Control& control : controls.inputs) {
    if (&control != scale && is_plain(control)) input_control(s, control, s.state.hazard);
  }
  if (only_emergency && !s.unfolded("compare:more", s.text("compare.more_inputs"))) return;
  for (const Control& control : controls.inputs) {
    if (&control != scale && !is_plain(control)) input_control(s, control, s.state.hazard);
  }
  question_controls(s, controls.questions, s.state.hazard);
}

void edit_towns(const Screen& s, const TownList& towns) {
  std::vector<std::string> codes;
  std::vector<std::string> left_out;
  for (const Town* town : towns) codes.push_back(town->area->code);
  for (const std::string& code : s.state.compare.towns) {
    if (s.library.find_in_nation(code) == nullptr) left_out.push_back(town_name(s, code));
  }
  if (!left_out.empty()) s.ui.notice(s.text("compare.left_out", {{"codes", join(left_out, ", ")}}), Surface::Unknown);
  if (!s.unfolded("compare:edit", s.text("compare.edit"))) return;

  auto well = s.ui.stack({.surface = Surface::Well});
  {
    auto row = s.ui.row();
    for (const std::string& code : codes) {
      const std::string town = town_name(s, code);
      const std::string name = s.text("compare.remove", {{"town", town}});
      if (!s.ui.button(town, {.icon = Icon::Cross, .name = name, .disabled = codes.size() == 1})) continue;
      std::vector<std::string> rest = codes;
      std::erase(rest, code);
      s.emit(Compare{rest});
      s.emit(JumpTo{"add"});
    }
  }
  if (codes.size() == kMaxComparedTowns) {
    return s.ui.text(s.text("compare.full", {{"count", static_cast<long long>(kMaxComparedTowns)}}));
  }
  s.anchor("add");
  search_field(s, s.text("compare.add"));
  std::optional<std::string> picked;
  {
    // Of a fixed height on a kiosk, so that the keys beneath stay where they are.
    auto found = s.kiosk ? s.ui.pane({.id = "found", .padding = 0, .height = 10 * s.ui.em()}) : s.ui.stack();
    picked = search_results(s, true);
  }
  if (s.kiosk) kana_pad(s);
  if (!picked) return;
  if (std::find(codes.begin(), codes.end(), *picked) == codes.end()) codes.push_back(*picked);
  s.emit(Compare{codes});
  s.emit(JumpTo{"add"});
}

void all_towns(const Screen& s) {
  const Towns& nation = s.library.nation();
  const std::string title = s.text("compare.all", {{"count", static_cast<long long>(nation.size())}});
  auto card = s.ui.stack({.id = "all", .region = Region::Section, .name = title, .surface = Surface::Card, .gap = 4});
  s.ui.heading(2, title);
  std::vector<std::string> summary;
  for (const Tally& group : tally(nation, s.state.hazard, s.weather)) {
    const std::string result = report::standing_name(s.text, group.standing);
    const std::string count = s.text("compare.count", {{"count", static_cast<long long>(group.towns.size())}});
    summary.push_back(s.text("app.pair", {{"name", result}, {"value", count}}));
    const std::string id = "tally:" + result;
    auto item = s.ui.stack({.id = id, .gap = 4});
    {
      auto row = s.ui.row();
      standing_badge(s, group.standing);
      if (!s.unfolded(id, count, summary.back())) continue;
    }
    {
      auto names = s.ui.row({.gap = 12});
      for (const Town* town : std::span(group.towns).first(shown_count(s, id, group.towns.size()))) {
        auto row = s.ui.row({.gap = 4});
        s.ui.text(town_name(s, town->area->code));
        mark_tags(s, result_marks(*town, ladder_of(*town, s.state.hazard, s.weather, nullptr)));
      }
    }
    more_button(s, id, group.towns.size());
  }
  s.ui.announce(join(summary, s.text("app.separator")));
}

void compare_heading(const Screen& s) { s.ui.heading(1, s.text("compare.heading"), {.size = Size::Lead}); }

}  // namespace

void compare_screen(const Screen& s) {
  const Load load = s.library.load_nation();
  if (!load.ready || !can_compare(s.state.hazard)) {
    auto pane = page_pane(s, "compare");
    compare_heading(s);
    if (loaded(s, load)) {
      hazard_choice(s);
      s.ui.notice(s.text("compare.needs_annex"), Surface::Unknown);
    }
    return page_footer(s);
  }

  const TownList towns = compared_towns(s);
  const CommonControls controls = common_controls(towns, s.state.hazard);
  const Control* scale = charted_control(s, controls);
  if (has_two_sides(s)) {
    auto columns = s.ui.columns({1, s.wide() ? 1.4F : 1}, {.gap = 0, .max_width = 90 * s.ui.em()});
    {
      auto pane = s.ui.pane({.id = "weather"});
      compare_heading(s);
      hazard_choice(s);
      {
        auto card = s.ui.card();
        if (scale != nullptr) input_control(s, *scale, s.state.hazard);
        other_controls(s, controls, scale);
      }
      snow_example_button(s);
      presets_row(s);
    }
    auto pane = s.ui.pane({.id = "towns"});
    chart(s, towns, scale);
    edit_towns(s, towns);
    all_towns(s);
    return page_footer(s);
  }

  {
    auto pane = s.ui.pane({.id = "compare", .gap = 8, .padding = 12});
    compare_heading(s);
    if (!s.kiosk) hazard_choice(s);
    chart(s, towns, scale);
    if (s.kiosk) hazard_choice(s);
    other_controls(s, controls, scale);
    snow_example_button(s);
    presets_row(s);
    edit_towns(s, towns);
    all_towns(s);
    page_footer(s);
  }
  if (scale == nullptr) return;
  auto bar = s.ui.stack({.id = "slider", .surface = Surface::Bar});
  bare_slider(s, *scale, s.state.hazard);
}

}  // namespace kijun::ui
