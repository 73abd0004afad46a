// A few plain words for a product's criteria, taken from their rule trees: what a cell of the matrix has room for.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/base/strings.h"
#include "core/rules/town.h"

namespace kijun::report {

struct Gist {
  std::vector<std::string> words;  // one text in pieces, of which every second is a figure
  std::string brief;               // a word or two of it: 6時間前, 台風級
};

// At least one of the criteria must have a rule.
Gist gist_of(const Strings& strings, std::span<const Criterion* const> criteria);

}  // namespace kijun::report
