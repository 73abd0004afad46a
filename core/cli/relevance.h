// Which hazards a person who gives some weather is asking about.
#pragma once

#include "core/rules/controls.h"

namespace kijun::cli {

// Whether the town's rules for the hazard read anything that the scenario gives.
inline bool is_asked_about(const Town& town, Hazard hazard, const Scenario& scenario) {
  const Controls controls = controls_of(town, hazard);
  for (const Setting& setting : scenario.settings) {
    for (const Control& control : controls.inputs) {
      if (control.input == setting.input) return true;
    }
    for (const Question& question : controls.questions) {
      if (setting.input == Input::Judge && (setting.zone.empty() || setting.zone == question.words)) return true;
    }
  }
  return false;
}

}  // namespace kijun::cli
