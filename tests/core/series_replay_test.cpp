#include <random>

#include "core/base/text.h"
#include "core/grid/practice.h"
#include "core/grid/town_annexes.h"
#include "core/series/drawing.h"
#include "core/series/export.h"
#include "core/series/presets.h"
#include "core/series/reader.h"
#include "core/series/words.h"
#include "core/table/table_json.h"
#include "tests/support/support.h"

namespace kijun {
namespace {

constexpr std::string_view kChiyoda = "1310100";
constexpr std::string_view kIwami = "3130200";
constexpr std::string_view kYoichi = "0140800";

std::shared_ptr<const Town> town_of(std::string_view area) {
  const std::string file = (area == kChiyoda ? "criteria/region-" : "criteria/") + std::string(area) + ".json";
  auto table = read_table(test::asset(file), file);
  REQUIRE(table);
  auto town = compile_town(std::make_shared<const Table>(std::move(*table)), area);
  REQUIRE(town);
  return std::make_shared<const Town>(std::move(town).value_or(Town()));
}

Series series_of(std::string_view csv) {
  const auto series = read_series(csv, "f.csv");
  REQUIRE(series);
  return *series;
}

// One column, a value for each hour from 01:00 or for each day.
Series series_of(std::string_view name, std::string_view first, std::string_view values) {
  const Stamp stamp = parse_stamp(first).value_or(Stamp());
  std::string csv = "time," + std::string(name);
  size_t step = 0;
  for (const std::string_view value : split(values, ' ')) {
    csv += "\n" + Clock{stamp.pace, stamp.tick}.text(step++) + "," + std::string(value);
  }
  return series_of(csv);
}

Series preset(std::string_view key) {
  const auto presets = read_series_presets(test::asset("timelines.json"), "timelines.json");
  REQUIRE(presets);
  for (const SeriesPreset& one : *presets) {
    if (one.key == key) return *one.series;
  }
  FAIL("no such preset");
  return {};
}

Result<Replay> start(const Series& series, std::string_view area, const std::vector<std::string>& settings = {}) {
  const auto annexes = area == kPracticeArea ? std::make_shared<const TownAnnexes>(practice_annexes(), area) : nullptr;
  return Replay::start(series, town_of(area), *parse_scenario(settings), annexes);
}

Replay replayed(const Series& series, std::string_view area, const std::vector<std::string>& settings = {}) {
  auto replay = start(series, area, settings);
  REQUIRE(replay);
  replay->finish();
  return std::move(*replay);
}

const Lane& lane_of(const Replay& replay, std::string_view code, Side side = Side::Land) {
  const auto lane = std::find_if(replay.lanes().begin(), replay.lanes().end(), [&](const Lane& one) {
    return one.product->code == code && (one.side == side || one.side == Side::Both);
  });
  REQUIRE(lane != replay.lanes().end());
  return *lane;
}

// A character for each step: # is met, . not met, ? unknown.
std::string picture(const Replay& replay, std::string_view code, Side side = Side::Land) {
  const Lane& lane = lane_of(replay, code, side);
  std::string text;
  for (size_t step = 0; step < replay.series().steps; ++step) text += " .?#"[static_cast<size_t>(lane.at(step))];
  return text;
}

TEST_CASE("Tokyo's snow of 2018 meets the advisory at 16:00 and the warning at 18:00") {
  const Replay replay = replayed(preset("tokyo_snow"), kChiyoda);
  CHECK(replay.series().clock.text(0) == "2018-01-22T14:00");
  CHECK(picture(replay, "12") == "??#######");
  CHECK(picture(replay, "06") == "????#####");
}

TEST_CASE("Typhoon 19 takes the soil index to 153.6, and without annexes landslide stays unknown") {
  const Replay replay = replayed(preset("typhoon19"), kChiyoda);
  const Track& soil = *replay.track(Input::SoilIndex);
  const size_t peak = peak_of(replay.series(), soil).value_or(0);
  CHECK(replay.series().clock.text(peak) == "2019-10-12T21:00");
  CHECK(soil.at_index(peak).within(153'500, 153'650) == Status::Met);
  CHECK(picture(replay, "29") == std::string(21, '?'));
}

TEST_CASE("a land station says nothing of the sea, but a column for the sea and made-up weather do") {
  Series series = series_of("wind", "2020-01-01T01:00", "11.9 12 NA 30");
  CHECK(picture(replayed(series, kIwami), "15", Side::Land) == ".#?#");
  CHECK(picture(replayed(series, kIwami), "15", Side::Sea) == "????");
  series.made_up = true;
  CHECK(picture(replayed(series, kIwami), "15", Side::Sea) == "..?#");
  const Replay at_sea = replayed(series_of("wind@海上", "2020-01-01T01:00", "14 15 NA"), kIwami);
  CHECK(picture(at_sea, "15", Side::Sea) == ".#?");
  CHECK(picture(at_sea, "15", Side::Land) == "???");
}

TEST_CASE("a daily file judges a 12-hour rule only where that follows for certain") {
  CHECK(picture(replayed(series_of("snowfall_24h", "2020-01-01", "0 90 3 0 3 8 0 19 0 9"), kChiyoda), "06") ==
        ".#?..?.?..");
}

TEST_CASE("snow from part of a day still meets a 12-hour rule, but missing hours take none from a longer sum") {
  CHECK(picture(replayed(series_of("snowfall_24h", "2020-01-01", "0 ≥3 0 0 ≥61"), kChiyoda), "06") == ".?..#");
  std::string hours = "30";
  for (int hour = 0; hour < 12; ++hour) hours += " NA";
  CHECK(picture(replayed(series_of("snowfall_1h", "2020-01-01T01:00", hours), kChiyoda), "06") == "############?");
}

TEST_CASE("a gust rules a wind out, and never in") {
  CHECK(picture(replayed(series_of("gust", "2020-01-01", "5 11.9 12 40 8"), kIwami), "15") == "..??.");
}

TEST_CASE("three cold days and two more are met from the third, and unknown if the series ends too soon") {
  const auto summer = [](std::string_view anomalies) {
    const Series series = series_of("temp_mean_anomaly", "2020-07-01", anomalies);
    return picture(replayed(series, kChiyoda, {"judge@夏期=yes", "temp_min=15"}), "23");
  };
  CHECK(summer("0 -5 -5 -5 -5 -5 0 0").starts_with("...#"));
  CHECK(summer("0 -5 -5 -5 -5 -4.9 0 0") == "........");
  CHECK(summer("0 -5 -5 -5 -5") == "...??");
}

TEST_CASE("a spell is counted within its own months") {
  const Series series = series_of("temp_mean_anomaly", "2020-07-01", "0 -6 0 -6 -6 -6 0");
  CHECK(picture(replayed(series, kYoichi), "23").substr(4) == "##.");
  CHECK(picture(replayed(series, kYoichi), "23").starts_with("..."));
}

TEST_CASE("surge levels come 18, 12 and 6 hours ahead, and near the series' end they are unknown") {
  std::string tides;
  for (int hour = 0; hour < 42; ++hour) tides += hour == 20 ? "9 " : "0 ";
  const Replay replay = replayed(series_of("tide", "2020-01-01T01:00", trim(tides)), kPracticeArea, {"water_level=0"});
  CHECK(picture(replay, "19") == "..###################...??????????????????");
  CHECK(picture(replay, "08") == "........#############.........????????????");
  CHECK(picture(replay, "48") == "..............#######...............??????");
}

TEST_CASE("the practice presets climb through Levels 2, 3, 4 and 5 in turn") {
  for (const auto& [key, hazard] :
       {std::pair("practice_landslide", Hazard::Landslide), std::pair("practice_surge", Hazard::Surge),
        std::pair("practice_rain", Hazard::Rain)}) {
    const Replay replay = replayed(preset(key), kPracticeArea);
    size_t last = 0;
    for (size_t tier = 0; tier < kTierCount; ++tier) {
      const std::string steps = picture(replay, find_product(hazard, static_cast<Tier>(tier))->code);
      CAPTURE(steps);
      CHECK(steps.find('#') != std::string::npos);
      CHECK(steps.find('#') > last);
      last = steps.find('#');
    }
  }
}

TEST_CASE("every preset has a name, and only the two real events are not made up") {
  const auto presets = read_series_presets(test::asset("timelines.json"), "timelines.json");
  REQUIRE(presets);
  std::vector<std::string> real;
  for (const SeriesPreset& one : *presets) {
    const std::string name = test::strings()("timeline.preset." + one.key);
    CHECK(contains(name, one.series->made_up ? "架空" : "観測値"));
    if (!one.series->made_up) real.push_back(one.key);
  }
  CHECK(join(real, " ") == "tokyo_snow typhoon19");
}

// Values that wander, stand still and drop out, around the thresholds.
Series random_series(uint32_t seed) {
  std::minstd_rand random(seed);
  Series series = drawing_of(24 * 12);
  series.made_up = seed % 2 == 0;
  series.clock.first += static_cast<int32_t>(random() % 8760);
  for (const Input input :
       {Input::Wind, Input::Temp, Input::Humidity, Input::Snowfall1h, Input::SnowDepth, Input::Rain1h, Input::Tide,
        Input::Visibility, Input::Snowing, Input::TempMeanAnomaly, Input::Judge}) {
    const InputInfo& info = info_of(input);
    const auto choices = static_cast<uint32_t>((drawn_up_to(input) - info.low) / info.step + 1);
    auto values = std::make_shared<std::vector<Fixed>>();
    while (values->size() < series.steps) {
      const Fixed value = random() % 30 == 0 ? kGap : info.low + static_cast<Fixed>(random() % choices) * info.step;
      values->resize(std::min<size_t>(series.steps, values->size() + 1 + random() % (random() % 8 == 0 ? 80 : 4)),
                     value);
    }
    series.put({input, "", SeriesColumn::Role::Value, values});
  }
  return series;
}

TEST_CASE("skipping unchanged products, in slices of any size, gives what judging every step afresh gives") {
  uint32_t seed = 0;
  for (const std::string_view area :
       {kChiyoda, kIwami, kYoichi, std::string_view("0534600"), std::string_view("4010000"), kPracticeArea}) {
    const Series series = random_series(++seed);
    const Replay whole_replay = replayed(series, area);
    auto sliced = start(series, area);
    while (!sliced->done()) sliced->advance(seed * 7);
    int wrong = 0;
    for (size_t step = 0; step < series.steps; ++step) {
      const StepWeather now(whole_replay, step);
      const Statuses fresh = judge(whole_replay.town(), now.weather(), whole_replay.annexes());
      wrong += whole_replay.statuses_at(step) == fresh && sliced->statuses_at(step) == fresh ? 0 : 1;
    }
    CHECK_MESSAGE(wrong == 0, area);
  }
}

TEST_CASE("a setting holds at every step, in place of the file's column") {
  const Series series = series_of("wind", "2020-01-01T01:00", "1 12");
  CHECK(picture(replayed(series, kIwami), "13") == ".?");
  CHECK(picture(replayed(series, kIwami, {"snowing=yes"}), "13") == ".#");
  const Replay replaced = replayed(series, kIwami, {"wind=20"});
  CHECK(picture(replaced, "05") == "##");
  CHECK(replaced.series().uses.front().why_not.key == "series.unused.replaced");
  CHECK(start(series, kIwami, {"spell_days=3"}).error().place == "spell_days");
  CHECK(start(series_of("wind@沖合", "2020-01-01", "1"), kIwami).error().place == "f.csv: wind@沖合");
}

TEST_CASE("spans and days per year count midnight with the day that it ends") {
  const Replay replay = replayed(series_of("wind", "2019-12-31T23:00", "13 13 5 NA"), kChiyoda);
  const std::vector<MetSpan> spans = spans_of(replay);
  REQUIRE(spans.size() == 1);
  CHECK(describe(test::strings(), replay.series(), spans[0]) ==
        "強風注意報の基準: 2019-12-31 23:00 から 2020-01-01 00:00 まで");
  CHECK(days_per_year(replay, lane_of(replay, "15")) == std::vector<YearCount>{{2019, 1, 1, 0}, {2020, 1, 0, 1}});
}

TEST_CASE("an export has a BOM, CRLF, the word シミュレーション and marked bounds, and reads back") {
  const Replay replay =
      replayed(series_of("time,temp,snowfall_1h\n2020-01-01T01:00,-1.5,6\n2020-01-01T02:00,,0"), kChiyoda);
  const std::string csv = steps_csv_head(test::strings(), replay) + steps_csv_rows(test::strings(), replay, 0, 2);
  CAPTURE(csv);
  CHECK(csv.starts_with("\xEF\xBB\xBF# シミュレーション: 千代田区"));
  CHECK(contains(csv, "\r\n2020-01-01 01:00,≥6,-1.5,≤-1.5,≥-1.5,,6,≥6,≥6,達する"));
  const Replay again = replayed(series_of(csv), kChiyoda);
  CHECK(picture(again, "12") == "##");
  CHECK(spans_csv(test::strings(), replay).ends_with("\r\n大雪注意報,2020-01-01 01:00,2020-01-01 02:00,2\r\n"));
}

TEST_CASE("a stroke fills the hours between its ends, and typed values may lengthen a drawing") {
  const Series drawn = with_stroke(drawing_of(24), Input::Wind, {4, whole(20)}, {0, whole(10)});
  CHECK(drawn.find(Input::Wind)->at(2) == whole(15));
  CHECK(drawn.find(Input::Wind)->at(5) == 0);
  const auto typed = with_typed(drawn, Input::Temp, 23, "－１、2.5");
  REQUIRE(typed);
  CHECK(typed->steps == 48);
  CHECK(typed->find(Input::Temp)->at(22) == kGap);
  CHECK(typed->find(Input::Temp)->at(24) == 2500);
  CHECK(typed->find(Input::Wind)->at(2) == whole(15));
  CHECK(with_typed(drawn, Input::Wind, 0, "3 x").error().place == "x");
  CHECK(with_typed(drawn, Input::Wind, kMaxDrawnHours - 1, "1 2").error().cause.key == "series.error.too_long");
}

}  // namespace
}  // namespace kijun
