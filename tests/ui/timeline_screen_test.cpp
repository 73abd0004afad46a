#include <utility>

#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/series/clock.h"
#include "tests/ui/visit.h"
#include "ui/data/presets.h"
#include "ui/data/series_loader.h"
#include "ui/state/address.h"
#include "ui/state/update.h"

namespace kijun::test {
namespace {

constexpr std::string_view kChiyoda = "area=1310100&view=timeline";
constexpr std::string_view kTwoStations =
    ",山里,浜町,浜町\n年月日時,風速(m/s),風速(m/s),日照時間(時間)\n2024/1/5 1:00,3,12,0\n2024/1/5 2:00,4,14,0\n";

// A gale in one hour of every hundred.
std::string long_series(size_t hours) {
  const Clock clock{Pace::Hourly, day_number({2019, 12, 1}) * 24 + 1};
  std::string csv = "time,wind\n";
  for (size_t step = 0; step < hours; ++step) csv += clock.text(step) + (step % 100 == 99 ? ",15\n" : ",3\n");
  return csv;
}

TEST_CASE("Tokyo's snow opens at its warning, and scrubbing back gives that moment's reasons") {
  for (const ui::Point window : {kPhone, kDesktop}) {
    Visit page(window);
    page.open(kChiyoda);
    page.select("天気のデータ", "2018年1月 東京の大雪（観測値）");
    CHECK(page.has("heading", "2018-01-22 18:00 の判定"));
    CHECK(page.shows("大雪警報の基準に達します"));
    CHECK(page.has("img", "基準の線: 注意報: 5 / 警報: 10"));
    page.slide("時刻", "2");
    CHECK(page.shows("大雪注意報の基準に達します"));
    CHECK(!page.has("status", "大雪警報の基準に達します"));
    CHECK(contains(page.text_in("region", "期間のまとめ"), "大雪警報の基準に達します"));
    CHECK(contains(page.host.address(), "series=tokyo_snow&step=2"));
    page.press("button", "表で見る");
    CHECK(contains(page.text_in("table", "表で見る"), "13 cm 以上"));
  }
}

TEST_CASE("play runs from the start to the end, and then asks for no more frames") {
  Visit page;
  page.open("area=1310100&view=timeline&series=tokyo_snow&hazard=snow");
  page.press("button", "再生");
  CHECK(page.has("heading", "14:00 の判定"));
  page.wait(900);
  CHECK(page.has("heading", "16:00 の判定"));
  page.wait(9000);
  CHECK(page.has("heading", "22:00 の判定"));
  CHECK(page.has("button", "再生"));
  CHECK(!page.host.wake_time);
}

TEST_CASE("wind that is drawn or typed meets its criteria, and is marked as made up") {
  Visit page;
  page.open(kChiyoda);
  page.press("button", "自分でかく");
  page.type("平均風速を、この時刻から続けて入力", "5 13 14");
  CHECK(page.has("button", "強風注意報の基準: 1日目 2時 から 1日目 3時 まで"));
  CHECK(page.shows("架空の天気です"));
  page.type("平均風速を、この時刻から続けて入力", "5 999");
  CHECK(page.has("alert"));
  CHECK(page.attribute(page.find("textbox", "平均風速を、この時刻から続けて入力"), "value") == "5 999");
  CHECK(page.has("button", "1日目 2時 から 1日目 3時 まで"));
  const Node chart = page.find("img", "平均風速 (m/s)のグラフ");
  page.drag(chart, {{chart.rect.width - 40, 0}, {chart.rect.width, 0}});
  CHECK(page.shows("暴風警報の基準に達します"));
}

TEST_CASE("a typhoon's strength holds throughout made-up weather, but never enters observations") {
  Visit page;
  page.open("area=3130200&view=timeline&series=storm&hazard=wind&storm_pressure=920");
  CHECK(page.shows("暴風特別警報の基準に達します"));
  page.give_file("real.csv", "time,wind\n2020-01-01T01:00,40\n");
  CHECK(page.shows("暴風警報の基準に達します"));
  CHECK(!page.shows("暴風特別警報の基準に達します"));
}

TEST_CASE("the time line opens after every example in every table, and takes nothing from it") {
  const auto examples = ui::read_presets(asset("presets.json"), "presets.json");
  REQUIRE(examples);
  Visit page;
  for (const Catalog::Entry& table : built_in_tables().tables()) {
    page.open("area=" + table.id + "&view=timeline&series=storm");
    const std::string plain = page.text();
    CHECK(page.has("button", "再生"));
    for (const ui::Preset& example : *examples) {
      ui::State state = ui::read_address(page.host.address(), Language::Japanese);
      state.scenario = example.scenario;
      page.go(ui::write_address(state, Language::Japanese));
      CHECK_MESSAGE(page.text() == plain, table.id, " ", example.id);
    }
  }
}

TEST_CASE("a picture of the charts has more lines where something is assumed") {
  const auto size_with = [](const std::string& keys) {
    Visit page;
    page.open("area=3130200&view=timeline&series=storm" + keys);
    page.press("button", "画像で保存");
    return page.host.pictures.at("kijun-3130200-timeline.png").size();
  };
  CHECK(size_with("&assume.date=09-01") > size_with(""));
}

TEST_CASE("an old link whose answers the town does not ask for still opens") {
  Visit page;
  page.open("area=0140800&view=timeline&judge@冬期=yes");
  CHECK(page.has("button", "再生"));
}

TEST_CASE("the time line's conditions are its own, stand beside the result, and go into the export") {
  Visit page;
  page.open("area=1310100&view=try&snowing=yes");
  page.give_file("june.csv", "time,wind\n2025-06-01T01:00,14\n");
  CHECK(!page.has("button", "風雪注意報の基準"));
  page.select("見る災害", hazard_name(strings(), Hazard::Snowstorm));
  page.press("button", "期間を通して仮定する条件（0件）");
  page.press("radio", "いいえ");
  CHECK(contains(page.host.address(), "&snowing=yes&assume.snowing=no"));
  page.press("radio", "はい");
  CHECK(page.has("button", "風雪注意報の基準"));
  CHECK(page.shows("仮定した条件（すべての時刻）: "));
  page.press("button", "期間の一覧を保存");
  CHECK(contains(page.host.downloads["kijun-simulation-1310100-spans.csv"], "june.csv\r\n# 仮定した条件"));
  page.press("button", "条件をすべて外す");
  CHECK(!page.has("button", "風雪注意報の基準"));
  CHECK(contains(page.host.address(), "&snowing=yes"));
}

TEST_CASE("a drawing keeps its second day through a shorter length and a reload, and comes back after it is erased") {
  Visit page;
  page.open(std::string(kChiyoda) + "&series=drawn&drawing=48/wind:0_30,14,0_17");
  const std::string_view span = "強風注意報の基準: 2日目 7時";
  page.press("radio", "1日");
  CHECK(!page.has("button", span));
  page.type("平均風速を、この時刻から続けて入力", "3");
  page.open(page.host.address());
  CHECK(!page.has("button", span));
  page.press("radio", "2日");
  CHECK(page.has("button", span));
  page.press("button", "かいたものを消す");
  CHECK(!page.has("button", span));
  page.press("button", "前のものに戻す");
  CHECK(page.has("button", span));
}

TEST_CASE("a double tap on 自分でかく leaves the drawing as it was") {
  for (const ui::Point window : {kPhone, kDesktop}) {
    Visit page(window);
    page.open(std::string(kChiyoda) + "&series=storm&drawing=48/wind:0_30,14,0_17");
    const Node button = page.find("button", "自分でかく");
    page.press(button);
    CHECK(page.find("button", "自分でかく").rect.y == button.rect.y);
    page.press(button);
    CHECK(contains(page.host.address(), "drawing=48/wind:0_30,14,0_17&series=drawn"));
  }
}

TEST_CASE("a file that meets nothing opens at its peak, and its sheet gives the hour and the margin") {
  Visit page;
  page.open(kChiyoda);
  page.give_file("week.csv",
                 "time,wind,rain_1h\n2020-01-01T01:00,3,9\n2020-01-01T02:00,,0\n2020-01-01T03:00,11.5,0\n"
                 "2020-01-01T04:00,4,2\n");
  CHECK(page.has("heading", "2020-01-01 03:00 の判定"));
  const std::string sheet = page.text_in("region", "期間のまとめ");
  for (const char* words :
       {"風は、判定できた範囲では基準に達しません", "平均風速 11.5 m/s", "2020-01-01 03:00",
        "注意報の基準まで あと1.5 m/s", "判定できない時間が、1時間", "このデータでは判定できません：大雪"}) {
    CHECK_MESSAGE(contains(sheet, words), words, "\n", sheet);
  }
  page.press("button", "ほかの災害");
  page.press("button", "グラフで見る：大雨");
  CHECK(page.has("heading", "2020-01-01 01:00 の判定"));
}

TEST_CASE("the strip has no empty lane, and one for land and sea where they are equal") {
  const auto height_with = [](const std::string& drawing) {
    Visit page;
    page.open("area=3130200&view=timeline&series=drawn&drawing=24/" + drawing);
    return page.find("img", "達する基準の帯").rect.height;
  };
  const float one = height_with("wind:0_24");
  CHECK(height_with("wind:16_24/wave:0_24") == one);
  CHECK(height_with("wind:16_24/wave:3_24") > one);
  CHECK(height_with("wind:13_24") > one);
}

TEST_CASE("the spans and the exports follow the hazard on show, until every hazard is asked for") {
  Visit page;
  page.open(kChiyoda);
  page.give_file("storm.csv", "time,wind,snowfall_1h\n2020-01-01T01:00,14,12\n");
  for (const bool all : {false, true}) {
    CHECK(page.has("button", "大雪警報の基準: "));
    CHECK(page.has("button", "強風注意報の基準: ") == all);
    page.press("button", "時刻ごとの表を保存");
    page.press("button", "期間の一覧を保存");
    CHECK(contains(page.host.downloads["kijun-simulation-1310100-steps.csv"], ",大雪警報"));
    CHECK(contains(page.host.downloads["kijun-simulation-1310100-steps.csv"], ",強風注意報") == all);
    CHECK(contains(page.host.downloads["kijun-simulation-1310100-spans.csv"], "\n強風注意報") == all);
    page.press("checkbox", "すべての災害");
  }
}

TEST_CASE("on a phone the ways to draw and to open a file are in view, and a swipe over a chart scrolls") {
  Visit page(kPhone);
  page.open(kChiyoda);
  for (const char* name : {"自分でかく", "観測データを開く"}) CHECK(page.find("button", name).rect.y < kPhone.y / 2);
  const std::string scrolls = page.attribute(page.find("img", "平均風速 (m/s)のグラフ"), "data-drag");
  page.press("button", "自分でかく");
  CHECK(page.attribute(page.find("img", "平均風速 (m/s)のグラフ"), "data-drag") == scrolls);
}

TEST_CASE("another station of the file is chosen without opening it again") {
  Visit page;
  page.open(kChiyoda);
  page.give_file("data.csv", std::string(kTwoStations));
  page.press("button", "山里");
  CHECK(!page.has("button", "強風注意報の基準"));
  page.select("観測地点", "浜町");
  CHECK(page.has("button", "強風注意報の基準: 2024-01-05 02:00"));
  page.press("button", "ファイルを閉じる");
  CHECK(!page.has("combobox", "観測地点"));
}

TEST_CASE("a day's snow is charted, and meets a 12-hour criterion with the reason") {
  Visit page;
  page.open(kChiyoda);
  page.give_file("daily.csv", "年月日,降雪量合計(cm)\n2021/1/8,0\n2021/1/9,61\n");
  CHECK(page.shows("大雪警報の基準に達します"));
  CHECK(page.has("img", "24時間降雪の深さ (cm)のグラフ"));
}

TEST_CASE("the snake line has curves in the practice town, and elsewhere names the annexes that it lacks") {
  Visit page;
  page.open("area=1310100&view=timeline&series=typhoon19&hazard=landslide");
  CHECK(page.has("img", "スネークライン"));
  CHECK(page.shows("別紙2-1、2-2、2-3がない"));
  page.press("button", "みほん町（架空）で見る");
  page.select("天気のデータ", "降り続く雨と土砂災害（架空）");
  CHECK(page.shows("レベル5土砂災害特別警報の基準に達します"));
  CHECK(page.has("img", "基準の線: レベル2 / レベル4 / レベル5"));
  page.press("button", "表で見る");
  CHECK(contains(page.text_in("table", "表で見る"), "レベル4の曲線"));
}

TEST_CASE("a file with several stations asks which, reports its columns, and exports") {
  Visit page;
  page.open(kChiyoda);
  page.press("button", "観測データを開く");
  page.give_file("data.csv", std::string(kTwoStations));
  page.press("button", "浜町");
  CHECK(page.has("button", "強風注意報の基準: 2024-01-05 02:00"));
  page.press("button", "使わなかった列 (1)");
  CHECK(page.shows("日照時間(時間): 基準に使わない項目です"));
  page.press("button", "時刻ごとの表を保存");
  CHECK(contains(page.host.downloads["kijun-simulation-1310100-steps.csv"], "\r\n2024-01-05 02:00,14,達する,"));
  page.press("button", "期間の一覧を保存");
  CHECK(contains(page.host.downloads["kijun-simulation-1310100-spans.csv"], "強風注意報,2024-01-05 02:00"));
}

TEST_CASE("a bad file gets its line and cause, and the file that was loaded stays") {
  Visit page;
  page.open(kChiyoda);
  page.give_file("good.csv", long_series(1200));
  page.give_file("bad.csv", "time,wind\n2020-01-02,1\n2020-01-01,1\n");
  CHECK(page.shows("bad.csv:3: 時刻が戻っています"));
  CHECK(page.has("button", "強風注意報の基準: 2019-12-05 04:00"));
  page.give_file("two.csv", std::string(kTwoStations));
  page.press("button", "中止");
  page.press("button", "次へ");
  page.press("button", "強風注意報の基準: 2020-01-20 00:00");
  CHECK(page.has("heading", "2020-01-20 00:00 の判定"));
  page.press("button", "年ごとの日数");
  std::vector<std::string> cells;
  for (const Node& cell : page.within(page.find("table", "年ごとの日数"), "text")) cells.push_back(cell.name);
  const std::string table = join(cells, " ");
  CAPTURE(table);
  CHECK(contains(table, "強風注意報 2020 5 0 19"));
}

TEST_CASE("a failed download of the presets can be tried again") {
  Visit page;
  const std::string presets = page.host.site.extract("timelines.json").mapped();
  page.open(kChiyoda);
  CHECK(page.shows("データを読み込めませんでした"));
  page.host.site["timelines.json"] = presets;
  page.press("button", "もう一度");
  CHECK(page.has("img", "平均風速"));
}

// The loader alone, on a clock that moves a millisecond each time it is read.
struct SlowLoading {
  struct SlowHost : FakeHost {
    double now() const override { return ++ticks; }
    mutable double ticks = 0;
  } host;
  ui::State state;
  std::vector<ui::Action> actions;
  ui::SeriesLoader loader{host, [this](ui::Action action) { actions.push_back(std::move(action)); }};
  std::shared_ptr<const Town> town =
      std::make_shared<const Town>(*compile_town(built_in_tables().find("3130200"), "3130200"));

