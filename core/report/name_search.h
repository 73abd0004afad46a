// Finds the names that a query means, or that a pasted alert mentions. It never says which of them is in force.
#pragma once

#include <string_view>
#include <vector>

#include "core/report/names.h"

namespace kijun::report {

inline constexpr size_t kMaxAlertBytes = size_t{64} << 10;

struct FoundNames {
  std::vector<const WarningName*> names;  // as the text has them, each once
  std::vector<const char*> notes;         // the keys of what must be said with them
  bool spelled_out = false;               // or else they only fit a part of a name: 大雨, レベル4, どしゃ
  bool other_system = false;              // it names a tsunami's warning or the like, which has no card
};

// In kanji, kana, romaji or English, and by today's name or a former one. A text past the limit gives only a note.
FoundNames find_names(std::string_view text);

}  // namespace kijun::report
