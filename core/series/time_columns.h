// Finds the columns that hold a file's times, and reads a row's time from them.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/csv.h"
#include "core/series/clock.h"

namespace kijun {

struct TimeColumns {
  std::vector<size_t> positions;  // as in SeriesLayout::time; empty if the row is no heading
  std::optional<Pace> pace;
  bool lacks_date = false;  // the rows give an hour or a day of the month, and no more
};

// `heading` is normalized and in lower case. `below` has just read it; the rows after it settle what its names leave
// open.
TimeColumns find_time_columns(const std::vector<std::string>& heading, const CsvReader& below);

// Whether a heading (normalized, in lower case) is one of the names that a column of times goes by.
bool names_time(std::string_view heading);

// A row's time as one text for parse_stamp, held in `joined` if it has several parts. Empty if the row is too short.
std::string_view time_text(std::span<const std::string_view> fields, std::span<const size_t> positions,
                           std::string& joined);

}  // namespace kijun
