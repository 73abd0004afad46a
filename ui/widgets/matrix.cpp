// The matrix is an ImGui table with a row for each hazard, so that a cell can span the lines of its zones. All of it is
// measured and placed in the same frame.
#include "ui/widgets/matrix.h"

#include <algorithm>
#include <cmath>

#include "core/base/text.h"
#include "ui/widgets/face.h"
#include "ui/widgets/paragraph.h"
#include "ui/widgets/ui.h"

namespace kijun::ui {
namespace {

using report::MatrixBlock;
using report::MatrixCell;
using report::MatrixLine;

// From the widest to the narrowest.
enum class MatrixForm : uint8_t {
  Named,   // a column of hazards, and each cell with its name and its words
  Brief,   // the same, with a figure or a word or two in each cell
  Narrow,  // a slim column of labels; a hazard with figures has a band above them
  Banded,  // no such column, and a band above every line
  List,    // no columns: one cell under another
};

// The texts on one box: some one under another, and perhaps one at the far end.
struct Stacked {
  std::array<const Passage*, 3> texts{};
  const Passage* end = nullptr;
  const Passage* corner = nullptr;  // a footnote's mark, which must not push a figure out of line
  Align align = Align::Center;
  float inset = 1;
  bool even = false;  // two lines are cut to the same length: 土砂|災害

  void add(const Passage& text) {
    if (!text.plain.empty()) *std::find(texts.begin(), texts.end(), nullptr) = &text;
  }

  // A short zone, or short Japanese (which may break anywhere), is kept on one line.
  float least(float whole) const {
    float width = 0;
    for (const Passage* text : texts) {
      if (text == nullptr) continue;
      const bool unbroken = ((text->plain.front() | text->plain.back()) & 0x80) != 0 || align == Align::End;
      width = std::max({width, text->narrowest, unbroken ? std::min(text->widest, whole) : 0});
    }
    return width + 2 * inset;
  }

  bool end_is_beside(float width) const {
    return end != nullptr && width - 2 * inset - end->widest >= 6.5F * texts[0]->size;
  }

  float room_of(const Passage& text, float width) const {
    const float room = std::max(width - 2 * inset - (&text != end && end_is_beside(width) ? end->widest + 6 : 0), 1.F);
    const float half = (text.widest + text.size) / 2;
    return even && text.widest > room && half < room && text.lines(half).size() == 2 ? half : room;
  }

  float height(float width) const {
    float sum = 0;
    for (const Passage* text : texts) sum += text != nullptr ? text->height(room_of(*text, width)) : 0;
    const float last = end != nullptr ? end->height(room_of(*end, width)) : 0;
    return end_is_beside(width) ? std::max(sum, last) : sum + last;
  }

  // Also gives the node its text.
  void paint(UiFrame& frame, SemanticNode& node, Rect rect, Ink ink = {}) const {
    const bool seen = frame.is_visible(rect), beside = seen && end_is_beside(rect.width);
    float y = seen ? rect.y + std::floor((rect.height - height(rect.width)) / 2) : 0;
    for (const Passage* text : {texts[0], texts[1], texts[2], end}) {
      if (text == nullptr) continue;
      node.content.append(node.content.empty() ? "" : " ").append(text->plain);
      if (!seen) continue;
      const float room = room_of(*text, rect.width), high = text->height(room);
      const bool alone = beside && (text == end || texts[1] == nullptr);
      if (alone) y = rect.y + std::floor((rect.height - high) / 2);
      const float x = rect.x + inset + offset_for(align, rect.width - 2 * inset - room);
      paint_text(frame, *text, {x, y, room, high}, beside && text == end ? Align::End : align, ink);
      y += high;
    }
    if (corner == nullptr) return;
    node.content.append(" ").append(corner->plain);
    if (!seen) return;
    const float reach = std::min(rect.width - 1, (rect.width + texts[0]->widest) / 2 + corner->widest + 2);
    paint_text(frame, *corner, {rect.x, rect.center().y - corner->line_height + 4, reach, corner->line_height},
               Align::End, ink);
  }
};

class MatrixPainter {
 public:
  MatrixPainter(UiFrame& frame, const report::Matrix& matrix, const MatrixStyle& style)
      : frame_(frame), matrix_(matrix), style_(style), em_(frame.size_of(Size::Body)) {}

