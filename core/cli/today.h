// The device's date, which decides which provisional criteria are in force.
#pragma once

#include <array>
#include <ctime>
#include <string>

namespace kijun::cli {

// YYYY-MM-DD
inline std::string today() {
  const std::time_t now = std::time(nullptr);
  std::array<char, 16> text{};
  return {text.data(), std::strftime(text.data(), text.size(), "%Y-%m-%d", std::localtime(&now))};
}

}  // namespace kijun::cli
