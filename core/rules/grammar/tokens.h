// Cuts a cell's wording into tokens. White space only parts figures and names: extractors break lines anywhere.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/fixed.h"
#include "core/rules/grammar/lexicon.h"
#include "core/table/table.h"

namespace kijun::grammar {

enum class ItemStyle : uint8_t { Circled, Plain, Bracketed };

struct Token {
  Word word = Word::End;
  int value = 0;  // a Number's is a Fixed; for others see Word
  Unit unit = Unit::None;
  ItemStyle style = ItemStyle::Circled;
  Span span;         // in the wording as given
  std::string text;  // normalised, with no white space; a zone's without its 【】
};

// Names that the table itself gives, which need not look like anything.
struct Names {
  std::vector<std::string> zones;
  std::vector<std::string> regions;
};

// The last token is Word::End.
std::vector<Token> tokenize(std::string_view wording, const Names& names = {});

}  // namespace kijun::grammar
