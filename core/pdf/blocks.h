// A page from the top down: its tables, and the lines of text around them.
#pragma once

#include <string>
#include <vector>

#include "core/pdf/lattice.h"

namespace kijun::pdf {

// A table, or else one line of text.
struct Block {
  Box box;
  uint32_t page = 0;  // from 1; the last one, for a table that goes on over several
  uint32_t rows = 1;
  std::vector<Cell> cells;  // by row, then from the left
  std::string line;
};

inline bool is_table(const Block& block) { return block.line.empty(); }
bool is_empty(const Cell& cell);

// Without the page number.
std::vector<Block> blocks_of(const Drawing& drawing, uint32_t page, Budget& budget);

}  // namespace kijun::pdf
