#include "ui/screens/timeline/findings.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/series/words.h"
#include "ui/parts/verdict_view.h"
#include "ui/screens/timeline/sources.h"

namespace kijun::ui {
namespace {

constexpr size_t kStepsPerPage = 12;
constexpr size_t kSpansPerPage = 10;

// Returns the first item of the page to go to, if one is asked for.
std::optional<size_t> pager(const Screen& s, std::string_view of, size_t first, size_t page, size_t count) {
  if (count <= page) return std::nullopt;
  std::optional<size_t> wanted;
  auto row = s.ui.row({.region = Region::Group, .name = of});
  if (s.ui.button(s.text("timeline.earlier"), {.icon = Icon::Left, .disabled = first == 0})) wanted = first - page;
  if (s.ui.button(s.text("timeline.later"), {.icon = Icon::Right, .disabled = first + page >= count}))
    wanted = first + page;
  s.ui.text(
      std::to_string(first + 1) + "-" + std::to_string(std::min(first + page, count)) + " / " + std::to_string(count),
      {.tone = Tone::Muted});
  return wanted;
}

// "強風（陸）: 注意報" for each row that has that status.
std::string rows_that_are(const Screen& s, std::span<const StripRow> rows, size_t step, Status status) {
  std::vector<std::string> names;
  for (const StripRow& row : rows) {
    const Standing standing = row.over(step, step + 1);
    if (status == Status::Met && standing.highest != nullptr) {
      names.push_back(row.name + ": " + rung_name(s.text, *standing.highest));
    } else if (status == Status::Unknown && standing.status == status) {
      names.push_back(standing.highest == nullptr ? row.name : s.text("timeline.above", {{"name", row.name}}));
    }
  }
  return names.empty() ? "-" : join(names, "\n");
}

void span_list(const Screen& s, const Replayed& shown) {
  const std::string& title = s.text("series.spans");
  const std::optional<Hazard> only = s.series_loader->only();
  s.ui.heading(2, only ? s.text("app.aside", {{"text", title}, {"aside", hazard_name(s.text, *only)}}) : title);
  std::vector<const MetSpan*> spans;
  for (const MetSpan& span : shown.spans) {
    if (!only || span.lane->product->hazard == only) spans.push_back(&span);
  }
  if (s.ui.checkbox(s.text("sheet.all_hazards"), !only)) s.emit(Toggle{std::string(kAllHazardsListed)});
  if (spans.empty()) return s.ui.text(s.text("series.no_spans"));
  const size_t first = std::min(s.state.timeline.first_span, spans.size() - 1) / kSpansPerPage * kSpansPerPage;
  {
    auto list = s.ui.list(title, 4);
    for (size_t index = first; index < std::min(first + kSpansPerPage, spans.size()); ++index) {
      const MetSpan& span = *spans[index];
      if (s.ui.button(describe(s.text, shown.replay.series(), span), {.emphasis = Emphasis::Row})) {
        s.emit(ShowSeries{s.series_loader->source(), {}});
        s.emit(ShowSpan{span.first, span.lane->product->hazard});
      }
    }
  }
  if (const auto page = pager(s, title, first, kSpansPerPage, spans.size())) s.emit(ListSpans{*page});
}

// Every criterion in the year of the moment on show: a century of them all would be thousands of rows.
void year_table(const Screen& s, const Replay& replay) {
  const Series& series = replay.series();
  const std::string& title = s.text("series.years");
  if (!s.unfolded("timeline:years", title)) return;
  const int first_year = civil_date(series.clock.day_of(0)).year;
  const int last_year = civil_date(series.clock.day_of(series.steps - 1)).year;
  const int year = civil_date(series.clock.day_of(s.series_loader->step())).year;
  {
    std::vector<Column> columns;
    for (const std::string& heading : year_headings(s.text)) columns.push_back({heading});
    auto table = s.ui.table(title, columns);
    for (const Lane& lane : replay.lanes()) {
      if (!is_decided(lane)) continue;
      const YearCount count = days_per_year(replay, lane)[static_cast<size_t>(year - first_year)];
      for (const std::string& cell : year_row(s.text, lane, count)) s.ui.cell(cell);
    }
  }
  const auto page =
      pager(s, title, static_cast<size_t>(year - first_year), 1, static_cast<size_t>(last_year - first_year) + 1);
  if (!page) return;
  const int32_t days = day_number({first_year + static_cast<int>(*page), 1, 1}) - series.clock.day_of(0);
  s.emit(ShowStep{static_cast<size_t>(std::max(days, 0) * series.clock.steps_per_day())});
}

void column_list(const Screen& s, const Series& series, bool used) {
  const std::string& title = s.text(used ? "series.used" : "series.unused");
  std::vector<std::string> lines;
  for (const ColumnUse& use : series.uses) {
    if (use.input.has_value() == used) lines.push_back(describe(s.text, use));
  }
  if (lines.empty()) return;
  if (!s.unfolded(used ? "timeline:used" : "timeline:unused", title + " (" + std::to_string(lines.size()) + ")"))
    return;
  auto list = s.ui.list(title, 4);
  for (const std::string& line : lines) s.ui.text(line);
}

}  // namespace

void steps_table(const Screen& s, const Replay& replay, std::span<const ValueChart> charts,
                 std::span<const StripRow> rows) {
  const std::string& title = s.text("timeline.table");
  if (!s.unfolded("timeline:table", title)) return;
  const Series& series = replay.series();
  std::vector<Column> columns = {{s.text("timeline.moment")}};
  for (const ValueChart& chart : charts) {
    columns.push_back({input_label(s.text, chart.input)});
    for (const ThresholdLine& line : chart.lines) {
      if (!line.curve.empty()) columns.push_back({s.text("timeline.curve", {{"level", line.label}})});
    }
  }
  columns.push_back({status_name(s.text, Status::Met)});
  columns.push_back({status_name(s.text, Status::Unknown)});

  const size_t first = s.series_loader->step() / kStepsPerPage * kStepsPerPage;
  {
    auto table = s.ui.table(title, columns);
    for (size_t step = first; step < std::min(first + kStepsPerPage, series.steps); ++step) {
      s.ui.cell(step_name(s.text, series, step));
      for (const ValueChart& chart : charts) {
        s.ui.cell(reading_text(s.text, chart.input, reading_at(series, chart.track, step)));
        for (const ThresholdLine& line : chart.lines) {
          if (line.curve.empty()) continue;
          const auto value = line.at(reading_at(series, chart.rain, step));
          s.ui.cell(value ? format_fixed(*value) : "-");
        }
      }
      s.ui.cell(rows_that_are(s, rows, step, Status::Met));
      s.ui.cell(rows_that_are(s, rows, step, Status::Unknown));
    }
  }
  if (const auto page = pager(s, title, first, kStepsPerPage, series.steps)) s.emit(ShowStep{*page});
}

void findings(const Screen& s, const Replayed& shown) {
  const Replay& replay = shown.replay;
  const SeriesLoader& loader = *s.series_loader;
  span_list(s, shown);
  if (loader.source() == kLoadedSeries) {
    if (!replay.series().made_up) year_table(s, replay);
    for (const bool used : {true, false}) column_list(s, replay.series(), used);
  }
  if (!s.kiosk) {
    auto row = s.ui.row();
    const bool ready = loader.export_ready();
    if (s.ui.button(
            s.text(ready ? "timeline.export_ready" : "timeline.export_steps"),
            {.emphasis = ready ? Emphasis::Primary : Emphasis::Normal, .icon = Icon::Download, .id = "steps"})) {
      if (loader.can_save_steps()) s.emit(loader.steps_file(s.text));
      if (ready) s.emit(CancelSeriesWork{});
      if (!loader.can_save_steps()) s.emit(PrepareExport{s.text});
    }
    if (s.ui.button(s.text("timeline.export_spans"), {.icon = Icon::Download})) s.emit(loader.spans_file(s.text));
    if (loader.exporting()) work_status(s);
  }
  for (const std::string& caveat : caveats_of(s.text, replay)) s.ui.text(caveat, {.tone = Tone::Muted});
  if (!s.kiosk && !s.state.timeline.loaded) s.ui.text(s.text("timeline.open_hint"), {.tone = Tone::Muted});
}

}  // namespace kijun::ui
