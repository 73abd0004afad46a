// All of a town's rules as one flat list, for judging a nation. What no weather can change is settled here: which
// clause speaks of which zone, and which answer a citation takes. Judging then reads one run of memory.
#pragma once

#include <vector>

#include "core/rules/weather.h"

namespace kijun {

struct Node;  // core/rules/rule.h
struct Town;  // core/rules/town.h

// Yields a status, and joins it to the one that the steps before it have gathered.
struct Step {
  enum class Kind : uint8_t {
    Compare,   // `input` from `low` to `high`, if the weather has one value of it; else as a Clause
    Annex,     // look-ups alone: unknown, if there is no annex and no lead time; else as a Clause
    Question,  // the answer to `node`
    Clause,    // `node`, by a walk of its tree
    Settled,   // `status`
    Cited,     // the answer that was kept at `cited`
    Group,     // what has been gathered since the last Open
  };
  enum class Join : uint8_t { Open, All, Any };
  static constexpr size_t kMaxOpen = 8;  // a group that lies deeper is a Clause

  Kind kind = Kind::Settled;
  Join join = Join::Any;
  uint8_t product = 0;
  int8_t zone = -1;
  bool zoned = false;
  bool alone = false;  // no other zone's or station's value counts in this comparison
  bool ends = false;   // what has now been gathered is `product`'s answer in `zone`
  Status status = Status::Unknown;
  Input input = Input::Judge;
  uint16_t cited = 0;
  Fixed low = 0, high = 0;
  const Node* node = nullptr;
};

// Adds a product to Town::plan. The products that it cites must be there already.
void add_to_plan(Town& town, size_t product);

}  // namespace kijun
