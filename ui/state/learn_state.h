// Where a visitor is in the minute's guess, the lesson and the quiz, and what can happen there.
#pragma once

#include <optional>
#include <string_view>
#include <variant>
#include <vector>

#include "core/base/fixed.h"
#include "core/table/products.h"
#include "ui/state/address_keys.h"

namespace kijun::ui {

// In this order. The screen leaves out those that have nothing to show.
enum class GuessStep : uint8_t { Pick, Guess, Reveal, Differ, Act, Closing, End };
inline constexpr Hazard kGuessedHazards[] = {Hazard::Wind, Hazard::Snow, Hazard::Rain};

struct GuessState {
  GuessStep step = GuessStep::Pick;
  Hazard hazard = Hazard::Snow;
  std::optional<Fixed> value;  // none: no guess was made, as when a link opens on the answer
  bool operator==(const GuessState&) const = default;
};

struct QuizState {
  uint32_t seed = 0;             // 0: none has been drawn yet
  std::vector<uint8_t> answers;  // the option chosen, for each question so far
  size_t question = 0;           // on show; it is answered if `answers` reaches it
  bool operator==(const QuizState&) const = default;
};
inline constexpr size_t kQuizLength = 5;

// A press that moves on counts only this long after the last one: sooner, it is the second half of a double tap.
inline constexpr double kDoubleTapMs = 500;

struct LearnState {
  GuessState guess;
  QuizState quiz;
  std::optional<Fixed> lesson_value;  // what has been dragged to or picked in the lesson's step
  std::optional<double> moved_on_at;
  bool operator==(const LearnState&) const = default;
};

bool is_double_tap(const LearnState& state, double at);

// Those with a time are presses that move on.
struct PickGuess {
  Hazard hazard;
  double at;
};
struct ShowGuessStep {
  GuessStep step;
  double at;
};
struct SetGuess {
  Fixed value;
};
struct TryInLesson {
  Fixed value;
};
struct StartQuiz {
  uint32_t seed;
};
struct AnswerQuiz {
  uint8_t option;
  double at;
};
struct NextQuestion {
  double at;
};
using LearnAction = std::variant<PickGuess, ShowGuessStep, SetGuess, TryInLesson, StartQuiz, AnswerQuiz, NextQuestion>;

struct State;

void update_learn(State& state, const LearnAction& action);
void write_learn_keys(const State& state, AddressKeys& keys);  // only those of the view on show
KeyRead read_key(LearnState& state, std::string_view key, std::string_view value);
void leave_town(LearnState& state);
void keep_unaddressed(LearnState& next, const LearnState& previous, bool opens_quiz);

}  // namespace kijun::ui
