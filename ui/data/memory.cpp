#include "ui/data/memory.h"

#include "core/base/text.h"

namespace kijun::ui {

std::string write_memory(const Memory& memory) {
  std::string text = "area=" + memory.area + "&lang=";
  if (memory.language) text += code_of(*memory.language);
  text += "&text=" + std::to_string(memory.preferences.text_percent) + "&theme=";
  return text += key_of(memory.preferences.theme);
}

Memory read_memory(std::string_view text) {
  Memory memory;
  for (const std::string_view part : split(text, '&')) {
    const std::vector<std::string_view> pair = split(part, '=');
    if (pair.size() != 2) continue;
    const std::string_view key = pair[0];
    const std::string_view value = pair[1];
    if (key == "area" && value.size() == 7 && parse_digits(value)) memory.area = value;
    if (key == "lang") memory.language = parse_language(value);
    for (const int percent : kTextPercents) {
      if (key == "text" && parse_digits(value) == percent) memory.preferences.text_percent = percent;
    }
    for (size_t i = 0; i < kThemeChoiceCount; ++i) {
      const auto theme = static_cast<ThemeChoice>(i);
      if (key == "theme" && value == key_of(theme)) memory.preferences.theme = theme;
    }
  }
  return memory;
}

}  // namespace kijun::ui
