#include "ui/widgets/nodes.h"

#include "core/base/strings.h"

namespace kijun::ui {
namespace {

bool has_ruby(std::string_view text) { return text.find("《") != std::string_view::npos; }

void append_clean(std::string& to, std::string_view text) {
  const size_t start = to.size();
  to += text;
  for (char& c : std::span(to.data() + start, text.size())) {
    if (static_cast<uint8_t>(c) < ' ' && c != '\n') c = ' ';
  }
}

}  // namespace

void SemanticNode::set_content(std::string_view text) {
  content.clear();
  append_clean(content, has_ruby(text) ? strip_ruby(text) : text);
}

void SemanticNode::set(const char* name, std::string_view value) {
  set_verbatim(name, has_ruby(value) ? strip_ruby(value) : value);
}

void SemanticNode::set_verbatim(const char* name, std::string_view value) {
  if (value.empty()) return;
  attributes.append(name).push_back(kSeparator);
  append_clean(attributes, value);
  attributes += kSeparator;
}

void SemanticNode::set_flag(const char* name, std::optional<bool> value) {
  if (value) set_verbatim(name, *value ? "true" : "false");
}

SemanticNode& Nodes::add(NodeId id, const char* role, int parent, Rect rect) {
  if (size_ == static_cast<int>(pool_.size())) pool_.emplace_back();
  SemanticNode& node = pool_[size_++];
  node = {id, role, parent, rect, std::move(node.content), std::move(node.attributes)};
  node.content.clear();
  node.attributes.clear();
  return node;
}

const SemanticNode* Nodes::find(NodeId id) const {
  for (const SemanticNode& node : all()) {
    if (node.id == id) return &node;
  }
  return nullptr;
}

}  // namespace kijun::ui
