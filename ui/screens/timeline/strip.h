// The strip under the charts: for each hazard, the highest tier that is met at each step.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/series/replay.h"
#include "ui/screens/timeline/axes.h"

namespace kijun::ui {

// One hazard, on land or at sea.
struct StripRow {
  std::string name;
  std::span<const Lane> lanes;  // by rising tier

  Hazard hazard() const { return lanes.front().product->hazard; }
  Standing over(size_t first, size_t end) const;  // the highest tier, and any unknown, within those steps
};

// The rows in which something is met, and those of the `chosen` hazard. Land and sea share one where they are equal.
std::vector<StripRow> strip_rows(const Strings& text, const Replay& replay, Hazard chosen);

// Room left of the time axis: for the rows' names if that leaves enough for the charts, else only for figures.
float gutter_for(const Ui& ui, std::span<const StripRow> rows);

struct StripTouch {
  size_t step;
  std::optional<Hazard> hazard;  // set by a tap on a row
};
std::optional<StripTouch> tier_strip(Ui& ui, const Strings& text, const TimeAxis& axis, std::span<const StripRow> rows,
                                     Hazard chosen);

}  // namespace kijun::ui
