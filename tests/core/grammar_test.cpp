// Wording against what it must mean. The figures are made up.
#include "core/base/text.h"
#include "core/report/describe.h"
#include "tests/core/made_up_town.h"
#include "tests/core/rule_shape.h"
#include "tests/support/support.h"

using namespace kijun;
using namespace kijun::test;

namespace {

struct Form {
  Row row;
  std::string_view met;  // scenarios, parted by |
  std::string_view not_met;
  std::string_view unknown = {};
};

void check_form(const Form& form) {
  INFO(form.row.wording);
  const Town town = town_of({form.row, {"12", "12時間降雪の深さ10cm"}, {"06", "12時間降雪の深さ20cm"}});
  INFO(plain_reading(strings(), town.criteria[0]));
  CHECK(town.criteria[0].rule != nullptr);
  for (const auto& [scenarios, expected] :
       {std::pair{form.met, "met"}, {form.not_met, "not_met"}, {form.unknown, "unknown"}}) {
    for (const std::string_view scenario : split(scenarios, '|')) {
      INFO(scenario);
      if (!scenario.empty()) CHECK(status_in(town, form.row.code, scenario) == std::string(expected));
    }
  }
}

void check_forms(const std::vector<Form>& forms) {
  for (const Form& form : forms) check_form(form);
}

}  // namespace

TEST_CASE("a season or dates may make an exception to a figure") {
  check_forms({
      {{"15", "12m/s(冬期は15m/s)", "平均風速"},
       "wind=15|wind=12 judge@冬期以外=yes",
       "wind=11|wind=14 judge@冬期以外=no",
       "wind=14"},
      {{"15", "15m/s ただし冬期は12m/s", "平均風速"},
       "wind=15|wind=12 judge@冬期=yes",
       "wind=14 judge@冬期=no",
       "wind=14"},
      {{"13", "12m/s(12月~2月は15m/s) 雪を伴う", "平均風速"},
       "wind=12 snowing=yes date=03-01|wind=12 snowing=yes date=11-30|wind=15 snowing=yes date=01-01",
       "wind=14 snowing=yes date=02-29|wind=14 snowing=yes date=12-01|wind=20 snowing=no"},
      {{"15", "陸上 12m/s(1月から3月までは14m/s) 海上 18m/s(5~9月は15m/s)", "平均風速"},
       "wind=12 date=12-31|wind=0 wind@海上=15 date=09-30",
       "wind=13 date=01-01|wind=0 wind@海上=17 date=10-01"},
  });
}

TEST_CASE("zones may lead a cell, follow a quantity, stand in brackets or make an exception") {
  check_forms({
      {{"36", "平地 6時間降雪の深さ20cmあるいは12時間降雪の深さ30cm"},
       "snowfall_6h=20 snowfall_12h=20|snowfall_12h=30",
       "snowfall_6h=19 snowfall_12h=29"},
      {{"22", "【平地】12時間降雪の深さ25㎝ 【おく山】12時間降雪の深さ45㎝"},
       "snowfall_12h=25|snowfall_12h@おく山=45",
       "snowfall_12h@平地=24 snowfall_12h@おく山=44",
       "snowfall_12h@おく山=44"},
      {{"05", "陸上 20m/s 外海 25m/s 内海 21m/s", "平均風速"}, "wind@内海=21|wind@外海=25", "wind=19 wind@外海=24"},
      {{"05", "陸上・東京湾 20m/s、相模湾 25m/s"}, "wind@東京湾=20", "wind=0 wind@相模湾=24"},
      {{"05", "噴火湾 20m/s以上の風 その他の海上 25m/s以上の風"}, "wind=20", "wind=0 wind@その他の海上=24"},
      {{"05", "20m/s(陸上) 25m/s(海上)"}, "wind@陸上=20|wind@海上=25", "wind=19 wind@海上=24"},
      {{"02", "平均風速 陸上20m/s 海上25m/s 雪を伴う"}, "wind@陸上=20 snowing=yes", "wind=30 snowing=no"},
      {{"26", "・24時間降雪の深さ:平地15cm以上 山地35cm以上 ・気温:0℃~3℃"},
       "snowfall_24h=15 temp=0|snowfall_24h@山地=35 temp=3",
       "snowfall_24h=50 temp=3.1|snowfall_24h=0 snowfall_24h@山地=34 temp=1"},
      {{"23", "冬期:最低気温が平地-10℃以下、高冷地-16℃以下"},
       "temp_min=-10 judge@冬期=yes",
       "temp_min=0 temp_min@高冷地=-15 judge=yes",
       "temp_min=-20"},
      {{"17", "1.積雪地域の日平均気温が11℃以上 2.積雪地域の日平均気温が4℃以上で日降水量が25mm以上"},
       "temp_mean@積雪地域=11|temp_mean=4 rain_24h=25",
       "temp_mean=10.9 rain_24h=24|temp_mean=3.9"},
      {{"22", "積雪平地50cm以上 山地90cm以上"}, "snow_depth@平地=50", "snow_depth=49 snow_depth@山地=89"},
      {{"23", "最低気温-7℃以下、山沿いは-9℃以下"}, "temp_min=-7|temp_min@山沿い=-9", "temp_min=0 temp_min@山沿い=-8"},
      {{"23", "最低気温-7℃以下(山間部-9℃以下)"}, "temp_min=-7", "temp_min=0 temp_min@山間部=-8"},
  });
}

