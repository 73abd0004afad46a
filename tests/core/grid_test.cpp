// The twelve levelled products, judged with the practice town's wording on annexes made for each case.
#include <set>

#include "core/base/text.h"
#include "core/grid/practice.h"
#include "core/grid/town_annexes.h"
#include "core/table/table_json.h"
#include "tests/core/annex_samples.h"
#include "tests/core/made_up_town.h"
#include "tests/support/sampling.h"
#include "tests/support/support.h"

namespace kijun::test {
namespace {

constexpr std::string_view kNeighbour = "9999700";
constexpr Mesh kInland = {53 * 80 + 23, 34 * 80 + 23};  // 53342233, far from any first-level boundary
using Cells = std::vector<Mesh>;

const Town& practice_town() {
  static const Town town = first_town(*read_table(asset("criteria/9999900.json"), "9999900.json"));
  return town;
}

// The first `count` cells of a block that is `width` wide, `apart` cells from one to the next.
Cells block(Mesh corner, int count, int width = 6, int apart = 1) {
  Cells cells;
  cells.reserve(static_cast<size_t>(count));
  for (int i = 0; i < count; ++i) cells.push_back(corner.moved(i / width * apart, i % width * apart));
  return cells;
}

std::string rows(const Cells& cells, std::string_view rest, std::string_view area = kPracticeArea) {
  std::string text;
  for (const Mesh mesh : cells) text += std::string(area) + "," + code_of(mesh) + std::string(rest) + "\n";
  return text;
}

std::string painted(const Cells& cells, std::string_view input, std::string_view value) {
  std::string settings;
  for (const Mesh mesh : cells) settings += " " + std::string(input) + "@" + code_of(mesh) + "=" + std::string(value);
  return settings;
}

// The practice town with these annexes in place of its own.
class Place {
 public:
  Place(std::initializer_list<std::pair<Annex, std::string>> annexes, std::vector<OwnThreshold> own = {})
      : annexes_(set_of(annexes), kPracticeArea, std::move(own)) {}

  Verdict verdict(std::string_view code, std::string_view settings) const {
    const Weather weather = weather_from(settings);
    Verdict verdict = explain(practice_town(), *find_product(code), weather, &annexes_);
    CHECK(verdict.status == judge(practice_town(), *verdict.product, weather, &annexes_));
    return verdict;
  }
  std::string status(std::string_view code, std::string_view settings, std::string_view place = {}) const {
    const Verdict found = verdict(code, settings);
    if (place.empty()) return std::string(key_of(found.status));
    const auto places = annexes_.places();
    const auto index = static_cast<size_t>(std::find(places.begin(), places.end(), place) - places.begin());
    return index < found.places.size() ? std::string(key_of(found.places[index])) : "no such place";
  }
  std::string missing(std::string_view code, std::string_view settings) const {
    std::vector<std::string> keys;
    for (const Missing& one : verdict(code, settings).missing) keys.push_back(key_of(one));
    return join(keys, " ");
  }

