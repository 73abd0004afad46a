// The weather as a person enters it: a figure among earlier ones, the figures for one zone, and what they are about.
#pragma once

#include "core/rules/town.h"

namespace kijun::report {

// The new figure wins: those that cannot be true beside it go.
void enter(Scenario& scenario, const Setting& setting);

// The weather on which a simulator opens for one zone, in Town::zones or -1. Its figures become that zone's own,
// unless the zone is the hazard's first and has the result of the whole town.
Scenario in_zone(const Town& town, Hazard hazard, Scenario scenario, int zone);

// The zone that the scenario is about, because it gives this input there and nowhere else. Otherwise -1.
int lone_zone(const Town& town, const Scenario& scenario, Input input);

// With snow, 風と雪 stands for the wind, unless the wind alone is at a higher tier. It does so at any speed, so that
// its thresholds stay on a slider's track throughout a drag.
Hazard deciding_hazard(const Town& town, Hazard chosen, const Scenario& scenario);

}  // namespace kijun::report
