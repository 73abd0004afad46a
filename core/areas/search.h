// Finds areas by kanji, kana of either width, romaji (Hepburn or Kunrei) or code, and by a postal address.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/areas/register.h"

namespace kijun {

struct Match {
  enum class Fit : uint8_t { Exact, Stem, Start, Inside, Parent };  // 岩美町; 岩美; 岩; 美町; 鳥取県
  const Area* area = nullptr;
  const Ward* ward = nullptr;  // set if a ward's name led here
  Fit fit = Fit::Exact;
  std::string via;          // the neighbourhood or the postal code that led here, if one did
  bool has_street = false;  // the query goes on after the area's name
};

// The likeliest first: by fit, and then large cities and areas with a table. A prefecture and a 郡 may come with the
// name, and a street after it: 広島県府中市, "tokyo fuchu", 鳥取県岩美郡岩美町浦富675-1.
std::vector<Match> search(const Register& areas, std::string_view query);

// The area that a query which found nothing is most likely a slip for, or null.
const Area* nearest_area(const Register& areas, std::string_view query);

// The one area that a code, a whole name or a whole reading stands for (市, 町 and the like may be left off).
// The error lists the candidates if there are several, and suggests the nearest if there is none.
Result<const Area*> resolve_area(const Register& areas, std::string_view query, Language language = Language::Japanese);

}  // namespace kijun
