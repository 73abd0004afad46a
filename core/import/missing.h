// Finds the rows that a product has lost while it kept others, by what the rest of the table leads one to expect.
#pragma once

#include <vector>

#include "core/import/problem.h"

namespace kijun {

// Adds a `lost` cell for each, so that half a product is not judged as the whole. For the cells of one region.
void mark_missing_rows(std::vector<Cell>& cells, std::vector<Problem>& faults);

}  // namespace kijun
