// UTF-8 helpers, and the one place that folds the ways in which people and extractors write the same character.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

// Reads the character at `at` and moves past it. A broken sequence gives U+FFFD and moves one byte.
char32_t next_char(std::string_view text, size_t& at);
void append_char(std::string& text, char32_t character);
std::u32string chars_of(std::string_view text);
size_t count_chars(std::string_view text);
bool any_char(std::string_view text, bool (*test)(char32_t));
bool is_valid_utf8(std::string_view text);
bool is_web_page(std::string_view text);  // saved as HTML or as a single file (MHTML)

constexpr bool is_digit(char32_t c) { return c >= '0' && c <= '9'; }
constexpr bool is_any_digit(char32_t c) { return is_digit(c) || (c >= U'０' && c <= U'９'); }  // full-width too
constexpr bool is_kanji(char32_t c) { return (c >= 0x3400 && c <= 0x9FFF) || c == U'々' || c >= 0x20000; }
constexpr bool is_hiragana(char32_t c) { return c >= 0x3041 && c <= 0x3096; }
constexpr bool is_katakana(char32_t c) { return (c >= 0x30A1 && c <= 0x30FA) || c == U'ー'; }

// Full-width ASCII to ASCII, half-width kana to full, Kangxi radicals to kanji, unit signs (㎝, °C) to cm and ℃, every
// dash to "-", every tilde to "~", every space to " "; BOM and zero-width characters go. ①, ー, tabs and line ends
// stay. If `origins` is given, it gets for each byte of the result, and for its end, the offset in `text` that it came
// from.
std::string normalize(std::string_view text, std::vector<uint32_t>* origins = nullptr);

// Strips ASCII and ideographic white space and a BOM.
std::string_view trim(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);
std::string join(const std::vector<std::string>& parts, std::string_view separator);
std::string replace_all(std::string_view text, std::string_view from, std::string_view to);
std::string lower_case(std::string_view text);  // of ASCII letters
// Enough of a text to recognise it in a message.
std::string shortened(std::string_view text);
inline bool contains(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }
inline bool contains(std::u32string_view set, char32_t c) { return set.find(c) != std::u32string_view::npos; }
size_t digits_at(std::string_view text);  // how many ASCII digits it starts with
// Takes the prefix off the text, and says whether it was there.
inline bool take_prefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

// Edit distance, in which swapping two neighbours is one slip.
size_t slips_between(std::u32string_view a, std::u32string_view b);
// The candidate that `word` is most likely a slip for, or "" if none is close.
std::string nearest(std::string_view word, const std::vector<std::string>& candidates);

}  // namespace kijun
