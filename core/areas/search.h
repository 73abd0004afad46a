// One area that a search has found, and how well it fits.
#pragma once

#include <cstdint>
#include <string>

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

}  // namespace kijun
