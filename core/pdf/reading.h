// Reads glyphs as text: lines, spaces, raised marks, wrapping, and labels written downwards.
#pragma once

#include <string>
#include <vector>

#include "core/pdf/geometry.h"

namespace kijun::pdf {

struct Line {
  Box box;
  int em = 0;
  std::string text;  // normalized, and never empty
};

bool is_space(char32_t c);

// From the top down.
std::vector<Line> lines_of(std::vector<Glyph> glyphs);

// Whether `next` goes on from `line` only because it did not fit between the sides of `frame`.
bool wraps(const Line& line, const Line& next, const Box& frame);

// The glyphs are in the order of painting.
std::string text_in(Box frame, std::vector<Glyph> glyphs);

}  // namespace kijun::pdf
