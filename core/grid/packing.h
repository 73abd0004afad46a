// A row of figures as a few bytes. A curve falls in small, repeated steps and then lies flat, so 151 figures take
// about 50 bytes. The tokens are part of the stored format.
#pragma once

#include <string>
#include <string_view>

#include "core/grid/annex_part.h"

namespace kijun {

void pack_steps(const Steps& steps, size_t columns, std::string& bytes);

// Reads one row from the start of `bytes`, and returns how many it took; nothing if they are no such row.
std::optional<size_t> unpack_steps(std::string_view bytes, size_t columns, Steps& steps);

}  // namespace kijun
