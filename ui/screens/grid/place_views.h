// Places in words and figures: one cell with its thresholds and rivers, the list of cells, and the stretches of coast.
#pragma once

#include "ui/screens/grid/grid_model.h"

namespace kijun::ui {

void cell_card(const Screen& s, const GridModel& model);
void cell_list(const Screen& s, const GridModel& model);
void coast_cards(const Screen& s, const GridModel& model);

}  // namespace kijun::ui
