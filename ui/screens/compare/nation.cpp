#include "ui/screens/compare/nation.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/report/export.h"
#include "ui/parts/choice.h"
#include "ui/parts/japan_map.h"
#include "ui/parts/map_camera.h"
#include "ui/parts/marks.h"
#include "ui/parts/page.h"
#include "ui/parts/picture.h"
#include "ui/parts/ranking.h"
#include "ui/screens/compare/conditions.h"

namespace kijun::ui {
namespace {

// Without a value, every result would be unknown.
bool shows_thresholds(const Screen& s, const Survey& survey, const Control* scale) {
  const std::vector<Setting>& settings = s.state.scenario.settings;
  const auto is_figure = [&](const Setting& one) {
    return info_of(one.input).kind == InputKind::Number && survey.reads(one);
  };
  return scale != nullptr &&
         (s.state.compare.by_threshold || std::none_of(settings.begin(), settings.end(), is_figure));
}

void colour_choice(const Screen& s, Survey& survey, const Control& scale) {
  const bool by_threshold = shows_thresholds(s, survey, &scale);
  const Option options[] = {{.label = s.text("map.by_threshold")}, {.label = s.text("map.by_result")}};
  const auto picked = choice(s.ui, s.text("map.colour"), options, by_threshold ? 0 : 1,
                             {.kind = ChoiceKind::Segments, .show_label = false});
  if (!picked) return;
  s.emit(ColourMap{*picked == 0});
  if (*picked == 0 || s.state.scenario.get(scale.input)) return;
  // The slider starts at the middle threshold, where towns differ.
  const std::vector<Rank>& ranks = survey.ranking(scale.input, s.state.compare.ranked).ranks;
  const auto figures =
      std::count_if(ranks.begin(), ranks.end(), [](const Rank& rank) { return rank.kind == Rank::Kind::Figure; });
  s.emit(SetValue{{scale.input, "", figures > 0 ? ranks[(figures - 1) / 2].value : scale.low}});
}

void zoom_buttons(const Screen& s) {
  const MapView& view = s.state.compare.view;
  if (s.ui.button(s.text("map.zoom_in"), {.icon = Icon::Plus, .icon_only = true})) s.emit(zoomed(view, 2));
  if (s.ui.button(s.text("map.zoom_out"), {.icon = Icon::Minus, .icon_only = true})) s.emit(zoomed(view, 0.5F));
  if (s.ui.button(s.text("map.whole"))) s.emit(MapView{});
}

std::string coverage_text(const Screen& s, const Survey& survey) {
  const MapSheet& sheet = s.library.map();
  const auto real = survey.towns().size() - survey.fictional_count();
  std::string text = s.text("map.coverage", {{"with", real}, {"without", sheet.without_table}});
  if (sheet.without_point > 0) text += s.text("map.no_point", {{"count", sheet.without_point}});
  return text;
}

MapPaint paint_of(const Screen& s, Survey& survey, const Control* scale) {
  if (!shows_thresholds(s, survey, scale)) return paint_results(s, survey, survey.results(s.state.scenario));
  return paint_thresholds(s, survey, survey.ranking(scale->input, s.state.compare.ranked));
}

// The map has no room for each town's marks, so it says which there are.
std::string marks_text(const Screen& s, Survey& survey, const Control* scale) {
  if (scale == nullptr) return "";
  const std::vector<std::string> labels =
      report::labels_of(s.text, survey.ranking(scale->input, s.state.compare.ranked).marks);
  return labels.empty() ? "" : s.text("map.marks", {{"marks", join(labels, s.text("app.separator"))}});
}

void picture_button(const Screen& s, Survey& survey, const Control* scale, const TownList& named) {
  const auto weather = [&] {
    const std::string values = shows_thresholds(s, survey, scale) ? "" : weather_text(s, survey);
    return values.empty() ? std::vector<std::string>() : std::vector{values};
  };
  const auto draw = [&](const Screen& page) {
    const MapPaint paint = paint_of(page, survey, scale);
    page.ui.text(paint.title, {.bold = true});
    MapView view = s.state.compare.view;
    view.aiming = false;
    japan_map(page, paint, {page.ui.width(), named, view});
    map_key(page, paint);
    page.ui.text(editions_text(page, survey.editions()) + "\n" + coverage_text(page, survey) +
                     marks_text(page, survey, scale) + "\n" + page.text("map.credit"),
                 {.tone = Tone::Muted});
  };
  save_picture_button(s, {s.text("map.name"), weather, draw});
}

void download_button(const Screen& s, const Survey& survey) {
  if (s.kiosk || !s.ui.button(s.text("compare.download"), {.icon = Icon::Download})) return;
  s.emit(Download{"thresholds.csv", "text/csv", report::thresholds_csv(s.text, survey.towns())});
}

}  // namespace

void nation_map(const Screen& s, Survey& survey, const Control* scale, const TownList& named) {
  const std::string& name = s.text("map.name");
  auto section = s.ui.stack({.id = "map", .region = Region::Section, .name = name, .gap = 6});
  if (!loaded(s, s.need(Data::Map))) return;
  const MapPaint paint = paint_of(s, survey, scale);
  // On an upright kiosk, the zoom buttons stay in view together with the hazards above the map.
  const float room = s.kiosk && !s.wide() ? s.ui.height() - 18.5F * s.ui.em() : s.ui.window().y - 17 * s.ui.em();
  const float height = std::min(s.ui.width(), std::max(room, 240.F));
  const Area* aimed = japan_map(s, paint, {height, named, s.state.compare.view, true});
  map_key(s, paint);
  {
    auto row = s.ui.row({.gap = 6});
    zoom_buttons(s);
    picture_button(s, survey, scale, named);
  }
  if (scale != nullptr) colour_choice(s, survey, *scale);
  {
    auto status = s.ui.live();
    const char* hint = s.state.compare.view.aiming          ? "map.hint_keys"
                       : shows_thresholds(s, survey, scale) ? "map.hint"
                                                            : "map.hint_results";
    s.ui.text(aimed != nullptr ? s.text("map.aimed", {{"town", town_name(s, aimed->code)}}) : s.text(hint),
              {.tone = Tone::Muted});
  }
  s.ui.text(coverage_text(s, survey) + marks_text(s, survey, scale) + "\n" + s.text("map.credit"),
            {.tone = Tone::Muted});
}

void nation_lists(const Screen& s, Survey& survey, const Control* scale) {
  auto lists = s.ui.stack({.id = "lists"});
  if (scale != nullptr) {
    const Ranking& ranking = survey.ranking(scale->input, s.state.compare.ranked);
    const std::string title = ranking_title(s, survey, ranking);
    auto section = s.ui.stack({.id = "ranking", .region = Region::Section, .name = title, .gap = 6});
    s.ui.heading(2, title);
    if (find_product(survey.hazard(), Tier::Warning) != nullptr) {
      const Option tiers[] = {{.label = tier_name(s.text, Tier::Advisory)},
                              {.label = tier_name(s.text, Tier::Warning)}};
      const auto picked = choice(s.ui, s.text("compare.tier"), tiers, ranking.tier == Tier::Advisory ? 0 : 1,
                                 {.kind = ChoiceKind::Segments, .show_label = false});
      if (picked) s.emit(RankTier{*picked == 0 ? Tier::Advisory : Tier::Warning});
    }
    ranking_list(s, ranking);
    if (!ranking.marks.empty() && s.unfolded("compare:marks", s.text("compare.marks"))) mark_notes(s, ranking.marks);
  }
  const auto count = survey.towns().size();
  const auto fictional = survey.fictional_count();
  const std::string title =
      fictional == 0 ? s.text("compare.all", {{"count", count}})
                     : s.text("compare.all_fictional", {{"count", count - fictional}, {"fictional", fictional}});
  auto section = s.ui.stack({.id = "all", .region = Region::Section, .name = title, .gap = 4});
  s.ui.heading(2, title);
  tally_list(s, survey, survey.results(s.state.scenario));
  s.ui.text(editions_text(s, survey.editions()), {.tone = Tone::Muted});
  download_button(s, survey);
}

}  // namespace kijun::ui
