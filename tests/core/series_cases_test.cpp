// The files of tests/cases/series, each of a kind that people really bring, and what each must give.
#include <algorithm>

#include "core/series/reader.h"
#include "core/series/replay.h"
#include "tests/core/made_up_town.h"
#include "tests/support/support.h"

namespace kijun::test {
namespace {

Series case_series(const std::string& name) {
  const auto series = read_series(read_file("tests/cases/series/" + name), name);
  REQUIRE(series);
  return *series;
}

// Against one made-up cell, a character for each step: # is met, . not met, ? unknown.
std::string case_picture(const Series& series, const Row& row) {
  auto replay = Replay::start(series, std::make_shared<const Town>(town_of({row})));
  REQUIRE(replay);
  replay->finish();
  std::string text;
  for (size_t step = 0; step < series.steps; ++step) {
    text += " .?#"[static_cast<size_t>(replay->statuses_at(step)[index_of(*find_product(row.code))])];
  }
  return text;
}

TEST_CASE("a spell is counted in a zone's own column") {
  const Row deep = {"22", "山地 積雪の深さ50cm以上の日が3日以上継続"};
  CHECK(case_picture(case_series("spell_in_a_zone.csv"), deep) == ".....");
  const auto cold = read_series(
      "time,temp_min@山地\n2025-01-01,0\n2025-01-02,-9\n2025-01-03,-9\n2025-01-04,0\n2025-01-05,-9\n2025-01-06,0\n",
      "f.csv");
  REQUIRE(cold);
  CHECK(case_picture(*cold, {"23", "山地 最低気温-5℃以下の日が2日以上継続"}) == "..#...");
}

TEST_CASE("a spell of two conditions needs both on each day") {
  const Row cool = {"23", "平均気温が平年より4℃以上低く、かつ最低気温15℃以下が2日以上続く場合"};
  CHECK(case_picture(case_series("spell_of_two_conditions.csv"), cool) == "...");
}

TEST_CASE("a day's mean wind comes from a download's 平均風速, or from 24 hourly readings") {
  const Row dry = {"21", "日平均風速7m/s以上"};
  const auto daily = read_series("年月日,平均風速(m/s),最大風速(m/s)\n2025/1/1,6.9,12\n2025/1/2,7,9\n", "f.csv");
  REQUIRE(daily);
  CHECK(case_picture(*daily, dry) == ".#");
  std::string text = "time,wind\n";
  for (int hour = 1; hour <= 24; ++hour) text += "2025/1/1 " + std::to_string(hour) + (hour <= 12 ? ",4\n" : ",10\n");
  const auto hourly = read_series(text, "f.csv");
  REQUIRE(hourly);
  CHECK(case_picture(*hourly, dry) == std::string(24, '#'));
}

}  // namespace
}  // namespace kijun::test
