#include <algorithm>

#include "core/base/text.h"
#include "core/base/units.h"
#include "core/bulletin/places.h"
#include "core/rules/own_table.h"
#include "tests/support/sampling.h"
#include "tests/support/support.h"

namespace kijun {
namespace {

const std::string kWindHeading = "3日に予想される最大風速（最大瞬間風速）\n";

// "3日|東部|wind=20", joined by spaces; or the key of the refusal.
std::string rows_in(std::string_view text) {
  const Result<Bulletin> bulletin = read_bulletin(text);
  if (!bulletin) return bulletin.error().cause.key;
  std::vector<std::string> rows;
  for (const BulletinRow& row : bulletin->rows)
    rows.push_back(row.period + "|" + row.label + "|" + name_of(row.input) + "=" + format_fixed(row.value));
  for (const std::string& line : bulletin->unread) rows.push_back("?" + line);
  return join(rows, " ");
}

const Town& shipped_town(std::string_view code) {
  static const std::vector<Town> towns = test::built_in_towns();
  return *std::find_if(towns.begin(), towns.end(), [code](const Town& town) { return town.area->code == code; });
}

// "wind@陸上=18 wave=4.5": what the town's own rows give, or else those with that label.
std::string figures_for(const Town& town, std::string_view text, std::string_view label = {}) {
  const Result<Bulletin> bulletin = read_bulletin(text);
  REQUIRE(bulletin);
  const std::vector<size_t> rows = label.empty() ? own_rows(*bulletin, town) : rows_labelled(*bulletin, label);
  std::vector<std::string> figures;
  for (const TakenFigure& figure : figures_from(*bulletin, rows, town))
    figures.push_back(key_of(figure.setting) + "=" + format_fixed(figure.setting.value));
  return join(figures, " ");
}

std::string own_bulletin(const std::string& name) { return test::read_file("tests/fuzz/samples/bulletin/" + name); }
std::string shared_bulletin(const std::string& name) { return test::read_shared("bulletins/" + name + ".txt"); }

TEST_CASE("a bulletin gives the rows under its forecasts' headings, each with its label and period") {
  CHECK(rows_in(own_bulletin("typhoon")) ==
        "3日12時から4日12時まで|東部|rain_24h=120 3日12時から4日12時まで|中・西部|rain_24h=180 "
        "4日12時から5日12時まで|東部|rain_24h=160 4日12時から5日12時まで|中・西部|rain_24h=90 "
        "3日|東部（陸上）|wind=17 3日|東部（陸上）|gust=30 3日|東部（海上）|wind=26 3日|東部（海上）|gust=40 "
        "3日|中・西部（陸上）|wind=28 3日|中・西部（陸上）|gust=40 "
        "4日|東部（陸上）|wind=18 4日|東部（陸上）|gust=30 4日|東部（海上）|wind=22 4日|東部（海上）|gust=35 "
        "3日|鳥取県|wave=4.5");
  CHECK(
      rows_in(own_bulletin("news")) ==
      "8日午後6時から9日午後6時まで|東部 平地|snowfall_24h=30 8日午後6時から9日午後6時まで|東部 山地|snowfall_24h=60");
}

TEST_CASE("a bulletin's rows are the same however a page or a person has written them") {
  const std::string rows = "3日|東部|wind=20 3日|東部|gust=30 3日|西部|wind=25 3日|西部|gust=35";
  for (const std::string& text : {
           kWindHeading + "東部 20メートル(30メートル)\n西部 25メートル(35メートル)",
           "\xEF\xBB\xBF■" + kWindHeading + "\r\n・東部：20m/s（30m/s）\r\n\r\n・西部：25m/s（35m/s）\r\n",
           kWindHeading + "▽東部で20メートル（30メートル）、\n▽西部で25メートル（35メートル）と予想されています。",
           kWindHeading + "東部\t20ﾒｰﾄﾙ\t30ﾒｰﾄﾙ\n西部\t25㍍\t35㍍",
           kWindHeading + "東部 20メートル(30メートル)\n広告\n【写真】最大瞬間風速60メートルの街\n続きを読む\n"
                          "今後の情報に注意してください。\n西部 25メートル(35メートル)",
           kWindHeading + "東部\n20メートル(30メートル)\n西部\n25メートル(最大瞬間風速35メートル)",
           kWindHeading + "> 東部 北の風 20メートル(30メートル)\n> 西部 南西の風 25メートル(35メートル)",
           std::string("[風の予想] 3日に予想される最大風速(最大瞬間風速) 東部 20メートル(30メートル) 西部 "
                       "25メートル(35メートル)"),
           std::string("【3日の予想最大風速（最大瞬間風速）】\n東部 20m(30m)\n西部 25m(35m)"),
           std::string("予想される最大風速（最大瞬間風速）\n3日\n東部 20m(30m)\n西部 25m(35m)"),
           std::string("3日に予想される最大風速（最大瞬間風速）は、次のとおりです。\n東部 20m(30m)\n西部 25m(35m)"),
       }) {
    CHECK_MESSAGE(rows_in(text) == rows, text);
  }
}

TEST_CASE("a bulletin's line may be broken anywhere in a heading or a figure") {
  const std::string heading = "２３日１８時から２４日１８時までに予想される２４時間降雪量は、多い所で、";
  const std::string figure = "１２０センチ";
  const std::string wanted = "23日18時から24日18時まで|東部|snowfall_24h=120";
  for (size_t at = 3; at < heading.size(); at += 3) {
    const std::string text = std::string(heading).insert(at, "\n") + "\n　　東部　" + figure;
    CHECK_MESSAGE(rows_in(text) == wanted, text);
  }
  for (size_t at = 0; at < figure.size(); at += 3)
    CHECK(rows_in(heading + "\n　　東部　" + std::string(figure).insert(at, "\n")) == wanted);
}

TEST_CASE("a bulletin that has lost its line ends keeps its title and its rows, or names the row that it loses") {
  std::vector<std::string> texts = {own_bulletin("typhoon")};
  for (const char* name : {"forecast_chiba", "forecast_iwate_rain", "forecast_miyagi", "forecast_national",
                           "forecast_tokyo", "sample_fukui_snow", "sample_fukui_snow_observed"}) {
    if (test::has_shared()) texts.push_back(shared_bulletin(name));
  }
  for (const std::string& text : texts) {
    for (const char* end : {"", " ", "\u2028", "<br>"}) {
      const std::string joined = replace_all(text, "\n", end);
      REQUIRE(rows_in(joined) == rows_in(text));
      CHECK(read_bulletin(joined)->rows.back().office == read_bulletin(text)->rows.back().office);
    }
  }
  for (const std::string row :
       {"西部 25メートルさらに強まるおそれ", "西部 25メートル上空に寒気", "西部 25メートル関連記事"})
    CHECK(rows_in(kWindHeading + "東部 20メートル\n" + row) == "3日|東部|wind=20 ?" + row);
  CHECK(read_bulletin("鳥取県気象解説情報（暴風）を見てください。\n" + kWindHeading + "東部 20m")->title.empty());
}

TEST_CASE("a bulletin's prose, observations, typhoon and upper air give no figure") {
  for (const std::string& text : {
           std::string("3日に予想される最大風速は東部で25メートル、最大瞬間風速は35メートルです。"),
           std::string("3日に予想される最大風速は、\n東部で25メートル、\n西部で30メートルの見込みです。"),
           std::string("3日9時に予想される中心付近の最大風速\n　台風　40メートル"),
           kWindHeading + "中心付近の最大風速 40メートル\n最大瞬間風速 55メートル",
           kWindHeading + "風速25メートル以上の暴風域 半径150キロ",
           std::string("3日に予想される波の高さ\n北陸地方の上空約5500メートル"),
           std::string("［雪の実況］\n3日6時現在の12時間降雪量\n　岩美町　36センチ"),
           std::string("3日6時までの24時間降水量（アメダスによる速報値）\n　岩美町　136ミリ"),
           std::string("［雨の予想］\n降り始めから3日6時までの24時間降水量\n　岩美町　136ミリ"),
           std::string("3日6時に予想される積雪の深さ\n　東部　80センチ"),
           std::string("予想される津波の高さ\n　東部　3メートル"),
           std::string("3日に予想される潮位偏差\n　東部　1メートル"),
           std::string("東部 25メートル（35メートル）"),
       }) {
    CHECK_MESSAGE(!read_bulletin(text), text, " ", rows_in(text));
  }
  const std::string snow = "3日に予想される12時間降雪量\n　東部　20センチ\n";
  for (const char* after : {"［雪の実況］\n", "3日6時の積雪の深さ\n", "各地の降雪量は次のようになっています。\n"})
    CHECK(rows_in(snow + after + "　岩美町　70センチ") == "3日|東部|snowfall_12h=20");
}

TEST_CASE("only a bulletin's heading says what a figure is, and for how many hours") {
  CHECK(rows_in("3日に予想される波の高さ\n 東部 6メートル") == "3日|東部|wave=6");
  CHECK(rows_in("3日に予想される最大風速\n 東部 6メートル") == "3日|東部|wind=6");
  CHECK(rows_in("3日に予想される最大瞬間風速\n 東部 6メートル") == "3日|東部|gust=6");
  CHECK(rows_in("3日に予想される最高潮位\n 東部 標高1.6メートル") == "3日|東部|tide=1.6");
  CHECK(rows_in("3日に予想される最大瞬間風速・最大風速\n 東部 30メートル 20メートル") ==
        "3日|東部|gust=30 3日|東部|wind=20");
  CHECK(rows_in("3日の予想1時間雨量\n 東部 50ミリ") == "3日|東部|rain_1h=50");
  CHECK(rows_in("3日午後6時から4日午前6時までに予想される降雪量\n 東部 9センチ") ==
        "3日午後6時から4日午前6時まで|東部|snowfall_12h=9");
  CHECK(rows_in("あすにかけて予想される降雪量\n 東部 9センチ") == "あすにかけて|東部|snowfall=9");
  CHECK(rows_in("4日6時までの24時間に予想される雨量\n 東部 1,000ミリ\nその後、5日6時までの24時間では\n 東部 "
                "100から150ミリ") == "4日6時までの24時間|東部|rain_24h=1000 5日6時までの24時間|東部|rain_24h=150");
}

TEST_CASE("a bulletin's row that cannot be read for certain is named, and gives no figure") {
  for (const std::string row :
       {"西部 25ミリ", "西部 250メートル（300メートル）", "西部 35メートル（25メートル）", "西部 2,5メートル",
        "西部 25メートル以上", "西部 25メートル（3", "東部 28メートル（40メートル）", "西部 2 5メートル",
        "西部 25メートル さらに強まるおそれ"}) {
    CHECK(rows_in(kWindHeading + "東部 20メートル（30メートル）\n " + row) ==
          "3日|東部|wind=20 3日|東部|gust=30 ?" + row);
  }
  CHECK(rows_in("5日までに予想される48時間降水量\n 東部 400ミリ") == "sheet.error.unread");
}

TEST_CASE("a bulletin with no rows, or past 64 KB, is refused") {
  CHECK(rows_in("") == "sheet.error.no_rows");
  CHECK(rows_in("鳥取県に暴風警報") == "sheet.error.no_rows");
  std::string text = kWindHeading + "東部 20メートル\n";
  text.resize(kMaxBulletinBytes, '\n');
  CHECK(rows_in(text) == "3日|東部|wind=20");
  CHECK(rows_in(text + "\n") == "sheet.error.too_long");
}

TEST_CASE("a town takes the worst period of its own rows in a bulletin, zone by zone, and never adds periods") {
  const Town& iwami = shipped_town("3130200");
  CHECK(figures_for(iwami, own_bulletin("typhoon")) ==
        "rain_24h=160 wind@陸上=18 wind@海上=26 gust@陸上=30 gust@海上=40 wave=4.5");
  CHECK(figures_for(iwami, own_bulletin("news")) == "snowfall_24h@平地=30 snowfall_24h@山地=60");
  const std::string title = "鳥取県気象解説情報（暴風）\n";
  CHECK(figures_for(iwami, title + "3日に予想される最大風速\n東部 21m\n4日に予想される最大風速\n陸上 15m\n海上 24m") ==
        "wind@陸上=21 wind@海上=24");
  // The narrower row goes first, whichever is higher.
  CHECK(figures_for(iwami, title + "3日に予想される最大風速\n鳥取県 30m\n鳥取地区 15m\n東部 20m") == "wind=15");
  // 24 hours with 40 cm leave open what 12 hours with 14 cm would rule out.
  CHECK(figures_for(iwami,
                    title + "3日に予想される12時間降雪量\n東部平地 14cm\n4日に予想される24時間降雪量\n東部平地 40cm") ==
        "snowfall_24h@平地=40");
}

TEST_CASE("a bulletin's row is a town's only under its own office's title, and for a region that it lies in") {
  const Town& iwami = shipped_town("3130200");
  const std::string wind = "3日に予想される最大風速\n";
  for (const std::string& text : {
           "宮城県気象解説情報（台風）\n" + wind + "東部 30m",
           wind + "東部 30m",
           "全般気象解説情報（台風）\n" + wind + "中国地方 30m\n鳥取県 30m",
           "中国地方気象解説情報（台風）\n" + wind + "山陰 30m\n東部 30m",
           "鳥取県気象解説情報（台風）\n" + wind +
               "中・西部 30m\n八頭地区 30m\n中国地方 30m\n北東部 30m\n東部を除く地域 30m",
           "鳥取県気象解説情報（台風）\n" + wind + "西部\n 陸上 30m\n 海上 35m",
           "鳥取県気象解説情報（台風）\n西部で" + wind + " 陸上 30m\n 海上 35m",
           "鳥取県気象解説情報（台風）\n次の「鳥取県気象解説情報」は、17時頃の予定です。\n" + wind + "東部 30m",
       }) {
    CHECK_MESSAGE(figures_for(iwami, text).empty(), text);
  }
  CHECK(figures_for(iwami, "宮城県気象解説情報\n" + wind + "東部 30m\n台風第9号に関する鳥取県気象情報 第2号\n" + wind +
                               "鳥取県東部 14m") == "wind=14");
  const std::string tokyo =
      "東京都気象解説情報（大雪）\n3日に予想される24時間降雪量\n東京23区 5cm\n多摩北部・多摩南部 8cm\n伊豆諸島 1cm";
  CHECK(figures_for(shipped_town("1311200"), tokyo) == "snowfall_24h=5");
  CHECK(figures_for(shipped_town("1320100"), tokyo) == "snowfall_24h=8");
  CHECK(figures_for(shipped_town("1320500"), tokyo).empty());
  CHECK(figures_for(shipped_town("1336100"), tokyo) == "snowfall_24h=1");
  CHECK(figures_for(shipped_town("1342100"), tokyo).empty());
}

TEST_CASE("a bulletin's zone may be bare, glued on, in brackets or in front, and a town takes only those that it has") {
  const Town& kitakyushu = shipped_town("4010000");
  const std::string fukuoka = "福岡県気象解説情報（暴風）\n3日に予想される最大風速\n";
  for (const char* rows : {"陸上 15m\n響灘 22m\n瀬戸内側 18m\n玄界灘 30m",
                           "北九州地方陸上 15m\n北九州地方海上 18m\n響灘（北九州地方） 22m",
                           "北九州地方（陸上） 15m\n海上 22m\n瀬戸内側の海上 18m\n響灘（福岡地方） 30m"}) {
    CHECK_MESSAGE(figures_for(kitakyushu, fukuoka + rows) == "wind@陸上=15 wind@響灘=22 wind@瀬戸内側=18", rows);
  }
  const std::string akita = "秋田県気象解説情報（暴風雪）\n";
  CHECK(figures_for(shipped_town("0534600"), akita + "3日に予想される最大風速\n沿岸 海上 25m\n 陸上 16m\n内陸 12m") ==
        "wind=16");
  const std::string relief = "東京都気象解説情報\n3日に予想される24時間降雪量\n多摩西部平地 5cm\n多摩西部山地 30cm";
  CHECK(figures_for(shipped_town("1320500"), relief).empty());
  CHECK(figures_for(shipped_town("1320500"), relief, "多摩西部 山地") == "snowfall_24h=30");
}

TEST_CASE("a town with no table takes no row of a bulletin by itself, and any that the visitor picks") {
  const Town town = town_without_table("3120100", "鳥取市");
  CHECK(figures_for(town, own_bulletin("typhoon")).empty());
  CHECK(figures_for(town, own_bulletin("typhoon"), "東部(陸上)") == "wind=18 gust=30");
}

// The shared bulletins are regular enough to be read a second way: a row is indented, under an unindented heading.
TEST_CASE("every shared bulletin gives exactly its rows" * doctest::skip(!test::has_shared())) {
  const std::pair<const char*, size_t> counts[] = {{"forecast_chiba", 54},
                                                   {"forecast_iwate_rain", 9},
                                                   {"forecast_miyagi", 11},
                                                   {"forecast_national", 35},
                                                   {"forecast_tokyo", 32},
                                                   {"sample_fukui_snow", 24},
                                                   {"sample_fukui_snow_observed", 22},
                                                   {"sample_tokyo_observed", 26}};
  for (const auto& [name, count] : counts) {
    const std::string text = normalize(shared_bulletin(name));
    std::vector<std::string> wanted;
    std::string_view heading;
    for (const std::string_view line : split(text, '\n')) {
      if (!line.starts_with("  ")) heading = line;
      if (!line.starts_with("  ") || !contains(heading, "に予想される") == !contains(heading, "て予想される")) continue;
      std::string period = replace_all(heading.substr(0, heading.find("予想される")), "その後、", "");
      if (period.ends_with("に")) period.resize(period.size() - 3);
      const size_t digits = line.find_first_of("0123456789");
      const std::string label = replace_all(replace_all(trim(line.substr(0, digits)), "(", "（"), ")", "）");
      const auto add = [&](const char* input, size_t at) {
        wanted.push_back(period + "|" + label + "|" + input + "=" +
                         std::string(line.substr(at, line.find_first_not_of("0123456789.", at) - at)));
      };
      add(contains(heading, "風速")      ? "wind"
          : contains(heading, "波")      ? "wave"
          : contains(heading, "降雪")    ? "snowfall_24h"
          : contains(heading, "る1時間") ? "rain_1h"
                                         : "rain_24h",
          digits);
      if (contains(heading, "風速")) add("gust", line.rfind('(') + 1);
    }
    CHECK(wanted.size() == count);
    CHECK(rows_in(shared_bulletin(name)) == join(wanted, " "));
  }
  CHECK(rows_in(shared_bulletin("sample_old_wrapped")) ==
        "6日18時までの24時間|沖縄地方と九州南部|rain_24h=250 6日18時までの24時間|九州北部地方|rain_24h=200");
  for (const char* name :
       {"sample_typhoon_position", "sample_alert_brackets", "alert_family_title", "alert_landslide_4", "alert_lifted",
        "alert_record_rain", "alert_river_3", "alert_shared_ending", "alert_wind_family_title"}) {
    CHECK_MESSAGE(rows_in(shared_bulletin(name)) == "sheet.error.no_rows", name);
  }
}

TEST_CASE("Tokyo's bulletin gives each of its towns its own figures, and the others' bulletins give none" *
          doctest::skip(!test::has_shared())) {
  const std::string tokyo = shared_bulletin("forecast_tokyo");
  CHECK(figures_for(shipped_town("1311200"), tokyo) == "rain_1h=60 rain_24h=200 wind=23 gust=35 wave=2.5");
  CHECK(figures_for(shipped_town("1336100"), tokyo) == "rain_1h=70 rain_24h=300 wind=30 gust=45 wave=8");
  CHECK(figures_for(shipped_town("1340100"), tokyo) == "rain_1h=70 rain_24h=300 wind=35 gust=50 wave=9");
  CHECK(figures_for(shipped_town("1342100"), tokyo).empty());
  for (const char* other : {"forecast_national", "forecast_chiba", "forecast_miyagi", "forecast_iwate_rain"}) {
    for (const char* code : {"1311200", "1336100", "3130200", "0534600"})
      CHECK(figures_for(shipped_town(code), shared_bulletin(other)).empty());
  }
}

TEST_CASE("a figure is read with its unit as people type it, and with no other") {
  for (const char* text : {"35", "３５メートル", "35 m/s", "35m", "３５ｍ／ｓ", "35㍍", "35。"})
    CHECK(parse_figure(text, "m/s") == whole(35));
  CHECK(parse_figure("２。５メートル", "m") == 2500);
  CHECK(parse_figure("20センチ", "cm") == whole(20));
  CHECK(parse_figure("300ミリ", "mm") == whole(300));
  CHECK(parse_figure("氷点下5度", "℃") == whole(-5));
  for (const char* text : {"1メートル", "20ミリ", "センチ", "20センチ以上", "2 0"}) CHECK(!parse_figure(text, "cm"));
}

}  // namespace
}  // namespace kijun
