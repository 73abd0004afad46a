#include "core/series/export.h"

#include <cmath>

#include "core/base/csv.h"
#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/series/words.h"

namespace kijun {
namespace {

constexpr std::string_view kLineEnd = "\r\n";

std::string field(std::string_view text) { return csv_text(strip_ruby(text)); }

bool is_wanted(const Lane& lane, std::optional<Hazard> only) {
  return (!only || lane.product->hazard == *only) && is_decided(lane);
}

std::string title(const Strings& strings, const Replay& replay, std::optional<Hazard> only) {
  std::string text = "\xEF\xBB\xBF";
  const auto remark = [&](const std::string& line) { text.append(field("# " + line)).append(kLineEnd); };
  remark(simulation_line(strings, replay.town()));
  for (const std::string& line : source_lines(strings, replay)) remark(line);
  if (only) remark(strings("sheet.only_hazard", {{"hazard", hazard_name(strings, *only)}}));
  if (const auto names = undecided_names(strings, replay); !names.empty()) {
    remark(strings("series.undecided", {{"names", join(names, " / ")}}));
  }
  if (const std::optional<Tanks>& tanks = replay.series().tanks) {
    const auto storage = [](double mm) { return " " + format_fixed(static_cast<Fixed>(std::lround(mm * kOne))); };
    remark("tanks:" + storage(tanks->first) + storage(tanks->second) + storage(tanks->third));
  }
  if (replay.series().made_up) remark("made_up: yes");
  return text;
}

}  // namespace

bool is_exported(const Track& track) { return track.column.input != Input::Date; }

std::string key_of(const Track& track) { return key_of(Setting{track.column.input, track.column.zone, 0}); }

std::string steps_csv_head(const Strings& strings, const Replay& replay, std::optional<Hazard> only) {
  std::string text = title(strings, replay, only) + "time";
  for (const Track& track : replay.tracks()) {
    if (is_exported(track)) text += ',' + csv_text(key_of(track));
  }
  for (const Lane& lane : replay.lanes()) {
    if (is_wanted(lane, only)) text += ',' + field(lane_name(strings, lane));
  }
  return text += kLineEnd;
}

std::string steps_csv_rows(const Strings& strings, const Replay& replay, size_t first, size_t end,
                           std::optional<Hazard> only) {
  std::array<std::string, 4> statuses;
  for (size_t status = 0; status < statuses.size(); ++status) {
    statuses[status] = ',' + field(status_name(strings, static_cast<Status>(status)));
  }
  std::vector<const Lane*> lanes;
  for (const Lane& lane : replay.lanes()) {
    if (is_wanted(lane, only)) lanes.push_back(&lane);
  }
  const Clock& clock = replay.series().clock;
  std::string text;
  for (size_t step = first; step < end; ++step) {
    text += clock.text(step, ' ');
    for (const Track& track : replay.tracks()) {
      if (!is_exported(track)) continue;
      text += ',';
      const Reading reading = track.at(clock, step);
      if (!reading.given()) continue;
      if (!reading.exact()) text += track.bounds_above ? "≤" : "≥";
      text += value_text(track.column.input, figure_of(reading));
    }
    for (const Lane* lane : lanes) text += statuses[static_cast<size_t>(lane->at(step))];
    text += kLineEnd;
  }
  return text;
}

std::string spans_csv(const Strings& strings, const Replay& replay, std::optional<Hazard> only) {
  const Clock& clock = replay.series().clock;
  std::string text =
      title(strings, replay, only) + "criterion,first,last," + (clock.pace == Pace::Hourly ? "hours" : "days");
  text += kLineEnd;
  for (const MetSpan& span : spans_of(replay)) {
    if (only && span.lane->product->hazard != *only) continue;
    text +=
        field(lane_name(strings, *span.lane)) + ',' + clock.text(span.first, ' ') + ',' + clock.text(span.last, ' ');
    text += ',' + std::to_string(span.last - span.first + 1);
    text += kLineEnd;
  }
  return text;
}

}  // namespace kijun
