// The rule for editions in the explorer: among a visitor's files, and between those and the site's own.
#include "core/base/text.h"
#include "core/grid/annex_bytes.h"
#include "core/grid/annex_csv.h"
#include "core/grid/annex_reader.h"
#include "tests/ui/visit.h"

namespace kijun::test {
namespace {

constexpr std::string_view kIwamiRain = "area=3130200&view=grid&hazard=rain&surface_index=12&runoff_index=0";
constexpr std::string_view kLevel3 = "レベル3大雨警報の基準に達します";

// 別紙1-1 with these cells of one row of 岩美町.
std::string cells_csv(std::string_view date, std::string_view cells, int level3 = 15) {
  std::string text =
      replace_all(annex_csv({}, Annex::Surface), "基準値\r\n二次", "基準値,更新日:" + std::string(date) + "\n二次");
  for (const char cell : cells)
    text += std::string("3130200,5334223") + cell + ",40,30," + std::to_string(level3) + ",5\n";
  return text;
}

void publish(Visit& page, const std::string& csv) {
  page.host.site[share_file("3130200")] = pack_annexes(*read_annex(csv, "site.csv"));
  page.host.site[std::string(kShareListFile)] += "3130200\n";
}

TEST_CASE("the newest annex wins in either order, after a reload too, and the older one is named") {
  for (const bool newer_first : {true, false}) {
    Visit page;
    page.open(kIwamiRain);
    for (const bool newer : {newer_first, !newer_first})
      page.give_file(newer ? "new.csv" : "old.csv",
                     newer ? cells_csv("2027-05-27", "12") : cells_csv("2026-05-28", "123"));
    CHECK(page.shows("old.csv（2026-05-28）は、新しい版のnew.csv（2027-05-27）がある区域では使いません"));
    CHECK(!page.shows("old.csvを読み込みました"));
    page.open(kIwamiRain);
    CHECK(page.shows("別紙1-1：2格子"));
  }
}

TEST_CASE("half a file adds to the other half, and one that disagrees is refused with both named") {
  Visit page;
  page.open(kIwamiRain);
  page.give_file("a.csv", cells_csv("2026-05-28", "123"));
  page.give_file("b.csv", cells_csv("2026-05-28", "34"));
  CHECK(page.shows("別紙1-1：4格子"));
  const FakeHost::Texts stored = page.host.stored;
  page.give_file("c.csv", cells_csv("2026-05-28", "45", 10));
  CHECK(page.shows("a.csv + b.csvとc.csvは同じ日付の版ですが、53342234の値が違います"));
  CHECK(!page.shows("読み込みました"));
  CHECK(page.host.stored == stored);
  page.give_file("d.csv", cells_csv("2026-05-28", "5"));
  page.open(kIwamiRain);
  CHECK(page.shows("別紙1-1：5格子"));
}

TEST_CASE("a visitor's rows go before the site's of their date, and not before a newer edition") {
  Visit page;
  publish(page, cells_csv("2026-05-28", "123"));
  page.open(kIwamiRain);
  CHECK(!page.shows(kLevel3));
  page.give_file("mine.csv", cells_csv("2026-05-28", "3", 10));
  CHECK(page.shows("別紙1-1：3格子"));
  CHECK(page.shows(kLevel3));
  CHECK(page.shows("site.csvは、同じ日付のmine.csvと違うところでは使いません"));

  publish(page, cells_csv("2027-05-27", "12"));
  page.open(kIwamiRain);
  CHECK(page.shows("別紙1-1：2格子"));
  CHECK(!page.shows(kLevel3));
  CHECK(page.shows("mine.csv（2026-05-28）は、新しい版のsite.csv"));
}

}  // namespace
}  // namespace kijun::test
