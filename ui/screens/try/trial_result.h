// What ためす says: the result, and for a hazard that has levels, what each of them calls for.
#pragma once

#include "ui/screens/try/trial.h"

namespace kijun::ui {

// The region 結果. It keeps room for that many lines of text.
void trial_result(const Screen& s, const Trial& trial, float lines, bool compact = false);

// What each tier calls for, with a way to its card, and then the line below. It judges nothing.
void level_guide(const Screen& s, Hazard hazard);

// Where the real risk of rain or landslide is shown. Nothing for another hazard.
void kikikuru_line(const Screen& s, Hazard hazard);

}  // namespace kijun::ui
