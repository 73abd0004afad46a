// 予報から: a forecast's figures, typed or pasted, against the town's criteria.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

void sheet_screen(const Screen& s);

}  // namespace kijun::ui
