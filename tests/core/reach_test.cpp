// What of its table concerns a town: its coast, its kinds of zone, and the provisional criteria of the day.
#include "core/grid/practice.h"
#include "core/grid/town_annexes.h"
#include "core/report/answer.h"
#include "core/report/describe.h"
#include "core/rules/controls.h"
#include "core/rules/rule.h"
#include "core/rules/zones.h"
#include "core/site/table_pack.h"
#include "core/table/table_json.h"
#include "tests/core/made_up_town.h"
#include "tests/support/support.h"

namespace kijun::test {
namespace {

Table built_in(const std::string& name) { return *read_table(asset("criteria/" + name + ".json"), name); }

// "陸上:land 太平洋:water 北部:?"
std::string kinds_of(const std::vector<Row>& rows) {
  std::string kinds;
  for (const Zone& zone : discover_zones(table_of(rows)))
    kinds += (kinds.empty() ? "" : " ") + zone.name + (!zone.known ? ":?" : zone.sea ? ":water" : ":land");
  return kinds;
}

TEST_CASE("a sea that is named inside a cell's wording is left out where there is no coast") {
  Table table = table_of({{"20", "視程 陸上100m 海上500m"}, {"15", "海上 平均風速15m/s"}, {"07", "3.0m", "有義波高"}});
  table.regions[0].areas[0].coast = false;
  table.cells[2].basis = Basis::Lost;
  const Town town = first_town(table);
  CHECK(status_in(town, "20", "visibility=300") == "not_met");
  CHECK(status_in(town, "20", "visibility=100") == "met");
  CHECK(status_in(town, "15", "wind=40") == "no_criterion");
  CHECK(status_in(town, "07", "wave=9") == "no_criterion");
  CHECK(controls_of(town, Hazard::Fog).inputs.at(0).zones == std::vector<std::string>{"陸上"});
}

TEST_CASE("陸上 is the whole of a town with no coast") {
  const Town town = *compile_town(std::make_shared<const Table>(built_in("region-1310100")), "1311200");
  CHECK(verdict_of(town, "05", "wind=25").status == Status::Met);
  CHECK(zones_line(strings(), town, report::ladder_of(town, Hazard::Wind, weather_from("wind=25"), nullptr)).empty());
}

TEST_CASE("a zone is land or water by its name or its row, and otherwise not known") {
  const auto wind = [](const char* zone) { return Row{"05", "20m/s", "平均風速", zone}; };
  CHECK(kinds_of({wind("陸上"), wind("北側"), wind("山地")}) == "陸上:land 北側:water 山地:land");
  CHECK(kinds_of({wind("太平洋"), wind("沖合")}) == "太平洋:water 沖合:water");
  CHECK(kinds_of({wind("琵琶湖"), wind("琵琶湖を除く地域")}) == "琵琶湖:water 琵琶湖を除く地域:land");
  CHECK(kinds_of({wind("淡路島南部"), wind("淡路島南部を除く地域")}) == "淡路島南部:? 淡路島南部を除く地域:?");
  CHECK(kinds_of({wind("北部"), {"06", "12時間降雪の深さ20cm", "", "北部"}}) == "北部:land");
  CHECK(kinds_of({wind("陸上"), wind("北側"), {"06", "12時間降雪の深さ20cm", "", "北側"}}) == "陸上:land 北側:?");
}

TEST_CASE("a zone that is not known is neither judged from a land station nor left out with the sea") {
  Table table = table_of({{"05", "20m/s", "平均風速", "北部"}});
  table.regions[0].areas[0].coast = false;
  Weather weather = weather_from("wind=25");
  CHECK(judge(first_town(table), *find_product("05"), weather) == Status::Met);
  weather.land_only = true;
  CHECK(judge(first_town(table), *find_product("05"), weather) == Status::Unknown);
}

TEST_CASE("a share for one index leaves the other as it is") {
  Table table = built_in(std::string(kPracticeArea));
  const TownAnnexes annexes(practice_annexes(), kPracticeArea);
  const auto lowest = [&](Input input) {
    for (const Control& control : controls_of(first_town(table), Hazard::Rain, &annexes).inputs) {
      for (const Threshold& threshold : control.thresholds) {
        if (control.input == input && threshold.product->code == "03") return threshold.value;
      }
    }
    return Fixed{0};
  };
  const Fixed surface = lowest(Input::SurfaceIndex);
  const Fixed runoff = lowest(Input::RunoffIndex);
  REQUIRE(runoff > 0);
  table.overlays = {{"2026-09-01", "大雨", {}, {"03"}, 50, "", std::string(kRunoffElement)}};
  CHECK(lowest(Input::SurfaceIndex) == surface);
  CHECK(lowest(Input::RunoffIndex) == runoff / 2);

  const Town town = first_town(table);
  std::vector<bool> marked;
  for (const uint16_t index : town.products[index_of(*find_product("03"))].criteria)
    marked.push_back(town.criteria[index].overlay != nullptr);
  CHECK(marked == std::vector{false, true, true});
  const Criterion& pair = town.criteria[town.products[index_of(*find_product("03"))].criteria.back()];
  CHECK(plain_reading(strings(Language::English), pair).find("100% for the surface water index, 50% for") !=
        std::string::npos);
  const AnnexTest usual{Annex::Runoff, 3, true};
  const std::vector<AnnexThreshold> before = annexes.lowest(usual, {Weather{}});
  const std::vector<AnnexThreshold> after = annexes.lowest(pair.rule->root.annex, {Weather{}});
  CHECK(after.at(0).value == before.at(0).value / 2);
  CHECK(after.at(1).value == before.at(1).value);
}

TEST_CASE("a surge's reach, a zone that is not known, an end and an element are stored and packed") {
  Table table = built_in("region-1310100");
  table.zones.push_back({"北部", true, {}, false});
  table.overlays = {{"2026-09-01", "大雨", {}, {"03"}, 80, "2027-03-31", std::string(kRunoffElement)}};
  CHECK(*read_table(write_table(table), "") == table);
  CHECK(*unpack_tables(pack_tables({{"1", std::make_shared<const Table>(table)}}), "")->at(0).table == table);
}

}  // namespace
}  // namespace kijun::test
