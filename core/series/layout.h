// Reads the heading of a file of observations: JMA's download (過去の気象データ・ダウンロード), or our series format.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/series/series.h"

namespace kijun {

// One column of values, with the columns that qualify it.
struct SourceColumn {
  size_t station = 0;  // in SeriesLayout::stations
  size_t position = 0;
  std::optional<size_t> quality;  // 品質情報
  std::optional<size_t> absence;  // 現象なし情報
  bool in_km = false;
  ColumnUse use;
  SeriesColumn::Role role = SeriesColumn::Role::Value;
};

struct SeriesLayout {
  char separator = ',';
  // Every row above the values, as heading_of gives it.
  std::vector<std::vector<std::string>> heading;
  size_t width = 0;                   // fields in a whole row
  std::vector<size_t> time;           // one position; those of a date and an hour; or those of 年, 月, 日 and 時
  std::optional<Pace> pace;           // none if neither the heading nor the first rows tell
  std::vector<std::string> stations;  // none in our format
  std::vector<SourceColumn> columns;
  std::optional<Tanks> tanks;
  bool made_up = false;
};

// Normalized, and without the empty fields at its end.
std::vector<std::string> heading_of(const std::vector<std::string_view>& fields);

Result<SeriesLayout> read_layout(std::string_view text, std::string_view file);

}  // namespace kijun
