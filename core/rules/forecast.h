// Figures as forecasts give them: a gust, or snow over another period than the table's. What follows from one for
// certain decides statuses, in both passes of the evaluator. What is only usual is an estimate, and decides nothing.
#pragma once

#include <string>
#include <vector>

#include "core/rules/weather.h"

namespace kijun {

// What is certain of `to` when `from` is `figure`. The mean wind is at most the gust. Of S cm in N hours, the worst M
// hours within them hold from S/⌈N/M⌉ to S, and a longer period holds at least S.
constexpr Reading follows_from(Input from, Fixed figure, Input to) {
  if (!informs(from, to)) return {};
  if (from == Input::Gust) return Reading::at_most(figure);
  const int given = snowfall_hours(from);
  const int wanted = snowfall_hours(to);
  if (wanted > given) return Reading::at_least(figure);
  return {figure / ((given + wanted - 1) / wanted), figure};
}

// What is usual for `input`, given a value of `from`.
struct Estimate {
  Input input = Input::Wind;
  Input from = Input::Gust;
  Fixed low = 0, high = 0;
  std::string zone;  // that of the setting; empty for everywhere
  Fixed figure = 0;  // the value of `from`
  bool operator==(const Estimate&) const = default;
};
// One for each gust where no mean wind is given. Assumed: a gust is 1.5 to 2 times the mean.
std::vector<Estimate> estimates_of(const Scenario& scenario);

// Two figures that cannot both be true. A criterion that either could meet is then never `not_met`.
struct Contradiction {
  Setting stated;  // lies outside what follows from `other`
  Setting other;
  bool operator==(const Contradiction&) const = default;
};
std::vector<Contradiction> contradictions_of(const Scenario& scenario);

}  // namespace kijun
