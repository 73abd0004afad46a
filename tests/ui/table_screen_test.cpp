// 基準表, as a visitor uses it.
#include <algorithm>

#include "core/base/text.h"
#include "tests/ui/visit.h"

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

Cell& cell_of(Table& table, std::string_view code) {
  const auto is_it = [code](const Cell& cell) { return cell.products.front() == code; };
  return *std::find_if(table.cells.begin(), table.cells.end(), is_it);
}

}  // namespace

TEST_CASE("the table opens on the figures for wind, snow and waves, all in view on a phone") {
  Visit page(kPhone);
  page.open("area=3130200");
  for (const char* figure : {"12 m/s（強風注意報、陸上）", "20 m/s（暴風警報、陸上）", "25 m/s（暴風警報、海上）",
                             "25 cm（大雪警報、平地）", "3.0 m（波浪注意報", "6.0 m（波浪警報"}) {
    CHECK(page.find("button", figure).rect.bottom() <= page.find("navigation").rect.y);
  }
  CHECK(page.shows("鳥取県 > 東部 > 鳥取地区"));
  CHECK_FALSE(page.has("group", "レベル5大雨特別警報"));
  page.press("button", "20 m/s（暴風警報、陸上）");
  CHECK(contains(page.text_in("region", "結果"), "暴風警報の基準に達します"));
}

TEST_CASE("the main figures leave out a sea that the town does not have, and never fill in a lost cell") {
  Visit page(kPhone);
  page.open("area=1310100");
  CHECK(page.has("button", "5 cm（大雪注意報"));
  CHECK(page.has("button", "10 cm（大雪警報"));
  CHECK_FALSE(contains(page.text_in("region", "おもな基準"), "波浪"));
  CHECK_FALSE(page.has("group", "波浪警報"));
  page.press("button", "波の基準を見る");
  CHECK(page.has("group", "波浪警報"));
  page.go("area=1342100");  // its wind advisory is lost
  CHECK_FALSE(page.has("button", "（強風注意報"));
  CHECK(contains(page.text_in("region", "おもな基準"), "欠落"));
  CHECK(contains(page.text_in("region", "おもな基準"), "不明"));
}

TEST_CASE("the table goes hazard by hazard, and one tap gives the official order from 特別警報 down") {
  Visit page;
  page.open("area=0534600");
  CHECK(page.within(page.find("table", "大雪"), "rowheader").size() == 3);
  CHECK(page.shows("レベル4までに"));
  page.press("button", "レベルごとの基準の文を見る");
  CHECK(page.within(page.find("table", "土砂災害"), "rowheader").size() == 4);
  page.press("radio", "公式の順");
  const std::string text = page.text();
  CHECK(text.find("レベル5大雨") < text.find("レベル4大雨"));
  CHECK(text.find("レベル3大雨") < text.find("レベル2大雨"));
  CHECK(page.has("heading", "着氷・着雪"));
  CHECK(page.host.address() == "area=0534600&view=table&by=tier");
}

TEST_CASE("ためす from a row lands on its control, and Back returns to the row") {
  Visit page(kPhone);
  page.open("area=3130200");
  for (const auto& [row, control] :
       {std::pair{"ためす：大雪警報 山地", "12時間降雪の深さ"}, {"ためす：霜注意報", "最低気温"}}) {
    page.press("button", row);
    CHECK(page.find("slider", control).rect.bottom() <= page.find("navigation").rect.y);
    page.back();
    CHECK(page.focused == page.find("button", row).id);
  }
}

TEST_CASE("a reading with parts within parts is a list, not brackets") {
  Visit page;
  page.open("area=0534600");
  page.press("button", "解説：低温注意報");
  CHECK(page.within(page.find("group", "低温注意報"), "listitem").size() >= 4);
  CHECK_FALSE(page.shows("［"));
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
  CHECK(page.within(page.within(page.find("group", "大雪警報"), "group", "山地").at(0), "text").at(1).name == "達する");
  CHECK(contains(page.host.address(), "=40"));
}

TEST_CASE("empty, corrected, inferred, lost and coastal cells are each marked as what they are") {
  Visit page;
  page.open("area=0534600&by=tier");
  CHECK(contains(page.text_in("group", "波浪警報"), "基準なし"));
  page.press("button", "解説：レベル5大雨特別警報");
  page.go("area=4010000&by=tier");
  CHECK(contains(page.text_in("group", "レベル5大雨特別警報"), "訂正"));
  page.press("button", "解説：レベル5大雨特別警報");
  CHECK(contains(page.text_in("group", "レベル5大雨特別警報"), "元の記載は"));
  page.go("area=1342100");
  CHECK(contains(page.text_in("group", "暴風警報"), "推定"));
  CHECK(contains(page.text_in("group", "波浪警報"), "欠落"));
  CHECK_FALSE(page.has("button", "ためす：波浪警報"));
  page.go("area=1310100&by=tier");
  CHECK(contains(page.text_in("group", "波浪警報"), "沿岸のみ"));
}

TEST_CASE("wording that was not understood stays visible, and its result is unknown") {
  Visit page(kDesktop, {}, iwami_with([](Table& table) { cell_of(table, "23").wording = "寒波の強さが甲種以上"; }));
  page.open("area=3130200");
  CHECK(contains(page.text_in("group", "低温注意報"), "寒波の強さが甲種以上"));
  CHECK(contains(page.text_in("group", "低温注意報"), "判定できない文"));
  page.go("area=3130200&view=try&hazard=cold&temp_min=10");
  CHECK(contains(page.text_in("region", "結果"), "判定できません"));
}

TEST_CASE("a provisional threshold is marked in the table and in its result") {
  Visit page(kDesktop, {}, iwami_with([](Table& table) {
               Cell lowered = cell_of(table, "07");
               lowered.wording = "4.0m";
               table.overlays.push_back({"2026-07-01", "地震のため", {lowered}});
             }));
  page.open("area=3130200");
  CHECK(contains(page.text_in("group", "波浪警報"), "地震のため"));
  page.go("area=3130200&view=try&hazard=wave&wave=4");
  CHECK(contains(page.text_in("region", "結果"), "暫定基準"));
}