TEST_CASE("items are looser than and, which is looser than or") {
  check_forms({
      {{"22",
        "①24時間降雪の深さが45cm以上で気温の変化が大きい場合 "
        "②積雪が60cm以上で最高気温が7℃以上になるか,日降水量25mm以上の降雨がある場合"},
       "snowfall_24h=45 judge@気温の変化が大きい=yes|snow_depth=60 temp_max=7|snow_depth=60 rain_24h=25",
       "snowfall_24h=44 snow_depth=59 temp_max=20 rain_24h=99|snowfall_24h=99 judge=no snow_depth=60 temp_max=6 "
       "rain_24h=24"},
      {{"22", "積雪の深さ40cm以上あり最高気温9℃以上またはかなりの降雨"},
       "snow_depth=40 temp_max=9|snow_depth=40 judge@かなりの降雨=yes",
       "snow_depth=39 judge=yes",
       "snow_depth=40 temp_max=8"},
      {{"22", "1.24時間降雪の深さ30cm以上 2.積雪50cm以上で 日平均気温5℃以上"},
       "snowfall_24h=30|snow_depth=50 temp_mean=5",
       "snowfall_24h=29 snow_depth=49"},
      {{"22", "(1)降雪の深さ30cm以上 (2) 日最高気温10℃以上"}, "snowfall=30|temp_max=10", "snowfall=29 temp_max=9"},
      {{"22", "1 積雪1m以上 2 日平均気温5℃以上"}, "snow_depth=100|temp_mean=5", "snow_depth=99 temp_mean=4"},
      {{"22", "次の条件をすべて満たす場合 ①積雪50cm以上 ②最高気温8℃以上"},
       "snow_depth=50 temp_max=8",
       "snow_depth=50 temp_max=7"},
      {{"22", "次のいずれか ・積雪50cm以上で気温5℃以上 ・降雪30cm以上"},
       "snowfall=30 snow_depth=0",
       "snowfall=29 temp=4"},
      {{"22", "以下のいずれか ①積雪50cm以上 ②最高気温8℃以上"}, "snow_depth=50 temp_max=7", "snow_depth=49 temp_max=7"},
      {{"22", "(積雪50cm以上かつ最高気温8℃以上)または30cm以上の降雪"},
       "snowfall=30 snow_depth=0",
       "snowfall=29 snow_depth=0 temp_max=9"},
      {{"21", "実効湿度55%以下で、かつ最小湿度35%以下"},
       "humidity_effective=55 humidity_min=35",
       "humidity_effective=56|humidity_min=36"},
      {{"17", "24時間雨量と融雪量の合計が60mm以上"},
       "rain_24h=60|rain_24h=20 snowmelt_24h=40",
       "rain_24h=20 snowmelt_24h=39.9",
       "rain_24h=59"},
      {{"26", "大雪警報又は大雪注意報の条件下で気温が-2℃以上2℃未満の場合"},
       "snowfall_12h=10 temp=-2|snowfall_12h=10 temp=1.9",
       "snowfall_12h=10 temp=2|snowfall_12h=9"},
  });
}

