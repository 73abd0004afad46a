// Compiles one cell's wording into a rule, whole or not at all. docs/rules.md describes the language.
#pragma once

#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "core/rules/grammar/tokens.h"
#include "core/rules/rule.h"
#include "core/rules/town.h"

namespace kijun::grammar {

// All that the meaning of a cell depends on.
struct Source {
  const Product* product = nullptr;  // the row
  std::string_view element;
  std::string_view wording;
  Names names;
  std::string region;               // the town's own, for 多摩西部は-9℃以下
  std::vector<Footnote> footnotes;  // those that the cell marks
};

std::variant<Rule, Unread> parse_rule(const Source& source);

}  // namespace kijun::grammar
