// Criteria JSON: the stored form of a table (docs/data-format.md).
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/base/result.h"
#include "core/table/table.h"

namespace kijun {

inline constexpr int kTableFormat = 1;
inline constexpr size_t kMaxTableBytes = size_t{4} << 20;
inline constexpr size_t kMaxCellChars = 4000;
inline constexpr size_t kMaxCells = 2000;

// Strict: the error names the file, the place in it ("cells[3].basis") and the cause. The table passes validate_table.
Result<Table> read_table(std::string_view json, std::string_view file);

// What makes a table unusable, if anything: a dangling product or region, a repeated cell, a limit.
std::optional<Error> validate_table(const Table& table, std::string_view file);

// Laid out for a text editor. Keys with their default value are left out.
std::string write_table(const Table& table);

// A column map lies beside its table, as NAME.columns.json. Whoever loads a folder of tables skips it.
inline bool is_column_map(std::string_view file) { return file.ends_with(".columns.json"); }

}  // namespace kijun
