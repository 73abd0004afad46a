#include "ui/widgets/stage.h"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <utility>

#include "core/base/lists.h"
#include "ui/widgets/frame.h"

namespace kijun::ui {
namespace {

// No spacing of ImGui's own: containers give theirs. The frames are those of a check box; others push what differs.
void apply_style(const UiFrame& frame) {
  const Palette& palette = *frame.palette;
  ImGuiStyle& style = ImGui::GetStyle();
  style.WindowPadding = style.FramePadding = style.ItemSpacing = style.CellPadding = {};
  style.IndentSpacing = style.WindowBorderSize = style.ChildBorderSize = 0;
  style.WindowMinSize = {1, 1};
  style.FrameRounding = frame.px(4);
  style.FrameBorderSize = frame.px(2);
  style.AntiAliasedLinesUseTex = false;  // the rasteriser's triangles have no texture
  style.CircleTessellationMaxError = 0.4F;
  const auto set = [&](ImGuiCol name, Color color) { style.Colors[name] = ImColor(packed(color)); };
  for (const ImGuiCol name : {ImGuiCol_FrameBg, ImGuiCol_PopupBg}) set(name, palette.surface);
  for (const ImGuiCol name : {ImGuiCol_CheckMark, ImGuiCol_PlotHistogram}) set(name, palette.accent);
  set(ImGuiCol_FrameBgHovered, palette.accent_soft);
  set(ImGuiCol_FrameBgActive, mix(palette.accent_soft, palette.accent, 0.2F));
  set(ImGuiCol_Border, palette.outline);
  set(ImGuiCol_Header, 0);
  set(ImGuiCol_HeaderHovered, with_alpha(palette.accent, 0x18));
  set(ImGuiCol_HeaderActive, with_alpha(palette.accent, 0x38));
  set(ImGuiCol_TableBorderLight, palette.rule);
  set(ImGuiCol_ModalWindowDimBg, 0xA0000000);
}

float within(const SemanticNode& pane, float offset) {
  return std::clamp(offset, 0.F, std::max(pane.extent - pane.rect.height, 0.F));
}

}  // namespace

Stage::Stage(std::function<void(Ui&)> build)
    : build_(std::move(build)), context_(ImGui::CreateContext()), frame_(std::make_unique<UiFrame>(*this, fonts_)) {
  make_current();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  io.ConfigFlags |= ImGuiConfigFlags_NoMouseCursorChange;  // the mirror has the cursor
}

Stage::~Stage() { ImGui::DestroyContext(context_); }

float Stage::page_height() const { return frame_->nodes[0].extent; }
void Stage::make_current() const { ImGui::SetCurrentContext(context_); }

void Stage::set_browser(const Browser& browser) {
  frame_->browser = browser;
  Ui(*frame_).set_look(frame_->look);
}

void Stage::run_frame() {
  make_current();
  UiFrame& frame = *frame_;
  ImGuiIO& io = ImGui::GetIO();
  if (before_frame) before_frame();
  io.BackendFlags |= ImGuiBackendFlags_RendererHasTextures;  // every renderer here takes a growing atlas
  io.DisplaySize = {frame.browser.pixels.x, frame.browser.pixels.y};
  io.DeltaTime = 0.5F;  // frames come only after events, so ImGui's own fades must end within one
  const Palette* palette = frame.palette;
  const int text_percent = frame.look.text_percent;
  fonts_.prepare();
  frame.begin();
  apply_style(frame);

  ImGui::NewFrame();
  ImGui::PushFont(fonts_.font(), std::max(frame.px(frame.size_of(Size::Body)), 1.F));
  open_page(frame);
  Ui ui(frame);
  build_(ui);
  frame.settled &= frame.look.zoom == frame.zoom && frame.palette == palette && frame.look.text_percent == text_percent;
  close_to(frame, 0);
  ImGui::PopFont();
  ImGui::EndFrame();
  frame.event = {};
  shown_ = input_waits_ = false;
}

void Stage::move_pointer(const Event& event) {
  using Kind = Event::Kind;
  const SemanticNode* node = frame_->nodes.find(event.node);
  // A drag goes on in the coordinates that it began in, wherever its node has moved.
  if (node && (event.kind == Kind::Down || event.kind == Kind::Hover)) drag_origin_ = {node->rect.x, node->rect.y};
  if (input_waits_) run_frame();
  ImGuiIO& io = ImGui::GetIO();
  if (event.kind == Kind::Leave) {
    io.AddMousePosEvent(-FLT_MAX, -FLT_MAX);
  } else {
    const ImVec2 at = frame_->px({drag_origin_.x + event.at.x, drag_origin_.y + event.at.y});
    io.AddMousePosEvent(at.x, at.y);
  }
  if (event.kind != Kind::Move && event.kind != Kind::Hover)
    io.AddMouseButtonEvent(ImGuiMouseButton_Left, event.kind == Kind::Down);
  input_waits_ = event.kind != Kind::Hover;
  if (event.kind == Kind::Up) run_frame();
}

void Stage::send(Event event) {
  make_current();
  if (event.kind != Event::Kind::Hover) drop_anchor(event.node);
  if (event.kind >= Event::Kind::Down) return move_pointer(event);
  frame_->event = std::move(event);
  run_frame();
}

int Stage::build() {
  int frames = 1;
  for (run_frame(); frames < kMostFrames && !(frame_->settled && settle_scrolling() && hold_anchor()); ++frames)
    run_frame();
  shown_ = true;
  grant_wishes();
  // The frame that shows a drag's move is the next, so the anchor is held until then.
  if (!ImGui::IsAnyItemActive()) anchor_ = {};
  return frames;
}

void Stage::drop_anchor(NodeId node) {
  if (const SemanticNode* control = shown_ ? frame_->nodes.find(node) : nullptr) anchor_ = {node, control->rect.y};
}

void Stage::request(Request::Kind kind, NodeId node) {
  std::erase(requests, Request{kind, node});
  requests.push_back({kind, node});
}

void Stage::scroll(NodeId pane, float offset) {
  frame_->offsets[pane] = offset;
  anchor_ = {};
}

// Returns whether each window is scrolled as far as the browser has scrolled its mirror.
bool Stage::settle_scrolling() {
  std::vector<NodeId> panes;
  bool settled = true;
  const SemanticNode& page = frame_->nodes[0];
  for (const SemanticNode& node : frame_->nodes.all()) {
    if (!node.scrolls) continue;
    panes.push_back(node.id);
    float& offset = frame_->offsets[node.id];
    offset = within(node, offset);
    settled &= std::abs(offset - node.scroll) * frame_->scale < 1.5F;
    if (lists(panes_, node.id)) continue;
    settled = false;  // ImGui does not show a window in its first frame
    // Where the page scrolls as a whole, it is the page that starts again at the top.
    if (node.parent < 0 || page.scroll == 0) continue;
    scroll(page.id, 0);
    request(Request::Scroll, page.id);
  }
  panes_ = std::move(panes);
  std::erase_if(frame_->offsets, [&](const auto& entry) { return !lists(panes_, entry.first); });
  return settled;
}

// Keeps the control in use under the finger when what is above it changes height. Returns whether it has stayed.
bool Stage::hold_anchor() {
  const Nodes& nodes = frame_->nodes;
  const SemanticNode* control = anchor_.node ? nodes.find(anchor_.node) : nullptr;
  if (!control) return true;
  const float drift = control->rect.y - anchor_.y;
  int above = control->parent;
  while (above >= 0 && !(nodes[above].scrolls && nodes[above].extent > nodes[above].rect.height + 1))
    above = nodes[above].parent;
  if (above < 0 || std::abs(drift) < 1 || std::abs(drift) > nodes[above].rect.height / 2) return true;
  const SemanticNode& pane = nodes[above];
  const float offset = within(pane, std::round(pane.scroll + drift));
  if (std::abs(offset - pane.scroll) < 1) return true;
  frame_->offsets[pane.id] = offset;
  request(Request::Scroll, pane.id);
  return false;
}

void Stage::grant_wishes() {
  const Nodes& nodes = frame_->nodes;
  std::vector<uint32_t> asked;
  for (const UiFrame::Wish& wish : frame_->wishes) {
    asked.push_back(wish.token);
    if (lists(granted_, wish.token)) continue;
    int node = wish.node;
    while (node < nodes.size() && wish.focus && nodes[node].captions) ++node;
    if (node < nodes.size()) request(wish.focus ? Request::Focus : Request::Reveal, nodes[node].id);
  }
  granted_ = std::move(asked);
}

ImDrawData& Stage::render() {
  make_current();
  ImGui::Render();
  return *ImGui::GetDrawData();
}

}  // namespace kijun::ui
