// Figures in thousandths, so that steps of 0.1 land on thresholds exactly.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace kijun {

using Fixed = int32_t;
inline constexpr Fixed kOne = 1000;
constexpr Fixed whole(int value) { return value * kOne; }

// ASCII "-12.5" or "+3". Nothing if it is no figure, passes a million, or has a non-zero fourth decimal.
std::optional<Fixed> parse_fixed(std::string_view text);

// The shortest exact form ("12", "-0.5"), padded to `min_decimals` ("6.0").
std::string format_fixed(Fixed value, int min_decimals = 0);

// ASCII digits only, at most nine.
std::optional<int> parse_digits(std::string_view text);

}  // namespace kijun
