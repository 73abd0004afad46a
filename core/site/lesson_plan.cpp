#include "core/site/lesson_plan.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

#include "core/series/tanks.h"

namespace kijun {
namespace {

constexpr size_t kMostExercises = 7;
constexpr size_t kGroupCount = 5;

Status status_in_zone(const Exercise& exercise, Tier tier) {
  const Weather weather = weather_of({{{exercise.line.input, "", exercise.value}}});
  const Verdict verdict = explain(*exercise.town, *find_product(exercise.hazard, tier), weather);
  Status status = Status::NoCriterion;
  bool has_zone = false;
  for (const Finding& finding : verdict.findings) {
    if (finding.zone != exercise.line.zones.front()) continue;
    has_zone = true;
    status = any_of(status, finding.status);
  }
  return has_zone ? status : verdict.status;
}

// What a pupil can tell from the one figure, or from the 不明 or 基準なし, that the worksheet has for the tier.
Status status_by_figure(const Exercise& exercise, Tier tier) {
  if (const report::ThresholdRow* row = exercise.line.at(tier))
    return exercise.value >= meeting_value(*row) ? Status::Met : Status::NotMet;
  return report::gaps_in(*exercise.town, exercise.hazard).empty() ? Status::NoCriterion : Status::Unknown;
}

// Nothing if the figures alone do not give the evaluator's answer, or if no single choice would be right: the advisory
// is met, but the warning cannot be judged.
std::optional<Exercise> answered(Exercise exercise, Fixed value) {
  exercise.value = value;
  const Status advisory = status_in_zone(exercise, Tier::Advisory);
  const Status warning = status_in_zone(exercise, Tier::Warning);
  if (value < 0 || (advisory == Status::Met && warning == Status::Unknown)) return std::nullopt;
  if (warning != status_by_figure(exercise, Tier::Warning)) return std::nullopt;
  if (warning != Status::Met && advisory != status_by_figure(exercise, Tier::Advisory)) return std::nullopt;
  exercise.reach = warning == Status::Met                                      ? Reach::Warning
                   : advisory == Status::Met                                   ? Reach::Advisory
                   : advisory == Status::Unknown || warning == Status::Unknown ? Reach::Unknown
                                                                               : Reach::Neither;
  return exercise;
}

Exercise about_line(const Town& town, const report::MainThresholds& main, const report::MainLine& line) {
  const bool zoned = main.lines.size() > 1 || line.zones.front() >= 0;
  return {.town = &town, .hazard = main.hazard, .line = line, .zoned = zoned, .marks = main.marks};
}

// A lost cell names no quantity, so the pack asks about the usual one. Its value is made-up weather, not a figure.
std::optional<Exercise> about_gap(const Town& town, const report::MainThresholds& main) {
  const std::map<Hazard, Setting> usual = {{Hazard::Wind, {Input::Wind, "", whole(20)}},
                                           {Hazard::Snow, {snowfall_over(12), "", whole(10)}},
                                           {Hazard::Wave, {Input::Wave, "", whole(4)}}};
  const auto weather = usual.find(main.hazard);
  if (weather == usual.end()) return std::nullopt;
  return answered(about_line(town, main, {.input = weather->second.input, .zones = {-1}}), weather->second.value);
}

Fixed warning_figure(const Exercise& exercise) { return exercise.line.warning->value; }

}  // namespace

std::vector<Exercise> look_ups_for(const Town& town) {
  std::vector<Exercise> rows;
  for (const report::MainThresholds& main : report::main_thresholds(town)) {
    for (size_t i = 0; i < main.lines.size() && i < 2; ++i) rows.push_back(about_line(town, main, main.lines[i]));
    if (const std::optional<Exercise> gap = main.lines.empty() ? about_gap(town, main) : std::nullopt)
      rows.push_back(*gap);
  }
  return rows;
}

std::vector<Exercise> exercises_for(const Town& town) {
  std::vector<Exercise> exercises;
  const auto add = [&](const std::optional<Exercise>& exercise) {
    if (exercise && exercises.size() < kMostExercises) exercises.push_back(*exercise);
  };
  bool gap_shown = false;
  for (const report::MainThresholds& main : report::main_thresholds(town)) {
    if (main.lines.empty()) {
      if (!std::exchange(gap_shown, true)) add(about_gap(town, main));
      continue;
    }
    const report::MainLine& line = main.lines.front();
    const Exercise first = about_line(town, main, line);
    const Fixed step = line.input == Input::Wave ? kOne / 2 : kOne;
    const bool leads = exercises.empty();
    if (line.warning) {
      // The first weathers miss the figure by a little, or they would give away what pupils are asked to predict.
      const Fixed enough = meeting_value(*line.warning) + (leads ? 2 * step : 0);
      if (leads) add(answered(first, enough - 5 * step));
      if (!line.sea) add(answered(first, enough));
      if (main.lines.size() > 1) add(answered(about_line(town, main, main.lines[1]), enough));
    }
    if (line.advisory && !leads) add(answered(first, meeting_value(*line.advisory) - (line.sea ? 0 : step)));
  }
  return exercises;
}

RainCourse rain_over(int hours) {
  RainCourse course{.hours = hours};
  Tanks tanks;
  for (int hour = 1; hour <= kGraphHours; ++hour) {
    tanks.pass_hour(hour <= hours ? static_cast<double>(kClassRain) / hours : 0);
    course.index[hour] = static_cast<int>(std::lround(tanks.index()));
  }
  return course;
}

GroupTowns::GroupTowns(std::span<const Town> nation) {
  // Snow differs most from place to place. Wind serves a site that has no snowy town.
  for (const Hazard hazard : {Hazard::Snow, Hazard::Wind}) {
    std::map<Input, std::vector<Exercise>> by_input;
    std::set<std::pair<std::string, std::string>> regions;
    for (const Town& town : nation) {
      if (town.table->fictional || !regions.emplace(town.table->forecast_area, town.region->name).second) continue;
      const report::MainThresholds main = report::main_thresholds(town, hazard);
      if (main.lines.empty() || !main.lines[0].advisory || !main.lines[0].warning) continue;
      by_input[main.lines[0].input].push_back(about_line(town, main, main.lines[0]));
    }
    for (auto& [input, towns] : by_input) {
      if (towns.size() > candidates_.size()) candidates_ = std::move(towns);
    }
    if (candidates_.size() > kGroupCount) break;
  }
  std::stable_sort(candidates_.begin(), candidates_.end(), [](const Exercise& a, const Exercise& b) {
    return std::pair(warning_figure(a), a.marks.size()) < std::pair(warning_figure(b), b.marks.size());
  });
}

std::vector<Exercise> GroupTowns::cards_for(const Town& own) const {
  std::vector<const Exercise*> distinct;  // the first town with each figure
  std::vector<const Exercise*> repeats;
  for (const Exercise& candidate : candidates_) {
    const Town& town = *candidate.town;
    if (town.table->forecast_area == own.table->forecast_area && town.region->name == own.region->name) continue;
    const bool repeated = !distinct.empty() && warning_figure(*distinct.back()) == warning_figure(candidate);
    (repeated ? repeats : distinct).push_back(&candidate);
  }
  std::vector<const Exercise*> chosen;
  const size_t count = std::min(kGroupCount, distinct.size());
  for (size_t i = 0; i < count; ++i)
    chosen.push_back(distinct[count == 1 ? 0 : i * (distinct.size() - 1) / (count - 1)]);
  if (chosen.empty()) return {};
  // The lower middle figure: some groups then find a warning, and others do not.
  const Fixed weather = meeting_value(*chosen[(count - 1) / 2]->line.warning);
  std::stable_partition(repeats.begin(), repeats.end(), [&](const Exercise* repeat) {
    return std::none_of(chosen.begin(), chosen.end(), [&](const Exercise* other) {
      return other->town->table->forecast_area == repeat->town->table->forecast_area;
    });
  });
  for (size_t i = 0; i < repeats.size() && chosen.size() < kGroupCount; ++i) chosen.push_back(repeats[i]);
  // From north to south, so that the order of the cards does not give the figures away.
  std::sort(chosen.begin(), chosen.end(),
            [](const Exercise* a, const Exercise* b) { return a->town->area->code < b->town->area->code; });
  std::vector<Exercise> cards;
  for (const Exercise* town : chosen) {
    if (std::optional<Exercise> card = answered(*town, weather)) cards.push_back(std::move(*card));
  }
  return cards;
}

}  // namespace kijun