 private:
  static AnnexSet set_of(std::initializer_list<std::pair<Annex, std::string>> annexes) {
    AnnexSet set;
    for (const auto& [annex, text] : annexes) set.add(annex_of(annex, text));
    return set;
  }
  TownAnnexes annexes_;
};

constexpr std::string_view kSurface = ",30,22,15,9";
constexpr std::string_view kRiver = ",99990001,川,400,300,200,120,8,140,80,5";
constexpr std::string_view kNoRiver = ",99990000,,-1,-1,-1,-1,-1,-1,-1,-1";

// Only the surface index can meet Level 5 here.
Place surface_town(const Cells& ours, const Cells& theirs = {}) {
  return {{Annex::Surface, rows(ours, kSurface) + rows(theirs, kSurface, kNeighbour)},
          {Annex::Runoff, rows({ours.front()}, kNoRiver)}};
}
std::string level5(const Place& place) { return place.status("33", "surface_index=30 judge=yes"); }

TEST_CASE("mesh codes are rows and columns, so neighbours are found across every boundary") {
  const auto beside = [](int code, int north, int east) {
    return code_of(mesh_of(code).value_or(Mesh()).moved(north, east));
  };
  CHECK(beside(37250395, 1, 0) == "37251305");
  CHECK(beside(53347799, 1, 1) == "54350000");
  CHECK(beside(53340000, -1, -1) == "52337799");
  for (const int impossible : {53348238, 53342838, 5334223, 0, -1}) CHECK(!mesh_of(impossible));
}

TEST_CASE("30 cells together meet Level 5, and 29 do not") {
  CHECK(level5(surface_town(block(kInland, 30))) == "met");
  CHECK(level5(surface_town(block(kInland, 29))) == "not_met");
  const Place wide = surface_town(block(kInland, 60));
  CHECK(wide.status("33", "surface_index=29.9 judge=yes") == "not_met");
  const std::string calm = "judge=yes surface_index=0";
  CHECK(wide.status("33", calm + painted(block(kInland, 30), "surface_index", "30")) == "met");
  CHECK(wide.status("33", calm + painted(block(kInland, 29), "surface_index", "30")) == "not_met");
}

TEST_CASE("30 scattered cells do not meet Level 5, but 30 that touch at their corners do") {
  CHECK(level5(surface_town(block(kInland, 30, 6, 2))) == "not_met");
  const std::string scattered = painted(block(kInland, 30, 6, 2), "surface_index", "99");
  CHECK(surface_town(block(kInland, 121, 11)).status("33", "judge=yes surface_index=0" + scattered) == "not_met");
  Cells diagonal;
  for (int i = 0; i < 30; ++i) diagonal.push_back(kInland.moved(i, -i));
  CHECK(level5(surface_town(diagonal)) == "met");
}

TEST_CASE("a cluster crosses the corner of four first-level meshes") {
  const Cells cells = block(mesh_of(53347787).value_or(Mesh()), 30);
  std::set<std::string> first_level;
  for (const Mesh mesh : cells) first_level.insert(code_of(mesh).substr(0, 4));
  CHECK(first_level == std::set<std::string>{"5334", "5335", "5434", "5435"});
  CHECK(level5(surface_town(cells)) == "met");
  CHECK(level5(surface_town({cells.begin() + 1, cells.end()})) == "not_met");
}

TEST_CASE("a cluster crosses the town's border, but needs one cell in the town") {
  CHECK(level5(surface_town({kInland}, block(kInland.moved(0, 1), 29, 29))) == "met");
  CHECK(level5(surface_town({kInland}, block(kInland.moved(0, 1), 28, 28))) == "not_met");
  CHECK(level5(surface_town({kInland}, block(kInland.moved(0, 2), 60))) == "not_met");
  // A cell on the border is listed by both towns, and counts once.
  CHECK(level5(surface_town({kInland}, block(kInland, 29))) == "not_met");
  const Place place = surface_town({kInland}, block(kInland.moved(0, 1), 60));
  CHECK(place.status("33", "judge=yes surface_index=99 surface_index@53342233=0") == "not_met");
  CHECK(place.status("03", "surface_index=99 surface_index@53342233=0") == "not_met");
}

TEST_CASE("Level 5 takes 20 cells of rivers or 10 of soil, and rain that goes on") {
  const auto rivers = [](int count) {
    // Two rivers in each cell: it is cells that count.
    const std::string second = rows(block(kInland, count), replace_all(kRiver, "0001", "0002"));
    return Place{{Annex::Surface, rows({kInland}, kSurface)},
                 {Annex::Runoff, rows(block(kInland, count), kRiver) + second}};
  };
  CHECK(rivers(20).status("33", "runoff_index=40 judge=yes") == "met");
  CHECK(rivers(19).status("33", "runoff_index=40 judge=yes") == "not_met");
  const auto soil = [](int count) { return Place{{Annex::Soil5, rows(block(kInland, count), curve(300, 200))}}; };
  CHECK(soil(10).status("39", "soil_index=260 rain_1h=40 judge=yes") == "met");
  CHECK(soil(9).status("39", "soil_index=260 rain_1h=40 judge=yes") == "not_met");
  CHECK(soil(10).status("39", "soil_index=260 rain_1h=40 judge=no") == "not_met");
  CHECK(soil(10).missing("39", "soil_index=260 rain_1h=40") == "judge@激しい雨が降り続く");
}

TEST_CASE("cells with no value leave a cluster unknown only if they could complete it") {
  const Place place = surface_town(block(kInland, 30));
  CHECK(place.missing("33", "judge=yes" + painted(block(kInland, 29), "surface_index", "30")) == "surface_index");
  CHECK(place.status("33", "judge=yes surface_index@53342233=0") == "not_met");
}

TEST_CASE("a cell over its Level 4 value that is no target stays at Level 3") {
  const Cells cells = block(kInland, 2);
  const Place place{{Annex::Surface, rows(cells, kSurface)},
                    {Annex::SurfaceTargets, rows({cells[0]}, "")},
                    {Annex::Runoff, rows(cells, kRiver)},
                    {Annex::RunoffTargets, rows({cells[0]}, ",99990001") + rows({cells[1]}, ",99990002")}};
  const std::string calm = "surface_index=0 runoff_index=0 ";
  for (const char* over : {"surface_index@53342234=99", "runoff_index@53342234/99990001=99"}) {
    CHECK(place.status("43", calm + over) == "not_met");
    CHECK(place.status("43", calm + over, "53342234") == "no_criterion");
    CHECK(place.status("03", calm + over, "53342234") == "met");
    CHECK(place.status("03", calm + over, "53342233") == "not_met");
  }
  CHECK(place.status("43", calm + "surface_index@53342233=22") == "met");
  CHECK(place.status("43", calm + "surface_index@53342233=21.9") == "not_met");
  CHECK(place.status("43", calm + "runoff_index@53342233=30", "53342233/99990001") == "met");
}

TEST_CASE("without the list of targets, Level 4 is unknown once some cell is over its value") {
  const Place place = surface_town({kInland});
  CHECK(place.status("43", "surface_index=21") == "not_met");
  CHECK(place.missing("43", "surface_index=22") == "別紙1-3");
}

TEST_CASE("a compound criterion needs both indices at once, in one cell, and not at Level 4") {
  const Cells cells = block(kInland, 2);
  const Place place{{Annex::Surface, rows(cells, kSurface)},
                    {Annex::SurfaceTargets, rows(cells, "")},
                    {Annex::Runoff, rows(cells, kRiver)},
                    {Annex::RunoffTargets, rows(cells, ",99990001")}};
  CHECK(place.status("03", "runoff_index=12 surface_index=8") == "met");
  CHECK(place.status("03", "runoff_index=11.9 surface_index=14") == "not_met");
  CHECK(place.status("03", "runoff_index=19.9 surface_index=7.9") == "not_met");
  CHECK(place.status("03", "runoff_index=20 surface_index=0") == "met");
  CHECK(place.status("10", "runoff_index=8 surface_index=5") == "met");
  CHECK(place.status("43", "runoff_index=29 surface_index=21") == "not_met");
  CHECK(place.status("03", "runoff_index=0 surface_index=0 runoff_index@53342233=12 surface_index@53342234=8") ==
        "not_met");
  CHECK(place.missing("03", "runoff_index=12") == "surface_index");
}

TEST_CASE("of compound pairs with the same runoff, the one with the lower surface index is shown") {
  AnnexSet set;
  set.add(annex_of(Annex::Runoff, rows({kInland}, kRiver) +
                                      rows({kInland.moved(0, 1)}, ",99990001,川,400,300,200,120,6,140,80,5") +
                                      rows({kInland.moved(0, 2)}, kRiver)));
  const Weather weather;
  const std::vector<AnnexThreshold> lowest =
      TownAnnexes(set, kPracticeArea).lowest({.annex = Annex::Runoff, .level = 3, .compound = true}, {weather});
  REQUIRE(lowest.size() == 2);
  CHECK(lowest[0].value == whole(12));
  CHECK(lowest[1].value == whole(6));
}

TEST_CASE("a provisional share lowers a cell's threshold") {
  AnnexSet set;
  set.add(annex_of(Annex::Surface, rows({kInland}, kSurface)));
  const TownAnnexes town(set, kPracticeArea);
  const Weather weather;
  CHECK(town.lowest({.annex = Annex::Surface, .level = 3}, {weather}).at(0).value == whole(15));
  CHECK(town.lowest({.annex = Annex::Surface, .level = 3, .percent = 80}, {weather}).at(0).value == whole(12));
}

TEST_CASE("a curve is read at the column below the rain, and unknown rain decides only outside its range") {
  const Place place{{Annex::Soil2, rows({kInland}, curve(300, 100))}};
  CHECK(place.status("29", "soil_index=290 rain_1h=10") == "met");
  CHECK(place.status("29", "soil_index=290 rain_1h=9.9") == "not_met");
  CHECK(place.status("29", "soil_index=150 rain_1h=200") == "met");
  CHECK(place.status("29", "soil_index=149 rain_1h=200") == "not_met");
  CHECK(place.status("29", "soil_index=300") == "met");
  CHECK(place.status("29", "soil_index=149") == "not_met");
  CHECK(place.missing("29", "soil_index=200") == "rain_1h");
}

TEST_CASE("each lead time holds at its edge, and not beyond") {
  const Place place{{Annex::Soil4, rows({kInland}, curve(200, 100))}, {Annex::Surge, "9999900,港,2,3,,\n"}};
  const std::pair<const char*, int> edges[] = {{"49", 2}, {"09", 6}, {"48", 6}, {"08", 12}, {"19", 18}};
  for (const auto& edge : edges) {
    CAPTURE(edge.first);
    const std::string at_edge = "soil_index=200 rain_1h=0 tide=2 lead_hours=" + std::to_string(edge.second);
    CHECK(place.status(edge.first, at_edge) == "met");
    CHECK(place.status(edge.first, at_edge + ".1") == "not_met");
    CHECK(place.status(edge.first, "soil_index=199 rain_1h=0 tide=1.99 lead_hours=0") == "not_met");
  }
  CHECK(place.status("09", "soil_index=200 rain_1h=0 lead_hours=2.5") == "met");
}

TEST_CASE("surge is judged by stretch, and the water level counts only where it has a height") {
  const Place place{{Annex::Surge, "9999900,港,2,3,,\n9999900,浜,2.5,3.5,4,6\n"}};
  CHECK(place.status("48", "tide=2 water_level=0", "港") == "met");
  CHECK(place.status("48", "tide=2 water_level=0", "浜") == "not_met");
  CHECK(place.status("48", "tide=0 water_level=4", "港") == "not_met");
  CHECK(place.status("48", "tide=0 water_level=4", "浜") == "met");
  CHECK(place.status("38", "tide=0 tide@港=3") == "met");
  CHECK(place.missing("38", "tide=2.99") == "water_level");
  CHECK(Place{{Annex::Surge, "9999900,,,,,\n"}}.status("48", "tide=9") == "no_criterion");
}

TEST_CASE("a missing annex is named, and a typed threshold stands in for it as the user's own") {
  CHECK(Place({}).missing("49", "soil_index=999 rain_1h=0") == "別紙2-2");
  const std::vector<OwnThreshold> own = {{Annex::Soil4, 4, whole(150)}};
  const Place typed({}, own);
  CHECK(typed.status("49", "soil_index=150") == "met");
  CHECK(typed.status("09", "soil_index=149") == "not_met");
  CHECK(typed.verdict("49", "soil_index=150").users_own);
  CHECK(typed.status("39", "soil_index=999 rain_1h=0 judge=yes") == "unknown");
  const Place loaded({{Annex::Soil4, rows({kInland}, curve(200, 100))}}, own);
  CHECK(loaded.status("49", "soil_index=150 rain_1h=0") == "not_met");
  CHECK(!loaded.verdict("49", "soil_index=150 rain_1h=0").users_own);
}

TEST_CASE("a typed threshold holds for its own level alone") {
  const Place typed({}, {{Annex::Surface, 2, whole(9)}, {Annex::Surface, 3, whole(15)}});
  CHECK(typed.status("10", "surface_index=9") == "met");
  CHECK(typed.status("03", "surface_index=15") == "met");
  CHECK(typed.status("03", "surface_index=14") == "unknown");
}

TEST_CASE("a stretch with only water levels is judged by them") {
  const Place place{{Annex::Surge, "9999900,港,,,4,5\n"}};
  CHECK(place.status("48", "water_level=4") == "met");
  CHECK(place.status("48", "water_level=3.9") == "not_met");
}

TEST_CASE("a level for which an annex has no column is unknown") {
  const TownAnnexes annexes(practice_annexes(), kPracticeArea);
  const Weather weather = weather_from("surface_index=99");
  CHECK(annexes.status({.annex = Annex::Surface, .level = 2}, {weather}) == Status::Met);
  CHECK(annexes.status({.annex = Annex::Surface, .level = 1}, {weather}) == Status::Unknown);
}

TEST_CASE("the shortcut for uniform weather gives what judging cell by cell gives") {
  const TownAnnexes annexes(practice_annexes(), kPracticeArea);
  const std::pair<Input, size_t> ranges[] = {
      {Input::SurfaceIndex, 45}, {Input::RunoffIndex, 45}, {Input::SoilIndex, 330}, {Input::Rain1h, 160}};
  Random random(7);
  std::set<std::string> seen;
  for (int round = 0; round < 150; ++round) {
    Weather uniform = weather_from("judge=yes");
    for (const auto& [input, range] : ranges) {
      const Fixed value = whole(static_cast<int>(random.below(range)));
      if (!random.one_in(6)) uniform[input] = Reading::exactly(value);
    }
    Weather by_cell = uniform;
    for (const auto& [input, range] : ranges) by_cell.set(input, annexes.cells().front().key, uniform[input]);
    for (const char* code : {"10", "03", "43", "33", "29", "09", "49", "39"}) {
      const Status status = judge(practice_town(), *find_product(code), uniform, &annexes);
      CHECK(status == judge(practice_town(), *find_product(code), by_cell, &annexes));
      seen.insert(code + std::string(key_of(status)));
    }
  }
  CHECK(seen.size() == 8 * 3);  // each product was met, not met and unknown
}

}  // namespace
}  // namespace kijun::test
