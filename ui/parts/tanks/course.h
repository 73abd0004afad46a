// What a rain does to the three tanks hour by hour, and which hour is on show.
#pragma once

#include <array>

#include "core/series/tanks.h"
#include "ui/state/tanks_state.h"

namespace kijun::ui {

struct Course {
  std::array<float, kTankHours + 1> rain = {};  // mm in the hour that ends here
  std::array<Tanks, kTankHours + 1> tanks = {};
  int rain_ends = 0;  // the last wet hour
  int peak = 0;       // the hour of the highest index

  Tanks at(float hour) const;
  float rain_at(float hour) const;
  float fallen_by(float hour) const;
};

inline constexpr float kExampleRain = 300;  // mm

// `total` is the rain that falls at one of the three paces. Rainfall::Own alone has none.
Course course_of(const TanksState& state, float total = kExampleRain);

struct Playhead {
  float hour = 0;
  bool moving = false;
};
// A ready-made rain plays to its peak. The visitor's own plays to its end, and then drains for a few seconds.
// With `still`, for reduced motion, each goes straight to its peak or its end.
Playhead playhead_of(const TanksState& state, const Course& course, double now, bool still);

}  // namespace kijun::ui
