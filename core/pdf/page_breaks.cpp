#include "core/pdf/page_breaks.h"

#include <algorithm>
#include <cstdlib>

#include "core/pdf/reading.h"

namespace kijun::pdf {
namespace {

bool near(int a, int b) { return std::abs(a - b) <= 2 * kPoint; }
bool same_text(const Cell& a, const Cell& b) { return text_in(a.box, a.glyphs) == text_in(b.box, b.glyphs); }

void shift(Cell& cell, int right, int down) {
  const auto move = [&](Box& box) { box = {box.left + right, box.top + down, box.right + right, box.bottom + down}; };
  move(cell.box);
  for (Glyph& glyph : cell.glyphs) move(glyph.box);
}

struct Repetition {
  uint32_t rows = 0;      // at the top of the next page, that the table began with too
  bool restarts = false;  // the header's labels come again with other contents, so it is another table
};

Repetition repetition_of(const Block& table, const Block& next) {
  Repetition found;
  uint32_t reach = 0;
  bool inked = false;
  for (size_t i = 0; i < next.cells.size() && i < table.cells.size(); ++i) {
    const Cell& cell = next.cells[i];
    const bool opens_row = i == 0 || next.cells[i - 1].row != cell.row;
    if (opens_row && cell.row >= reach && inked) found.rows = cell.row;
    if (cell.row != table.cells[i].row || !same_text(cell, table.cells[i])) {
      found.restarts = inked && (!opens_row || cell.row < reach);
      return found;
    }
    inked = inked || !is_empty(cell);
    reach = std::max(reach, cell.row + cell.rows);
  }
  return {0, true};
}

// Some producers leave a cut cell open. Others close it, and then the row goes on with its labels left empty.
void join_pages(Block& table, Block next, uint32_t header_rows) {
  std::erase_if(next.cells, [&](const Cell& cell) { return cell.row < header_rows; });
  std::vector<size_t> last_row;
  for (size_t i = 0; i < table.cells.size(); ++i) {
    if (table.cells[i].row + table.cells[i].rows == table.rows) last_row.push_back(i);
  }
  bool unlabelled = true;
  for (Cell& cell : next.cells) {
    shift(cell, table.box.left - next.box.left, 0);
    const auto above = std::find_if(last_row.begin(), last_row.end(), [&](size_t i) {
      return near(table.cells[i].box.left, cell.box.left) && near(table.cells[i].box.right, cell.box.right);
    });
    if (cell.row == header_rows) {
      const bool last = near(cell.box.right, table.box.right) && !near(cell.box.left, table.box.left);
      unlabelled = unlabelled && above != last_row.end() && (is_empty(cell) || last);
      if (above != last_row.end() &&
          (unlabelled || (table.cells[*above].open_bottom && (cell.open_top || header_rows > 0)))) {
        Cell& upper = table.cells[*above];
        shift(cell, 0, upper.box.bottom - cell.box.top);
        if (!same_text(upper, cell)) upper.glyphs.insert(upper.glyphs.end(), cell.glyphs.begin(), cell.glyphs.end());
        upper.box.bottom = cell.box.bottom;
        upper.rows += cell.rows;
        upper.open_bottom = cell.open_bottom;
        last_row.erase(above);
        continue;
      }
    }
    cell.row += table.rows - header_rows;
    table.cells.push_back(std::move(cell));
  }
  table.rows += next.rows - header_rows;
  table.page = next.page;
}

bool is_cut(const Block& table, const Block& next) {
  const auto open_bottom = [&](const Cell& cell) { return cell.open_bottom && cell.row + cell.rows == table.rows; };
  return std::any_of(table.cells.begin(), table.cells.end(), open_bottom) ||
         std::any_of(next.cells.begin(), next.cells.end(), [](const Cell& cell) { return cell.open_top; });
}

// Moves the page's first table into the document's last one, if it is the same table.
void continue_table(std::vector<Block>& document, std::vector<Block>& page, Budget& budget) {
  const auto table = std::find_if(document.rbegin(), document.rend(), is_table);
  const auto next = std::find_if(page.begin(), page.end(), is_table);
  if (table == document.rend() || next == page.end()) return;
  if (table->page + 1 != next->page || !near(table->box.width(), next->box.width())) return;
  if (!budget.spend(uint64_t{table->cells.size()} * next->cells.size() / 16 + document.size() * page.size())) return;

  const auto seen_before = [&](const Block& heading) {
    return std::any_of(document.begin(), document.end(),
                       [&](const Block& block) { return block.line == heading.line; });
  };
  const Repetition header = repetition_of(*table, *next);
  const bool adjacent = table == document.rbegin() && next == page.begin();
  const bool goes_on = header.rows > 0 || is_cut(*table, *next);
  if (header.restarts || !(adjacent || (goes_on && std::all_of(page.begin(), next, seen_before)))) return;
  join_pages(*table, std::move(*next), header.rows);
  page.erase(page.begin(), next + 1);
}

}  // namespace

void append_page(std::vector<Block>& document, std::vector<Block> page, Budget& budget) {
  if (budget.spend(document.size())) continue_table(document, page, budget);
  for (Block& block : page) document.push_back(std::move(block));
}

}  // namespace kijun::pdf
