// The terms that have a short explanation. Each is a text whose key is "glossary." and the official Japanese term.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/strings.h"
#include "core/rules/inputs.h"

namespace kijun::ui {

// The terms that occur in official wording, in the order in which they do.
std::vector<std::string> terms_in(const Strings& strings, std::string_view wording);
std::string explain_term(const Strings& strings, std::string_view term);

// The term that explains an input, or "" if its label says all.
std::string_view term_of(Input input);

}  // namespace kijun::ui
