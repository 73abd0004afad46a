// The widgets that the browser's own controls stand behind, for their IME and pickers: fields and drop-down lists.
#include <algorithm>

#include "core/base/text.h"
#include "core/base/units.h"
#include "ui/widgets/face.h"
#include "ui/widgets/paragraph.h"
#include "ui/widgets/ui.h"

namespace kijun::ui {
namespace {

void add_caption(UiFrame& frame, std::string_view label) {
  if (SemanticNode* node = paragraph(frame, frame.set(label, {.bold = true}), Align::Start, "text"))
    node->captions = true;
}

// The frame of a field, which the browser's own input covers while it has the focus.
Item input_item(UiFrame& frame, const char* role, std::string_view label, std::string_view value, const Face& face,
                bool dashed = false) {
  Skin skin = outlined(frame, frame.palette->text);
  skin.lights = face.label != nullptr;
  skin.dashed = dashed;
  const Item input = button_item(frame, role, label, face, skin);
  input.node.set("aria-label", label);
  input.node.set_verbatim("value", value);
  return input;
}

// No more is set than could be seen.
void paint_content(UiFrame& frame, Rect rect, std::string_view value, const FieldStyle& style) {
  size_t end = 0;
  const std::string_view source = value.empty() ? style.placeholder : value;
  for (int count = 0; end < source.size() && count < 200 * style.lines; ++count) next_char(source, end);
  const Passage& text = frame.set(source.substr(0, end), {.tone = value.empty() ? Tone::Muted : Tone::Normal});
  const float side = icon_side(frame), start = 12 + (style.search ? side + 6 : 0);
  frame.clip(rect.inset(3));
  if (style.search) frame.pen().icon(Icon::Search, {rect.x + 12, rect.y, side, rect.height}, frame.palette->muted);
  const Rect words = style.lines > 1
                         ? Rect{rect.x + start, rect.y + 10, rect.width - 2 * start, rect.height - 20}
                         : Rect{rect.x + start, rect.center().y - text.line_height / 2, text.widest, text.line_height};
  paint_text(frame, text, words, Align::Start, {});
}

// Each keystroke counts at once; one that spoils the figure brings back the value from before the typing.
void take_typing(Typing& typing, const Event& event, std::optional<Fixed> value, const NumberStyle& style) {
  if (typing.field != event.node || !typing.open) typing = {event.node, value};
  typing.open = event.kind == Event::Kind::Edit;
  const std::string text = normalize(event.text);
  const std::string_view typed = trim(text);
  const std::optional<Fixed> parsed = parse_figure(typed, style.unit);
  const bool good = parsed ? *parsed >= style.least && *parsed <= style.most : typed.empty() && style.clearable;
  const bool unfinished =
      typing.open && (typed.empty() || typed == "-" || typed == "ー" || (parsed >= 0 && parsed < style.least));
  typing.wrong = !good && !unfinished;
  typing.after = good && !unfinished ? parsed : typing.before;
}

}  // namespace

FieldResult Ui::field(std::string_view label, std::string_view value, const FieldStyle& style) {
  const Scope whole = stack({.gap = 6});
  if (style.show_label) add_caption(frame_, label);
  const char* role = style.search ? "searchbox" : style.lines > 1 ? "textarea" : "textbox";
  const Face face{.padding = {em() * 4, std::max(48.F, em() * 1.5F * style.lines + 20) / 2}, .hugs = false};
  const Item input = input_item(frame_, role, label, value, face);
  input.node.set("placeholder", style.placeholder);
  input.node.set("inputmode", style.no_keyboard ? "none" : style.numeric ? "decimal" : "");
  if (style.read_only) input.node.set("readonly", "true");
  if (frame_.is_visible(input.rect)) paint_content(frame_, input.rect, value, style);

  FieldResult result{.submitted = frame_.got(input.node, Event::Kind::Submit)};
  if (frame_.got(input.node, Event::Kind::Edit)) result.edited = frame_.event.text;
  if (frame_.got(input.node, Event::Kind::Commit) || result.submitted) result.committed = frame_.event.text;
  return result;
}

NumberResult Ui::number(std::string_view label, std::optional<Fixed> value, const NumberStyle& style) {
  const std::string text = value ? format_fixed(*value, style.decimals) : frame_.say("widgets.unset");
  const Passage& shown = frame_.set(text, {.size = value ? Size::Lead : Size::Body, .bold = value.has_value()});
  const Face face{.padding = {shown.widest / 2 + 4, shown.line_height / 2}, .hugs = false};
  const Item input = input_item(frame_, "textbox", label, value ? text : "", face, !value);
  input.node.set("data-figure", "true");
  if (style.least >= 0) input.node.set("inputmode", "decimal");  // the number pad of an iPhone has no minus sign
  input.node.set("placeholder", value ? style.unit : text);

  Typing& typing = frame_.typing;
  NumberResult result{.typed = frame_.event.node == input.node.id};
  if (result.typed) take_typing(typing, frame_.event, value, style);
  if (!result.typed && typing.field == input.node.id && typing.after != value) typing = {};  // it was set another way
  result.value = typing.after;
  if (typing.wrong && typing.field == input.node.id) {
    result.error =
        frame_.say("widgets.out_of_range", {{"least", format_fixed(style.least)}, {"most", format_fixed(style.most)}});
    input.node.set("aria-invalid", "true");
    input.node.set("aria-description", result.error);
    frame_.pen().stroke(input.rect, palette().error.text, 2, kRadius);
  }

  Figure surface(frame_, input.rect);
  const Passage& unit = frame_.set(value || surface.width > em() * 17 ? style.unit : "");
  const float x = std::max((surface.width - shown.widest - (unit.widest > 0 ? unit.widest + 6 : 0)) / 2, 4.F);
  const float middle = surface.height / 2;
  paint_line(surface, shown, {x, middle + shown.middle - shown.line_height / 2},
             value && !style.muted ? palette().text : palette().muted);
  paint_line(surface, unit, {x + shown.widest + 6, middle}, palette().muted);
  return result;
}

void Ui::alert(std::string_view text) {
  if (!text.empty()) paragraph(frame_, frame_.set(text, {.tone = Tone::Error}), Align::Start, "alert");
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
  SemanticNode& node = input_item(frame_, "combobox", label, chosen ? std::to_string(selected) : "", face).node;
  std::string labels;
  for (const Option& option : options) labels.append(replace_all(option.label, "\n", " ")).append("\n");
  node.set("options", labels);
  node.set("data-prompt", prompt);

  const std::optional<int> picked =
      frame_.got(node, Event::Kind::Commit) ? parse_digits(frame_.event.text) : std::nullopt;
  if (!picked || static_cast<size_t>(*picked) >= options.size()) return {};
  return *picked;
}

}  // namespace kijun::ui
