// The values of a calm day, from which a simulator starts so that it opens on an answer.
#pragma once

#include <optional>
#include <vector>

#include "core/rules/controls.h"

namespace kijun::report {

// Nothing for what is no measure of the day's weather: a yes or no, a date, a storm's strength, a lead time.
std::optional<Fixed> calm_value(Input input);

// Whether the scenario gives this input in some zone, or a figure that bounds it.
bool speaks_of(const Scenario& scenario, Input input);
// Whether it gives any figure that these controls take.
bool has_figures(const Scenario& scenario, const Controls& controls);

// A calm value for each control of which the scenario says nothing. A judgement is never answered, and an index
// whose annex is missing is left unknown, as its result is.
std::vector<Setting> calm_settings(const Controls& controls, const Scenario& scenario);

// The hazard that a scenario's figures are about: wind if it has any of the wind's, or none at all.
Hazard hazard_concerned(const Scenario& scenario);

}  // namespace kijun::report
