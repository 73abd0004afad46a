// Turns a sheet into a table, mending the faults of extraction and reporting each.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/import/column_map.h"
#include "core/import/problem.h"
#include "core/import/sheet.h"

namespace kijun {

struct Register;

// A municipality that the operator names, where the register cannot tell.
struct GivenArea {
  std::string subject;  // the town or region that it is for, as the table names it; empty: any town's own table
  std::string words;    // a code, a name, or both: "9990100:みどり町"
};

struct ImportOptions {
  const Register* places = nullptr;  // finds the code of a town's name
  std::vector<GivenArea> areas;
  bool fictional = false;       // also set by 架空 in the heading
  std::vector<ColumnMap> maps;  // the one for this forecast area and edition is used, if the sheet has no spans
};

struct Imported {
  Table table;                  // passes validate_table
  std::vector<Problem> faults;  // what only the source shows; review() finds the rest
  uint32_t line = 1;            // where it starts in the source
};

Result<Imported> import_sheet(const Sheet& sheet, std::string_view file, const ImportOptions& options);

// The code of a town's table, or for a several-region table "region-" and its lowest code: a file name without ".json".
std::string file_stem(const Table& table);

}  // namespace kijun
