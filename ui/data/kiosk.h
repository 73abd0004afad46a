// A kiosk's own rules: when it warns and resets, how large it draws, and the staff's switch.
#pragma once

#include <optional>
#include <string_view>

#include "core/site/settings.h"
#include "ui/data/host.h"
#include "ui/state/actions.h"

namespace kijun::ui {

inline constexpr int kGraceSeconds = 20;
// "1" while staff have switched the kiosk to the disaster notice, so that it outlasts a restart.
inline constexpr std::string_view kDisasterNoticeKey = "kijun.kiosk-notice.1";

ResetKiosk reset_of(const Settings& settings);

// What the passing of time calls for, if anything. It asks the host for the frame in which to look again.
std::optional<Action> watch_idle(Host& host, const State& state, const Settings& settings);

// Until the reset, if nobody touches it.
int seconds_left(const Host& host, const Settings& settings);

// Large enough to be read standing, and to leave room for the whole simulator.
float kiosk_zoom(float width, float height);

}  // namespace kijun::ui
