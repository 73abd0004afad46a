// scenario_at(), of core/rules/controls.h.
#include <algorithm>

#include "core/base/lists.h"
#include "core/rules/controls.h"
#include "core/rules/rule.h"

namespace kijun {
namespace {

class Builder {
 public:
  Builder(const Town& town, const AnnexSource* annexes) : town_(town), annexes_(annexes) {}
  Scenario scenario;

  void meet(const Node& node, int zone) {
    switch (node.kind) {
      case NodeKind::Compare:
      case NodeKind::Window:
        return set(node.input, value_for(node));
      case NodeKind::Sum:
        set(node.input, value_for(node));
        return set(node.addend, 0);
      case NodeKind::Judgement:
        return scenario.set({Input::Judge, node.words.front(), kYes});
      case NodeKind::Cite:
        return meet_cited(*node.product, zone);
      case NodeKind::Lookup:
        return meet_lookup(node);
      case NodeKind::Any:
        for (const Node& child : node.children) {
          if (child.kind != NodeKind::Zone || zone < 0 || names_zone(town_, child.keys, zone)) return meet(child, zone);
        }
        return;
      default:
        break;
    }
    for (const Node& child : node.children) meet(child, zone);
    if (node.kind == NodeKind::Spell || node.kind == NodeKind::Lead) set(node.input, whole(node.count));
  }

  // The zone of the first clause that names one, so that all clauses are met in the same zone.
  int first_zone(const Node& root) const {
    int first = -1;
    for_each_node(root, [&](const Node& node) {
      for (size_t zone = 0; first < 0 && node.kind == NodeKind::Zone && zone < town_.zones.size(); ++zone) {
        if (names_zone(town_, node.keys, static_cast<int>(zone))) first = static_cast<int>(zone);
      }
    });
    return first;
  }

 private:
  static Fixed value_for(const Node& node) {
    if (node.low == Reading::kLowest) return most_meeting(node);
    if (node.high == Reading::kHighest || node.kind == NodeKind::Window) return least_meeting(node);
    return (node.low + node.high) / 2;
  }

  void set(Input input, Fixed value) {
    scenario.set({input, "", std::clamp(value, info_of(input).min, info_of(input).max)});
  }

  void meet_cited(const Product& product, int zone) {
    const ProductRules& cited = town_.products[index_of(product)];
    const bool shared = zone >= 0 && lists(cited.zones, zone);
    for (const uint16_t index : cited.criteria) {
      const Criterion& criterion = town_.criteria[index];
      if (criterion.rule && (!shared || applies_in(criterion, zone)))
        return meet(criterion.rule->root, shared ? zone : -1);
    }
  }

  void meet_lookup(const Node& node) {
    if (annexes_ == nullptr) return;
    if (node.addend == Input::Rain1h) set(Input::Rain1h, 0);
    const Weather weather = weather_of(scenario);
    for (const AnnexThreshold& lowest : annexes_->lowest(node.annex, {weather})) set(lowest.input, lowest.value);
  }

  const Town& town_;
  const AnnexSource* annexes_;
};

}  // namespace

Scenario scenario_at(const Town& town, const Criterion& criterion, const AnnexSource* annexes) {
  Builder builder(town, annexes);
  if (criterion.rule)
    builder.meet(criterion.rule->root, criterion.zone >= 0 ? criterion.zone : builder.first_zone(criterion.rule->root));
  return std::move(builder.scenario);
}

}  // namespace kijun
