// The words by which a row is told from others: its labels, and the words and units of its criterion. Extraction shifts
// the columns, so a row's place says little.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "core/table/products.h"

namespace kijun {

// Products, as one bit for each in the order of products().
using ProductSet = uint64_t;
inline constexpr ProductSet kEveryProduct = (ProductSet{1} << kProductCount) - 1;
ProductSet product_set(std::string_view codes);  // "05 15"

std::optional<Tier> read_tier(std::string_view text);

struct RowLabel {
  ProductSet products = 0;  // 大雪 is the label of three
  bool shared = false;      // 着氷・着雪 is both at once
  std::string element;      // 暴風(平均風速) carries its own
};
std::optional<RowLabel> read_row_label(std::string_view text);

// The products that have this element (平均風速, 複合基準), which heads a criterion. None if it is no element.
ProductSet products_of_element(std::string_view text);
// The products whose criterion this wording could be. None if nothing in it tells.
ProductSet products_of_wording(std::string_view text);
// The same for wording that has the units of two rows, which have run together. None for any other.
ProductSet products_run_together(std::string_view text);

// Whether a label or an element has run together with other words.
bool holds_label(std::string_view text);
// 記録的短時間大雨情報: a row that tables may have, and that is no criterion.
bool is_other_label(std::string_view text);
// 洪水, or 大雨 with no level.
bool is_old_label(std::string_view text);

}  // namespace kijun
