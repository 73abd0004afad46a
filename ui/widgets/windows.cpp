// The containers that are ImGui windows: the page, its panes (child windows) and dialogs (modal popups). The browser
// scrolls their mirrors, and each window is told how far.
#include <algorithm>
#include <cmath>

#include "ui/widgets/frame.h"
#include "ui/widgets/ui.h"

namespace kijun::ui {
namespace {

constexpr ImGuiWindowFlags kBare = ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoNav |
                                   ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoSavedSettings;

void scroll_next_window(UiFrame& frame, NodeId node) { ImGui::SetNextWindowScroll({0, frame.px(frame.offsets[node])}); }

// Opens the container inside the window that has just begun at `rect`.
void open_window(UiFrame& frame, Container::Kind kind, ImGuiID id, Rect rect, const BoxStyle& style, const char* role) {
  const float scroll = ImGui::GetScrollY() / frame.scale;
  open_in(frame, id, {rect.x, rect.y - scroll, rect.width, style.middle ? rect.height : 0}, Flow::Stack, style, role,
          true);
  Container& in = frame.open.back();
  in.kind = kind;
  SemanticNode& node = frame.nodes[in.node];
  node.rect = rect;
  node.scrolls = true;
  node.scroll = scroll;
}

// The height between `top` and what is pinned to the foot of the window; none inside another pane.
std::optional<float> height_left(UiFrame& frame, float top) {
  const auto is_window = [](const Container& in) { return in.kind != Container::Kind::Plain; };
  if (std::any_of(frame.open.begin() + 1, frame.open.end(), is_window)) return {};
  float left = frame.window().y - top - frame.nodes[0].scroll;
  for (Container& in : frame.open) {
    in.grows = true;
    left -= frame.recall(in.id, Measure::Tail);
  }
  return std::max(left, 0.F);
}

// A popup belongs to the window that opens it, so all are opened from one of their own, each from the one below.
void begin_dialogs(int count) {
  ImGui::SetNextWindowSize({1, 1});
  ImGui::Begin("dialogs", nullptr, kBare | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoInputs);
  for (int level = 0; level < count; ++level) ImGui::BeginPopupModal(std::to_string(level).c_str(), nullptr, kBare);
}

void end_dialogs(int count) {
  for (int level = 0; level < count; ++level) ImGui::EndPopup();
  ImGui::End();
}

// A screen closes a dialog by no longer asking for it.
void close_abandoned_dialog(UiFrame& frame) {
  if (!ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup)) return;
  begin_dialogs(frame.dialogs);
  if (ImGui::BeginPopupModal(std::to_string(frame.dialogs).c_str(), nullptr, kBare)) {
    ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
    frame.settled = false;
  }
  end_dialogs(frame.dialogs);
}

}  // namespace

void open_page(UiFrame& frame) {
  constexpr ImGuiID kPage = 1;
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
  scroll_next_window(frame, kPage);
  ImGui::Begin("page", nullptr, kBare | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoBringToFrontOnFocus);
  open_window(frame, Container::Kind::Page, kPage, {0, 0, frame.window().x, frame.window().y}, {.gap = 0, .padding = 0},
              "pane");
}

