#include "ui/state/learn_state.h"

#include <algorithm>

#include "core/base/text.h"
#include "ui/state/state.h"

namespace kijun::ui {
namespace {

constexpr std::string_view kGuessSteps[] = {"pick", "guess", "answer", "elsewhere", "action", "town", "end"};
static_assert(std::size(kGuessSteps) == static_cast<size_t>(GuessStep::End) + 1);
constexpr Fixed kLargestGuess = whole(999);

// Also takes the focus to what comes next.
bool moves_on(State& state, double at, std::string_view section = {}) {
  if (is_double_tap(state.learn, at)) return false;
  state.learn.moved_on_at = at;
  state.focus = section;
  ++state.focus_moves;
  return true;
}

void change(State& state, const PickGuess& action) {
  if (!moves_on(state, action.at)) return;
  state.learn.guess = {GuessStep::Guess, action.hazard,
                       action.hazard == Hazard::Rain ? std::nullopt : std::optional(0)};
  state.tanks = {};
}

void change(State& state, const ShowGuessStep& action) {
  if (!moves_on(state, action.at)) return;
  state.learn.guess.step = action.step;
  if (action.step == GuessStep::Pick) state.learn.guess = {};
}

void change(State& state, const SetGuess& action) { state.learn.guess.value = action.value; }
void change(State& state, const TryInLesson& action) { state.learn.lesson_value = action.value; }

void change(State& state, const StartQuiz& action) {
  if (state.learn.quiz.seed != 0) ++state.focus_moves;
  state.focus.clear();
  state.learn.quiz = {action.seed, {}, 0};
}

void change(State& state, const AnswerQuiz& action) {
  QuizState& quiz = state.learn.quiz;
  if (quiz.answers.size() == quiz.question && moves_on(state, action.at, "answer"))
    quiz.answers.push_back(action.option);
}

void change(State& state, const NextQuestion& action) {
  if (moves_on(state, action.at)) state.learn.quiz.question = state.learn.quiz.answers.size();
}

// The seed, the options chosen, and the question on show: 8417-021-3.
KeyRead read_quiz(QuizState& quiz, std::string_view value) {
  const std::vector<std::string_view> parts = split(value, '-');
  if (parts.size() != 3 || parts[1].size() > kQuizLength || !parse_digits(parts[1])) return KeyRead::BadValue;
  const int seed = parse_digits(parts[0]).value_or(0);
  const auto number = static_cast<size_t>(parse_digits(parts[2]).value_or(0));
  if (seed <= 0 || number < parts[1].size() || number > parts[1].size() + 1) return KeyRead::BadValue;
  quiz = {static_cast<uint32_t>(seed), {}, number - 1};
  for (const char digit : parts[1]) quiz.answers.push_back(static_cast<uint8_t>(digit - '0'));
  return KeyRead::Taken;
}

// The hazard, the step, and the guess if there is one: snow-answer-30.
KeyRead read_guess(GuessState& guess, std::string_view value) {
  const std::vector<std::string_view> parts = split(value, '-');
  if (parts.size() < 2 || parts.size() > 3) return KeyRead::BadValue;
  const auto* hazard = std::find_if(std::begin(kGuessedHazards), std::end(kGuessedHazards),
                                    [&](Hazard one) { return key_of(one) == parts[0]; });
  const auto* step = std::find(std::begin(kGuessSteps) + 1, std::end(kGuessSteps), parts[1]);
  const std::optional<Fixed> figure = parts.size() == 3 ? parse_fixed(parts[2]) : std::nullopt;
  if (hazard == std::end(kGuessedHazards) || step == std::end(kGuessSteps)) return KeyRead::BadValue;
  if (parts.size() == 3 && (!figure || *figure < 0 || *figure > kLargestGuess)) return KeyRead::BadValue;
  guess = {static_cast<GuessStep>(step - kGuessSteps), *hazard, figure};
  return KeyRead::Taken;
}

}  // namespace

bool is_double_tap(const LearnState& state, double at) {
  return state.moved_on_at && at - *state.moved_on_at < kDoubleTapMs;
}

void update_learn(State& state, const LearnAction& action) {
  std::visit([&state](const auto& one) { change(state, one); }, action);
}

void write_learn_keys(const State& state, AddressKeys& keys) {
  const View view = state.view == View::Menu ? state.before_menu : state.view;
  const auto& [guess, quiz, lesson_value, moved_on_at] = state.learn;
  if (view == View::Guess && guess.step != GuessStep::Pick) {
    keys.push_back({"guess", std::string(key_of(guess.hazard)) + "-" +
                                 std::string(kGuessSteps[static_cast<size_t>(guess.step)]) +
                                 (guess.value ? "-" + format_fixed(*guess.value) : "")});
  }
  if (view == View::Lesson && lesson_value) keys.push_back({"tried", format_fixed(*lesson_value)});
  // Until there is an answer to keep, a reload may as well bring other questions.
  if (view != View::Quiz || quiz.answers.empty()) return;
  std::string value = std::to_string(quiz.seed) + "-";
  for (const uint8_t answer : quiz.answers) value += static_cast<char>('0' + answer);
  keys.push_back({"quiz", value + "-" + std::to_string(quiz.question + 1)});
}

KeyRead read_key(LearnState& state, std::string_view key, std::string_view value) {
  if (key == "quiz") return read_quiz(state.quiz, value);
  if (key == "guess") return read_guess(state.guess, value);
  if (key != "tried") return KeyRead::NotMine;
  const std::optional<Fixed> figure = parse_fixed(value);
  if (!figure || *figure < 0 || *figure > kLargestGuess) return KeyRead::BadValue;
  state.lesson_value = figure;
  return KeyRead::Taken;
}

void leave_town(LearnState& state) {
  state.quiz = {};
  if (state.guess.step > GuessStep::Guess) state.guess = {};
}

void keep_unaddressed(LearnState& next, const LearnState& previous, bool opens_quiz) {
  if (!opens_quiz || next.quiz.seed == 0) next.quiz = previous.quiz;
}

}  // namespace kijun::ui
