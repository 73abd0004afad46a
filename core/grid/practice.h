// Made-up annexes from a seeded landscape, for the practice town, みほん町 (架空).
#pragma once

#include <string_view>

#include "core/grid/annex_set.h"

namespace kijun {

// Its table is assets/criteria/9999900.json.
inline constexpr std::string_view kPracticeArea = "9999900";
// What made-up annexes have in place of a file's name.
inline constexpr std::string_view kPracticeSource = "架空";

// All nine annexes, with the cells of the made-up land around the town. It lies in the open sea, so that no real cell
// is ever its neighbour.
AnnexSet practice_annexes();

}  // namespace kijun
