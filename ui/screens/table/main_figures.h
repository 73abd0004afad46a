// The few figures that most people come for: the town's thresholds for wind, snow and waves, and why rain has none.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

void main_figures(const Screen& s);

}  // namespace kijun::ui
