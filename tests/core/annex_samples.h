// Annex CSV for tests, spelled as JMA spells it and without the product's own writer.
#pragma once

#include <string>
#include <string_view>

#include "core/grid/annex_set.h"

namespace kijun::test {

// The title and the header of an annex, with CRLF. After the area, rows hold:
//   1-1  mesh, Levels 5, 4, 3, 2
//   1-2  mesh, river, its name, Levels 5, 4, 3, the Level 3 pair (runoff, surface), Level 2, the Level 2 pair
//   1-3  mesh                     1-4  mesh, river
//   2-x  mesh, curve()            3    town, river, gauge
//   4    name, tide at Levels 4 and 5, water level at Levels 4 and 5
std::string annex_top(Annex annex);

// 151 figures, each after a comma: from `dry` down by one for each mm of rain, as far as `floor`.
std::string curve(int dry, int floor);

// Rows below annex_top(). The test fails if they are refused.
AnnexSet annex_of(Annex annex, std::string_view rows);

}  // namespace kijun::test
