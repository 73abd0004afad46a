// Provisional criteria by the device's date.
#include "core/base/text.h"
#include "tests/ui/visit.h"

namespace kijun::test {
namespace {

TEST_CASE("a page that stays open follows provisional criteria from coming, to in force, to ended") {
  auto table = std::make_shared<Table>(*built_in_tables().find("3130200"));
  const Cell lowered{.products = {"07"}, .element = "有義波高", .wording = "4.0m"};
  table->overlays.push_back({.since = "2026-06-02", .reason = "地震のため", .cells = {lowered}, .until = "2026-06-03"});
  Catalog tables;
  tables.add(table);
  Visit page(kDesktop, {}, tables);
  page.open();
  const auto result_on = [&](const char* day) {
    page.host.date = day;
    page.go("area=3130200&view=try&hazard=wave&wave=4");
    return page.text_in("region", "結果");
  };
  const auto ranking_has = [&](const char* figure) {
    page.go("area=3130200&view=compare&hazard=wave");
    return page.shows(figure);
  };
  CHECK(contains(result_on("2026-06-01"), "波浪注意報の基準に達します"));
  CHECK(page.shows("暫定基準の予定"));
  CHECK(ranking_has("6.0 m"));
  for (const char* day : {"2026-06-02", "2026-06-03"}) {
    CHECK(contains(result_on(day), "波浪警報の基準に達します"));
    CHECK((page.shows("暫定基準") && !page.shows("暫定基準の予定")));
    CHECK(ranking_has("4.0 m"));
  }
  CHECK(contains(result_on("2026-06-04"), "波浪注意報の基準に達します"));
  CHECK_FALSE(page.shows("暫定基準"));
  CHECK_FALSE(ranking_has("4.0 m"));
}

}  // namespace
}  // namespace kijun::test
