#include "core/bulletin/lines.h"

#include <algorithm>

#include "core/base/text.h"

namespace kijun::bulletin {
namespace {

constexpr std::string_view kUnits = "メートル毎秒 メートル センチメートル センチ ミリメートル ミリ m/s mm cm m";
constexpr std::string_view kBullets = "■ □ ▽ ▼ ◆ ◇ ● ○ ◎ ▶ ★";
constexpr std::string_view kLeadingBullets = "・ * - > |";  // within a line these are other things
constexpr size_t kLongestHeading = 300;                     // bytes
constexpr size_t kLongestSection = 40;

// Whether it holds the end of a section's name: [雨の予想].
bool is_section(std::string_view text) { return mentions(text.substr(0, text.find(']') + 1), "予想] 況] 事項]"); }

bool starts_with_digit(std::string_view text) { return !text.empty() && is_digit(static_cast<char32_t>(text[0])); }

std::optional<Fixed> take_number(std::string_view& text) {
  std::string digits;
  for (; !text.empty(); text.remove_prefix(1)) {
    const std::string_view after = text.substr(1);
    const bool thousands = text[0] == ',' && digits_at(after) == 3;
    if (thousands) continue;
    if (!starts_with_digit(text) && !(contains(".,", text.substr(0, 1)) && starts_with_digit(after))) break;
    digits += text[0];
  }
  return parse_fixed(digits);
}

std::string_view take_unit(std::string_view& text) {
  std::string_view rest = text.substr(text.starts_with(' ') ? 1 : 0);
  const std::string_view start = rest;
  if (!take_word(rest, kUnits) || take_word(rest, "/") || (!rest.empty() && rest[0] >= 'a' && rest[0] <= 'z'))
    return {};
  text = rest;
  return start.substr(0, start.size() - rest.size());
}

// Whether `next`, which has no indent, goes on with a figure or a heading that `line` has begun.
bool continues(std::string_view line, std::string_view next) {
  if (line.empty() || next.empty() || line.size() > kLongestHeading) return false;
  const std::string joined = std::string(line).append(next.substr(0, kLongestHeading));
  size_t at = 0;
  while (const std::optional<Quantity> found = find_quantity(std::string_view(joined).substr(at))) {
    const size_t begin = at + found->begin;
    if (begin < line.size() && at + found->end > line.size()) return true;
    if (begin == line.size() + 1 && next[0] == '(') return true;  // a gust
    at += found->end;
  }
  if (std::count(line.begin(), line.end(), '(') > std::count(line.begin(), line.end(), ')'))
    return next.find(')') < next.find('(');
  if (find_quantity(line) || line.ends_with("。")) return false;
  if (mentions(line, "量 風速 高さ 波高 潮位")) return next.starts_with("(最大") || next.starts_with("(瞬間");
  if (!mentions(joined, "予想")) return false;
  // A number alone may be a page's, unless it makes a day with what follows.
  if (parse_digits(line)) return parse_digits(std::string_view(joined).substr(0, joined.find("日"))).value_or(99) <= 31;
  if (!starts_with_time(line) && !contains(line, "予想され")) return false;
  const bool unfinished =
      line.ends_with("から") || (starts_with_digit(line.substr(line.size() - 1)) && !contains(line, ":"));
  return !starts_with_time(next) ||
         (!contains(line, "予想") && (unfinished || !mentions(line, "発表 配信 更新 : 現在")) &&
          (unfinished || count_chars(line) > 12));
}

}  // namespace

size_t first_of(std::string_view text, std::string_view words) {
  size_t first = std::string_view::npos;
  for (const std::string_view word : split(words, ' ')) first = std::min(first, text.find(word));
  return first;
}

bool mentions(std::string_view text, std::string_view words) { return first_of(text, words) != std::string_view::npos; }

bool take_word(std::string_view& text, std::string_view words) {
  for (const std::string_view word : split(words, ' ')) {
    if (take_prefix(text, word)) return true;
  }
  return false;
}

std::optional<Quantity> find_quantity(std::string_view line) {
  for (std::string_view rest = line; !rest.empty();) {
    if (!starts_with_digit(rest)) {
      rest.remove_prefix(1);
      continue;
    }
    Quantity found{.begin = line.size() - rest.size()};
    found.value = take_number(rest);
    found.unit = take_unit(rest);
    std::string_view upper = trim(rest);
    if (take_word(upper, "から ~ - ないし") && starts_with_digit(upper = trim(upper))) {
      const std::optional<Fixed> high = take_number(upper);
      if (const std::string_view unit = take_unit(upper); !unit.empty()) {
        const bool sound = found.value && high >= found.value && (found.unit.empty() || found.unit == unit);
        found = {found.begin, 0, found.value, sound ? high : std::nullopt, unit};
        rest = upper;
      }
    }
    found.end = static_cast<size_t>(rest.data() - line.data());
    if (!found.unit.empty()) return found;
  }
  return std::nullopt;
}

bool starts_with_time(std::string_view line) {
  if (take_word(line, "その後 さらに あす あさって きょう 明日 明後日 今日 今夜 今晩 午前 午後")) return true;
  return starts_with_digit(line) && take_number(line) && take_word(line, "日 月");
}

std::vector<Line> lines_of(std::string_view text) {
  std::string plain = normalize(text);
  for (const char* end : {"\r\n", "\r", "\v", "\u2028", "\u2029", "<br>"}) plain = replace_all(plain, end, "\n");
  plain = replace_all(replace_all(plain, "\t", " "), "M/S", "m/s");
  std::vector<std::string> whole;
  for (const std::string_view line : split(plain, '\n')) {
    if (!whole.empty() && !line.starts_with(' ') && continues(trim(whole.back()), trim(line))) {
      whole.back() = std::string(trim(whole.back())).append(line);
    } else if (!trim(line).empty()) {
      whole.emplace_back(line);
    }
  }

  std::vector<Line> lines(1);
  const auto start_line = [&lines](bool bulleted) {
    if (lines.back().text.ends_with(' ')) lines.back().text.pop_back();
    if (!lines.back().text.empty()) lines.emplace_back();
    lines.back().bulleted = bulleted;
  };
  for (std::string_view rest : whole) {
    while (!rest.empty()) {
      std::string& line = lines.back().text;
      const bool after_space = line.empty() || line.ends_with(' ');
      const std::string_view start = rest;
      size_t size = 0;
      const char32_t c = next_char(rest, size);
      if ((c >= U'■' && c <= U'★' && take_word(rest, kBullets)) || (line.empty() && take_word(rest, kLeadingBullets)) ||
          (after_space && take_word(rest, "・"))) {
        start_line(true);
        continue;
      }
      rest.remove_prefix(size);
      if (c == '[' && !line.empty() && (after_space || is_section(rest.substr(0, kLongestSection)))) start_line(false);
      if (c > ' ' && c != '|' && c != '"') {
        lines.back().text += start.substr(0, size);
      } else if (!after_space) {
        line += ' ';
      }
      const std::string& begun = lines.back().text;
      if (c == U'。' || (c == ']' && begun.starts_with('[') && (rest.starts_with(' ') || is_section(begun))))
        start_line(false);
    }
    start_line(false);
  }
  lines.pop_back();
  return lines;
}

}  // namespace kijun::bulletin