TEST_CASE("dates, seasons and spells limit what follows them") {
  check_forms({
      {{"24", "4月5日~5月20日 最低気温3℃以下"}, "date=04-05 temp_min=3|date=05-20 temp_min=3", "date=04-04|date=05-21"},
      {{"24", "4月10日以降の晩霜 最低気温4℃以下"},
       "date=12-31 temp_min=4 judge@晩霜=yes",
       "date=04-09|judge@晩霜期=no",
       "date=04-10 temp_min=4"},
      {{"24", "最低気温4℃以下(4月から5月まで)"}, "date=05-31 temp_min=4", "date=06-01 temp_min=4"},
      {{"24", "4月1日から5月31日の間で最低気温が4℃以下"}, "date=04-01 temp_min=4", "date=03-31"},
      {{"24", "4月の間 最低気温4℃以下"}, "date=04-30 temp_min=4", "date=03-31|date=05-01"},
      {{"23", "最低気温15℃以下（高冷地で13℃以下）が2日以上続く場合"},
       "temp_min=15 spell_days=2",
       "temp_min=20 temp_min@高冷地=14 spell_days=2"},
      {{"24", "最低気温3℃以下", "晩霜期"}, "temp_min=3 judge=yes", "temp_min=3 judge=no"},
      {{"23", "4月~10月:(最高気温)平年より7℃以上低い日が3日以上継続"},
       "date=10-31 temp_max_anomaly=-7 spell_days=3",
       "date=11-01|temp_max_anomaly=-6.9|spell_days=2"},
      {{"23", "冬期(12~2月):最低気温が氷点下8度以下"},
       "date=02-29 temp_min=-8|date=12-01 temp_min=-8",
       "date=03-01|temp_min=-7"},
      {{"23", "①夏期:最低気温16℃以下が2日以上継続 ②冬期:最低気温-5℃以下"},
       "judge@夏期=yes temp_min=16 spell_days=2|judge@冬期=yes temp_min=-5",
       "judge@夏期=no temp_min=-4"},
      {{"23", "最高・最低気温ともに平年より3℃以上低い"},
       "temp_max_anomaly=-3 temp_min_anomaly=-3",
       "temp_min_anomaly=-2"},
      {{"23", "平均気温が平年より4~5℃以上低い日が数日続く"},
       "temp_mean_anomaly=-5 judge@数日=yes|temp_mean_anomaly=-4 judge=yes",
       "temp_mean_anomaly=-3.9 judge=yes",
       "temp_mean_anomaly=-4.9 judge@数日=yes"},
  });
}

TEST_CASE("a phrase with no figure is a question in its own words") {
  check_forms({
      {{"25", "著しい着氷(雪)が予想される場合"}, "judge@著しい着氷(雪)=yes", "judge=no", "temp=0"},
      {{"17", "融雪により浸水、土砂災害等の被害が予想される場合"},
       "judge@融雪により浸水、土砂災害等の被害=yes",
       "judge=no"},
      {{"17", "融雪により、浸水等の被害が予想される場合"}, "judge@融雪により、浸水等の被害=yes", "judge=no"},
      {{"14", "竜巻のおそれがある場合"}, "judge=yes", "judge=no", "wind=99"},
  });
}

TEST_CASE("the ways in which people and extractors write a cell all mean the same") {
  for (const char* wording :
       {"最低気温－７．５℃以下", "最低気温−7.5°C以下", "最低気温ー7.5度以下", "最低\n気温 ‐7.5 ℃\r\n以下",
        "最低気温マイナス7.5℃以下 ※１", "最低気温が-7.5℃以下になると予想されるとき。"}) {
    check_form({{"23", wording}, "temp_min=-7.5", "temp_min=-7.4"});
  }
  for (const char* wording : {"気温-2℃〜2℃", "気温－２～＋２℃", "気温が2℃∼-2℃", "気温-2℃から2℃まで"}) {
    check_form({{"26", wording}, "temp=-2|temp=2", "temp=-2.1|temp=2.1"});
  }
  for (const char* wording : {"1,000m", "1km以下", "視程　１０００ｍ"})
    check_form({{"20", wording}, "visibility=1000", "visibility=1001"});
}

