// Says how the HTML mirror must change to match a tree. site/js/mirror.js carries it out.
#pragma once

#include <string>
#include <vector>

#include "ui/widgets/tree.h"

namespace kijun::ui {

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
  void update(const Tree& tree, Patch& patch);

 private:
  struct Node {
    NodeId id = 0, parent = 0, before = 0;
    int x = 0, y = 0, width = -1, height = -1;
    int extent = -1;
    Id description = 0;
  };
  struct Siblings {
    NodeId parent = 0, last = 0;
    bool disturbed = false;  // once one is placed anew, so are all after it
  };
  bool visit(const Tree& tree, int box, Point origin, bool hidden, Siblings& siblings, Patch& patch);

  std::vector<Node> nodes_, previous_;
  IdMap places_;  // in previous_
};

}  // namespace kijun::ui