  const MatrixCell* draw() {
    Ui ui(frame_);
    const Scope whole = ui.stack({.gap = 16});
    choose_form(frame_.open.back().room);
    form_ == MatrixForm::List ? list(ui) : table();
    if (matrix_.advisories.empty()) return pressed_;
    const Scope section = ui.stack({.gap = 4});
    {
      const Scope band = ui.stack({.tier = Tier::Advisory, .filled = true, .padding = 6, .align = Align::Center});
      ui.heading(2, frame_.say("table.advisories"), {.size = Size::Lead});
    }
    const Scope tiles = ui.tiles(18 * em_, {.gap = 4});
    for (const MatrixCell& cell : matrix_.advisories) tile(cell, false);
    return pressed_;
  }

 private:
  bool translated() const { return !matrix_.heads[0].japanese.empty(); }
  bool has_side() const { return form_ <= MatrixForm::Brief; }

  // It has no quantity or zone to be named, and so needs no band.
  static bool is_bare(const MatrixBlock& block) {
    return block.levelled || (block.measure.empty() && block.lines.front().zones.empty());
  }

  const Passage& set(std::initializer_list<Run> runs, float size = 1) const {
    return frame_.typesetter.set({runs.begin(), runs.size()}, std::round(em_ * size));
  }

  // With its name; `name` is all that it has to be told by.
  Stacked named(const MatrixCell& cell, const std::string& name, bool bold) const {
    Stacked face{.align = Align::Start, .inset = 10};
    const std::string marks = cell.marks.empty() ? "" : " " + join(cell.marks, " ");
    face.add(set({{.text = name, .bold = bold}, {.text = marks, .tone = Tone::Accent}}));
    if (cell.kind == MatrixCell::Kind::Figure) {
      face.end = &set({{.text = cell.words[1], .bold = true}, {.text = cell.words[2], .tone = Tone::Muted}}, 1.375F);
    } else if (translated() && &name == &cell.name && !cell.level.empty()) {
      const std::string brief = cell.brief.empty() ? "" : ", " + cell.brief;
      face.add(set({{.text = cell.level}, {.text = brief, .tone = Tone::Muted}}));
    } else if (cell.kind != MatrixCell::Kind::Words && cell.level.empty()) {
      face.end = &set({{.text = cell.brief, .tone = Tone::Muted}});
    } else {
      std::vector<Run> runs;
      for (const std::string& piece : cell.words) {
        const bool figure = runs.size() % 2 == 1;
        runs.push_back({.text = piece, .bold = figure, .tone = figure ? Tone::Normal : Tone::Muted});
      }
      face.add(frame_.typesetter.set(runs, em_));
    }
    return face;
  }

  Stacked face_of(const MatrixCell& cell) const {
    if (cell.key.empty()) return {};
    if (form_ == MatrixForm::Named) return named(cell, cell.name, !cell.level.empty());
    Stacked face;
    const bool figure = cell.kind == MatrixCell::Kind::Figure;
    face.add(set({{.text = cell.level, .bold = true}}));
    // A lone footnote's mark is short, and takes no line.
    const bool footnote = cell.marks.size() == 1 && cell.marks[0].size() == 2;
    face.add(set({{.text = cell.brief, .bold = figure, .tone = figure ? Tone::Normal : Tone::Muted},
                  {.text = footnote && !figure ? " " + cell.marks[0] : "", .tone = Tone::Accent}},
                 figure ? 1.375F : 1));
    const Passage& marks = set({{.text = join(cell.marks, " "), .tone = Tone::Accent}});
    if (!footnote) face.add(marks);
    if (footnote && figure) face.corner = &marks;
    return face;
  }

  Stacked head_of(size_t tier) const {
    Stacked face;
    const bool large = form_ == MatrixForm::Named && !translated();
    face.add(set({{.text = matrix_.heads[tier].title, .bold = has_side() || !translated()}}, large ? 1.25F : 1));
    face.add(set({{.text = matrix_.heads[tier].japanese}}));
    return face;
  }

