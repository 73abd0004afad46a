#include "core/pdf/pdf.h"

#include <algorithm>

#include "core/pdf/page_breaks.h"
#include "core/pdf/reading.h"

namespace kijun {
namespace {

using pdf::Block;

constexpr size_t kMaxPages = 200;

// Pictures about 9 cm square or more, on a page with neither a table nor text to speak of.
bool is_scan(const pdf::Drawing& drawing, const std::vector<Block>& blocks) {
  constexpr int64_t kLarge = int64_t{250} * pdf::kPoint * 250 * pdf::kPoint;
  int64_t area = 0;
  for (const pdf::Box& figure : drawing.figures) area += std::min(figure.area(), kLarge);
  const bool has_table = std::any_of(blocks.begin(), blocks.end(), pdf::is_table);
  return area >= kLarge && !has_table && drawing.glyphs.size() < 100;
}

Sheet sheet_of(const std::vector<Block>& blocks) {
  std::vector<int> sides;
  for (const Block& block : blocks) {
    for (const pdf::Cell& cell : block.cells) sides.insert(sides.end(), {cell.box.left, cell.box.right});
  }
  // Less than the narrowest column that a ruling can have.
  const std::vector<int> columns = pdf::distinct(std::move(sides), pdf::kPoint);

  Sheet sheet{{}, true};
  uint32_t row = 0;
  for (const Block& block : blocks) {
    if (!pdf::is_table(block)) sheet.cells.push_back({block.line, row, 0, 1, 1, block.page});
    for (const pdf::Cell& cell : block.cells) {
      std::string text = pdf::text_in(cell.box, cell.glyphs);
      if (text.empty() && cell.partial) continue;
      const auto left = static_cast<uint32_t>(pdf::index_at(columns, cell.box.left));
      const auto right = static_cast<uint32_t>(pdf::index_at(columns, cell.box.right));
      sheet.cells.push_back({std::move(text), row + cell.row, left, cell.rows, right - left, cell.page});
    }
    row += block.rows;
  }
  return sheet;
}

}  // namespace

bool is_pdf_geometry(std::string_view text) { return text.starts_with("{\"pdf_geometry\":"); }

Result<Sheet> sheet_from_pdf(std::string_view geometry, std::string_view file) {
  const auto refuse = [&](Message cause) { return Error{std::string(file), std::move(cause)}; };
  Result<std::vector<pdf::Page>> pages = pdf::read_geometry(geometry, file);
  if (!pages) return pages.error();
  if (pages->size() > kMaxPages) return refuse({"pdf.too_many_pages"});

  pdf::Budget budget;
  std::vector<Block> document;
  size_t glyphs = 0;
  size_t unreadable = 0;
  uint32_t number = 0;
  for (pdf::Page& page : *pages) {
    const pdf::Drawing drawing = pdf::drawing_of(page, budget);
    std::vector<Block> blocks = pdf::blocks_of(drawing, ++number, budget);
    if (budget.exhausted()) break;
    if (is_scan(drawing, blocks)) return refuse({"pdf.scanned", {{"page", number}}});
    pdf::append_page(document, std::move(blocks), budget);
    glyphs += drawing.glyphs.size();
    for (const pdf::Glyph& glyph : drawing.glyphs) unreadable += glyph.character == U'\uFFFD' ? 1 : 0;
  }

  if (budget.exhausted()) return refuse({"pdf.too_complex"});
  if (glyphs == 0) return refuse({"pdf.no_text"});
  if (unreadable > glyphs / 4) return refuse({"pdf.no_unicode"});
  if (std::none_of(document.begin(), document.end(), pdf::is_table)) return refuse({"pdf.no_table"});
  return sheet_of(document);
}

}  // namespace kijun
