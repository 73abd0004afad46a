// Reads the rows of criteria into cells.
#pragma once

#include <vector>

#include "core/import/entries.h"

namespace kijun {

struct FoundCell {
  Cell cell;
  uint32_t line = 0;
  uint32_t row = 0;       // Row::index
  bool in_doubt = false;  // it may be cut, or not this product's at all, so no column map can settle it
};

// A row that cannot be placed, or could be read in two ways, gives a fault and a `lost` cell for each product that it
// may belong to: never a guess.
std::vector<FoundCell> read_body(const std::vector<Row>& rows, Layout layout, std::vector<Problem>& faults);

}  // namespace kijun