Scope Ui::pane(const BoxStyle& style) {
  const size_t depth = frame_.open.size();
  const ImGuiID id = frame_.claim("pane", style.id.empty() ? style.name : style.id);
  const NodeId own = frame_.node_id(id);
  Rect rect = place(frame_, offer(frame_, frame_.open.back().room, false), INFINITY);
  const std::optional<float> left = style.height > 0 ? std::nullopt : height_left(frame_, rect.y);
  rect.height = style.height > 0 ? style.height : left && !frame_.cramped ? *left : frame_.recall(own, Measure::Height);
  paint_surface(frame_, rect, style);

  // ImGui keeps every window that it has ever had, so they go by their order and not by the pane's id. Only one that
  // always resizes itself is submitted while out of view, as the mirror needs.
  Container& window = *std::find_if(frame_.open.rbegin(), frame_.open.rend(),
                                    [](const Container& in) { return in.kind != Container::Kind::Plain; });
  const ImVec2 size = frame_.px_size(rect);
  scroll_next_window(frame_, own);
  ImGui::SetNextWindowSizeConstraints(size, size);
  ImGui::BeginChild(++window.panes, {size.x, 0}, ImGuiChildFlags_AutoResizeY | ImGuiChildFlags_AlwaysAutoResize,
                    kBare | ImGuiWindowFlags_NoBackground);
  open_window(frame_, Container::Kind::Pane, id, rect, style, style.region == Region::None ? "pane" : nullptr);
  frame_.open.back().height_left = left;
  return {frame_, depth};
}

float Ui::height() const {
  const auto pane = std::find_if(frame_.open.rbegin(), frame_.open.rend(),
                                 [](const Container& in) { return in.height_left.has_value(); });
  return pane == frame_.open.rend() ? window().y : *pane->height_left;
}

Scope Ui::dialog(std::string_view title, bool& dismissed, bool alert) {
  const size_t depth = frame_.open.size();
  const char* role = alert ? "alertdialog" : "dialog";
  const ImGuiID id = frame_.claim(role, title);
  const Point room = window();
  const float width = std::max(std::min(room.x - 24, em() * 34), 1.F);
  const float height = std::max(std::min(frame_.recall(frame_.node_id(id), Measure::Height), room.y - 32), 1.F);
  const Rect rect{std::floor((room.x - width) / 2), std::floor((room.y - height) / 2), width, height};

  frame_.unclip();
  begin_dialogs(frame_.dialogs);
  const std::string name = std::to_string(frame_.dialogs++);
  if (!ImGui::IsPopupOpen(name.c_str())) ImGui::OpenPopup(name.c_str());
  ImGui::SetNextWindowPos(frame_.px({rect.x, rect.y}));
  ImGui::SetNextWindowSize(frame_.px_size(rect));
  scroll_next_window(frame_, frame_.node_id(id));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, frame_.px(12));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, frame_.px(1));
  ImGui::BeginPopupModal(name.c_str(), nullptr, kBare);
  ImGui::PopStyleVar(2);
  open_window(frame_, Container::Kind::Dialog, id, rect, {.surface = Surface::Card, .gap = 16, .padding = 20}, role);

  SemanticNode& node = frame_.nodes[frame_.open.back().node];
  node.parent = -1;
  node.set("aria-label", title);
  node.set("aria-modal", "true");
  dismissed |= frame_.got(node, Event::Kind::Dismiss);
  heading(2, title);
  return {frame_, depth};
}

void close_window(UiFrame& frame, const Container& closed, float content_height) {
  SemanticNode& node = frame.nodes[closed.node];
  node.extent = content_height;
  if (closed.kind == Container::Kind::Dialog) return end_dialogs(frame.dialogs);
  if (closed.kind == Container::Kind::Page) {
    ImGui::End();
    close_abandoned_dialog(frame);
    // The margin keeps a result that grows by a line during a drag from switching back and forth.
    const float least = std::max(frame.size_of(Size::Body) * 7, frame.window().y * 0.27F) * (frame.cramped ? 1.25F : 1);
    if (frame.settled && frame.cramped != (frame.smallest_pane < least)) {
      frame.cramped = !frame.cramped;
      frame.settled = false;
    }
    return;
  }
  ImGui::EndChild();
  const Rect rect = node.rect;
  if (closed.height_left && content_height > *closed.height_left)
    frame.smallest_pane = std::min(frame.smallest_pane, *closed.height_left);
  placed(frame, rect, {closed.widths.natural + closed.pad_x, closed.widths.least + closed.pad_x});
  if (closed.height_left) frame.open.back().grown_to = rect.bottom();
}

}  // namespace kijun::ui
