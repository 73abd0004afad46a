// Gives every box of a tree its rectangle: widths from the window down, heights from the text up.
#pragma once

#include "ui/widgets/tree.h"

namespace kijun::ui {

void lay_out(Tree& tree);

// Where a line of a text box starts, and the stretch of it that one run takes (no width if none).
float line_start(const Box& box, const Line& line);
Rect stretch_of(const Tree& tree, const Box& box, uint32_t line, uint16_t run);

}  // namespace kijun::ui
