#include "core/rules/plan.h"

#include <algorithm>

#include "core/rules/judge.h"

namespace kijun {
namespace {

bool only_looks_up(const Node& node) {
  const bool joins = node.kind == NodeKind::All || node.kind == NodeKind::Any || node.kind == NodeKind::Lead;
  return joins ? std::all_of(node.children.begin(), node.children.end(), only_looks_up) : node.kind == NodeKind::Lookup;
}

class Planner {
 public:
  explicit Planner(Town& town) : town_(town) {}

  void add(Step step, Step::Kind kind) {
    step.kind = kind;
    town_.plan.push_back(step);
  }

  void add_settled(Step step, Status status) {
    if (step.join == Step::Join::Any && status == Status::NoCriterion) return;
    if (step.join == Step::Join::All && status == Status::Met) return;
    step.status = status;
    add(step, Step::Kind::Settled);
  }

  // `step` says where the node is judged, and how its status is joined.
  void add_node(const Node& node, Step step, size_t open) {
    step.node = &node;
    if (only_looks_up(node)) return add(step, Step::Kind::Annex);
    switch (node.kind) {
      case NodeKind::Compare:
        step.input = node.input;
        step.low = node.low;
        step.high = node.high;
        step.alone = step.zoned && node.guides.empty();
        return add(step, Step::Kind::Compare);
      case NodeKind::Judgement:
        return add(step, Step::Kind::Question);
      case NodeKind::Zone:
      case NodeKind::Elsewhere:
        if (!Judge::speaks_of(town_, node, step.zone)) return add_settled(step, Status::NoCriterion);
        step.zoned = true;
        return add_node(node.children.front(), step, open);
      case NodeKind::Remark:
        return add_settled(step, Status::Met);
      case NodeKind::Cite:
        if (open < Step::kMaxOpen) return add_citation(*node.product, step);
        break;
      case NodeKind::All:
      case NodeKind::Any:
        if (open < Step::kMaxOpen) return add_group(node, step, open);
        break;
      default:
        break;
    }
    add(step, Step::Kind::Clause);
  }

 private:
  void add_group(const Node& node, Step step, size_t open) {
    Step member = step;
    member.join = Step::Join::Open;
    for (const Node& child : node.children) {
      add_node(child, member, open + 1);
      member.join = node.kind == NodeKind::All ? Step::Join::All : Step::Join::Any;
    }
    close(step);
  }

  void add_citation(const Product& product, Step step) {
    const ProductRules& cited = town_.products[index_of(product)];
    if (cited.fixed) return add(step, Step::Kind::Clause);
    Step member = step;
    member.join = Step::Join::Open;
    for (const int8_t zone : cited.zones) {
      if (!Judge::cites_in(cited, step.zone, zone)) continue;
      member.cited = place_of_answer(index_of(product), zone);
      add(member, Step::Kind::Cited);
      member.join = Step::Join::Any;
    }
    close(step);
  }

  // A group that opens another needs no end of its own: the other goes on from what it has gathered.
  void close(Step step) {
    if (step.join != Step::Join::Open) add(step, Step::Kind::Group);
  }

  Town& town_;
};

}  // namespace

void add_to_plan(Town& town, size_t product) {
  Planner planner(town);
  const ProductRules& rules = town.products[product];
  for (const int8_t zone : rules.zones) {
    Step step{.join = Step::Join::Open, .product = static_cast<uint8_t>(product), .zone = zone};
    for (const uint16_t index : rules.criteria) {
      const Criterion& criterion = town.criteria[index];
      if (!applies_in(criterion, zone)) continue;
      step.zoned = criterion.zone >= 0;
      if (criterion.rule) {
        planner.add_node(criterion.rule->root, step, 1);
      } else {
        planner.add_settled(step, status_without_rule(criterion));
      }
      step.join = Step::Join::Any;
    }
    if (step.join == Step::Join::Open)
      planner.add_settled(step, rules.criteria.empty() ? Status::Unknown : Status::NoCriterion);
    town.plan.back().ends = true;
  }
}

}  // namespace kijun