TEST_CASE("wording that could be misread is flagged with its cause, and is unknown whatever the weather") {
  const std::vector<std::pair<Row, std::string>> cases = {
      {{"05", "最大瞬間風速30m/s"}, "unknown_word"},
      {{"02", "20m/s 雪を伴わない"}, "unknown_word"},
      {{"05", "20m/s(山地を除く)"}, "unknown_word"},
      {{"05", "20m/s ただし南風の場合は15m/s"}, "exception"},
      {{"05", "山地以外 20m/s"}, "unknown_word"},
      {{"05", "20m/s", "最大瞬間風速"}, "element"},
      {{"05", "20m/s 25m/s"}, "two_readings"},
      {{"05", "20m/s 海上 25m/s"}, "two_readings"},
      {{"05", "陸上 20m/s 海上 25m/s 雪を伴う"}, "two_readings"},
      {{"05", "5~9月 11m/s 10~4月 14m/s 雪を伴う"}, "ambiguous"},
      {{"02", "陸上 20m/s 外海 23m/s 雪を伴う 内海 25m/s 雪による視程障害を伴う"}, "ambiguous"},
      {{"22", "積雪50cm以上、最高気温8℃以上または日降水量20mm以上"}, "two_readings"},
      {{"22", "積雪50cm以上で最高気温8℃以上の場合、または降雪の深さ30cm以上の場合"}, "two_readings"},
      {{"22", "積雪50cm以上の場合 降雪の深さ30cm以上の場合"}, "two_readings"},
      {{"21", "最小湿度40%で実効湿度65%または実効湿度70%で風速10m/s以上"}, "two_readings"},
      {{"23", "最低気温が5℃以上低い"}, "ambiguous"},
      {{"26", "気温0℃-3℃"}, "no_direction"},
      {{"22", "①積雪50cm以上 ③最高気温8℃以上"}, "items"},
      {{"22", "積雪50cm以上で"}, "unexpected"},
      {{"22", "積雪の深さ"}, "cut_short"},
      {{"22", "50cm以上"}, "no_subject"},
      {{"17", "3時間雨量50mm以上"}, "no_input"},
      {{"24", "最低気温3℃"}, "no_direction"},
      {{"05", "20"}, "unit"},
      {{"05", "20cm"}, "unit"},
      {{"05", "200m/s"}, "range"},
      {{"24", "2月30日以降 最低気温3℃以下"}, "range"},
      {{"15", "暴風警報の条件下"}, "no_product"},
      {{"09", "別紙2-2のレベル3土砂災害危険警報の基準値に到達することが予想される場合"}, "no_product"},
      {{"09", "別紙1-2のレベル3大雨警報の基準値に到達することが予想される場合"}, "annex"},
      {{"03", "別紙1-2のレベル3大雨警報の基準値に到達することが予想される場合", "表面雨量指数基準"}, "annex"},
      {{"05", std::string(40, '(') + "20m/s" + std::string(40, ')')}, "too_deep"},
      {{"05", "海上 25m/s", "", "陸上"}, "zones"},
      {{"26", "降雪の深さ:平地15cm 山地25cm 気温:沿岸部0℃以下 内陸部1℃以下"}, "zones"},
      {{"06", "6時間降雪の深さ20cm、12時間降雪の深さ30cm"}, "two_readings"},
      {{"25", "水温4℃以下 電線着氷:気温0℃以下"}, "unexpected"},
      {{"22", "次のすべて ①積雪50cm以上 又は ②最高気温8℃以上"}, "items"},
      {{"22", "積雪50cm以上の場合を除く"}, "unknown_word"},
      {{"22", "積雪50cm以上ではない場合"}, "unknown_word"},
      {{"22", "積雪50cm以上 ないしは気象変化の激しい場合"}, "unknown_word"},
      {{"22", "積雪50cm以上(ただし山地を除く)"}, "unknown_word"},
      {{"22", "積雪50cm以上 ただし大雨の場合は降雪10cm以上"}, "exception"},
      {{"22", "積雪50cm以上 大雨の場合は降雪10cm以上"}, "exception"},
      {{"23", "最低気温-8℃以下(ただし峠で-12℃以下)"}, "unknown_word"},
      {{"23", "最低気温-8℃以下(ただし前日が暖かい場合も発表)"}, "unknown_word"},
      {{"23", "(最低気温-8℃以下が2日続く)が3日続く"}, "ambiguous"},
      {{"23", "最低気温-3℃以下または-5℃以下"}, "ambiguous"},
      {{"23", "夏期:最低気温15℃以下 冬期:"}, "cut_short"},
      {{"24", "4月1日~5月20日"}, "cut_short"},
      {{"23", "夏期(平均気温):平年より5℃以上低い 冬期:-7℃以下"}, "no_subject"},
  };
  for (const auto& each : cases) {
    const Row& row = each.first;
    INFO(row.wording);
    const Town town = town_of({row});
    const Criterion& criterion = town.criteria[0];
    CHECK((criterion.unread ? criterion.unread->cause.key : "read") == "unread." + each.second);
    CHECK(status_in(town, row.code, "wind=100 judge=yes snow_depth=999 snowing=yes") == "unknown");
    CHECK(missing_in(town, row.code, "") == "unread_cell");
    CHECK(!contains(plain_reading(strings(), criterion), "[unread."));
  }
}

