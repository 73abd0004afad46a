#include "ui/state/timeline_state.h"

#include <algorithm>

#include "core/series/drawing.h"
#include "ui/state/link_text.h"
#include "ui/state/state.h"

namespace kijun::ui {
namespace {

constexpr std::string_view kAssume = "assume";
constexpr std::string_view kAssumed = "assume.";  // before an input's name
constexpr size_t kRoomAfterDrawing = 512;

bool is_own(std::string_view source) { return source == kDrawnSeries || source == kLoadedSeries; }

void show(TimelineState& timeline, std::string_view source) {
  if (timeline.source == source) return;
  timeline.source = source;
  timeline.step.reset();
  timeline.window_days = 0;
  timeline.first_span = 0;
  if (is_own(source)) ++timeline.jumps;
  timeline.playing = false;
}

void apply(State& state, const ShowSeries& action) {
  show(state.timeline, action.source);
  state.hazard = action.hazard.value_or(state.hazard);
}

void apply(State& state, const DrawSeries& action) {
  show(state.timeline, kDrawnSeries);
  state.timeline.drawn = action.series;
  state.timeline.erased.reset();
  state.timeline.playing = false;
}

void apply(State& state, const EraseDrawing&) {
  const std::shared_ptr<const Series> drawn = state.timeline.drawn;
  if (!drawn || drawn->columns.empty()) return;
  apply(state, DrawSeries{std::make_shared<const Series>(drawing_of(drawn->steps))});
  state.timeline.erased = drawn;
}

void apply(State& state, const TypeValues& action) { state.timeline.typed = action.typed; }
void apply(State& state, const Assume& action) { state.timeline.conditions = action.conditions; }

void apply(State& state, const LoadSeries& action) {
  if (!action.same_file) show(state.timeline, "");
  state.timeline.loaded = action.series;
  if (!action.series) return;
  show(state.timeline, kLoadedSeries);
  state.notices.clear();
}

void apply(State& state, const ShowStep& action) {
  state.timeline.step = action.step;
  state.timeline.playing = action.playing;
}

void apply(State& state, const ShowSpan& action) {
  apply(state, ShowStep{action.step});
  state.hazard = action.hazard;
  ++state.timeline.jumps;
}

void apply(State& state, const ListSpans& action) { state.timeline.first_span = action.first; }
void apply(State& state, const ShowWindow& action) { state.timeline.window_days = action.days; }
void apply(State& state, const ShowCurves& action) { state.timeline.cell = action.cell; }
void apply(State&, const ChooseStation&) {}
void apply(State&, const PrepareExport&) {}
void apply(State&, const CancelSeriesWork&) {}
void apply(State&, const RetrySeries&) {}

bool speaks_of_conditions(const AddressKeys& keys) {
  return std::any_of(keys.begin(), keys.end(), [](const AddressKey& pair) { return pair.key.starts_with(kAssume); });
}

}  // namespace

bool is_assumable(Input input) {
  return info_of(input).kind != InputKind::Number || input == Input::StormPressure || input == Input::StormWind;
}

void update_timeline(State& state, const TimelineAction& action) {
  std::visit([&state](const auto& one) { apply(state, one); }, action);
}

void leave_town(TimelineState& state) {
  state.cell.clear();
  state.playing = false;
}

// A link cannot carry a file or a drawing that is too long, so it carries no moment in them either.
void write_keys(const TimelineState& state, AddressKeys& keys) {
  for (const Setting& setting : state.conditions.settings) {
    keys.push_back({std::string(kAssumed) + key_of(setting), value_text(setting.input, setting.value)});
  }
  std::string drawing = state.drawn ? drawing_text(*state.drawn) : "";
  const bool carried = !drawing.empty() && has_room(keys, drawing, kRoomAfterDrawing);
  if (carried) keys.push_back({"drawing", std::move(drawing)});
  if (state.source == kLoadedSeries || (state.source == kDrawnSeries && !carried)) return;
  if (!state.source.empty()) keys.push_back({"series", state.source});
  if (state.step && !state.playing) keys.push_back({"step", std::to_string(*state.step)});
  if (!state.cell.empty()) keys.push_back({"curves", state.cell});
}

KeyRead read_key(TimelineState& state, std::string_view key, std::string_view value) {
  if (key == "series") {
    if (value.empty() || value == kLoadedSeries) return KeyRead::BadValue;
    state.source = value;
  } else if (key == "drawing") {
    state.drawn = parse_drawing(value);
    if (!state.drawn) return KeyRead::BadValue;
  } else if (key == kAssume) {
    if (value != "none") return KeyRead::BadValue;
  } else if (key.starts_with(kAssumed)) {
    const Result<Setting> setting = parse_setting(std::string(key.substr(kAssumed.size())) + "=" + std::string(value));
    if (!setting || !is_assumable(setting->input)) return KeyRead::BadValue;
    state.conditions.set(*setting);
  } else if (key == "step") {
    const auto step = parse_digits(value);
    if (!step) return KeyRead::BadValue;
    state.step = static_cast<size_t>(*step);
  } else if (key == "curves") {
    if (!parse_digits(value)) return KeyRead::BadValue;
    state.cell = value;
  } else {
    return KeyRead::NotMine;
  }
  return KeyRead::Taken;
}

void keep_unaddressed(TimelineState& next, const TimelineState& previous, bool shows_timeline) {
  const auto text_of = [](const std::shared_ptr<const Series>& drawn) { return drawn ? drawing_text(*drawn) : ""; };
  const std::shared_ptr<const Series> drawn = next.drawn;
  const Scenario conditions = next.conditions;
  const bool unaddressed = previous.source == kLoadedSeries || (previous.source == kDrawnSeries && !shows_timeline);
  if (next.source.empty() && unaddressed) next = previous;
  next.conditions = shows_timeline || !conditions.settings.empty() ? conditions : previous.conditions;
  // The same drawing is kept as it is. Another one can be undone.
  const bool replaced = drawn && text_of(drawn) != text_of(previous.drawn);
  next.drawn = replaced ? drawn : previous.drawn;
  next.erased = replaced && previous.drawn ? previous.drawn : previous.erased;
  next.loaded = previous.loaded;
  next.typed = previous.typed;
  next.playing = false;
}

void mark_conditions(const State& state, AddressKeys& keys) {
  const auto assumable = [](const Setting& setting) { return is_assumable(setting.input); };
  if (state.view != View::Timeline || speaks_of_conditions(keys)) return;
  const auto& settings = state.scenario.settings;
  if (std::any_of(settings.begin(), settings.end(), assumable)) keys.push_back({std::string(kAssume), "none"});
}

void adopt_conditions(State& state, const AddressKeys& read) {
  if (state.view != View::Timeline || speaks_of_conditions(read)) return;
  for (const Setting& setting : state.scenario.settings) {
    if (is_assumable(setting.input)) state.timeline.conditions.set(setting);
  }
}

}  // namespace kijun::ui
