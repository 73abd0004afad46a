// The words with which a table labels its rows. Rows are told apart by these, since extraction shifts the columns.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/table/products.h"

namespace kijun {

std::optional<Tier> read_tier(std::string_view text);

struct RowLabel {
  std::vector<Hazard> hazards;  // two for 着氷・着雪
  std::optional<Tier> tier;     // if only one tier has this label: レベル3大雨, 強風
  std::string element;          // 暴風(平均風速) carries its own
};
std::optional<RowLabel> read_row_label(std::string_view text);

// 平均風速, 複合基準: the heading of a criterion.
bool is_element(std::string_view text);
// The hazard that alone uses this element.
std::optional<Hazard> hazard_of_element(std::string_view text);

// 洪水, or 大雨 with no level.
bool is_old_label(std::string_view text);

}  // namespace kijun
