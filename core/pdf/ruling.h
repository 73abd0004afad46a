// Finds the rulings of a page: each set of lines that touch one another, cleared of dashes, doubling and hatching.
#pragma once

#include <vector>

#include "core/pdf/drawing.h"

namespace kijun::pdf {

struct Ruling {
  std::vector<int> xs;  // ascending; the first and last are the outline, whether or not a line is drawn there
  std::vector<int> ys;
  std::vector<Rule> horizontals;  // `at` is an index into ys
  std::vector<Rule> verticals;    // `at` is an index into xs
};

std::vector<Ruling> find_rulings(const Drawing& drawing, Budget& budget);

// The places in ascending order, keeping only the first of those within `tolerance` of it.
std::vector<int> distinct(std::vector<int> places, int tolerance);
// The index of the last of the ascending places that is not beyond `place`; 0 if all are.
size_t index_at(const std::vector<int>& places, int place);

}  // namespace kijun::pdf
