#include "core/pdf/drawing.h"

#include <algorithm>
#include <cstdlib>

namespace kijun::pdf {
namespace {

constexpr int kThin = 3 * kPoint;  // most producers draw a border as a narrow filled rectangle
constexpr int kWhite = 255;

bool alike(int shade, int other) { return shade != kMixed && other != kMixed && std::abs(shade - other) <= 4; }
bool is_opaque(const Shape& area) { return area.kind == ShapeKind::Fill && area.shade != kMixed; }

bool is_visible(const Glyph& glyph, const std::vector<Shape>& areas) {
  int background = kWhite;
  for (const Shape& area : areas) {
    if (!area.box.holds_middle_of(glyph.box)) continue;
    if (area.order < glyph.order) {
      background = area.shade;
    } else if (is_opaque(area)) {
      return false;
    }
  }
  return !alike(glyph.shade, background);
}

// A spreadsheet may draw its whole grid, and then paint a merged cell over it.
void add_uncovered(const Shape& line, bool vertical, const std::vector<Shape>& areas, std::vector<Rule>& rules) {
  const auto oriented = [&](const Box& b) { return vertical ? Box{b.top, b.left, b.bottom, b.right} : b; };
  const Box box = oriented(line.box);
  std::vector<Rule> covered;
  for (const Shape& area : areas) {
    const Box cover = oriented(area.box);
    const bool across = cover.top + kPoint < box.top && box.bottom < cover.bottom - kPoint;
    if (across && area.order > line.order && is_opaque(area) && cover.left < box.right && cover.right > box.left) {
      covered.push_back({0, cover.left, cover.right});
    }
  }
  std::sort(covered.begin(), covered.end(), [](const Rule& a, const Rule& b) { return a.from < b.from; });
  int from = box.left;
  for (const Rule& stretch : covered) {
    if (stretch.from > from) rules.push_back({box.y(), from, stretch.from});
    from = std::max(from, stretch.to);
  }
  if (from < box.right) rules.push_back({box.y(), from, box.right});
}

int usual_size(const std::vector<Glyph>& glyphs) {
  if (glyphs.empty()) return 8 * kPoint;
  std::vector<int> sizes;
  for (const Glyph& glyph : glyphs) sizes.push_back(glyph.box.height());
  std::sort(sizes.begin(), sizes.end());
  return std::clamp(sizes[sizes.size() / 2], 2 * kPoint, 12 * kPoint);
}

}  // namespace

Drawing drawing_of(const Page& page, Budget& budget) {
  const int turn = usual_turn(page.glyphs);
  std::vector<Shape> areas;
  std::vector<Shape> lines;
  for (Shape shape : page.shapes) {
    shape.box = turned_back(shape.box, turn);
    const int narrow = std::min(shape.box.width(), shape.box.height());
    const int wide = std::max(shape.box.width(), shape.box.height());
    // A dotted border can be a long picture; a small narrow figure is a piece of lettering.
    const bool is_line = narrow < kThin && (shape.kind != ShapeKind::Figure || wide > 4 * kThin);
    (is_line ? lines : areas).push_back(shape);
  }

  Drawing drawing;
  if (!budget.spend(uint64_t{areas.size()} * (page.glyphs.size() + 2 * lines.size()))) return drawing;
  for (Glyph glyph : page.glyphs) {
    glyph.box = turned_back(glyph.box, turn);
    glyph.turn = (glyph.turn + 4 - turn) % 4;
    if (is_visible(glyph, areas)) drawing.glyphs.push_back(glyph);
  }
  for (const Shape& line : lines) {
    if (alike(line.shade, kWhite)) continue;
    // A dot can belong to a line of either direction.
    if (line.box.height() <= line.box.width() * 3 / 2) add_uncovered(line, false, areas, drawing.horizontals);
    if (line.box.width() <= line.box.height() * 3 / 2) add_uncovered(line, true, areas, drawing.verticals);
  }
  for (const Shape& area : areas) {
    if (area.kind == ShapeKind::Figure) drawing.figures.push_back(area.box);
  }
  drawing.em = usual_size(drawing.glyphs);
  return drawing;
}

}  // namespace kijun::pdf
