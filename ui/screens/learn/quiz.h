// Questions made from a town's own rules. The evaluator gives the answers.
#pragma once

#include <cstdint>
#include <vector>

#include "core/rules/town.h"
#include "ui/data/library.h"

namespace kijun::ui {

struct QuizQuestion {
  enum class Kind : uint8_t {
    Highest,  // which is the highest tier met? Options: none, then `tiers`
    Zones,    // is the product met in two zones? Options: kPairOptions
    Towns,    // is it met here and in another town? Options: kPairOptions
    Gust,     // does a gust meet it? Options: kGustOptions
  };
  Kind kind = Kind::Highest;
  Hazard hazard = Hazard::Wind;
  Scenario weather;                   // the same all over the town
  std::vector<const Product*> tiers;  // those that are asked about, the lowest first
  int zones[2] = {-1, -1};            // in Town::zones
  const Town* other = nullptr;
  uint8_t answer = 0;

  size_t options() const;
};

// Whether the first, and the second, is met.
inline constexpr std::pair<bool, bool> kPairOptions[] = {{true, false}, {false, true}, {true, true}, {false, false}};
inline constexpr Status kGustOptions[] = {Status::Met, Status::NotMet, Status::Unknown};

// At most kQuizLength: one of each kind that asks why, where the town allows it, and the rest over as many hazards as
// it can. Nothing is asked that hangs on a lost cell or a forecaster's judgement.
std::vector<QuizQuestion> make_quiz(const Town& town, const Towns& nation, uint32_t seed);

}  // namespace kijun::ui
