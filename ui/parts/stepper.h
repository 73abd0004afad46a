// The control for a quantity: a field between − and +, a button for "no value", and a slider with the thresholds.
#pragma once

#include "core/base/strings.h"
#include "ui/parts/track_bands.h"

namespace kijun::ui {

struct StepperStyle {
  Fixed low = 0, high = 0, step = kOne;
  std::optional<Fixed> least, most;  // what may be typed or stepped to; none: low and high
  std::optional<Fixed> start;        // where − and + begin when there is no value; none: 0, kept within the track
  std::string_view unit;
  std::string_view note;  // beside the label, and read with the value: やや強い風
  std::span<const Mark> marks;
  std::optional<Bracket> bracket;
  bool provisional = false;  // the value is only one to start from: muted, and there is none to clear
  bool clearable = true;     // offers "no value"
  std::string_view shown;    // in place of the figure, with no direct entry: a date, a moment
};

struct Stepped {
  bool changed = false;
  std::optional<Fixed> value;  // none: cleared
  explicit operator bool() const { return changed; }
};

// The slider and the field are both named `label`. It explains a typed value that is no figure or out of range by
// itself, and reports no change for it.
Stepped stepper(Ui& ui, const Strings& text, std::string_view label, std::optional<Fixed> value,
                const StepperStyle& style);

}  // namespace kijun::ui
