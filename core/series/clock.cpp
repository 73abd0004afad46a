#include "core/series/clock.h"

#include <array>

#include "core/base/fixed.h"
#include "core/base/text.h"

namespace kijun {
namespace {

constexpr int kFirstYear = 1800;
constexpr int kLastYear = 2200;

// Year, month, day, hour, minute and second, as far as they are given.
struct Parts {
  std::array<int, 6> values{};
  size_t count = 0;
};

void skip_separator(std::string_view& text, size_t after_part) {
  static constexpr std::array<std::string_view, 6> kUnits = {"年", "月", "日", "時", "分", "秒"};
  static constexpr std::array<std::string_view, 6> kSigns = {"-/.", "-/.", "T", ":", ":", ""};
  if (text.empty()) return;
  if (kSigns[after_part].find(text.front()) != std::string_view::npos) {
    text.remove_prefix(1);
  } else {
    take_prefix(text, kUnits[after_part]);
  }
  while (take_prefix(text, " ")) continue;
}

std::optional<Parts> split_stamp(std::string_view text) {
  Parts parts;
  while (!text.empty() && is_digit(static_cast<unsigned char>(text.front())) && parts.count < parts.values.size()) {
    const size_t most = parts.count == 0 ? 4 : 2;
    size_t digits = 0;
    int value = 0;
    for (; digits < most && digits < text.size() && is_digit(static_cast<unsigned char>(text[digits])); ++digits) {
      value = value * 10 + (text[digits] - '0');
    }
    text.remove_prefix(digits);
    // 2018112 could be two dates: without separators, every part has its full width.
    const bool runs_on = !text.empty() && is_digit(static_cast<unsigned char>(text.front()));
    if (runs_on && (text.size() < 2 || !is_digit(static_cast<unsigned char>(text[1])))) return std::nullopt;
    skip_separator(text, parts.count);
    parts.values[parts.count++] = value;
  }
  if (parts.count == parts.values.size() && take_prefix(text, ".0")) {
    while (take_prefix(text, "0")) continue;
  }
  if (parts.count < 3 || !(text.empty() || text == "+09:00" || text == "+0900" || text == "JST")) return std::nullopt;
  return parts;
}

// 令和7年1月2日 or R7.1.2, with its year in the Western calendar. Any other text stays as it is.
std::string without_era(std::string text) {
  struct Era {
    std::string_view name, letter;
    int year_before, years;
  };
  static constexpr Era kEras[] = {{"令和", "R", 2018, 99}, {"平成", "H", 1988, 31}, {"昭和", "S", 1925, 64}};
  for (const Era& era : kEras) {
    std::string_view rest = text;
    if (!take_prefix(rest, era.name) && !take_prefix(rest, era.letter)) continue;
    rest = trim(rest);
    const size_t digits = digits_at(rest);
    const int year = digits == 0 && take_prefix(rest, "元") ? 1 : parse_digits(rest.substr(0, digits)).value_or(0);
    if (year >= 1 && year <= era.years) return std::to_string(era.year_before + year).append(rest.substr(digits));
  }
  return text;
}

// 2025/1/2(木), as a spreadsheet may show a date.
std::string without_weekday(std::string text) {
  for (const std::string_view day : split("(月) (火) (水) (木) (金) (土) (日)", ' '))
    text = replace_all(text, day, " ");
  return std::string(trim(text));
}

void append_two_digits(std::string& text, char before, int value) {
  text += {before, static_cast<char>('0' + value / 10), static_cast<char>('0' + value % 10)};
}

}  // namespace

// Years start in March here, so that the leap day comes last and the months' lengths follow 153 days in five.
int32_t day_number(CivilDate date) {
  const int year = date.month < 3 ? date.year - 1 : date.year;
  const int month = (date.month + 9) % 12;
  return year * 365 + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5 + date.day - 1;
}

CivilDate civil_date(int32_t number) {
  int year = number * 400 / 146097 + 1;
  while (day_number({year, 3, 1}) > number) --year;
  const int in_year = number - day_number({year, 3, 1});
  const int month = (5 * in_year + 2) / 153;
  return {month < 10 ? year : year + 1, (month + 2) % 12 + 1, in_year - (153 * month + 2) / 5 + 1};
}

std::optional<Stamp> parse_stamp(std::string_view text) {
  auto parts = split_stamp(text);
  if (!parts) parts = split_stamp(without_era(without_weekday(normalize(text))));
  if (!parts) return std::nullopt;
  const auto [year, month, day, hour, minute, second] = parts->values;
  if (year < kFirstYear || year > kLastYear || month < 1 || month > 12 || day < 1) return std::nullopt;
  const int32_t number = day_number({year, month, day});
  if (day > 28 && civil_date(number).month != month) return std::nullopt;
  if (parts->count == 3) return Stamp{Pace::Daily, number};
  if (hour > 24 || minute > 59 || second > 59) return std::nullopt;
  return Stamp{Pace::Hourly, number * 24 + hour, minute == 0 && second == 0, hour == 24};
}

std::string Clock::text(size_t step, char between) const {
  const int32_t tick = tick_of(step);
  const CivilDate date = civil_date(tick / steps_per_day());
  std::string text = std::to_string(date.year);
  append_two_digits(text, '-', date.month);
  append_two_digits(text, '-', date.day);
  if (pace == Pace::Hourly) {
    append_two_digits(text, between, tick % 24);
    text += ":00";
  }
  return text;
}

}  // namespace kijun
