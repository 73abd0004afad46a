#include "ui/parts/scenes/motion.h"

#include <cmath>

namespace kijun::ui {

float animation_time(const Screen& s, const Figure& figure, bool busy) {
  constexpr double kStill = 400, kRound = 600'000;  // a float keeps its milliseconds for this long
  const double input = s.host.last_input(), now = s.host.now();
  if (s.ui.reduced_motion() || (input <= 0 && !busy)) return kStill / 1000;
  const bool moving = busy || figure.held || now < input + kMovesForMs;
  if (moving && figure.visible) s.emit(WakeAfter{1});
  return static_cast<float>(std::fmod(moving ? now : input + kMovesForMs, kRound) / 1000);
}

}  // namespace kijun::ui
