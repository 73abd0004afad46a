#include "core/rules/terms.h"

#include <algorithm>

#include "core/rules/judge.h"

namespace kijun {
namespace {

bool is_yes_no(const Node& node) {
  return node.kind == NodeKind::Compare && info_of(node.input).kind == InputKind::YesNo;
}

bool only_says_when(const Node& node) {
  if (node.kind != NodeKind::All && node.kind != NodeKind::Any) return node.season || node.kind == NodeKind::Window;
  return std::all_of(node.children.begin(), node.children.end(), only_says_when);
}

struct Walker {
  const Town& town;
  Hazard hazard;
  const Weather* season;
  std::vector<Term> terms;

  void walk(const Product& product) {
    for (const uint16_t index : town.products[index_of(product)].criteria) {
      const Criterion& criterion = town.criteria[index];
      if (criterion.rule) visit(criterion.rule->root, {&criterion, criterion.zone, product.hazard != hazard});
    }
  }

  // `term` carries down what the clauses above have said.
  void visit(const Node& node, Term term) {
    const NodeKind kind = node.kind;
    if (kind == NodeKind::Zone) {
      const int outer = term.zone;
      for (term.zone = 0; term.zone < static_cast<int>(town.zones.size()); ++term.zone) {
        if ((outer < 0 || outer == term.zone) && names_zone(town, node.keys, term.zone))
          visit(node.children.front(), term);
      }
      return;
    }
    const bool counts = kind == NodeKind::Spell || kind == NodeKind::Lead;
    if (counts || kind == NodeKind::Sum) term.alone = term.only_figure = false;
    if (kind == NodeKind::Cite && node.product->hazard != hazard) walk(*node.product);
    const bool ruled_out = out_of_season(node);
    for (const Node& child : node.children) {
      if (!ruled_out || only_says_when(child)) visit(child, beside_others(node, child, term));
    }
    term.node = &node;
    if (counts) return add(term, whole(node.count), whole(node.count), kind == NodeKind::Lead);
    if (is_yes_no(node) || (kind != NodeKind::Compare && kind != NodeKind::Sum && kind != NodeKind::Window))
      return terms.push_back(term);
    if (node.low != Reading::kLowest) add(term, printed_low(node), least_meeting(node), false);
    if (node.high != Reading::kHighest) add(term, printed_high(node), most_meeting(node), true);
  }

  void add(Term term, Fixed figure, Fixed meeting, bool falling) {
    term.figure = figure;
    term.meeting = meeting;
    term.falling = falling;
    terms.push_back(term);
  }

  static Term beside_others(const Node& group, const Node& child, Term term) {
    for (const Node& other : group.children) {
      if (group.kind != NodeKind::All || &other == &child || other.kind == NodeKind::Remark) continue;
      term.alone = false;
      term.only_figure = term.only_figure && is_yes_no(other);
    }
    return term;
  }

  bool out_of_season(const Node& node) const {
    return season != nullptr && node.kind == NodeKind::All &&
           std::any_of(node.children.begin(), node.children.end(), [&](const Node& child) {
             return only_says_when(child) && Judge(town, *season, nullptr).status(child, {}) == Status::NotMet;
           });
  }
};

}  // namespace

std::vector<Term> terms_of(const Town& town, const Product& product, const Weather* season) {
  Walker walker{town, product.hazard, season, {}};
  walker.walk(product);
  return std::move(walker.terms);
}

}  // namespace kijun