TEST_CASE("the span of an unknown word points into the wording as it was typed") {
  const Town town = town_of({{"05", "２０ｍ／ｓ　ほげ"}});
  const Span span = town.criteria[0].unread->span;
  CHECK(town.criteria[0].cell->wording.substr(span.begin, span.end - span.begin) == "ほげ");
}

TEST_CASE("other prefectures' wordings give the statuses in tests/cases/wordings.tsv") {
  const std::string cases = read_file("tests/cases/wordings.tsv");
  std::optional<Town> town;
  std::string code;
  int judged = 0;
  for (const std::string_view line : split(cases, '\n')) {
    const std::vector<std::string_view> fields = split(line, '\t');
    if (line.starts_with('#') || fields.size() < 2) continue;
    INFO(line);
    if (!fields[0].empty()) {
      code = fields[0].substr(0, 2);
      town = town_of({{code, std::string(fields[1])}});
      CHECK((town->criteria[0].rule != nullptr || fields[0].ends_with('?')));
    } else if (town && town->criteria[0].rule) {
      CHECK(status_in(*town, code, fields[1]) == fields[2]);
      ++judged;
    }
  }
  CHECK(judged >= 70);
}

TEST_CASE("each kind of wording is read in its variants too") {
  const std::string cases = read_file("tests/cases/readings.tsv");
  int count = 0;
  for (const std::string_view line : split(cases, '\n')) {
    const std::vector<std::string_view> fields = split(line, '\t');
    if (line.starts_with('#') || fields.size() != 3) continue;
    INFO(fields[1]);
    CHECK(shape_of(fields[0], fields[1]) == fields[2]);
    ++count;
  }
  CHECK(count > 80);
}

TEST_CASE("wording with two readings is flagged with both, and each can be pasted back as a correction") {
  for (const Row& row : std::vector<Row>{{"22", "積雪50cm以上、最高気温8℃以上または日降水量20mm以上"},
                                         {"22", "積雪50cm以上で最高気温8℃以上の場合、または降雪の深さ30cm以上の場合"},
                                         {"22", "降雪30cm以上、又は積雪50cm以上で最高気温8℃以上"},
                                         {"22", "・積雪50cm以上の場合 ・最高気温8℃以上"},
                                         {"22", "①降雪30cm以上 ②積雪50cm以上 ただし最高気温8℃以上"},
                                         {"23", "・最高気温0℃以下 ・最低気温-5℃以下の日が2日続く"},
                                         {"23", "最低気温-3~5℃以下"},
                                         {"22", "降雪35cm以上 積雪60cm以上で、日平均気温4℃以上"},
                                         {"05", "陸上 20m/s 海上 25m/s 雪を伴う"}}) {
    INFO(row.wording);
    const Town town = town_of({row});
    REQUIRE(town.criteria[0].unread != nullptr);
    const Message& cause = town.criteria[0].unread->cause;
    REQUIRE(cause.key == "unread.two_readings");
    const auto corrected = [&](size_t reading) {
      return shape_of(row.code, replace_all(row.wording, cause.arguments[0].value, cause.arguments[reading].value));
    };
    INFO(cause.arguments[1].value, " / ", cause.arguments[2].value);
    CHECK(!corrected(1).starts_with("flagged"));
    CHECK(!corrected(2).starts_with("flagged"));
    CHECK(corrected(1) != corrected(2));
  }
}

TEST_CASE("two stations with two figures are zones, named by their place") {
  const Town town = town_of({{"23", "最低気温:見本地方気象台で-3℃以下、あさひ特別地域気象観測所で-6℃以下"}});
  CHECK(status_in(town, "23", "temp_min=-4", "見本") == "met");
  CHECK(status_in(town, "23", "temp_min=-4", "あさひ") == "not_met");
  CHECK(status_in(town, "23", "temp_min@見本=0 temp_min@あさひ=-6") == "met");
}
