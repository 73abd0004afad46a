#include "ui/state/timeline_state.h"

#include "core/base/fixed.h"
#include "ui/state/state.h"

namespace kijun::ui {
namespace {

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
  state.timeline.playing = false;
}

void apply(State& state, const LoadSeries& action) {
  show(state.timeline, "");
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

}  // namespace

void update_timeline(State& state, const TimelineAction& action) {
  std::visit([&state](const auto& one) { apply(state, one); }, action);
}

void leave_town(TimelineState& state) {
  state.cell.clear();
  state.playing = false;
}

// A link cannot carry a drawn series or a file, so it carries no moment in them either.
void write_keys(const TimelineState& state, AddressKeys& keys) {
  if (is_own(state.source)) return;
  if (!state.source.empty()) keys.push_back({"series", state.source});
  if (state.step && !state.playing) keys.push_back({"step", std::to_string(*state.step)});
  if (!state.cell.empty()) keys.push_back({"curves", state.cell});
}

KeyRead read_key(TimelineState& state, std::string_view key, std::string_view value) {
  if (key == "series") {
    if (value.empty() || is_own(value)) return KeyRead::BadValue;
    state.source = value;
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

void keep_unaddressed(TimelineState& next, const TimelineState& previous) {
  if (next.source.empty() && is_own(previous.source)) next = previous;
  next.drawn = previous.drawn;
  next.loaded = previous.loaded;
  next.playing = false;
}

}  // namespace kijun::ui
