#include "core/rules/assumptions.h"

namespace kijun {
namespace {

unsigned bit_of(Assumption assumption) { return 1U << static_cast<unsigned>(assumption); }

unsigned assumed_bits(const Town& town, const Criterion& criterion, bool in_series) {
  unsigned bits = 0;
  if (!criterion.rule) return bits;
  for_each_node(criterion.rule->root, [&](const Node& node) {
    bits |= node.assumed;
    if (in_series && node.input == Input::Snowfall) bits |= bit_of(Assumption::SnowfallDay);
    if (in_series && node.input == Input::HumidityEffective) bits |= bit_of(Assumption::EffectiveHumidity);
    if (node.kind != NodeKind::Cite) return;
    for (const uint16_t index : town.products[index_of(*node.product)].criteria)
      bits |= assumed_bits(town, town.criteria[index], in_series);
  });
  return bits;
}

std::vector<Assumption> listed_assumptions(unsigned bits) {
  std::vector<Assumption> assumptions;
  for (unsigned i = 0; i < static_cast<unsigned>(Assumption::End); ++i) {
    if ((bits >> i & 1U) != 0) assumptions.push_back(static_cast<Assumption>(i));
  }
  return assumptions;
}

}  // namespace

std::vector<Assumption> assumptions_in(const Town& town, const Criterion& criterion, bool in_series) {
  return listed_assumptions(assumed_bits(town, criterion, in_series));
}

std::vector<Assumption> assumptions_in(const Town& town, const Product& product, bool in_series) {
  unsigned bits = 0;
  for (const uint16_t index : town.products[index_of(product)].criteria)
    bits |= assumed_bits(town, town.criteria[index], in_series);
  return listed_assumptions(bits);
}

}  // namespace kijun
