// When a picture moves: while the page is in use and briefly after, so that an idle page draws nothing.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

inline constexpr double kMovesForMs = 3000;

// The seconds by which to draw this frame. It asks for another for as long as the figure moves; `busy` keeps it going.
float animation_time(const Screen& s, const Figure& figure, bool busy = false);

}  // namespace kijun::ui
