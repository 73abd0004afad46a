// Takes the rows of criteria apart into label, element, zone and wording, and joins wording that runs over several
// rows. Which product an entry belongs to is decided later, in placing.h.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/import/labels.h"
#include "core/import/rows.h"

namespace kijun {

enum class Layout : uint8_t {
  Text,        // one area, and columns that may have shifted
  Spans,       // one area or one region's share of a grid
  Unassigned,  // a text for several regions: each of a row's cells comes out `lost`, in order
};

struct Entry {
  uint32_t line = 0;
  uint32_t row = 0;             // Row::index
  std::optional<Tier> heading;  // on this row, or alone on one since the entry before
  RowLabel label;               // of no product, if the row has none
  std::string label_marks;      // " *1", for the marks on a label, which has no place of its own in a cell
  std::string element;
  std::string zone;
  std::string zone_marks;
  std::string wording;
  std::vector<std::string> cells;  // in Layout::Unassigned: the wording, cell by cell
  bool stray = false;              // it has not the form of a row, and `wording` is all its text
  bool lost = false;               // part of it is unreadable, or its cells do not go together
  bool joined = false;             // its wording is from several cells or rows
  ProductSet last_line = 0;        // the products whose criterion the last row that was joined could start
  std::vector<Problem> faults;     // as yet with no product
};

// Rows that are known to be no criterion are noted in `faults`, and give no entry.
std::vector<Entry> read_entries(const std::vector<Row>& rows, Layout layout, std::vector<Problem>& faults);

}  // namespace kijun
