// 地域, 基準表, ためす and くらべる, as a visitor uses them.
#include "core/base/text.h"
#include "core/site/layout.h"
#include "tests/ui/visit.h"
#include "ui/state/state.h"

using namespace kijun;
using namespace kijun::test;

namespace {

// 岩美町's table after a change.
template <class Change>
Catalog iwami_with(Change change) {
  Table table = *built_in_tables().find("3130200");
  change(table);
  Catalog tables;
  tables.add(std::make_shared<const Table>(std::move(table)));
  return tables;
}

Cell& first_cell(Table& table, std::string_view code) {
  return *std::find_if(table.cells.begin(), table.cells.end(),
                       [&](const Cell& cell) { return cell.products[0] == code; });
}

// A text that is missing shows as its key in brackets: [app.name]. English readings have brackets too, around words.
std::string missing_key(std::string_view text) {
  for (const std::string_view part : split(text, '[')) {
    const std::string_view inside = part.substr(0, part.find(']'));
    if (inside.size() < part.size() && contains(inside, ".") && !contains(inside, " ")) return std::string(inside);
  }
  return {};
}

std::string zone_result(const Visit& page, std::string_view product, std::string_view zone) {
  const std::vector<Node> groups = page.within(page.find("group", product), "group", zone);
  REQUIRE(!groups.empty());
  return page.within(groups.front(), "text").at(1).name;
}

}  // namespace

TEST_CASE("a visitor finds いわみ, reads footnote 2, and learns that 22 m/s is a warning on land only") {
  for (const ui::Point window : {kPhone, kDesktop}) {
    Visit page(window);
    page.open();
    page.type("市区町村をさがす", "いわみ");
    CHECK(contains(page.within(page.find("list", "検索結果"), "button").front().name, "岩美町"));
    page.press("button", "岩美町");
    CHECK(page.shows("鳥取地方気象台"));
    CHECK_FALSE(page.has("group", "注 *2"));
    page.press("button", "注 *2");
    CHECK(contains(page.text_in("group", "注 *2"), "湖山(アメダス)の観測値は15m/sを目安とする"));

    page.press("button", "ためす");
    page.type("平均風速", "22");
    CHECK(contains(page.text_in("region", "結果"), "暴風警報の基準に達します"));
    CHECK(zone_result(page, "暴風警報", "陸上") == "達する");
    CHECK(zone_result(page, "暴風警報", "海上") == "達しない");
    CHECK(contains(page.text_in("group", "暴風警報"), "あと3 m/s"));
    CHECK(page.host.address() == "area=3130200&view=try&wind=22");
  }
}

TEST_CASE("no view in any language shows a missing text or a forbidden word, and each says what it is") {
  Visit page(kPhone);
  page.open();
  for (const Language language : Settings().languages) {
    for (size_t view = 0; view < ui::kViewCount; ++view) {
      const std::string address = "area=3130200&wind=22&lang=" + std::string(code_of(language)) +
                                  "&view=" + std::string(key_of(static_cast<ui::View>(view)));
      CAPTURE(address);
      page.go(address);
      const std::string text = page.text();
      for (const std::string word : {"{", "《", "発表中", "発令", "安全"}) CHECK_MESSAGE(!contains(text, word), word);
      CHECK(missing_key(text) == "");
      for (const char* key : {"app.simulation", "app.not_real", "app.processed"}) {
        CHECK(contains(text, strip_ruby(strings(language)(key))));
      }
      CHECK(contains(text, language == Language::English ? "28 May 2026" : "5月28日"));
    }
  }
}

TEST_CASE("no view is wider than a 320 px window, even at 200% text") {
  for (const char* memory : {"lang=ja", "lang=en", "lang=easy&text=200"}) {
    Visit page({320, 640});
    page.host.remembered["kijun.visitor.1"] = memory;
    page.open();
    for (size_t view = 0; view < ui::kViewCount; ++view) {
      page.go("area=4010000&wind=22&view=" + std::string(key_of(static_cast<ui::View>(view))));
      std::string outside;
      for (const Node& node : page.all()) {
        if (node.rect.x < 0 || node.rect.right() > 320) outside += node.role + " " + node.name + "\n";
      }
      CHECK_MESSAGE(outside.empty(), page.host.address() << " " << outside);
    }
  }
}

