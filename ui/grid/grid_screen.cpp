#include "ui/grid/grid_screen.h"

#include <algorithm>

#include "core/rules/describe.h"
#include "ui/grid/annex_files.h"
#include "ui/grid/annex_loader.h"
#include "ui/grid/annex_panel.h"
#include "ui/grid/grid_map.h"
#include "ui/grid/grid_tools.h"
#include "ui/grid/map_look.h"
#include "ui/grid/place_views.h"
#include "ui/parts/input_controls.h"
#include "ui/parts/page.h"

namespace kijun::ui {
namespace {

bool has_places_for(const TownAnnexes& annexes, Hazard hazard) {
  const auto has = [&](Annex annex) { return annexes.part(annex) != nullptr && annexes.part(annex)->head.count > 0; };
  if (hazard == Hazard::Rain) return has(Annex::Surface) || has(Annex::Runoff);
  if (hazard == Hazard::Surge) return has(Annex::Surge);
  return has(Annex::Soil2) || has(Annex::Soil4) || has(Annex::Soil5);
}

// The state's hazard if this view has it; else the first that the town has annexes for.
Hazard hazard_shown(const Screen& s, const TownAnnexes* annexes) {
  if (s.state.hazard <= Hazard::Surge) return s.state.hazard;
  for (const Hazard hazard : {Hazard::Rain, Hazard::Landslide, Hazard::Surge}) {
    if (annexes != nullptr && has_places_for(*annexes, hazard)) return hazard;
  }
  return Hazard::Rain;
}

void opening(const Screen& s, Hazard hazard) {
  s.ui.heading(1, s.text("grid.heading", {{"town", town_name(s, s.state.area)}}), {.size = Size::Lead});
  annex_progress(s);
  std::vector<Option> options;
  for (const Hazard each : {Hazard::Rain, Hazard::Landslide, Hazard::Surge})
    options.push_back({hazard_name(s.text, each)});
  const ChoiceStyle style{.kind = ChoiceKind::Segments, .show_label = false};
  if (const auto picked = s.ui.choice(s.text("try.hazard"), options, static_cast<int>(hazard), style)) {
    s.emit(ChooseHazard{static_cast<Hazard>(*picked)});
  }
}

void result(const Screen& s, const Ladder& ladder) {
  const std::string name = s.text("try.result");
  auto bar = s.ui.stack({.id = "result",
                         .region = Region::Section,
                         .name = name,
                         .surface = Surface::Bar,
                         .padding = s.wide() ? 16.F : 8.F});
  result_summary(s, ladder);
}

void map_with_legend(const Screen& s, const GridModel& model, float height) {
  auto group = s.ui.stack({.id = "map", .gap = 8});
  const std::string input = input_label(s.text, model.input);
  const char* key = model.hazard == Hazard::Landslide ? "grid.caption_curves" : "grid.caption_thresholds";
  grid_map(s, model, height);
  cluster_count(s, model);
  s.ui.text(model.shown == kLevelReached ? s.text("grid.caption_reached")
                                         : s.text(key, {{"level", model.shown},
                                                        {"input", input},
                                                        {"rain", format_value(s.text, Input::Rain1h, model.rain)}}),
            {.tone = Tone::Muted});
  MapLook(s, model).legend();
  zoom_buttons(s, model);
}

void map_controls(const Screen& s, const GridModel& model) {
  cell_card(s, model);
  auto card = s.ui.stack({.id = "tools", .surface = Surface::Card, .padding = 12});
  map_tools(s, model);
  map_choices(s, model);
}

void weather_everywhere(const Screen& s, Hazard hazard) {
  const Controls controls = controls_of(*s.town, hazard, s.annexes, &s.weather);
  if (controls.inputs.empty() && controls.questions.empty()) return;
  const std::string name = s.text("grid.everywhere");
  auto card = s.ui.stack(
      {.id = "everywhere", .region = Region::Section, .name = name, .surface = Surface::Card, .padding = 12});
  s.ui.heading(2, name);
  for (Control control : controls.inputs) {
    control.zones.clear();  // the map and the coast's cards set those
    input_control(s, control, hazard);
  }
  question_controls(s, controls.questions, hazard);
}

void closing(const Screen& s, const Ladder& ladder) {
  s.ui.heading(2, s.text("try.reasons_for", {{"hazard", hazard_name(s.text, ladder.hazard)}}));
  ladder_reasons(s, ladder);
  if (ladder.hazard != Hazard::Rain) return;
  s.ui.heading(2, s.text("grid.rivers"));
  rivers_panel(s);
}

void without_places(const Screen& s, Hazard hazard) {
  const Ladder ladder = ladder_of(*s.town, hazard, s.weather, s.annexes);
  const bool typed = !s.state.grid.own.empty();
  result(s, ladder);
  auto pane = page_pane(s, s.state.area + "grid");
  opening(s, hazard);
  annex_panel(s, hazard);
  if (typed) weather_everywhere(s, hazard);
  closing(s, ladder);
  page_footer(s);
}

}  // namespace

void grid_screen(const Screen& s) {
  const TownAnnexes* annexes = s.annex_loader->annexes().get();
  const Hazard hazard = hazard_shown(s, annexes);
  if (annexes == nullptr || !has_places_for(*annexes, hazard)) return without_places(s, hazard);

  const GridModel model(s, *annexes, hazard);
  const bool mapped = hazard != Hazard::Surge;
  const std::string id = s.state.area + "grid";
  const auto places = [&](float map_height) {
    opening(s, hazard);
    if (mapped) map_with_legend(s, model, std::max(map_height, 240.F));
    if (!mapped) coast_cards(s, model);
  };
  const auto details = [&] {
    if (mapped) map_controls(s, model);
    weather_everywhere(s, hazard);
    if (mapped) cell_list(s, model);
    closing(s, model.ladder);
    annex_panel(s, hazard);
    page_footer(s);
  };

  if (!s.wide()) {
    result(s, model.ladder);
    auto pane = s.ui.pane({.id = id, .gap = 8, .padding = 12});
    places(s.ui.window().y * (s.kiosk ? 0.3F : 0.45F));
    return details();
  }
  auto columns = s.ui.columns({1.2F, 1}, {.gap = 0, .max_width = 100 * s.ui.em()});
  {
    auto pane = s.ui.pane({.id = id, .gap = 8});
    places(s.ui.window().y - 24 * s.ui.em());
  }
  auto side = s.ui.stack({.gap = 0});
  result(s, model.ladder);
  auto pane = s.ui.pane({.id = id + std::string(key_of(hazard))});
  details();
}

}  // namespace kijun::ui
