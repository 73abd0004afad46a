// The one figure that stands for a hazard in a town, and a town whose figure differs: for the guess, the lesson and the
// quiz.
#pragma once

#include <optional>

#include "core/report/thresholds.h"
#include "ui/data/library.h"

namespace kijun::ui {

struct Landmark {
  const Town* town = nullptr;
  report::ThresholdRow row;  // on land, in the zone that the table names first
  report::MainThresholds main;

  Weather weather(Fixed value) const;  // with its quantity at this value, and nothing else known
  Fixed high() const;                  // the end of a drag, which must not give the figure away
};

// None if no single figure of the town's decides that tier.
std::optional<Landmark> landmark_of(const Town& town, Hazard hazard, Tier tier);

// Of the real towns whose table states its figure outright, the one furthest from `own`, for the same quantity. With
// no `own`, the first.
std::optional<Landmark> landmark_elsewhere(const Towns& nation, Hazard hazard, Tier tier, const Landmark* own);

}  // namespace kijun::ui
