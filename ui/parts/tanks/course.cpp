#include "ui/parts/tanks/course.h"

#include <algorithm>
#include <cmath>

namespace kijun::ui {
namespace {

constexpr float kHoursPerSecond = 2.5F, kDrainingHours = 12, kLongestPlay = 5;

// Observed by JMA at 東京 from 2019-10-12 02:00. A test holds it to the time line's, which is downloaded only there.
constexpr float kTyphoonRain[] = {1.5, 1.5,  1.5, 6, 5.5, 10,  23, 16.5, 17.5, 8,  5.5,
                                  24,  16.5, 11,  8, 13,  6.5, 9,  15.5, 6.5,  2.5};
constexpr Tanks kTyphoonStart{3.1, 6.8, 16.9};

int hour_ending(float hour) { return std::clamp(static_cast<int>(std::ceil(hour)), 1, kTankHours); }

}  // namespace

Tanks Course::at(float hour) const {
  const int end = hour_ending(hour);
  const Tanks &from = tanks[end - 1], &to = tanks[end];
  const double share = hour - static_cast<float>(end - 1);
  return {std::lerp(from.first, to.first, share), std::lerp(from.second, to.second, share),
          std::lerp(from.third, to.third, share)};
}

float Course::rain_at(float hour) const { return hour > 0 ? rain[hour_ending(hour)] : 0; }

float Course::fallen_by(float hour) const {
  float sum = 0;
  for (int end = 1; end <= kTankHours; ++end)
    sum += rain[end] * std::clamp(hour - static_cast<float>(end - 1), 0.F, 1.F);
  return sum;
}

Course course_of(const TanksState& state, float total) {
  Course course;
  if (state.rainfall == Rainfall::Own) {
    course.tanks[0] = {state.start[0], state.start[1], state.start[2]};
    for (size_t hour = 0; hour < kTankHours; ++hour) {
      if (hour < state.wet.size() ? state.wet[hour] : state.pouring) course.rain[hour + 1] = kPourRate;
    }
  } else if (state.rainfall == Rainfall::Typhoon) {
    std::copy(std::begin(kTyphoonRain), std::end(kTyphoonRain), course.rain.begin() + 1);
    course.tanks[0] = kTyphoonStart;
  } else {
    const int hours = state.rainfall == Rainfall::Burst ? 6 : state.rainfall == Rainfall::Day ? 24 : 72;
    std::fill_n(course.rain.begin() + 1, hours, total / static_cast<float>(hours));
  }
  for (int hour = 1; hour <= kTankHours; ++hour) {
    course.tanks[hour] = course.tanks[hour - 1];
    course.tanks[hour].pass_hour(course.rain[hour]);
    if (course.rain[hour] > 0) course.rain_ends = hour;
    if (course.tanks[hour].index() > course.tanks[course.peak].index()) course.peak = hour;
  }
  return course;
}

Playhead playhead_of(const TanksState& state, const Course& course, double now, bool still) {
  if (!state.running) return {state.hour};
  const bool own = state.rainfall == Rainfall::Own;
  const float draining = still ? 0 : kDrainingHours;
  const float end = std::min<float>(
      own ? static_cast<float>(course.rain_ends) + draining : static_cast<float>(course.peak), kTankHours);
  if (still && !state.pouring) return {end};
  const float speed = own ? kHoursPerSecond : std::max(kHoursPerSecond, end / kLongestPlay);
  const float hour = state.hour + speed * static_cast<float>(now - state.since) / 1000;
  return {std::min(still ? std::floor(hour) : hour, end), hour < end};
}

}  // namespace kijun::ui
