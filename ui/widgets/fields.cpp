// The widgets that the browser's own controls stand behind: text fields and drop-down lists.
#include <algorithm>

#include "core/base/text.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/ui.h"

namespace kijun::ui {
namespace {

void add_caption(Tree& tree, std::string_view label) {
  const int index = add_paragraph(tree, tree.open, label, {.bold = true});
  tree[index].captions = true;
}

}  // namespace

int add_input(Tree& tree, int parent, const char* role, std::string_view label, std::string_view value) {
  const int index = add_control(tree, parent, role, label);
  tree.set(index, "aria-label", label);
  tree.set_verbatim(index, "value", value);
  tree.pad(index, 12, 6);
  Box& box = tree[index];
  box.lights = box.on_tier = false;
  box.fill = tree.palette->surface;
  box.edge = tree.palette->outline;
  box.ink = tree.palette->text;
  box.clips = true;
  return index;
}

void show_error(Tree& tree, int parent, int input, std::string_view error) {
  if (error.empty()) return;
  tree[input].edge = tree.palette->error.text;
  tree[input].edge_width = 2;
  tree.set(input, "aria-invalid", "true");
  tree.set(input, "aria-description", error);
  const int message = tree.add_text(parent, error, {.tone = Tone::Error});
  tree.identify(message, "alert", error);
  tree.set_content(message, error);
}

FieldResult Ui::field(std::string_view label, std::string_view value, const FieldStyle& style) {
  const Scope whole = stack({.gap = 6});
  if (style.show_label) add_caption(tree_, label);
  const int input = add_input(tree_, tree_.open,
                              style.search      ? "searchbox"
                              : style.lines > 1 ? "textarea"
                                                : "textbox",
                              label, value);
  tree_.set(input, "placeholder", style.placeholder);
  tree_.set(input, "inputmode", style.no_keyboard ? "none" : style.numeric ? "decimal" : "");
  if (style.read_only) tree_.set(input, "readonly", "true");
  if (style.search) tree_.add_icon(input, Icon::Search, palette().muted);

  // No more is set than could be seen.
  size_t end = 0;
  const std::string_view source = value.empty() ? style.placeholder : value;
  for (int count = 0; end < source.size() && count < 200 * style.lines; ++count) next_char(source, end);
  const int words = tree_.add_text(input, source.substr(0, end), {.tone = value.empty() ? Tone::Muted : Tone::Normal});
  tree_[words].unbroken = style.lines == 1;
  Box& box = tree_[input];
  box.min_width = std::min(em() * 8, width());
  box.fixed_height = box.min_height = std::max(48.F, em() * 1.5F * style.lines + 20);
  box.middle = style.lines == 1;
  if (style.lines > 1) box.pad_y = 10;
  show_error(tree_, tree_.open, input, style.error);

  FieldResult result;
  if (const Event* event = tree_.event_for(input)) {
    if (event->kind == Event::Kind::Edit) result.edited = event->text;
    result.submitted = event->kind == Event::Kind::Submit;
    if (event->kind == Event::Kind::Commit || result.submitted) result.committed = event->text;
  }
  return result;
}

std::optional<size_t> Ui::select(std::string_view label, std::span<const Option> options, int selected) {
  const Scope whole = stack({.gap = 6});
  add_caption(tree_, label);
  const bool chosen = selected >= 0 && static_cast<size_t>(selected) < options.size();
  const int input = add_input(tree_, tree_.open, "combobox", label, chosen ? std::to_string(selected) : "");
  std::string labels;
  for (const Option& option : options) labels.append(replace_all(option.label, "\n", " ")).append("\n");
  tree_.set(input, "options", labels);
  if (!chosen) tree_.set(input, "data-prompt", tree_.say("widgets.choose"));
  tree_.add_text(input, chosen ? options[selected].label : tree_.say("widgets.choose"),
                 {.tone = chosen ? Tone::Normal : Tone::Muted});
  tree_.add_icon(input, Icon::Down, palette().accent);
  tree_[input].lights = true;

  const Event* event = tree_.event_for(input);
  const std::optional<int> picked =
      event && event->kind == Event::Kind::Commit ? parse_digits(event->text) : std::nullopt;
  if (!picked || static_cast<size_t>(*picked) >= options.size()) return {};
  return *picked;
}

}  // namespace kijun::ui
