// The one walk that takes figures from rules: every clause of a product, zone by zone.
#pragma once

#include <optional>
#include <vector>

#include "core/rules/rule.h"
#include "core/rules/town.h"

namespace kijun {

// One clause in one zone. A range is two terms, one for each end. It points into the Town.
struct Term {
  const Criterion* criterion = nullptr;
  int zone = -1;       // in Town::zones; -1 is the whole area, or the rest of it
  bool cited = false;  // it stands in another hazard's criterion, which the product's own cites
  const Node* node = nullptr;
  bool alone = true;            // it meets the criterion by itself
  bool only_figure = true;      // it needs nothing else, or only a yes such as 雪を伴う
  std::optional<Fixed> figure;  // as printed: of a comparison, a date, a spell's days or a lead time
  Fixed meeting = 0;            // the nearest value that meets the figure: a tenth past a strict one
  bool falling = false;         // met at or below the figure
};

// In the order of the wording, each clause after those under it. A 特別警報 does not repeat the warning that it cites.
// Given a weather, what cannot matter in its season and on its date is left out. The seasons themselves stay.
std::vector<Term> terms_of(const Town& town, const Product& product, const Weather* season = nullptr);

}  // namespace kijun
