// A result in words, each thing said once. They may hold ruby.
#pragma once

#include <string>
#include <vector>

#include "core/report/ladder.h"

namespace kijun::report {

// Only the headline is never empty. values_line() gives the values that decided it.
struct Answer {
  std::string headline;  // 暴風警報の基準に達します, or that no tier is reached, or that it cannot be judged
  std::string zones;     // 陸上：警報、海上：注意報
  std::string detail;    // how far the next tier is, or why it or the whole result is undecided
  std::vector<std::string> notes;
  Marks marks;
  bool assumed = false;  // the detail says what is only usual, and so bears 仮定
};
// Where a gust, millimetres of rain or a tide leave the result unknown, it says why in everyday words instead of
// naming an input or an annex.
Answer answer_of(const Strings& strings, const Town& town, const Ladder& ladder, const Weather& weather);

// Three of its parts. Zones that agree get no line. The explanations say what the result takes from a forecast's
// figures, and why a tier is met above one that is not.
std::string headline_of(const Strings& strings, const Ladder& ladder);
std::string zones_line(const Strings& strings, const Town& town, const Ladder& ladder);
std::vector<std::string> explanations_of(const Strings& strings, const Ladder& ladder);

// What this tier calls for with this hazard.
std::string calls_for(const Strings& strings, const Product& product);

// Where a product is met by its wording in weather that it is not meant for: 融雪 with no snow known to lie. Else "".
std::string remark_on(const Strings& strings, const Product& met, const Weather& weather);

}  // namespace kijun::report
