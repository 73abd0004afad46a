// The top of an annex CSV: which annex the title names, and what each column holds.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/result.h"
#include "core/grid/annex_part.h"

namespace kijun {

// Text as headings are compared: normalized, without spaces, and with ー as a dash (コード is also spelled コ－ド).
std::string fold_heading(std::string_view text);

// These three take a folded line.
std::optional<Annex> annex_named_in(std::string_view line);
std::string edition_in(std::string_view line);  // YYYY-MM-DD, or ""
bool is_of_old_system(std::string_view line);

// The heading of one of columns_of(annex), as JMA spells it.
std::string value_heading(Annex annex, size_t column);

// Where things are in a row; kAbsent if the file has no such column.
struct AnnexLayout {
  static constexpr size_t kAbsent = SIZE_MAX;
  size_t area = kAbsent;
  size_t mesh = kAbsent;
  size_t river = kAbsent;
  size_t name = kAbsent;  // of the river or the stretch of coast
  std::vector<size_t> gauges;
  std::vector<size_t> values;
  size_t needed = 0;  // a shorter row was cut
  size_t width = 0;   // a longer one has slipped
};

// Errors have no place.
Result<AnnexLayout> layout_of(Annex annex, const std::vector<std::string_view>& headings);
// 別紙3 may come with no header: code, town, river, gauges.
AnnexLayout plain_rivers_layout();

}  // namespace kijun