  // What stands beside a line, in the forms that have a slim column or a column of zones.
  Stacked label_of(const MatrixBlock& block, const MatrixLine& line) const {
    Stacked face{.align = has_side() ? Align::End : Align::Start, .inset = has_side() ? 6.F : 0.F, .even = true};
    if (form_ == MatrixForm::Narrow && is_bare(block)) {
      face.add(set({{.text = block.title, .bold = true}}));
      face.add(set({{.text = block.japanese}}));
    } else if (form_ != MatrixForm::Banded) {
      face.add(set({{.text = line.zones}}));
    }
    return face;
  }

  // The hazard and its quantity: beside its lines, or as a band above one.
  Stacked title_of(const MatrixBlock& block, const MatrixLine& line) const {
    Stacked face{.align = Align::Start, .inset = has_side() ? 4.F : 0.F};
    const bool first = &line == &block.lines.front(), named = form_ == MatrixForm::Named;
    const std::string japanese = named || block.japanese.empty() ? "" : " " + block.japanese;
    const std::string measure = named || block.unit.empty()
                                    ? block.measure
                                    : frame_.say("app.aside", {{"text", block.measure}, {"aside", block.unit}});
    if (has_side()) {
      if (!first) return face;
      face.add(set({{.text = block.title, .bold = true}, {.text = japanese}}, 1.125F));
      face.add(set({{.text = measure, .tone = Tone::Muted}}));
    } else if (form_ == MatrixForm::Banded || (first && !is_bare(block))) {
      const bool zones = !line.zones.empty() && form_ == MatrixForm::Banded;
      face.add(set({{.text = block.title, .bold = true},
                    {.text = first ? japanese : ""},
                    {.text = zones ? "　" + line.zones : ""},
                    {.text = first && !block.levelled ? "　" + measure : "", .tone = Tone::Muted}}));
    }
    return face;
  }

  // Sets the faces and the widths for `form_`. Returns whether they fit.
  bool fits(float room) {
    gap_ = has_side() ? 4 : 2;
    faces_.clear();
    std::array<float, kTierCount> needs{};
    float label = 0;
    for (size_t tier = 0; tier < kTierCount; ++tier) needs[tier] = head_of(tier).least(4.5F * em_);
    for (const MatrixBlock& block : matrix_.blocks) {
      for (const MatrixLine& line : block.lines) {
        label = std::max(label, label_of(block, line).least((has_side() ? 5.5F : 3.125F) * em_));
        for (size_t tier = 0; tier < kTierCount; ++tier)
          needs[tier] = std::max(needs[tier], faces_.emplace_back(face_of(line.cells[tier])).least(4.5F * em_));
      }
    }
    const float widest =
        std::max(*std::max_element(needs.begin(), needs.end()), form_ == MatrixForm::Named ? 13 * em_ : 0);
    const float beside = room - kTierCount * (widest + gap_);  // what equal columns leave
    if (has_side() && beside < label + 9 * em_) return false;
    zone_width_ = label;
    widths_[0] = has_side()                    ? std::min(beside, label + (translated() ? 10.5F : 9.5F) * em_)
                 : form_ == MatrixForm::Narrow ? std::clamp(std::floor(beside / 2), label, label + 2 * em_)
                                               : 0;
    float left = room - widths_[0] - gap_ * (widths_[0] > 0 ? kTierCount : kTierCount - 1);
    // Columns are equal, but for those that need more: the neediest takes its share first.
    for (size_t open = kTierCount; open > 0; --open) {
      float& most = *std::max_element(needs.begin(), needs.end());
      left -= widths_[&most - needs.data() + 1] = std::max(most, left / open);
      most = -1;
    }
    return left > -0.5F;
  }

  void choose_form(float room) {
    // Most of the trials are saved by what a form needs at the least.
    form_ = room >= 60 * em_ ? MatrixForm::Named : room >= 30 * em_ ? MatrixForm::Brief : MatrixForm::Narrow;
    while (form_ != MatrixForm::List && !fits(room)) form_ = static_cast<MatrixForm>(static_cast<int>(form_) + 1);
  }

