// Says how the HTML mirror must change to match a frame's nodes. site/js/mirror.js carries it out.
#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "ui/widgets/stage.h"

namespace kijun::web {

// Commands are rows of numbers, each led by its kind. Those that carry text take the next of `texts`.
struct Patch {
  enum Command : int32_t {
    Remove,    // node
    Create,    // node; text: role
    Place,     // node, parent, the sibling before it or 0
    Move,      // node, x, y, width, height
    Describe,  // node; texts: content, attributes
    Extend,    // node, the height of what it scrolls, whether it needs the focus to be scrolled by keys
    Scroll,    // node, offset
    Focus,     // node
    Reveal,    // node
  };
  static constexpr char kEnd = '\x1E';  // of each text
  std::vector<int32_t> numbers;
  std::string texts;

  void add(std::initializer_list<int32_t> row) { numbers.insert(numbers.end(), row); }
};

class Mirror {
 public:
  const Patch& update(ui::Stage& stage);  // what has changed since the last call, and the stage's requests

 private:
  void add_changes(const ui::Nodes& nodes, Patch& patch);

  // What the page was last told of a node.
  struct Element {
    ui::NodeId parent = 0, before = 0;
    ui::Rect rect{0, 0, -1, -1};
    int extent = -1;
    bool by_keys = false, present = false;
    std::string content, attributes;
  };
  std::unordered_map<ui::NodeId, Element> elements_;
  Patch patch_;
};

}  // namespace kijun::web
