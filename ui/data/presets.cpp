#include "ui/data/presets.h"

#include <algorithm>

#include "core/base/json.h"
#include "core/base/text.h"

namespace kijun::ui {

Result<std::vector<Preset>> read_presets(std::string_view json, std::string_view file) {
  const Result<Json> root = parse_json(json, file);
  if (!root) return root.error();
  const Error broken{std::string(file), Message("app.broken_file")};
  const auto format = root->find("format");
  const auto list = root->find("presets");
  if (format == root->end() || *format != 1 || list == root->end() || !list->is_array()) return broken;

  std::vector<Preset> presets;
  for (const Json& entry : *list) {
    const std::string id = text_at(entry, "id");
    const std::optional<Hazard> hazard = find_hazard(text_at(entry, "hazard"));
    if (id.empty() || !hazard) return broken;
    const std::string weather = text_at(entry, "weather");
    std::vector<std::string> words;
    for (const std::string_view word : split(weather, ' ')) words.emplace_back(word);
    Result<Scenario> scenario = parse_scenario(words);
    if (!scenario) return Error{std::string(file) + ": " + scenario.error().place, scenario.error().cause};
    presets.push_back({id, *hazard, std::move(*scenario)});
  }
  return presets;
}

bool is_preset_key(const std::vector<Preset>& presets, const Setting& setting) {
  return std::any_of(presets.begin(), presets.end(),
                     [&](const Preset& preset) { return preset.scenario.get(setting.input, setting.zone); });
}

}  // namespace kijun::ui
