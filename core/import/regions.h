// Gives each region of a several-region table its own cells: from the spans of a grid, or from a column map.
#pragma once

#include <vector>

#include "core/import/body.h"
#include "core/import/column_map.h"
#include "core/import/heading.h"

namespace kijun {

std::vector<FoundCell> assign_by_spans(const Frame& frame, std::vector<Problem>& faults);

// `cells` are read as Layout::Unassigned. Rows that the map does not name stay lost.
// The error's place is the line of a row that has not as many cells as the map expects.
Result<std::vector<FoundCell>> assign_by_map(const std::vector<FoundCell>& cells, const ColumnMap& map,
                                             std::string_view file);

}  // namespace kijun