TEST_CASE("towns with a table come first, and one without says so and links to JMA") {
  Visit page;
  page.open();
  page.type("市区町村をさがす", "ふちゅう");
  const std::vector<Node> found = page.within(page.find("list", "検索結果"), "button");
  REQUIRE(found.size() >= 2);
  CHECK(contains(found[0].name, "東京都"));
  CHECK(contains(found[1].name, "未収録"));
  page.press(found[1]);
  CHECK(page.has("heading", "このサイトにはまだありません"));
  CHECK(page.has("link", "基準表の原本"));
  CHECK_FALSE(page.has("heading", "注意報"));
}

TEST_CASE("a prefecture lists its towns under JMA's regions") {
  Visit page;
  page.open();
  page.press("button", "東京都");
  CHECK(page.has("heading", "東京地方 / 多摩西部"));
  page.press("button", "奥多摩町");
  CHECK(page.has("heading", "奥多摩町の基準表"));
}

TEST_CASE("a search that finds nothing says so, and offers the nearest town") {
  Visit page;
  page.open();
  page.type("市区町村をさがす", "きたきゅうしょうし");
  CHECK(page.shows("見つかりませんでした"));
  CHECK(page.has("button", "北九州市"));
}

TEST_CASE("a view that needs a town asks for one, and then opens") {
  Visit page;
  page.open("view=try");
  CHECK(page.shows("先に町を選んでください"));
  page.press("button", "余市町");
  CHECK(page.has("slider", "平均風速"));
}

TEST_CASE("the table goes from 特別警報 down, or hazard by hazard") {
  Visit page;
  page.open("area=0534600");
  const std::string text = page.text();
  CHECK(text.find("レベル5大雨") < text.find("レベル4大雨"));
  CHECK(text.find("レベル3大雨") < text.find("レベル2大雨"));
  CHECK(page.has("heading", "着氷・着雪"));
  page.press("radio", "災害別");
  CHECK(page.within(page.find("region", "大雪"), "heading").size() == 4);
  CHECK(page.shows("レベル4までに"));
}

TEST_CASE("the table opens with its main figures, but never with bands that a lost or coastal cell would falsify") {
  Visit page(kPhone);
  page.open("area=3130200");
  CHECK(page.has("img", "風：注意報 12 m/sから、警報 20 m/sから"));
  CHECK(page.has("img", "波浪：注意報 3.0 mから、警報 6.0 mから"));
  CHECK(page.shows("鳥取県 > 東部 > 鳥取地区"));
  page.go("area=1310100");
  CHECK(page.has("img", "大雪：注意報 5 cmから、警報 10 cmから"));
  CHECK_FALSE(page.has("img", "波浪"));
  page.go("area=1342100");  // its wind advisory is lost
  CHECK_FALSE(page.has("img", "風"));
}

TEST_CASE("a criterion opens its plain reading with its terms explained") {
  Visit page;
  page.open("area=3130200");
  CHECK_FALSE(page.shows("上から3分の1"));
  page.press("button", "解説：波浪警報");
  CHECK(contains(page.text_in("group", "波浪警報"), "上から3分の1"));
}

TEST_CASE("in English the reading leads, and the official wording is one tap away") {
  Visit page;
  page.open("area=3130200&lang=en");
  CHECK_FALSE(page.shows("最小湿度40%で実効湿度65%"));
  page.press("button", "Original: Dry Air");
  CHECK(page.shows("最小湿度40%で実効湿度65%"));
  CHECK(page.host.lang == "en");
}

TEST_CASE("try this opens the simulator at the criterion's threshold") {
  Visit page;
  page.open("area=3130200");
  page.press("button", "ためす：大雪警報 山地");
  CHECK(page.shows("大雪警報の基準に達します"));
  CHECK(zone_result(page, "大雪警報", "山地") == "達する");
  CHECK(contains(page.host.address(), "=40"));
}

