#include "core/rules/rule.h"

namespace kijun {

InputSet own_inputs(const Node& node) {
  InputSet inputs;
  const auto add = [&](Input input) { inputs[index_of(input)] = true; };
  switch (node.kind) {
    case NodeKind::Sum:
      add(node.addend);
      [[fallthrough]];
    case NodeKind::Compare:
    case NodeKind::Window:
    case NodeKind::Spell:
    case NodeKind::Lead:
    case NodeKind::Judgement:
      add(node.input);
      break;
    case NodeKind::Lookup:
      add(node.input);
      add(node.addend);
      break;
    default:
      break;
  }
  return inputs;
}

}  // namespace kijun
