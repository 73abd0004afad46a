// What stands around a table's criteria: title, date, office, the place in JMA's hierarchy, rivers and footnotes.
#pragma once

#include <string>
#include <vector>

#include "core/import/rows.h"

namespace kijun {

// A region's heading, and the columns under it if the sheet has spans.
struct RegionColumns {
  Region region;
  uint32_t column = 0;
  uint32_t end = 0;
};

struct Frame {
  Table table;       // without regions, zones and cells
  std::string town;  // empty in a table for several regions
  std::vector<RegionColumns> regions;
  std::vector<Row> body;  // from the first row of criteria to the last
  bool old_system = false;
};

Frame read_frame(const std::vector<Row>& rows, bool merged, std::vector<Problem>& faults);

bool names_forecast_area(const Row& row);  // the 府県予報区 row
bool is_caption(const Row& row);           // the title, the date or the office

}  // namespace kijun
