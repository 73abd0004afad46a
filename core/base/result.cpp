#include "core/base/result.h"

namespace kijun {

Message::Message(std::string_view key, std::initializer_list<ArgumentView> arguments) : key(key) {
  for (const ArgumentView& view : arguments) {
    this->arguments.push_back({view.name, view.number ? std::to_string(*view.number) : std::string(view.text)});
  }
}

std::string place_of(std::string_view file, size_t line) {
  std::string place(file);
  if (line != 0) place += ":" + std::to_string(line);
  return place;
}

}  // namespace kijun
