// The map of a town's cells: drawn, touched and steered by keys.
#pragma once

#include "ui/screens/grid/grid_model.h"

namespace kijun::ui {

void grid_map(const Screen& s, const GridModel& model, float max_height);

// Where the keyboard, the storm and the enlarged map start: the town's cell nearest to its middle.
Mesh middle_of(const TownAnnexes& annexes);

// One step of the storm, which starts in the middle and stays over the map.
void nudge_storm(const Screen& s, const GridModel& model, int north, int east);

// The town, and one cell around it where other towns are loaded.
Bounds map_bounds(const TownAnnexes& annexes);
Mesh kept_within(const Bounds& bounds, Mesh mesh);

}  // namespace kijun::ui
