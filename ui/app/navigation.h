// The bar of tabs that leads to the views.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

bool many_views_fit(const Screen& s, float room);

// `spread`: across the whole width with the icons above the labels, for the foot of a phone. `many`: with the tabs
// that only a wide window has room for.
void navigation(const Screen& s, bool spread, bool many);

}  // namespace kijun::ui
