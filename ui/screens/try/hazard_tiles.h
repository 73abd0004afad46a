// The choice of hazard: a tile for each that most people come for, and the rest folded.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

// In one line, the last of which opens the other hazards in a dialog. A screen reader hears the figures too, unless
// a class is to guess them.
void hazard_tiles(const Screen& s, bool with_figures = true);
// One under another, with both thresholds. The other hazards unfold beneath them.
void hazard_column(const Screen& s);

// The other hazards whose criteria the visitor's own values reach, each a way there. Nothing if there are none.
void also_met(const Screen& s, Hazard shown);

}  // namespace kijun::ui
