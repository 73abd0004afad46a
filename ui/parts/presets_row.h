// The made-up days to start from, and the way back to no weather at all.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

void presets_row(const Screen& s);  // as buttons, with the reset
bool presets_fit_one_line(const Screen& s);

// The same where there is little room.
void presets_select(const Screen& s);
void reset_button(const Screen& s);

}  // namespace kijun::ui
