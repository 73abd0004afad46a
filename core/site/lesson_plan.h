// What a class pack asks and answers, made from the rules. core/site/class_pack.h sets it on pages.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "core/report/thresholds.h"

namespace kijun {

// What a pupil circles. Only the advisory and the warning are asked about.
enum class Reach : uint8_t { Neither, Advisory, Warning, Unknown };

// One weather in one zone of a town, with the evaluator's answer.
struct Exercise {
  const Town* town = nullptr;
  Hazard hazard = Hazard::Wind;
  report::MainLine line;  // the quantity, the zone (the first of its zones) and the figures that decide it
  bool zoned = false;     // the hazard has zones, so the question must name one
  Fixed value = 0;
  Reach reach = Reach::Unknown;
  report::Marks marks;
};

// The rows of the table that pupils fill in. The town's exercises need no figure but these.
std::vector<Exercise> look_ups_for(const Town& town);

// At most seven, around the town's own figures: short of one, past one, at one, and the same weather in a zone that
// differs. Where a figure is lost, one exercise shows that the answer is then unknown.
std::vector<Exercise> exercises_for(const Town& town);

// One total of rain that falls evenly on empty tanks, as the explorer's tanks offer it.
inline constexpr int kClassRain = 300;  // mm
inline constexpr int kGraphHours = 96;
struct RainCourse {
  int hours = 0;                                // of rain; the tanks are fullest as it ends
  std::array<int, kGraphHours + 1> index = {};  // their sum, hour by hour
};
RainCourse rain_over(int hours);

// The towns that groups can look up, so that a class compares one quantity across regions.
class GroupTowns {
 public:
  explicit GroupTowns(std::span<const Town> nation);

  // Up to five towns of other regions, with figures as unlike as can be, each under the same weather.
  std::vector<Exercise> cards_for(const Town& own) const;

 private:
  std::vector<Exercise> candidates_;  // one town of each region, by its warning's figure
};

}  // namespace kijun
