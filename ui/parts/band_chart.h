// One town's thresholds as coloured bands along a scale, with a line at a value.
#pragma once

#include <string>

#include "core/report/bands.h"
#include "core/rules/controls.h"
#include "ui/parts/screen.h"

namespace kijun::ui {

// `town` leads its name for a screen reader, which goes on to give every threshold.
void band_chart(const Screen& s, const std::string& town, const report::TownBands& bands, const Control& scale,
                std::optional<Fixed> value);

// The bands bear bare figures, so a chart's title gives the unit.
std::string with_unit(const Strings& text, const std::string& label, Input input);
void band_legend(const Screen& s, Hazard hazard);

}  // namespace kijun::ui
