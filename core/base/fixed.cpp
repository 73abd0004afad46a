#include "core/base/fixed.h"

#include "core/base/text.h"

namespace kijun {

std::optional<Fixed> parse_fixed(std::string_view text) {
  constexpr int64_t kLimit = int64_t{1'000'000} * kOne;
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  int64_t value = 0;
  int weight = kOne;
  bool fraction = false;
  bool any_digit = false;
  for (const char c : text) {
    if (c == '.' && !fraction) {
      fraction = true;
      continue;
    }
    if (!is_digit(c)) return std::nullopt;
    any_digit = true;
    const int64_t digit = c - '0';
    if (fraction) weight /= 10;
    if (weight == 0 && digit != 0) return std::nullopt;
    value = (fraction ? value : value * 10) + digit * weight;
    if (value > kLimit) return std::nullopt;
  }
  if (!any_digit) return std::nullopt;
  return static_cast<Fixed>(negative ? -value : value);
}

std::string format_fixed(Fixed value, int min_decimals) {
  const int64_t size = value < 0 ? -int64_t{value} : value;
  std::string text = value < 0 ? "-" : "";
  text += std::to_string(size / kOne);
  std::string decimals = std::to_string(kOne + size % kOne).substr(1);
  while (static_cast<int>(decimals.size()) > min_decimals && decimals.ends_with('0')) decimals.pop_back();
  return decimals.empty() ? text : text + "." + decimals;
}

std::optional<int> parse_digits(std::string_view text) {
  if (text.empty() || text.size() > 9) return std::nullopt;
  int value = 0;
  for (const char c : text) {
    if (!is_digit(c)) return std::nullopt;
    value = value * 10 + (c - '0');
  }
  return value;
}

}  // namespace kijun
