#include "core/report/card.h"
#include "core/base/text.h"
#include "core/report/name_search.h"
#include "tests/ui/visit.h"

using namespace kijun;
using namespace kijun::test;

TEST_CASE("every card opens with no town, with no table and with one, and is headed as a name's meaning") {
  Visit page(kPhone);
  page.open();
  for (const std::string area : {"", "area=2720300&", "area=3130200&"}) {
    for (const report::WarningName& name : report::warning_names()) {
      page.go(area + "card=" + std::string(name.key));
      CAPTURE(page.host.address());
      CHECK(page.has("heading", report::japanese_name(name) + "とは"));
      CHECK(page.shows("警報ではありません"));
      CHECK(page.shows(report::card_of(strings(), name).action));
      CHECK(page.has("link", "いま出ている警報"));
    }
  }
}

TEST_CASE("a card gives the town's criterion, JMA's wording and its footnote, in that order, and tries it") {
  Visit page(kPhone);
  page.open("area=3130200&card=15");
  const std::string text = page.text();
  size_t at = 0;
  for (const char* part : {"強風注意報とは", "3段階", "飛ばされ", "屋内に入れ", "陸上：平均風速が12 m/s以上", "12m/s",
                           "湖山", "この基準をためす", "以前の名前", "いま出ている警報"}) {
    at = text.find(part, at);
    REQUIRE_MESSAGE(at != std::string::npos, std::string(part));
  }
  page.press("button", "警報 暴風警報");
  page.press("button", "この基準をためす");
  CHECK(page.shows("暴風警報の基準に達します"));
}

TEST_CASE("a name that was heard leads to its card, and from there to a town whose table is not held") {
  Visit page(kPhone);
  page.open();
  page.enter("さがす", "レベル４土砂災害危険警報");
  CHECK(page.shows("全員が危険な場所から離れる"));
  page.press("button", "町を選んで基準を見る");
  page.enter("さがす", "豊中市");
  CHECK(page.has("heading", "豊中市の基準"));
  CHECK(page.shows("このサイトには未収録です"));
  CHECK(contains(page.attribute(page.find("link", "いま出ている警報"), "href"), "area_code=2720300"));
  const std::string map = page.attribute(page.find("link", "キキクル"), "href");
  CHECK((contains(map, "lat:34.7") && map.ends_with("elements:land")));
  CHECK_FALSE(page.shows("2時間以内"));
  page.press("button", "ほかの町の表では");
  CHECK((page.shows("この町も同じとは限りません") && page.shows("2時間以内")));
  page.press("button", "雨のたまり方をためす");
  CHECK(contains(page.host.address(), "hazard=landslide"));
}

TEST_CASE("a pasted alert lists its names, which can be read one after another") {
  Visit page(kPhone);
  page.open();
  page.enter("さがす", "太平川レベル３氾濫警報 これは、高齢者等避難の目安です。");
  CHECK(page.shows("いま出ているか、解除されたかは"));
  CHECK_FALSE(page.has("list", "検索結果"));
  page.press("button", "レベル3氾濫警報");
  CHECK_FALSE(contains(page.host.address(), "area="));
  page.press("button", "閉じる");
  CHECK(page.focused == page.find("button", "レベル3氾濫警報").id);
  page.press("button", "高齢者等避難");
  CHECK(page.shows("気象庁ではなく、市区町村が出します"));
}

TEST_CASE("the search takes a town with a name, and says what it cannot take") {
  Visit page;
  page.open();
  page.enter("さがす", "津波警報");
  CHECK((page.shows("別のしくみ") && page.has("link", "気象庁ホームページ") && !page.shows("見つかりませんでした")));
  page.enter("さがす", std::string(report::kMaxAlertBytes + 1, 'a'));
  CHECK(page.shows("上限は64KB"));
  page.enter("さがす", "世田谷区 暴風警報");
  CHECK(page.has("heading", "暴風警報とは"));
  CHECK(page.shows("平均風速が25 m/s以上"));
}

TEST_CASE("in English the Japanese name stays beside the translation") {
  Visit page;
  page.open("card=43&lang=en");
  CHECK((page.has("heading", "Level 4 Urgent Warning (Heavy Rain)") && page.shows("レベル4大雨危険警報")));
  page.go("area=3130200&view=try&wind=22&lang=en");
  CHECK(page.shows("Storm Warning 暴風警報"));
  page.go("area=3130200&view=lesson&lang=en");
  CHECK(page.has("button", "Urgent Warning 危険警報"));
}

TEST_CASE("each frozen link to a card opens it") {
  const std::string links = read_file("tests/frozen/3/card_links.tsv");
  Visit page(kPhone);
  for (const std::string_view line : split(trim(links), '\n')) {
    page.host.remembered.clear();
    page.open(split(line, '\t').at(0));
    CHECK_MESSAGE((!page.has("alert") && page.shows(split(line, '\t').at(1))), line);
  }
}
