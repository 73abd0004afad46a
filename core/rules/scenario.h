// Weather as a person states it: name[@zone]=value, the same on the command line and in addresses.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/result.h"
#include "core/rules/inputs.h"

namespace kijun {

struct Setting {
  Input input;
  std::string zone;  // empty: everywhere. A zone, station, mesh code, mesh/river or coast; for Judge, the words
  Fixed value;
  bool operator==(const Setting&) const = default;
};

struct Scenario {
  std::vector<Setting> settings;
  bool operator==(const Scenario&) const = default;

  std::optional<Fixed> get(Input input, std::string_view zone = {}) const;  // that very setting, with no fallback
  // Replaces an earlier value, and drops a setting that the new one contradicts (blowing snow with no snow).
  void set(Setting setting);
  void clear(Input input, std::string_view zone = {});
};

// Takes full-width forms and the input's own unit too. Refuses an unknown name (suggesting the nearest) and a value
// out of physical range.
Result<Setting> parse_setting(std::string_view text);
Result<Fixed> parse_value(Input input, std::string_view text);
// Also refuses settings that repeat with another value or contradict each other.
Result<Scenario> parse_scenario(const std::vector<std::string>& words);

std::string key_of(const Setting& setting);        // "wind@海上"
std::string value_text(Input input, Fixed value);  // "22", "yes", "07-15": what parse_value reads

}  // namespace kijun
