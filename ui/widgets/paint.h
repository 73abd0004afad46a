// Paints the boxes of a laid-out tree that can be seen.
#pragma once

#include "ui/widgets/pen.h"
#include "ui/widgets/tree.h"

namespace kijun::ui {

// The control under the mouse, and whether it is held down.
struct Hover {
  NodeId node = 0;
  bool held = false;
  bool operator==(const Hover&) const = default;
};

void paint(const Tree& tree, Hover hover, Pen& pen);

}  // namespace kijun::ui
