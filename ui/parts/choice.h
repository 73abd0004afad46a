// A group of radio buttons under a label, laid out to suit the room.
#pragma once

#include "ui/widgets/ui.h"

namespace kijun::ui {

enum class ChoiceKind : uint8_t {
  Chips,     // wrapping
  Segments,  // equal widths in one line; chips if they do not fit
  OneLine,   // the same, but a drop-down list if they do not fit
  Radios,    // one under another
};

struct ChoiceStyle {
  ChoiceKind kind = ChoiceKind::Chips;
  bool show_label = true;
};

// Returns the option that was picked; a `selected` below 0 is none.
std::optional<size_t> choice(Ui& ui, std::string_view label, std::span<const Option> options, int selected,
                             const ChoiceStyle& style = {});

}  // namespace kijun::ui
