#include "ui/parts/choice.h"

#include <algorithm>
#include <vector>

namespace kijun::ui {
namespace {

bool fit_side_by_side(const Ui& ui, std::span<const Option> options) {
  const auto fits = [&](const Option& option) {
    return ui.text_width(option.label) + 20 <= (ui.width() + 4) / options.size();
  };
  return !options.empty() && std::all_of(options.begin(), options.end(), fits);
}

}  // namespace

std::optional<size_t> choice(Ui& ui, std::string_view label, std::span<const Option> options, int selected,
                             const ChoiceStyle& style) {
  const bool round = style.kind == ChoiceKind::Radios;
  const bool segments = !round && style.kind != ChoiceKind::Chips && fit_side_by_side(ui, options);
  if (style.kind == ChoiceKind::OneLine && !segments) return ui.select(label, options, selected);
  const Scope group = ui.stack({.region = Region::Radios, .name = label, .gap = 6});
  if (style.show_label) ui.text(label, {.bold = true});
  const Scope buttons = round      ? ui.stack({.gap = 0})
                        : segments ? ui.columns(std::vector<float>(options.size(), 1), {.gap = 4})
                                   : ui.row();
  const RadioLook look = round ? RadioLook::Round : segments ? RadioLook::Segment : RadioLook::Chip;
  std::optional<size_t> picked;
  for (size_t i = 0; i < options.size(); ++i) {
    if (ui.radio(options[i], static_cast<int>(i) == selected, look)) picked = i;
  }
  return picked;
}

}  // namespace kijun::ui
