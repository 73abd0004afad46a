#include "core/base/text.h"

#include <algorithm>

namespace kijun {
namespace {

constexpr char32_t kReplacement = 0xFFFD;

}  // namespace

char32_t next_char(std::string_view text, size_t& at) {
  const auto lead = static_cast<unsigned char>(text[at++]);
  if (lead < 0x80) return lead;
  if (lead < 0xC2 || lead > 0xF4) return kReplacement;
  const size_t more = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
  if (text.size() - at < more) return kReplacement;
  char32_t c = lead & (0x3FU >> more);
  for (size_t i = 0; i < more; ++i) {
    const auto byte = static_cast<unsigned char>(text[at + i]);
    if ((byte & 0xC0U) != 0x80) return kReplacement;
    c = c << 6U | (byte & 0x3FU);
  }
  const bool overlong = (more == 2 && c < 0x800) || (more == 3 && c < 0x10000);
  if (overlong || c > 0x10FFFF || (c >= 0xD800 && c <= 0xDFFF)) return kReplacement;
  at += more;
  return c;
}

void append_char(std::string& text, char32_t character) {
  if (character < 0x80) {
    text += static_cast<char>(character);
    return;
  }
  const unsigned more = character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  text += static_cast<char>((0xFF80U >> more) | character >> (6 * more));
  for (unsigned i = more; i-- > 0;) text += static_cast<char>(0x80U | (character >> (6 * i) & 0x3FU));
}

std::u32string chars_of(std::string_view text) {
  std::u32string chars;
  for (size_t at = 0; at < text.size();) chars += next_char(text, at);
  return chars;
}

size_t count_chars(std::string_view text) {
  size_t count = 0;
  for (size_t at = 0; at < text.size(); ++count) next_char(text, at);
  return count;
}

size_t digits_at(std::string_view text) { return std::min(text.find_first_not_of("0123456789"), text.size()); }

bool any_char(std::string_view text, bool (*test)(char32_t)) {
  for (size_t at = 0; at < text.size();) {
    if (test(next_char(text, at))) return true;
  }
  return false;
}

bool is_valid_utf8(std::string_view text) {
  for (size_t at = 0; at < text.size();) {
    const size_t start = at;
    if (next_char(text, at) == kReplacement && at == start + 1) return false;
  }
  return true;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

std::string shortened(std::string_view text) {
  size_t end = 0;
  for (int count = 0; count < 40 && end < text.size(); ++count) next_char(text, end);
  return std::string(text.substr(0, end)) + (end < text.size() ? "…" : "");
}

bool is_web_page(std::string_view text) {
  const std::string start = lower_case(trim(text.substr(0, 1024)));
  const bool tags = contains(start, "<!doctype html") || contains(start, "<html") || contains(start, "<table");
  return (start.starts_with('<') && tags) || contains(start, "content-type: multipart/related");
}

std::string_view trim(std::string_view text) {
  // Most fields of a large CSV start and end with a digit.
  const auto plain = [](char c) { return c > ' ' && c < 0x7F; };
  if (text.empty() || (plain(text.front()) && plain(text.back()))) return text;
  for (size_t before = 0; before != text.size();) {
    before = text.size();
    for (const std::string_view space : {" ", "\t", "\r", "\n", "\u3000", "\u00A0", "\uFEFF"}) {
      while (text.starts_with(space)) text.remove_prefix(space.size());
      while (text.ends_with(space)) text.remove_suffix(space.size());
    }
  }
  return text;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
    parts.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  parts.push_back(text);
  return parts;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts) {
    if (&part != parts.data()) text += separator;
    text += part;
  }
  return text;
}

std::string replace_all(std::string_view text, std::string_view from, std::string_view to) {
  std::string result;
  for (size_t at = text.find(from); !from.empty() && at != std::string_view::npos; at = text.find(from)) {
    result.append(text.substr(0, at)).append(to);
    text.remove_prefix(at + from.size());
  }
  return result.append(text);
}

size_t slips_between(std::u32string_view a, std::u32string_view b) {
  std::vector<size_t> older(b.size() + 1);
  std::vector<size_t> old(b.size() + 1);
  std::vector<size_t> row(b.size() + 1);
  for (size_t j = 0; j <= b.size(); ++j) row[j] = j;
  for (size_t i = 1; i <= a.size(); ++i) {
    older.swap(old);
    old.swap(row);
    row[0] = i;
    for (size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({old[j] + 1, row[j - 1] + 1, old[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) row[j] = std::min(row[j], older[j - 2] + 1);
    }
  }
  return row[b.size()];
}

std::string nearest(std::string_view word, const std::vector<std::string>& candidates) {
  constexpr size_t kLongestWord = 200;
  if (word.empty() || word.size() > kLongestWord) return "";
  const std::u32string typed = chars_of(lower_case(word));
  const size_t allowed = std::max<size_t>(1, (typed.size() + 1) / 3);
  std::string best;
  size_t least = SIZE_MAX;
  for (const std::string& candidate : candidates) {
    const std::u32string chars = chars_of(lower_case(candidate));
    const size_t distance = slips_between(typed, chars);
    const bool stem =
        std::min(typed.size(), chars.size()) >= 2 && (chars.starts_with(typed) || typed.starts_with(chars));
    if ((stem || (distance <= allowed && distance < typed.size())) && distance < least) {
      least = distance;
      best = candidate;
    }
  }
  return best;
}

}  // namespace kijun
