// What the extractor saw painted on each page. Lengths are hundredths of a point, from the top left of the page.
//
//   {"pdf_geometry": 1, "pages": [[MARK, …], …]}   or   {"pdf_geometry": 1, "refused": "encrypted"}
//
// Marks come in the order of painting. A shade is 0 (black) to 255 (white), or -1 for a pattern or see-through paint.
//   ["line" | "fill" | "figure", shade, left, top, right, bottom]      a figure is a picture or a curved shape
//   ["text", shade, turn, low, high, "abc", [from, to, from, to, …]]   low and high across the run, the pairs along it
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "core/base/result.h"

namespace kijun::pdf {

inline constexpr int kPoint = 100;
inline constexpr int kMixed = -1;

struct Box {
  int left = 0;
  int top = 0;
  int right = 0;
  int bottom = 0;
  int width() const { return right - left; }
  int height() const { return bottom - top; }
  int x() const { return (left + right) / 2; }
  int y() const { return (top + bottom) / 2; }
  int64_t area() const { return int64_t{width()} * height(); }
  bool holds_middle_of(const Box& b) const { return b.x() >= left && b.x() < right && b.y() >= top && b.y() < bottom; }
};

struct Glyph {
  Box box;  // its advance by its em
  char32_t character = 0;
  int turn = 0;  // quarter turns, clockwise
  int shade = 0;
  uint32_t order = 0;  // of its mark
};

enum class ShapeKind : uint8_t { Line, Fill, Figure };

struct Shape {
  Box box;
  ShapeKind kind = ShapeKind::Line;
  int shade = 0;
  uint32_t order = 0;
};

struct Page {
  std::vector<Glyph> glyphs;
  std::vector<Shape> shapes;
};

Result<std::vector<Page>> read_geometry(std::string_view json, std::string_view file);

// The box as it lies once the page is turned back by so many quarters.
Box turned_back(Box box, int turn);
// The turn that most of the glyphs have.
int usual_turn(const std::vector<Glyph>& glyphs);

// Bounds the steps of work on one file, so that no geometry takes long. Once it has run out, results are worthless.
class Budget {
 public:
  bool spend(uint64_t steps) {
    spent_ += steps;
    return !exhausted();
  }
  bool exhausted() const { return spent_ > kSteps; }

 private:
  static constexpr uint64_t kSteps = 200'000'000;
  uint64_t spent_ = 0;
};

}  // namespace kijun::pdf
