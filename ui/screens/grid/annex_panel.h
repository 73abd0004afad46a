// What a town has of the annexes, what it lacks, and what a visitor can do about that.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

// For rain, landslide or surge; nothing for another hazard.
void annex_panel(const Screen& s, Hazard hazard);

// The town's rivers and gauges (別紙3).
void rivers_panel(const Screen& s);

}  // namespace kijun::ui
