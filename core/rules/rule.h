// The tree that a cell's wording compiles into. Every node keeps the span of wording that it came from.
#pragma once

#include <string>
#include <vector>

#include "core/rules/annex_source.h"
#include "core/table/products.h"
#include "core/table/table.h"

namespace kijun {

enum class NodeKind : uint8_t {
  Compare,  // `input` from `low` to `high`; one end may be open. Yes/no inputs too
  Sum,      // the same, of `input` + `addend`
  All,
  Any,
  Window,     // the date from `low` to `high`, which may run over the new year
  Spell,      // the child on `count` days in a row, at least `past` of them up to today
  Cite,       // `product`'s own criterion, in the same zone
  Lookup,     // `annex`, on `input` and `addend`: one cell, river or coast, or a cluster of cells
  Lead,       // the child within `count` hours
  Zone,       // the child in the zones named by `words`; no criterion in others
  Elsewhere,  // the child outside those zones
  Judgement,  // a yes/no question: `words[0]`, the rest being other ways to name it
  Remark,     // decides nothing; only ever a child of All
};

// A station's own figure (目安), from a footnote.
struct Guide {
  std::string station;
  std::string mark;
  Name key = 0;
  Fixed value = 0;  // met at or above
};

// What a judgement asks.
enum class Asks : uint8_t {
  Words,    // whether its words hold
  Figure,   // whether the value beside it counts as a figure that is not sharp: 0℃くらい, 4~5℃以上
  Lasting,  // whether the clauses beside it last: 数日続く
};

struct Node {
  NodeKind kind = NodeKind::All;
  Input input = Input::Judge;
  Input addend = Input::Judge;
  uint16_t count = 0;
  Fixed low = Reading::kLowest;
  Fixed high = Reading::kHighest;
  std::vector<Node> children;
  std::vector<Name> keys;  // of `words`
  std::vector<Guide> guides;
  const Product* product = nullptr;
  AnnexTest annex;
  uint16_t past = 0;
  bool approximate = false;  // おおむね
  bool strict = false;       // より高い, 未満: the bound lies one thousandth past the printed figure
  bool season = false;       // a judgement that is one of the seasons
  Span span;                 // empty if the clause is implied
  std::vector<std::string> words;
  uint16_t assumed = 0;  // our own readings that it rests on, as bits: see core/rules/assumptions.h
  Asks asks = Asks::Words;
  Span about;  // unless it asks Words: the wording of the clauses that it asks about
};

struct Rule {
  Node root;
};

// Calls `visit` on the node and on all below it.
template <class NodeType, class Visit>
void for_each_node(NodeType& node, const Visit& visit) {
  visit(node);
  for (auto& child : node.children) for_each_node(child, visit);
}

// Only rows that nothing can cite may cite, so no chain of citations comes back on itself.
constexpr bool citable(const Product& product) {
  return product.tier != Tier::Emergency && info_of(product.hazard).kind == HazardKind::Tiered;
}

// The inputs that this node itself reads.
InputSet own_inputs(const Node& node);

// The figure as printed at a comparison's lower or upper end.
constexpr Fixed printed_low(const Node& node) { return node.strict ? node.low - 1 : node.low; }
constexpr Fixed printed_high(const Node& node) { return node.strict ? node.high + 1 : node.high; }
// The nearest value to that end that people would give and that meets it: a tenth past a strict figure.
constexpr Fixed least_meeting(const Node& node) { return node.strict ? printed_low(node) + kOne / 10 : node.low; }
constexpr Fixed most_meeting(const Node& node) { return node.strict ? printed_high(node) - kOne / 10 : node.high; }

}  // namespace kijun
