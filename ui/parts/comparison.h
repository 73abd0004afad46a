// One hazard across towns: which towns to line up, their common scale, and the tally of all.
#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "core/rules/controls.h"

namespace kijun::ui {

// `own` first, then towns of different tables from north to south. Real ones, unless there are too few to compare.
std::vector<const Town*> default_towns(std::span<const std::shared_ptr<const Town>> nation, const Town* own);

// What any of the towns asks about the hazard, on a common scale, without thresholds, zones or stations.
// What only a 特別警報 needs comes last.
struct CommonControls {
  std::vector<Control> inputs;
  std::vector<Input> chartable;  // those that some town has a threshold for, below 特別警報
  std::vector<Question> questions;
};
CommonControls common_controls(std::span<const Town* const> towns, Hazard hazard);

// The towns that have one result.
struct Tally {
  Standing standing;
  std::vector<const Town*> towns;
};
// The highest tier first; then unknown, not met, and no criterion. Results that no town has are left out.
std::vector<Tally> tally(std::span<const std::shared_ptr<const Town>> nation, Hazard hazard, const Weather& weather);

}  // namespace kijun::ui
