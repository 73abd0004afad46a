#include "tests/core/rule_shape.h"

#include "core/base/text.h"

namespace kijun::test {
namespace {

std::string comparison_shape(const Node& node) {
  const std::string name = name_of(node.input) + (node.kind == NodeKind::Sum ? "+" + name_of(node.addend) : "");
  if (info_of(node.input).kind == InputKind::YesNo) return name;
  if (node.high == Reading::kHighest) return name + (node.strict ? ">" : ">=") + format_fixed(printed_low(node));
  if (node.low == Reading::kLowest) return name + (node.strict ? "<" : "<=") + format_fixed(printed_high(node));
  return name + "=" + value_text(node.input, node.low) + ".." + value_text(node.input, node.high);
}

}  // namespace

std::variant<Rule, Unread> parse_wording(std::string_view code, std::string_view wording) {
  return grammar::parse_rule({.product = find_product(code), .wording = wording});
}

std::string shape_of(const Node& node) {
  std::vector<std::string> parts;
  for (const Node& child : node.children) {
    if (child.kind != NodeKind::Remark) parts.push_back(shape_of(child));
  }
  const std::string inside = join(parts, ", ");
  switch (node.kind) {
    case NodeKind::All:
    case NodeKind::Any:
      return parts.size() == 1 ? inside : (node.kind == NodeKind::All ? "all(" : "any(") + inside + ")";
    case NodeKind::Spell:
      return "days(" + std::to_string(node.count) + ", " + inside + ")";
    case NodeKind::Lead:
      return "within_hours(" + std::to_string(node.count) + ", " + inside + ")";
    case NodeKind::Zone:
    case NodeKind::Elsewhere:
      return (node.kind == NodeKind::Zone ? "in(" : "outside(") + join(node.words, "・") + ", " + inside + ")";
    case NodeKind::Cite:
      return "met(" + std::string(node.product->code) + ")";
    case NodeKind::Lookup:
      return "annex(" + std::string(number_of(node.annex.annex)) + ")";
    case NodeKind::Judgement:
      return "ask(" + node.words.front() + ")";
    case NodeKind::Remark:
      return "";
    default:
      return comparison_shape(node);
  }
}

std::string shape_of(std::string_view code, std::string_view wording) {
  const std::variant<Rule, Unread> parsed = parse_wording(code, wording);
  if (const Rule* rule = std::get_if<Rule>(&parsed)) return shape_of(rule->root);
  return "flagged(" + replace_all(std::get<Unread>(parsed).cause.key, "unread.", "") + ")";
}

}  // namespace kijun::test
