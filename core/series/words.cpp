#include "core/series/words.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/report/marks.h"

namespace kijun {
namespace {

std::string with_side(const Strings& strings, std::string_view name, Side side) {
  if (side == Side::Both) return std::string(name);
  return strings(side == Side::Land ? "series.on_land" : "series.at_sea", {{"name", name}});
}

// What the statuses rest on beside the table's usual figures: a guide value, cells, and the marks of provisional
// criteria, of the user's own thresholds and of what is assumed of a series.
std::vector<std::string> grounds_of(const Strings& strings, const Replay& replay) {
  std::vector<std::string> lines;
  const auto add = [&](std::string line) {
    if (!line.empty()) add_once(lines, std::move(line));
  };
  const Guide* guide = replay.guide();
  if (guide != nullptr && replay.track(Input::Wind) != nullptr) {
    add(strings("report.by_guide",
                {{"station", place_name(strings, guide->station)},
                 {"note", footnote_reading(strings, *find_footnote(*replay.town().table, guide->mark))}}));
  }
  std::vector<std::string> typed;
  for (const size_t step : replay.period_starts()) {
    const StepWeather now(replay, step);
    for (const Product& product : products()) {
      const auto decides = [&](const Lane& lane) { return lane.product == &product && is_decided(lane); };
      const bool decided = std::any_of(replay.lanes().begin(), replay.lanes().end(), decides);
      if (!decided && (replay.annexes() == nullptr || level_of(product) == 0)) continue;
      const Verdict verdict = explain(replay.town_at(step), product, now.weather(), replay.annexes());
      if (step == 0 && verdict.users_own) typed.push_back(product_name(strings, product));
      if (!decided) continue;
      add(report::cells_note(strings, verdict));
      report::Marks marks = report::marks_of(replay.town_at(step), verdict);
      std::erase_if(marks, [&](const report::Mark& mark) {
        return mark.kind != report::MarkKind::Provisional && (verdict.assumed & bit_of(mark.assumption)) == 0;
      });
      for (const report::MarkNote& note : notes_of(strings, marks))
        add(strings("app.pair", {{"name", note.label}, {"value", note.why}}));
    }
  }
  if (!typed.empty()) add(strings("app.mark.users_own") + ": " + join(typed, " / "));
  return lines;
}

}  // namespace

std::string step_name(const Strings& strings, const Series& series, size_t step) {
  const Clock& clock = series.clock;
  if (!series.made_up) return clock.text(step, ' ');
  if (clock.pace == Pace::Daily) return day_name(strings, series, step);
  const auto day = clock.day_index(step) + 1;
  return strings("series.day_hour", {{"day", day}, {"hour", clock.tick_of(step) - clock.day_of(step) * 24}});
}

std::string day_name(const Strings& strings, const Series& series, size_t step) {
  if (!series.made_up) return Clock{Pace::Daily, series.clock.day_of(step)}.text(0);
  return strings("series.day", {{"day", series.clock.day_index(step) + 1}});
}

std::string lane_name(const Strings& strings, const Lane& lane) {
  return with_side(strings, product_name(strings, *lane.product), lane.side);
}

std::string ladder_name(const Strings& strings, std::span<const Lane> ladder) {
  return with_side(strings, hazard_name(strings, ladder.front().product->hazard), ladder.front().side);
}

std::string reading_text(const Strings& strings, Input input, Reading reading) {
  if (!reading.given()) return status_name(strings, Status::Unknown);
  const Fixed figure = figure_of(reading);
  const std::string value = format_value(strings, input, (figure + (figure < 0 ? -5 : 5)) / 10 * 10);
  if (reading.exact()) return value;
  return strings(figure == reading.low ? "series.at_least" : "series.at_most", {{"value", value}});
}

std::string describe(const Strings& strings, const Series& series) {
  const std::string period = strings(series.clock.pace == Pace::Hourly ? "series.hourly" : "series.daily",
                                     {{"first", step_name(strings, series, 0)},
                                      {"last", step_name(strings, series, series.steps - 1)},
                                      {"count", series.steps}});
  return series.station.empty() ? period : strings("series.station", {{"station", series.station}, {"period", period}});
}

std::string describe(const Strings& strings, const Series& series, const MetSpan& span) {
  const std::string first = step_name(strings, series, span.first);
  std::string last = step_name(strings, series, span.last);
  constexpr size_t kYear = 5;  // "2018-"
  if (!series.made_up && last.starts_with(first.substr(0, kYear))) last.erase(0, kYear);
  return strings(span.first == span.last ? "series.span_single" : "series.span",
                 {{"product", lane_name(strings, *span.lane)}, {"first", first}, {"last", last}});
}

std::string describe(const Strings& strings, const ColumnUse& use) {
  if (!use.input) return use.heading + ": " + strings.format(use.why_not);
  if (use.gaps == 0) return use.heading;
  return strings("series.with_gaps", {{"column", use.heading}, {"count", use.gaps}});
}

std::vector<std::string> year_headings(const Strings& strings) {
  return {strings("series.criterion"), strings("series.year"), strings("series.days_met"),
          strings("series.days_unknown"), strings("series.days_covered")};
}

std::vector<std::string> year_row(const Strings& strings, const Lane& lane, const YearCount& count) {
  return {lane_name(strings, lane), std::to_string(count.year), std::to_string(count.met),
          std::to_string(count.unknown), std::to_string(count.days)};
}

std::vector<std::string> undecided_names(const Strings& strings, const Replay& replay) {
  std::vector<std::string> names;
  for (const std::span<const Lane> ladder : ladders_of(replay)) {
    const auto undecided = [](const Lane& lane) { return !is_decided(lane) && lane.at(0) == Status::Unknown; };
    if (std::none_of(ladder.begin(), ladder.end(), undecided)) continue;
    if (std::none_of(ladder.begin(), ladder.end(), is_decided)) {
      names.push_back(ladder_name(strings, ladder));
      continue;
    }
    for (const Lane& lane : ladder) {
      if (undecided(lane)) names.push_back(lane_name(strings, lane));
    }
  }
  return names;
}

std::vector<std::string> caveats_of(const Strings& strings, const Replay& replay) {
  const Series& series = replay.series();
  if (series.made_up) return {strings("series.caveat.made_up")};
  std::vector<std::string> caveats = {
      strings("series.caveat.station"),
      strings(series.clock.pace == Pace::Hourly ? "series.caveat.hourly" : "series.caveat.daily")};
  std::vector<std::string> margins;
  for (const Track& track : replay.tracks()) {
    const Input input = track.column.input;
    if (track.slack.empty() || hourly_margin(input) == 0 || !track.column.zone.empty()) continue;
    margins.push_back(input_label(strings, input) + " " + format_value(strings, input, hourly_margin(input)));
  }
  if (!margins.empty()) caveats.push_back(strings("series.caveat.extremes", {{"margins", join(margins, " / ")}}));
  const auto& lanes = replay.lanes();
  if (std::any_of(lanes.begin(), lanes.end(), [](const Lane& lane) { return lane.side == Side::Sea; })) {
    caveats.push_back(strings("series.caveat.sea"));
  }
  if (replay.track(Input::SoilIndex) != nullptr && series.find(Input::SoilIndex) == nullptr) {
    caveats.push_back(strings("series.caveat.soil"));
  }
  for (std::string& ground : grounds_of(strings, replay)) caveats.push_back(std::move(ground));
  return caveats;
}

std::vector<std::string> condition_names(const Strings& strings, const Scenario& conditions) {
  std::vector<std::string> names;
  for (const Setting& setting : conditions.settings) {
    std::string name = setting.zone.empty() ? "" : phrase(strings, setting.zone);
    if (name.empty() || setting.input != Input::Judge)
      name += (name.empty() ? "" : " ") + input_label(strings, setting.input);
    names.push_back(
        strings("series.condition", {{"name", name}, {"value", format_value(strings, setting.input, setting.value)}}));
  }
  return names;
}

std::vector<std::string> source_lines(const Strings& strings, const Replay& replay) {
  const Series& series = replay.series();
  std::vector<std::string> lines;
  if (!series.station.empty()) lines.push_back(strings("series.from_station", {{"station", series.station}}));
  // Without its folders, which are the user's own business.
  const std::string file = series.file.substr(series.file.find_last_of('/') + 1);
  if (!file.empty()) lines.push_back(strings("series.from_file", {{"file", file}}));
  if (const auto names = condition_names(strings, replay.conditions()); !names.empty()) {
    lines.push_back(strings("series.conditions", {{"conditions", join(names, " / ")}}));
  }
  for (std::string& ground : grounds_of(strings, replay)) lines.push_back(std::move(ground));
  return lines;
}

std::vector<std::string> weather_lines(const Strings& strings, const Replay& replay) {
  std::vector<std::string> lines = source_lines(strings, replay);
  lines.insert(lines.begin(), describe(strings, replay.series()));
  lines.push_back(caveats_of(strings, replay).front());
  return lines;
}

std::string simulation_line(const Strings& strings, const Town& town) {
  return strings(town.table->fictional ? "series.simulation_fictional" : "series.simulation",
                 {{"town", town.area->name}, {"date", format_date(strings, town.table->edition)}});
}

}  // namespace kijun
