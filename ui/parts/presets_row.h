// The made-up days to start from, and the way back to no weather at all.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

void presets_row(const Screen& s);  // as buttons, with the reset

}  // namespace kijun::ui
