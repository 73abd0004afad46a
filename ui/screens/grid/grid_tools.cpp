#include "ui/screens/grid/grid_tools.h"

#include <algorithm>

#include "core/report/describe.h"
#include "ui/parts/choice.h"
#include "ui/parts/stepper.h"
#include "ui/screens/grid/grid_map.h"

namespace kijun::ui {
namespace {

struct Direction {
  const char* key;
  Icon icon;
  int north, east;
};
constexpr Direction kDirections[] = {{"grid.west", Icon::Left, 0, -1},
                                     {"grid.north", Icon::Up, 1, 0},
                                     {"grid.south", Icon::Down, -1, 0},
                                     {"grid.east", Icon::Right, 0, 1}};

// Four buttons into a row that is open. `key` has {direction}.
const Direction* direction_buttons(const Screen& s, std::string_view key) {
  const Direction* pressed = nullptr;
  for (const Direction& direction : kDirections) {
    const std::string label = s.text(key, {{"direction", s.text(direction.key)}});
    if (s.ui.button(label, {.icon = direction.icon, .icon_only = true})) pressed = &direction;
  }
  return pressed;
}

void storm_controls(const Screen& s, const GridModel& model, GridChoices& choices) {
  const Stepped radius = stepper(s.ui, s.text, s.text("grid.storm_radius"), whole(choices.storm_radius),
                                 {.low = kOne, .high = whole(kMaxStormRadius), .unit = "km", .clearable = false});
  if (radius && radius.value) choices.storm_radius = *radius.value / kOne;
  auto row = s.ui.row();
  if (!s.state.grid.storm) {
    if (s.ui.button(s.text("grid.place_storm"), {.icon = Icon::Rain, .id = "storm"})) nudge_storm(s, model, 0, 0);
  } else if (s.ui.button(s.text("grid.centre_storm"), {.id = "storm"})) {
    s.emit(MoveStorm{model.input, middle_of(model.annexes)});
  }
  auto arrows = s.ui.row();
  if (const Direction* to = direction_buttons(s, "grid.move_storm")) nudge_storm(s, model, to->north, to->east);
}

}  // namespace

Stepped index_slider(const Screen& s, const GridModel& model, const std::string& label, std::optional<Fixed> value,
                     std::optional<size_t> place) {
  const InputInfo& info = info_of(model.input);
  std::vector<Mark> marks;
  Fixed high = info.high;
  for (const LevelTest& known : model.tests) {
    if (known.input != model.input || known.test.compound) continue;
    Fixed threshold = kNoThreshold;
    if (place) {
      threshold = model.annexes.thresholds(known.test, model.rain)[*place].first;
    } else if (const auto lowest = model.annexes.lowest(known.test, {s.weather}); !lowest.empty()) {
      threshold = lowest.front().value;
    }
    if (threshold == kNoThreshold) continue;
    // Levels that differ only in lead time share a threshold; the highest of them marks it.
    if (!marks.empty() && marks.back().value == threshold) marks.pop_back();
    marks.push_back({threshold, tier_of_level(known.level), false, ""});
    high = std::max(high, (threshold * 3 / 2 / info.step + 1) * info.step);
  }
  return stepper(s.ui, s.text, label, value,
                 {.high = std::min(high, info.max),
                  .step = info.step,
                  .least = info.min,
                  .most = info.max,
                  .unit = info.unit,
                  .marks = marks,
                  .clearable = place.has_value()});
}

void map_choices(const Screen& s, const GridModel& model) {
  GridChoices choices = s.state.grid.choices;
  if (model.hazard == Hazard::Rain) {
    const Option indices[] = {{input_label(s.text, Input::SurfaceIndex)}, {input_label(s.text, Input::RunoffIndex)}};
    const int selected = choices.rain_index == Input::RunoffIndex ? 1 : 0;
    if (const auto picked = choice(s.ui, s.text("grid.index"), indices, selected, {.kind = ChoiceKind::Segments})) {
      choices.rain_index = *picked == 1 ? Input::RunoffIndex : Input::SurfaceIndex;
    }
  }
  std::vector<Option> maps = {{s.text("grid.show_reached")}};
  for (int level = 2; level <= 5; ++level) maps.push_back({s.text("grid.show_thresholds", {{"level", level}})});
  if (const auto picked = s.ui.select(s.text("grid.show"), maps, std::max(model.shown - 1, 0))) {
    choices.shown = *picked == 0 ? kLevelReached : static_cast<int>(*picked) + 1;
  }
  if (choices != s.state.grid.choices) s.emit(ChooseGrid{choices});
}

void zoom_buttons(const Screen& s, const GridModel& model) {
  constexpr int kPan = 3;
  const GridState& state = s.state.grid;
  GridChoices choices = state.choices;
  auto row = s.ui.row({.id = "zoom"});
  const ButtonStyle style{.icon = choices.zoom ? Icon::Minus : Icon::Plus, .id = "zoom"};
  if (s.ui.button(s.text(choices.zoom ? "grid.zoom_out" : "grid.zoom_in"), style)) {
    const Mesh middle = choices.cell.value_or(state.storm.value_or(middle_of(model.annexes)));
    choices.zoom = choices.zoom ? std::nullopt : std::optional(middle);
  } else if (const Direction* to = choices.zoom ? direction_buttons(s, "grid.pan") : nullptr) {
    choices.zoom = kept_within(model.annexes.bounds(), choices.zoom->moved(to->north * kPan, to->east * kPan));
  }
  if (choices != state.choices) s.emit(ChooseGrid{choices});
  if ((state.storm || state.paint) && s.ui.button(s.text("grid.clear"), {.icon = Icon::Reset})) s.emit(ClearGrid{});
  if (state.cleared && s.ui.button(s.text("grid.restore"), {.emphasis = Emphasis::Quiet})) s.emit(RestoreGrid{});
}

void map_tools(const Screen& s, const GridModel& model) {
  constexpr std::array<std::string_view, 4> kTools = {"inspect", "storm", "paint", "erase"};
  GridChoices choices = s.state.grid.choices;
  const GridTool tool = choices.tool;
  std::vector<Option> options;
  for (const std::string_view key : kTools) options.push_back({s.text("grid.tool." + std::string(key))});
  if (const auto picked =
          choice(s.ui, s.text("grid.tool"), options, static_cast<int>(tool), {.kind = ChoiceKind::Segments})) {
    choices.tool = static_cast<GridTool>(*picked);
  }
  s.ui.text(s.text("grid.hint." + std::string(kTools[static_cast<size_t>(tool)])), {.tone = Tone::Muted});
  if (tool == GridTool::Storm || tool == GridTool::Paint) {
    const std::string label = s.text(tool == GridTool::Storm ? "grid.storm_strength" : "grid.brush_strength",
                                     {{"input", input_label(s.text, model.input)}});
    const Stepped strength = index_slider(s, model, label, model.strength);
    if (strength && strength.value) s.emit(SetStrength{model.input, *strength.value});
  }
  if (tool == GridTool::Storm) storm_controls(s, model, choices);
  if (tool >= GridTool::Paint && s.ui.checkbox(s.text("grid.wide_brush"), choices.wide_brush)) {
    choices.wide_brush = !choices.wide_brush;
  }
  if (choices != s.state.grid.choices) s.emit(ChooseGrid{choices});
}

void cluster_count(const Screen& s, const GridModel& model) {
  auto live = s.ui.live();
  if (!model.has_weather) return s.ui.text(s.text("grid.start"), {.tone = Tone::Accent, .bold = true});
  if (model.cluster_size == 0) return;
  std::string count = s.text(model.has_enough_cells() ? "grid.cluster_enough" : "grid.cluster_count",
                             {{"count", model.largest_cluster()}, {"needed", model.cluster_size}});
  if (model.clusters.size() > 1) {
    count += s.text("grid.other_clusters", {{"count", model.clusters.size() - 1}});
  }
  s.ui.text(count, {.bold = true});
}

}  // namespace kijun::ui