TEST_CASE("empty, corrected, inferred, lost and coastal cells are each marked as what they are") {
  Visit page;
  page.open("area=0534600");
  CHECK(contains(page.text_in("group", "波浪警報"), "基準なし"));
  page.press("button", "解説：レベル5大雨特別警報");
  page.go("area=4010000");
  CHECK(contains(page.text_in("group", "レベル5大雨特別警報"), "訂正"));
  page.press("button", "解説：レベル5大雨特別警報");
  CHECK(contains(page.text_in("group", "レベル5大雨特別警報"), "元の記載は"));
  page.go("area=1342100");
  CHECK(contains(page.text_in("group", "暴風警報"), "推定"));
  CHECK(contains(page.text_in("group", "波浪警報"), "欠落"));
  CHECK_FALSE(page.has("button", "ためす：波浪警報"));
  page.go("area=1310100");
  CHECK(contains(page.text_in("group", "波浪警報"), "沿岸のみ"));
}

TEST_CASE("a result carries the marks of what it rests on") {
  Visit page;
  page.open("area=1342100&view=try&wind=26");
  CHECK(contains(page.text_in("region", "結果"), "推定"));
  page.go("area=1342100&view=try&hazard=wave&wave=9");
  CHECK(contains(page.text_in("region", "結果"), "判定できません"));
  page.go("area=1310100&view=try&hazard=wave&wave=4");
  CHECK(contains(page.text_in("region", "結果"), "沿岸のみ"));
  page.go("area=9999900&view=try&wind=30");
  CHECK(contains(page.text_in("region", "結果"), "架空"));
  page.go("area=3130200&view=try&wind=30&storm_pressure=920");
  CHECK(contains(page.text_in("group", "暴風特別警報"), "仮定"));
}

TEST_CASE("wording that was not understood stays visible, and its result is unknown") {
  Visit page(kDesktop, {}, iwami_with([](Table& table) { first_cell(table, "23").wording = "寒波の強さが甲種以上"; }));
  page.open("area=3130200");
  CHECK(contains(page.text_in("group", "低温注意報"), "寒波の強さが甲種以上"));
  CHECK(contains(page.text_in("group", "低温注意報"), "判定できない文"));
  page.go("area=3130200&view=try&hazard=cold&temp_min=10");
  CHECK(contains(page.text_in("region", "結果"), "判定できません"));
}

TEST_CASE("a provisional threshold is marked in the table and in its result") {
  Visit page(kDesktop, {}, iwami_with([](Table& table) {
               Cell lowered = first_cell(table, "07");
               lowered.wording = "4.0m";
               table.overlays.push_back({"2026-07-01", "地震のため", {lowered}});
             }));
  page.open("area=3130200");
  CHECK(contains(page.text_in("group", "波浪警報"), "地震のため"));
  page.go("area=3130200&view=try&hazard=wave&wave=4");
  CHECK(contains(page.text_in("region", "結果"), "暫定基準"));
}

TEST_CASE("the simulator opens on wind and snow, undecided, with only the inputs that the town's rules use") {
  Visit page;
  page.open("area=0140800&view=try");
  CHECK(page.has("slider", "平均風速"));
  CHECK(page.has("slider", "12時間降雪の深さ"));
  CHECK(page.shows("視程障害"));
  CHECK(contains(page.text_in("region", "結果"), "判定できません"));
  page.go("area=3130200&view=try");
  CHECK_FALSE(page.shows("視程障害"));
}

TEST_CASE("the result says how far the warning is, and the slider what such a wind is called") {
  Visit page;
  page.open("area=3130200&view=try&wind=17");
  CHECK(contains(page.text_in("region", "結果"), "強風注意報の基準に達します"));
  CHECK(contains(page.text_in("region", "結果"), "あと3 m/s"));
  CHECK(page.shows("強い風"));
}

TEST_CASE("wind with snow leads when it reaches a higher tier than the wind alone") {
  Visit page;
  page.open("area=0140800&view=try&blowing_snow=yes&wind=17");
  CHECK(contains(page.text_in("region", "結果"), "暴風雪警報の基準に達します"));
}

TEST_CASE("a hazard whose cell is lost says so where its inputs would be") {
  Visit page;
  page.open("area=1342100&view=try&hazard=wave");
  CHECK(contains(page.text_in("region", "波浪"), "失われました"));
}

