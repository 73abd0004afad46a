// The keys under which every usual way to write a place's name meets, in Japanese or in Latin letters.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/areas/register.h"

namespace kijun {

// Katakana as hiragana, small kana as large, and each kanji in one of its forms. Spaces and punctuation go, and so does
// the kana that joins two kanji, which people write in many ways or not at all: 関ケ原, 関が原, 関原.
std::string fold_name(std::string_view normalized);

// Whether the text stops at such a kana (関ケ), as while it is being typed.
bool ends_with_joiner(std::string_view key);

// One way to write a name, whole and without its 市 or 町.
struct Spelling {
  std::string whole;
  std::string stem;
};
using Spellings = std::vector<Spelling>;

// In Japanese the name comes first, and then its reading.
Spellings spellings_of(std::string_view name, std::string_view kana, bool latin);

// An area's names and those of the places above and below it, in one script.
struct SpelledArea {
  const Area* area = nullptr;
  Spellings own;
  Spellings county;
  Spellings prefecture;
  std::vector<Spellings> wards;
  bool major = false;  // a designated city, or the city that has its prefecture's name
};
using SpelledAreas = std::vector<SpelledArea>;
SpelledAreas spell_areas(const Register& areas, bool latin);

// Takes the first of the names off the key's start, or with `either_end` off its end too. Returns whether one was
// there.
bool take_name(std::string_view& key, const Spellings& names, bool either_end);

}  // namespace kijun
