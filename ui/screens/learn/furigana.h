// Readings over the hard words of the Japanese texts, for the screens that children use. The words are the text
// "guess.readings". Easy Japanese has its own readings, and so has none there.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

// What has a reading already keeps it.
std::string with_furigana(const Strings& strings, std::string_view text);
std::string town_with_furigana(const Screen& s, std::string_view code);

}  // namespace kijun::ui
