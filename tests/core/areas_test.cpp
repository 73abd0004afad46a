#include "core/areas/finder.h"
#include "core/areas/romaji.h"
#include "core/base/text.h"
#include "tests/support/support.h"

namespace kijun {
namespace {

std::shared_ptr<const Table> table_for(const std::vector<TableArea>& areas, bool regional = false) {
  Table table;
  table.forecast_area = "ためし県";
  table.regional = regional;
  table.regions = {{"ためし地域", "東部", areas}};
  return std::make_shared<const Table>(table);
}

const Register& nation() {
  static const Register kAreas = [] {
    Register areas = *read_register(test::asset("register.tsv"), "register.tsv");
    Catalog tables;
    tables.add(table_for({{"3130200", "岩美町"}, {"3420800", "府中市"}, {"9999900", "みほん町"}}));
    add_tables(areas, tables);
    return areas;
  }();
  return kAreas;
}

std::vector<Match> search(const Register& areas, std::string_view query) { return Finder(areas).find(query).matches; }

// The code, or the key of the error.
std::string resolved(std::string_view query, const Register& areas = nation()) {
  const Result<const Area*> area = Finder(areas).resolve(query, Language::Japanese);
  return area ? (*area)->code : area.error().cause.key;
}

std::string english(std::string_view code) { return area_name(*nation().find(code), Language::English); }

constexpr std::string_view kJmaAreas = R"({
  "offices": {"1": {"name": "ためし地方"}}, "class10s": {"2": {"name": "北部", "parent": "1"}},
  "class15s": {"3": {"name": "沿岸", "parent": "2"}},
  "class20s": {"1410011": {"name": "横浜市北部", "kana": "よこはましほくぶ", "enName": "Northern Yokohama", "parent": "3"},
               "1410012": {"name": "横浜市南部", "kana": "よこはましなんぶ", "parent": "3"},
               "3410100": {"name": "広島市中区", "kana": "ひろしましなかく", "parent": "3"}}})";

TEST_CASE("a town is found by kanji, kana of either width, romaji and code") {
  for (const char* query :
       {"岩美町",    "岩美",           "いわみ", "いわみちょう", "イワミチョウ", "ｲﾜﾐﾁｮｳ",     "いわみちよう",
        " 岩美町　", "iwami",          "IWAMI",  "Iwami-chō",    "iwamityou",    "Iwami Town", "ｉｗａｍｉ",
        "3130200",   "３１３０２００", "31302",  "313025",       "鳥取県岩美町", "鳥取 岩美",  "Iwami Town, Tottori"}) {
    CAPTURE(std::string(query));
    CHECK(resolved(query) == "3130200");
    CHECK(search(nation(), query).at(0).area->code == "3130200");
  }
  CHECK(resolved("140800") == "0140800");
  CHECK(resolved("青ケ島村") == resolved("青ヶ島村"));
  CHECK(resolved("檮原町") == "3940500");
  CHECK(resolved("mihon") == "9999900");
}

TEST_CASE("Hepburn, Kunrei and every way to write a long vowel meet") {
  for (const char* query : {"kitakyushu", "Kitakyūshū", "kitakyuushuu", "kitakyuusyuu", "Kitakyûsyû"})
    CHECK(resolved(query) == "4010000");
  for (const char* query : {"hachioji", "hatiouzi", "Hachiōji-shi", "hachiohji"}) CHECK(resolved(query) == "1320100");
  CHECK(resolved("huzisato") == "0534600");
  CHECK(resolved("mombetsu") == resolved("monbetu"));
  CHECK(resolved("kutchan") == "0140000");
  CHECK(resolved("kuttyan") == "0140000");
}

TEST_CASE("municipalities are found by their own name, reading and English name") {
  const std::vector<Area>& areas = nation().areas;
  for (size_t at = 0; at < areas.size(); at += test::run_all() ? 7 : 149) {
    for (const std::string& query : {areas[at].name, areas[at].kana, english(areas[at].code)}) {
      bool found = query.empty();
      for (const Match& match : search(nation(), query))
        found = found || (match.area == &areas[at] && match.fit == Match::Fit::Exact);
      CHECK_MESSAGE(found, query);
    }
  }
}

TEST_CASE("a ward leads to its city") {
  for (const char* query :
       {"小倉北区", "北九州市小倉北区", "こくらきた", "kokurakita-ku", "40106", "福岡県北九州市門司区"}) {
    CHECK(resolved(query) == "4010000");
  }
  CHECK(search(nation(), "小倉北").at(0).ward->name == "小倉北区");
  CHECK(resolved("札幌市北区") == "0110000");
}

