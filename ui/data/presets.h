// Made-up days to start from (assets/presets.json). Each is named by the text "preset.<id>".
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/result.h"
#include "core/rules/scenario.h"
#include "core/table/products.h"

namespace kijun::ui {

struct Preset {
  std::string id;
  Hazard hazard = Hazard::Wind;  // the one that it is about
  Scenario scenario;
};

Result<std::vector<Preset>> read_presets(std::string_view json, std::string_view file);

// Whether some preset gives this input in this zone. Presets name seasons that only some towns' tables have.
bool is_preset_key(const std::vector<Preset>& presets, const Setting& setting);

}  // namespace kijun::ui
