// One town's purely numeric criteria, for rules.bench.mjs: it gives them to the peers, and has both sides judge them.
#include <emscripten.h>

#include <algorithm>

#include "core/base/json.h"
#include "core/rules/evaluate.h"
#include "core/rules/rule.h"
#include "tests/support/sampling.h"

namespace kijun {
namespace {

struct Subject {
  Town town;
  std::vector<const Product*> products;
  std::vector<Input> inputs;
  Weather weather;
  std::string description;
} subject;

bool is_numeric(const Node& node) {
  const bool plain = node.kind == NodeKind::Compare || node.kind == NodeKind::All || node.kind == NodeKind::Any ||
                     node.kind == NodeKind::Zone;
  return plain && std::all_of(node.children.begin(), node.children.end(), is_numeric);
}

// Every input is given for the whole town, so a zone's rule is simply one more alternative.
Json tree_of(const Node& node) {
  if (node.kind == NodeKind::Compare) {
    Json comparison{{"input", name_of(node.input)}};
    if (node.low != Reading::kLowest) comparison["low"] = node.low;
    if (node.high != Reading::kHighest) comparison["high"] = node.high;
    return comparison;
  }
  Json children = Json::array();
  for (const Node& child : node.children) children.push_back(tree_of(child));
  return {{node.kind == NodeKind::Any ? "any" : "all", children}};
}

// The product's rules, or none unless all of them are numeric.
std::vector<const Node*> numeric_rules(const Town& town, const Product& product) {
  std::vector<const Node*> roots;
  for (const uint16_t index : town.products[index_of(product)].criteria) {
    const auto& rule = town.criteria[index].rule;
    if (!rule || !is_numeric(rule->root)) return {};
    roots.push_back(&rule->root);
  }
  return roots;
}

// Bit N is set if the Nth product is met.
template <class Judge>
uint32_t met_products(const Fixed* values, const Judge& status_of) {
  for (const Input input : subject.inputs) subject.weather[input] = Reading::exactly(*values++);
  uint32_t met = 0;
  for (size_t index = 0; index < subject.products.size(); ++index) {
    met |= uint32_t{status_of(*subject.products[index]) == Status::Met} << index;
  }
  return met;
}

}  // namespace

extern "C" {

// Returns {rules: [tree], inputs: [{name, low, high, step}]}, with figures in thousandths.
EMSCRIPTEN_KEEPALIVE const char* choose_town(int code) {
  for (const Town& town : test::built_in_towns()) {
    if (parse_digits(town.area->code) == code) subject = {.town = town};
  }
  Json rules = Json::array();
  InputSet read;
  for (const Product& product : products()) {
    Json alternatives = Json::array();
    for (const Node* root : numeric_rules(subject.town, product)) {
      alternatives.push_back(tree_of(*root));
      for_each_node(*root, [&](const Node& node) { read |= own_inputs(node); });
    }
    if (alternatives.empty()) continue;
    subject.products.push_back(&product);
    rules.push_back({{"any", alternatives}});
  }
  subject.inputs = inputs_in(read);
  Json inputs = Json::array();
  for (const Input input : subject.inputs) {
    const InputInfo& info = info_of(input);
    inputs.push_back({{"name", name_of(input)}, {"low", info.low}, {"high", info.high}, {"step", info.step}});
  }
  subject.description = dump_json({{"rules", rules}, {"inputs", inputs}});
  return subject.description.c_str();
}

EMSCRIPTEN_KEEPALIVE uint32_t judge_values(const Fixed* values) {
  return met_products(values, [](const Product& product) { return judge(subject.town, product, subject.weather); });
}

EMSCRIPTEN_KEEPALIVE uint32_t explain_values(const Fixed* values) {
  return met_products(values,
                      [](const Product& product) { return explain(subject.town, product, subject.weather).status; });
}
}

}  // namespace kijun
