// The widgets that are pressed: buttons, links, check boxes, folds, choices and navigation.
#include <algorithm>
#include <cmath>

#include "ui/widgets/face.h"
#include "ui/widgets/paragraph.h"
#include "ui/widgets/ui.h"

namespace kijun::ui {
namespace {

// An item of ImGui's that draws its own mark at the start of a face.
template <class Submit>
Control marked_item(UiFrame& frame, const char* role, std::string_view key, const Face& face, Ink ink, Submit submit) {
  const Rect rect = place_face(frame, face, false);
  ImGui::BeginGroup();
  frame.push_control(role, key);
  const bool clicked = submit(rect);
  ImGui::PopID();
  const int node = frame.record(ImGui::GetItemID(), role, rect);
  frame.nodes[node].focusable = true;
  frame.reserve(rect);
  ImGui::EndGroup();
  finish_face(frame, face, rect, ink);
  return {node, rect, clicked || frame.pressed(node)};
}

void pad_frame_to(float height) {
  ImGui::PushStyleVarY(ImGuiStyleVar_FramePadding, std::max(std::floor((height - ImGui::GetFontSize()) / 2), 0.F));
}

// ImGui's check box or radio button.
Control tick_item(UiFrame& frame, bool round, std::string_view key, Face face, bool checked) {
  face.lead = icon_side(frame);
  face.padding = {4, 6};
  face.gap = 10;
  face.align = Align::Start;
  const Control tick =
      marked_item(frame, round ? "radio" : "checkbox", key, face, frame.open.back().ink, [&](Rect rect) {
        const Palette& palette = *frame.palette;
        const Reach reach(frame, rect);
        frame.move_to({rect.x + face.padding.x, rect.center().y - face.lead / 2});
        pad_frame_to(frame.px(face.lead));
        ImGui::PushStyleVar(ImGuiStyleVar_FrameRounding, frame.px(4));
        ImGui::PushStyleVar(ImGuiStyleVar_FrameBorderSize, frame.px(2));
        ImGui::PushStyleColor(ImGuiCol_FrameBg, packed(palette.surface));
        ImGui::PushStyleColor(ImGuiCol_FrameBgHovered, packed(palette.accent_soft));
        ImGui::PushStyleColor(ImGuiCol_FrameBgActive, packed(mix(palette.accent_soft, palette.accent, 0.2F)));
        ImGui::PushStyleColor(ImGuiCol_Border, packed(checked ? palette.accent : palette.outline));
        bool value = checked;
        const bool clicked = round ? ImGui::RadioButton("##", checked) : ImGui::Checkbox("##", &value);
        ImGui::PopStyleColor(4);
        ImGui::PopStyleVar(3);
        return clicked;
      });
  frame.nodes[tick.node].set_flag("checked", checked);
  return tick;
}

Face face_of(UiFrame& frame, const Option& option, bool bold = false) {
  return {.label = &frame.set(option.label, {.bold = bold}), .swatch = option.tier, .icon = option.icon};
}

bool fit_side_by_side(const Ui& ui, std::span<const Option> options) {
  const float each = (ui.width() + 4) / std::max<size_t>(options.size(), 1) - 4;
  return !options.empty() && std::all_of(options.begin(), options.end(), [&](const Option& option) {
    const int pictures = (option.tier ? 1 : 0) + (option.icon != Icon::None ? 1 : 0);
    return ui.text_width(option.label) + pictures * ui.em() * 1.75F + 16 <= each;
  });
}

// Labels side by side, at the largest size at which none is broken. Empty if they do not fit even at the usual size.
struct Tabs {
  std::vector<const Passage*> labels;
  std::vector<float> shares;
};

Tabs fit_tabs(UiFrame& frame, std::span<const Option> options, float room) {
  for (int size = static_cast<int>(frame.size_of(Size::Body)); size >= 16 && !options.empty(); --size) {
    Tabs tabs;
    float spare = room;
    for (const Option& option : options) {
      const Run run{.text = option.label};
      tabs.labels.push_back(&frame.typesetter.set({&run, 1}, static_cast<float>(size)));
      tabs.shares.push_back(std::max(tabs.labels.back()->widest + (size > 16 ? 10 : 1), kTarget));
      spare -= tabs.shares.back();
    }
    if (spare < 0) continue;
    const bool roomy = *std::max_element(tabs.shares.begin(), tabs.shares.end()) + 8 <= room / options.size();
    for (float& share : tabs.shares) share = roomy ? 1 : (share + spare / options.size()) / room;
    return tabs;
  }
  return {};
}

// The icon above the label.
Control tab_item(UiFrame& frame, const Option& option, const Passage& label, const Skin& skin) {
  const float side = std::round(label.size * 1.375F);
  const Control tab =
      button_item(frame, "button", option.label, {.padding = {0, (side + label.line_height) / 2 + 4}}, skin);
  const Rect words{tab.rect.center().x - label.widest / 2, tab.rect.bottom() - 4 - label.line_height, label.widest,
                   label.line_height};
  Pen pen = frame.pen();
  pen.icon(option.icon, {tab.rect.x, tab.rect.y + 4, tab.rect.width, side}, skin.ink.color);
  paint_text(frame, pen, label, words, Align::Start, skin.ink);
  return tab;
}

Skin skin_of(const UiFrame& frame, const ButtonStyle& style) {
  const Palette& palette = *frame.palette;
  const bool quiet = style.emphasis == Emphasis::Quiet;
  if (style.disabled)
    return {.fill = quiet ? 0 : palette.sunken,
            .edge = quiet ? 0 : palette.rule,
            .ink = {palette.outline},
            .lights = false};
  if (style.tier) {
    Skin skin = filled_with(frame, *style.tier);
    skin.edge_width = style.pressed == true ? 3 : 1;
    return skin;
  }
  if (style.emphasis == Emphasis::Primary || style.pressed == true) return accented(frame);
  const Ink around = frame.open.back().ink;
  if (quiet) return {.ink = {frame.color_of(Tone::Accent, around), around.only}};
  return style.emphasis == Emphasis::Row ? Skin{palette.surface, palette.rule} : outlined(frame, palette.accent);
}

}  // namespace

Control add_button(UiFrame& frame, std::string_view label, const ButtonStyle& style) {
  const bool row = style.emphasis == Emphasis::Row, quiet = style.emphasis == Emphasis::Quiet;
  const bool bold = style.emphasis == Emphasis::Primary || style.pressed == true || style.tier;
  const bool narrow = style.icon_only || (style.wide && !quiet && frame.open.back().room < 96);
  const Icon chevron = !style.expanded ? Icon::Right : *style.expanded ? Icon::Up : Icon::Down;
  const Face face{.label = style.icon_only ? nullptr : &frame.set(label, {.size = style.size, .bold = bold}),
                  .detail = style.detail.empty() ? nullptr : &frame.set(style.detail, {.tone = Tone::Muted}),
                  .icon = style.icon,
                  .trailing = row ? chevron : Icon::None,
                  .spread = row,
                  .padding = {narrow  ? 4.F
                              : quiet ? 8.F
                                      : 14.F,
                              style.size == Size::Body ? 6.F : 10.F},
                  .align = row || (quiet && style.wide) ? Align::Start : Align::Center,
                  .hugs = !style.wide && !row};
  const std::string_view key = !style.id.empty() ? style.id : !style.name.empty() ? style.name : label;
  Control button = button_item(frame, "button", key, face, skin_of(frame, style));
  SemanticNode& node = frame.nodes[button.node];
  node.set_content(style.detail.empty() ? label : std::string(label).append(" ").append(style.detail));
  node.set("aria-label", style.name);
  node.set("lang", style.lang);
  node.set_flag("aria-pressed", style.pressed);
  node.set_flag("aria-expanded", style.expanded);
  // Not `disabled`, which would drop the focus of whoever has just pressed it for the last time.
  if (style.disabled) node.set("aria-disabled", "true");
  button.pressed &= !style.disabled;
  return button;
}

bool Ui::button(std::string_view label, const ButtonStyle& style) { return add_button(frame_, label, style).pressed; }

Scope Ui::tile(std::string_view name, bool& pressed) {
  const size_t depth =
      open_container(frame_, Flow::Stack, {.name = name, .surface = Surface::Card, .padding = 8}, "button");
  const Container& in = frame_.open.back();
  const Rect rect{in.rect.x, in.rect.y, in.rect.width, frame_.recall(in.id, Measure::Height)};
  frame_.nodes[in.node].focusable = true;
  frame_.move_to({rect.x, rect.y});
  pressed = ImGui::InvisibleButton("tile", frame_.px_size(rect)) || frame_.pressed(in.node);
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
  SemanticNode& node = frame_.nodes[button_item(frame_, "link", {}, face, {.ink = frame_.open.back().ink}).node];
  node.set_content(label);
  node.set("href", url);
}

bool Ui::checkbox(std::string_view label, bool checked) {
  const Control box = tick_item(frame_, false, label, {.label = &frame_.set(label)}, checked);
  frame_.nodes[box.node].set("aria-label", label);
  return box.pressed;
}

bool Ui::disclosure(std::string_view label, bool open, std::string_view name) {
  const Ink ink{frame_.color_of(Tone::Accent, frame_.open.back().ink), true};
  const Face face{.label = &frame_.set(label), .lead = em(), .padding = {4, 6}, .align = Align::Start};
  const Control fold = marked_item(frame_, "button", name.empty() ? label : name, face, ink, [&](Rect rect) {
    // A header spans its window, so it is clipped to the fold.
    ImGui::PushClipRect(frame_.px({rect.x, rect.y}), frame_.px({rect.right(), rect.bottom()}), true);
    pad_frame_to(frame_.px_size(rect).y);
    ImGui::PushStyleVarX(ImGuiStyleVar_FramePadding, frame_.px(face.padding.x));
    ImGui::PushStyleColor(ImGuiCol_Text, packed(ink.color));
    ImGui::SetNextItemOpen(open);
    const bool toggled = ImGui::CollapsingHeader("##") != open;
    ImGui::PopStyleColor();
    ImGui::PopStyleVar(2);
    ImGui::PopClipRect();
    return toggled;
  });
  SemanticNode& node = frame_.nodes[fold.node];
  node.set_content(label);
  node.set("aria-label", name);
  node.set_flag("aria-expanded", open);
  return fold.pressed;
}

std::optional<size_t> Ui::choice(std::string_view label, std::span<const Option> options, int selected,
                                 const ChoiceStyle& style) {
  const bool radios = style.kind == ChoiceKind::Radios;
  const bool segments = style.kind == ChoiceKind::Segments && fit_side_by_side(*this, options);
  const Scope whole(frame_, open_container(frame_, Flow::Stack, {.name = label, .gap = 6}, "radiogroup"));
  SemanticNode& group = frame_.nodes[frame_.open.back().node];
  const std::string group_name = std::to_string(group.id);
  group.set("lang", style.lang);
  if (style.show_label) text(label, {.bold = true});
  open_container(frame_,
                 radios     ? Flow::Stack
                 : segments ? Flow::Cells
                            : Flow::Row,
                 {.gap = radios     ? 0.F
                         : segments ? 4.F
                                    : 8.F});
  if (segments) divide(frame_, std::vector<float>(options.size(), 1));

  std::optional<size_t> picked;
  for (size_t i = 0; i < options.size(); ++i) {
    const bool chosen = static_cast<int>(i) == selected;
    Face face = face_of(frame_, options[i]);
    Skin skin = chosen ? accented(frame_) : outlined(frame_, palette().text);
    face.hugs = !radios;
    if (segments) face.padding.x = 6;
    if (!segments) skin.radius = kTarget / 2;
    const std::string key = std::to_string(i);
    const Control option =
        radios ? tick_item(frame_, true, key, face, chosen) : button_item(frame_, "radio", key, face, skin);
    SemanticNode& node = frame_.nodes[option.node];
    node.set("aria-label", options[i].name.empty() ? options[i].label : options[i].name);
    node.set("lang", options[i].lang);
    node.set("name", group_name);
    if (!radios) node.set_flag("checked", chosen);
    if (option.pressed) picked = i;
  }
  return picked;
}

std::optional<size_t> Ui::navigation(std::string_view name, std::span<const Option> options, int current, bool spread) {
  const Tabs tabs = spread ? fit_tabs(frame_, options, width()) : Tabs{};
  spread = !tabs.labels.empty();
  const BoxStyle style{.region = Region::Navigation, .name = name, .gap = spread ? 0.F : 4.F};
  const Scope bar(frame_, open_container(frame_, spread ? Flow::Cells : Flow::Row, style));
  if (spread) divide(frame_, tabs.shares);
  std::optional<size_t> picked;
  for (size_t i = 0; i < options.size(); ++i) {
    const bool here = static_cast<int>(i) == current;
    const Skin skin =
        here ? Skin{palette().accent_soft, palette().accent, {palette().accent}} : Skin{.ink = {palette().muted}};
    Face face = face_of(frame_, options[i], here);
    face.padding = {12, 4};
    const Control tab = spread ? tab_item(frame_, options[i], *tabs.labels[i], skin)
                               : button_item(frame_, "button", options[i].label, face, skin);
    SemanticNode& node = frame_.nodes[tab.node];
    node.set_content(options[i].label);
    node.set("aria-label", options[i].name);
    if (here) node.set("aria-current", "page");
    if (tab.pressed) picked = i;
  }
  return picked;
}

}  // namespace kijun::ui
