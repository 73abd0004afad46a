// Reads the rows of criteria into cells. Tier, hazard and element carry down from the row above, as merged cells do.
#pragma once

#include <vector>

#include "core/import/rows.h"

namespace kijun {

enum class Layout : uint8_t {
  Text,        // one area, and columns that may have shifted
  Spans,       // one area or one region's share of a grid
  Unassigned,  // a text for several regions: each of a row's cells comes out `lost`, in order
};

struct FoundCell {
  Cell cell;
  uint32_t line = 0;
  uint32_t row = 0;  // Row::index
};

// A row that could be read in two ways gives a `lost` cell and a fault, never a guess.
std::vector<FoundCell> read_body(const std::vector<Row>& rows, Layout layout, std::vector<Problem>& faults);

}  // namespace kijun
