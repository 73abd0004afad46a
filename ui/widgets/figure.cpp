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
    : Pen(frame.fonts, frame.scale, rect),
      width(rect.width),
      height(rect.height),
      visible(frame.is_visible(rect)),
      frame_(frame),
      ink_(frame.color_of(Tone::Normal, frame.open.back().ink)) {}

Figure Ui::figure(std::string_view name, const FigureStyle& style) {
  const float room = offer(frame_, style.width, style.width > 0);
  const Rect rect = place(frame_, std::max(style.width > 0 ? std::min(style.width, room) : room, 1.F), style.height);
  const char* role = style.keys ? "application" : "img";
  // Not by its name, which may tell of the very value that is being dragged.
  frame_.push_control(role, style.id);
  ImGui::InvisibleButton("figure", frame_.px_size(rect));
  ImGui::PopID();
  Figure figure(frame_, rect);
  if (style.drag != Drag::None) {
    figure.pointer = pointer_on(frame_, rect);
    figure.held = ImGui::IsItemActive();
  }
  const int index = frame_.record(ImGui::GetItemID(), role, rect);
  SemanticNode& node = frame_.nodes[index];
  node.focusable = style.keys;
  node.set("aria-label", name);
  if (style.drag != Drag::None) {
    node.set("data-drag", style.drag == Drag::Free ? "free" : style.drag == Drag::Hold ? "hold" : "sideways");
  }
  if (style.zooms) node.set("data-zoom", "true");
  if (const Event* event = frame_.event_for(index)) {
    if (event->kind == Event::Kind::Key) figure.key = key_named(event->text);
    const std::optional<Fixed> factor = event->kind == Event::Kind::Zoom ? parse_fixed(event->text) : std::nullopt;
    if (factor && *factor > 0) figure.zoom = {event->at, static_cast<float>(*factor) / kOne};
  }
  placed(frame_, rect, {style.width, style.width});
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
