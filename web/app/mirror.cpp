#include "web/app/mirror.h"

#include <cmath>
#include <utility>

#include "ui/widgets/frame.h"

namespace kijun::web {
namespace {

using ui::NodeId;
using ui::Nodes;
using ui::Rect;
using ui::SemanticNode;

int32_t number(float length) { return static_cast<int32_t>(std::floor(length + 0.501F)); }
int32_t number(NodeId id) { return static_cast<int32_t>(id); }

void add_text(Patch& patch, std::string_view text) { patch.texts.append(text).push_back(Patch::kEnd); }

// Within its parent's content, in whole pixels.
Rect place_of(const Nodes& nodes, const SemanticNode& node) {
  if (node.hidden) return {0, 0, 1, 1};
  Rect rect = node.rect;
  if (node.parent >= 0) {
    const SemanticNode& parent = nodes[node.parent];
    rect = rect.moved({-parent.rect.x, parent.scroll - parent.rect.y});
  }
  const auto whole = [](float length) { return static_cast<float>(number(length)); };
  return {whole(rect.x), whole(rect.y), whole(rect.width), whole(rect.height)};
}

}  // namespace

void Mirror::add_changes(const Nodes& nodes, Patch& patch) {
  for (const SemanticNode& node : nodes.all()) {
    if (const auto known = elements_.find(node.id); known != elements_.end()) known->second.present = true;
  }
  std::erase_if(elements_, [&](const auto& entry) {
    if (!entry.second.present) patch.add({Patch::Remove, number(entry.first)});
    return !entry.second.present;
  });

  struct Family {
    NodeId last = 0;
    bool disturbed = false;  // once one child is placed anew, so are all after it
    bool focusable = false;
  };
  std::vector<Family> families(nodes.size() + 1);  // the children of each node, after those of none
  for (const SemanticNode& node : nodes.all()) {
    const auto [place, fresh] = elements_.try_emplace(node.id);
    Element& element = place->second;
    const int32_t id = number(node.id);
    element.present = false;
    if (fresh) {
      patch.add({Patch::Create, id});
      add_text(patch, node.role);
    }
    if (element.content != node.content || element.attributes != node.attributes) {
      patch.add({Patch::Describe, id});
      add_text(patch, element.content = node.content);
      add_text(patch, element.attributes = node.attributes);
    }
    if (const Rect rect = place_of(nodes, node); std::exchange(element.rect, rect) != rect) {
      patch.add({Patch::Move, id, number(rect.x), number(rect.y), number(rect.width), number(rect.height)});
    }
    Family& family = families[node.parent + 1];
    const NodeId parent = node.parent < 0 ? 0 : nodes[node.parent].id;
    family.disturbed |= fresh || element.parent != parent || element.before != family.last;
    element.parent = parent;
    element.before = std::exchange(family.last, node.id);
    if (family.disturbed) patch.add({Patch::Place, id, number(parent), number(element.before)});
  }

  // A pane with nothing in it that takes the focus must take it itself, or keys could not scroll it.
  for (int index = nodes.size() - 1; index >= 0; --index) {
    const SemanticNode& node = nodes[index];
    const bool holds_control = node.focusable || families[index + 1].focusable;
    const int extent = node.scrolls && node.extent > node.rect.height + 0.5F ? number(node.extent) : 0;
    const bool by_keys = extent > 0 && !holds_control;
    families[node.parent + 1].focusable |= holds_control || by_keys;
    if (!node.scrolls) continue;
    Element& element = elements_[node.id];
    if (element.extent != extent || element.by_keys != by_keys)
      patch.add({Patch::Extend, number(node.id), extent, by_keys});
    element.extent = extent;
    element.by_keys = by_keys;
  }
}

const Patch& Mirror::update(ui::Stage& stage) {
  const Nodes& nodes = stage.frame().nodes;
  patch_.numbers.clear();
  patch_.texts.clear();
  add_changes(nodes, patch_);
  for (const auto [kind, id] : std::exchange(stage.requests, {})) {
    const SemanticNode* node = nodes.find(id);
    if (!node) continue;
    if (kind == ui::Request::Scroll) patch_.add({Patch::Scroll, number(id), number(node->scroll)});
    if (kind == ui::Request::Focus) patch_.add({Patch::Focus, number(id)});
    if (kind == ui::Request::Reveal) patch_.add({Patch::Reveal, number(id)});
  }
  return patch_;
}

}  // namespace kijun::web
