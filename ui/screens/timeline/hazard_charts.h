// Which charts tell one hazard's story, and the thresholds on them: all derived from the town's rules.
#pragma once

#include <string>
#include <vector>

#include "core/rules/controls.h"
#include "core/series/replay.h"
#include "ui/parts/screen.h"
#include "ui/screens/timeline/charts.h"

namespace kijun::ui {

// Each input that the series gives, after the hourly values that it comes from. A drawing also gets empty ones.
std::vector<ValueChart> hazard_charts(const Screen& s, const Replay& replay, const Controls& controls, bool drawing);

// The mesh code whose curves are shown; empty if the town has none.
std::string curve_cell(const Screen& s);

}  // namespace kijun::ui