TEST_CASE("a hazard that needs an annex names it, and leads to the practice town") {
  Visit page;
  page.open("area=3130200&view=try&hazard=landslide&soil_index=400&rain_1h=100");
  CHECK(contains(page.text_in("region", "結果"), "判定できません"));
  CHECK(contains(page.text_in("region", "結果"), "別紙2-3"));
  page.press("button", "みほん町");
  CHECK(contains(page.text_in("region", "結果"), "の基準に達します"));
  CHECK(contains(page.text_in("region", "結果"), "架空"));
}

TEST_CASE("a yes or no starts unanswered, and can be taken back") {
  Visit page;
  page.open("area=3130200&view=try");
  for (const Node& radio : page.within(page.find("radiogroup", "雪を伴う"), "radio")) {
    CHECK(page.attribute(radio, "checked") != "true");
  }
  page.press("radio", "はい");
  CHECK(contains(page.host.address(), "snowing=yes"));
  page.press("button", "雪を伴うを未入力に戻す");
  CHECK_FALSE(contains(page.host.address(), "snowing"));
}

TEST_CASE("on a phone, the lists that change the hazard stay the same controls, and a button leads to the reasons") {
  Visit page(kPhone);
  page.open("area=3130200&view=try");
  const ui::NodeId list = page.find("combobox", "災害の種類").id;
  page.select("災害の種類", "濃霧");
  page.select("天気の例", "乾いた冬の日");
  CHECK(page.find("combobox", "災害の種類").id == list);
  CHECK(page.shows("乾燥注意報の基準に達します"));
  page.press("button", "理由：乾燥");
  CHECK(page.focused == page.find("region", "判定の理由（乾燥）").id);
}

TEST_CASE("the slider keeps its place under the finger as the result changes") {
  for (const ui::Point window : {ui::Point{320, 640}, kPhone, kDesktop}) {
    Visit page(window);
    page.open("area=3130200&view=try");
    const float top = page.find("slider", "平均風速").rect.y;
    for (const char* wind : {"3", "13", "17", "22", "30"}) {
      CAPTURE(window.x);
      CAPTURE(std::string(wind));
      page.slide("平均風速", wind);
      CHECK(page.find("slider", "平均風速").rect.y == top);
    }
  }
}

TEST_CASE("a phone on its side has the controls beside the result") {
  Visit page({740, 360});
  page.open("area=3130200&view=try&wind=22");
  CHECK(page.find("slider", "平均風速").rect.right() <= page.find("region", "結果").rect.x);
  page.press("button", "くらべる");
  CHECK(page.find("slider", "平均風速").rect.right() <= page.find("group", "岩美町").rect.x);
}

TEST_CASE("in English the reasons are in English, with the marked official wording one tap away") {
  Visit page;
  page.open("area=3130200&view=try&hazard=dry&humidity_min=30&humidity_effective=70&lang=en");
  const auto statuses = [&page] {
    std::string marks;
    for (const Node& span : page.within(page.find("group", "Dry Air Advisory"), "span")) {
      if (!page.attribute(span, "data-status").empty()) marks += page.attribute(span, "data-status") + " ";
    }
    return marks;
  };
  CHECK(statuses() == "met not_met ");
  CHECK_FALSE(page.shows("実効湿度"));
  page.press("button", "Original: Dry Air Advisory");
  CHECK(page.shows("実効湿度65%"));
  CHECK(statuses() == "met not_met met not_met ");
}

TEST_CASE("a station is judged by its guide value, and its reading is not hidden when folded away") {
  Visit page;
  page.open("area=3130200&view=try&wind@海上=0");
  CHECK(page.shows("場所ごとの値が優先されます"));
  page.press("button", "場所ごとに変える：平均風速");
  page.type("湖山の観測値", "14");
  CHECK(zone_result(page, "強風注意報", "陸上") == "達しない");
  page.type("湖山の観測値", "15");
  CHECK(zone_result(page, "強風注意報", "陸上") == "達する");
}

