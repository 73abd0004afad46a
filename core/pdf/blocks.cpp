#include "core/pdf/blocks.h"

#include <algorithm>
#include <cstdlib>

#include "core/base/text.h"
#include "core/pdf/reading.h"

namespace kijun::pdf {
namespace {

constexpr uint64_t kStepsPerSquare = 400;  // a square can become a cell, so this is what bounds memory

// The smallest come first, so that a table within a frame is found before the frame.
std::vector<Lattice> lattices_of(const Drawing& drawing, Budget& budget) {
  std::vector<Lattice> lattices;
  for (const Ruling& ruling : find_rulings(drawing, budget)) {
    if (!budget.spend(kStepsPerSquare * ruling.xs.size() * ruling.ys.size())) return {};
    lattices.emplace_back(ruling);
  }
  const uint64_t searches = drawing.glyphs.size() + drawing.figures.size() + lattices.size();
  if (!budget.spend(searches * lattices.size())) return {};
  std::stable_sort(lattices.begin(), lattices.end(),
                   [](const Lattice& a, const Lattice& b) { return a.box().area() < b.box().area(); });
  for (size_t inner = 0; inner < lattices.size(); ++inner) {
    for (size_t outer = inner + 1; outer < lattices.size(); ++outer) {
      if (Cell* frame = lattices[outer].cell_at(lattices[inner].box())) frame->outside = true;
    }
  }
  return lattices;
}

Cell* cell_at(std::vector<Lattice>& lattices, const Box& box) {
  for (Lattice& lattice : lattices) {
    if (Cell* cell = lattice.cell_at(box)) return cell->outside ? nullptr : cell;
  }
  return nullptr;
}

// Gives each glyph to its cell, and returns those that lie in none.
std::vector<Glyph> share_out(const Drawing& drawing, std::vector<Lattice>& lattices) {
  std::vector<Glyph> loose;
  const Glyph* before = nullptr;
  Cell* cell = nullptr;
  for (const Glyph& glyph : drawing.glyphs) {
    // Text that overflows its cell stays whole: 10cm must not become 1 and 0cm.
    const bool overflows = cell != nullptr && before->order == glyph.order && !is_space(before->character) &&
                           glyph.turn == 0 && std::abs(glyph.box.left - before->box.right) < drawing.em / 40;
    if (!overflows) cell = cell_at(lattices, glyph.box);
    (cell != nullptr ? cell->glyphs : loose).push_back(glyph);
    before = &glyph;
  }
  // A picture that fills a cell is its background. A smaller one may be writing.
  for (const Box& figure : drawing.figures) {
    cell = cell_at(lattices, figure);
    if (cell == nullptr) continue;
    if (figure.width() > cell->box.width() * 9 / 10 && figure.height() > cell->box.height() * 4 / 5) continue;
    cell->glyphs.push_back({figure, U'\uFFFD'});
  }
  return loose;
}

bool is_page_number(const Block& block) {
  const std::string text = replace_all(replace_all(block.line, "ページ", ""), "頁", "");
  return !is_table(block) && text.size() <= 12 && text.find_first_not_of("0123456789-/() ") == std::string::npos;
}

bool opens_footnote(std::string_view text) {
  return text.starts_with("*") || text.starts_with("※") || text.starts_with("<sup>");
}

// Each line is a block, but for a footnote that wraps at the table's width.
void add_lines(const std::vector<Line>& lines, const Box& frame, uint32_t page, std::vector<Block>& blocks) {
  for (size_t i = 0; i < lines.size(); ++i) {
    const Line& line = lines[i];
    if (i > 0 && opens_footnote(blocks.back().line) && !opens_footnote(line.text) && wraps(lines[i - 1], line, frame)) {
      blocks.back().line += line.text;
    } else {
      blocks.push_back({line.box, page, 1, {}, line.text});
    }
  }
}

// Lines that run on to the foot of the page, below the last row that fits, make no row.
void drop_open_end(Block& table) {
  const auto in_last_row = [&](const Cell& cell) { return cell.row + 1 == table.rows; };
  const auto counts = [&](const Cell& cell) { return in_last_row(cell) && !(cell.open_bottom && is_empty(cell)); };
  if (std::any_of(table.cells.begin(), table.cells.end(), counts)) return;
  std::erase_if(table.cells, in_last_row);
  --table.rows;
  for (Cell& cell : table.cells) cell.rows = std::min(cell.rows, table.rows - cell.row);
}

}  // namespace

bool is_empty(const Cell& cell) {
  return std::all_of(cell.glyphs.begin(), cell.glyphs.end(), [](const Glyph& g) { return is_space(g.character); });
}

std::vector<Block> blocks_of(const Drawing& drawing, uint32_t page, Budget& budget) {
  std::vector<Lattice> lattices = lattices_of(drawing, budget);
  const std::vector<Line> lines = lines_of(share_out(drawing, lattices));

  std::vector<Block> blocks;
  Box widest;
  for (const Line& line : lines) {
    if (line.box.width() > widest.width()) widest = line.box;
  }
  for (Lattice& lattice : lattices) {
    if (lattice.box().width() > widest.width()) widest = lattice.box();
    Block table{lattice.box(), page, lattice.rows(), std::move(lattice.cells()), ""};
    std::erase_if(table.cells, [](const Cell& cell) { return cell.outside; });
    drop_open_end(table);
    for (Cell& cell : table.cells) cell.page = page;
    if (table.cells.empty()) continue;
    // A title in the corner that a table's outline leaves out comes before the table.
    table.box.top = std::min_element(table.cells.begin(), table.cells.end(), [](const Cell& a, const Cell& b) {
                      return a.box.left < b.box.left;
                    })->box.top;
    blocks.push_back(std::move(table));
  }
  add_lines(lines, widest, page, blocks);

  std::stable_sort(blocks.begin(), blocks.end(), [](const Block& a, const Block& b) {
    return a.box.top != b.box.top ? a.box.top < b.box.top : a.box.left < b.box.left;
  });
  if (!blocks.empty() && is_page_number(blocks.back())) blocks.pop_back();
  if (!blocks.empty() && is_page_number(blocks.front())) blocks.erase(blocks.begin());
  return blocks;
}

}  // namespace kijun::pdf
