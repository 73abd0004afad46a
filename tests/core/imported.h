// JMA's five table texts, changed and imported, for the importer's tests.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/import/import.h"

namespace kijun::test {

// `name` is as in assets/tables: "iwami".
std::string table_text(std::string_view name);
// With the first `from` replaced. The test fails if there is none.
std::string edited(std::string text, std::string_view from, std::string_view to);

ImportOptions import_options();  // with the built-in register
// The one table of a text. The test fails if it is refused.
Imported imported(std::string_view text, const ImportOptions& options = import_options());
// Why a text is refused, in English. The test fails if it is not.
std::string refusal_of(std::string_view text, const ImportOptions& options = import_options());
Table committed_table(std::string_view stem);

// The place in Table::cells of a product's first cell in a zone. The test fails if there is none.
int cell_index(const Table& table, std::string_view product, std::string_view zone = "");
const Cell& cell_of(const Table& table, std::string_view product, std::string_view zone = "");
// How many problems have this key. Each must have a whole text in both languages.
int count_of(const std::vector<Problem>& problems, std::string_view key);
std::vector<Problem> review_of(const Table& table);
// A product's status in a table's first town, or in `area`.
std::string status_of(const Table& table, std::string_view product, std::string_view settings,
                      std::string_view area = "");

}  // namespace kijun::test
