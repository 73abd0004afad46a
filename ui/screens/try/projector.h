// ためす for a classroom: one large picture with its control, and thresholds that can be hidden until a class has
// guessed.
#pragma once

#include "ui/screens/try/trial.h"

namespace kijun::ui {

void projector(const Screen& s, const Trial& trial);

}  // namespace kijun::ui
