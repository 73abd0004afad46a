// A kiosk's own rules: when it warns and resets, how large it draws, and the staff's switch.
#pragma once

#include <optional>
#include <string_view>

#include "core/site/settings.h"
#include "ui/data/host.h"
#include "ui/state/actions.h"

namespace kijun::ui {

inline constexpr int kGraceSeconds = 20;
// The staff's switch, as "1" or "0" among the stored values, which a power cut does not lose. Where there is none,
// the small text of that name counts: earlier kiosks kept only that, and a browser writes it late.
inline constexpr std::string_view kDisasterNoticeKey = "kijun.kiosk-notice.1";

ResetKiosk reset_of(const Settings& settings);

void load_disaster_notice(Host& host, std::function<void(bool on)> done);
// Switches the screen once that is stored. If it cannot be, the screen switches all the same, and says so.
void store_disaster_notice(Host& host, bool on, const Settings& settings, const Dispatch& dispatch);

// What the passing of time calls for, if anything. It asks the host for the frame in which to look again.
std::optional<Action> watch_idle(Host& host, const State& state, const Settings& settings);

// Until the reset, if nobody touches it.
int seconds_left(const Host& host, const Settings& settings);

// Large enough to be read standing, and to leave room for the whole simulator.
float kiosk_zoom(float width, float height);

}  // namespace kijun::ui
