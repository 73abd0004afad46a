// Japan's coast with a mark for each town. Ask Library::load_map first.
//
//   japan_map(s, paint_thresholds(s, survey, survey.ranking(snowfall_over(12), Tier::Warning)), {.named = towns});
#pragma once

#include <span>

#include "ui/parts/map_paint.h"

namespace kijun::ui {

struct MapStyle {
  float height = 320;
  std::span<const Town* const> named;  // these are labelled first, at any zoom
  MapView view;
  bool moves = false;  // it can be panned and zoomed, which it emits as a MapView, and a tap opens a town
};

// Returns the town that Enter would open, while the map is being moved by keys.
const Area* japan_map(const Screen& s, const MapPaint& paint, const MapStyle& style);

}  // namespace kijun::ui
