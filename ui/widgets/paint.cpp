#include "ui/widgets/paint.h"

#include <algorithm>

#include "ui/widgets/layout.h"
#include "ui/widgets/parts.h"

namespace kijun::ui {
namespace {

constexpr float kBaseline = 0.38F;  // below the middle of a kanji, in em

class Painter {
 public:
  Painter(const Tree& tree, Hover hover, Pen& pen) : tree_(tree), palette_(*tree.palette), hover_(hover), pen_(pen) {}

  void paint(const Box& box, Point origin, Rect clip) {
    const Rect rect = box.rect.moved(origin);
    if (box.hidden || !rect.overlaps(clip)) return;
    if (box.fill) pen_.fill(rect, box.fill, box.radius);
    if (box.stripe) paint_stripe(box, rect);
    if (box.lights && box.id == hover_.node) {
      pen_.fill(rect, with_alpha(tree_.color_of(Tone::Normal, box), hover_.held ? 0x38 : 0x18), box.radius);
    }
    if (box.icon != Icon::None) pen_.icon(box.icon, box.fill ? rect.inset(3) : rect, tree_.color_of(Tone::Normal, box));
    if (box.text) paint_text(box, rect, clip);

    const bool clips = box.clips || box.scrolls;
    if (clips) {
      pen_.push_clip(box.clips && box.edge ? rect.inset(3) : rect);
      clip = pen_.clip();
    }
    for (int i = box.first_shape; i; i = tree_.shapes[i].next) paint_shape(tree_.shapes[i], {rect.x, rect.y}, clip);
    for (int i = box.first; i; i = tree_[i].next) paint(tree_[i], {rect.x, rect.y - box.scroll}, clip);
    if (clips) pen_.pop_clip();

    if (box.edge && box.ruled) {
      if (rect.y > 0) pen_.fill({rect.x, rect.y - 1, rect.width, 1}, box.edge);
      pen_.fill({rect.x, rect.bottom() - 1, rect.width, 1}, box.edge);
    } else if (box.edge) {
      pen_.stroke(rect, box.edge, box.edge_width, box.radius, box.dashed);
    }
  }

 private:
  void paint_stripe(const Box& box, Rect rect) {
    if (box.radius > 0) pen_.push_clip({rect.x, rect.y, kStripe, rect.height});
    pen_.fill({rect.x, rect.y, kStripe + 2 * box.radius, rect.height}, box.stripe, box.radius);
    if (box.radius > 0) pen_.pop_clip();
    pen_.fill({rect.x + kStripe, rect.y, 1, rect.height}, box.edge);
  }

  void paint_shape(const Shape& shape, Point origin, Rect clip) {
    const Rect rect = shape.rect.moved(origin);
    if (shape.points == 0 && !rect.overlaps(clip)) return;
    const std::span<const Point> points(tree_.points.data() + shape.first_point, shape.points);
    switch (shape.kind) {
      case Shape::Kind::Fill:
        return pen_.fill(rect, shape.color, shape.radius);
      case Shape::Kind::Stroke:
        return pen_.stroke(rect, shape.color, shape.thickness, shape.radius);
      case Shape::Kind::Hatch:
        return pen_.hatch(rect, shape.color, shape.thickness);
      case Shape::Kind::Polyline:
      case Shape::Kind::Dashes:
        return pen_.polyline(points, origin, shape.color, shape.thickness, shape.kind == Shape::Kind::Dashes);
      case Shape::Kind::Polygon:
        return pen_.polygon(points, origin, shape.color);
      case Shape::Kind::Icon:
        return pen_.icon(shape.icon, rect, shape.color);
      case Shape::Kind::Label:
        return paint_glyphs(*shape.text, 0, static_cast<uint32_t>(shape.text->cells.size() - 1),
                            {rect.x, rect.center().y}, shape.color);
    }
  }

  // Cells of one run; `start` is the left end of their middle line.
  void paint_glyphs(const Passage& text, uint32_t begin, uint32_t end, Point start, Color color) {
    if (begin == end) return;
    const float x = start.x - text.cells[begin].x, baseline = start.y + text.size * kBaseline;
    const bool bold = text.runs[text.cells[begin].run].bold;
    for (uint32_t i = begin; i < end; ++i) {
      const Passage::Cell& cell = text.cells[i];
      if (cell.character > ' ') pen_.glyph(cell.character, {x + cell.x + cell.lead, baseline}, text.size, bold, color);
    }
    for (const Passage::Ruby& ruby : text.ruby) {
      if (ruby.cell < begin || ruby.cell >= end) continue;
      pen_.glyph(ruby.character, {x + text.cells[ruby.cell].x + ruby.offset, baseline - text.size * 1.02F},
                 text.size * kRubyScale, false, color);
    }
  }

  void paint_text(const Box& box, Rect rect, Rect clip) {
    const Passage& text = *box.text;
    for (uint32_t index = 0; index < box.lines; ++index) {
      const float top = rect.y + box.pad_y + index * text.line_height;
      if (top > clip.bottom() || top + text.line_height < clip.y) continue;
      const Line& line = tree_.lines[box.first_line + index];
      const float x = rect.x + line_start(box, line) - text.cells[line.begin].x, middle = top + text.middle;
      for (uint32_t begin = line.begin, end = begin; begin < line.end; begin = end) {
        const uint16_t run = text.cells[begin].run;
        while (end < line.end && text.cells[end].run == run) ++end;
        const float above = text.size * (text.ruby.empty() ? 0.75F : 1.2F);
        const Rect plate{x + text.cells[begin].x, middle - above, text.cells[end].x - text.cells[begin].x,
                         above + text.size * 0.75F};
        const bool starts = begin == 0 || text.cells[begin - 1].run != run;
        paint_glyphs(text, begin, end, {plate.x, middle}, decorate(box, text.runs[run], plate, starts));
      }
    }
  }

  // Paints what lies behind and beneath a run, and returns the colour of its characters.
  Color decorate(const Box& box, const Run& run, Rect plate, bool starts) {
    const float size = box.text->size;
    if (run.kind == Span::Kind::Note) {
      const Rect chip{plate.x + 3, plate.bottom() - size * 1.45F, plate.width - 6, size * 1.4F};
      pen_.fill(chip, palette_.accent_soft, 5);
      pen_.stroke(chip, palette_.accent, 1, 5);
      return palette_.accent;
    }
    Color color = tree_.color_of(run.kind == Span::Kind::Link ? Tone::Accent : run.tone, box);
    if (run.status) {
      const Swatch swatch = palette_.status(*run.status);
      color = *run.status == Status::NotMet ? palette_.text : swatch.text;
      pen_.fill({plate.x + 1, plate.y, plate.width - 2, plate.height}, swatch.fill);
      if (starts)
        pen_.icon(icon_of(*run.status), {plate.x + 2, plate.bottom() - size * 1.3F, size * 1.1F, size * 1.1F},
                  swatch.text);
      const Point under[] = {{plate.x + 1, plate.bottom()}, {plate.right() - 1, plate.bottom()}};
      if (*run.status >= Status::Unknown) pen_.polyline(under, {}, swatch.text, 2, *run.status == Status::Unknown);
    }
    if (run.kind == Span::Kind::Link) pen_.fill({plate.x, plate.bottom() - size * 0.15F, plate.width, 1}, color);
    return color;
  }

  const Tree& tree_;
  const Palette& palette_;
  Hover hover_;
  Pen& pen_;
};

}  // namespace

void paint(const Tree& tree, Hover hover, Pen& pen) {
  Painter(tree, hover, pen).paint(tree[Tree::kWindow], {}, pen.clip());
}

}  // namespace kijun::ui
