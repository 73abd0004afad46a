// Thresholds for one quantity, as bands along its scale: on a slider's track, and where towns are lined up.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/report/marks.h"

namespace kijun::report {

// Where one tier's threshold is met along an input's scale.
struct Band {
  Tier tier = Tier::Advisory;
  Fixed low = Reading::kLowest;
  Fixed high = Reading::kHighest;

  bool rises() const { return low != Reading::kLowest; }
  bool falls() const { return high != Reading::kHighest; }
};

struct Edge {
  Tier tier = Tier::Advisory;
  Fixed value = 0;
  bool falling = false;
};
// Lowest tier first, each from its edge that is easiest to meet. Two edges that face each other make a range.
std::vector<Band> bands_of(std::span<const Edge> edges);

struct TownBands {
  std::vector<Band> bands;  // below the 特別警報
  std::string zone;         // that has those thresholds, if the town's zones differ
  Marks marks;              // 推定 and 暫定基準, where a band rests on them
};
TownBands bands_of(const Town& town, Hazard hazard, Input input);

// 注意報 12 m/sから
std::string band_text(const Strings& strings, const Band& band, Input input);

}  // namespace kijun::report
