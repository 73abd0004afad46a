// The figures as forecasts word them: 最大風速 and 最大瞬間風速, snow in so many hours, rain in one hour and in 24.
#pragma once

#include "ui/screens/try/trial.h"

namespace kijun::ui {

// A fold with those that bear on the hazard; nothing if none does.
void forecast_fields(const Screen& s, const Trial& trial);

}  // namespace kijun::ui
