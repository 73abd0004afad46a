// The weather that every town is judged by: its controls, and a line that says all of it.
#pragma once

#include <string>

#include "ui/data/survey.h"
#include "ui/parts/screen.h"

namespace kijun::ui {

// The quantity that the slider moves and the charts show. Null for a hazard that has no figures.
const Control* charted_control(const Screen& s, const Survey& survey, const TownList& towns);

void hazard_choice(const Screen& s);

// The slider, with every other value that bears on a result named beside it. Those may have come from a link or from
// ためす, and their own controls may be folded away, out of sight, or not on this screen at all.
void main_control(const Screen& s, const Survey& survey, const Control* scale);

// The choice of quantity, and whatever else the lined-up towns ask about.
void other_controls(const Screen& s, const Survey& survey, const TownList& towns, const Control* scale);

// Every value that bears on a result, in words. Empty if there is none.
std::string weather_text(const Screen& s, const Survey& survey);

// The date of the tables, or the first and the last.
std::string editions_text(const Screen& s, const std::set<std::string>& dates);

}  // namespace kijun::ui