  Skin skin_of(const MatrixCell& cell) const {
    const Palette& palette = *frame_.palette;
    // Black would not tint a dark page, so the 特別警報 takes the colour of the text.
    const bool black = cell.tier == Tier::Emergency;
    const Color color = black ? palette.text : swatch_of(cell.tier).fill;
    const float tint = cell.tier == Tier::Advisory ? 0.1F : 0.05F;
    Skin skin{mix(palette.surface, color, tint), mix(palette.rule, color, black ? 0.05F : 0.12F), {}, 1, 6};
    if (cell.kind == MatrixCell::Kind::Empty) skin.fill = palette.surface, skin.edge = palette.rule;
    if (cell.kind == MatrixCell::Kind::Lost) skin = {palette.unknown.fill, palette.unknown.text, {}, 1, 6, true};
    if (cell.kind == MatrixCell::Kind::NotHeld && cell.level.empty())
      skin = {palette.surface, palette.outline, {}, 1, 6, true};
    if (&cell == style_.chosen) skin.edge = palette.accent, skin.edge_width = 3, skin.dashed = false;
    return skin;
  }

  void button(const MatrixCell& cell, const Stacked& face, Rect rect) {
    if (&cell == style_.focused) Ui(frame_).focus_next(style_.token);
    const Item item =
        skinned_button(frame_, "button", std::to_string(block_) + cell.key + cell.zone, rect, skin_of(cell));
    if (item.pressed) pressed_ = &cell;
    item.node.set("aria-label", cell.said);
    if (&cell == style_.chosen) item.node.set("aria-current", "true");
    if (cell.kind == MatrixCell::Kind::Lost && frame_.is_visible(rect))
      frame_.pen().hatch(rect, with_alpha(frame_.palette->unknown.text, 0x20));
    face.paint(frame_, item.node, rect);
  }

  // A cell that stands in no column, as the next item.
  void tile(const MatrixCell& cell, bool striped) {
    Stacked face = named(cell, cell.title, true);
    if (striped) face.inset = 14;
    const float width = offer(frame_, 0, false), height = std::max(face.height(width) + 6, kTarget);
    const Rect rect = place(frame_, width, height, true);
    button(cell, face, rect);
    const Rect stripe{rect.x, rect.y, 8, rect.height};
    if (striped) frame_.pen().box(stripe, swatch_of(cell.tier).fill, frame_.palette->outline, 3);
    placed(frame_, {rect.x, rect.y, width, height}, {});
  }

  void list(Ui& ui) {
    for (const MatrixBlock& block : matrix_.blocks) {
      const Scope hazard = ui.stack({.gap = 4});
      ui.heading(2, block.title);
      if (!block.measure.empty()) ui.text(block.measure, {.tone = Tone::Muted});
      for (size_t tier = 0; tier < kTierCount; ++tier) {
        for (const MatrixLine& line : block.lines) {
          if (!line.cells[tier].key.empty()) tile(line.cells[tier], true);
        }
      }
      if (ends_levels(block)) ui.text(frame_.say("app.out_by_four"), {.bold = true});
      ++block_;
    }
  }

  bool ends_levels(const MatrixBlock& block) const {
    return block.levelled && (&block == &matrix_.blocks.back() || !(&block + 1)->levelled);
  }

  // Records a node under `parent`, under which what follows is then recorded.
  SemanticNode& open_node(const char* role, int parent, Rect rect) {
    frame_.open.back().parent_node = parent;
    SemanticNode& node = frame_.record(role, rect);
    frame_.open.back().parent_node = frame_.nodes.last();
    return node;
  }

  int open_row(Rect rect) {
    open_node("row", frame_.open.back().node, rect);
    return frame_.nodes.last();
  }

  // Goes to the column of a tier, and returns where the gap before it begins.
  float gap_before(size_t tier) const {
    ImGui::TableSetColumnIndex(static_cast<int>(tier) + (widths_[0] > 0 ? 1 : 0));
    return frame_.cursor().x - gap_;
  }

