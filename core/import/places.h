// Finds the codes of the municipalities that a table is for. JMA's tables give only names.
#pragma once

#include <optional>
#include <string_view>

#include "core/import/import.h"

namespace kijun {

// One municipality of this table's forecast area, from a code, a name, or "code:name". A code must agree with its name,
// and a fictional town must not take a real code.
Result<TableArea> find_area(std::string_view words, const Table& table, const Register* places);

// Fills in the areas of the table's regions. `town` is the name in a town's own table.
// A region whose municipalities nobody knows stays empty, and the review says so.
std::optional<Message> place_table(Table& table, std::string_view town, const ImportOptions& options);

}  // namespace kijun
