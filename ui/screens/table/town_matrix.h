// The chosen town's matrix of hazards against tiers, with the notes on its marks.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

// Fits any width from 320 px. A cell that is pressed opens its card.
void town_matrix(const Screen& s);

}  // namespace kijun::ui
