// Pieces that several widgets are made of.
#pragma once

#include "ui/widgets/tree.h"

namespace kijun::ui {

void fill_with(Tree& tree, int box, Tier tier);
int add_swatch(Tree& tree, int parent, Tier tier);
Icon icon_of(Status status);

// Text that is also a node, unless it lies inside a control.
int add_paragraph(Tree& tree, int parent, std::string_view text, const TextStyle& style);

// A control that lights up under the pointer, with its children side by side.
int add_control(Tree& tree, int parent, const char* role, std::string_view key);
int add_button(Tree& tree, int parent, std::string_view label, const ButtonStyle& style);

// The frame of a text field, which the browser's own input covers while it has the focus.
int add_input(Tree& tree, int parent, const char* role, std::string_view label, std::string_view value);
void show_error(Tree& tree, int parent, int input, std::string_view error);

// A box to draw in, as wide as the last layout made it.
Figure figure_in(Tree& tree, int box, float height, float width, Drag drag);

}  // namespace kijun::ui
