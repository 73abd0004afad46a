#include "core/series/summary.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/rules/controls.h"

namespace kijun {
namespace {

size_t last_step_of(const Replay& replay, const Lane& lane, size_t run) {
  return (run + 1 < lane.runs.size() ? lane.runs[run + 1].first : replay.series().steps) - 1;
}

// What a hazard's worst may be measured by, the best first.
std::vector<Input> main_inputs(const Replay& replay, Hazard hazard) {
  std::vector<Input> inputs;
  for (const Control& control : controls_of(replay.town(), hazard, replay.annexes()).inputs) {
    const bool of_storm = control.input == Input::StormPressure || control.input == Input::StormWind;
    if (info_of(control.input).kind != InputKind::Number || of_storm) continue;
    inputs.push_back(control.input);
    for (const Track& track : replay.tracks()) {
      if (informs(track.column.input, control.input)) inputs.push_back(track.column.input);
    }
  }
  // Where the table does not tell, what the hazard is usually measured by.
  if (hazard == Hazard::Wind) inputs.push_back(Input::Wind);
  if (hazard == Hazard::Snow) inputs.push_back(snowfall_over(24));
  if (hazard == Hazard::Wave) inputs.push_back(Input::Wave);
  if (hazard == Hazard::Rain) inputs.insert(inputs.end(), {Input::Rain1h, Input::Rain24h});
  return inputs;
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
  put_in_order(spans, [](const MetSpan& a, const MetSpan& b) {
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

bool is_ever_met(const Lane& lane) {
  return std::any_of(lane.runs.begin(), lane.runs.end(),
                     [](const Lane::Run& run) { return run.status == Status::Met; });
}

size_t count_steps(const Replay& replay, const Lane& lane, Status status) {
  size_t count = 0;
  for (size_t run = 0; run < lane.runs.size(); ++run) {
    if (lane.runs[run].status == status) count += last_step_of(replay, lane, run) + 1 - lane.runs[run].first;
  }
  return count;
}

std::optional<size_t> peak_of(const Series& series, const Track& track, const Lane* met, bool cold) {
  const InputInfo& info = info_of(track.column.input);
  const bool falling = info.falling || (cold && info.unit == "℃");
  std::optional<size_t> peak;
  Fixed extreme = 0;
  for (size_t step = 0; step < series.steps; ++step) {
    const Reading reading = track.at(series.clock, step);
    if (!reading.given()) continue;
    const Fixed value = figure_of(reading);
    if (peak && (falling ? value >= extreme : value <= extreme)) continue;
    if (met != nullptr && met->at(step) != Status::Met) continue;
    peak = step;
    extreme = value;
  }
  return peak;
}

std::vector<Peak> peaks_of(const Replay& replay) {
  std::vector<Peak> peaks;
  for (const std::span<const Lane> ladder : ladders_of(replay)) {
    const Hazard hazard = ladder.front().product->hazard;
    const Lane* met = nullptr;
    bool decided = false;
    for (const Lane& lane : ladder) {
      if (is_ever_met(lane)) met = &lane;
      decided = decided || (lane.product->tier < Tier::Emergency && is_decided(lane));
    }
    if (ladder.front().at(0) == Status::NoCriterion) continue;
    Peak peak{hazard, ladder.front().side, nullptr, 0, met != nullptr ? met->product : nullptr, decided};
    const size_t before = peaks.size();
    for (const Input input : main_inputs(replay, hazard)) {
      if (peaks.size() > before && !(hazard == Hazard::Rain && info_of(input).amount && !decided)) break;
      for (const Track& track : replay.tracks()) {
        if (track.column.input != input) continue;
        const std::optional<size_t> step = peak_of(replay.series(), track, met, info_of(hazard).cold);
        if (step) peaks.push_back({hazard, peak.side, &track, *step, peak.met, decided});
      }
    }
    if (peaks.size() > before || (met == nullptr && !decided)) continue;
    for (size_t run = 0; met != nullptr && met->at(peak.step) != Status::Met; ++run) peak.step = met->runs[run].first;
    peaks.push_back(peak);
  }
  return peaks;
}

}  // namespace kijun
