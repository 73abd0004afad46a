// `kijun replay`: a file of observations judged step by step against one town's criteria.
#include <filesystem>

#include "core/base/text.h"
#include "core/cli/files.h"
#include "core/cli/json_output.h"
#include "core/cli/keeping.h"
#include "core/cli/sheet_output.h"
#include "core/report/describe.h"
#include "core/report/marks.h"
#include "core/series/export.h"
#include "core/series/reader.h"
#include "core/series/words.h"

namespace kijun::cli {
namespace {

std::string_view side_key(Side side) { return side == Side::Both ? "all" : side == Side::Land ? "land" : "sea"; }

report::Marks marks_at(const Replay& replay, const MetSpan& span) {
  const Town& town = replay.town_at(span.first);
  const StepWeather start(replay, span.first);
  return report::marks_of(town, explain(town, *span.lane->product, start.weather(), replay.annexes()));
}

Json summary_json(const Strings& strings, const Replay& replay) {
  const Series& series = replay.series();
  Json used = Json::array();
  Json unused = Json::array();
  for (const ColumnUse& use : series.uses) {
    if (use.input) {
      used.push_back(
          {{"column", use.heading}, {"input", key_of(Setting{*use.input, use.zone, 0})}, {"gaps", use.gaps}});
    } else {
      unused.push_back({{"column", use.heading}, {"reason", strip_ruby(strings.format(use.why_not))}});
    }
  }
  Json spans = Json::array();
  for (const MetSpan& span : spans_of(replay)) {
    spans.push_back({{"code", span.lane->product->code},
                     {"side", side_key(span.lane->side)},
                     {"first", series.clock.text(span.first)},
                     {"last", series.clock.text(span.last)},
                     {"marks", public_names(marks_at(replay, span))}});
  }
  Json years = Json::array();
  for (const Lane& lane : replay.lanes()) {
    if (lane.at(0) == Status::NoCriterion) continue;
    for (const YearCount& count : days_per_year(replay, lane)) {
      years.push_back({{"code", lane.product->code},
                       {"side", side_key(lane.side)},
                       {"year", count.year},
                       {"days", count.days},
                       {"met", count.met},
                       {"unknown", count.unknown}});
    }
  }
  Json notes = Json::array();
  notes.push_back(strip_ruby(simulation_line(strings, replay.town())));
  for (const std::string& caveat : caveats_of(strings, replay)) notes.push_back(strip_ruby(caveat));
  Json summary = town_json(replay.town());
  summary.update({{"station", series.station},
                  {"file", series.file},
                  {"conditions", inputs_json(replay.conditions())},
                  {"pace", series.clock.pace == Pace::Hourly ? "hourly" : "daily"},
                  {"notes", notes},
                  {"columns", {{"used", used}, {"unused", unused}}},
                  {"sheet", sheet_json(strings, report::sheet_of(strings, replay, peaks_of(replay)))},
                  {"spans", spans},
                  {"years", years}});
  return summary;
}

void append_item(std::string& list, std::string_view item) {
  if (!list.empty()) list += ',';
  list += item;
}

std::string value_json(Input input, Fixed value) {
  if (info_of(input).kind == InputKind::YesNo) return value == kYes ? "true" : "false";
  return format_fixed(value);
}

// `keys` has each track's key, quoted.
std::string step_json(const Replay& replay, const std::vector<std::string>& keys, size_t step) {
  const Clock& clock = replay.series().clock;
  std::string values;
  std::string at_least;
  std::string at_most;
  for (size_t index = 0; index < keys.size(); ++index) {
    const Track& track = replay.tracks()[index];
    const Reading reading = track.at(clock, step);
    if (!reading.given() || !is_exported(track)) continue;
    append_item(values, keys[index] + ':' + value_json(track.column.input, figure_of(reading)));
    if (!reading.exact()) append_item(track.bounds_above ? at_most : at_least, keys[index]);
  }
  std::string met;
  std::string unknown;
  const Statuses statuses = replay.statuses_at(step);
  for (const Product& product : products()) {
    const Status status = statuses[index_of(product)];
    if (status < Status::Unknown) continue;
    append_item(status == Status::Met ? met : unknown, '"' + std::string(product.code) + '"');
  }
  return R"({"time":")" + clock.text(step) + R"(","values":{)" + values + R"(},"at_least":[)" + at_least +
         R"(],"at_most":[)" + at_most + R"(],"met":[)" + met + R"(],"unknown":[)" + unknown + "]}";
}

// The steps are written one by one: a million of them would not fit in memory as JSON values.
void print_steps_json(const Strings& strings, const Replay& replay) {
  std::string head = dump_json(summary_json(strings, replay));
  head.pop_back();
  print_raw(head + R"(,"steps":[)");
  std::vector<std::string> keys;
  for (const Track& track : replay.tracks()) keys.push_back(dump_json(key_of(track)));
  for (size_t step = 0; step < replay.series().steps; ++step) {
    print_raw((step == 0 ? "\n" : ",\n") + step_json(replay, keys, step));
  }
  print_raw("\n]}\n");
}

void print_section(const std::string& title, const std::vector<std::vector<std::string>>& rows) {
  if (rows.empty()) return;
  print_line();
  print_line(title);
  print_columns(rows, 2);
}

void print_summary(const Strings& strings, const Replay& replay) {
  const Series& series = replay.series();
  print_line(series.file + ": " + describe(strings, series));
  if (const auto names = condition_names(strings, replay.conditions()); !names.empty()) {
    print_line(strings("series.conditions", {{"conditions", join(names, " / ")}}));
  }
  for (const bool used : {true, false}) {
    std::vector<std::vector<std::string>> rows;
    for (const ColumnUse& use : series.uses) {
      if (use.input.has_value() == used) rows.push_back({describe(strings, use)});
    }
    print_section(strings(used ? "series.used" : "series.unused"), rows);
  }

  print_line();
  print_line(strings("sheet.period"));
  print_sheet(strings, report::sheet_of(strings, replay, peaks_of(replay)));

  std::vector<std::vector<std::string>> spans;
  for (const MetSpan& span : spans_of(replay)) spans.push_back({describe(strings, series, span)});
  if (spans.empty()) spans.push_back({strings("series.no_spans")});
  print_section(strings("series.spans"), spans);

  std::vector<std::vector<std::string>> years = {year_headings(strings)};
  for (const Lane& lane : replay.lanes()) {
    if (!is_decided(lane) || series.made_up) continue;
    for (const YearCount& count : days_per_year(replay, lane)) years.push_back(year_row(strings, lane, count));
  }
  if (years.size() > 1) print_section(strings("series.years"), years);

  print_line();
  for (const std::string& caveat : caveats_of(strings, replay)) print_line(caveat);
}

Result<Series> load_series(const Invocation& call) {
  const std::string& path = call.words[1];
  const auto text = read_text(path, kMaxSeriesBytes);
  if (!text) return text.error();
  auto series = read_series(*text, path, call.value("--station").value_or(""));
  if (!series) {
    Error error = series.error();
    if (error.cause.key == "series.error.which_station") error.cause.key = "replay.which_station";
    return error;
  }
  if (const auto given = call.value("--tanks")) {
    const auto tanks = parse_tanks(*given);
    if (!tanks) return Error{"--tanks", tanks.error().cause};
    series->tanks = *tanks;
  }
  return series;
}

Outcome write_steps(const Strings& strings, const Replay& replay, const std::string& path) {
  constexpr size_t kStepsInPiece = 2048;
  std::string piece;
  size_t next = 0;
  const auto next_piece = [&]() -> std::string_view {
    const size_t end = std::min(next + kStepsInPiece, replay.series().steps);
    piece = (next == 0 ? steps_csv_head(strings, replay) : "") + steps_csv_rows(strings, replay, next, end);
    next = end;
    return piece;
  };
  return report_copy(strings, write_keeping(path, next_piece));
}

Outcome write_exports(const Invocation& call, const Replay& replay) {
  const auto steps = call.value("--csv");
  const auto spans = call.value("--spans-csv");
  for (const auto& path : {steps, spans}) {
    std::error_code absent;
    if (path && std::filesystem::equivalent(*path, replay.series().file, absent)) {
      return Error{*path, {"replay.overwrites"}};
    }
  }
  if (auto error = steps ? write_steps(call.strings, replay, *steps) : std::nullopt) return error;
  return spans ? report_copy(call.strings, write_keeping(*spans, spans_csv(call.strings, replay))) : std::nullopt;
}

Outcome run_replay(const Invocation& call) {
  const auto data = load_data(call);
  if (!data) return data.error();
  const auto open = open_town(call, *data, call.words[0]);
  if (!open) return open.error();
  const auto settings = scenario_for(*open, {call.words.begin() + 2, call.words.end()});
  if (!settings) return settings.error();
  const auto series = load_series(call);
  if (!series) return series.error();
  auto replay = Replay::start(*series, std::make_shared<const Town>(open->town), *settings, open->annexes);
  if (!replay) return replay.error();
  replay->finish();
  if (auto error = write_exports(call, *replay)) return error;
  if (call.json) {
    print_steps_json(call.strings, *replay);
  } else {
    print_heading(call, *data, *open);
    print_summary(call.strings, *replay);
    print_credit(call);
  }
  return std::nullopt;
}

}  // namespace

Command replay_command() {
  return {"replay", 2, kAnyNumber, {{"--station"}, {"--tanks"}, {"--csv"}, {"--spans-csv"}}, run_replay};
}

}  // namespace kijun::cli
