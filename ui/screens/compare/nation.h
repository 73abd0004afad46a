// Every town at once: the map, the ranking beside it, and the count of each result.
#pragma once

#include "ui/data/survey.h"
#include "ui/parts/screen.h"

namespace kijun::ui {

// `scale` is null for a hazard that has no figures. `named` towns are labelled on the map.
void nation_map(const Screen& s, Survey& survey, const Control* scale, const TownList& named);
void nation_lists(const Screen& s, Survey& survey, const Control* scale);

}  // namespace kijun::ui
