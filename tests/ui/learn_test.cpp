// The minute's guess, the lesson and the quiz.
#include <set>

#include "core/base/text.h"
#include "core/report/ladder.h"
#include "tests/ui/visit.h"
#include "ui/data/kiosk.h"
#include "ui/screens/learn/furigana.h"
#include "ui/screens/learn/quiz.h"
#include "ui/state/address.h"
#include "ui/widgets/frame.h"

using namespace kijun;
using namespace kijun::test;

namespace {

void move_on(Visit& page, const test::Node& button) {
  page.press(button);
  page.wait(ui::kDoubleTapMs);
}
void move_on(Visit& page, std::string_view name) { move_on(page, page.find("button", name)); }

std::vector<test::Node> options_of(const Visit& page) {
  return page.within(page.find("list", "答えの選択肢"), "button");
}

const ui::Towns& whole_nation() {
  static const ui::Towns kTowns = [] {
    ui::Towns towns;
    for (const auto& [code, table] : built_in_tables().by_area())
      towns.push_back(std::make_shared<const Town>(*compile_town(table, code)));
    return towns;
  }();
  return kTowns;
}

// Whether the option is true of the weather, by the evaluator alone.
bool is_right(const Town& town, const ui::QuizQuestion& question, size_t option) {
  const Weather weather = weather_of(question.weather);
  const Verdict first = explain(town, *question.tiers.front(), weather);
  if (question.kind == ui::QuizQuestion::Kind::Gust) return first.status == ui::kGustOptions[option];
  if (question.kind == ui::QuizQuestion::Kind::Highest) {
    for (size_t tier = std::max<size_t>(option, 1); tier <= question.tiers.size(); ++tier) {
      const Verdict verdict = explain(town, *question.tiers[tier - 1], weather);
      const Status wanted = tier == option ? Status::Met : Status::NotMet;
      // No zone that the question leaves unnamed may say otherwise.
      const auto differs = [&](const ZoneStatus& zone) {
        return zone.status != wanted && zone.status != Status::NoCriterion;
      };
      if (verdict.status != wanted || std::any_of(verdict.zones.begin(), verdict.zones.end(), differs)) return false;
    }
    return true;
  }
  const auto side = [&](int which) {
    if (question.other != nullptr)
      return which == 0 ? first.status : explain(*question.other, *first.product, weather).status;
    return std::find_if(first.findings.begin(), first.findings.end(),
                        [&](const Finding& f) { return f.zone == question.zones[which]; })
        ->status;
  };
  const auto [one, other] = ui::kPairOptions[option];
  return side(0) == (one ? Status::Met : Status::NotMet) && side(1) == (other ? Status::Met : Status::NotMet);
}

}  // namespace

TEST_CASE("the minute hides the figure until the guess is made, and then shows it, another town and one thing to do") {
  Visit page(kPhone);
  page.open("view=area");
  page.press("button", "1分でためす");
  page.type("市区町村をさがす", "世田谷");
  page.press("button", "世田谷区");
  move_on(page, "雪");
  CHECK(page.has("heading", "世田谷区では、何cmの雪で大雪警報？"));
  CHECK_FALSE(page.shows("10 cm"));
  const test::Node scene = page.find("img");
  page.drag(scene, {{100, scene.rect.height - 10}, {100, 0}});
  CHECK(page.shows("80 cm"));
  page.press("button", "を減らす");
  move_on(page, "これで決定");
  CHECK(page.has("text", "10 cm"));
  CHECK(page.shows("予想より65 cm小さい値でした"));
  const test::Node guessed = page.find("group", "予想は75 cm"), real = page.find("group", "基準は10 cm");
  CHECK(guessed.rect.y == real.rect.y);
  CHECK(page.within(guessed, "img").at(0).name != page.within(real, "img").at(0).name);
  move_on(page, "次へ");
  CHECK(contains(page.text_in("group", "余市町"), "50 cm"));
  move_on(page, "次へ");
  CHECK(page.shows("3日分の水"));
  move_on(page, "次へ");
  move_on(page, "自由にためす");
  CHECK(page.shows("大雪警報の基準に達します"));
}

TEST_CASE("the minute says how close the guess was") {
  Visit page(kPhone);
  for (const auto& [guess, words] : {std::pair("25", "ぴったり"),
                                     {"30", "おしい！ 差は5 cm"},
                                     {"20", "おしい！ 差は5 cm"},
                                     {"5", "予想より20 cm大きい"}}) {
    page.open(std::string("area=3130200&view=guess&guess=snow-answer-") + guess);
    CHECK(page.shows(words));
  }
}

TEST_CASE("a lost figure is not guessed at") {
  Visit page(kPhone);
  page.open("area=1340100&view=guess");
  move_on(page, "雪");
  CHECK(page.shows("欠落"));
  CHECK_FALSE(page.shows(" cm"));
}

