// One town's thresholds as coloured bands along a scale, with a line at the value that is set.
#pragma once

#include <string>

#include "ui/model/comparison.h"
#include "ui/screen.h"

namespace kijun::ui {

// `town` leads its name for a screen reader, which goes on to give every threshold.
void band_chart(const Screen& s, const std::string& town, const TownBands& bands, const Control& scale);

}  // namespace kijun::ui
