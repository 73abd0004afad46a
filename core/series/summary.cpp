#include "core/series/summary.h"

#include <algorithm>

namespace kijun {
namespace {

size_t last_step_of(const Replay& replay, const Lane& lane, size_t run) {
  return (run + 1 < lane.runs.size() ? lane.runs[run + 1].first : replay.series().steps) - 1;
}

}  // namespace

std::vector<std::span<const Lane>> ladders_of(const Replay& replay) {
  std::vector<std::span<const Lane>> ladders;
  for (const Lane& lane : replay.lanes()) {
    if (lane.product->tier == Tier::Advisory) ladders.emplace_back(&lane, 0);
    ladders.back() = {ladders.back().data(), ladders.back().size() + 1};
  }
  return ladders;
}

std::vector<MetSpan> spans_of(const Replay& replay) {
  std::vector<MetSpan> spans;
  for (const Lane& lane : replay.lanes()) {
    for (size_t run = 0; run < lane.runs.size(); ++run) {
      if (lane.runs[run].status != Status::Met) continue;
      spans.push_back({&lane, lane.runs[run].first, last_step_of(replay, lane, run)});
    }
  }
  std::sort(spans.begin(), spans.end(), [](const MetSpan& a, const MetSpan& b) {
    return a.first != b.first ? a.first < b.first : a.lane < b.lane;
  });
  return spans;
}

std::vector<YearCount> days_per_year(const Replay& replay, const Lane& lane) {
  const Clock& clock = replay.series().clock;
  std::vector<Status> days(clock.day_index(replay.series().steps - 1) + 1, Status::NoCriterion);
  for (size_t run = 0; run < lane.runs.size(); ++run) {
    const size_t last = clock.day_index(last_step_of(replay, lane, run));
    for (size_t day = clock.day_index(lane.runs[run].first); day <= last; ++day) {
      days[day] = any_of(days[day], lane.runs[run].status);
    }
  }
  std::vector<YearCount> years;
  int32_t day = clock.day_of(0);
  int32_t new_year = day;
  for (const Status status : days) {
    if (day++ == new_year) {
      years.push_back({civil_date(new_year).year});
      new_year = day_number({years.back().year + 1, 1, 1});
    }
    ++years.back().days;
    if (status == Status::Met) ++years.back().met;
    if (status == Status::Unknown) ++years.back().unknown;
  }
  return years;
}

bool is_decided(const Lane& lane) {
  return std::any_of(lane.runs.begin(), lane.runs.end(),
                     [](const Lane::Run& run) { return run.status == Status::Met || run.status == Status::NotMet; });
}

std::optional<size_t> peak_of(const Series& series, const Track& track) {
  const bool falling = info_of(track.column.input).falling;
  std::optional<size_t> peak;
  Fixed extreme = 0;
  for (size_t step = 0; step < series.steps; ++step) {
    const Reading reading = track.at(series.clock, step);
    if (!reading.given()) continue;
    const Fixed value = figure_of(reading);
    if (!peak || (falling ? value < extreme : value > extreme)) {
      peak = step;
      extreme = value;
    }
  }
  return peak;
}

}  // namespace kijun
