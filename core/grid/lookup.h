// One annex test made ready for one town: every threshold that it looks at, and what decides it in uniform weather.
#pragma once

#include <optional>
#include <vector>

#include "core/grid/town_annexes.h"

namespace kijun {

// A curve is followed by its lowest and its highest figure, for rain that is not known.
inline constexpr size_t kLowestColumn = kCurveColumns;
inline constexpr size_t kHighestColumn = kCurveColumns + 1;
inline constexpr size_t kCurveStride = kCurveColumns + 2;

// A place with a threshold: a cell, a river in a cell, a stretch of coast, or the whole town.
struct Spot {
  int cell = -1;   // in TownAnnexes::cells()
  int place = -1;  // in TownAnnexes::places()
  Name key = 0;
  Name cell_key = 0;  // of a river's cell, whose reading it takes unless it has its own
  Fixed first = kNoThreshold;
  Fixed second = kNoThreshold;
  bool in_town = true;
};

struct Lookup {
  enum class Kind : uint8_t {
    One,     // `first`
    Both,    // 複合基準
    Either,  // tide or water level
    Curve,   // `first` is the soil index, `second` the rain that picks the column
  };

  AnnexTest test;
  Kind kind = Kind::One;
  Input first = Input::SurfaceIndex;
  Input second = Input::SurfaceIndex;
  bool absent = false;                   // the town lacks the annex
  std::optional<Annex> missing_targets;  // it lacks the list of Level 4 cells, so any cell may be one
  bool users_own = false;
  bool has_criterion = false;
  // Cells together that the loaded cells can decide. Below test.cluster, a cluster this large may go on beyond them.
  int decidable = 0;

  std::vector<Spot> spots;
  std::vector<Fixed> curves;  // kCurveStride for each spot

  // For uniform weather: the least value that meets the test, and the least that leaves it open.
  struct Least {
    Fixed meets = kNoThreshold;
    Fixed may_meet = kNoThreshold;
  };
  Least least(size_t column, ClusterFinder& finder) const;  // worked out for a column when it is first asked for
  mutable std::vector<std::optional<Least>> known_least;
  std::vector<Spot> front;  // Both: the pairs that no other pair undercuts, by rising runoff

  size_t columns() const { return kind == Kind::Curve ? kCurveStride : 1; }
  Fixed threshold(size_t spot, size_t column) const {
    return kind == Kind::Curve ? curves[spot * kCurveStride + column] : spots[spot].first;
  }
};

Lookup prepare_lookup(const TownAnnexes& town, const AnnexTest& test);

// The curve's column for that rain: the one below a fraction, and the last beyond 150 mm.
constexpr size_t rain_column(Fixed rain) { return static_cast<size_t>(std::clamp(rain / kOne, 0, 150)); }

constexpr Status reaches(Reading reading, Fixed threshold) {
  return threshold == kNoThreshold ? Status::NoCriterion : reading.reaches(threshold);
}

}  // namespace kijun
