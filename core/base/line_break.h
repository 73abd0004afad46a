// Where a line of Japanese or English may end: 禁則, and never inside a word or between a figure and its unit.
#pragma once

#include <cstdint>
#include <string_view>

namespace kijun {

enum class Break : uint8_t {
  Never,
  Allowed,
  Good,  // between phrases (文節) or words
  Forced,
};

// Between text[at - 1] and text[at].
Break break_before(std::u32string_view text, size_t at);

}  // namespace kijun
