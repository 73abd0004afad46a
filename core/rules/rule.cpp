#include "core/rules/rule.h"

namespace kijun {

InputSet own_inputs(const Node& node) {
  InputSet inputs;
  // Input::Judge is also what a node has if it reads nothing.
  if (node.input != Input::Judge || node.kind == NodeKind::Judgement) inputs[index_of(node.input)] = true;
  if (node.addend != Input::Judge) inputs[index_of(node.addend)] = true;
  return inputs;
}

}  // namespace kijun
