// Finds areas by kanji, kana of either width, romaji (Hepburn or Kunrei) or code.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "core/areas/register.h"

namespace kijun {

struct Match {
  enum class Fit : uint8_t { Exact, Stem, Start, Inside, Parent };  // 岩美町; 岩美; 岩; 美町; 鳥取県
  const Area* area = nullptr;
  const Ward* ward = nullptr;  // set if a ward's name led here
  Fit fit = Fit::Exact;
};

// Areas with a table first, then by fit, then by code. A prefecture may come before the name: 広島県府中市, "tokyo
// fuchu".
std::vector<Match> search(const Register& areas, std::string_view query);

// The area that a query which found nothing is most likely a slip for, or null.
const Area* nearest_area(const Register& areas, std::string_view query);

// The one area that a code, a whole name or a whole reading stands for (市, 町 and the like may be left off).
// The error lists the candidates if there are several, and suggests the nearest if there is none.
Result<const Area*> resolve_area(const Register& areas, std::string_view query, Language language = Language::Japanese);

}  // namespace kijun
