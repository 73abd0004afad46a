// Which cell of a several-region text belongs to which regions. Extraction loses that, so a person supplies it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/result.h"
#include "core/table/table.h"

namespace kijun {

struct Assignment {
  int cell = 0;                      // the row's non-empty cells, counted from 1; 0 is "no criterion"
  std::vector<std::string> regions;  // empty: every region
  Basis basis = Basis::Stated;
};

struct MappedRow {
  std::vector<std::string> products;    // the rows that it serves
  int cells = 0;                        // how many non-empty cells each must have, or the map is for another text
  std::vector<Assignment> assignments;  // a region that none names is lost
};

struct ColumnMap {
  std::string forecast_area;
  std::string edition;
  std::vector<Region> regions;
  std::vector<MappedRow> rows;
};

Result<ColumnMap> read_column_map(std::string_view json, std::string_view file);

}  // namespace kijun
