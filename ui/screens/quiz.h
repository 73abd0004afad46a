// Questions made from a town's own rules: "in this weather, which tier is reached?" The evaluator gives the answers.
#pragma once

#include <cstdint>
#include <vector>

#include "core/rules/town.h"

namespace kijun::ui {

struct QuizQuestion {
  Hazard hazard = Hazard::Wind;
  Scenario weather;                     // the same all over the town
  std::vector<const Product*> options;  // null ("no tier"), then the advisory and the warning if the town has them
  uint8_t answer = 0;                   // in `options`
};

inline constexpr size_t kQuizLength = 5;

// At most kQuizLength, over as many hazards as it can. Only what the table states outright is asked: nothing that is
// inferred, unknown, a forecaster's judgement, or true of coastal towns alone.
std::vector<QuizQuestion> make_quiz(const Town& town, uint32_t seed);

}  // namespace kijun::ui
