// ImGui's slider over a track that the caller draws, with the browser's own behind it for keys and screen readers.
#include <algorithm>

#include "ui/widgets/frame.h"
#include "ui/widgets/ui.h"

namespace kijun::ui {
namespace {

constexpr float kThumb = SliderStyle::kThumb;

float share_of(const SliderStyle& style, Fixed value) {
  return style.high > style.low
             ? std::clamp((static_cast<float>(value) - style.low) / (style.high - style.low), 0.F, 1.F)
             : 0;
}

// Its frame is as high as the thumb, and clear. While it is held, ImGui would draw the thumb under the pointer
// rather than on the step.
void submit_slider(UiFrame& frame, Rect rect, float& share, Color thumb) {
  const float side = frame.px(2 * kThumb), font = std::min(ImGui::GetFontSize(), side);
  frame.reach(rect);
  frame.move_to({rect.x, rect.y + SliderStyle::kRailY - kThumb});
  ImGui::PushFont(nullptr, font);
  ImGui::PushStyleVarY(ImGuiStyleVar_FramePadding, (side - font) / 2);
  ImGui::PushStyleVar(ImGuiStyleVar_GrabMinSize, side - 4);  // ImGui leaves 2 pixels around it
  ImGui::PushStyleVar(ImGuiStyleVar_GrabRounding, side);
  ImGui::PushStyleColor(ImGuiCol_SliderGrab, packed(thumb));
  for (const ImGuiCol clear :
       {ImGuiCol_SliderGrabActive, ImGuiCol_FrameBg, ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_Border})
    ImGui::PushStyleColor(clear, 0);
  ImGui::SetNextItemWidth(frame.px_size(rect).x);
  ImGui::SliderFloat("##", &share, 0, 1, "", ImGuiSliderFlags_NoInput | ImGuiSliderFlags_NoRoundToFormat);
  ImGui::PopStyleColor(6);
  ImGui::PopStyleVar(3);
  ImGui::PopFont();
}

}  // namespace

float SliderStyle::x_of(Fixed value, float width) const {
  return kThumb + share_of(*this, value) * (width - 2 * kThumb);
}

std::optional<Fixed> Ui::slider(std::string_view label, std::optional<Fixed> value, const SliderStyle& style,
                                const std::function<void(Figure&)>& paint) {
  const Rect rect = place(frame_, offer(frame_, 0, false), style.height);
  const Fixed at = value.value_or(style.start);
  Figure surface(frame_, rect);
  if (surface.visible) paint(surface);

  float share = share_of(style, at);
  ImGui::BeginGroup();
  frame_.push_control("track", label);
  submit_slider(frame_, rect, share, value ? palette().accent : palette().surface);
  SemanticNode& track = frame_.pop_control("track", rect, false).node;
  track.focusable = false;
  track.set("data-drag", "sideways");
  const bool dragged = ImGui::IsItemActivated() || (ImGui::IsItemActive() && ImGui::GetIO().MouseDelta.x != 0);
  const Point thumb{style.x_of(at, rect.width), SliderStyle::kRailY};
  if (ImGui::IsItemActive()) surface.circle(thumb, kThumb, palette().accent);
  value ? surface.circle(thumb, 4, palette().on_accent) : surface.circle(thumb, kThumb - 2, 0, palette().outline, 2);
  frame_.unclip();
  frame_.reserve(rect);
  ImGui::EndGroup();

  SemanticNode& range = frame_.record("slider", rect);
  range.parent = frame_.nodes.last() - 1;
  range.focusable = true;
  range.set("aria-label", label);
  range.set("min", format_fixed(style.low));
  range.set("max", format_fixed(style.high));
  range.set("step", format_fixed(style.step));
  range.set("value", format_fixed(at));
  range.set("aria-valuetext", style.said);
  range.set("aria-description", style.description);
  placed(frame_, rect, {});
  if (!dragged) return frame_.event.node == range.id ? parse_fixed(frame_.event.text) : std::nullopt;
  const int64_t steps = std::llround(double{share} * (style.high - style.low) / style.step);
  return static_cast<Fixed>(std::min<int64_t>(style.low + steps * style.step, style.high));
}

}  // namespace kijun::ui
