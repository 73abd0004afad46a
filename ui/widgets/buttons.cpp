// The widgets that are pressed: buttons, links, check boxes, radio buttons, folds and tabs.
#include <algorithm>
#include <cmath>

#include "ui/widgets/face.h"
#include "ui/widgets/paragraph.h"
#include "ui/widgets/ui.h"

namespace kijun::ui {
namespace {

void pad_frame_to(float height) {
  ImGui::PushStyleVarY(ImGuiStyleVar_FramePadding, std::max(std::floor((height - ImGui::GetFontSize()) / 2), 0.F));
}

// ImGui's check box or radio button, at the start of a face.
Item tick_item(UiFrame& frame, bool round, std::string_view key, Face face, bool checked) {
  face.lead = icon_side(frame);
  face.padding = {4, 6};
  face.gap = 10;
  face.align = Align::Start;
  const char* role = round ? "radio" : "checkbox";
  const Rect rect = place_face(frame, face, false);
  ImGui::BeginGroup();
  frame.reach(rect);
  frame.move_to({rect.x + face.padding.x, rect.center().y - face.lead / 2});
  pad_frame_to(frame.px(face.lead));
  ImGui::PushStyleColor(ImGuiCol_Border, packed(checked ? frame.palette->accent : frame.palette->outline));
  frame.push_control(role, key);
  bool value = checked;
  const Item tick =
      frame.pop_control(role, rect, round ? ImGui::RadioButton("##", value) : ImGui::Checkbox("##", &value));
  ImGui::PopStyleColor();
  ImGui::PopStyleVar();
  frame.reserve(rect);
  ImGui::EndGroup();
  finish_face(frame, face, rect, frame.open.back().ink);
  return tick;
}

Skin skin_of(const UiFrame& frame, const ButtonStyle& style) {
  const Palette& palette = *frame.palette;
  const bool quiet = style.emphasis == Emphasis::Quiet;
  const Skin faded{.fill = palette.sunken, .edge = palette.rule, .ink = {palette.outline}, .lights = false};
  if (style.disabled) return quiet ? Skin{.ink = faded.ink, .lights = false} : faded;
  if (style.tier) return filled_with(frame, *style.tier, style.pressed == true ? 3 : 1);
  if (style.emphasis == Emphasis::Primary || style.pressed == true) return accented(frame);
  const Ink around = frame.open.back().ink;
  if (quiet) return {.ink = {frame.color_of(Tone::Accent, around), around.only}};
  return style.emphasis == Emphasis::Row ? Skin{palette.surface, palette.rule} : outlined(frame, palette.accent);
}

}  // namespace

bool Ui::button(std::string_view label, const ButtonStyle& style) {
  const bool row = style.emphasis == Emphasis::Row, quiet = style.emphasis == Emphasis::Quiet;
  const bool bold = style.emphasis == Emphasis::Primary || style.pressed == true || style.tier;
  const bool narrow = style.icon_only || (style.wide && !quiet && frame_.open.back().room < 96);
  const float margin = narrow ? 4 : quiet ? 8 : 14;
  const Icon chevron = !style.expanded ? Icon::Right : *style.expanded ? Icon::Up : Icon::Down;
  const Face face{.label = style.icon_only ? nullptr : &frame_.set(label, {.size = style.size, .bold = bold}),
                  .detail = style.detail.empty() ? nullptr : &frame_.set(style.detail, {.tone = Tone::Muted}),
                  .icon = style.icon,
                  .trailing = row ? chevron : Icon::None,
                  .spread = row,
                  .padding = {margin, style.size == Size::Body ? 6.F : 10.F},
                  .align = row || (quiet && style.wide) ? Align::Start : Align::Center,
                  .hugs = !style.wide && !row};
  const std::string_view key = !style.id.empty() ? style.id : !style.name.empty() ? style.name : label;
  const auto [node, rect, pressed] = button_item(frame_, "button", key, face, skin_of(frame_, style));
  node.set_content(style.detail.empty() ? label : std::string(label).append(" ").append(style.detail));
  node.set("aria-label", style.name);
  node.set("lang", style.lang);
  node.set_flag("aria-pressed", style.pressed);
  node.set_flag("aria-expanded", style.expanded);
  if (style.repeats) node.set("data-repeats", "true");
  // Not `disabled`, which would drop the focus of whoever has just pressed it for the last time.
  if (style.disabled) node.set("aria-disabled", "true");
  return pressed && !style.disabled;
}

Scope Ui::tile(std::string_view name, bool& pressed) {
  const size_t depth =
      open_container(frame_, Flow::Stack, {.name = name, .surface = Surface::Card, .padding = 8}, "button");
  const Container& in = frame_.open.back();
  const Rect rect{in.rect.x, in.rect.y, in.rect.width, frame_.recall(in.id, Measure::Height)};
  frame_.nodes[in.node].focusable = true;
  frame_.move_to({rect.x, rect.y});
  pressed =
      ImGui::InvisibleButton("tile", frame_.px_size(rect)) || frame_.got(frame_.nodes[in.node], Event::Kind::Press);
  Pen pen = frame_.pen();
  if (ImGui::IsItemHovered()) pen.fill(rect, with_alpha(palette().accent, ImGui::IsItemActive() ? 0x38 : 0x18), 12);
  pen.stroke(rect, palette().accent, 2, 12);
  frame_.move_to(in.start);
  return {frame_, depth};
}

void Ui::link(std::string_view label, std::string_view url) {
  const Run run{.text = label, .kind = Span::Kind::Link};
  const Face face{.label = &frame_.typesetter.set({&run, 1}, em()),
                  .trailing = url.starts_with("http") ? Icon::External : Icon::None,
                  .padding = {},
                  .align = Align::Start};
  // It has no state of its own, so namesakes go by their order.
  SemanticNode& node = button_item(frame_, "link", {}, face, {.ink = frame_.open.back().ink}).node;
  node.set_content(label);
  node.set("href", url);
}

bool Ui::checkbox(std::string_view label, bool checked) {
  const Item box = tick_item(frame_, false, label, {.label = &frame_.set(label)}, checked);
  box.node.set("aria-label", label);
  box.node.set_flag("checked", checked);
  return box.pressed;
}

bool Ui::disclosure(std::string_view label, bool open, std::string_view name) {
  const Ink ink{frame_.color_of(Tone::Accent, frame_.open.back().ink), true};
  const Face face{.label = &frame_.set(label), .lead = em(), .padding = {4, 6}, .align = Align::Start};
  const Rect rect = place_face(frame_, face, false);
  ImGui::BeginGroup();
  frame_.clip(rect);  // a header spans its window
  pad_frame_to(frame_.px_size(rect).y);
  ImGui::PushStyleVarX(ImGuiStyleVar_FramePadding, frame_.px(face.padding.x));
  ImGui::PushStyleVar(ImGuiStyleVar_FrameBorderSize, 0);
  ImGui::PushStyleColor(ImGuiCol_Text, packed(ink.color));
  ImGui::SetNextItemOpen(open);
  frame_.push_control("button", name.empty() ? label : name);
  const Item fold = frame_.pop_control("button", rect, ImGui::CollapsingHeader("##") != open);
  ImGui::PopStyleColor();
  ImGui::PopStyleVar(3);
  frame_.unclip();
  frame_.reserve(rect);
  ImGui::EndGroup();
  finish_face(frame_, face, rect, ink);
  fold.node.set_content(label);
  fold.node.set("aria-label", name);
  fold.node.set_flag("aria-expanded", open);
  return fold.pressed;
}

bool Ui::radio(const Option& option, bool chosen, RadioLook look) {
  const bool segment = look == RadioLook::Segment, round = look == RadioLook::Round;
  const Face face{.label = &frame_.set(option.label), .padding = {segment ? 6.F : 14.F, 6}, .hugs = !round};
  Skin skin = chosen ? accented(frame_) : outlined(frame_, palette().text);
  if (!segment) skin.radius = kTarget / 2;
  const auto [node, rect, pressed] =
      round ? tick_item(frame_, true, {}, face, chosen) : button_item(frame_, "radio", {}, face, skin);
  node.set("aria-label", option.name.empty() ? option.label : option.name);
  node.set("lang", option.lang);
  node.set("name", std::to_string(frame_.nodes[node.parent].id));
  node.set_flag("checked", chosen);
  return pressed;
}

bool Ui::tab(std::string_view label, Icon icon, bool current, float stacked_size) {
  const Skin skin =
      current ? Skin{palette().accent_soft, palette().accent, {palette().accent}} : Skin{.ink = {palette().muted}};
  const bool stacked = stacked_size > 0;
  const Run run{.text = label, .bold = current && !stacked};
  const Passage& text = frame_.typesetter.set({&run, 1}, stacked ? stacked_size : em());
  const float side = std::round(text.size * 1.375F), high = text.line_height;
  const Face face =
      stacked ? Face{.padding = {0, (side + high) / 2 + 4}} : Face{.label = &text, .icon = icon, .padding = {12, 4}};
  const auto [node, rect, pressed] = button_item(frame_, "button", label, face, skin);
  node.set_content(label);
  if (current) node.set("aria-current", "page");
  if (!stacked) return pressed;
  frame_.pen().icon(icon, {rect.x, rect.y + 4, rect.width, side}, skin.ink.color);
  paint_text(frame_, text, {rect.center().x - text.widest / 2, rect.bottom() - 4 - high, text.widest, high},
             Align::Start, skin.ink);
  return pressed;
}

}  // namespace kijun::ui
