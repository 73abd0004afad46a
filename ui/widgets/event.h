// What the user did to the mirror's elements.
#pragma once

#include <string>

#include "ui/widgets/nodes.h"

namespace kijun::ui {

// site/js/input.js has the same numbers.
struct Event {
  enum class Kind : uint8_t {
    None,
    // These reach the item by its id, since the keyboard and screen readers also act on what is scrolled out of view.
    Press,
    Edit,
    Commit,
    Submit,
    Key,
    Dismiss,
    Zoom,
    // These become ImGui's mouse.
    Down,
    Move,
    Up,
    Hover,
    Leave,  // lets go without a click: only the browser can tell a tap, which then comes as Press, from a scroll
  };
  Kind kind = Kind::None;
  NodeId node = 0;
  std::string text;  // a field's content, a slider's value, an option's number, a key's name or a zoom's factor
  Point at;          // within the node
};

}  // namespace kijun::ui
