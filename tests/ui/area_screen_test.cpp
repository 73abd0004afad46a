// 地域: Enter in the search, 現在地から探す, the towns without a table, and the language of a first visit.
#include <algorithm>

#include "core/base/text.h"
#include "tests/ui/visit.h"

using namespace kijun;
using namespace kijun::test;

namespace {

using Phase = ui::Whereabouts::Phase;

void enter(Visit& page, std::string_view query) {
  page.type("市区町村をさがす", query);
  page.enter("市区町村をさがす", query);
}

bool fetched_places(const Visit& page) { return contains(join(page.host.fetched, " "), "places/"); }

}  // namespace

TEST_CASE("Enter opens the town that an address, a postal code or a neighbourhood means") {
  for (const auto& [query, code] : {std::pair("鳥取県岩美郡岩美町浦富675-1", "3130200"),
                                    {"横浜", "1410000"},
                                    {"〒681-0003", "3130200"},
                                    {"六本木", "1310300"},
                                    {"きたきゅ", "4010000"}}) {
    Visit page;
    page.open();
    enter(page, query);
    CHECK(page.host.address() == "area=" + std::string(code) + "&view=table");
    CHECK(fetched_places(page) == (contains(query, "〒") || contains(query, "六")));
  }
}

TEST_CASE("where a name is ambiguous, Enter leads to the list") {
  Visit page;
  page.open();
  enter(page, "東京");
  CHECK_FALSE(contains(page.host.address(), "area="));
  CHECK(page.focused == page.find("list", "検索結果").id);
  CHECK(contains(page.within(page.find("list", "検索結果"), "button").at(0).name, "千代田区"));
}

TEST_CASE("a link may hold a postal code, and a code without its zero gets a hint") {
  Visit page;
  page.open("area=681-0003");
  CHECK(page.has("heading", "岩美町の基準表"));
  page.go("view=area");
  page.type("市区町村をさがす", "140800");
  CHECK(page.shows("先頭の0が抜けているようです（0140800）"));
  CHECK(page.has("button", "余市町"));
}

TEST_CASE("a failed download of the postal codes is not taken for an unknown code") {
  Visit page;
  const auto codes = page.host.site.extract("places/postal-codes.txt");
  page.open();
  enter(page, "681-0003");
  CHECK_FALSE(page.shows("見つかりません"));
  page.host.site[codes.key()] = codes.mapped();
  page.press("button", "もう一度");
  CHECK(page.has("button", "岩美町"));
}

TEST_CASE("the position is asked for only on a tap, offers towns to choose from, and is kept nowhere") {
  Visit page(kPhone);
  page.host.whereabouts = {Phase::Known, {134.33, 35.58}};
  page.open();
  CHECK(page.host.times_located == 0);
  CHECK_FALSE(fetched_places(page));
  page.press("button", "現在地から探す");
  const std::vector<Node> towns = page.within(page.find("list", "近くの町"), "button");
  REQUIRE(towns.size() > 2);
  CHECK(contains(towns[0].name, "岩美町"));
  CHECK(contains(towns[1].name, "未収録"));
  CHECK(page.host.address() == "");
  CHECK(page.host.remembered.empty());
  page.press(towns[0]);
  page.back();
  CHECK_FALSE(page.has("list", "近くの町"));
}

TEST_CASE("a refusal, a time-out and a position abroad each get a plain message, and a kiosk never asks") {
  for (const auto& [answer, words] : {std::pair(ui::Whereabouts{Phase::Refused}, "許可されていません"),
                                      {{Phase::TimedOut}, "時間内に"},
                                      {{Phase::Unavailable}, "この端末では"},
                                      {{Phase::Known, {2.35, 48.86}}, "近くに日本の市区町村が見つかりません"}}) {
    Visit page;
    page.host.whereabouts = answer;
    page.open();
    page.press("button", "現在地から探す");
    CHECK(page.shows(words));
    CHECK(page.has("button", "余市町"));
  }
  Visit kiosk(kKiosk);
  kiosk.open_kiosk();
  kiosk.press(kiosk.find("button"));
  REQUIRE(kiosk.has("searchbox"));
  CHECK_FALSE(kiosk.has("button", "現在地"));
}

TEST_CASE("prefectures without a table are folded away") {
  Visit page;
  page.open();
  CHECK_FALSE(page.has("button", "大阪府"));
  page.press("button", "ほかの都道府県から選ぶ");
  page.press("button", "大阪府");
  CHECK(page.has("button", "堺市"));
}