TEST_CASE("a judgement is asked in the official words, and the seasons are one choice") {
  Visit page;
  page.open("area=3130200&view=try&hazard=thunder");
  page.press(page.within(page.find("radiogroup", "落雷等により被害"), "radio", "はい").at(0));
  CHECK(page.shows("雷注意報の基準に達します"));
  page.go("area=3130200&view=try&hazard=frost&temp_min=1");
  page.press("radio", "晩霜期");
  CHECK(page.shows("霜注意報の基準に達します"));
  page.press("radio", "どれでもない");
  CHECK(page.shows("霜の基準には達しません"));
}

TEST_CASE("each preset shows what it is named for, a reload keeps it, and reset clears it") {
  const std::pair<const char*, const char*> presets[] = {{"おだやかな日", "風の基準には達しません"},
                                                         {"台風", "暴風警報の基準に達します"},
                                                         {"大雪の日", "大雪警報の基準に達します"},
                                                         {"乾いた冬の日", "乾燥注意報の基準に達します"},
                                                         {"遅霜の朝", "霜注意報の基準に達します"}};
  Visit page;
  for (const std::string area : {"0140800", "0534600", "3130200", "4010000", "1310100"}) {
    CAPTURE(area);
    page.open("area=" + area + "&view=try");
    for (const auto& [preset, result] : presets) {
      page.press("button", preset);
      if (area == "3130200" || run_all()) page.open(page.host.address());
      const bool used_to_snow = area == "0140800" && contains(preset, "大雪");
      CHECK(contains(page.text_in("region", "結果"), used_to_snow ? "大雪注意報の基準に達します" : result));
      CHECK_FALSE(page.has("alert"));
    }
  }
  page.press("button", "リセット");
  CHECK(page.host.address() == "area=1310100&view=try&hazard=frost");
}

TEST_CASE("10 cm of snow is a warning in 千代田区 and nothing in 余市町") {
  for (const ui::Point window : {kPhone, kDesktop}) {
    Visit page(window);
    page.open("view=compare&hazard=snow");
    page.type("12時間降雪の深さ", "10");
    CHECK(contains(page.text_in("group", "千代田区"), "\n警報\n"));
    CHECK(contains(page.text_in("group", "余市町"), "\n達しない\n"));
    CHECK(page.has("img", "余市町：注意報 30 cmから、警報 50 cmから"));
    CHECK(page.has("img", "北九州市：注意報 3 cmから、警報 10 cmから"));
  }
}

TEST_CASE("towns are added to and removed from the comparison, and one without a table is named") {
  Visit page;
  page.open("view=compare&towns=0140800,0534600,2710000");
  CHECK(page.shows("くらべられません：2710000"));
  page.press("button", "くらべる町を変える");
  page.press("button", "余市町をはずす");
  page.type("町を追加する", "はちじょう");
  page.press("button", "八丈町");
  CHECK(page.host.address() == "view=compare&towns=0534600,1340100");
}

TEST_CASE("hazards whose thresholds are in annexes say why towns cannot be lined up") {
  Visit page;
  page.open("view=compare&hazard=rain");
  CHECK(page.shows("町どうしで並べられません"));
}

TEST_CASE("with hundreds of tables, search and compare work and the page stays small") {
  Catalog tables;
  const Table model = *built_in_tables().find("3130200");
  for (int i = 0; i < 250; ++i) {
    Table table = model;
    table.fictional = true;
    table.regions[0].areas[0] = {std::to_string(9000000 + i * 100), "架空" + std::to_string(i) + "町"};
    first_cell(table, "07").wording = std::to_string(4 + i % 5) + ".0m";
    tables.add(std::make_shared<const Table>(std::move(table)));
  }
  Visit page(kDesktop, {}, tables);
  page.open();
  CHECK(page.all("button").size() < 120);
  page.type("市区町村をさがす", "架空249");
  page.press("button", "架空249町");
  CHECK(std::count(page.host.fetched.begin(), page.host.fetched.end(), kAllTablesFile) == 0);
  page.go("area=9024900&view=compare&hazard=wave&wave=5");
  page.press("button", "警報：100地域");
  CHECK(page.has("button", "注意報：150地域"));
  CHECK(page.all().size() < 500);
}
