// Weather over time, as observed, typed or drawn: one value or a gap for each hour or day. Nothing here is derived.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/base/result.h"
#include "core/rules/weather.h"
#include "core/series/clock.h"
#include "core/series/tanks.h"

namespace kijun {

inline constexpr size_t kMaxSeriesBytes = size_t{64} << 20;  // of the file as saved: checked where it is read
inline constexpr size_t kMaxSeriesSteps = 1'000'000;         // from the first time to the last, gaps included
inline constexpr size_t kMaxSeriesColumns = 32;              // that are used

inline constexpr Fixed kGap = Reading::kLowest;
using Values = std::shared_ptr<const std::vector<Fixed>>;

struct SeriesColumn {
  enum class Role : uint8_t {
    Value,
    Normal,   // 平年値 of the input
    DayMean,  // a whole day's mean, which is not the input itself
  };
  Input input = Input::Wind;
  std::string zone;  // empty: everywhere
  Role role = Role::Value;
  Values values;  // one for each step, or a single one that holds throughout
  // The steps whose value comes from only part of the day, and so is a bound. Null if there is none.
  std::shared_ptr<const std::vector<bool>> partial = nullptr;

  Fixed at(size_t index) const { return (*values)[values->size() == 1 ? 0 : index]; }
  bool is_partial(size_t index) const { return partial && (*partial)[index]; }
};

// What became of one column of a file.
struct ColumnUse {
  std::string heading;
  std::optional<Input> input;  // set if it is used
  std::string zone;
  Message why_not;
  size_t gaps = 0;
};

struct Series {
  std::string file;
  std::string station;  // empty unless the file names one
  Clock clock;
  size_t steps = 0;
  std::vector<SeriesColumn> columns;
  std::vector<ColumnUse> uses;
  std::optional<Tanks> tanks;  // the storages before the first step
  // Invented weather: it holds at sea too, nothing fell before it began, and its days have numbers, not dates.
  bool made_up = false;

  const SeriesColumn* find(Input input, std::string_view zone = {},
                           SeriesColumn::Role role = SeriesColumn::Role::Value) const;
  void put(SeriesColumn column);  // in place of the column for the same thing, if there is one
};

// Whether a value is a day's lowest, so that more readings could only lower it.
bool is_minimum(Input input);

// Three storages in mm, as "3.1,6.8,16.9" or with spaces.
Result<Tanks> parse_tanks(std::string_view text);

}  // namespace kijun
