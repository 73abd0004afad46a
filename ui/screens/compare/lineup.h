// A few towns one under another, each with its result and its thresholds as bands on a common scale.
#pragma once

#include "ui/data/survey.h"
#include "ui/parts/screen.h"

namespace kijun::ui {

// Those that the visitor has chosen, or else their own town and some that differ from it.
TownList compared_towns(const Screen& s, const Survey& survey);

// `scale` is null for a hazard that has no figures.
void lineup_chart(const Screen& s, const Survey& survey, const TownList& towns, const Control* scale);

void edit_towns(const Screen& s, const TownList& towns);

}  // namespace kijun::ui