TEST_CASE("the home page opens on a scene that can be touched, beside the search") {
  for (const ui::Point window : {kPhone, kDesktop}) {
    Visit page(window);
    page.open();
    const Node scene = page.within(page.find("group", "絵をなぞって"), "img").at(0);
    for (const Node& node : {scene, page.find("searchbox")}) CHECK(node.rect.bottom() < window.y - 64);
    page.drag(scene, {{30, 50}, {scene.rect.width - 5, 50}});
    CHECK(page.has("img", "40 m/s"));
    page.press("radio", "雪");
    page.press("button", "増やす");
    CHECK(page.has("img", "25 cm"));
    CHECK_FALSE(contains(page.host.address(), "snowfall"));
    page.press("button", "レベル4大雨危険警報");
    CHECK(contains(page.host.address(), "card=43"));
  }
}

TEST_CASE("the practice town is off the home page and the kiosk's picker, and its links work") {
  Visit page;
  page.open();
  CHECK_FALSE(page.shows("みほん"));
  page.go("area=みほん町");
  CHECK(contains(page.host.title, "みほん町"));
  Visit kiosk(kKiosk);
  kiosk.open_kiosk();
  kiosk.press(kiosk.find("button"));
  CHECK_FALSE(kiosk.shows("みほん"));
  kiosk.type("市区町村をさがす", "みほん");
  CHECK_FALSE(kiosk.has("button", "みほん町"));
}

TEST_CASE("the grid has a tab only where there are annexes, and its links work everywhere") {
  Visit page({1600, 900});
  for (const std::string area : {"9999900", "3130200", "3120100"}) {
    page.open("view=grid&area=" + area);
    CHECK(page.has("heading", "格子の地図"));
    CHECK(contains(page.text_in("navigation", ""), "格子の地図") == (area == "9999900"));
  }
}

TEST_CASE("a long name adds no row to a phone's header, and leaves the table's date on the page") {
  for (const char* language : {"ja", "en", "easy"}) {
    Visit page(kPhone);
    page.open(std::string("area=3130200&view=about&lang=") + language);
    // An English name may take two lines of its button, which is half a line higher than the stamp.
    const float usual = page.find("banner").rect.height + (language == std::string("en") ? 12 : 0);
    for (const char* area : {"9999900", "1321300", "0823500", "0421400"}) {
      page.go(std::string("view=about&area=") + area);
      CHECK_MESSAGE(page.find("banner").rect.height <= usual, page.host.address());
    }
    page.go("view=about&area=9999900");
    CHECK(page.shows(language == std::string("en") ? "28 May 2026" : "5月28日"));
  }
}

TEST_CASE("a remembered town that the site no longer knows is forgotten") {
  Visit page;
  page.host.remembered["kijun.visitor.1"] = "area=3199900";
  page.open();
  page.host.history = {""};
  page.open();
  CHECK_FALSE(page.has("alert"));
}

TEST_CASE("a town without a table is not among those that are compared") {
  Visit page;
  page.open("area=3120100");
  page.press("button", "くらべる");
  CHECK_FALSE(page.has("group", "鳥取市"));
  CHECK(page.has("group", "余市町"));
}

TEST_CASE("a split city offers its parts") {
  Table table = *built_in_tables().find("3130200");
  table.regions[0].areas = {{"3120101", "ためし北部"}, {"3120102", "ためし南部"}};
  Catalog tables;
  tables.add(std::make_shared<const Table>(table));
  Visit page(kDesktop, {}, tables);
  page.open();
  enter(page, "鳥取県鳥取市幸町71");
  CHECK(page.has("heading", "区域ごとに分かれています"));
  page.press("button", "ためし南部");
  CHECK(page.has("heading", "ためし南部の基準表"));
}

TEST_CASE("a first visit follows the browser's language where the site offers it") {
  const auto language_for = [](const char* browser, const char* link = "", const Settings& settings = {}) {
    Visit page(kDesktop, settings);
    page.host.facts["languages"] = browser;
    page.open(link);
    return page.host.lang;
  };
  CHECK(language_for("en-GB,ja") == "en");
  CHECK(language_for("fr-FR,en") == "en");
  CHECK(language_for("ja-JP,en-US") == "ja");
  CHECK(language_for("fr") == "en");
  CHECK(language_for("en", "area=3130200&lang=ja") == "ja");
  Settings japanese_only;
  japanese_only.languages = {Language::Japanese};
  CHECK(language_for("en", "", japanese_only) == "ja");

  Visit page;
  page.host.facts["languages"] = "en";
  page.open("view=menu");
  page.press("radio", "日本語");
  page.open();
  CHECK(page.host.lang == "ja");
}
