// Which hazards a person who gives some weather is asking about, and which of its values no rule reads.
#pragma once

#include <algorithm>

#include "core/rules/controls.h"

namespace kijun::cli {

// A value is read directly by a rule that is written in it, and indirectly by one whose input it bounds: a gust, say.
enum class Use : uint8_t { Direct, Any };

inline bool reads(const Controls& controls, const Setting& setting, Use use = Use::Any) {
  const auto is_input = [&](const Control& control) {
    return control.input == setting.input || (use == Use::Any && informs(setting.input, control.input)) ||
           (control.input == Input::Snowing && setting.input == Input::BlowingSnow);
  };
  const auto is_question = [&](const Question& question) {
    return setting.input == Input::Judge && (setting.zone.empty() || setting.zone == question.words);
  };
  return std::any_of(controls.inputs.begin(), controls.inputs.end(), is_input) ||
         std::any_of(controls.questions.begin(), controls.questions.end(), is_question);
}

inline bool is_asked_about(const Town& town, Hazard hazard, const Scenario& scenario) {
  const Controls controls = controls_of(town, hazard);
  return std::any_of(scenario.settings.begin(), scenario.settings.end(),
                     [&](const Setting& setting) { return reads(controls, setting); });
}

inline std::vector<std::string> unused_keys(const Town& town, const Scenario& scenario, Use use) {
  std::vector<Setting> unused = scenario.settings;
  for (const Hazard hazard : kAllHazards) {
    const Controls controls = controls_of(town, hazard);
    std::erase_if(unused, [&](const Setting& setting) { return reads(controls, setting, use); });
  }
  std::vector<std::string> keys;
  keys.reserve(unused.size());
  for (const Setting& setting : unused) keys.push_back(key_of(setting));
  return keys;
}

}  // namespace kijun::cli
