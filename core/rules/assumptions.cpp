#include "core/rules/assumptions.h"

namespace kijun {

uint16_t assumed_in(const Town& town, const Criterion& criterion) {
  uint16_t bits = 0;
  if (!criterion.rule) return bits;
  for_each_node(criterion.rule->root, [&](const Node& node) {
    bits |= node.assumed;
    if (node.kind != NodeKind::Cite) return;
    for (const uint16_t index : town.products[index_of(*node.product)].criteria)
      bits |= assumed_in(town, town.criteria[index]);
  });
  return bits;
}

uint16_t assumed_of_series(const Node& node, const Weather& weather) {
  if (node.input == Input::Snowfall) return bit_of(Assumption::SnowfallDay);
  if (node.input == Input::HumidityEffective) return bit_of(Assumption::EffectiveHumidity);
  return node.input == Input::SoilIndex && !weather.has_local(node.input) ? bit_of(Assumption::OneSoilIndex) : 0;
}

std::vector<Assumption> assumptions_of(uint16_t bits) {
  std::vector<Assumption> assumptions;
  for (unsigned i = 0; i < static_cast<unsigned>(Assumption::End); ++i) {
    if ((bits >> i & 1U) != 0) assumptions.push_back(static_cast<Assumption>(i));
  }
  return assumptions;
}

}  // namespace kijun
