#include "ui/state/tanks_state.h"

#include <algorithm>
#include <cmath>

namespace kijun::ui {
namespace {

void rain_until(TanksState& state, size_t hour) {
  state.wet.resize(std::min<size_t>(std::max(hour, state.wet.size()), kTankHours), true);
}

void pour_on(TanksState& state, const PourRain& action) {
  float hour = action.hour;
  // Rain on top of another, or late in the chart, starts the chart again from what the tanks hold.
  if (state.rainfall != Rainfall::Own || hour > kTankHours * 0.75F) {
    state = {.start = action.storages};
    hour = 0;
  }
  // Rain that is still to come is added to, but not if the visitor went back in time to pour.
  if (!state.running || hour >= static_cast<float>(state.wet.size())) {
    hour = std::round(hour);
    state.wet.resize(static_cast<size_t>(hour), false);
  }
  rain_until(state, state.wet.size() + std::max(action.hours, 1));
  state.hour = hour;
  state.since = action.now;
  state.running = true;
  state.pouring = action.hours == 0;
}

}  // namespace

void update_tanks(TanksState& state, const TanksAction& action) {
  if (const auto* play = std::get_if<PlayRainfall>(&action)) {
    state = {.rainfall = play->rainfall, .since = play->now, .running = play->rainfall != Rainfall::Own};
  } else if (const auto* pour = std::get_if<PourRain>(&action)) {
    pour_on(state, *pour);
  } else if (const auto* stop = std::get_if<StopPouring>(&action)) {
    if (!state.pouring) return;
    rain_until(state, static_cast<size_t>(std::ceil(stop->hour)));
    state.hour = stop->hour;
    state.since = stop->now;
    state.pouring = false;
  } else if (const auto* show = std::get_if<ShowTanksHour>(&action)) {
    state.hour = std::clamp<float>(show->hour, 0, kTankHours);
    state.running = state.pouring = false;
  }
}

}  // namespace kijun::ui
