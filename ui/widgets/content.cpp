// The small widgets that are only read (badges, notices, progress), and what a screen may ask about its frame.
#include <algorithm>

#include "ui/widgets/face.h"
#include "ui/widgets/paragraph.h"
#include "ui/widgets/ui.h"

namespace kijun::ui {
namespace {

SemanticNode& badge_item(UiFrame& frame, std::string_view label, bool bold, Face face, const Skin& skin) {
  face.label = &frame.set(label, {.bold = bold});
  face.padding = {face.icon == Icon::None ? 8.F : 6.F, 2};
  face.gap = 4;
  face.least = 0;
  const Rect rect = place_face(frame, face, true);
  frame.reserve(rect);
  if (ImGui::IsItemVisible()) frame.pen().box(rect, skin.fill, skin.edge, 6, 1, skin.dashed);
  SemanticNode& node = frame.record("text", rect, face.label->key);
  node.set_content(face.label->plain);
  finish_face(frame, face, rect, skin.ink);
  return node;
}

// An item with nothing in it.
Rect blank_item(UiFrame& frame, float width, float height) {
  const Rect rect = place(frame, offer(frame, width, width > 0), height);
  frame.reserve(rect);
  placed(frame, rect, {width, width});
  return rect;
}

}  // namespace

void Ui::set_look(const Look& look) {
  frame_.look = look;
  frame_.palette = &palette_of(look.theme.value_or(frame_.browser.theme));
}

const Palette& Ui::palette() const { return *frame_.palette; }
const Browser& Ui::browser() const { return frame_.browser; }
const Stage& Ui::stage() const { return frame_.stage; }
Point Ui::window() const { return frame_.window(); }
float Ui::em() const { return frame_.size_of(Size::Body); }
float Ui::text_width(std::string_view text, const TextStyle& style) const { return frame_.set(text, style).widest; }

float Ui::text_height(std::string_view text, float width, const TextStyle& style) const {
  return frame_.set(text, style).height(width);
}

void Ui::focus_next(std::string_view token) {
  frame_.wishes.push_back({UiFrame::key_of(token), frame_.nodes.size(), true});
}
void Ui::reveal_next(std::string_view token) {
  frame_.wishes.push_back({~UiFrame::key_of(token), frame_.nodes.size(), false});
}

void Ui::space(float height) { blank_item(frame_, 0, height); }
void Ui::divider() { frame_.pen().fill(blank_item(frame_, 0, 1), palette().rule); }

void Ui::badge(Tier tier, std::string_view label, bool lit) {
  const Skin skin = lit ? filled_with(frame_, tier) : Skin{palette().surface, palette().rule, {palette().muted}};
  badge_item(frame_, label, lit, {.swatch = lit ? std::nullopt : std::optional(tier)}, skin)
      .set(lit ? "data-tier" : "data-unlit", key_of(tier));
}

void Ui::badge(Status status, std::string_view label) {
  const Swatch swatch = palette().status(status);
  const Skin skin{.fill = swatch.fill,
                  .edge = status >= Status::Unknown ? swatch.text : palette().rule,
                  .ink = {swatch.text},
                  .dashed = status == Status::Unknown};
  badge_item(frame_, label, status == Status::Met, {.icon = icon_of(status)}, skin).set("data-status", key_of(status));
}

void Ui::tag(std::string_view label, Icon icon) {
  badge_item(frame_, label, false, {.icon = icon}, {palette().sunken, palette().rule, {palette().muted}});
}

void Ui::notice(std::string_view text, Surface surface) {
  const bool error = surface == Surface::Error, unknown = surface == Surface::Unknown;
  const float side = icon_side(frame_);
  const Scope box = columns({side, 1}, {.region = error ? Region::Alert : Region::None, .surface = surface, .gap = 8});
  const Icon icon = error ? Icon::Alert : unknown ? Icon::Question : Icon::Info;
  const Color color = error ? palette().error.text : unknown ? palette().unknown.text : palette().accent;
  frame_.pen().icon(icon, blank_item(frame_, side, frame_.set(text).middle * 2), color);
  this->text(text);
}

void Ui::progress(std::string_view label, float share) {
  share = share > 0 ? std::min(share, 1.F) : 0;
  const Scope box(frame_, open_container(frame_, Flow::Stack, {.gap = 4}, "progressbar"));
  SemanticNode& node = frame_.nodes[frame_.open.back().node];
  node.set("aria-label", label);
  node.set("aria-valuenow", std::to_string(static_cast<int>(share * 100)));
  paragraph(frame_, frame_.set(label), Align::Start);
  const Rect rect = place(frame_, offer(frame_, 0, false), 12);
  ImGui::PushStyleColor(ImGuiCol_FrameBg, packed(palette().sunken));
  ImGui::PushStyleVar(ImGuiStyleVar_FrameRounding, frame_.px(6));
  ImGui::PushStyleVar(ImGuiStyleVar_FrameBorderSize, frame_.px(1));
  ImGui::ProgressBar(share, frame_.px_size(rect), "");
  ImGui::PopStyleVar(2);
  ImGui::PopStyleColor();
  placed(frame_, rect, {});
}

void Ui::announce(std::string_view text) {
  SemanticNode& node = frame_.nodes.add(UiFrame::key_of("announcement") + frame_.announcements++, "status", 0, {});
  node.set_content(text);
  node.hidden = true;
}

}  // namespace kijun::ui
