// 時間の流れ: weather over hours or days, its charts and tiers, and the reasons at any moment.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

void timeline_screen(const Screen& s);

}  // namespace kijun::ui
