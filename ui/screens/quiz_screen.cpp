// The quiz: a weather, a guess at the tier, and the table's own reasons as the answer.
#include "core/rules/describe.h"
#include "ui/parts/page.h"
#include "ui/parts/verdict_view.h"
#include "ui/screens/quiz.h"
#include "ui/screens/screens.h"

namespace kijun::ui {
namespace {

std::string option_name(const Strings& text, const Product* product) {
  return product != nullptr ? product_name(text, *product) : text("learn.quiz.none");
}

std::string fact_of(const Strings& text, const Setting& setting) {
  return text("app.pair", {{"name", input_label(text, setting.input)},
                           {"value", format_value(text, setting.input, setting.value)}});
}

void ask(const Screen& s, const QuizQuestion& question) {
  auto card = s.ui.card();
  s.ui.text(s.text("learn.quiz.given"));
  for (const Setting& setting : question.weather.settings) {
    s.ui.text(fact_of(s.text, setting), {.size = Size::Lead, .tone = Tone::Accent, .bold = true});
  }
  s.ui.text(s.text("learn.quiz.ask", {{"hazard", hazard_name(s.text, question.hazard)}}), {.bold = true});
  if (find_product(question.hazard, Tier::Emergency) != nullptr)
    s.ui.text(s.text("learn.quiz.aside"), {.tone = Tone::Muted});
}

void offer(const Screen& s, const QuizQuestion& question) {
  auto list = s.ui.list(s.text("learn.quiz.options"));
  for (size_t i = 0; i < question.options.size(); ++i) {
    const Product* product = question.options[i];
    ButtonStyle style{.wide = true, .size = Size::Lead};
    if (product != nullptr) style.tier = product->tier;
    if (s.ui.button(option_name(s.text, product), style)) s.emit(AnswerQuiz{static_cast<uint8_t>(i)});
  }
}

void next_steps(const Screen& s, const QuizQuestion& question, bool last) {
  auto row = s.ui.row();
  if (s.ui.button(s.text(last ? "learn.quiz.finish" : "learn.quiz.next"), {.emphasis = Emphasis::Primary})) {
    s.emit(NextQuestion{});
  }
  if (s.ui.button(s.text("learn.quiz.try"), {.icon = Icon::Sliders})) {
    s.emit(SetWeather{question.weather, question.hazard});
    s.emit(Navigate{View::Try});
  }
}

void explain_answer(const Screen& s, const QuizQuestion& question, uint8_t chosen, bool last) {
  const bool right = chosen == question.answer;
  {
    const std::string mark = s.text(right ? "learn.quiz.right" : "learn.quiz.wrong",
                                    {{"answer", option_name(s.text, question.options[question.answer])}});
    s.anchor("answer");
    auto card =
        s.ui.stack({.region = Region::Group, .name = mark, .surface = right ? Surface::Info : Surface::Well, .gap = 8});
    s.ui.heading(2, mark);
    s.ui.text(s.text("learn.quiz.yours", {{"answer", option_name(s.text, question.options[chosen])}}));
    if (!s.kiosk) next_steps(s, question, last);
  }
  const Weather weather = weather_of(question.weather);
  for (const Product* product : question.options) {
    if (product != nullptr) verdict_card(s, explain(*s.town, *product, weather));
  }
}

void score(const Screen& s, const std::vector<QuizQuestion>& quiz) {
  long long right = 0;
  for (size_t i = 0; i < quiz.size(); ++i) right += s.state.quiz.answers[i] == quiz[i].answer ? 1 : 0;
  {
    auto card = s.ui.stack({.surface = Surface::Info, .padding = 20, .align = Align::Center});
    s.ui.heading(2, s.text("learn.quiz.score", {{"right", right}, {"count", static_cast<long long>(quiz.size())}}),
                 {.size = Size::Title, .align = Align::Center});
    if (s.ui.button(s.text("learn.quiz.again"), {.emphasis = Emphasis::Primary, .icon = Icon::Reset})) {
      s.emit(StartQuiz{s.state.quiz.seed + 1});
    }
  }
  auto list = s.ui.list(s.text("learn.quiz.review"));
  for (size_t i = 0; i < quiz.size(); ++i) {
    auto line = line_with_end(s, {.surface = Surface::Card, .gap = 8, .padding = 12, .middle = true});
    {
      auto words = s.ui.stack({.gap = 0});
      for (const Setting& setting : quiz[i].weather.settings) s.ui.text(fact_of(s.text, setting));
      s.ui.text("→ " + option_name(s.text, quiz[i].options[quiz[i].answer]), {.bold = true});
    }
    const bool hit = s.state.quiz.answers[i] == quiz[i].answer;
    s.ui.tag(s.text(hit ? "learn.quiz.mark_right" : "learn.quiz.mark_wrong"), hit ? Icon::Check : Icon::Cross);
  }
}

void quiz_page(const Screen& s, const std::vector<QuizQuestion>& quiz) {
  const QuizState& state = s.state.quiz;
  auto pane = page_pane(s, "quiz" + std::to_string(state.question), 40);
  s.ui.heading(1, s.text("learn.quiz.heading", {{"town", town_name(s, s.state.area)}}));
  if (quiz.empty()) {
    s.ui.notice(s.text("learn.quiz.empty"), Surface::Unknown);
  } else if (state.question >= quiz.size()) {
    score(s, quiz);
  } else {
    s.ui.progress(s.text("learn.quiz.number", {{"number", static_cast<long long>(state.question + 1)},
                                               {"count", static_cast<long long>(quiz.size())}}),
                  static_cast<float>(state.answers.size()) / static_cast<float>(quiz.size()));
    const QuizQuestion& question = quiz[state.question];
    ask(s, question);
    if (state.answers.size() > state.question) {
      explain_answer(s, question, state.answers[state.question], state.question + 1 == quiz.size());
    } else if (!s.kiosk) {
      offer(s, question);
    }
  }
  page_footer(s);
}

}  // namespace

void quiz_screen(const Screen& s) {
  const QuizState& state = s.state.quiz;
  const std::vector<QuizQuestion> quiz = make_quiz(*s.town, state.seed);
  quiz_page(s, quiz);
  if (!s.kiosk || state.question >= quiz.size()) return;
  // A kiosk has its buttons low, within everyone's reach.
  auto bar = s.ui.stack({.id = "answers", .surface = Surface::Bar, .max_width = 40 * s.ui.em()});
  if (state.answers.size() == state.question) return offer(s, quiz[state.question]);
  next_steps(s, quiz[state.question], state.question + 1 == quiz.size());
}

}  // namespace kijun::ui
