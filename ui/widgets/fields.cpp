// The widgets that the browser's own controls stand behind, for their IME and pickers: text fields and drop-down lists.
#include <algorithm>

#include "core/base/text.h"
#include "ui/widgets/face.h"
#include "ui/widgets/paragraph.h"
#include "ui/widgets/ui.h"

namespace kijun::ui {
namespace {

void add_caption(UiFrame& frame, std::string_view label) {
  const int node = text_item(frame, "text", label, {.bold = true});
  if (node >= 0) frame.nodes[node].captions = true;
}

// No more is set than could be seen.
void paint_content(UiFrame& frame, Rect rect, std::string_view value, const FieldStyle& style) {
  size_t end = 0;
  const std::string_view source = value.empty() ? style.placeholder : value;
  for (int count = 0; end < source.size() && count < 200 * style.lines; ++count) next_char(source, end);
  const Passage& text = frame.set(source.substr(0, end), {.tone = value.empty() ? Tone::Muted : Tone::Normal});
  const float start = 12 + (style.search ? icon_side(frame) + 6 : 0);
  const Rect inside = rect.inset(3);
  ImGui::PushClipRect(frame.px({inside.x, inside.y}), frame.px({inside.right(), inside.bottom()}), true);
  Pen pen = frame.pen();
  if (style.search) pen.icon(Icon::Search, {rect.x + 12, rect.y, icon_side(frame), rect.height}, frame.palette->muted);
  const Rect words = style.lines > 1
                         ? Rect{rect.x + start, rect.y + 10, rect.width - 2 * start, rect.height - 20}
                         : Rect{rect.x + start, rect.center().y - text.line_height / 2, text.widest, text.line_height};
  paint_text(frame, pen, text, words, Align::Start, {});
  ImGui::PopClipRect();
}

}  // namespace

Control input_item(UiFrame& frame, const char* role, std::string_view label, std::string_view value, const Face& face,
                   bool wrong, bool dashed) {
  Skin skin = outlined(frame, frame.palette->text);
  skin.lights = face.label != nullptr;
  skin.dashed = dashed;
  if (wrong) skin.edge = frame.palette->error.text, skin.edge_width = 2;
  const Control input = button_item(frame, role, label, face, skin);
  frame.nodes[input.node].set("aria-label", label);
  frame.nodes[input.node].set_verbatim("value", value);
  return input;
}

void show_error(UiFrame& frame, int input, std::string_view error) {
  if (error.empty()) return;
  frame.nodes[input].set("aria-invalid", "true");
  frame.nodes[input].set("aria-description", error);
  text_item(frame, "alert", error, {.tone = Tone::Error});
}

FieldResult Ui::field(std::string_view label, std::string_view value, const FieldStyle& style) {
  const Scope whole = stack({.gap = 6});
  if (style.show_label) add_caption(frame_, label);
  const char* role = style.search ? "searchbox" : style.lines > 1 ? "textarea" : "textbox";
  const Face face{.padding = {em() * 4, std::max(48.F, em() * 1.5F * style.lines + 20) / 2}, .hugs = false};
  const Control input = input_item(frame_, role, label, value, face, !style.error.empty());
  SemanticNode& node = frame_.nodes[input.node];
  node.set("placeholder", style.placeholder);
  node.set("inputmode", style.no_keyboard ? "none" : style.numeric ? "decimal" : "");
  if (style.read_only) node.set("readonly", "true");
  if (frame_.is_visible(input.rect)) paint_content(frame_, input.rect, value, style);
  show_error(frame_, input.node, style.error);

  FieldResult result;
  if (const Event* event = frame_.event_for(input.node)) {
    if (event->kind == Event::Kind::Edit) result.edited = event->text;
    result.submitted = event->kind == Event::Kind::Submit;
    if (event->kind == Event::Kind::Commit || result.submitted) result.committed = event->text;
  }
  return result;
}

std::optional<size_t> Ui::select(std::string_view label, std::span<const Option> options, int selected) {
  const Scope whole = stack({.gap = 6});
  add_caption(frame_, label);
  const bool chosen = selected >= 0 && static_cast<size_t>(selected) < options.size();
  const std::string prompt = chosen ? "" : frame_.say("widgets.choose");
  const Face face{.label = chosen ? &frame_.set(options[selected].label) : &frame_.set(prompt, {.tone = Tone::Muted}),
                  .trailing = Icon::Down,
                  .spread = true,
                  .padding = {12, 6},
                  .align = Align::Start,
                  .hugs = false};
  const int input = input_item(frame_, "combobox", label, chosen ? std::to_string(selected) : "", face, false).node;
  std::string labels;
  for (const Option& option : options) labels.append(replace_all(option.label, "\n", " ")).append("\n");
  frame_.nodes[input].set("options", labels);
  frame_.nodes[input].set("data-prompt", prompt);

  const Event* event = frame_.event_for(input);
  const std::optional<int> picked =
      event && event->kind == Event::Kind::Commit ? parse_digits(event->text) : std::nullopt;
  if (!picked || static_cast<size_t>(*picked) >= options.size()) return {};
  return *picked;
}

}  // namespace kijun::ui