TEST_CASE("rain asks a question that it answers, gives no figure, and ends on leaving by Level 4") {
  Visit page(kPhone);
  for (const bool right : {true, false}) {
    page.open("area=1340100&view=guess");
    move_on(page, "雨");
    CHECK_FALSE(page.shows("ミリ"));
    move_on(page, right ? "まだ危険" : "もう安全");
    CHECK(page.shows("正解です") == right);
    CHECK(page.shows("残念。まだ危険です") != right);
    CHECK(page.shows("降った量ではなく"));
    for (int step = 0; step < 2; ++step) {
      move_on(page, "次へ");
      CHECK(page.shows("レベル4までに、危険な場所から必ず避難"));
    }
    CHECK(page.has("heading", "おつかれさま"));
  }
}

TEST_CASE("hard words get furigana, and what has a reading keeps it") {
  const Strings& japanese = strings(Language::Japanese);
  CHECK(ui::with_furigana(japanese, "｜危険町《きけんまち》の暴風警報、降雪が降った。以降") ==
        "｜危険町《きけんまち》の｜暴風《ぼうふう》｜警報《けいほう》、｜降雪《こうせつ》が｜降《ふ》った。以降");
  for (const auto& [key, text] : japanese.all())
    CHECK(strip_ruby(ui::with_furigana(japanese, text)) == strip_ruby(text));
  CHECK(ui::with_furigana(strings(Language::English), "Storm Warning (暴風警報)") == "Storm Warning (暴風警報)");
}

TEST_CASE("in Japanese, every step of a kiosk's minute draws readings over its heading's hard words") {
  Visit page(kKiosk, {.home = "3130200"});
  page.open_kiosk();
  for (const char* next : {"雪", "これで決定", "次へ", "次へ"}) {
    const std::string heading = page.find("heading").name;
    CAPTURE(heading);
    const auto& painted = page.stage.frame().painted;
    CHECK(std::any_of(painted.begin(), painted.end(),
                      [&](const auto& one) { return one.text->plain == heading && !one.text->ruby.empty(); }));
    move_on(page, next);
  }
}

TEST_CASE("on a kiosk no step has more than four controls, and upright they lie in reach, in every language") {
  const Settings hall{.home = "3130200",
                      .public_address = "https://town.example/",
                      .closing = {.japanese = "避難所は中央公民館です", .address = "https://town.example/map"}};
  for (const ui::Point window : {kKiosk, ui::Point{1920, 1080}}) {
    Visit page(window, hall);
    page.reduce_motion();
    const float height = window.y / ui::kiosk_zoom(window.x, window.y);
    for (size_t round = 0; round < 3; ++round) {
      page.open_kiosk();
      page.press(page.all("button").at(3 + round));  // the languages follow the three tiles
      bool closed = false;
      for (int step = 0; !page.has("navigation"); ++step) {
        CAPTURE(page.text());
        REQUIRE(step < 8);
        const std::vector<test::Node> buttons = page.all("button");
        std::vector<test::Node> controls = buttons;
        for (const test::Node& figure : page.all("img")) {
          if (step > 0 && !page.attribute(figure, "data-drag").empty()) controls.push_back(figure);
        }
        CHECK(controls.size() <= (step == 0 ? 3 + hall.languages.size() : 4));
        for (const test::Node& control : controls)
          CHECK((window.x > window.y || control.rect.center().y > height * 0.48F));
        for (const test::Node& node : page.all())
          CHECK(node.rect.bottom() <= (node.role == "text" ? buttons.back().rect.bottom() + 80 : height + 1));
        closed |= page.shows("中央公民館");
        move_on(page, step == 0 ? buttons.at(round) : buttons.back());
      }
      CHECK(closed);
    }
  }
}

TEST_CASE("the lesson's steps are things to do, and it says what each tier calls for") {
  Visit page(kPhone);
  page.open("area=3130200&view=lesson");
  CHECK(page.shows("警戒レベル"));
  CHECK(page.shows("レベル1は"));
  page.press("button", "レベル4");
  CHECK(page.shows("全員が危険な場所から"));
  page.press("button", "次へ");
  CHECK(page.shows("ハザードマップ"));
  page.slide("平均風速", "11");
  CHECK_FALSE(page.shows("見つけました"));
  page.slide("平均風速", "12");
  CHECK(page.shows("12 m/sで強風注意報の基準に達します"));
  page.press("button", "次へ");
  CHECK(page.shows("まだ大雪警報の基準に達しません"));
  CHECK(page.shows("時間のかかる人"));
  page.press("button", "次へ");
  CHECK(page.has("button", "300"));
  page.press("button", "次へ");
  page.press("radio", "レベル5になってから");
  CHECK(page.shows("間に合わない"));
  CHECK(page.shows("命を守る"));
  page.press("button", "次へ");
  CHECK(page.attribute(page.find("link", "授業用"), "href") == "class/3130200.html");
  page.press("button", "10cmの雪");
  CHECK(contains(page.text_in("group", "千代田区"), "\n警報\n"));
}

