// A figure as people type it, with or without its unit: 35, ３５m/s, 35メートル, 氷点下5度.
#pragma once

#include <optional>
#include <string_view>

#include "core/base/fixed.h"

namespace kijun {

// Whether `word` (normalized, in lower case) is a way to write the unit whose symbol is `unit`. A forecast gives the
// wind in メートル too.
bool spells_unit(std::string_view word, std::string_view unit);

// Nothing if the text is no figure, or has another unit.
std::optional<Fixed> parse_figure(std::string_view text, std::string_view unit);

}  // namespace kijun
