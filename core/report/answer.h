// A result as an answer to a person's question, and what goes with it. Results may hold ruby.
#pragma once

#include <string>
#include <vector>

#include "core/report/ladder.h"

namespace kijun::report {

struct Answer {
  std::string headline;
  std::string detail;    // may be empty
  bool assumed = false;  // the detail says what is only usual, and so bears 仮定
};

// The ladder's headline and detail, saying so where the result holds in some zones only.
Answer answer_of(const Strings& strings, const Ladder& ladder);
// The same for someone who has figures from a forecast. Where a gust, millimetres of rain or a tide leave the result
// unknown, it says why in everyday words instead of naming an input or an annex.
Answer answer_to(const Strings& strings, const Town& town, const Ladder& ladder, const Scenario& scenario);

// What this tier calls for with this hazard.
std::string calls_for(const Strings& strings, const Product& product);

// Where a product is met by its wording in weather that it is not meant for: 融雪 with no snow known to lie. Else "".
std::string remark_on(const Strings& strings, const Product& met, const Weather& weather);

}  // namespace kijun::report
