// A pasted text as lines in one spelling, and the figures in a line.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/fixed.h"

namespace kijun::bulletin {

// Where the text first holds one of the words, which have spaces between them, and whether it holds any.
size_t first_of(std::string_view text, std::string_view words);
bool mentions(std::string_view text, std::string_view words);
// Takes the first of those words that the text starts with off it. Returns whether there was one.
bool take_word(std::string_view& text, std::string_view words);

// A number or a range, with a unit of length or speed.
struct Quantity {
  size_t begin = 0, end = 0;
  std::optional<Fixed> low, value;  // no value: the digits make no number
  std::string_view unit;
};
std::optional<Quantity> find_quantity(std::string_view line);

// Whether it starts with a day or an hour: 21日, あす, その後.
bool starts_with_time(std::string_view line);

struct Line {
  std::string text;  // normalized, with single spaces, and without its indent and bullet
  bool bulleted = false;
};
// A line that was broken inside a figure or a heading is whole again, and each sentence and bullet starts a line.
std::vector<Line> lines_of(std::string_view text);

}  // namespace kijun::bulletin
