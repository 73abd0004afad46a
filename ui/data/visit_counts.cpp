#include "ui/data/visit_counts.h"

#include <algorithm>

#include "core/base/text.h"

namespace kijun::ui {
namespace {

void count_one(Host& host, int DayCount::*what) {
  const std::string date = host.today();
  std::vector<DayCount> days = read_counts(host.recall(kVisitCountsKey));
  auto day = std::find_if(days.begin(), days.end(), [&](const DayCount& one) { return one.date >= date; });
  if (day == days.end() || day->date != date) day = days.insert(day, {date});
  ++((*day).*what);
  std::string stored;
  for (size_t i = days.size() - std::min(days.size(), kCountedDays); i < days.size(); ++i) {
    stored += days[i].date + " " + std::to_string(days[i].visits) + " " + std::to_string(days[i].completions) + "\n";
  }
  host.remember(kVisitCountsKey, stored);  // a visitor is not told that it failed: the staff see no count
}

}  // namespace

std::vector<DayCount> read_counts(std::string_view stored) {
  std::vector<DayCount> days;
  for (const std::string_view line : split(stored, '\n')) {
    const std::vector<std::string_view> parts = split(line, ' ');
    if (parts.size() != 3 || parts[0].size() != 10) continue;
    const std::optional<int> visits = parse_digits(parts[1]), completions = parse_digits(parts[2]);
    if (visits && completions) days.push_back({std::string(parts[0]), *visits, *completions});
  }
  return days;
}

void VisitCounter::watch(Host& host, const State& state) {
  if (state.kiosk.phase == KioskPhase::Attract || state.kiosk.phase == KioskPhase::DisasterNotice) {
    *this = {};
    return;
  }
  if (!visiting_) count_one(host, &DayCount::visits);
  visiting_ = true;
  if (completed_ || state.learn.guess.step != GuessStep::End) return;
  count_one(host, &DayCount::completions);
  completed_ = true;
}

}  // namespace kijun::ui
