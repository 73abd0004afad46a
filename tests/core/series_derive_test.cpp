#include <cmath>

#include "core/base/text.h"
#include "core/series/derive.h"
#include "core/series/reader.h"
#include "core/series/summary.h"
#include "tests/support/support.h"

namespace kijun {
namespace {

// Each run is a value (or "" for a gap) and how many steps it lasts. The first hour ends at 01:00.
Series series_of(Input input, std::initializer_list<std::pair<std::string_view, size_t>> runs,
                 Pace pace = Pace::Hourly) {
  std::vector<Fixed> values;
  for (const auto& [text, steps] : runs) values.insert(values.end(), steps, parse_fixed(text).value_or(kGap));
  Series series;
  const int32_t day = day_number({2021, 12, 31});
  series.clock = {pace, pace == Pace::Hourly ? day * 24 + 1 : day};
  series.steps = values.size();
  series.put({input, "", SeriesColumn::Role::Value, std::make_shared<std::vector<Fixed>>(values)});
  return series;
}

std::string at(const Series& series, Input input, size_t step) {
  const auto track = derive(series, input);
  const Reading reading = track ? track->at(series.clock, step) : Reading();
  if (!reading.given()) return "unknown";
  return (reading.exact() ? "" : track->bounds_above ? "<=" : ">=") + format_fixed(figure_of(reading));
}

double index_after(std::initializer_list<std::pair<double, int>> spells) {
  Tanks tanks;
  for (const auto& [rain, hours] : spells) {
    for (int hour = 0; hour < hours; ++hour) tanks.pass_hour(rain);
  }
  return std::round(tanks.index() * 100) / 100;
}

TEST_CASE("the tank model gives the check values") {
  CHECK(index_after({{50, 1}}) == doctest::Approx(49.12));
  CHECK(index_after({{30, 6}}) == doctest::Approx(139.01));
  CHECK(index_after({{30, 6}, {0, 24}}) == doctest::Approx(67.57));
  CHECK(index_after({{10, 24}}) == doctest::Approx(146.16));
}

TEST_CASE("the soil index is a lower bound for two weeks after the start or a gap") {
  Series series = series_of(Input::Rain1h, {{"0", 400}, {"", 1}, {"0", 400}});
  CHECK(at(series, Input::SoilIndex, 335) == ">=0");
  CHECK(at(series, Input::SoilIndex, 336) == "0");
  CHECK(at(series, Input::SoilIndex, 400) == ">=0");
  CHECK(at(series, Input::SoilIndex, 736) == ">=0");
  CHECK(at(series, Input::SoilIndex, 737) == "0");
  series.tanks = Tanks{0, 0, 6};
  CHECK(at(series, Input::SoilIndex, 0) == "5.94");
}

TEST_CASE("snowfall is the sum of the rises of the depth, unless there is a column for it") {
  Series series = series_of(Input::SnowDepth, {{"10", 1}, {"15", 1}, {"14", 1}, {"18", 1}});
  CHECK(at(series, snowfall_over(3), 3) == "9");
  CHECK(at(series, snowfall_over(12), 3) == ">=9");
  CHECK(at(series, Input::Snowfall, 3) == ">=9");
  series.put(series_of(Input::Snowfall1h, {{"1", 4}}).columns.front());
  CHECK(at(series, snowfall_over(3), 3) == "3");
}

TEST_CASE("a sum is a lower bound while its window holds a gap") {
  const Series series = series_of(Input::Rain1h, {{"1", 24}, {"", 1}, {"0.5", 24}});
  CHECK(at(series, Input::Rain24h, 22) == ">=23");
  CHECK(at(series, Input::Rain24h, 23) == "24");
  CHECK(at(series, Input::Rain24h, 24) == ">=23");
  CHECK(at(series, Input::Rain24h, 47) == ">=11.5");
  CHECK(at(series, Input::Rain24h, 48) == "12");
}

TEST_CASE("nothing fell before a made-up series, and it has no dates") {
  Series series = series_of(Input::Rain1h, {{"50", 1}});
  CHECK(at(series, Input::Date, 0) == "1231");
  series.made_up = true;
  CHECK(at(series, Input::Rain24h, 0) == "50");
  CHECK(at(series, Input::SoilIndex, 0).starts_with("49.1"));
  CHECK(at(series, Input::Date, 0) == "unknown");
}

TEST_CASE("a daily file gives sums over whole days only") {
  const Series series = series_of(snowfall_over(24), {{"30", 1}, {"5", 1}}, Pace::Daily);
  CHECK(at(series, snowfall_over(12), 0) == "unknown");
  CHECK(at(series, Input::Snowfall, 0) == "30");
  CHECK(at(series, snowfall_over(48), 1) == "35");
  CHECK(at(series_of(Input::Rain1h, {{"30", 2}}, Pace::Daily), Input::SoilIndex, 1) == "unknown");
}

TEST_CASE("a day runs from 1:00 to 24:00, and its extremes are bounds: within a margin if no hour is missing") {
  const Series series = series_of(Input::Temp, {{"2", 23}, {"-4", 1}, {"1", 23}, {"", 1}});
  CHECK(at(series, Input::TempMin, 0) == "<=-4");
  CHECK(at(series, Input::TempMax, 23) == ">=2");
  const Track lowest = derive(series, Input::TempMin).value_or(Track());
  CHECK(lowest.range_at(0) == Reading{whole(-5), whole(-4)});
  CHECK(lowest.range_at(1) == Reading::at_most(kOne));
  CHECK(derive(series, Input::TempMax).value_or(Track()).range_at(0) == Reading{2000, 4200});
  CHECK(at(series, Input::TempMean, 0) == "1.75");
  CHECK(at(series, Input::TempMin, 24) == "<=1");
  CHECK(at(series, Input::TempMax, 24) == ">=1");
  CHECK(at(series, Input::TempMean, 24) == "unknown");
  CHECK(at(series, Input::Date, 23) == "1231");
  CHECK(at(series, Input::Date, 24) == "101");
}

TEST_CASE("the extremes of made-up hours are exact") {
  Series series = series_of(Input::Temp, {{"2", 23}, {"-4", 1}});
  series.made_up = true;
  CHECK(at(series, Input::TempMin, 0) == "-4");
}

TEST_CASE("what follows from part of a day is a bound too") {
  const auto series = read_series(
      "年月日,降雪量合計(cm),最低気温(℃),最低気温(℃)\n,,,平年値(℃)\n"
      "2024/1/1,5,1,2\n2024/1/2,9 ],-3 ],2\n2024/1/3,1,1,2\n2024/1/4,1,1,2\n",
      "f.csv");
  REQUIRE(series);
  CHECK(at(*series, snowfall_over(48), 2) == ">=10");
  CHECK(at(*series, snowfall_over(48), 3) == "2");
  CHECK(at(*series, Input::TempMinAnomaly, 1) == "<=-5");
}

TEST_CASE("a mean just beside a threshold is never rounded onto it") {
  CHECK(at(series_of(Input::Temp, {{"5", 23}, {"4.999", 1}}), Input::TempMean, 0) == "4.999");
  CHECK(at(series_of(Input::Temp, {{"-5", 23}, {"-4.999", 1}}), Input::TempMean, 0) == "-4.999");
  CHECK(at(series_of(Input::Temp, {{"-5", 23}, {"-5.001", 1}}), Input::TempMean, 0) == "-5.001");
}

TEST_CASE("effective humidity is known from the seventh day in a row, and is rounded up") {
  const Series series =
      series_of(Input::Humidity, {{"50", 7}, {"40", 1}, {"", 1}, {"50", 6}, {"50.001", 1}}, Pace::Daily);
  CHECK(at(series, Input::HumidityEffective, 5) == "unknown");
  CHECK(at(series, Input::HumidityEffective, 6) == "50");
  CHECK(at(series, Input::HumidityEffective, 7) == "47");
  CHECK(at(series, Input::HumidityEffective, 14) == "unknown");
  CHECK(at(series, Input::HumidityEffective, 15) == "50.001");
  CHECK(at(series_of(Input::Humidity, {{"60", 168}}), Input::HumidityEffective, 144) == "60");
}

TEST_CASE("an anomaly needs its normal") {
  Series series = series_of(Input::TempMean, {{"15.2", 1}}, Pace::Daily);
  CHECK(at(series, Input::TempMeanAnomaly, 0) == "unknown");
  series.put({Input::TempMean, "", SeriesColumn::Role::Normal, std::make_shared<std::vector<Fixed>>(1, 20'300)});
  CHECK(at(series, Input::TempMeanAnomaly, 0) == "-5.1");
}

TEST_CASE("blowing snow implies snow, but its absence implies nothing") {
  const Series series = series_of(Input::BlowingSnow, {{"1", 1}, {"0", 1}});
  CHECK(at(series, Input::Snowing, 0) == "1");
  CHECK(at(series, Input::Snowing, 1) == "unknown");
}

TEST_CASE("in Tokyo in 2019 the soil index peaks at 153.57 on 12 October" * doctest::skip(!test::has_shared())) {
  const auto series = read_series(test::read_shared("observations/series_tokyo_2019.csv"), "tokyo");
  REQUIRE(series);
  const Track soil = derive(*series, Input::SoilIndex).value_or(Track());
  const size_t peak = peak_of(*series, soil).value_or(0);
  CHECK(series->clock.text(peak) == "2019-10-12T21:00");
  CHECK(soil.at(series->clock, peak).within(153'565, 153'574) == Status::Met);
}

}  // namespace
}  // namespace kijun
