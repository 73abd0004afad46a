// 現在地から探す. The position is compared with the towns' points on the device, and goes nowhere.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

void nearby_button(const Screen& s);

// The nearest towns to choose from, or why there are none. Returns whether it lists any.
bool nearby_towns(const Screen& s);

}  // namespace kijun::ui
