// The sheet of the whole period that the time line shows.
#pragma once

#include "ui/data/series_loader.h"
#include "ui/parts/screen.h"

namespace kijun::ui {

// The hazard on show comes first, then those that are met. The rest unfold.
void period_sheet(const Screen& s, const Replayed& shown);

}  // namespace kijun::ui