  // Moves ImGui's cursor to `y` in that column, where an item must follow.
  Rect enter(size_t tier, float y, float height) const {
    frame_.move_to({gap_before(tier) + gap_, y});
    return {frame_.cursor().x, y, widths_[tier + 1], height};
  }

  // A row of ImGui's table begins at the returned place, and end_row gives it its height.
  Rect begin_row() const {
    if (block_ > 0) ImGui::TableNextRow();
    ImGui::TableSetColumnIndex(0);
    return {frame_.cursor().x, frame_.cursor().y, frame_.open.back().rect.width, 0};
  }

  void end_row(Rect row) {
    ImGui::TableSetColumnIndex(0);
    frame_.reserve({row.x, row.y, 1, row.height});
    ++block_;
  }

  void heads() {
    Rect row = begin_row();
    for (size_t tier = 0; tier < kTierCount; ++tier)
      row.height = std::max({row.height, head_of(tier).height(widths_[tier + 1]) + 6, 38.F});
    const int parent = open_row(row);
    SemanticNode& corner = open_node("columnheader", parent, {});
    corner.set_content(frame_.say("try.hazard"));
    corner.hidden = true;
    for (const Tier tier : kTiersUpward) {
      const Rect rect = enter(static_cast<size_t>(tier), row.y, row.height);
      frame_.reserve(rect);
      const Skin skin = filled_with(frame_, tier);
      frame_.pen().box(rect, skin.fill, skin.edge, 6);
      head_of(static_cast<size_t>(tier)).paint(frame_, open_node("columnheader", parent, rect), rect, skin.ink);
    }
    row.height += 4;
    end_row(row);
  }

  // `faces` has those of its cells, line by line.
  void hazard(const MatrixBlock& block, const Stacked* faces) {
    Rect row = begin_row();
    const size_t count = block.lines.size();
    const bool zoned = has_side() && !block.lines.front().zones.empty();
    const float label_width = has_side() ? (zoned ? zone_width_ : 0) : widths_[0];
    const float title_width = has_side() ? widths_[0] - label_width : row.width;

    // For each line, the height of its band and then that of its cells.
    std::vector<float> heights;
    float spanned = has_side() ? title_of(block, block.lines.front()).height(title_width) - 2 : 0, span = -gap_;
    for (size_t at = 0; at < count; ++at) {
      const MatrixLine& line = block.lines[at];
      float height = std::max(kTarget, label_of(block, line).height(label_width));
      for (size_t tier = 0; tier < kTierCount; ++tier) {
        float& needed = count > 1 && block.lines[1].cells[tier].kind == MatrixCell::Kind::Above ? spanned : height;
        needed = std::max(needed, faces[at * kTierCount + tier].height(widths_[tier + 1]) + 2);
      }
      const float band = has_side() ? 0 : title_of(block, line).height(title_width);
      heights.push_back(band > 0 && !translated() ? band + 4 : band);
      heights.push_back(height);
      span += (at > 0 && form_ == MatrixForm::Banded ? 0 : height + gap_);
    }
    // A band runs across every column, so no cell can span it.
    const size_t spans = form_ == MatrixForm::Banded ? 1 : count;
    const float extra = std::ceil(std::max(spanned - span, 0.F) / spans);
    span += extra * spans;

    for (size_t at = 0; at < count; ++at) {
      const MatrixLine& line = block.lines[at];
      const float top = row.y + row.height, y = top + heights[2 * at];
      const float height = heights[2 * at + 1] + (at < spans ? extra : 0), reach = at == 0 ? span : height;
      // A later line must not lie over the cells that span it, which would keep the pointer from them.
      const float own_width = gap_before(2) - row.x;
      const int parent = open_row({row.x, top, at == 0 || spans == 1 ? row.width : own_width, y - top + reach});
      const Rect title{row.x, top, title_width, has_side() ? span : y - top};
      SemanticNode& header =
          open_node("rowheader", parent, {row.x, top, y > top ? row.width : widths_[0], y - top + reach});
      title_of(block, line).paint(frame_, header, title);
      label_of(block, line).paint(frame_, header, {row.x + widths_[0] - label_width, y, label_width, height});
      for (size_t tier = 0; tier < kTierCount; ++tier) {
        const MatrixCell& cell = line.cells[tier];
        if (cell.kind == MatrixCell::Kind::Above) continue;
        const bool spanning = count > 1 && block.lines[1].cells[tier].kind == MatrixCell::Kind::Above;
        const Rect rect = enter(tier, y, spanning ? span : height);
        SemanticNode& node = open_node("cell", parent, rect);
        if (spanning) node.set("aria-rowspan", std::to_string(count));
        if (!cell.key.empty()) {
          button(cell, faces[at * kTierCount + tier], rect);
          continue;
        }
        node.set_content(frame_.say("matrix.no_tier"));
        frame_.reserve(rect);
        frame_.pen().fill({rect.center().x - em_ / 2, rect.center().y, em_, 1}, frame_.palette->outline);
      }
      // People are to be out by Level 4.
      if (block.levelled)
        frame_.pen().fill({gap_before(3) + gap_ / 2 - 1, y - gap_ / 2, 2, height + gap_}, frame_.palette->text);
      row.height += y - top + height + gap_;
    }
    if (has_side() && block_ > 1) frame_.pen().fill({row.x, row.y - gap_ / 2, widths_[0], 1}, frame_.palette->rule);
    end_row(row);
  }

