#include "ui/state/grid_state.h"

#include <algorithm>
#include <utility>

#include "core/base/text.h"
#include "ui/state/link_text.h"
#include "ui/state/state.h"

namespace kijun::ui {
namespace {

constexpr size_t kRoomAfterPaint = 2048;  // in the address, for the keys that follow

void start_weather(State& state, Input input) {
  const bool soil = input == Input::SoilIndex;
  for (const Input needed : {soil ? input : Input::SurfaceIndex, soil ? Input::Rain1h : Input::RunoffIndex}) {
    if (!state.scenario.get(needed)) state.scenario.set({needed, "", 0});
  }
  state.hazard = soil ? Hazard::Landslide : Hazard::Rain;
  state.grid.choices.shown.reset();
  state.grid.cleared.reset();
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
  state.grid.cleared = {std::exchange(state.grid.paint, nullptr), std::exchange(state.grid.storm, std::nullopt)};
}

void apply(State& state, const RestoreGrid&) {
  if (const std::optional<ClearedRain> cleared = std::exchange(state.grid.cleared, std::nullopt)) {
    state.grid.paint = cleared->paint;
    state.grid.storm = cleared->storm;
  }
}

void apply(State& state, const SetOwnThreshold& action) { set_own(state.grid.own, action); }
void apply(State& state, const EditCoast& action) { state.grid.coast_form = action.text; }
void apply(State& state, const AskToRemove& action) { state.grid.removing = action.annex; }
void apply(State& state, const AnnexesArrived& action) { std::erase(state.notices, action.failure); }
void apply(State& state, const RemoveAnnex&) { state.grid.removing.reset(); }
void apply(State& state, const AddCoast&) { state.grid.coast_form = {}; }
void apply(State&, const CancelAnnexFiles&) {}
void apply(State&, const RetryAnnexes&) {}

// "41480043,4,soil_index:300": the centre, the radius, and each strength that was set.
std::string storm_text(const GridState& state, Mesh centre) {
  std::string text = code_of(centre) + "," + std::to_string(state.choices.storm_radius);
  for (const Setting& strength : state.strengths)
    text += "," + name_of(strength.input) + ":" + format_fixed(strength.value);
  return text;
}

KeyRead read_storm(GridState& state, std::string_view text) {
  const std::vector<std::string_view> parts = split(text, ',');
  if (parts.size() < 2) return KeyRead::BadValue;
  const std::optional<Mesh> centre = mesh_of(parse_digits(parts[0]).value_or(0));
  const int radius = parse_digits(parts[1]).value_or(0);
  if (!centre || radius < 1 || radius > kMaxStormRadius) return KeyRead::BadValue;
  Scenario strengths;
  for (const std::string_view part : std::span(parts).subspan(2)) {
    const Result<Setting> strength = parse_setting(replace_all(part, ":", "="));
    if (!strength || !is_painted(strength->input) || !strength->zone.empty()) return KeyRead::BadValue;
    strengths.set(*strength);
  }
  state.storm = centre;
  state.choices.storm_radius = radius;
  state.strengths = std::move(strengths.settings);
  return KeyRead::Taken;
}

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

void write_keys(const GridState& state, AddressKeys& keys) {
  const GridChoices& choices = state.choices;
  if (choices.rain_index == Input::RunoffIndex) keys.push_back({"index", "runoff"});
  if (choices.shown)
    keys.push_back({"map", *choices.shown == kLevelReached ? "reached" : std::to_string(*choices.shown)});
  if (choices.cell) keys.push_back({"mesh", code_of(*choices.cell)});
  std::vector<std::string> own;
  for (const OwnThreshold& typed : state.own) {
    own.push_back(std::string(number_of(typed.annex)) + ":" + std::to_string(typed.level) + ":" +
                  format_fixed(typed.value));
  }
  if (!own.empty()) keys.push_back({"own", join(own, ",")});
  if (state.storm) keys.push_back({"storm", storm_text(state, *state.storm)});
  if (!state.paint) return;
  std::string paint = paint_text(*state.paint);
  if (has_room(keys, paint, kRoomAfterPaint)) keys.push_back({"paint", std::move(paint)});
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
  } else if (key == "storm") {
    return read_storm(state, value);
  } else if (key == "paint") {
    std::optional<Dabs> dabs = parse_paint(value);
    if (!dabs) return KeyRead::BadValue;
    state.paint = std::make_shared<const Dabs>(std::move(*dabs));
  } else if (key == "own") {
    const std::optional<SetOwnThreshold> typed = parse_own(value);  // one item: the address splits them
    if (!typed) return KeyRead::BadValue;
    set_own(state.own, *typed);
  } else {
    return KeyRead::NotMine;
  }
  return KeyRead::Taken;
}

void keep_unaddressed(GridState& next, const GridState& previous, bool shows_grid) {
  GridState kept = previous;
  kept.removing.reset();
  if (shows_grid || next.storm) kept.storm = next.storm;
  if (next.storm) {
    kept.choices.storm_radius = next.choices.storm_radius;
    kept.strengths = next.strengths;
  }
  // Paint that is too much for any address was never in one, and is not taken away by its absence.
  const bool addressable = !previous.paint || has_room({}, paint_text(*previous.paint), 2 * kRoomAfterPaint);
  if (next.paint || (shows_grid && addressable)) kept.paint = next.paint;
  if (!kept.paint && !kept.storm && (previous.paint || previous.storm)) kept.cleared = {previous.paint, previous.storm};
  kept.choices.rain_index = next.choices.rain_index;
  kept.choices.shown = next.choices.shown;
  kept.choices.cell = next.choices.cell;
  kept.own = std::move(next.own);
  next = std::move(kept);
}

}  // namespace kijun::ui
