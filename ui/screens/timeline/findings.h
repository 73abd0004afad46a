// What a replay found, in words and tables: its steps, spans, days per year, columns and export.
#pragma once

#include <span>

#include "ui/data/series_loader.h"
#include "ui/parts/screen.h"
#include "ui/screens/timeline/charts.h"
#include "ui/screens/timeline/strip.h"

namespace kijun::ui {

// The charts, the snake line and the strip as one table, a page of steps at a time.
void steps_table(const Screen& s, const Replay& replay, std::span<const ValueChart> charts,
                 std::span<const StripRow> rows);

void findings(const Screen& s, const Replayed& shown);

}  // namespace kijun::ui
