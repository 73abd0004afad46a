#include "ui/widgets/paragraph.h"

#include <algorithm>
#include <cmath>

#include "ui/widgets/ui.h"

namespace kijun::ui {
namespace {

constexpr float kBaseline = 0.38F;  // below the middle of a kanji, in em

// Calls `visit(begin, end, stretch)` for the cells of each run on each line.
template <class Visit>
void for_each_stretch(const Passage& text, Rect rect, Align align, Visit visit) {
  float top = rect.y;
  for (const Line& line : text.lines(rect.width)) {
    const float spare = rect.width - line.width;
    const float x = rect.x - text.cells[line.begin].x +
                    (align == Align::Center ? std::floor(spare / 2)
                     : align == Align::End  ? spare
                                            : 0);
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
    pen.fill(chip, palette.accent_soft, 5);
    pen.stroke(chip, palette.accent, 1, 5);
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
bool span_item(UiFrame& frame, const Span& span, Rect rect, int parent) {
  const bool control = span.kind != Span::Kind::Text;
  const char* role = !control ? "span" : span.url.empty() ? "button" : "link";
  NodeId id = frame.node_id(frame.claim(role, span.text));
  bool pressed = false;
  if (control) {
    frame.move_to({rect.x, rect.y});
    ImGui::PushID(static_cast<int>(id));
    pressed = ImGui::InvisibleButton("span", frame.px_size(rect));
    ImGui::PopID();
    id = ImGui::GetItemID();
    if (ImGui::IsItemHovered())
      frame.pen().fill(rect, with_alpha(frame.palette->text, ImGui::IsItemActive() ? 0x38 : 0x18), 6);
  }
  const int index = frame.nodes.add(id, role, parent, rect);
  SemanticNode& node = frame.nodes[index];
  node.set_content(span.text);
  node.set("lang", span.lang);
  if (span.status) {
    node.set("data-status", key_of(*span.status));
    node.set("data-said", frame.say("widgets.said." + std::string(key_of(*span.status))));
  }
  if (!control) return false;
  node.focusable = true;
  node.set("aria-label", span.name);
  node.set("href", span.url);
  node.set("data-inline", "true");
  node.set_flag("aria-expanded", span.expanded);
  return pressed || frame.pressed(index);
}

// All of an item but `placed`, so that nodes can be recorded for it first.
Rect submit(UiFrame& frame, const Passage& text, Align& align) {
  const float width = offer(frame, text.widest, false);
  const Rect rect = place(frame, width, text.height(width));
  const Container& in = frame.open.back();
  if (align == Align::Start && in.flow == Flow::Stack) align = in.align;
  frame.reserve(rect);
  if (ImGui::IsItemVisible()) {
    Pen pen = frame.pen();
    paint_text(frame, pen, text, rect, align, in.ink);
  }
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

void paint_text(UiFrame& frame, Pen& pen, const Passage& text, Rect rect, Align align, Ink ink) {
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

Rect paragraph(UiFrame& frame, const Passage& text, Align align) {
  const Rect rect = submit(frame, text, align);
  placed(frame, rect, {text.widest, text.narrowest});
  return rect;
}

int text_item(UiFrame& frame, const char* role, std::string_view text, const TextStyle& style) {
  const Passage& passage = frame.set(text, style);
  Align align = style.align;
  const Rect rect = submit(frame, passage, align);
  int node = -1;
  if (!text.empty()) {
    node = frame.record(frame.node_id(frame.claim(role, passage.key)), role, rect);
    frame.nodes[node].set_content(passage.plain);
    frame.nodes[node].set("lang", style.lang);
  }
  placed(frame, rect, {passage.widest, passage.narrowest});
  return node;
}

void Ui::text(std::string_view text, const TextStyle& style) { text_item(frame_, "text", text, style); }

void Ui::heading(int level, std::string_view text, const TextStyle& style) {
  TextStyle look = style;
  look.bold = true;
  if (look.size == Size::Body) look.size = level == 1 ? Size::Title : level == 2 ? Size::Lead : Size::Body;
  const int node = text_item(frame_, "heading", text, look);
  if (node >= 0) frame_.nodes[node].set("aria-level", std::to_string(level));
}

std::optional<size_t> Ui::rich(std::span<const Span> spans, const TextStyle& style) {
  std::vector<Run> runs;
  runs.reserve(spans.size());
  bool plain = true;
  for (const Span& span : spans) {
    runs.push_back({span.text, span.kind, span.status, span.bold || style.bold,
                    span.tone == Tone::Normal ? style.tone : span.tone});
    plain &= span.kind == Span::Kind::Text && !span.status && span.lang.empty();
  }
  const Passage& text = frame_.typesetter.set(runs, frame_.size_of(style.size));
  Align align = style.align;
  const Rect rect = submit(frame_, text, align);
  std::optional<size_t> pressed;
  if (!text.plain.empty()) {
    const char* role = plain ? "text" : "rich";
    const ImGuiID id = frame_.claim(role, text.key);
    const int node = frame_.record(frame_.node_id(id), role, rect);
    frame_.nodes[node].set("lang", style.lang);
    if (plain) frame_.nodes[node].set_content(text.plain);
    ImGui::PushID(static_cast<int>(id));
    for (size_t i = 0; i < spans.size() && !plain; ++i) {
      const Rect bounds = bounds_of(text, rect, align, i, spans[i].kind != Span::Kind::Text);
      if (!spans[i].text.empty() && span_item(frame_, spans[i], bounds, node)) pressed = i;
    }
    ImGui::PopID();
    if (!plain) frame_.reserve(rect);  // what follows goes on from the paragraph, not from its last span
  }
  placed(frame_, rect, {text.widest, text.narrowest});
  return pressed;
}

}  // namespace kijun::ui
