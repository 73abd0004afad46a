// The pictures of the tanks part: the hillside, and two charts.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "ui/parts/screen.h"
#include "ui/parts/tanks/course.h"

namespace kijun::ui {

// What is on show in this frame.
struct TanksMoment {
  // `opens_on_total`: until the tanks are touched, they show the visitor's total as it stands after a day.
  TanksMoment(const Screen& s, bool opens_on_total);

  std::optional<Fixed> total;  // of the visitor's rain, if they have given one
  float mm;                    // that, or an example
  Rainfall rainfall;
  Course course;
  Playhead head;
  Tanks tanks;
  std::string status;  // 6時間で雨300 mm
};

std::string rounded(double value);
void pour_hours(const Screen& s, const TanksMoment& moment, int hours);  // 0: for as long as the picture is held

struct ComparedRain {
  Rainfall rainfall;
  std::string name;
  Color color;
  Course course;
  int hours = kTankHours;  // that are drawn
};
void time_chart(const Screen& s, const TanksMoment& moment, std::span<const ComparedRain> rains);

struct ThresholdCurve {
  Tier tier;
  std::string name;
  std::vector<Fixed> index;  // at each whole mm of the hour's rain; kNoThreshold where there is none

  Fixed at(float rain) const { return index[std::min(static_cast<size_t>(rain), index.size() - 1)]; }
};

// The curves are marked on the glass that holds the total, where they lie in the rain that is falling.
void draw_tanks(const Screen& s, const TanksMoment& moment, float height, std::span<const ThresholdCurve> curves);
void curve_chart(const Screen& s, const TanksMoment& moment, std::span<const ComparedRain> rains,
                 std::span<const ThresholdCurve> curves);

}  // namespace kijun::ui
