// What ためす says: the result, and for a hazard that has levels, what each of them calls for.
#pragma once

#include "ui/screens/try/trial.h"

namespace kijun::ui {

// The region 結果. It keeps room for that many lines of text.
void trial_result(const Screen& s, const Trial& trial, float lines, bool compact = false);

// Levels 2 to 5, each a way to its card, and where the real risk of rain or landslide is shown. It judges nothing.
void level_guide(const Screen& s, Hazard hazard);

}  // namespace kijun::ui
