#include "ui/widgets/paragraph.h"

#include <algorithm>

#include "ui/widgets/ui.h"

namespace kijun::ui {
namespace {

constexpr float kBaseline = 0.38F;  // below the middle of a kanji, in em

// Calls `visit(begin, end, stretch)` for the cells of each run on each line.
template <class Visit>
void for_each_stretch(const Passage& text, Rect rect, Align align, Visit visit) {
  float top = rect.y;
  for (const Line& line : text.lines(rect.width)) {
    const float x = rect.x - text.cells[line.begin].x + offset_for(align, rect.width - line.width);
    for (uint32_t begin = line.begin, end = begin; begin < line.end; begin = end) {
      while (end < line.end && text.cells[end].run == text.cells[begin].run) ++end;
      visit(begin, end, Rect{x + text.cells[begin].x, top, text.cells[end].x - text.cells[begin].x, text.line_height});
    }
    top += text.line_height;
  }
}

// Cells of one run; `start` is the left end of their middle line.
void paint_glyphs(Pen& pen, const Passage& text, uint32_t begin, uint32_t end, Point start, Color color) {
  if (begin == end) return;
  const float x = start.x - text.cells[begin].x, baseline = start.y + text.size * kBaseline;
  const bool bold = text.runs[text.cells[begin].run].bold;
  for (uint32_t i = begin; i < end; ++i) {
    const Passage::Cell& cell = text.cells[i];
    if (cell.character > ' ') pen.glyph(cell.character, {x + cell.x + cell.lead, baseline}, text.size, bold, color);
  }
  for (const Passage::Ruby& ruby : text.ruby) {
    if (ruby.cell < begin || ruby.cell >= end) continue;
    pen.glyph(ruby.character, {x + text.cells[ruby.cell].x + ruby.offset, baseline - text.size * 1.02F},
              text.size * kRubyScale, false, color);
  }
}

// Paints what lies behind and beneath a run, and returns the colour of its characters.
Color decorate(UiFrame& frame, Pen& pen, const Run& run, Rect plate, float size, bool starts, Ink ink) {
  const Palette& palette = *frame.palette;
  if (run.kind == Span::Kind::Note) {
    const Rect chip{plate.x + 3, plate.bottom() - size * 1.45F, plate.width - 6, size * 1.4F};
    pen.box(chip, palette.accent_soft, palette.accent, 5);
    return palette.accent;
  }
  Color color = frame.color_of(run.kind == Span::Kind::Link ? Tone::Accent : run.tone, ink);
  if (run.status) {
    const Swatch swatch = palette.status(*run.status);
    color = *run.status == Status::NotMet ? palette.text : swatch.text;
    pen.fill({plate.x + 1, plate.y, plate.width - 2, plate.height}, swatch.fill);
    const Rect mark{plate.x + 2, plate.bottom() - size * 1.3F, size * 1.1F, size * 1.1F};
    if (starts) pen.icon(icon_of(*run.status), mark, swatch.text);
    if (*run.status >= Status::Unknown) {
      pen.line({plate.x + 1, plate.bottom()}, {plate.right() - 1, plate.bottom()}, swatch.text, 2,
               *run.status == Status::Unknown);
    }
  }
  if (run.kind == Span::Kind::Link) pen.fill({plate.x, plate.bottom() - size * 0.15F, plate.width, 1}, color);
  return color;
}

// A run that can be pressed gets its longest stretch, as a box around all would cover its neighbours.
Rect bounds_of(const Passage& text, Rect rect, Align align, size_t run, bool control) {
  Rect bounds{rect.x, rect.y};
  for_each_stretch(text, rect, align, [&](uint32_t begin, uint32_t /*end*/, Rect part) {
    if (text.cells[begin].run != run) return;
    if (bounds.width == 0 || control) {
      if (part.width > bounds.width) bounds = part;
      return;
    }
    const float x = std::min(bounds.x, part.x);
    bounds = {x, bounds.y, std::max(bounds.right(), part.right()) - x, part.bottom() - bounds.y};
  });
  return bounds;
}

// Returns whether it was pressed.
bool note_item(UiFrame& frame, const Span& span, Rect rect) {
  frame.move_to({rect.x, rect.y});
  ImGui::PushID(static_cast<int>(frame.claim("button", span.text)));
  const Item note = frame.pop_control("button", rect, ImGui::InvisibleButton("note", frame.px_size(rect)));
  if (ImGui::IsItemHovered())
    frame.pen().fill(rect, with_alpha(frame.palette->text, ImGui::IsItemActive() ? 0x38 : 0x18), 6);
  note.node.set("aria-label", span.name);
  note.node.set("data-inline", "true");
  note.node.set_flag("aria-expanded", span.expanded);
  return note.pressed;
}

// Records a node for each span under the paragraph's, and returns the span that was pressed.
std::optional<size_t> span_items(UiFrame& frame, std::span<const Span> spans, const Passage& text, Rect rect,
                                 Align align) {
  std::optional<size_t> pressed;
  const int parent = frame.nodes.last();
  ImGui::PushID(static_cast<int>(frame.nodes[parent].id));
  for (size_t i = 0; i < spans.size(); ++i) {
    const Span& span = spans[i];
    if (span.text.empty()) continue;
    const bool note = span.kind == Span::Kind::Note;
    const Rect bounds = bounds_of(text, rect, align, i, note);
    if (!note) frame.record("span", bounds, UiFrame::key_of(span.text));
    if (note && note_item(frame, span, bounds)) pressed = i;
    SemanticNode& node = frame.nodes[frame.nodes.last()];
    node.parent = parent;
    node.set_content(span.text);
    node.set("lang", span.lang);
    if (!span.status) continue;
    node.set("data-status", key_of(*span.status));
    node.set("data-said", frame.say("widgets.said." + std::string(key_of(*span.status))));
  }
  ImGui::PopID();
  frame.reserve(rect);  // what follows goes on from the paragraph, not from its last span
  return pressed;
}

// All of an item but `placed`, so that nodes can be recorded for it first.
Rect submit(UiFrame& frame, const Passage& text, Align& align) {
  const float width = offer(frame, text.widest, false);
  const Rect rect = place(frame, width, text.height(width));
  const Container& in = frame.open.back();
  if (align == Align::Start && in.flow == Flow::Stack) align = in.align;
  frame.reserve(rect);
  if (ImGui::IsItemVisible()) paint_text(frame, text, rect, align, in.ink);
  return rect;
}

}  // namespace

Icon icon_of(Status status) {
  constexpr Icon kIcons[] = {Icon::Dash, Icon::Cross, Icon::Question, Icon::Check};
  return kIcons[static_cast<size_t>(status)];
}

void paint_line(Pen& pen, const Passage& text, Point middle_left, Color color) {
  paint_glyphs(pen, text, 0, static_cast<uint32_t>(text.cells.size() - 1), middle_left, color);
}

void paint_text(UiFrame& frame, const Passage& text, Rect rect, Align align, Ink ink) {
  Pen pen = frame.pen();
  frame.painted.push_back({&text, rect, ink});
  for_each_stretch(text, rect, align, [&](uint32_t begin, uint32_t end, Rect stretch) {
    if (!frame.is_visible(stretch)) return;
    const uint16_t run = text.cells[begin].run;
    const float middle = stretch.y + text.middle, above = text.size * (text.ruby.empty() ? 0.75F : 1.2F);
    const Rect plate{stretch.x, middle - above, stretch.width, above + text.size * 0.75F};
    const bool starts = begin == 0 || text.cells[begin - 1].run != run;
    paint_glyphs(pen, text, begin, end, {plate.x, middle},
                 decorate(frame, pen, text.runs[run], plate, text.size, starts, ink));
  });
}

SemanticNode* paragraph(UiFrame& frame, const Passage& text, Align align, const char* role) {
  const Rect rect = submit(frame, text, align);
  SemanticNode* node = role && !text.plain.empty() ? &frame.record(role, rect, text.key) : nullptr;
  if (node) node->set_content(text.plain);
  placed(frame, rect, {text.widest, text.narrowest});
  return node;
}

void Ui::text(std::string_view text, const TextStyle& style) {
  if (SemanticNode* node = paragraph(frame_, frame_.set(text, style), style.align, "text"))
    node->set("lang", style.lang);
}

void Ui::heading(int level, std::string_view text, const TextStyle& style) {
  const Size size = style.size != Size::Body || level > 2 ? style.size : level == 1 ? Size::Title : Size::Lead;
  const Passage& passage = frame_.set(text, {size, style.tone, true});
  SemanticNode* node =
      style.unseen ? &frame_.record("heading", {}, passage.key) : paragraph(frame_, passage, style.align, "heading");
  if (node == nullptr) return;
  if (style.unseen) node->set_content(passage.plain);
  node->hidden = style.unseen;
  node->set("lang", style.lang);
  node->set("aria-level", std::to_string(level));
}

std::optional<size_t> Ui::rich(std::span<const Span> spans) {
  std::vector<Run> runs;
  runs.reserve(spans.size());
  bool plain = true;
  for (const Span& span : spans) {
    runs.push_back({span.text, span.kind, span.status, span.bold, span.tone});
    plain &= span.kind == Span::Kind::Text && !span.status && span.lang.empty();
  }
  const Passage& text = frame_.typesetter.set(runs, frame_.size_of(Size::Body));
  Align align = Align::Start;
  if (plain || text.plain.empty()) {
    paragraph(frame_, text, align, "text");
    return {};
  }
  const Rect rect = submit(frame_, text, align);
  frame_.record("rich", rect, text.key);
  const std::optional<size_t> pressed = span_items(frame_, spans, text, rect, align);
  placed(frame_, rect, {text.widest, text.narrowest});
  return pressed;
}

}  // namespace kijun::ui
