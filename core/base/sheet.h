// A document as cells in rows and columns, before anything in it is understood: what every importer starts from.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace kijun {

struct SheetCell {
  std::string text;  // as found; lines end in "\n", and a raised footnote mark is *1 or <sup>*1</sup>
  uint32_t row = 0;
  uint32_t column = 0;
  uint32_t rows = 1;
  uint32_t columns = 1;
  uint32_t line = 0;  // for messages, from 1: the line of a text, or the page of a PDF
  bool operator==(const SheetCell&) const = default;
};

// A line outside the ruled table (title, date, office, footnote) is a row with one cell. Pages follow each other in
// `row`, and a column number means the same place on every page.
struct Sheet {
  std::vector<SheetCell> cells;  // in any order
  bool merged = false;           // the spans are real, and empty cells are listed. Text has lost both
};

}  // namespace kijun