  // What the levels call for: under each if there is room, and else in one sentence.
  void actions() {
    Rect row = begin_row();
    const bool each = form_ == MatrixForm::Named;
    std::array<Stacked, kTierCount + 1> faces;
    for (size_t i = 0; i < (each ? faces.size() : 1); ++i) {
      faces[i] = {.align = each ? Align::Start : Align::Center, .inset = !each ? 0.F : i == 0 ? 4.F : 10.F};
      faces[i].add(set({{.text = i == 0 ? frame_.say("app.out_by_four") : matrix_.heads[i - 1].action,
                         .bold = i == 0 && (has_side() || !translated())}}));
      row.height = std::max(row.height, faces[i].height(each ? widths_[i] : row.width) + (each ? 2 : 6));
    }
    frame_.pen().fill(row, frame_.palette->accent_soft, 6);
    const int parent = open_row(row);
    const Rect first{row.x, row.y, each ? widths_[0] : row.width, row.height};
    SemanticNode& header = open_node(each ? "rowheader" : "cell", parent, first);
    if (!each) header.set("aria-colspan", std::to_string(kTierCount + 1));
    faces[0].paint(frame_, header, first);
    for (size_t tier = 0; each && tier < kTierCount; ++tier) {
      const Rect rect = enter(tier, row.y, row.height);
      frame_.reserve(rect);
      faces[tier + 1].paint(frame_, open_node("cell", parent, rect), rect);
    }
    row.height += 4;
    end_row(row);
  }

  void table() {
    const std::string name = frame_.say("matrix.name");
    const Scope table(frame_, open_container(frame_, Flow::Cells, {.name = name, .gap = gap_}, "table"));
    std::array<float, kTierCount + 1> shares = widths_;
    for (float& share : shares) share /= frame_.open.back().room;
    divide(frame_, std::span(shares).subspan(widths_[0] > 0 ? 0 : 1));
    heads();
    const Stacked* faces = faces_.data();
    for (const MatrixBlock& block : matrix_.blocks) {
      hazard(block, faces);
      faces += block.lines.size() * kTierCount;
      if (ends_levels(block)) actions();
    }
  }

  UiFrame& frame_;
  const report::Matrix& matrix_;
  const MatrixStyle& style_;
  const float em_;
  MatrixForm form_ = MatrixForm::Named;
  float gap_ = 0, zone_width_ = 0;
  std::array<float, kTierCount + 1> widths_{};  // of the column of labels, then of the tiers
  std::vector<Stacked> faces_;
  int block_ = 0;  // how many rows are done
  const MatrixCell* pressed_ = nullptr;
};

}  // namespace

const MatrixCell* Ui::matrix(const report::Matrix& matrix, const MatrixStyle& style) {
  return MatrixPainter(frame_, matrix, style).draw();
}

}  // namespace kijun::ui
