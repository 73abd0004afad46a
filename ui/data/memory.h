// What the browser keeps between visits: the last town, the language, the display settings, and own figures.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "ui/state/state.h"

namespace kijun::ui {

// The format's number is in the key, so that an older version never overwrites what a newer one stored.
inline constexpr std::string_view kMemoryKey = "kijun.visitor.1";

inline constexpr std::string_view kOwnFiguresKey = "kijun.own.1.";  // and the area's code. Its value is own_text()

struct Memory {
  std::string area;
  std::optional<Language> language;
  Preferences preferences;
  bool operator==(const Memory&) const = default;
};

std::string write_memory(const Memory& memory);  // area=3130200&lang=en&text=150&theme=dark
Memory read_memory(std::string_view text);       // whatever cannot be read stays at its default

}  // namespace kijun::ui
