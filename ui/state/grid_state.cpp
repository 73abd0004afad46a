#include "ui/state/grid_state.h"

#include <algorithm>

#include "core/base/text.h"
#include "ui/state/state.h"

namespace kijun::ui {
namespace {

void start_weather(State& state, Input input) {
  const bool soil = input == Input::SoilIndex;
  for (const Input needed : {soil ? input : Input::SurfaceIndex, soil ? Input::Rain1h : Input::RunoffIndex}) {
    if (!state.scenario.get(needed)) state.scenario.set({needed, "", 0});
  }
  state.hazard = soil ? Hazard::Landslide : Hazard::Rain;
  state.grid.choices.shown.reset();
}

void set_own(std::vector<OwnThreshold>& own, const SetOwnThreshold& action) {
  std::erase_if(own, [&](const OwnThreshold& old) { return old.annex == action.annex && old.level == action.level; });
  if (action.value) own.push_back({action.annex, action.level, *action.value});
}

void apply(State& state, const ChooseGrid& action) { state.grid.choices = action.choices; }

void apply(State& state, const SetStrength& action) {
  std::erase_if(state.grid.strengths, [&](const Setting& old) { return old.input == action.input; });
  state.grid.strengths.push_back({action.input, "", action.value});
}

void apply(State& state, const MoveStorm& action) {
  start_weather(state, action.input);
  state.grid.storm = action.centre;
}

void apply(State& state, const PaintCells& action) {
  if (action.value) start_weather(state, action.input);
  Dabs dabs = state.grid.paint ? *state.grid.paint : Dabs();
  for (const Mesh mesh : action.cells) {
    const auto before = [&](const Dab& dab) {
      return dab.input != action.input ? dab.input < action.input : dab.mesh < mesh;
    };
    auto at = std::partition_point(dabs.begin(), dabs.end(), before);
    if (at != dabs.end() && at->input == action.input && at->mesh == mesh) at = dabs.erase(at);
    if (action.value) dabs.insert(at, {action.input, mesh, *action.value});
  }
  state.grid.paint = dabs.empty() ? nullptr : std::make_shared<const Dabs>(std::move(dabs));
}

void apply(State& state, const ClearGrid&) {
  state.grid.paint.reset();
  state.grid.storm.reset();
}

void apply(State& state, const SetOwnThreshold& action) { set_own(state.grid.own, action); }
void apply(State& state, const EditCoast& action) { state.grid.coast_form = action.text; }

// "1-1:3:15": the annex, the level and the threshold.
std::optional<SetOwnThreshold> parse_own(std::string_view text) {
  const std::vector<std::string_view> parts = split(text, ':');
  if (parts.size() != 3) return std::nullopt;
  for (const OwnField& field : kOwnFields) {
    if (number_of(field.annex) != parts[0] || parse_digits(parts[1]) != field.level) continue;
    const Result<Fixed> value = parse_value(field.input, parts[2]);
    if (value && *value > 0) return SetOwnThreshold{field.annex, field.level, *value};
  }
  return std::nullopt;
}

}  // namespace

void update_grid(State& state, const GridAction& action) {
  std::visit([&state](const auto& one) { apply(state, one); }, action);
}

void leave_town(GridState& state) { state = {}; }

void write_keys(const GridState& state, AddressKeys& keys) {
  const GridChoices& choices = state.choices;
  if (choices.rain_index == Input::RunoffIndex) keys.push_back({"index", "runoff"});
  if (choices.shown)
    keys.push_back({"map", *choices.shown == kLevelReached ? "reached" : std::to_string(*choices.shown)});
  if (choices.cell) keys.push_back({"mesh", code_of(*choices.cell)});
  std::vector<std::string> own;
  own.reserve(state.own.size());
  for (const OwnThreshold& typed : state.own) {
    own.push_back(std::string(number_of(typed.annex)) + ":" + std::to_string(typed.level) + ":" +
                  format_fixed(typed.value));
  }
  if (!own.empty()) keys.push_back({"own", join(own, ",")});
}

KeyRead read_key(GridState& state, std::string_view key, std::string_view value) {
  GridChoices& choices = state.choices;
  if (key == "index") {
    if (value != "surface" && value != "runoff") return KeyRead::BadValue;
    choices.rain_index = value == "runoff" ? Input::RunoffIndex : Input::SurfaceIndex;
  } else if (key == "map") {
    const int level = parse_digits(value).value_or(0);
    if (value != "reached" && (level < 2 || level > 5)) return KeyRead::BadValue;
    choices.shown = level;
  } else if (key == "mesh") {
    choices.cell = mesh_of(parse_digits(value).value_or(0));
    if (!choices.cell) return KeyRead::BadValue;
  } else if (key == "own") {
    KeyRead read = KeyRead::Taken;
    for (const std::string_view text : split(value, ',')) {
      const std::optional<SetOwnThreshold> typed = parse_own(text);
      if (typed) set_own(state.own, *typed);
      if (!typed) read = KeyRead::BadValue;
    }
    return read;
  } else {
    return KeyRead::NotMine;
  }
  return KeyRead::Taken;
}

void keep_unaddressed(GridState& next, const GridState& previous) {
  GridState kept = previous;
  kept.choices.rain_index = next.choices.rain_index;
  kept.choices.shown = next.choices.shown;
  kept.choices.cell = next.choices.cell;
  kept.own = std::move(next.own);
  next = std::move(kept);
}

}  // namespace kijun::ui
