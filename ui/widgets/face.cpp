#include "ui/widgets/face.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "ui/widgets/paragraph.h"

namespace kijun::ui {
namespace {

// All but the words, with the gaps.
float width_of_pictures(const UiFrame& frame, const Face& face) {
  float width = face.label ? 0 : -face.gap;
  if (face.lead > 0) width += face.lead + face.gap;
  if (face.swatch) width += frame.size_of(Size::Body) + face.gap;
  for (const Icon icon : {face.icon, face.trailing}) width += icon == Icon::None ? 0 : icon_side(frame) + face.gap;
  return std::max(width, 0.F);
}

Widths words_of(const Face& face) {
  Widths words;
  for (const Passage* text : {face.label, face.detail}) {
    if (text) words = {std::max(words.natural, text->widest), std::max(words.least, text->narrowest)};
  }
  return words;
}

Widths widths_of(const UiFrame& frame, const Face& face) {
  const float around = width_of_pictures(frame, face) + 2 * face.padding.x;
  const Widths words = words_of(face);
  return {std::max(words.natural + around, face.least), std::max(words.least + around, face.least)};
}

float room_for_words(const UiFrame& frame, const Face& face, float width) {
  const float room = width - width_of_pictures(frame, face) - 2 * face.padding.x, natural = words_of(face).natural;
  return room + 1 >= natural && !face.spread ? natural : std::max(room, 1.F);  // 1: what rounding to pixels can take
}

float height_of_words(const Face& face, float room) {
  return (face.label ? face.label->height(room) : 0) + (face.detail ? face.detail->height(room) : 0);
}

float height_of(const UiFrame& frame, const Face& face, float width) {
  const float pictures = face.icon != Icon::None ? icon_side(frame) : 0;
  return std::max(std::max(height_of_words(face, room_for_words(frame, face, width)), pictures) + 2 * face.padding.y,
                  face.least);
}

void paint_face(UiFrame& frame, const Face& face, Rect rect, Ink ink) {
  Pen pen = frame.pen();
  const Color color = frame.color_of(Tone::Normal, ink);
  const float room = room_for_words(frame, face, rect.width), side = icon_side(frame), em = frame.size_of(Size::Body);
  const float spare = rect.width - width_of_pictures(frame, face) - (face.label ? room : 0);
  float x = rect.x + (face.align == Align::Center ? std::floor(spare / 2) : face.padding.x);
  const auto next = [&](float width, float height) {
    return Rect{std::exchange(x, x + width + face.gap), rect.y + std::floor((rect.height - height) / 2), width, height};
  };
  if (face.lead > 0) next(face.lead, 0);
  if (face.swatch) pen.box(next(em, em), swatch_of(*face.swatch).fill, color, 3);
  if (face.icon != Icon::None) pen.icon(face.icon, next(side, side), color);
  if (face.label) {
    Rect words = next(room, height_of_words(face, room));
    const Align align = face.icon == Icon::None ? face.align : Align::Start;
    paint_text(frame, *face.label, words, align, ink);
    words.y += face.label->height(room);
    if (face.detail) paint_text(frame, *face.detail, words, align, ink);
  }
  if (face.trailing != Icon::None) pen.icon(face.trailing, next(side, side), frame.color_of(Tone::Accent, ink));
}

}  // namespace

Skin outlined(const UiFrame& frame, Color ink) { return {frame.palette->surface, frame.palette->outline, {ink}}; }
Skin accented(const UiFrame& frame) {
  return {frame.palette->accent, frame.palette->accent, {frame.palette->on_accent, true}};
}
Skin filled_with(const UiFrame& frame, Tier tier, float edge_width) {
  return {swatch_of(tier).fill, frame.palette->text, {swatch_of(tier).text, true}, edge_width};
}
float icon_side(const UiFrame& frame) { return std::round(frame.size_of(Size::Body) * 1.375F); }

Rect place_face(UiFrame& frame, const Face& face, bool stretches) {
  const float width = offer(frame, widths_of(frame, face).natural, face.hugs);
  return place(frame, width, height_of(frame, face, width), stretches);
}

void finish_face(UiFrame& frame, const Face& face, Rect rect, Ink ink) {
  if (frame.is_visible(rect)) paint_face(frame, face, rect, ink);
  placed(frame, {rect.x, rect.y, rect.width, height_of(frame, face, rect.width)}, widths_of(frame, face));
}

Item skinned_button(UiFrame& frame, const char* role, std::string_view key, Rect rect, const Skin& skin) {
  const bool seen = frame.is_visible(rect);
  if (seen) {
    const Color ink = frame.color_of(Tone::Normal, skin.ink), rest = skin.fill ? skin.fill : with_alpha(ink, 0);
    ImGui::PushStyleColor(ImGuiCol_Button, packed(rest));
    ImGui::PushStyleColor(ImGuiCol_ButtonHovered, packed(skin.lights ? mix(rest, ink, 0.1F) : rest));
    ImGui::PushStyleColor(ImGuiCol_ButtonActive, packed(skin.lights ? mix(rest, ink, 0.22F) : rest));
    ImGui::PushStyleColor(ImGuiCol_Border, packed(skin.dashed ? 0 : skin.edge));
    ImGui::PushStyleVar(ImGuiStyleVar_FrameRounding, frame.px(skin.radius));
    ImGui::PushStyleVar(ImGuiStyleVar_FrameBorderSize, std::max(frame.px(skin.edge_width), 1.F));
  }
  frame.push_control(role, key);
  const Item button = frame.pop_control(role, rect, ImGui::Button("##", frame.px_size(rect)));
  if (seen) {
    ImGui::PopStyleVar(2);
    ImGui::PopStyleColor(4);
    if (skin.dashed) frame.pen().stroke(rect, skin.edge, skin.edge_width, skin.radius, true);
  }
  return button;
}

Item button_item(UiFrame& frame, const char* role, std::string_view key, const Face& face, const Skin& skin) {
  const Item button = skinned_button(frame, role, key, place_face(frame, face, true), skin);
  finish_face(frame, face, button.rect, skin.ink);
  return button;
}

}  // namespace kijun::ui
