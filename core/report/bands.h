// One town's thresholds for one quantity, as bands along its scale.
#pragma once

#include <string>
#include <vector>

#include "core/report/marks.h"

namespace kijun::report {

// Where one tier's threshold is met along an input's scale.
struct Band {
  const Product* product = nullptr;
  Fixed low = Reading::kLowest;
  Fixed high = Reading::kHighest;

  bool rises() const { return low != Reading::kLowest; }
  bool falls() const { return high != Reading::kHighest; }
};

struct TownBands {
  std::vector<Band> bands;  // lowest tier first, each at the threshold that is easiest to meet
  std::string zone;         // that has those thresholds, if the town's zones differ
  Marks marks;              // 推定 and 暫定基準, where a band rests on them
};
TownBands bands_of(const Town& town, Hazard hazard, Input input);

// 注意報 12 m/sから
std::string band_text(const Strings& strings, const Band& band, Input input);

}  // namespace kijun::report
