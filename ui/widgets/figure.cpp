#include "ui/widgets/figure.h"

#include <algorithm>
#include <utility>

#include "ui/widgets/paragraph.h"
#include "ui/widgets/ui.h"

namespace kijun::ui {
namespace {

Key key_named(std::string_view name) {
  constexpr std::string_view kNames[] = {"",    "ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "Home",
                                         "End", "PageUp",    "PageDown",   "Enter",   "+",         "-"};
  const auto* found = std::find(std::begin(kNames), std::end(kNames), name);
  return found == std::end(kNames) ? Key::None : static_cast<Key>(found - kNames);
}

// Of the ImGui item that was just submitted at `rect`.
std::optional<Pointer> pointer_on(UiFrame& frame, Rect rect) {
  const bool down = ImGui::IsItemActivated(), up = ImGui::IsItemDeactivated();
  const ImVec2 moved = ImGui::GetIO().MouseDelta;
  if (!down && !up && !(ImGui::IsItemActive() && (moved.x != 0 || moved.y != 0))) return {};
  const ImVec2 mouse = ImGui::GetMousePos();
  const Point at = ImGui::IsMousePosValid() ? Point{mouse.x / frame.scale - rect.x, mouse.y / frame.scale - rect.y}
                                            : frame.last_pointer;
  const Point from = std::exchange(frame.last_pointer, at);
  return Pointer{down ? Pointer::Phase::Down
                 : up ? Pointer::Phase::Up
                      : Pointer::Phase::Move,
                 at, down ? at : from, !ImGui::IsMousePosValid()};
}

}  // namespace

Figure::Figure(UiFrame& frame, Rect rect)
    : Pen(frame.fonts, frame.scale, {rect.x, rect.y}, frame.is_visible(rect)),
      width(rect.width),
      height(rect.height),
      frame_(frame),
      ink_(frame.color_of(Tone::Normal, frame.open.back().ink)) {
  frame.clip(rect);
}

Figure Ui::figure(std::string_view name, const FigureStyle& style) {
  const float room = offer(frame_, style.width, style.width > 0);
  const Rect rect = place(frame_, std::max(style.width > 0 ? std::min(style.width, room) : room, 1.F), style.height);
  const char* role = style.keys ? "application" : "img";
  // Not by its name, which may tell of the very value that is being dragged.
  frame_.push_control(role, style.id);
  SemanticNode& node = frame_.pop_control(role, rect, ImGui::InvisibleButton("figure", frame_.px_size(rect))).node;
  constexpr const char* kDrags[] = {"", "sideways", "free", "hold"};
  node.focusable = style.keys;
  node.set("aria-label", name);
  node.set("data-drag", kDrags[static_cast<size_t>(style.drag)]);
  if (style.zooms) node.set("data-zoom", "true");
  placed(frame_, rect, {style.width, style.width});

  Figure figure(frame_, rect);
  if (style.drag != Drag::None) figure.pointer = pointer_on(frame_, rect);
  figure.held = style.drag != Drag::None && ImGui::IsItemActive();
  const Event& event = frame_.event;
  if (frame_.got(node, Event::Kind::Key)) figure.key = key_named(event.text);
  const Fixed factor = frame_.got(node, Event::Kind::Zoom) ? parse_fixed(event.text).value_or(0) : 0;
  if (factor > 0) figure.zoom = {event.at, static_cast<float>(factor) / kOne};
  return figure;
}

Rect Figure::label(Point at, std::string_view text, const LabelStyle& style) {
  const Passage& passage = frame_.set(strip_ruby(text), {.size = style.size, .bold = style.bold});
  const float share = style.align == Align::Center ? 0.5F : style.align == Align::End ? 1 : 0;
  const float high = passage.size * 1.25F;
  const Rect rect{at.x - passage.widest * share, at.y - high / 2, passage.widest, high};
  fill({rect.x - 3, rect.y, rect.width + 6, rect.height}, style.backing, 3);
  paint_line(*this, passage, {rect.x, at.y}, style.color ? style.color : ink_);
  return rect;
}

}  // namespace kijun::ui
