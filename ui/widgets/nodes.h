// What a frame's items mean: each widget records a node from its ImGui id and rectangle, with a role, name and value.
// web/app/mirror.h turns them into HTML, and the headless tests read them.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "ui/widgets/geometry.h"

namespace kijun::ui {

using NodeId = uint32_t;  // an ImGuiID; 0 is none

// Separates a node's attributes and their values. It and other control characters never occur in them.
inline constexpr char kSeparator = '\x1F';

struct SemanticNode {
  NodeId id = 0;
  const char* role = "";  // ARIA's, or one of ours: see site/js/elements.js
  int parent = -1;        // an index; the page and each dialog have none
  Rect rect;              // on the screen
  std::string content, attributes;
  bool focusable = false;
  bool hidden = false;    // for screen readers alone
  bool captions = false;  // the label of the control that follows
  bool scrolls = false;
  float scroll = 0, extent = 0;  // how far it is scrolled, and the height of what it holds

  // Ruby is left out, and an empty value sets nothing.
  void set_content(std::string_view text);
  void set(const char* name, std::string_view value);
  void set_verbatim(const char* name, std::string_view value);  // keeps what looks like ruby
  void set_flag(const char* name, std::optional<bool> value);
};

// In the order in which they were recorded, so each comes after its parent.
class Nodes {
 public:
  void clear() { size_ = 0; }
  SemanticNode& add(NodeId id, const char* role, int parent, Rect rect);  // references last until the next is added
  SemanticNode& operator[](int index) { return pool_[index]; }
  const SemanticNode& operator[](int index) const { return pool_[index]; }
  int size() const { return size_; }
  int last() const { return size_ - 1; }
  std::span<const SemanticNode> all() const { return {pool_.data(), static_cast<size_t>(size_)}; }
  const SemanticNode* find(NodeId id) const;

 private:
  std::vector<SemanticNode> pool_;  // those past the size keep their strings' memory for the next frame
  int size_ = 0;
};

}  // namespace kijun::ui
