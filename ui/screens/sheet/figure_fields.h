// The fields in which a hazard's figures are typed, as a forecast words them.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

// Those that a forecast has for it, and one for any other figure of its line that a link or a bulletin gave.
void figure_fields(const Screen& s, Hazard hazard);

}  // namespace kijun::ui
