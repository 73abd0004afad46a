// Makes up rules and writes each in one of JMA's styles, so that the grammar can be tested from the other side.
#pragma once

#include <random>
#include <set>
#include <string>
#include <vector>

#include "core/rules/rule.h"

namespace kijun::test {

// A rule as its cases, each the set of conditions that must hold together. Equal meanings are equivalent rules.
using Meaning = std::set<std::set<std::string>>;
Meaning meaning_of(const Node& node);
std::string meaning_text(const Meaning& meaning);

struct MadeWording {
  std::string code;  // of the product
  std::string wording;
  Meaning meaning;
  std::vector<std::string> changed;  // the wording with one figure, bound or connective changed, for each that it has
};
MadeWording make_wording(std::mt19937& random);

}  // namespace kijun::test
