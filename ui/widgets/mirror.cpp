#include "ui/widgets/mirror.h"

#include <cmath>

namespace kijun::ui {
namespace {

int pixels(float length) { return static_cast<int>(std::floor(length + 0.5F)); }

void add_text(Patch& patch, std::string_view text) {
  patch.texts += text;
  patch.texts += Patch::kEnd;
}

}  // namespace

void Mirror::update(const Tree& tree, Patch& patch) {
  previous_.swap(nodes_);
  nodes_.clear();
  places_.clear();
  for (uint32_t i = 0; i < previous_.size(); ++i) {
    places_[previous_[i].id] = i + 1;
    if (!tree.find(previous_[i].id)) patch.add({Patch::Remove, static_cast<int32_t>(previous_[i].id)});
  }
  Siblings top;
  visit(tree, Tree::kWindow, {}, false, top, patch);
}

// Returns whether the box holds anything that takes the focus.
bool Mirror::visit(const Tree& tree, int index, Point origin, bool hidden, Siblings& siblings, Patch& patch) {
  const Box& box = tree[index];
  hidden |= box.hidden;
  const Rect rect = hidden ? Rect{0, 0, 1, 1} : box.rect.moved(origin);
  bool focusable = box.focusable;
  if (!box.role) {
    for (int i = box.first; i; i = tree[i].next) focusable |= visit(tree, i, {rect.x, rect.y}, hidden, siblings, patch);
    return focusable;
  }

  const uint32_t place = places_.get(box.id);
  const Node old = place ? previous_[place - 1] : Node{};
  const std::string_view content = tree.read(box.content), attributes = tree.read(box.attributes);
  Node node{box.id,
            siblings.parent,
            siblings.last,
            pixels(rect.x),
            pixels(rect.y),
            pixels(rect.width),
            pixels(rect.height),
            -1,
            hash_of(hash_of(1, content), attributes)};
  const auto id = static_cast<int32_t>(box.id);
  if (!place) {
    patch.add({Patch::Create, id});
    add_text(patch, box.role);
  }
  if (node.description != old.description) {
    patch.add({Patch::Describe, id});
    add_text(patch, content);
    add_text(patch, attributes);
  }
  if (node.x != old.x || node.y != old.y || node.width != old.width || node.height != old.height) {
    patch.add({Patch::Move, id, node.x, node.y, node.width, node.height});
  }
  siblings.disturbed |= !place || node.parent != old.parent || node.before != old.before;
  if (siblings.disturbed)
    patch.add({Patch::Place, id, static_cast<int32_t>(node.parent), static_cast<int32_t>(node.before)});
  siblings.last = box.id;

  Siblings children{box.id};
  for (int i = box.first; i; i = tree[i].next) focusable |= visit(tree, i, {}, hidden, children, patch);
  if (box.scrolls) {
    const int extent = box.content_height > box.rect.height ? pixels(box.content_height) : 0;
    const bool by_keys = extent > 0 && !focusable;
    node.extent = extent * 2 + (by_keys ? 1 : 0);
    if (node.extent != old.extent) patch.add({Patch::Extend, id, extent, by_keys});
    focusable |= by_keys;
  }
  nodes_.push_back(node);
  return focusable;
}

}  // namespace kijun::ui
