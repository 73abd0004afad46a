// Divides a ruling into cells: squares of its lattice with no line between them are one merged cell.
#pragma once

#include <cstdint>
#include <vector>

#include "core/pdf/ruling.h"

namespace kijun::pdf {

struct Cell {
  Box box;
  uint32_t row = 0;
  uint32_t rows = 1;
  uint32_t page = 0;
  bool open_top = false;  // at the table's edge with no line there, as where a page break cuts it
  bool open_bottom = false;
  bool outside = false;  // a corner that the table's outline leaves out, or a frame around another table
  bool partial = false;  // one piece of an area that is no rectangle, as where a line is missing
  std::vector<Glyph> glyphs;
};

class Lattice {
 public:
  explicit Lattice(const Ruling& ruling);

  Box box() const { return {xs_.front(), ys_.front(), xs_.back(), ys_.back()}; }
  uint32_t rows() const { return ys_.size() - 1; }
  std::vector<Cell>& cells() { return cells_; }  // by row, then from the left
  // The cell that holds the middle of the box, if any.
  Cell* cell_at(const Box& inner);

 private:
  std::vector<int> xs_;
  std::vector<int> ys_;
  std::vector<Cell> cells_;
  std::vector<uint32_t> owners_;  // the cell of each square
};

}  // namespace kijun::pdf
