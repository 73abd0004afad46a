#include "core/series/time_columns.h"

#include <algorithm>
#include <array>

#include "core/base/lists.h"
#include "core/base/text.h"

namespace kijun {
namespace {

using Headings = std::vector<std::string>;
using Names = std::span<const std::string_view>;

constexpr std::array<std::string_view, 13> kDateNames = {"年月日時",  "年月日", "日時",     "日付",      "観測日時",
                                                         "観測日",    "月日",   "datetime", "date time", "date_time",
                                                         "timestamp", "date",   "day"};
constexpr std::array<std::string_view, 6> kHourNames = {"time", "時", "時刻", "時間", "観測時刻", "hour"};
constexpr std::array<std::array<std::string_view, 2>, 3> kDateParts = {
    {{"年", "year"}, {"月", "month"}, {"日", "day"}}};

constexpr int kRowsToFirstTime = 5;  // JMA has up to three more rows of heading
constexpr int kRowsToTellPace = 1000;

std::optional<size_t> named(const Headings& heading, Names names) {
  for (const std::string_view name : names) {
    const auto found = std::find(heading.begin(), heading.end(), name);
    if (found != heading.end()) return static_cast<size_t>(found - heading.begin());
  }
  return std::nullopt;
}

// Hourly if the rows below have a time of day other than midnight, else daily. Nothing if they have no times there.
std::optional<Pace> pace_below(CsvReader csv, std::span<const size_t> positions) {
  std::optional<Pace> pace;
  std::string joined;
  for (int row = 0; row < (pace ? kRowsToTellPace : kRowsToFirstTime) && csv.next(); ++row) {
    const std::string_view text = trim(time_text(csv.fields(), positions, joined));
    const std::optional<Stamp> stamp = parse_stamp(text);
    if (!stamp && !pace && !text.empty() && !text.starts_with('#')) break;
    if (stamp && !stamp->at_midnight()) return stamp->pace;
    if (stamp) pace = Pace::Daily;
  }
  return pace;
}

// 1, 24時, 01:00 or 3/15: a time, but without its year.
bool has_part_of_time_below(CsvReader csv, size_t position) {
  for (int row = 0; row < kRowsToFirstTime && csv.next(); ++row) {
    const std::string text = position < csv.fields().size() ? normalize(csv.fields()[position]) : "";
    const size_t digits = digits_at(text);
    if (digits == 0) continue;
    size_t run = 0;
    const auto ends_year = [&](char c) { return (run = is_digit(static_cast<unsigned char>(c)) ? run + 1 : 0) == 4; };
    return digits <= 2 && std::none_of(text.begin(), text.end(), ends_year) &&
           std::count(text.begin(), text.end(), '/') < 2;
  }
  return false;
}

}  // namespace

bool names_time(std::string_view heading) {
  const auto among = [&](Names names) { return lists(names, heading); };
  return among(kDateNames) || among(kHourNames) || std::any_of(kDateParts.begin(), kDateParts.end(), among);
}

std::string_view time_text(std::span<const std::string_view> fields, std::span<const size_t> positions,
                           std::string& joined) {
  if (positions.size() == 1) return positions.front() < fields.size() ? fields[positions.front()] : std::string_view();
  joined.clear();
  for (size_t part = 0; part < positions.size(); ++part) {
    if (positions[part] >= fields.size()) return {};
    if (part > 0) joined += positions.size() > 2 && part < 3 ? '/' : ' ';
    joined += fields[positions[part]];
  }
  return joined;
}

TimeColumns find_time_columns(const Headings& heading, const CsvReader& below) {
  // A title may give the day on which the file was made: 日付,2025/2/1.
  if (std::any_of(heading.begin(), heading.end(), [](const std::string& name) { return parse_stamp(name); })) return {};
  const std::optional<size_t> date = named(heading, kDateNames);
  const std::optional<size_t> hour = named(heading, kHourNames);
  // Beside a `time` that holds whole times, `date` is an input.
  if (hour) {
    if (const auto pace = pace_below(below, {&*hour, 1})) return {{*hour}, pace};
  }
  if (date && heading[*date] == "年月日時") return {{*date}, Pace::Hourly};

  std::vector<size_t> parts;
  for (const auto& names : kDateParts) {
    if (const auto part = named(heading, names)) parts.push_back(*part);
  }
  if (parts.size() == kDateParts.size()) {
    if (hour) parts.push_back(*hour);
    return {parts, hour ? Pace::Hourly : Pace::Daily};
  }
  if (date && hour) {
    parts = {*date, *hour};
    if (const auto pace = pace_below(below, parts)) return {parts, pace};
  }
  if (date) {
    const auto pace = pace_below(below, {&*date, 1});
    if (pace || heading[*date] == "年月日") return {{*date}, pace.value_or(Pace::Daily)};
  }

  const std::optional<size_t> any = date ? date : hour ? hour : named(heading, kDateParts.back());
  if (!any) return {};
  if (heading.size() > 1 && has_part_of_time_below(below, *any)) return {.lacks_date = true};
  // The rows under these headings are refused one by one. Any other word alone may be a title's.
  if (date && hour) return {{*date, *hour}};
  return hour && heading[*hour] == "time" ? TimeColumns{{*hour}} : TimeColumns{};
}

}  // namespace kijun
