#include "ui/widgets/frame.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace kijun::ui {
namespace {

constexpr size_t kSpareMemories = 2048;

uint64_t memory_key(ImGuiID owner, Measure what, int index) {
  return uint64_t{static_cast<uint32_t>(index) << 4 | static_cast<uint32_t>(what)} << 32 | owner;
}

}  // namespace

void UiFrame::begin() {
  if (sizes_.size() + claims_.size() > used_ + kSpareMemories) {
    const auto unused = [](const auto& entry) { return entry.second.frame < ImGui::GetFrameCount(); };
    std::erase_if(sizes_, unused);
    std::erase_if(claims_, unused);
  }
  used_ = 0;
  zoom = look.zoom;
  scale = browser.pixels.x / std::max(browser.window.x, 1.F) * zoom;
  typesetter.begin_frame();
  nodes.clear();
  wishes.clear();
  painted.clear();
  conflicts.clear();
  settled = true;
  dialogs = announcements = 0;
  smallest_pane = INFINITY;
  last_rule = 0;
}

float UiFrame::px(float length) const { return std::floor(length * scale + 0.5F); }

ImVec2 UiFrame::px_size(Rect rect) const {
  return {std::max(px(rect.right()) - px(rect.x), 1.F), std::max(px(rect.bottom()) - px(rect.y), 1.F)};
}

Point UiFrame::cursor() const {
  const ImVec2 at = ImGui::GetCursorScreenPos();
  return {at.x / scale, at.y / scale};
}

void UiFrame::reserve(Rect rect) const {
  const ImVec2 at = px({rect.x, rect.y});
  ImGui::SetCursorScreenPos(at);
  ImGui::Dummy({px(rect.right()) - at.x, px(rect.bottom()) - at.y});
}

bool UiFrame::is_visible(Rect rect) const {
  return ImGui::IsRectVisible({rect.x * scale, rect.y * scale}, {rect.right() * scale, rect.bottom() * scale});
}

void UiFrame::clip(Rect rect) {
  unclip();
  ImGui::PushClipRect(px({rect.x, rect.y}), px({rect.right(), rect.bottom()}), true);
  clipped_ = true;
}

void UiFrame::unclip() {
  if (std::exchange(clipped_, false)) ImGui::PopClipRect();
}

void UiFrame::reach(Rect rect) const {
  const bool within = ImGui::IsMouseHoveringRect(px({rect.x, rect.y}), px({rect.right(), rect.bottom()}));
  ImGui::GetStyle().TouchExtraPadding = within ? px_size(rect) : ImVec2();
}

ImGuiID UiFrame::key_of(std::string_view text) {
  return text.empty() ? 0 : static_cast<ImGuiID>(std::hash<std::string_view>()(text)) | 1;
}

ImGuiID UiFrame::claim(const char* role, ImGuiID key) {
  const ImGuiID id = ImGui::GetID(static_cast<int>(key_of(role) * 31 + key));
  Memory& namesakes = claims_[id];
  if (namesakes.frame != ImGui::GetFrameCount()) namesakes = {0, ImGui::GetFrameCount()};
  ++used_;
  return id + static_cast<ImGuiID>(namesakes.value++) * 0x9E3779B9;
}

SemanticNode& UiFrame::record(const char* role, Rect rect, ImGuiID key) {
  return nodes.add(node_id(claim(role, key)), role, open.back().parent_node, rect);
}

void UiFrame::push_control(const char* role, std::string_view key) {
  const ImGuiID id = claim(role, key);
  if (!key.empty() && !claims_.contains(id)) conflicts.push_back(std::string(role) + " " + std::string(key));
  ImGui::PushID(static_cast<int>(node_id(id)));
}

Item UiFrame::pop_control(const char* role, Rect rect, bool clicked) {
  ImGui::PopID();
  ImGui::GetStyle().TouchExtraPadding = {};
  SemanticNode& node = nodes.add(ImGui::GetItemID(), role, open.back().parent_node, rect);
  node.focusable = true;
  return {node, rect, clicked || got(node, Event::Kind::Press)};
}

float UiFrame::recall(ImGuiID owner, Measure what, int index, float otherwise) {
  Memory& memory = sizes_.try_emplace(memory_key(owner, what, index), Memory{otherwise}).first->second;
  memory.frame = ImGui::GetFrameCount();
  ++used_;
  return memory.value;
}

void UiFrame::note(ImGuiID owner, Measure what, int index, float value) {
  const auto known = sizes_.find(memory_key(owner, what, index));
  if (known == sizes_.end()) return;
  Memory& memory = known->second;
  if (std::abs(memory.value - value) * scale < 1) return;  // rounding to pixels must not keep a frame unsettled
  settled &= memory.frame != ImGui::GetFrameCount();
  memory.value = value;
}

Point UiFrame::window() const { return {std::floor(browser.window.x / zoom), std::floor(browser.window.y / zoom)}; }

float UiFrame::size_of(Size size) const {
  constexpr float kSizes[] = {16, 20, 26, 40, 12};
  return std::round(kSizes[static_cast<size_t>(size)] * look.text_percent / 100);
}

Color UiFrame::color_of(Tone tone, Ink ink) const {
  if (tone == Tone::Normal || ink.only) return ink.color ? ink.color : palette->text;
  return tone == Tone::Muted ? palette->muted : tone == Tone::Accent ? palette->accent : palette->error.text;
}

const Passage& UiFrame::set(std::string_view text, const TextStyle& style) {
  const Run run{.text = text, .bold = style.bold, .tone = style.tone};
  return typesetter.set({&run, 1}, size_of(style.size));
}

std::string UiFrame::say(std::string_view key, std::initializer_list<ArgumentView> arguments) const {
  return look.strings ? (*look.strings)(key, arguments) : std::string(key);
}

}  // namespace kijun::ui
