// How many used a kiosk each day, and how many reached the end of the minute. Nothing else about a visit is kept.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ui/data/host.h"
#include "ui/state/state.h"

namespace kijun::ui {

// A line for each day, the oldest first: "2026-06-01 12 7".
inline constexpr std::string_view kVisitCountsKey = "kijun.kiosk-counts.1";
inline constexpr size_t kCountedDays = 400;

struct DayCount {
  std::string date;
  int visits = 0, completions = 0;
};

std::vector<DayCount> read_counts(std::string_view stored);  // a line that cannot be read is left out

class VisitCounter {
 public:
  void watch(Host& host, const State& state);  // after each change of a kiosk's state

 private:
  bool visiting_ = false, completed_ = false;
};

}  // namespace kijun::ui
