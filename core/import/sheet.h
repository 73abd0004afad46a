// Text into sheets.
#pragma once

#include <string_view>
#include <vector>

#include "core/base/result.h"
#include "core/base/sheet.h"

namespace kijun {

// Text extracted from a document (tabs or a Markdown table), cells copied from a spreadsheet, or CSV.
Result<Sheet> sheet_from_text(std::string_view text, std::string_view file);

// One sheet for each table of a document that holds several. Never empty.
std::vector<Sheet> split_tables(const Sheet& sheet);

}  // namespace kijun
