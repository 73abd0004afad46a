// 格子の地図: rain and landslide cell by cell, and storm surge coast by coast.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

void grid_screen(const Screen& s);

}  // namespace kijun::ui
