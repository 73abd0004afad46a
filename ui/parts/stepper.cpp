#include "ui/parts/stepper.h"

#include <algorithm>
#include <cmath>

#include "core/base/text.h"

namespace kijun::ui {
namespace {

struct Stepper {
  Ui& ui;
  const Strings& text;
  std::string_view label;
  std::optional<Fixed> value;
  const StepperStyle& style;
  Fixed step = std::max(style.step, 1), high = std::max(style.low, style.high);
  Fixed least = style.least.value_or(style.low), most = std::max(least, style.most.value_or(style.high));
  Fixed start = style.start.value_or(std::clamp(0, style.low, high));
  int decimals = step % kOne != 0 ? 1 : 0;
  std::string error;
  Stepped result;

  void set(std::optional<Fixed> to) {
    if (to != value || (to && style.provisional)) result = {true, to};
  }
  void move_to(int64_t to) { set(static_cast<Fixed>(std::clamp<int64_t>(to, least, most))); }

  // To the next multiple of the step, so that a typed 22.3 goes to 23 or 22.
  int64_t next(bool up) const {
    if (!value) return start;
    const int64_t past = ((int64_t{*value} - style.low) % step + step) % step;
    return *value - past + (up ? step : past > 0 ? 0 : -step);
  }

  void caption(bool one_line) const {
    const Scope box =
        one_line ? ui.row({.align = Align::Between}) : ui.stack({.gap = 0, .min_height = ui.em() * 3, .middle = true});
    ui.text(label, {.bold = true});
    if (!style.note.empty()) ui.text(style.note, {.tone = Tone::Muted});
  }

  bool button(const char* key, Icon icon, bool disabled) const {
    const bool steps = icon != Icon::Cross;
    return ui.button(text(key, {{"name", label}}), {.emphasis = steps ? Emphasis::Normal : Emphasis::Quiet,
                                                    .icon = icon,
                                                    .icon_only = true,
                                                    .id = key,
                                                    .disabled = disabled,
                                                    .repeats = steps});
  }

  void figure() {
    if (!style.shown.empty()) {
      const Scope box = ui.stack({.align = Align::Center, .middle = true});
      return ui.text(value ? std::string(style.shown) : text("widgets.unset"), {.bold = true});
    }
    const NumberResult number =
        ui.number(label, value, {least, most, decimals, style.unit, style.clearable, style.provisional});
    if (number.typed) set(number.value);
    error = number.error;
  }

  void buttons_and_figure() {
    const float side = std::max(44.F, std::round(ui.em() * 1.375F) + 8);
    const Scope line =
        style.clearable ? ui.columns({side, 1, side, side}, {.gap = 4}) : ui.columns({side, 1, side}, {.gap = 4});
    if (button("widgets.less", Icon::Minus, value && *value <= least)) move_to(next(false));
    figure();
    if (button("widgets.more", Icon::Plus, value && *value >= most)) move_to(next(true));
    if (style.clearable && button("widgets.clear", Icon::Cross, !value || style.provisional)) set({});
  }

  void slider() {
    SliderStyle scale{style.low, high, step, start};
    const TrackBands bands(ui, scale, style.marks, style.bracket);
    std::string said = !value                ? text("widgets.unset")
                       : style.shown.empty() ? format_fixed(*value, decimals).append(" ").append(style.unit)
                                             : std::string(style.shown);
    const std::string description = bands.description(style.unit);
    scale.height = bands.height();
    scale.said = trim(said.append(" ").append(style.note));
    scale.description = description;
    if (const auto moved = ui.slider(label, value, scale, [&](Figure& track) { bands.paint(track, value); }))
      move_to(*moved);
  }
};

}  // namespace

Stepped stepper(Ui& ui, const Strings& text, std::string_view label, std::optional<Fixed> value,
                const StepperStyle& style) {
  Stepper control{ui, text, label, value, style};
  const Scope whole = ui.stack({.region = Region::Group, .name = label, .gap = 2});
  if (ui.width() >= ui.em() * 28) {
    const Scope line = ui.columns({1, ui.em() * 17}, {.gap = 8, .middle = true});
    control.caption(false);
    control.buttons_and_figure();
  } else {
    control.caption(true);
    ui.space(1);
    control.buttons_and_figure();
  }
  ui.alert(control.error);
  control.slider();
  return control.result;
}

}  // namespace kijun::ui
