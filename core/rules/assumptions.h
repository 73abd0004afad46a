// Our own readings of wording for which we found no official definition. A rule's tree says which it rests on.
#pragma once

#include <vector>

#include "core/rules/rule.h"
#include "core/rules/town.h"

namespace kijun {

enum class Assumption : uint8_t {
  NeedsWarning,       // a 特別警報 also needs the area's own 警報 criterion
  Compound,           // 複合基準 is both indices at once, also where a table does not spell it out
  Cluster,            // まとまって is contact at a side or a corner
  LeadGap,            // 3~6時間先 reaches from now
  RainColumn,         // which column of a soil index curve a 60-minute rain takes
  About,              // 0℃くらい, 前後, 程度 and 付近 reach 3℃
  OpenDate,           // 4月以降 runs to the end of the year, and 11月まで from its start
  SnowfallDay,        // in a series, 降雪の深さ with no period is the 24-hour sum
  EffectiveHumidity,  // in a series, how 実効湿度 is worked out
  OneSoilIndex,       // in a series, one soil index stands for every cell of the town
  End,                // no assumption
};

constexpr uint16_t bit_of(Assumption assumption) {
  return static_cast<uint16_t>(1U << static_cast<unsigned>(assumption));
}
inline void assume(Node& node, Assumption assumption) { node.assumed |= bit_of(assumption); }

// As bits: those of one cell with the criteria that it cites, and those that a clause adds where the weather is a
// series.
uint16_t assumed_in(const Town& town, const Criterion& criterion);
uint16_t assumed_of_series(const Node& node, const Weather& weather);
std::vector<Assumption> assumptions_of(uint16_t bits);  // in the order above

}  // namespace kijun
