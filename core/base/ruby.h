// Reads ruby as the texts write it: ｜漢字《かんじ》. The bar may be left out before a run of kanji.
#pragma once

#include <string_view>

namespace kijun {

struct RubyPiece {
  std::string_view before;   // has no reading
  std::string_view base;     // the words that the reading belongs to; empty if no reading was left
  std::string_view reading;  // without its brackets
};

// Takes the front of `text`, up to the end of its first reading. Brackets with no base before them are plain text.
RubyPiece take_ruby(std::string_view& text);

}  // namespace kijun
