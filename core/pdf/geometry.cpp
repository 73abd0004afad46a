#include "core/pdf/geometry.h"

#include <algorithm>
#include <array>

#include "core/base/json.h"
#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/pdf/pdf.h"

namespace kijun::pdf {
namespace {

constexpr int kMaxLength = 10'000'000;  // far beyond any page, and small enough that sums stay within an int
constexpr std::array<std::string_view, 7> kRefusals = {"not_pdf",   "too_large", "too_many_pages", "too_complex",
                                                       "truncated", "encrypted", "damaged"};

std::string_view text_of(const Json& value) {
  return value.is_string() ? std::string_view(value.get_ref<const std::string&>()) : std::string_view();
}

bool read_numbers(const Json& list, size_t first, size_t count, std::vector<int>& numbers) {
  numbers.clear();
  if (!list.is_array() || list.size() < first + count) return false;
  for (size_t i = first; i < first + count; ++i) {
    if (!list[i].is_number_integer()) return false;
    const auto number = list[i].get<int64_t>();
    if (number < -kMaxLength || number > kMaxLength) return false;
    numbers.push_back(static_cast<int>(number));
  }
  return true;
}

// A font with no table of Unicode gives control or private characters.
char32_t readable(char32_t c) {
  if (c == '\t' || c == '\n' || c == '\r') return ' ';
  if (c == 0x303) return '~';  // as Adobe's table for Japanese fonts has it
  return c < ' ' || (c >= 0x7F && c < 0xA0) || (c >= 0xE000 && c <= 0xF8FF) || c >= 0xF0000 ? U'\uFFFD' : c;
}

bool read_text(const Json& mark, uint32_t order, Page& page) {
  std::vector<int> head;
  std::vector<int> along;
  if (mark.size() != 7 || !read_numbers(mark, 1, 4, head)) return false;
  const int turn = head[1];
  const std::string_view text = text_of(mark[5]);
  if (turn < 0 || turn > 3 || !read_numbers(mark[6], 0, 2 * count_chars(text), along)) return false;
  for (size_t at = 0, i = 0; at < text.size() && i < along.size(); i += 2) {
    const Box box =
        turn % 2 == 0 ? Box{along[i], head[2], along[i + 1], head[3]} : Box{head[2], along[i], head[3], along[i + 1]};
    if (box.width() < 0 || box.height() < 0) return false;
    page.glyphs.push_back({box, readable(next_char(text, at)), turn, head[0], order});
  }
  return true;
}

bool read_mark(const Json& mark, uint32_t order, Page& page) {
  if (!mark.is_array() || mark.empty()) return false;
  const std::string_view name = text_of(mark[0]);
  if (name == "text") return read_text(mark, order, page);
  std::vector<int> numbers;
  if ((name != "line" && name != "fill" && name != "figure") || !read_numbers(mark, 1, 5, numbers)) return false;
  const ShapeKind kind = name == "line" ? ShapeKind::Line : name == "fill" ? ShapeKind::Fill : ShapeKind::Figure;
  const Box box{numbers[1], numbers[2], numbers[3], numbers[4]};
  page.shapes.push_back({box, kind, numbers[0], order});
  return box.width() >= 0 && box.height() >= 0;
}

}  // namespace

Result<std::vector<Page>> read_geometry(std::string_view json, std::string_view file) {
  const auto refuse = [&](std::string_view cause) { return Error{std::string(file), {"pdf." + std::string(cause)}}; };
  if (json.size() > kMaxGeometryBytes) return refuse("too_complex");
  const Result<Json> root = parse_json(json, file);
  if (!root || !root->is_object()) return refuse("bad_geometry");
  const auto format = root->find("pdf_geometry");
  if (format == root->end() || *format != 1) return refuse("bad_geometry");
  if (const auto refused = root->find("refused"); refused != root->end()) {
    return refuse(lists(kRefusals, text_of(*refused)) ? text_of(*refused) : "bad_geometry");
  }
  const auto listed = root->find("pages");
  if (listed == root->end() || !listed->is_array()) return refuse("bad_geometry");
  std::vector<Page> pages;
  for (const Json& marks : *listed) {
    if (!marks.is_array()) return refuse("bad_geometry");
    Page& page = pages.emplace_back();
    for (uint32_t order = 0; order < marks.size(); ++order) {
      if (!read_mark(marks[order], order, page)) return refuse("bad_geometry");
    }
  }
  return pages;
}

Box turned_back(Box box, int turn) {
  for (; turn > 0; --turn) box = {box.top, -box.right, box.bottom, -box.left};
  return box;
}

int usual_turn(const std::vector<Glyph>& glyphs) {
  std::array<size_t, 4> counts{};
  for (const Glyph& glyph : glyphs) ++counts[glyph.turn];
  return static_cast<int>(std::max_element(counts.begin(), counts.end()) - counts.begin());
}

}  // namespace kijun::pdf
