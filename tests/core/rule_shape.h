// A rule's tree as one line of text, in the notation of docs/rules.md: all(snow_depth>=50, any(temp_max>=8,
// ask(好天))).
#pragma once

#include <string>
#include <string_view>
#include <variant>

#include "core/rules/grammar/parse.h"

namespace kijun::test {

std::variant<Rule, Unread> parse_wording(std::string_view code, std::string_view wording);

std::string shape_of(const Node& node);
// For wording that is not read: "flagged(cause)".
std::string shape_of(std::string_view code, std::string_view wording);

}  // namespace kijun::test
