// The few figures that most people come for, as bands: the town's thresholds for wind, snow and waves.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

// Leaves out a hazard that bands cannot show truthfully: one with a lost or unread cell.
void glance(const Screen& s);

}  // namespace kijun::ui
