// A town's table in JMA's own order and wording: in 公式の順, on its plain page, and by `kijun show`.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/strings.h"
#include "core/report/marks.h"
#include "core/rules/town.h"

namespace kijun {

inline constexpr std::string_view kJmaCriteriaAddress = "https://www.jma.go.jp/jma/kishou/know/kijun/";
inline constexpr std::string_view kJmaWarningsAddress = "https://www.jma.go.jp/bosai/warning/";

inline constexpr Tier kTiersInOrder[] = {Tier::Emergency, Tier::Urgent, Tier::Warning,
                                         Tier::Advisory};  // as JMA prints

struct HandoutRow {
  std::vector<const Product*> products;    // two for 着氷・着雪
  std::vector<const Criterion*> criteria;  // none if the table lacks the row
};
// Every product of the tier, in the official order.
std::vector<HandoutRow> handout_rows(const Town& town, Tier tier);
std::string row_name(const Strings& strings, const HandoutRow& row);

// A lost cell's wording belongs to regions unknown, so it is never given as the town's.
std::string_view own_wording(const Cell& cell);

// The same as JMA sets it, with each item and each season on a line of its own.
std::vector<std::string> wording_lines(const Cell& cell);

// A cell's marks as they stand beside JMA's wording. Our own 仮定 goes with results and readings instead.
report::Marks marks_beside_wording(const Town& town, const Product& product, const Criterion& criterion);

// The footnote marks in a cell's element and own wording: "2".
std::vector<std::string> footnote_marks_of(const Cell& cell);
// All the table's footnotes but those that only other regions' cells cite.
std::vector<const Footnote*> footnotes_of(const Town& town);

// シミュレーション with the table's date, which every result and print carries.
std::string stamp_of(const Strings& strings, const Table& table);

// The office and the hierarchy, as label and value. Those that the table does not give are left out.
std::vector<std::pair<std::string, std::string>> facts_of(const Strings& strings, const Town& town);

}  // namespace kijun
