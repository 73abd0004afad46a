#include "ui/widgets/figure.h"

#include <algorithm>
#include <utility>

#include "ui/widgets/parts.h"
#include "ui/widgets/ui.h"

namespace kijun::ui {
namespace {

void add_shape(Tree& tree, int box, const Shape& shape) {
  if (shape.color == 0) return;
  const int index = static_cast<int>(tree.shapes.size());
  tree.shapes.push_back(shape);
  (tree[box].last_shape ? tree.shapes[tree[box].last_shape].next : tree[box].first_shape) = index;
  tree[box].last_shape = index;
}

void add_path(Tree& tree, int box, Shape shape, std::span<const Point> points) {
  if (points.size() < 2) return;
  shape.first_point = static_cast<uint32_t>(tree.points.size());
  shape.points = static_cast<uint32_t>(points.size());
  tree.points.insert(tree.points.end(), points.begin(), points.end());
  add_shape(tree, box, shape);
}

Key key_named(std::string_view name) {
  constexpr std::string_view kNames[] = {"",     "ArrowLeft", "ArrowRight", "ArrowUp",  "ArrowDown",
                                         "Home", "End",       "PageUp",     "PageDown", "Enter"};
  const auto* found = std::find(std::begin(kNames), std::end(kNames), name);
  return found == std::end(kNames) ? Key::None : static_cast<Key>(found - kNames);
}

}  // namespace

Figure figure_in(Tree& tree, int box, float height, float width, Drag drag) {
  Figure figure(tree, box);
  const uint32_t known = tree.figure_widths.get(tree[box].id);
  figure.width = tree[box].drawn_width = std::max(width > 0 ? width : known ? known : tree[box].room, 1.F);
  figure.height = tree[box].min_height = height;
  tree[box].min_width = width;
  tree[box].hugs = width > 0;
  tree[box].clips = true;
  if (drag != Drag::None) tree.set(box, "data-drag", drag == Drag::Free ? "free" : "sideways");

  const Event* event = tree.event_for(box);
  if (!event) return figure;
  if (event->kind == Event::Kind::Key) figure.key = key_named(event->text);
  if (event->kind >= Event::Kind::Down && event->kind <= Event::Kind::Up) {
    const auto phase = static_cast<Pointer::Phase>(static_cast<int>(event->kind) - static_cast<int>(Event::Kind::Down));
    const Point from = std::exchange(tree.last_pointer, event->at);
    figure.pointer = {phase, event->at, phase == Pointer::Phase::Down ? event->at : from};
  }
  return figure;
}

Figure Ui::figure(std::string_view name, const FigureStyle& style) {
  const int box = tree_.add(tree_.open);
  // Not by its name, which may tell of the very value that is being dragged.
  tree_.identify(box, style.keys ? "application" : "img", style.id);
  tree_.set(box, "aria-label", name);
  tree_[box].focusable = style.keys;
  return figure_in(tree_, box, style.height, style.width, style.drag);
}

void Figure::fill(Rect rect, Color color, float radius) {
  add_shape(tree_, box_, {.kind = Shape::Kind::Fill, .color = color, .rect = rect, .radius = radius});
}

void Figure::stroke(Rect rect, Color color, float thickness, float radius) {
  add_shape(tree_, box_,
            {.kind = Shape::Kind::Stroke, .color = color, .rect = rect, .thickness = thickness, .radius = radius});
}

void Figure::hatch(Rect rect, Color color, float spacing) {
  add_shape(tree_, box_,
            {.kind = Shape::Kind::Hatch, .color = color, .rect = rect, .thickness = std::max(spacing, 2.F)});
}

void Figure::line(Point from, Point to, Color color, float thickness, bool dashed) {
  const Point ends[] = {from, to};
  polyline(ends, color, thickness, dashed);
}

void Figure::polyline(std::span<const Point> points, Color color, float thickness, bool dashed) {
  add_path(tree_, box_,
           {.kind = dashed ? Shape::Kind::Dashes : Shape::Kind::Polyline, .color = color, .thickness = thickness},
           points);
}

void Figure::polygon(std::span<const Point> points, Color color) {
  add_path(tree_, box_, {.kind = Shape::Kind::Polygon, .color = color}, points);
}

void Figure::circle(Point center, float radius, Color fill, Color edge, float thickness) {
  const Rect square{center.x - radius, center.y - radius, 2 * radius, 2 * radius};
  this->fill(square, fill, radius);
  stroke(square, edge, thickness, radius);
}

void Figure::icon(Icon icon, Rect rect, Color color) {
  add_shape(tree_, box_, {.kind = Shape::Kind::Icon, .icon = icon, .color = color, .rect = rect});
}

Rect Figure::label(Point at, std::string_view text, const LabelStyle& style) {
  const std::string plain = strip_ruby(text);
  const Run run{.text = plain, .bold = style.bold};
  const Passage& paragraph = tree_.typesetter.set({&run, 1}, tree_.size_of(style.size));
  const float share = style.align == Align::Center ? 0.5F : style.align == Align::End ? 1 : 0;
  const float high = paragraph.size * 1.25F;
  const Rect rect{at.x - paragraph.widest * share, at.y - high / 2, paragraph.widest, high};
  fill({rect.x - 3, rect.y, rect.width + 6, rect.height}, style.backing, 3);
  add_shape(tree_, box_,
            {.kind = Shape::Kind::Label,
             .color = style.color ? style.color : tree_.color_of(Tone::Normal, tree_[box_]),
             .rect = rect,
             .text = &paragraph});
  return rect;
}

}  // namespace kijun::ui
