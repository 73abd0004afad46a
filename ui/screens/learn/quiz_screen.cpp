// The quiz: a weather, a guess at what it meets, and the table's own reasons as the answer.
#include <cmath>

#include "core/report/describe.h"
#include "core/report/thresholds.h"
#include "ui/parts/marks.h"
#include "ui/parts/page.h"
#include "ui/parts/verdict_view.h"
#include "ui/screens/learn/quiz.h"
#include "ui/screens/screens.h"
#include "ui/screens/table/own_figures.h"

namespace kijun::ui {
namespace {

using Quiz = std::vector<QuizQuestion>;

// The names of the two zones or towns.
std::string side_name(const Screen& s, const QuizQuestion& question, size_t side) {
  if (question.kind == QuizQuestion::Kind::Zones)
    return phrase(s.text, report::zone_name(*s.town, question.zones[side]));
  return town_name(s, side == 0 ? s.state.area : question.other->area->code);
}

std::string option_name(const Screen& s, const QuizQuestion& question, size_t option) {
  if (question.kind == QuizQuestion::Kind::Highest) {
    return option == 0 ? s.text("learn.quiz.none") : product_name(s.text, *question.tiers[option - 1]);
  }
  if (question.kind == QuizQuestion::Kind::Gust)
    return s.text("learn.quiz.gust." + std::string(key_of(kGustOptions[option])));
  const auto [first, second] = kPairOptions[option];
  if (first == second) return s.text(first ? "learn.quiz.both" : "learn.quiz.neither");
  return s.text("learn.quiz.only", {{"place", side_name(s, question, first ? 0 : 1)}});
}

std::string question_text(const Screen& s, const QuizQuestion& question) {
  if (question.kind == QuizQuestion::Kind::Highest)
    return s.text("learn.quiz.ask", {{"hazard", hazard_name(s.text, question.hazard)}});
  const std::string product = product_name(s.text, *question.tiers.front());
  if (question.kind == QuizQuestion::Kind::Gust) return s.text("learn.quiz.ask_gust", {{"product", product}});
  return s.text("learn.quiz.ask_where",
                {{"product", product}, {"first", side_name(s, question, 0)}, {"second", side_name(s, question, 1)}});
}

// Why the answer is what it is, or "".
std::string why_of(const Screen& s, const QuizQuestion& question, size_t chosen) {
  switch (question.kind) {
    case QuizQuestion::Kind::Zones:
      return s.text(s.town->zones[question.zones[0]].zone->sea != s.town->zones[question.zones[1]].zone->sea
                        ? "learn.quiz.why_sea"
                        : "learn.quiz.why_zones");
    case QuizQuestion::Kind::Towns:
      return s.text("guess.why." + std::string(key_of(question.hazard)));
    case QuizQuestion::Kind::Gust:
      return s.text("learn.quiz.why_gust");
    case QuizQuestion::Kind::Highest:
      break;
  }
  if (chosen == 0 || chosen >= question.answer) return {};
  if (explain(*s.town, *question.tiers[chosen - 1], weather_of(question.weather)).status != Status::Met) return {};
  return s.text("learn.quiz.also",
                {{"lower", option_name(s, question, chosen)}, {"higher", option_name(s, question, question.answer)}});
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
  s.ui.text(question_text(s, question), {.bold = true});
  if (question.kind == QuizQuestion::Kind::Highest && find_product(question.hazard, Tier::Emergency) != nullptr)
    s.ui.text(s.text("learn.quiz.aside"), {.tone = Tone::Muted});
  report::Marks marks;
  for (const Product* product : question.tiers) {
    report::add_new(marks, report::marks_of(*s.town, explain(*s.town, *product, weather_of(question.weather))));
  }
  auto tags = s.ui.row({.gap = 4});
  mark_tags(s, marks);
}

void offer(const Screen& s, const QuizQuestion& question) {
  auto list = s.ui.list(s.text("learn.quiz.options"));
  for (size_t i = 0; i < question.options(); ++i) {
    ButtonStyle style{.wide = true, .size = Size::Lead};
    if (question.kind == QuizQuestion::Kind::Highest && i > 0) style.tier = question.tiers[i - 1]->tier;
    if (s.ui.button(option_name(s, question, i), style)) s.emit(AnswerQuiz{static_cast<uint8_t>(i), s.host.now()});
  }
}

void next_steps(const Screen& s, const QuizQuestion& question, bool last) {
  auto row = s.ui.row();
  if (s.ui.button(s.text(last ? "learn.quiz.finish" : "learn.quiz.next"), {.emphasis = Emphasis::Primary})) {
    s.emit(NextQuestion{s.host.now()});
  }
  if (s.ui.button(s.text("learn.quiz.try"), {.icon = Icon::Sliders}) && !is_double_tap(s.state.learn, s.host.now())) {
    s.emit(SetWeather{question.weather, question.hazard});
    s.emit(Navigate{View::Try});
  }
}

void explain_answer(const Screen& s, const QuizQuestion& question, size_t chosen, bool last) {
  chosen = std::min(chosen, question.options() - 1);  // a link may say anything
  const bool right = chosen == question.answer;
  {
    const std::string mark = s.text(right ? "learn.quiz.right" : "learn.quiz.wrong",
                                    {{"answer", option_name(s, question, question.answer)}});
    s.anchor("answer");
    auto card =
        s.ui.stack({.region = Region::Group, .name = mark, .surface = right ? Surface::Info : Surface::Well, .gap = 8});
    s.ui.heading(2, mark);
    s.ui.text(s.text("learn.quiz.yours", {{"answer", option_name(s, question, chosen)}}));
    s.ui.text(why_of(s, question, chosen));
    if (!s.kiosk) next_steps(s, question, last);
  }
  const Weather weather = weather_of(question.weather);
  for (const Town* town : {s.town, question.other}) {
    if (town == nullptr) continue;
    auto reasons = s.ui.stack({.id = town->area->code});
    if (question.other != nullptr) s.ui.heading(2, town_name(s, town->area->code));
    Screen there = s;
    there.town = town;
    for (const Product* product : question.tiers) verdict_card(there, explain(*town, *product, weather));
  }
}

void score(const Screen& s, const Quiz& quiz) {
  long long right = 0;
  for (size_t i = 0; i < quiz.size(); ++i) right += s.state.learn.quiz.answers[i] == quiz[i].answer ? 1 : 0;
  {
    auto card = s.ui.stack({.surface = Surface::Info, .padding = 20, .align = Align::Center});
    s.ui.heading(2, s.text("learn.quiz.score", {{"right", right}, {"count", quiz.size()}}),
                 {.size = Size::Title, .align = Align::Center});
    if (s.ui.button(s.text("learn.quiz.again"), {.emphasis = Emphasis::Primary, .icon = Icon::Reset})) {
      s.emit(StartQuiz{s.state.learn.quiz.seed + 1});
    }
  }
  auto list = s.ui.list(s.text("learn.quiz.review"));
  for (size_t i = 0; i < quiz.size(); ++i) {
    auto line = line_with_end(s, {.surface = Surface::Card, .gap = 8, .padding = 12, .middle = true});
    {
      auto words = s.ui.stack({.gap = 0});
      for (const Setting& setting : quiz[i].weather.settings) s.ui.text(fact_of(s.text, setting));
      s.ui.text(question_text(s, quiz[i]));
      s.ui.text("→ " + option_name(s, quiz[i], quiz[i].answer), {.bold = true});
    }
    const bool hit = s.state.learn.quiz.answers[i] == quiz[i].answer;
    s.ui.tag(s.text(hit ? "learn.quiz.mark_right" : "learn.quiz.mark_wrong"), hit ? Icon::Check : Icon::Cross);
  }
}

void quiz_page(const Screen& s, const Quiz& quiz) {
  const QuizState& state = s.state.learn.quiz;
  auto pane = page_pane(s, "quiz" + std::to_string(state.question), 40);
  s.ui.heading(1, s.text("learn.quiz.heading", {{"town", town_name(s, s.state.area)}}));
  if (quiz.empty() && !s.town->table->held) {
    s.ui.text(s.text("own.quiz", {{"town", town_name(s, s.state.area)}}));
    ways_without_table(s);
  } else if (quiz.empty()) {
    s.ui.notice(s.text("learn.quiz.empty"), Surface::Unknown);
  } else if (state.question >= quiz.size()) {
    score(s, quiz);
  } else {
    s.ui.progress(s.text("learn.quiz.number", {{"number", state.question + 1}, {"count", quiz.size()}}),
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
  const QuizState& state = s.state.learn.quiz;
  if (state.seed == 0) s.emit(StartQuiz{1 + static_cast<uint32_t>(std::fmod(s.host.now() * 10, 99'999))});
  const Load& load = s.need(Data::Nation);  // for the question on another town
  if (state.seed == 0 || !load.ready) {
    auto pane = page_pane(s, "quiz0", 40);
    s.ui.heading(1, s.text("learn.quiz.heading", {{"town", town_name(s, s.state.area)}}));
    loaded(s, load);
    return;
  }
  const Quiz& quiz =
      s.kept(std::to_string(state.seed), [&] { return make_quiz(*s.town, s.library.nation(), state.seed); });
  quiz_page(s, quiz);
  if (!s.kiosk || state.question >= quiz.size()) return;
  // A kiosk has its buttons low, within everyone's reach.
  auto bar = s.ui.stack({.id = "answers", .surface = Surface::Bar, .max_width = 40 * s.ui.em()});
  if (state.answers.size() == state.question) return offer(s, quiz[state.question]);
  next_steps(s, quiz[state.question], state.question + 1 == quiz.size());
}

}  // namespace kijun::ui