TEST_CASE("on a phone, what the lesson says to an answer is in view beside the button that moves on") {
  for (const ui::Point window : {kPhone, ui::Point{320, 480}, ui::Point{740, 360}}) {
    Visit page(window);
    const auto check_seen = [&](const char* words) {
      const ui::Rect said = page.find("", words).rect;
      const ui::Rect next = page.find("button", "次へ").rect;
      INFO(words, " at a width of ", window.x);
      CHECK(said.y > 0);
      CHECK(said.bottom() <= next.y);
      CHECK(next.y - said.bottom() < 40);
      CHECK(next.bottom() <= window.y);
    };
    page.open("area=3130200&view=lesson&lesson=5");
    page.press("radio", "レベル5になってから");
    check_seen("間に合わない");
    CHECK(page.has("alert"));
    page.press("radio", "レベル4までに");
    check_seen("そのとおり");
    CHECK_FALSE(page.has("alert"));
    page.go("area=3130200&view=lesson&lesson=2");
    page.slide("平均風速", "11");
    check_seen("まだ強風注意報");
    page.slide("平均風速", "12");
    check_seen("見つけました");
    if (window.y == kPhone.y) CHECK(page.find("slider").rect.y + 30 <= page.find("", "見つけました").rect.y);
  }
}

TEST_CASE("with no town of its own, the lesson names the town whose figure it uses") {
  Visit page(kPhone);
  page.open("view=lesson&lesson=3&tried=50");
  CHECK(page.shows("余市町では、50 cmで大雪警報"));
}

TEST_CASE("every town has a quiz, and the evaluator finds exactly one right option in each question") {
  std::set<ui::QuizQuestion::Kind> kinds;
  for (const auto& town : whole_nation()) {
    CAPTURE(town->area->code);
    for (uint32_t seed = 1; seed <= (town->table->regional && !run_all() ? 1U : 4U); ++seed) {
      const std::vector<ui::QuizQuestion> quiz = ui::make_quiz(*town, whole_nation(), seed);
      CHECK(quiz.size() == ui::kQuizLength);
      for (const ui::QuizQuestion& question : quiz) {
        kinds.insert(question.kind);
        for (size_t option = 0; option < question.options(); ++option)
          CHECK(is_right(*town, question, option) == (option == question.answer));
      }
    }
  }
  CHECK(kinds.size() == 4);
}

TEST_CASE("the quiz marks each answer, gives the reasons, outlasts a double tap and a reload, and keeps the score") {
  const std::vector<ui::QuizQuestion> quiz =
      ui::make_quiz(*compile_town(built_in_tables().find("3130200"), "3130200"), whole_nation(), 1);
  Visit page(kPhone);
  page.open("area=3130200&view=quiz");
  for (size_t i = 0; i < quiz.size(); ++i) {
    const std::vector<test::Node> options = options_of(page);
    page.press(options.at((quiz[i].answer + (i == 0 ? 1 : 0)) % options.size()));
    const char* next = i + 1 == quiz.size() ? "結果を見る" : "次の問題へ";
    page.press("button", next);
    page.open(page.host.address());
    CHECK(page.has("heading", i == 0 ? "残念" : "正解です"));
    CHECK(page.has("group", "報"));
    move_on(page, next);
  }
  CHECK(page.shows("5問中、4問正解"));
}

TEST_CASE("visits begin with different questions, and an inferred figure is asked with its mark") {
  Visit page(kPhone);
  std::set<std::string> firsts;
  for (int visit = 0; visit < 5; ++visit) {
    page.wait(123);
    page.open("area=1340100&view=quiz");
    firsts.insert(page.text());
    CHECK(page.shows("推定"));
  }
  CHECK(firsts.size() > 2);
}

TEST_CASE("a lower tier that is met too is not simply called wrong") {
  const Town town = *compile_town(built_in_tables().find("0140800"), "0140800");
  const auto opens_on_warning = [&](uint32_t seed) {
    return ui::make_quiz(town, whole_nation(), seed).front().answer == 2;
  };
  uint32_t seed = 1;
  while (seed < 50 && !opens_on_warning(seed)) ++seed;
  Visit page(kPhone);
  page.open("area=0140800&view=quiz&quiz=" + std::to_string(seed) + "-1-1");
  CHECK(page.shows("いちばん上はどれ"));
  CHECK(page.shows("の基準にも達しますが"));
}

TEST_CASE("links into the guess, the lesson and the quiz keep opening") {
  const std::string links = read_file("tests/frozen/2/learn_links.tsv");
  Visit page(kPhone);
  for (const std::string_view line : split(trim(links), '\n')) {
    const std::string_view link = split(line, '\t').at(0);
    page.open(link);
    CHECK_FALSE(page.has("alert"));
    CHECK_MESSAGE(page.shows(split(line, '\t').at(1)), link);
    CHECK(ui::read_address(page.host.address()) == ui::read_address(link));
  }
  for (const char* bad :
       {"quiz=0-1-1", "quiz=5-012345-6", "quiz=5-01-9", "guess=fog-end", "guess=snow-pick", "tried=-1"}) {
    CHECK_MESSAGE(!ui::read_address(bad).notices.empty(), bad);
  }
}
