#include "core/import/sheet.h"

#include <algorithm>

#include "core/base/csv.h"
#include "core/base/text.h"
#include "core/import/heading.h"
#include "core/table/table_json.h"

namespace kijun {
namespace {

// Fewer bars or tabs than this are stray characters, not the columns of a table.
constexpr std::ptrdiff_t kLeastSeparators = 20;
// 4 MB of real tables hold about 120,000 cells. Of one-letter cells it would be two million, and fill the memory.
constexpr size_t kMaxSheetCells = 250000;

char separator_of(std::string_view text) {
  for (const char separator : {'\t', '|'}) {
    if (std::count(text.begin(), text.end(), separator) >= kLeastSeparators) return separator;
  }
  return guess_separator(text);
}

// |---|:--:| under the first row of a Markdown table.
bool is_rule(const std::vector<std::string_view>& fields) {
  return std::all_of(fields.begin(), fields.end(),
                     [](std::string_view field) { return field.find_first_not_of("-:") == std::string_view::npos; });
}

}  // namespace

Result<Sheet> sheet_from_text(std::string_view text, std::string_view file) {
  if (text.size() > kMaxTableBytes) {
    return Error{std::string(file), {"criteria.too_large", {{"limit", kMaxTableBytes >> 20}}}};
  }
  if (contains(text, std::string_view("\0", 1)) || !is_valid_utf8(text))
    return Error{std::string(file), {"import.not_text"}};

  const char separator = separator_of(text);
  Sheet sheet;
  CsvReader reader(text, separator);
  for (uint32_t row = 0; reader.next(); ++row) {
    if (reader.unclosed_quote()) return Error{place_of(file, reader.line()), {"import.unclosed_quote"}};
    const std::vector<std::string_view>& fields = reader.fields();
    if (separator == '|' && is_rule(fields)) continue;
    const uint32_t margin = separator == '|' && fields.front().empty() ? 1 : 0;
    for (uint32_t column = margin; column < fields.size(); ++column) {
      if (fields[column].empty()) continue;
      if (sheet.cells.size() == kMaxSheetCells)
        return Error{std::string(file), {"import.too_many_cells", {{"limit", kMaxSheetCells}}}};
      sheet.cells.push_back(
          {std::string(fields[column]), row, column - margin, 1, 1, static_cast<uint32_t>(reader.line())});
    }
  }
  return sheet;
}

std::vector<Sheet> split_tables(const Sheet& sheet) {
  const std::vector<Row> rows = rows_of(sheet);
  std::vector<uint32_t> starts;
  std::string current;
  for (size_t i = 0; i < rows.size(); ++i) {
    if (!names_forecast_area(rows[i])) continue;
    // The same heading again is only the top of the next page.
    const std::string subject = text_of(rows[i]);
    if (!current.empty() && subject != current) {
      size_t first = i;
      while (first > 0 && is_caption(rows[first - 1])) --first;
      starts.push_back(rows[first].index);
    }
    current = subject;
  }
  std::vector<Sheet> sheets(starts.size() + 1, Sheet{{}, sheet.merged});
  for (const SheetCell& cell : sheet.cells) {
    const auto part = std::upper_bound(starts.begin(), starts.end(), cell.row) - starts.begin();
    sheets[static_cast<size_t>(part)].cells.push_back(cell);
  }
  return sheets;
}

}  // namespace kijun
