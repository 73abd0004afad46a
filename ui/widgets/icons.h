// The icons, as strokes on a grid of 24.
#pragma once

#include "ui/widgets/options.h"

namespace kijun::ui {

// Letters with their numbers: M starts a line through the points that follow, L goes on with it, Z closes it;
// A x y r from to goes on along an arc (clockwise from the east, in degrees); O x y r is a circle, D x y a dot.
const char* strokes_of(Icon icon);

}  // namespace kijun::ui
