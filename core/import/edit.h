// An official's changes to a table. Each gives a new table that passes validate_table, or an error.
#pragma once

#include <optional>
#include <string_view>

#include "core/base/result.h"
#include "core/table/table.h"

namespace kijun {

// Replaces the cell at `index`, or adds one if that is -1. Changed wording keeps what was found, with `reason`.
// Regions that get a cell leave the row's lost cells, and a list of zones becomes a cell for each.
Result<Table> with_cell(Table table, int index, Cell cell, std::string_view reason);
Result<Table> without_cell(Table table, size_t index);

// Joins the overlay of the same date and reason, if there is one. Overlays stay in the order of their dates.
Result<Table> with_overlay(Table table, Overlay overlay);

// A share of the usual criteria as people write it (80, ８０％, 8割, 通常基準の7割5分), in percent from 1 to 99.
std::optional<int> parse_share(std::string_view text);

// From lines such as "*2 湖山(アメダス)の観測値は15m/sを目安とする。"
Result<Table> with_footnotes(Table table, std::string_view lines);

}  // namespace kijun
