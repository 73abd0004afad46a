// The rain that a visitor has poured on the three tanks, or chosen to watch, and how far it has got.
#pragma once

#include <array>
#include <cstdint>
#include <variant>
#include <vector>

namespace kijun::ui {

// Burst, Day and Steady are one total in 6 hours, in a day and in three.
enum class Rainfall : uint8_t { Own, Burst, Day, Steady, Typhoon };

inline constexpr int kTankHours = 96;   // that one rain is followed for
inline constexpr float kPourRate = 30;  // mm an hour

// The state holds no clock: it says where the tanks were at one time, and ui/parts/tanks/course.h where they are now.
struct TanksState {
  Rainfall rainfall = Rainfall::Own;
  std::array<double, 3> start = {};  // the storages before the visitor's own rain
  std::vector<bool> wet;             // its hours
  float hour = 0;                    // that was on show at `since`
  double since = 0;                  // Host::now()
  bool running = false;
  bool pouring = false;
  bool operator==(const TanksState&) const = default;
};

// From its start. The visitor's own rain starts as none, on empty tanks.
struct PlayRainfall {
  Rainfall rainfall;
  double now;
};
// `hour` is the one on show, and `storages` what the tanks then hold.
struct PourRain {
  float hour;
  std::array<double, 3> storages;
  double now;
  int hours;  // 0: until StopPouring
};
struct StopPouring {
  float hour;
  double now;
};
struct ShowTanksHour {
  float hour;
};
using TanksAction = std::variant<PlayRainfall, PourRain, StopPouring, ShowTanksHour>;

void update_tanks(TanksState& state, const TanksAction& action);

}  // namespace kijun::ui
