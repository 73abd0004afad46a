#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/report/ladder.h"
#include "core/report/thresholds.h"
#include "core/table/table_json.h"
#include "tests/core/made_up_town.h"
#include "tests/support/sampling.h"
#include "tests/support/support.h"

namespace kijun::report {
namespace {

const Town& town_named(std::string_view name) {
  static const std::vector<Town> kTowns = test::built_in_towns();
  const auto town = std::find_if(kTowns.begin(), kTowns.end(), [&](const Town& one) { return one.area->name == name; });
  REQUIRE(town != kTowns.end());
  return *town;
}

std::string marks_on(const Town& town, std::string_view code, std::string_view settings = "") {
  return join(public_names(marks_of(town, test::verdict_of(town, code, settings))), " ");
}

// "陸上 wind at_least 20 alone", one a line.
std::string rows_of(const Town& town, std::string_view code) {
  std::string text;
  for (const ThresholdRow& row : thresholds_of(town, *find_product(code))) {
    text += trim(zone_name(town, row.zone) + " " + input_key(row) + " " + std::string(key_of(row.direction)) + " " +
                 format_fixed(row.value) + (row.alone ? " alone" : ""));
    text += "\n";
  }
  return text;
}

// "陸上 12 m/s|20 m/s", one a line.
std::string main_of(const Town& town, Hazard hazard) {
  const Strings& strings = test::strings();
  const MainThresholds main = main_thresholds(town, hazard);
  std::string text;
  for (const MainLine& line : main.lines) {
    text +=
        trim(zones_text(strings, town, main, line) + " " + figure_text(strings, town, hazard, line, Tier::Advisory) +
             "|" + figure_text(strings, town, hazard, line, Tier::Warning));
    text += "\n";
  }
  return text + join(public_names(main.marks), " ");
}

TEST_CASE("a result bears the marks of the cells and the readings that it rests on") {
  CHECK(marks_on(town_named("岩美町"), "05", "wind=22") == "");
  CHECK(marks_on(town_named("岩美町"), "35") == "assumed");
  CHECK(marks_on(town_named("八丈町"), "05", "wind=30") == "inferred");
  CHECK(marks_on(town_named("八丈町"), "07", "wave=9") == "lost");
  CHECK(contains(marks_on(town_named("八丈町"), "37", "wave=9"), "lost"));  // through the warning that it cites
  CHECK(contains(marks_on(town_named("北九州市"), "33"), "corrected"));
  CHECK(marks_on(town_named("港区"), "07", "wave=3") == "");
  CHECK(marks_on(town_named("墨田区"), "48") == "inferred");
  for (const std::string near : {"くらい", "前後", "程度"}) {
    CHECK(marks_on(test::town_of({{"26", "気温0℃" + near}}), "26", "temp=9") == "assumed");
  }
}

TEST_CASE("a correction with nothing found gives its reason alone") {
  Table table = test::table_of({{"05", "20m/s", "平均風速"}});
  table.cells[0].corrections = {{"", "原本で確認"}};
  const Town town = test::first_town(table);
  CHECK(notes_of(test::strings(), marks_of(town, *find_product("05"), town.criteria[0])).at(0).why == "原本で確認");
}

TEST_CASE("the sea's criteria are marked where nothing says whether a town has a coast") {
  Table tokyo = *town_named("港区").table;
  CHECK(*read_table(write_table(tokyo), "") == tokyo);
  for (TableArea& area : tokyo.regions[0].areas) area.coast.reset();
  const Town unsaid = test::first_town(tokyo);
  CHECK(marks_on(unsaid, "07", "wave=3") == "only_if_coastal");
  CHECK(marks_on(unsaid, "05", "wind=25") == "");
  CHECK(marks_on(unsaid, "05", "wind@陸上=5 wind@海上=25") == "only_if_coastal");
  CHECK(main_of(unsaid, Hazard::Wave) == "1.5 m|3.0 m\nonly_if_coastal");
}

TEST_CASE("each figure of a rule is a row, which says whether it is enough by itself") {
  CHECK(rows_of(town_named("岩美町"), "05") == "陸上 wind at_least 20 alone\n海上 wind at_least 25 alone\n");
  CHECK(rows_of(town_named("岩美町"), "02") == "陸上 wind at_least 20\n海上 wind at_least 25\n");
  CHECK(rows_of(town_named("八丈町"), "07") == "");
  const auto rows_in = [](const char* code, const char* wording) {
    return rows_of(test::town_of({{code, wording}}), code);
  };
  CHECK(rows_in("21", "最小湿度30%で実効湿度60%") == "humidity_min at_most 30\nhumidity_effective at_most 60\n");
  CHECK(rows_in("26", "気温0℃くらい") == "temp about 0\n");
  CHECK(rows_in("23", "最低気温-5℃未満") == "temp_min below -5 alone\n");
  CHECK(rows_in("26", "気温-2℃~2℃") == "temp at_least -2 alone\ntemp at_most 2 alone\n");
  CHECK(rows_in("23", "風まかせ20") == "");
}

TEST_CASE("the verdict turns at every figure that is marked as enough by itself") {
  size_t checked = 0;
  for (const Town& town : test::built_in_towns()) {
    std::vector<ThresholdRow> rows;
    for (const Product& product : products()) {
      for (ThresholdRow& row : thresholds_of(town, product)) rows.push_back(std::move(row));
    }
    for (const ThresholdRow& row : rows) {
      if (!row.alone) continue;
      const std::string zone = zone_name(town, row.zone);
      const auto status_at = [&](Fixed value) {
        return judge(town, *row.product, weather_of({{{row.input, zone, value}}}));
      };
      const bool rises = row.direction == Direction::AtLeast || row.direction == Direction::Above;
      INFO(town.area->name, " ", row.product->code, " ", zone, " ", name_of(row.input));
      CHECK(status_at(meeting_value(row)) == Status::Met);
      CHECK(status_at(meeting_value(row) + (rises ? -kOne : kOne) / 10) != Status::Met);
      ++checked;
    }
  }
  CHECK(checked > 400);
}

TEST_CASE("a town's main thresholds go by zone, and leave out a sea that it does not have") {
  CHECK(main_of(town_named("岩美町"), Hazard::Wind) == "陸上 12 m/s|20 m/s\n海上 15 m/s|25 m/s\n");
  CHECK(main_of(town_named("世田谷区"), Hazard::Wind) == "陸上 13 m/s|25 m/s\n");
  CHECK(main_of(town_named("港区"), Hazard::Wind) == "陸上、海上 13 m/s|25 m/s\n");
  CHECK(main_of(town_named("港区"), Hazard::Wave) == "1.5 m|3.0 m\n");
  CHECK(main_of(town_named("余市町"), Hazard::Snowstorm).starts_with("陸上 11 m/s|16 m/s\n"));
  CHECK(main_of(town_named("小笠原村"), Hazard::Wind) == "不明|25 m/s\ninferred lost");
  CHECK(main_of(town_named("小笠原村"), Hazard::Snow) == "lost");
  CHECK(main_thresholds(town_named("世田谷区")).size() == 2);
  CHECK(main_thresholds(town_named("小笠原村")).size() == 3);
}

}  // namespace
}  // namespace kijun::report
