#include "core/pdf/reading.h"

#include <algorithm>
#include <cstdlib>

#include "core/base/text.h"

namespace kijun::pdf {
namespace {

constexpr std::u32string_view kNeverFirst = U"、。,.:;)」』・ー々℃%~ぁぃぅぇぉっゃゅょァィゥェォッャュョ";

bool is_ascii(char32_t c) { return c < 0x80; }
bool is_blank(const Glyph& glyph) { return is_space(glyph.character); }
int size_of(const Glyph& glyph) { return std::max(glyph.box.width(), glyph.box.height()); }

template <class Key>
void sort_by(std::vector<Glyph>& glyphs, Key key) {
  std::stable_sort(glyphs.begin(), glyphs.end(),
                   [&](const Glyph& a, const Glyph& b) { return key(a.box) < key(b.box); });
}

// Bold is sometimes made by painting a glyph twice, and 25 must not come out as 2255.
void drop_overprints(std::vector<Glyph>& sorted) {
  const auto same = [](const Glyph& a, const Glyph& b) {
    return a.character == b.character &&
           std::abs(a.box.x() - b.box.x()) + std::abs(a.box.y() - b.box.y()) < size_of(a) / 7;
  };
  sorted.erase(std::unique(sorted.begin(), sorted.end(), same), sorted.end());
}

// `tracking` is the gap that every glyph of the line has, as in a label spread over its cell.
bool parted(const Glyph& before, const Glyph& glyph, int tracking, int em) {
  const int gap = glyph.box.left - before.box.right;
  const bool latin = is_ascii(before.character) && is_ascii(glyph.character);
  if (is_any_digit(before.character) && is_any_digit(glyph.character)) tracking = std::min(tracking, em / 5);
  // Word processors set about a quarter of an em between Japanese and Latin characters.
  return gap - tracking > (latin ? em / 6 : em * 9 / 20);
}

// `body` is the box of the line's largest glyph.
Line line_of(std::vector<Glyph> glyphs, const Box& body) {
  sort_by(glyphs, [](const Box& box) { return box.x(); });
  drop_overprints(glyphs);
  Line line{body, body.height(), ""};
  int tracking = 3 * line.em;
  for (size_t i = 1; i < glyphs.size(); ++i) {
    tracking = std::clamp(glyphs[i].box.left - glyphs[i - 1].box.right, 0, tracking);
  }

  const Glyph* before = nullptr;
  bool space = false;
  bool was_raised = false;
  for (const Glyph& glyph : glyphs) {
    if (is_blank(glyph)) {
      space = true;
      continue;
    }
    const bool raised = glyph.box.height() < line.em * 9 / 10 && glyph.box.bottom < body.bottom - line.em / 4;
    if (was_raised && !raised) line.text += "</sup>";
    if (before != nullptr && (space || parted(*before, glyph, tracking, line.em))) line.text += ' ';
    if (raised && !was_raised) line.text += "<sup>";
    append_char(line.text, glyph.character);
    if (before == nullptr) line.box.left = glyph.box.left;
    line.box.right = glyph.box.right;
    before = &glyph;
    space = false;
    was_raised = raised;
  }
  if (was_raised) line.text += "</sup>";
  line.text = normalize(line.text);
  return line;
}

// ①…, ・…, "1 …", "2.…" and "(3)…" open an item, wherever the line before ends.
bool opens_item(std::string_view text) {
  size_t at = 0;
  const char32_t first = next_char(text, at);
  if ((first >= U'①' && first <= U'⑳') || first == U'・') return true;
  const std::string_view rest = text.substr(first == '(' ? 1 : 0);
  if (rest.size() < 3 || !is_digit(rest[0])) return false;
  return rest[1] == ' ' || rest[1] == ')' || rest[1] == ':' || (rest[1] == '.' && !is_digit(rest[2]));
}

// About how wide the start of a line is, up to the first place where it may break.
int unbreakable_width(const Line& line) {
  const std::string text = replace_all(replace_all(line.text, "<sup>", ""), "</sup>", "");
  int width = 0;
  char32_t before = 0;
  for (size_t at = 0; at < text.size() && width < 20 * line.em;) {
    const char32_t c = next_char(text, at);
    const bool clings = before == 0 || before == '(' || before == U'「' || (is_ascii(before) && is_ascii(c)) ||
                        contains(kNeverFirst, c);
    if (c == ' ' || !clings) break;
    width += is_ascii(c) ? line.em * 4 / 5 : line.em;
    before = c;
  }
  return width;
}

// Figures below each other are separate figures.
bool is_letter(const Glyph& glyph) { return !is_ascii(glyph.character) && !is_any_digit(glyph.character); }

bool runs_downwards(const std::vector<Glyph>& glyphs) {
  int lead = 0;
  for (size_t i = 1; i < glyphs.size(); ++i) {
    const Box& from = glyphs[i - 1].box;
    const Box& to = glyphs[i].box;
    const int half = size_of(glyphs[i]) / 2;
    if (std::abs(to.y() - from.y()) < half && to.x() - from.x() > half / 2) --lead;
    if (std::abs(to.x() - from.x()) < half && to.y() - from.y() > half) ++lead;
  }
  return lead > 0;
}

// One column of characters, in which a unit or a number may lie across.
bool is_stack(const std::vector<Line>& lines) {
  size_t single = 0;
  for (const Line& line : lines) {
    if (std::abs(line.box.x() - lines[0].box.x()) > line.em / 2) return false;
    single += count_chars(line.text) == 1 ? 1 : 0;
  }
  return 2 * single > lines.size();
}

// From the right, as Japanese is read. A spreadsheet may set columns from the left, which shows only when the right one
// is an aside in brackets.
std::string read_columns(std::vector<Glyph> glyphs) {
  sort_by(glyphs, [](const Box& box) { return -box.x(); });
  std::vector<std::string> columns;
  for (auto first = glyphs.begin(); first != glyphs.end();) {
    const auto end = std::find_if(first + 1, glyphs.end(), [&](const Glyph& glyph) {
      return first->box.x() - glyph.box.x() > size_of(glyph) * 4 / 5;
    });
    std::vector<Glyph> column(first, end);
    sort_by(column, [](const Box& box) { return box.y(); });
    drop_overprints(column);
    std::string text;
    for (const Glyph& glyph : column) append_char(text, glyph.character);
    columns.push_back(normalize(text));
    first = end;
  }
  if (columns[0].starts_with('(')) std::reverse(columns.begin(), columns.end());
  return join(columns, "");
}

}  // namespace

bool is_space(char32_t c) { return c == ' ' || c == 0xA0 || (c >= 0x2000 && c <= 0x200B) || c == 0x3000; }

std::vector<Line> lines_of(std::vector<Glyph> glyphs) {
  sort_by(glyphs, [](const Box& box) { return box.y(); });
  std::vector<Line> lines;
  for (auto first = glyphs.begin(); first != glyphs.end();) {
    auto body = first;
    auto end = first + 1;
    for (; end != glyphs.end(); ++end) {
      const int shared = std::min(body->box.bottom, end->box.bottom) - std::max(body->box.top, end->box.top);
      if (shared < std::min(body->box.height(), end->box.height()) * 2 / 5) break;
      if (!is_blank(*end) && (is_blank(*body) || end->box.height() > body->box.height())) body = end;
    }
    if (Line line = line_of({first, end}, body->box); !line.text.empty()) lines.push_back(std::move(line));
    first = end;
  }
  return lines;
}

bool wraps(const Line& line, const Line& next, const Box& frame) {
  // Latin words and figures are never broken, so a break between two of them is a space at least.
  const auto latin = [](char c) { return is_ascii(static_cast<unsigned char>(c)) && c != '~'; };
  const bool hyphen = line.text.back() == '-';
  if ((latin(line.text.back()) && !hyphen && latin(next.text.front())) || opens_item(next.text)) return false;
  if (next.box.top - line.box.bottom > 2 * line.em) return false;
  const int padding = std::clamp(std::min(line.box.left - frame.left, frame.right - line.box.right), 0, line.em / 2);
  const int indent = std::abs(line.box.left - next.box.left) < line.em / 8 ? line.box.left - frame.left : padding;
  const int room = frame.width() - line.box.width() - std::max(indent, padding) - padding;
  return room < unbreakable_width(next) + line.em / 3;
}

std::string text_in(Box frame, std::vector<Glyph> glyphs) {
  const int turn = usual_turn(glyphs);
  frame = turned_back(frame, turn);
  for (Glyph& glyph : glyphs) glyph.box = turned_back(glyph.box, turn);

  std::vector<Glyph> inked = glyphs;
  std::erase_if(inked, is_blank);
  const std::vector<Line> lines = lines_of(std::move(glyphs));
  const bool lettered = std::any_of(inked.begin(), inked.end(), is_letter);
  const bool stacked = lettered && is_stack(lines);
  if (lettered && !stacked && runs_downwards(inked)) return read_columns(std::move(inked));

  std::string text;
  for (size_t i = 0; i < lines.size(); ++i) {
    if (i > 0 && !stacked && !wraps(lines[i - 1], lines[i], frame)) text += '\n';
    text += lines[i].text;
  }
  return text;
}

}  // namespace kijun::pdf
