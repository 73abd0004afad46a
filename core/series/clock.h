// The time of a series' steps. All of it is Japanese local time, which has no summer time.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace kijun {

enum class Pace : uint8_t { Hourly, Daily };

struct CivilDate {
  int year = 0, month = 0, day = 0;
  bool operator==(const CivilDate&) const = default;
};
int32_t day_number(CivilDate date);  // days since 1 March of year 0
CivilDate civil_date(int32_t day_number);

// A day number, or 24 times that plus the hour.
struct Stamp {
  Pace pace = Pace::Hourly;
  int32_t tick = 0;
  bool on_the_hour = true;
  bool ends_day = false;  // it is written as 24時

  bool at_midnight() const { return pace == Pace::Hourly && on_the_hour && tick % 24 == 0; }
};

// The year comes first: 2018-01-22T18:00, 2018/1/22 18:00:00, 2018年1月22日24時, 20180122. No zone but +09:00.
std::optional<Stamp> parse_stamp(std::string_view text);

struct Clock {
  Pace pace = Pace::Hourly;
  int32_t first = 0;  // the tick of step 0

  int steps_per_day() const { return pace == Pace::Hourly ? 24 : 1; }
  int32_t tick_of(size_t step) const { return first + static_cast<int32_t>(step); }
  // An hour belongs to the day that it ends in or at: 00:00 is 24時 of the day before.
  int32_t day_of(size_t step) const { return pace == Pace::Hourly ? (tick_of(step) - 1) / 24 : tick_of(step); }
  size_t day_index(size_t step) const { return static_cast<size_t>(day_of(step) - day_of(0)); }

  std::string text(size_t step, char between = 'T') const;  // 2018-01-22T18:00, or 2018-01-22
};

}  // namespace kijun
