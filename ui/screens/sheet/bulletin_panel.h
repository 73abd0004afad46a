// The field that a bulletin is pasted into, and then what was read of it, with the choice of its rows.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

void paste_field(const Screen& s);
void bulletin_panel(const Screen& s);  // once the state has a bulletin

}  // namespace kijun::ui
