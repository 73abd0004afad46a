#include "ui/screens/compare/lineup.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/report/describe.h"
#include "ui/parts/area_search.h"
#include "ui/parts/band_chart.h"
#include "ui/parts/marks.h"
#include "ui/parts/page.h"
#include "ui/parts/picture.h"
#include "ui/parts/ranking.h"
#include "ui/parts/verdict_view.h"
#include "ui/parts/wording.h"
#include "ui/screens/compare/conditions.h"

namespace kijun::ui {
namespace {

// Each zone's tier, and the values that decided if the slider's is not the only one. The line keeps its room.
void result_line(const Screen& s, const Town& town, const Ladder& ladder, const Control* scale) {
  const auto is_other = [scale](const report::Value& value) {
    return scale == nullptr || value.input != scale->input || value.key != 0;
  };
  const bool by_others = std::any_of(ladder.values.begin(), ladder.values.end(), is_other);
  if (ladder.values.empty() || (ladder.zones.size() < 2 && !by_others)) return;
  auto lines = s.ui.stack({.gap = 0, .min_height = line_height(s)});
  if (const std::string zones = zones_line(s.text, town, ladder); !zones.empty()) s.ui.text(zones);
  if (by_others) s.ui.text(values_line(s.text, ladder.values), {.tone = Tone::Muted});
}

void town_line(const Screen& s, const Town& town, const Control* scale, report::Marks& all_marks) {
  const report::Ladder ladder = report::ladder_of(town, s.state.hazard, s.weather, nullptr);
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
  result_line(s, town, ladder, scale);
}

void band_card(const Screen& s, const TownList& towns, const Control* scale) {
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
}

}  // namespace

TownList compared_towns(const Screen& s, const Survey& survey) {
  TownList towns;
  for (const std::string& code : s.state.compare.towns) {
    if (const Town* town = s.library.find_in_nation(code)) towns.push_back(town);
  }
  if (!towns.empty()) return towns;
  const Town* own = s.library.find_in_nation(s.state.area);
  towns = survey.samples();
  std::erase(towns, own);
  if (own != nullptr) towns.insert(towns.begin(), own);
  return towns;
}

void lineup_chart(const Screen& s, const Survey& survey, const TownList& towns, const Control* scale) {
  band_card(s, towns, scale);
  const auto weather = [&] {
    std::set<std::string> dates;
    for (const Town* town : towns) dates.insert(town->table->edition);
    return std::vector{weather_text(s, survey), editions_text(s, dates)};
  };
  save_picture_button(s,
                      {s.text("compare.heading"), weather, [&](const Screen& page) { band_card(page, towns, scale); }});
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
      s.anchor(code);
      if (!s.ui.button(town, {.icon = Icon::Cross, .name = name, .disabled = codes.size() == 1})) continue;
      std::vector<std::string> rest = codes;
      const auto next = rest.erase(std::find(rest.begin(), rest.end(), code));
      s.emit(Compare{rest});
      // The focus goes to the button that takes this one's place. The last town's is disabled.
      s.emit(JumpTo{rest.size() == 1 ? "search" : next != rest.end() ? *next : rest.back()});
    }
  }
  if (codes.size() == kMaxComparedTowns) {
    return s.ui.text(s.text("compare.full", {{"count", kMaxComparedTowns}}));
  }
  s.kiosk ? s.ui.text(s.text("compare.add"), {.bold = true}) : search_field(s, s.text("compare.add"));
  std::optional<std::string> picked;
  {
    // Of a fixed height on a kiosk, so that the keys beneath stay where they are.
    auto found = s.kiosk ? s.ui.pane({.id = "found", .padding = 0, .height = 10 * s.ui.em()}) : s.ui.stack();
    picked = search_results(s, true);
  }
  if (s.kiosk) kana_pad(s, s.text("compare.add"));
  if (!picked) return;
  add_once(codes, *picked);
  s.emit(Compare{codes});
  s.emit(JumpTo{codes.size() == kMaxComparedTowns ? *picked : "search"});
}

}  // namespace kijun::ui
