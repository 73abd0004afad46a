// The quantities that follow from a series: sums, daily extremes and means, anomalies, 実効湿度 and the soil index.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/series/series.h"

namespace kijun {

// One input over the whole series. Where a gap leaves it uncertain, its value is a bound.
struct Track {
  SeriesColumn column;
  bool per_day = false;       // one value for each day, which holds in all its hours
  bool bounds_above = false;  // a bound is "at most" (a minimum) rather than "at least"
  std::vector<bool> bounded;  // empty if every value is exact
  // For each bound, how far beyond it the value can lie; kGap, or none at all, where there is no telling.
  std::vector<Fixed> slack;

  // The value, or its bound: what is shown and exported.
  Reading at_index(size_t index) const {
    const Fixed value = column.at(index);
    if (value == kGap) return {};
    if (bounded.empty() || !bounded[index]) return Reading::exactly(value);
    return bounds_above ? Reading::at_most(value) : Reading::at_least(value);
  }
  // All that the value can be: what is judged.
  Reading range_at(size_t index) const {
    const Reading bound = at_index(index);
    if (slack.empty() || slack[index] == kGap || !bound.given() || bound.exact()) return bound;
    return bounds_above ? Reading{bound.high - slack[index], bound.high} : Reading{bound.low, bound.low + slack[index]};
  }
  Reading at(const Clock& clock, size_t step) const { return at_index(per_day ? clock.day_index(step) : step); }
};

// How far a day's true extreme can lie beyond that of its hourly readings (docs/observations.md). 0 for other inputs.
Fixed hourly_margin(Input extreme);

// The figure in a reading of a track: its value or its bound.
inline Fixed figure_of(Reading reading) { return reading.low != Reading::kLowest ? reading.low : reading.high; }

// The series' own column if it has one. Nothing if the columns that it would come from are missing.
std::optional<Track> derive(const Series& series, Input input, std::string_view zone = {});

}  // namespace kijun
