// A replay in short: when each criterion was met, on how many days a year, and the extremes of its values.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/series/replay.h"

namespace kijun {

// The lanes of each hazard, on land and at sea apart.
std::vector<std::span<const Lane>> ladders_of(const Replay& replay);

// Steps in a row at which a lane is met.
struct MetSpan {
  const Lane* lane = nullptr;
  size_t first = 0;
  size_t last = 0;  // included
};
std::vector<MetSpan> spans_of(const Replay& replay);  // in order of their start

// A day is met if any of its steps is, else unknown if any is.
struct YearCount {
  int year = 0;
  int days = 0;  // that the series touches
  int met = 0;
  int unknown = 0;
  bool operator==(const YearCount&) const = default;
};
std::vector<YearCount> days_per_year(const Replay& replay, const Lane& lane);

// Whether the series says anything of a lane: it is met or not met somewhere.
bool is_decided(const Lane& lane);
bool is_ever_met(const Lane& lane);
size_t count_steps(const Replay& replay, const Lane& lane, Status status);

// The first step with the track's most dangerous value, among those at which `met` is met if that is given. Nothing if
// it has no value there.
std::optional<size_t> peak_of(const Series& series, const Track& track, const Lane* met = nullptr, bool cold = false);

// Where a hazard is at its worst: among the steps of its highest tier, that with the worst value of its main quantity.
// It points into the Replay.
struct Peak {
  Hazard hazard = Hazard::Wind;
  Side side = Side::Both;
  const Track* track = nullptr;  // null if no figure bears on it
  size_t step = 0;
  const Product* met = nullptr;
  bool judged = false;  // some tier is met or not met at some step
};
// By hazard: one for each side and each zone's column. A hazard of which the series says nothing has none.
std::vector<Peak> peaks_of(const Replay& replay);

}  // namespace kijun
