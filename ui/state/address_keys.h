// The key=value pairs of an address, decoded. Each part of the state reads and writes its own.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace kijun::ui {

struct AddressKey {
  std::string key;
  std::string value;
};
using AddressKeys = std::vector<AddressKey>;

enum class KeyRead : uint8_t { NotMine, Taken, BadValue };

}  // namespace kijun::ui
