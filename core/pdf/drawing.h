// What a reader sees of a page: turned upright, and without what is painted over or has its background's colour.
#pragma once

#include <vector>

#include "core/pdf/geometry.h"

namespace kijun::pdf {

// A horizontal line at y = `at`, or a vertical one at x = `at`.
struct Rule {
  int at = 0;
  int from = 0;
  int to = 0;
};

struct Drawing {
  std::vector<Glyph> glyphs;  // in the order of painting
  std::vector<Rule> horizontals;
  std::vector<Rule> verticals;
  std::vector<Box> figures;
  int em = 0;  // the usual size of the text: the measure of what is near or narrow on this page
};

Drawing drawing_of(const Page& page, Budget& budget);

}  // namespace kijun::pdf
