#include "core/areas/romaji.h"

#include <algorithm>
#include <array>

#include "core/base/text.h"

namespace kijun {
namespace {

constexpr size_t kKanaBytes = 3;

// From ぁ (U+3041) to ゖ. Small ゃ, ゅ, ょ and っ are dealt with in append_kana.
constexpr std::array<const char*, 86> kSyllables = {
    "a",  "a",  "i",  "i",  "u",   "u",  "e",  "e",  "o",  "o",  "ka", "ga", "ki", "gi", "ku",  "gu", "ke", "ge",
    "ko", "go", "sa", "za", "shi", "ji", "su", "zu", "se", "ze", "so", "zo", "ta", "da", "chi", "ji", "",   "tsu",
    "zu", "te", "de", "to", "do",  "na", "ni", "nu", "ne", "no", "ha", "ba", "pa", "hi", "bi",  "pi", "fu", "bu",
    "pu", "he", "be", "pe", "ho",  "bo", "po", "ma", "mi", "mu", "me", "mo", "ya", "ya", "yu",  "yu", "yo", "yo",
    "ra", "ri", "ru", "re", "ro",  "wa", "wa", "i",  "e",  "o",  "n",  "vu", "ka", "ke"};

void append_kana(std::string& text, char32_t kana, char32_t before) {
  if (!is_hiragana(kana)) return;
  std::string_view syllable = kSyllables[kana - U'ぁ'];
  if ((kana == U'ゃ' || kana == U'ゅ' || kana == U'ょ') && text.ends_with('i')) {
    text.pop_back();
    if (text.ends_with("sh") || text.ends_with("ch") || text.ends_with('j')) syllable.remove_prefix(1);
  }
  if (before == U'っ' && !syllable.empty()) text += syllable[0] == 'c' ? 't' : syllable[0];
  text += syllable;
}

// Whether `rest`, which starts with う or お, is the reading of a kanji of its own and so no long vowel.
bool starts_a_kanji(std::string_view name, std::string_view rest) {
  static constexpr std::array<std::array<std::string_view, 2>, 8> kReadings = {{{"浦", "うら"},
                                                                                {"内", "うち"},
                                                                                {"上", "うえ"},
                                                                                {"魚", "うお"},
                                                                                {"臼", "うす"},
                                                                                {"宇", "う"},
                                                                                {"岡", "おか"},
                                                                                {"尾", "お"}}};
  return std::any_of(kReadings.begin(), kReadings.end(), [&](const auto& pair) {
    return rest.starts_with(pair[1]) && name.find(pair[0], 1) != std::string_view::npos &&
           !rest.substr(kKanaBytes).starts_with(pair[1]);
  });
}

char plain_letter(char32_t c) {
  constexpr std::u32string_view kAccented = U"āâĀÂīîĪÎūûŪÛēêĒÊōôŌÔ";
  if (c >= 'A' && c <= 'Z') return static_cast<char>(c - 'A' + 'a');
  if (c >= 'a' && c <= 'z') return static_cast<char>(c);
  const size_t at = kAccented.find(c);
  return at == std::u32string_view::npos ? '\0' : "aiueo"[at / 4];
}

// Rewrites the end of a key after one more letter.
void fold_ending(std::string& key) {
  static constexpr std::array<std::array<std::string_view, 2>, 23> kSpellings = {{
      {"shu", "shu"}, {"chu", "chu"}, {"hu", "fu"}, {"si", "shi"}, {"sy", "sh"}, {"ti", "chi"},
      {"ty", "ch"},   {"tu", "tsu"},  {"zi", "ji"}, {"di", "ji"},  {"du", "zu"}, {"zy", "j"},
      {"jy", "j"},    {"cch", "tch"}, {"mb", "nb"}, {"mp", "np"},  {"mm", "nm"}, {"nn", "n"},
      {"ou", "o"},    {"oo", "o"},    {"uu", "u"},  {"dy", "j"},   {"cy", "ch"},
  }};
  for (const auto& [from, to] : kSpellings) {
    if (key.back() != from.back() || !key.ends_with(from)) continue;
    key.replace(key.size() - from.size(), from.size(), to);
    return;
  }
  // The long o of passports: Ohta.
  if (key.size() >= 3 && key.compare(key.size() - 3, 2, "oh") == 0 && !contains("aiueoy", {&key.back(), 1})) {
    key.erase(key.size() - 2, 1);
  }
}

}  // namespace

std::string romanize(std::string_view hiragana) {
  std::string text;
  char32_t before = 0;
  for (const char32_t kana : chars_of(hiragana)) {
    append_kana(text, kana, before);
    before = kana;
  }
  return text;
}

std::string romanize_name(std::string_view name, std::string_view hiragana) {
  std::string text;
  char32_t before = 0;
  bool lengthened = false;
  for (size_t at = 0; at < hiragana.size();) {
    const std::string_view rest = hiragana.substr(at);
    const char32_t kana = next_char(hiragana, at);
    const bool repeats =
        (text.ends_with('o') && (kana == U'う' || kana == U'お')) || (text.ends_with('u') && kana == U'う');
    lengthened = repeats && !lengthened && !starts_a_kanji(name, rest);
    if (!lengthened) append_kana(text, kana, before);
    before = kana;
  }
  if (!text.empty()) text[0] = static_cast<char>(text[0] - 'a' + 'A');
  return text;
}

std::string fold_romaji(std::string_view text) {
  std::string key;
  for (size_t at = 0; at < text.size();) {
    const char letter = plain_letter(next_char(text, at));
    if (letter == '\0') continue;
    key += letter;
    fold_ending(key);
  }
  return key;
}

Stem stem_of(std::string_view name, std::string_view kana) {
  static constexpr std::array<Stem, 9> kEndings = {{{"市", "し", "City"},
                                                    {"区", "く", "Ward"},
                                                    {"町", "ちょう", "Town"},
                                                    {"町", "まち", "Town"},
                                                    {"村", "むら", "Village"},
                                                    {"村", "そん", "Village"},
                                                    {"都", "と", "Prefecture"},
                                                    {"府", "ふ", "Prefecture"},
                                                    {"県", "けん", "Prefecture"}}};
  for (const Stem& ending : kEndings) {
    if (name.size() <= ending.name.size() || !name.ends_with(ending.name)) continue;
    const std::string_view stem = name.substr(0, name.size() - ending.name.size());
    if (kana.ends_with(ending.kana)) return {stem, kana.substr(0, kana.size() - ending.kana.size()), ending.kind};
    if (!kana.empty()) continue;
    // A name in hiragana (みほん町) is its own reading.
    const bool readable = !any_char(stem, [](char32_t c) { return !is_hiragana(c); });
    return {stem, readable ? stem : kana, ending.kind};
  }
  return {name, kana, ""};
}

}  // namespace kijun
