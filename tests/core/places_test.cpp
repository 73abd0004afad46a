// Finding a town as people write it, and where towns lie.
#include "core/areas/atlas.h"
#include "core/areas/finder.h"
#include "core/base/fixed.h"
#include "core/base/text.h"
#include "core/table/table_json.h"
#include "tests/support/support.h"

namespace kijun {
namespace {

const Register& shipped_areas() {
  static const Register kAreas = [] {
    Register areas = *read_register(test::asset("register.tsv"), "register.tsv");
    Catalog tables;
    for (const cli::EmbeddedFile& file : cli::embedded_under("criteria/")) {
      if (!is_column_map(file.path)) tables.add(std::make_shared<const Table>(*read_table(file.text, file.path)));
    }
    add_tables(areas, tables);
    return areas;
  }();
  return kAreas;
}

PostalSource japan_post() {
  static const PostalCodes kCodes = *read_postal_codes(test::asset(kPostalCodesFile), "p");
  static const Neighbourhoods kNames =
      *read_neighbourhoods(*neighbourhoods_for(shipped_areas(), test::asset(kNeighbourhoodsFile), "n"), "n");
  return {[] { return &kCodes; }, [] { return &kNames; }};
}

Finder& shipped_finder() {
  static Finder finder(shipped_areas(), japan_post());
  return finder;
}

// The town with its prefecture; "several"; the suggestion with a question mark; or "nothing".
std::string meant_by(std::string_view query) {
  const Found found = shipped_finder().find(query);
  if (found.rivals > 1) return "several";
  const Area* area = found.matches.empty() ? found.nearest : found.matches[0].area;
  if (area == nullptr) return "nothing";
  return parent_name(shipped_areas(), *area, Language::Japanese) + area->name + (found.rivals == 1 ? "" : "?");
}

void check_meanings(std::initializer_list<std::pair<std::string, std::string>> cases) {
  for (const auto& one : cases) CHECK_MESSAGE(meant_by(one.first) == one.second, one.first);
}

const TownPoints& town_points() {
  static const TownPoints kPoints = [] {
    TownPoints points;
    for (const std::string_view file : kPointFiles) REQUIRE_FALSE(points.add(test::asset(file), file));
    return points;
  }();
  return kPoints;
}

TEST_CASE("every municipality is found by its postal form with a made-up street after it") {
  const Register& areas = shipped_areas();
  const std::string streets[] = {"本町1-2-3", "大字山川１２３番地", "中央二丁目4-5 さくら荘201", "字東村9"};
  size_t count = 0;
  for (const Area& area : areas.areas) {
    if (area.fictional) continue;
    const std::string ward = area.wards.empty() ? "" : area.wards[count % area.wards.size()].name;
    const std::string address = areas.prefecture_of(area)->name + area.county + area.name + ward + streets[count++ % 4];
    const Found found = shipped_finder().find(address);
    CHECK_MESSAGE((found.rivals == 1 && found.matches[0].area == &area), address);
  }
  CHECK(count == 1741);
}

TEST_CASE("an address is read with or without its prefecture, 郡, island, postal code and country") {
  for (const char* query :
       {"鳥取県岩美郡岩美町", "岩美郡岩美町", "鳥取県 岩美郡 岩美町 浦富 675-1", "岩美町浦富６７５－１", "岩美町役場",
        "〒681-0003 鳥取県岩美郡岩美町大字浦富675番地1", "日本、〒681-0003 鳥取県岩美郡岩美町浦富", "鳥取県岩美郡",
        "〒100-0001 鳥取県岩美町", "とっとりけんいわみぐんいわみちょう", "Iwami-cho, Iwami-gun, Tottori-ken",
        "675-1 Uradome, Iwami Town, Iwami District, Tottori 681-0003, Japan", "Tottori-ken Iwami-machi Uradome 675"}) {
    CHECK_MESSAGE(meant_by(query) == "鳥取県岩美町", std::string(query));
  }
  check_meanings({{"東京都八丈島八丈町", "東京都八丈町"},
                  {"三宅島三宅村阿古497", "東京都三宅村"},
                  {"上川郡清水町南4条", "北海道清水町"},
                  {"浜松市中央区元城町103-2", "静岡県浜松市"},
                  {"大阪市北区梅田1-1", "大阪府大阪市"},
                  {"東村山本町1-2", "東京都東村山市?"},
                  {"6-10-1 Roppongi, Minato-ku, Tokyo", "東京都港区"},
                  {"Naka Ward, Yokohama, Kanagawa", "神奈川県横浜市"},
                  {"Shibuya, Tokyo, Japan", "東京都渋谷区"}});
}

TEST_CASE("a street or a postal code tells towns of one name apart, but only if it is one town's") {
  check_meanings({{"港区六本木6-10-1", "東京都港区"},
                  {"府中市宮西町2-24", "東京都府中市"},
                  {"〒726-0005 府中市", "広島県府中市"},
                  {"府中市府中町1", "several"},
                  {"北区どこか町1-1", "several"}});
}

TEST_CASE("a postal code is found however it is written, and an area's code stays that area") {
  for (const char* query : {"681-0003", "6810003", "〒681-0003", "〒 6810003", "６８１ー０００３", "681 0003",
                            "T681-0003", "郵便番号681−0003"}) {
    CHECK_MESSAGE(meant_by(query) == "鳥取県岩美町", std::string(query));
  }
  check_meanings({{"802-0001", "福岡県北九州市"},
                  {"106-6108", "東京都港区"},
                  {"163-8001", "東京都新宿区?"},
                  {"000-0000", "nothing"},
                  {"681-00", "nothing"},
                  {"1320100", "東京都八王子市"}});
  size_t both = 0;
  for (const Area& area : shipped_areas().areas) {
    const int code = *parse_digits(area.code);
    if (japan_post().codes()->municipalities(code, code).empty() || ++both > 5) continue;
    CHECK(shipped_finder().find(area.code).matches.at(0).area == &area);
    CHECK(shipped_finder().find("〒" + area.code).matches.at(0).via.starts_with("〒"));
  }
  CHECK(both > 0);
}

TEST_CASE("seven digits that can be a part of a municipality mean it first, and a postal code too is offered") {
  const Found both = shipped_finder().find("2210001");
  REQUIRE(both.rivals == 2);
  CHECK(both.matches[0].area->name == "静岡市");
  CHECK(both.matches[1].area->name == "横浜市");
  const std::string refusal = test::strings().describe(shipped_finder().resolve("2210001", Language::Japanese).error());
  CHECK((contains(refusal, "静岡市") && contains(refusal, "〒221-0001")));
  check_meanings({{"1410011", "神奈川県横浜市"},
                  {"410002", "宮城県仙台市?"},
                  {"221-0001", "神奈川県横浜市"},
                  {"〒2210001", "神奈川県横浜市"},
                  {"2210045", "神奈川県横浜市"}});
}

TEST_CASE("each of JMA's codes leads first to its own municipality" * doctest::skip(!test::has_shared())) {
  Register jma = shipped_areas();
  REQUIRE_FALSE(add_jma_areas(jma, test::read_shared("areas/area.json"), "area.json"));
  size_t parts = 0;
  for (const Area& area : jma.areas) {
    if (area.code.ends_with("00")) continue;
    ++parts;
    const Found found = shipped_finder().find(area.code);
    CHECK_MESSAGE((found.rivals > 0 && found.matches[0].area->code == area.code.substr(0, 5) + "00"), area.code);
  }
  CHECK(parts > 70);
}

TEST_CASE("a former town or village gets a hint that names its likely successor") {
  check_meanings({{"筑紫郡那珂川町", "福岡県那珂川市?"},
                  {"福岡県筑紫郡那珂川町西隈1-1-1", "福岡県那珂川市?"},
                  {"福岡県那珂川町", "福岡県那珂川市?"},
                  {"黒川郡富谷町", "宮城県富谷市?"},
                  {"岩手郡滝沢村", "岩手県滝沢市?"},
                  {"石川郡野々市町", "石川県野々市市?"},
                  {"愛知県愛知郡長久手町", "愛知県長久手市?"},
                  {"山武郡大網白里町", "千葉県大網白里市?"},
                  {"那須郡那珂川町", "栃木県那珂川町"},
                  {"黒川郡太宰府町", "nothing"}});
  CHECK(shipped_finder().find("黒川郡富谷町").hint == Message("areas.former"));
  CHECK(contains(test::strings().describe(shipped_finder().resolve("黒川郡富谷町", Language::Japanese).error()),
                 "0421600"));
}

TEST_CASE("a code that has lost its leading zero gets a hint") {
  check_meanings({{"140800", "北海道余市町"},
                  {"1408", "北海道余市町?"},
                  {"46-0003", "北海道余市町?"},
                  {"460003", "北海道余市町?"}});
  for (const char* query : {"140800", "1408", "46-0003"}) {
    CHECK(shipped_finder().find(query).hint.value_or(Message()).key == "areas.lost_zero");
  }
  CHECK(contains(test::strings().describe(shipped_finder().resolve("460003", Language::Japanese).error()), "0460003"));
}

TEST_CASE("neighbourhoods and islands lead to the towns that have a table") {
  check_meanings({{"六本木", "東京都港区"},
                  {"六本木7丁目", "東京都港区"},
                  {"東京都六本木三丁目", "東京都港区"},
                  {"秋葉原駅", "東京都台東区?"},
                  {"霞ヶ関", "東京都千代田区"},
                  {"父島", "東京都小笠原村"},
                  {"式根島", "東京都新島村"},
                  {"八丈島", "東京都八丈町"},
                  {"伊豆大島", "東京都大島町"},
                  {"梅田", "several"},
                  {"伊豆諸島", "several"},
                  {"西多摩", "several"},
                  {"上野", "several"},
                  {"新宿", "東京都新宿区"},
                  {"道頓堀", "nothing"}});
  CHECK(shipped_finder().find("銀座").matches.at(0).area->name == "中央区");
}

TEST_CASE("variant spellings meet, and a name that is written exactly goes first") {
  check_meanings({{"塩竃市", "宮城県塩竈市"},
                  {"塩釜", "宮城県塩竈市"},
                  {"関が原町", "岐阜県関ケ原町"},
                  {"関原町", "岐阜県関ケ原町"},
                  {"関が", "岐阜県関ケ原町?"},
                  {"飛驒市", "岐阜県飛騨市"},
                  {"竜が崎市", "茨城県龍ケ崎市"},
                  {"一ノ関市", "岩手県一関市"},
                  {"野野市市", "石川県野々市市"},
                  {"宝\uFA10市", "兵庫県宝塚市"},
                  {"髙松市", "香川県高松市"},
                  {"諌早市", "長崎県諫早市"},
                  {"茨城県鹿島市", "茨城県鹿嶋市"},
                  {"鹿島市", "佐賀県鹿島市"},
                  {"鹿嶋市平井1187", "茨城県鹿嶋市"},
                  {"日出町", "大分県日出町"},
                  {"日の出町", "東京都日の出町"},
                  {"糟屋郡須惠町", "福岡県須恵町"}});
}

TEST_CASE("the likeliest town comes first, and a real tie is left to the person") {
  check_meanings({{"横浜", "神奈川県横浜市"},
                  {"よこはま", "神奈川県横浜市"},
                  {"kawasaki", "神奈川県川崎市"},
                  {"福島", "福島県福島市"},
                  {"横浜町", "青森県横浜町"},
                  {"東京", "several"},
                  {"茨城", "several"},
                  {"池田", "several"},
                  {"府中", "several"}});
  CHECK(shipped_finder().find("東京").matches.at(0).area->name == "千代田区");
  CHECK(shipped_finder().find("鹿島").matches.at(1).fit == Match::Fit::Stem);
  CHECK(shipped_finder().find("池田").matches.at(0).area->name == "池田市");
}

TEST_CASE("a slip gets a suggestion, and anything else gets none") {
  check_meanings({{"岩美市", "鳥取県岩美町?"},
                  {"東京都太田区", "東京都大田区?"},
                  {"島根県岩美町浦富1", "鳥取県岩美町?"},
                  {"大宰府市", "福岡県太宰府市?"},
                  {"鳥取県岩美郡岩見町浦富1", "鳥取県岩美町?"},
                  {"yokohana", "神奈川県横浜市?"}});
  for (const char* query :
       {"鳥取県存在郡架空町", "ニューヨーク", "天気予報", "猫田町", "london", "hello world", "9876543", "-", "〒"}) {
    CHECK_MESSAGE(meant_by(query) == "nothing", std::string(query));
  }
}

TEST_CASE("Japan Post's data is asked for only by a query that needs it") {
  std::string asked;
  Finder finder(shipped_areas(), {[&asked]() -> const PostalCodes* { return asked += "codes ", nullptr; },
                                  [&asked]() -> const Neighbourhoods* { return asked += "names ", nullptr; }});
  for (const char* query : {"いわみ", "岩美", "横浜", "東京", "3130200", "iwami", "鳥取県岩美郡岩美町浦富1"})
    finder.find(query);
  CHECK(asked.empty());
  for (const char* query : {"681-0003", "六本木"}) CHECK(finder.find(query).matches.empty());
  CHECK(asked == "codes names ");
}

TEST_CASE("an address in a split city leads to its parts" * doctest::skip(!test::has_shared())) {
  Register areas = *read_register(test::asset("register.tsv"), "register.tsv");
  REQUIRE_FALSE(add_jma_areas(areas, test::read_shared("areas/area.json"), "area.json"));
  CHECK(*read_register(write_register(areas), "r") == areas);
  Finder finder(areas, japan_post());
  for (const char* query : {"鳥取県鳥取市幸町71", "680-0845"}) {
    const Found found = finder.find(query);
    REQUIRE(found.rivals == 2);
    CHECK(found.matches[0].area->code + " " + found.matches[1].area->code == "3120101 3120102");
  }
  CHECK((*finder.resolve("岩美郡岩美町浦富", Language::Japanese))->code == "3130200");
}

TEST_CASE("the nearest towns come in order, and there are none abroad") {
  const auto names_near = [](Position position) {
    std::string names;
    for (const Nearby& town : nearest_towns(shipped_areas(), town_points(), position, 2)) names += town.area->name;
    return names;
  };
  CHECK(names_near({134.33, 35.58}) == "岩美町新温泉町");
  CHECK(names_near({142.16, 26.64}) == "小笠原村");  // 母島
  CHECK(names_near({129.46, 34.69}) == "対馬市");
  for (const Position abroad : {Position{129.07, 35.18}, {121.75, 24.75}, {-0.1, 51.5}, {0, 0}})
    CHECK(names_near(abroad).empty());
}

// docs/places.md gives these counts.
TEST_CASE("our points lie near JMA's areas" * doctest::skip(!test::has_shared())) {
  const std::string csv = test::read_shared("areas/class20_2026_points.csv");
  size_t areas = 0;
  std::vector<std::string> missing;
  std::vector<std::string> far;
  for (const std::string_view line : split(trim(csv), '\n')) {
    const std::vector<std::string_view> fields = split(line, ',');
    if (!parse_digits(fields[0])) continue;
    ++areas;
    const auto number = [&](size_t at) { return std::stod(std::string(fields[at])); };
    const std::optional<Position> point = town_points().of({.code = std::string(fields[0])});
    if (!point) missing.emplace_back(fields[0]);
    if (!point) continue;
    const double kilometres = kilometres_between(*point, {number(1), number(2)});
    if (kilometres > 10 && kilometres * kilometres > number(3)) far.emplace_back(fields[0]);
    CHECK_MESSAGE(kilometres < 70, line);
  }
  CHECK(areas == 1805);
  CHECK_MESSAGE(missing.size() == 16, join(missing, " "));
  CHECK_MESSAGE(far.size() == 73, join(far, " "));
}

TEST_CASE("place data that is cut short, damaged or of a newer format is refused with its place") {
  const std::string_view coast = test::asset(kCoastFile);
  CHECK(read_coast(coast, "c")->size() > 100);
  CHECK(read_coast(coast.substr(0, coast.size() - 1), "c").error().cause.key == "areas.broken_file");
  CHECK(read_coast("kijun-coast 1\n0\t0 0 1 0 0 1\t0 1 3\n", "c").error().place == "c:2");
  CHECK(read_postal_codes("kijun-postal-codes 2\n", "p").error().place == "p:1");
  CHECK(read_postal_codes("kijun-postal-codes 1\n01100\t999999999 999999999\n", "p").error().place == "p:2");
  CHECK(read_neighbourhoods("kijun-neighbourhoods 1\nx\n", "n").error().place == "n:2");
  CHECK(TownPoints().add("kijun-points 1\n01100\t1\n", "t")->place == "t:2");
}

}  // namespace
}  // namespace kijun
