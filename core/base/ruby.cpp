#include "core/base/ruby.h"

#include <utility>

#include "core/base/text.h"

namespace kijun {
namespace {

size_t start_of_last_kanji(std::string_view text) {
  size_t start = 0;
  for (size_t at = 0; at < text.size();) {
    if (!is_kanji(next_char(text, at))) start = at;
  }
  return start;
}

}  // namespace

RubyPiece take_ruby(std::string_view& text) {
  constexpr std::string_view kBar = "｜", kOpen = "《", kClose = "》";
  constexpr size_t kNone = std::string_view::npos;
  const size_t open = text.find(kOpen), close = open == kNone ? kNone : text.find(kClose, open);
  if (close == kNone) return {std::exchange(text, {})};
  const std::string_view whole = text.substr(0, close + kClose.size()), front = text.substr(0, open);
  text.remove_prefix(whole.size());
  const size_t bar = front.rfind(kBar), base = bar == kNone ? start_of_last_kanji(front) : bar + kBar.size();
  if (base == open) return {whole};
  return {front.substr(0, bar == kNone ? base : bar), front.substr(base),
          whole.substr(0, close).substr(open + kOpen.size())};
}

}  // namespace kijun
