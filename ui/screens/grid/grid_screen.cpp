// 格子の地図: rain and landslide cell by cell, and storm surge coast by coast.

#include <algorithm>

#include "core/grid/practice.h"
#include "core/report/describe.h"
#include "core/series/words.h"
#include "ui/parts/choice.h"
#include "ui/parts/input_controls.h"
#include "ui/parts/page.h"
#include "ui/parts/picture.h"
#include "ui/screens/grid/annex_files.h"
#include "ui/screens/grid/annex_panel.h"
#include "ui/screens/grid/grid_map.h"
#include "ui/screens/grid/grid_tools.h"
#include "ui/screens/grid/map_look.h"
#include "ui/screens/grid/place_views.h"
#include "ui/screens/screens.h"
#include "ui/screens/table/own_figures.h"

namespace kijun::ui {
namespace {

constexpr float kLeastMapHeight = 240;

bool has_places_for(const TownAnnexes& annexes, Hazard hazard) {
  const auto has = [&](Annex annex) { return annexes.part(annex) != nullptr && annexes.part(annex)->head.count > 0; };
  if (hazard == Hazard::Rain) return has(Annex::Surface) || has(Annex::Runoff);
  if (hazard == Hazard::Surge) return has(Annex::Surge);
  return has(Annex::Soil2) || has(Annex::Soil4) || has(Annex::Soil5);
}

// The state's hazard if this view has it; else the first that the town has annexes for.
Hazard hazard_shown(const Screen& s, const TownAnnexes* annexes) {
  if (is_levelled(s.state.hazard)) return s.state.hazard;
  for (const Hazard hazard : kAllHazards) {
    if (is_levelled(hazard) && annexes != nullptr && has_places_for(*annexes, hazard)) return hazard;
  }
  return Hazard::Rain;
}

void opening(const Screen& s, Hazard hazard) {
  s.ui.heading(1, view_name(s.text, View::Grid), {.size = Size::Lead});
  annex_progress(s);
  std::vector<Option> options;
  std::vector<Hazard> hazards;
  int current = 0;
  for (const Hazard each : kAllHazards) {
    if (!is_levelled(each)) continue;
    if (each == hazard) current = static_cast<int>(hazards.size());
    hazards.push_back(each);
    options.push_back({s.text("grid.hazard." + std::string(key_of(each)))});
  }
  const ChoiceStyle style{.kind = ChoiceKind::Segments, .show_label = false};
  if (const auto picked = choice(s.ui, s.text("try.hazard"), options, current, style)) {
    s.emit(ChooseHazard{hazards[*picked]});
  }
  if (hazard == Hazard::Surge) s.ui.text(s.text("grid.tide_datum"), {.tone = Tone::Muted});
}

size_t painted_cells(const Screen& s, Input input) {
  const std::shared_ptr<const Dabs>& paint = s.state.grid.paint;
  const auto is_of_it = [&](const Dab& dab) { return dab.input == input; };
  return paint ? static_cast<size_t>(std::count_if(paint->begin(), paint->end(), is_of_it)) : 0;
}

std::string painted_line(const Screen& s, Input input) {
  return s.text("grid.painted", {{"input", input_label(s.text, input)}, {"count", painted_cells(s, input)}});
}

void map_legend(const Screen& s, const GridModel& model) {
  const char* key = model.hazard == Hazard::Landslide ? "grid.caption_curves" : "grid.caption_thresholds";
  s.ui.text(model.shown == kLevelReached ? s.text("grid.caption_reached")
                                         : s.text(key, {{"level", model.shown},
                                                        {"input", input_label(s.text, model.input)},
                                                        {"rain", format_value(s.text, Input::Rain1h, model.rain)}}),
            {.tone = Tone::Muted});
  MapLook(s, model).legend();
  // The map marks one index's paint, but both count.
  const Input other = model.input == Input::RunoffIndex ? Input::SurfaceIndex : Input::RunoffIndex;
  if (model.hazard == Hazard::Rain && painted_cells(s, other) > 0) s.ui.text(painted_line(s, other), {.bold = true});
}

// How the weather was laid on the map. The result names its values.
std::vector<std::string> weather_lines(const Screen& s, const GridModel& model) {
  std::vector<std::string> lines;
  if (s.state.grid.storm) {
    lines.push_back(s.text("grid.storm_line", {{"input", input_label(s.text, model.input)},
                                               {"value", format_fixed(model.strength)},
                                               {"radius", s.state.grid.choices.storm_radius}}));
  }
  if (painted_cells(s, model.input) > 0) lines.push_back(painted_line(s, model.input));
  return lines;
}

void map_picture_button(const Screen& s, const GridModel& model) {
  const auto draw = [&](const Screen& picture) {
    grid_map(picture, model, 2 * kLeastMapHeight);
    map_legend(picture, model);
    if (!model.has_weather) return;
    cluster_count(picture, model);
    result_summary(picture, model.ladder, model.weather);
  };
  save_picture_button(s, {hazard_name(s.text, model.hazard), [&] { return weather_lines(s, model); }, draw});
}

// Once enough cells are together, only the judgement stands between them and Level 5: so it is asked by the map.
void cluster_question(const Screen& s, const GridModel& model, const Controls& controls) {
  if (!model.has_enough_cells() || controls.questions.empty()) return;
  auto card = s.ui.stack({.id = "question", .surface = Surface::Info, .padding = 12});
  question_controls(s, controls.questions, model.hazard);
}

void map_controls(const Screen& s, const GridModel& model) {
  auto card = s.ui.stack({.id = "tools", .surface = Surface::Card, .padding = 12});
  map_tools(s, model);
  map_choices(s, model);
}

void weather_everywhere(const Screen& s, Hazard hazard, const Controls& controls, bool with_questions = true) {
  if (controls.inputs.empty() && controls.questions.empty()) return;
  const std::string& name = s.text("grid.everywhere");
  auto card = s.ui.stack(
      {.id = "everywhere", .region = Region::Section, .name = name, .surface = Surface::Card, .padding = 12});
  s.ui.heading(2, name);
  for (Control control : controls.inputs) {
    control.zones.clear();  // the map and the coast's cards set those
    input_control(s, control, hazard);
  }
  if (with_questions) question_controls(s, controls.questions, hazard);
}

// Landslide and surge share one lead time, so it may have been set for the other.
void lead_time_line(const Screen& s, Hazard hazard) {
  const Fixed hours = s.state.scenario.get(Input::LeadHours).value_or(0);
  const auto reads_it = [&](const Product& product) {
    return product.hazard == hazard && s.town->products[index_of(product)].inputs[index_of(Input::LeadHours)];
  };
  if (hours == 0 || std::none_of(products().begin(), products().end(), reads_it)) return;
  auto line = s.ui.columns({1, 0}, {.id = "lead", .gap = 8, .middle = true});
  s.ui.text(s.text("grid.lead", {{"hours", format_fixed(hours)}}), {.bold = true});
  if (s.ui.button(s.text("grid.lead_now"))) s.emit(ClearValue{Input::LeadHours, ""});
}

void pinned_grid_result(const Screen& s, const Ladder& ladder, const Weather& weather) {
  const std::string& name = s.text("try.result");
  const float padding = s.wide() || s.kiosk ? 12 : 8;
  auto bar = s.ui.stack({.id = "result", .surface = Surface::Bar, .padding = padding});
  auto section = s.ui.stack({.region = Region::Section, .name = name, .gap = 4});
  result_summary(s, ladder, weather);
  lead_time_line(s, ladder.hazard);
}

bool has_result(const GridModel& model) { return model.has_weather || model.hazard == Hazard::Surge; }

void closing(const Screen& s, const Ladder& ladder, bool result_is_pinned) {
  s.ui.heading(2, s.text("try.reasons_for", {{"hazard", hazard_name(s.text, ladder.hazard)}}));
  if (!result_is_pinned) lead_time_line(s, ladder.hazard);
  ladder_reasons(s, ladder, result_is_pinned);
  if (ladder.hazard != Hazard::Rain) return;
  s.ui.heading(2, s.text("grid.rivers"));
  rivers_panel(s);
}

void without_places(const Screen& s, Hazard hazard) {
  const Ladder ladder = ladder_of(*s.town, hazard, s.weather, s.annexes);
  {
    auto pane = page_pane(s, s.state.area + "grid");
    opening(s, hazard);
    annex_panel(s, hazard);
    if (!s.state.grid.own.empty()) weather_everywhere(s, hazard, controls_of(*s.town, hazard, s.annexes, &s.weather));
    closing(s, ladder, !s.state.grid.own.empty());
    page_footer(s);
  }
  if (!s.state.grid.own.empty()) pinned_grid_result(s, ladder, s.weather);
}

// The table says how its annexes are used, so without it they decide nothing.
void without_table(const Screen& s) {
  auto pane = page_pane(s, s.state.area + "grid");
  s.ui.heading(1, view_name(s.text, View::Grid));
  annex_progress(s);
  s.ui.text(s.text("own.grid", {{"town", town_name(s, s.state.area)}}));
  if (!s.state.grid.own.empty()) s.ui.notice(s.text("own.grid_unused"), Surface::Unknown);
  original_table_link(s);
  if (s.library.has_table(kPracticeArea) && s.ui.button(s.text("grid.try_practice"), {.emphasis = Emphasis::Primary})) {
    s.emit(ChooseArea{std::string(kPracticeArea)});
  }
  ways_without_table(s);
  page_footer(s);
}

void details(const Screen& s, const GridModel& model) {
  if (model.hazard != Hazard::Surge) cell_list(s, model);
  closing(s, model.ladder, s.wide() || has_result(model));
  annex_panel(s, model.hazard);
  page_footer(s);
}

// The result is pinned at the foot: above the map, a change of its height would move the map under a finger.
void in_one_column(const Screen& s, const GridModel& model, const Controls& controls) {
  {
    auto pane = s.ui.pane({.id = s.state.area + "grid", .gap = 8, .padding = 12});
    opening(s, model.hazard);
    if (model.hazard != Hazard::Surge) {
      grid_map(s, model, std::max(s.ui.window().y * (s.kiosk ? 0.33F : 0.45F), kLeastMapHeight));
      cluster_count(s, model);
      cell_card(s, model);
      map_legend(s, model);
      zoom_buttons(s, model);
      map_picture_button(s, model);
      cluster_question(s, model, controls);
      map_controls(s, model);
    }
    weather_everywhere(s, model.hazard, controls, !model.has_enough_cells());
    if (model.hazard == Hazard::Surge) coast_cards(s, model);
    details(s, model);
  }
  if (has_result(model)) pinned_grid_result(s, model.ladder, model.weather);
}

void side_by_side(const Screen& s, const GridModel& model, const Controls& controls) {
  const std::string id = s.state.area + "grid";
  const bool mapped = model.hazard != Hazard::Surge;
  auto columns = s.ui.columns({1.2F, 1}, {.gap = 0, .max_width = 100 * s.ui.em()});
  {
    auto pane = s.ui.pane({.id = id, .gap = 8});
    opening(s, model.hazard);
    if (mapped) {
      grid_map(s, model, std::max(s.ui.window().y - 21 * s.ui.em(), kLeastMapHeight));
      {
        auto line = s.ui.row({.align = Align::Between});
        cluster_count(s, model);
        zoom_buttons(s, model);
      }
      map_legend(s, model);
      map_picture_button(s, model);
    } else {
      coast_cards(s, model);
    }
  }
  auto side = s.ui.stack({.gap = 0});
  pinned_grid_result(s, model.ladder, model.weather);
  auto pane = s.ui.pane({.id = id + std::string(key_of(model.hazard))});
  if (mapped) {
    if (const auto& cell = s.state.grid.choices.cell) s.ui.reveal_next(code_of(*cell));
    cell_card(s, model);
    cluster_question(s, model, controls);
    map_controls(s, model);
  }
  weather_everywhere(s, model.hazard, controls, !model.has_enough_cells());
  details(s, model);
}

}  // namespace

void grid_screen(const Screen& s) {
  if (!s.town->table->held) return without_table(s);
  const Hazard hazard = hazard_shown(s, s.annexes);
  if (s.annexes == nullptr || !has_places_for(*s.annexes, hazard)) return without_places(s, hazard);
  const GridModel model(s, *s.annexes, hazard);
  const Controls controls = controls_of(*s.town, hazard, s.annexes, &s.weather);
  (s.wide() ? side_by_side : in_one_column)(s, model, controls);
}

}  // namespace kijun::ui
