#include "core/base/text.h"
#include "core/grid/annex_bytes.h"
#include "core/grid/annex_csv.h"
#include "core/grid/practice.h"
#include "tests/ui/visit.h"

namespace kijun::test {
namespace {

constexpr std::string_view kPracticeRain = "area=9999900&view=grid&hazard=rain";
constexpr std::string_view kIwamiSoil = "area=3130200&view=grid&hazard=landslide&soil_index=900&rain_1h=0";

// Made-up Level 4 curves for 岩美町, and for a town far from it.
std::string soil_csv() {
  Steps curve{};
  curve.fill(180);
  AnnexSet set;
  const auto add_town = [&](const char* area, Mesh corner, int side) {
    AnnexPart part{.head = {Annex::Soil4, area, "", "2026-05-28"}};
    for (int cell = 0; cell < side * side; ++cell) part.append(corner.moved(cell / side, cell % side), 0, curve);
    set.add(std::move(part));
  };
  add_town("3130200", {4260, 2740}, 4);
  add_town("0140800", {5180, 3260}, 2);
  return annex_csv(set, Annex::Soil4);
}

TEST_CASE("a storm is put by a touch, and a larger one makes the cluster that Level 5 needs") {
  for (const ui::Point window : {kPhone, kDesktop}) {
    Visit page(window);
    page.open(kPracticeRain);
    const Node map = page.find("application", "1km格子の地図");
    page.drag(map, {{map.rect.width / 2, map.rect.height * 0.6F}});
    CHECK(page.find("application").rect == map.rect);
    CHECK(page.shows("レベル4大雨危険警報の基準に達します"));
    CHECK(page.shows("おおむね30格子のうち"));
    page.slide("雨雲の半径", "12");
    CHECK(page.shows("（おおむね30格子以上）"));
    CHECK(!page.shows("レベル5大雨特別警報の基準に達します"));
    page.press("radio", "はい");
    CHECK(page.shows("レベル5大雨特別警報の基準に達します"));
    page.press("button", "雨を消す");
    CHECK(page.shows("おおむね30格子のうち0格子"));
    page.press("button", "雨を戻す");
    CHECK(page.shows("レベル5大雨特別警報の基準に達します"));
  }
}

TEST_CASE("a storm's result names the storm's values, and not the calm around it") {
  Visit page;
  page.open(std::string(kPracticeRain) + "&surface_index=0&runoff_index=0");
  const Node map = page.find("application", "1km格子の地図");
  page.drag(map, {{map.rect.width / 2, map.rect.height * 0.6F}});
  const std::string result = page.text_in("region", "結果");
  CHECK(contains(result, "レベル4大雨危険警報の基準に達します"));
  CHECK(contains(result, "か所）"));
  CHECK_FALSE(contains(result, "表面雨量指数 0"));
}

TEST_CASE("the keyboard paints and erases cell by cell, and the count follows") {
  Visit page;
  page.open(kPracticeRain);
  page.press("radio", "塗る");
  page.press("checkbox", "太い筆");
  page.type("塗る表面雨量指数", "60");
  for (const char* key : {"Enter", "ArrowRight", "Enter", "ArrowUp", "ArrowRight", "Enter"}) {
    page.key(page.find("application"), key);
  }
  CHECK(page.shows("おおむね30格子のうち3格子"));
  page.press("radio", "消す");
  for (const char* key : {"ArrowLeft", "ArrowDown", "Enter"}) page.key(page.find("application"), key);
  CHECK(page.shows("おおむね30格子のうち1格子（ほかに1か所）"));
}

TEST_CASE("a cell opens from the list, with its thresholds and rivers, and takes a value of its own") {
  const AnnexSet practice = practice_annexes();
  const AnnexPart& rivers = *practice.find(Annex::Runoff, kPracticeArea);
  const auto is_no_target = [](const AnnexRow& row) { return row.number == 99990003; };
  const std::string code = code_of(std::find_if(rivers.rows.rbegin(), rivers.rows.rend(), is_no_target)->mesh);
  Visit page;
  page.open(std::string(kPracticeRain) + "&mesh=" + code);
  const std::string thresholds = page.text_in("table", "この格子の基準値");
  CHECK(contains(thresholds, "ひがし川（架空）：流域雨量指数"));
  CHECK(contains(thresholds, "対象外"));
  page.type("この格子の表面雨量指数", "99");
  CHECK(page.shows("レベル3大雨警報の基準に達します"));
  page.press("button", "格子を閉じる");
  page.press("button", "格子の一覧");
  const Node first = page.within(page.find("table", "格子の一覧"), "button").front();
  CHECK(first.name == code);
  page.press(first);
  CHECK(page.has("heading", "格子 " + code));
  CHECK(contains(page.text_in("table", "氾濫の予報の対象河川"), "みほん橋"));
}

TEST_CASE("a real town names its missing annexes, and offers a typed threshold or the practice town") {
  Visit page;
  page.open(kIwamiSoil);
  CHECK(page.shows("この町の別紙2-1、2-2、2-3が読み込まれていません"));
  page.press("button", "基準値を自分で入力する");
  page.type("レベル4の基準値（土壌雨量指数）", "150");
  page.open(page.host.address());
  CHECK(contains(page.text_in("region", "結果"), "レベル4土砂災害危険警報の基準に達します"));
  CHECK(contains(page.text_in("region", "結果"), "自分で入力した基準"));
  page.press("button", "練習用のみほん町（架空）でためす");
  CHECK(page.has("application", "1km格子の地図"));
  CHECK(!page.shows("自分で入力した基準"));
}

TEST_CASE("a picked annex is kept across reloads and bad files, until it is removed") {
  Visit page;
  page.open(kIwamiSoil);
  page.press("button", "別紙のファイルを読み込む");
  page.press("button", "ファイルを選ぶ");
  page.give_file("soil.csv", soil_csv());
  CHECK(page.shows("soil.csvを読み込みました（別紙2-2、2区域）"));
  const FakeHost::Texts stored = page.host.stored;
  page.give_file("cut.csv", soil_csv() + "3130200,53342233,180\r\n");
  CHECK(page.shows("cut.csv:23: "));
  CHECK(page.host.stored == stored);

  page.host.stored["annex/2-2/0140800"] = "damaged, but too far away to be loaded";
  page.open(kIwamiSoil);
  CHECK(page.shows("レベル4土砂災害危険警報の基準に達します"));
  CHECK(page.shows("別紙2-2：16格子"));
  CHECK(!page.has("alert"));
  page.press("button", "別紙のファイルを読み込む");
  page.press("button", "削除：soil.csv");
  page.press("button", "削除する");
  CHECK(!page.shows("基準に達します"));
  CHECK(page.host.stored.size() == 1);  // the empty list
}

TEST_CASE("an annex that storage refuses works until the page is closed, and says so") {
  for (const ui::Stored outcome : {ui::Stored::Full, ui::Stored::Denied}) {
    Visit page;
    page.open(kIwamiSoil);
    page.host.storage = outcome;
    page.give_file("soil.csv", soil_csv());
    CHECK(page.shows("別紙を保存できませんでした"));
    CHECK(page.shows("レベル4土砂災害危険警報の基準に達します"));
  }
}

TEST_CASE("a dropped file goes to the reader for its kind, on any view") {
  Visit page;
  page.open("area=3130200&view=table");
  page.give_file("wind.csv", "time,wind\n2020-01-01T01:00,13\n");
  CHECK(page.has("heading", "2020-01-01 01:00 の判定"));
  page.give_file("soil.csv", soil_csv());
  CHECK(page.shows("soil.csvを読み込みました"));
}

TEST_CASE("surge heights that are typed in are checked, kept, and marked as the user's own") {
  constexpr std::string_view kSurge = "area=3130200&view=grid&hazard=surge&tide=2";
  Visit page;
  page.open(kSurge);
  page.press("button", "海岸ごとの高さを入力する");
  page.type("海岸名", "ためし浜");
  page.type("レベル4の潮位", "１．５");
  page.press("button", "この海岸を追加");
  CHECK(page.has("alert"));
  page.type("レベル5の潮位", "2.5");
  page.press("button", "この海岸を追加");
  page.open(kSurge);
  CHECK(contains(page.text_in("region", "結果"), "レベル4高潮危険警報の基準に達します"));
  CHECK(contains(page.text_in("region", "結果"), "自分で入力した基準"));
  page.type("ためし浜の潮位", "2.5");
  CHECK(page.shows("レベル5高潮特別警報の基準に達します"));
}

TEST_CASE("a failed download of a town's annexes can be tried again") {
  Visit page;
  const std::string share = page.host.site.extract(share_file(kPracticeArea)).mapped();
  page.open(kPracticeRain);
  CHECK(page.shows("別紙をダウンロードできませんでした"));
  page.host.site[share_file(kPracticeArea)] = share;
  page.press("button", "もう一度");
  CHECK(page.has("application", "1km格子の地図"));
  CHECK(!page.shows("別紙をダウンロードできませんでした"));
}

TEST_CASE("the time line says that the annexes have not come, and tries again") {
  Visit page;
  const std::string share = page.host.site.extract(share_file(kPracticeArea)).mapped();
  page.open("area=9999900&view=timeline&series=practice_landslide&hazard=landslide");
  page.host.site[share_file(kPracticeArea)] = share;
  page.press("button", "もう一度");
  CHECK(page.shows("レベル5土砂災害特別警報の基準に達します"));
  CHECK(!page.shows("別紙をダウンロードできませんでした"));
}

TEST_CASE("a tab follows what another tab loads and removes") {
  Visit first;
  first.open(kIwamiSoil);
  Visit second;
  second.open(kIwamiSoil);
  const auto second_is_met = [&] {
    second.host.stored = first.host.stored;
    second.host.storage_changed();
    second.settle();
    return second.shows("レベル4土砂災害危険警報の基準に達します");
  };
  first.give_file("soil.csv", soil_csv());
  CHECK(second_is_met());
  first.press("button", "別紙のファイルを読み込む");
  first.press("button", "削除：soil.csv");
  first.press("button", "やめる");
  CHECK(second_is_met());
  first.press("button", "削除：soil.csv");
  first.press("button", "削除する");
  CHECK(!second_is_met());
}

TEST_CASE("storing an annex asks the browser to keep it, and says what it answered") {
  for (const bool granted : {true, false}) {
    Visit page;
    page.host.grants_persistence = granted;
    page.open(kIwamiSoil);
    CHECK(!page.host.persistent);
    page.give_file("soil.csv", soil_csv());
    page.open(kIwamiSoil);
    page.press("button", "別紙のファイルを読み込む");
    CHECK(page.shows(granted ? "保存済み。ブラウザが自動で消すことはありません" : "保存済み。ただし"));
  }
}

TEST_CASE("removing one town's typed coasts leaves another's") {
  Visit page;
  for (const char* area : {"0140800", "3130200"}) {
    page.open("area=" + std::string(area) + "&view=grid&hazard=surge");
    page.press("button", "海岸ごとの高さを入力する");
    page.type("海岸名", "ためし浜");
    page.type("レベル4の潮位", "1.5");
    page.type("レベル5の潮位", "2.5");
    page.press("button", "この海岸を追加");
  }
  CHECK(page.shows("東京湾の平均海面"));
  page.press("button", "別紙のファイルを読み込む");
  page.press("button", "削除：岩美町で入力した海岸");
  page.press("button", "削除する");
  CHECK(!page.host.stored.contains("annex/4/3130200"));
  CHECK(page.host.stored.contains("annex/4/0140800"));
}

TEST_CASE("a town that its office's lists leave out has no target cells, after a reload too") {
  for (const char* list : {"no_target_cells/1_3.csv", "1_3_header_only.csv"}) {
    constexpr std::string_view kRain = "area=3130200&view=grid&hazard=rain&surface_index=25&runoff_index=25";
    Visit page;
    page.open(kRain);
    for (const char* name : {"no_target_cells/1_1.csv", "no_target_cells/1_2.csv", list, "no_target_cells/1_4.csv"}) {
      page.give_file(name, read_file("tests/cases/annex/" + std::string(name)));
    }
    page.open(kRain);
    CHECK(page.shows("別紙1-3：0格子"));
    CHECK(contains(page.text_in("group", "レベル4大雨危険警報"), "基準なし"));
  }
}

TEST_CASE("a lead time that was set for surge stands beside the landslide result") {
  for (const ui::Point window : {kPhone, kDesktop}) {
    Visit page(window);
    page.open("area=9999900&view=grid&hazard=surge&tide=2&lead_hours=12&soil_index=230&rain_1h=20");
    page.press("radio", "土砂災害");
    CHECK(contains(page.text_in("region", "結果"), "12時間先の予想として"));
    CHECK(!page.shows("レベル4土砂災害危険警報の基準に達します"));
    page.press("button", "0時間に戻す");
    CHECK(page.shows("レベル4土砂災害危険警報の基準に達します"));
  }
}

TEST_CASE("paint of the index that is not on show is mentioned, and the map is saved as a picture") {
  Visit page;
  page.open(std::string(kPracticeRain) + "&surface_index=0&runoff_index=0&paint=runoff_index:90:41480042-2");
  CHECK(page.shows("流域雨量指数を塗った格子：2"));
  page.press("button", "画像で保存");
  const std::vector<uint32_t> with_paint = page.host.pictures.at("kijun-9999900-grid.png");
  page.press("button", "雨を消す");
  page.press("button", "画像で保存");
  CHECK((page.host.pictures.at("kijun-9999900-grid.png") != with_paint));
}

TEST_CASE("a distance names the level that it leads to") {
  Visit page;
  page.open("area=3130200&view=grid&hazard=landslide&own=2-3:2:100,2-2:4:150&soil_index=149");
  CHECK(contains(page.text_in("region", "結果"), "あと1でレベル4"));
  CHECK(!page.shows("あと1でレベル3"));
  page.go("area=3130200&view=grid&hazard=landslide&own=2-3:2:100,2-2:4:150&soil_index=149&lead_hours=4");
  CHECK(contains(page.text_in("region", "結果"), "あと1でレベル3"));
}

TEST_CASE("typed thresholds that are met count no places, and those out of order are pointed out") {
  Visit page;
  page.open("area=3130200&view=grid&hazard=rain&own=1-1:2:20,1-1:3:15&surface_index=25");
  CHECK(page.shows("レベル3大雨警報の基準に達します"));
  CHECK(!page.shows("0か所"));
  CHECK(page.shows("レベル2の基準値（20）が、レベル3（15）より高く"));
}

TEST_CASE("an annex that release 1 left in the browser's storage is found") {
  Visit page;
  page.host.stored["annex/list"] = read_file("tests/frozen/1/annex_list.bin");
  page.host.stored["annex/2-2/9999900"] = read_file("tests/frozen/1/annex_part.bin");
  page.open("area=9999900&view=grid&hazard=landslide&mesh=41480033");
  CHECK(page.shows("別紙2-2：16格子"));
  CHECK(contains(page.text_in("table", "この格子の土壌雨量指数の基準値"), "\n182\n"));
  page.press("button", "別紙のファイルを読み込む");
  CHECK(page.has("button", "削除：kept.csv"));
}

}  // namespace
}  // namespace kijun::test
