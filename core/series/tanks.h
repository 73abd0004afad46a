// JMA's three-tank model of the water held in the ground (土壌雨量指数).
#pragma once

namespace kijun {

// Storages in mm, from the surface down.
struct Tanks {
  double first = 0, second = 0, third = 0;

  void pass_hour(double rain);  // in six steps, with the hour's rain spread evenly over them
  double index() const { return first + second + third; }
};

}  // namespace kijun
