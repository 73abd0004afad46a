// The sheet of a period of a series.
#include <algorithm>

#include "core/report/describe.h"
#include "core/report/sheet_line.h"
#include "core/series/words.h"

namespace kijun::report {
namespace {

// A day's value has no hour.
SheetFigure figure_at_peak(const Strings& strings, const Series& series, const Peak& peak) {
  const Input input = peak.track->column.input;
  return {input_label(strings, input) + " " + reading_text(strings, input, peak.track->at(series.clock, peak.step)),
          peak.track->per_day ? day_name(strings, series, peak.step) : step_name(strings, series, peak.step)};
}

// The worst value with its hour, and then whatever else decided that hour.
std::vector<SheetFigure> figures_at_peak(const Strings& strings, const Replay& replay, const Peak& peak,
                                         const Ladder& ladder, bool holds_here) {
  std::vector<SheetFigure> figures;
  if (peak.track != nullptr && holds_here) figures.push_back(figure_at_peak(strings, replay.series(), peak));
  for (const Value& value : ladder.values) {
    if (peak.track != nullptr && holds_here && value.input == peak.track->column.input) continue;
    // A derived value has more decimals than are worth reading.
    Value rounded = value;
    if (value.reading.exact() && info_of(value.input).kind == InputKind::Number)
      rounded.reading = Reading::exactly((value.reading.low + (value.reading.low < 0 ? -5 : 5)) / 10 * 10);
    figures.push_back(
        {values_text(strings, {&rounded, 1}), figures.empty() ? step_name(strings, replay.series(), peak.step) : ""});
  }
  return figures;
}

// The steps at which the tier above the worst is unknown, where it is known at others.
void note_open_steps(const Strings& strings, const Replay& replay, std::span<const Lane> lanes, SheetLine& line) {
  const Lane* next = nullptr;
  for (const Lane& lane : lanes) {
    if (is_ever_met(lane)) {
      next = nullptr;
    } else if (next == nullptr && lane.at(0) != Status::NoCriterion) {
      next = &lane;
    }
  }
  if (next == nullptr) return;
  const auto count = count_steps(replay, *next, Status::Unknown);
  if (count > 0 && line.standing.highest == nullptr) line.standing.status = Status::Unknown;
  if (count == 0 || !is_decided(*next) || next->product->tier == Tier::Emergency) return;
  const char* key = replay.series().clock.pace == Pace::Hourly ? "sheet.open_hours" : "sheet.open_days";
  line.notes.push_back(strings(key, {{"product", lane_name(strings, *next)}, {"count", count}}));
}

SheetLine period_line(const Strings& strings, const Replay& replay, std::span<const Peak> peaks) {
  SheetLine line{peaks.front().hazard};
  struct Worst {
    int zone;
    int rank;
    const Peak* peak;
    Ladder ladder;
  };
  std::vector<Worst> worst;
  for (const Peak& peak : peaks) {
    const Town& town = replay.town_at(peak.step);
    const StepWeather then(replay, peak.step);
    for (Ladder& ladder : ladders_by_zone(town, line.hazard, then.weather(), replay.annexes())) {
      const int zone = ladder.zones.front().zone;
      const bool sea = zone < 0 ? info_of(line.hazard).at_sea : town.zones[zone].zone->sea;
      const std::string_view place = peak.track != nullptr ? peak.track->column.zone : std::string_view();
      const bool own = zone >= 0 && names_zone(town, {name_key(place)}, zone);
      const Product* met = ladder.standing.highest;
      const int rank = (met != nullptr ? 8 * (1 + static_cast<int>(met->tier)) : 0) +
                       (own             ? 4
                        : place.empty() ? 2
                                        : 0) +
                       ((peak.side == Side::Sea) == sea ? 1 : 0);
      auto old = std::find_if(worst.begin(), worst.end(), [zone](const Worst& each) { return each.zone == zone; });
      if (old == worst.end()) {
        worst.push_back({zone, rank, &peak, std::move(ladder)});
      } else if (rank > old->rank) {
        *old = {zone, rank, &peak, std::move(ladder)};
      }
    }
  }
  for (const auto& [zone, rank, peak, ladder] : worst) {
    const StepWeather then(replay, peak->step);
    // A land station's value is not the sea's.
    const bool holds = !ladder.values.empty() || zone < 0 || !replay.town_at(peak->step).zones[zone].zone->sea;
    std::vector<SheetFigure> figures = figures_at_peak(strings, replay, *peak, ladder, holds);
    // Millimetres decide nothing, so the wettest day stands beside the wettest hour.
    for (const Peak& other : peaks) {
      if (line.hazard == Hazard::Rain && ladder.values.empty() && &other != peak && other.track != nullptr)
        figures.push_back(figure_at_peak(strings, replay.series(), other));
    }
    add_part(strings, replay.town_at(peak->step), ladder, then.weather(), std::move(figures), line);
  }
  for (const std::span<const Lane> lanes : ladders_of(replay)) {
    if (lanes.front().product->hazard == line.hazard) note_open_steps(strings, replay, lanes, line);
  }
  finish_line(strings, replay.town(), line);
  return line;
}

}  // namespace

SheetAnswer sheet_of(const Strings& strings, const Replay& replay, std::span<const Peak> peaks) {
  SheetAnswer sheet;
  for (const Hazard hazard : sheet_order()) {
    const auto is_its = [hazard](const Peak& peak) { return peak.hazard == hazard; };
    const auto first = std::find_if(peaks.begin(), peaks.end(), is_its);
    if (first != peaks.end())
      sheet.lines.push_back(period_line(strings, replay, {first, std::find_if_not(first, peaks.end(), is_its)}));
  }
  const std::string left = hazards_left(strings, replay.town(), sheet, kHazardCount);
  if (!left.empty()) sheet.unjudged = strings("sheet.unjudged_in_series", {{"hazards", left}});
  return sheet;
}

}  // namespace kijun::report
