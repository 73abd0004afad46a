// Readings in Latin letters: for English names, and as keys under which every usual spelling meets.
#pragma once

#include <string>
#include <string_view>

namespace kijun {

// Hepburn, kana by kana: とうきょう is "toukyou". Anything but hiragana is left out.
std::string romanize(std::string_view hiragana);

// As on a road sign: "Tokyo", but "Toyoura" for 豊浦, where the two vowels belong to two kanji.
std::string romanize_name(std::string_view name, std::string_view hiragana);

// Lower-case Hepburn with short vowels and letters only: Tōkyō, Tookyoo and toukyou give "tokyo", Huzisato "fujisato".
std::string fold_romaji(std::string_view text);

// A name and its reading without the closing 市, 区, 町, 村, 都, 府 or 県.
struct Stem {
  std::string_view name;
  std::string_view kana;
  std::string_view kind;  // "City", "Town", …; empty if nothing was taken off
};
Stem stem_of(std::string_view name, std::string_view kana);

}  // namespace kijun