  void give(std::string text, uint64_t size) {
    state.view = ui::View::Timeline;
    host.picked.push_back(std::move(text));
    loader.open({{static_cast<int>(host.picked.size()) - 1, "f.csv", size}});
  }
  bool frame() {
    const bool called = host.run_one_callback();
    const bool more = loader.sync(state, town, nullptr);
    for (const ui::Action& action : std::exchange(actions, {})) {
      state = ui::update(state, action);
      loader.perform(action);
    }
    return called || more;
  }
  void run_until(std::string_view progress) {
    while (frame() && loader.progress().value_or(ui::SeriesLoader::Progress()).key != progress) continue;
  }
};

TEST_CASE("long work goes frame by frame with rising progress, and can be cancelled") {
  SlowLoading page;
  const std::string csv = long_series(40'000);
  page.give(csv, csv.size());
  page.run_until("timeline.reading");
  page.loader.perform(ui::CancelSeriesWork{});
  page.run_until("the end");
  CHECK(page.state.timeline.loaded.get() == nullptr);

  page.give(csv, csv.size());
  page.run_until("timeline.judging");
  const float share = page.loader.progress()->share;
  page.frame();
  CHECK(page.loader.progress()->share > share);
  page.loader.perform(ui::CancelSeriesWork{});
  CHECK(!page.frame());
  CHECK(page.loader.failure()->cause.key == "timeline.cancelled");
  page.loader.perform(ui::RetrySeries{});
  page.run_until("the end");
  CHECK(page.loader.shown()->spans.size() == 400);

  CHECK(!page.loader.can_save_steps());
  page.loader.perform(ui::PrepareExport{strings()});
  CHECK(page.loader.exporting());
  page.run_until("the end");
  CHECK(page.loader.can_save_steps());
  CHECK(contains(page.loader.steps_file(strings()).bytes, "\r\n2024-06-23 16:00,15,達する,"));
}

TEST_CASE("a file over 64 MB is refused before it is read") {
  SlowLoading page;
  page.give(long_series(2), kMaxSeriesBytes + 1);
  page.run_until("the end");
  REQUIRE(page.state.notices.size() == 1);
  CHECK(page.state.notices[0].cause.key == "timeline.error.too_big");
}

}  // namespace
}  // namespace kijun::test