TEST_CASE("a repeated name is never guessed, and its parent tells it apart") {
  CHECK(resolved("府中市") == "areas.ambiguous");
  CHECK(resolved("北区") == "areas.ambiguous");
  CHECK(resolved("東京都北区") == "1311700");
  CHECK(resolved("広島県府中市") == "3420800");
  CHECK(resolved("tokyo fuchu") == "1320600");
  CHECK(search(nation(), "府中市").at(0).area->code == "3420800");  // the one with a table
  CHECK(parent_name(nation(), *nation().find("1320600"), Language::Japanese) == "東京都");
  CHECK(parent_name(nation(), *nation().find("9999900"), Language::English) == "Tameshi");
}

TEST_CASE("a prefecture's name finds its towns, and a city of that name stays itself") {
  CHECK(search(nation(), "鳥取県").size() == nation().under("31").size());
  CHECK(resolved("千葉市") == "1210000");
  CHECK(resolved("京都市") == "2610000");
}

TEST_CASE("a slip gets the nearest name, and part of a name is never taken for the whole") {
  for (const char* query : {"岩見町", "iwamii", "3130209"})
    CHECK(Finder(nation()).find(query).nearest->code == "3130200");
  CHECK(resolved("北九") == "areas.unknown_near");
  for (const std::string& query : {std::string(), std::string("?!"), std::string("\xFF\xFE"), std::string(9999, 'a')}) {
    CHECK(search(nation(), query).empty());
    CHECK(resolved(query) == "areas.unknown");
  }
}

TEST_CASE("names are romanised for English, and carry their reading in easy Japanese") {
  CHECK(english("4010000") == "Kitakyushu City");
  CHECK(english("1310100") == "Chiyoda City");
  CHECK(english("1342100") == "Ogasawara Village");
  CHECK(english("0157100") == "Toyoura Town");
  CHECK(english("1120600") == "Gyoda City");
  CHECK(romanize_name("大浦", "おおうら") == "Oura");
  CHECK(area_name(*nation().find("3130200"), Language::Easy) == "｜岩美町《いわみちょう》");
}

TEST_CASE("a table is known by the lowest of the areas that it still holds for") {
  const auto regional = table_for({{"9800100", "甲町"}, {"9800200", "乙町"}}, true);
  const auto own = table_for({{"9800100", "甲町"}});
  Catalog tables;
  for (const auto& table : {regional, own}) tables.add(table);
  CHECK(tables.find("9800100") == own);
  CHECK(tables.find("9800200") == regional);
  CHECK(tables.tables().size() == 2);
  Register areas;
  add_tables(areas, tables);
  CHECK(areas.find("9800200")->table == "9800200");
}

TEST_CASE("area.json puts a split city's parts in its place") {
  Register areas = nation();
  REQUIRE_FALSE(add_jma_areas(areas, kJmaAreas, "area.json"));
  CHECK(areas.find("1410000") == nullptr);
  CHECK(areas.find("3410000") == nullptr);
  CHECK(resolved("横浜市", areas) == "areas.ambiguous");
  CHECK(resolved("鶴見区 横浜", areas) != "1410011");
  CHECK(resolved("神奈川県横浜市中区本町6", areas) == "areas.ambiguous");
  CHECK(resolved("広島県広島市中区基町10", areas) == "3410100");
  CHECK(resolved("northern yokohama", areas) == "1410011");
  CHECK(areas.find("1410012")->forecast_area == "ためし地方");
  CHECK(*areas.find("3130200") == *nation().find("3130200"));
}

TEST_CASE("a broken area.json changes nothing") {
  Register areas = nation();
  CHECK(add_jma_areas(areas, replace_all(kJmaAreas, R"("parent": "2")", R"("parent": 2)"), "a")->place ==
        "a: class20s.1410011");
  CHECK(add_jma_areas(areas, "[]", "a")->cause.key == "jma_areas.not_one");
  CHECK(areas == nation());
}

TEST_CASE("a register is read back as it was written, and a cut or newer one is refused") {
  const std::string text = write_register(nation());
  CHECK(*read_register(text, "r") == nation());
  CHECK(read_register(text.substr(0, text.size() - 2), "r").error().cause.key == "areas.broken_file");
  CHECK(read_register("kijun-areas 2\n", "r").error().place == "r:1");
  CHECK(read_register("kijun-areas 1\n0200000\tb\n0100000\ta\n", "r").error().place == "r:3");
}

}  // namespace
}  // namespace kijun
