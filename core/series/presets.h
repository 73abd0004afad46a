// The ready-made series of assets/timelines.json: real events, and made-up ones.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/series/series.h"
#include "core/table/products.h"

namespace kijun {

struct SeriesPreset {
  std::string key;  // in addresses; its name is the text "timeline.preset.<key>"
  Hazard hazard = Hazard::Rain;
  bool practice = false;  // made for the practice town's thresholds
  std::shared_ptr<const Series> series;
};

Result<std::vector<SeriesPreset>> read_series_presets(std::string_view json, std::string_view file);

}  // namespace kijun
