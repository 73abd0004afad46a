#include "ui/screens/learn/furigana.h"

#include "core/base/ruby.h"
#include "core/base/text.h"
#include "ui/parts/page.h"

namespace kijun::ui {

std::string with_furigana(const Strings& strings, std::string_view text) {
  if (strings.language() != Language::Japanese) return std::string(text);
  std::string result;
  while (!text.empty()) {
    const std::string_view whole = text;
    const RubyPiece piece = take_ruby(text);
    std::string plain(piece.before);
    // Each is a word, its reading, and the kana that must follow for it to be read so: 降《ふ》っ.
    for (const std::string_view entry : split(strings("guess.readings"), ' ')) {
      const std::string_view word = entry.substr(0, entry.find("《"));
      if (contains(piece.before, word)) plain = replace_all(plain, strip_ruby(entry), "｜" + std::string(entry));
    }
    result.append(plain).append(whole.substr(piece.before.size(), whole.size() - text.size() - piece.before.size()));
  }
  return result;
}

std::string town_with_furigana(const Screen& s, std::string_view code) {
  const Area* area = s.library.areas().find(code);
  if (area == nullptr || s.text.language() != Language::Japanese) return town_name(s, code);
  return replace_all(town_name(s, code), area->name, area_name(*area, Language::Easy));
}

}  // namespace kijun::ui
