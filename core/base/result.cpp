#include "core/base/result.h"

namespace kijun {

Argument::Argument(const char* name, std::string_view value) : name(name), value(value) {}
Argument::Argument(const char* name, long long value) : name(name), value(std::to_string(value)) {}
Message::Message(std::string_view key, std::initializer_list<Argument> arguments) : key(key), arguments(arguments) {}

std::string place_of(std::string_view file, size_t line) {
  std::string place(file);
  if (line != 0) place += ":" + std::to_string(line);
  return place;
}

}  // namespace kijun
