// What a link carries of a painted map, a storm, a drawing and the time line's conditions, and what it says it does
// not.
#include <random>

#include "core/base/text.h"
#include "core/series/drawing.h"
#include "tests/ui/visit.h"
#include "ui/state/address.h"
#include "ui/state/link_text.h"
#include "ui/state/sharing.h"
#include "ui/state/update.h"

namespace kijun::test {
namespace {

ui::State painted(int cells, int values) {
  ui::State state = ui::read_address("area=9999900&view=grid&hazard=rain", Language::Japanese);
  ui::Dabs dabs;
  for (int cell = 0; cell < cells; ++cell) {
    dabs.push_back({Input::SurfaceIndex, Mesh{4900, 3800}.moved(cell / 70, cell % 70), whole(cell % values)});
  }
  state.grid.paint = std::make_shared<const ui::Dabs>(std::move(dabs));
  return state;
}

std::string left_out(const ui::State& state, size_t most = SIZE_MAX) {
  return ui::left_out_text(strings(), ui::shared_link("page", state, Language::Japanese, false, most));
}

TEST_CASE("the links of release 2 for maps and series open on their results") {
  const std::string links = read_file("tests/frozen/2/weather_links.tsv");
  for (const std::string_view line : split(trim(links), '\n')) {
    const std::vector<std::string_view> parts = split(line, '\t');
    Visit page;
    page.open(parts[0]);
    CHECK_MESSAGE(page.shows(parts[1]), std::string(line));
    CHECK(!page.has("alert"));
  }
}

TEST_CASE("any paint and any drawing come back from their texts as they were") {
  std::minstd_rand random(7);
  for (int round = 0; round < 50; ++round) {
    ui::State state;
    Series drawn = drawing_of(24 * (1 + random() % 10));
    for (int stroke = 0; stroke < 40; ++stroke) {
      const Mesh cell = Mesh{4878, 3838}.moved(static_cast<int>(random() % 4), static_cast<int>(random() % 5));
      const auto value = static_cast<Fixed>(random() % 3 * 500);
      state = ui::update(state, ui::PaintCells{stroke % 3 == 0 ? Input::SoilIndex : Input::RunoffIndex, {cell}, value});
      const size_t step = random() % drawn.steps;
      drawn =
          with_stroke(drawn, stroke % 2 == 0 ? Input::Temp : Input::Wind, {step, -value}, {step + random() % 5, value});
    }
    CHECK(ui::parse_paint(ui::paint_text(*state.grid.paint)) == *state.grid.paint);
    const std::shared_ptr<const Series> again = ui::parse_drawing(ui::drawing_text(drawn));
    REQUIRE(again.get() != nullptr);
    for (const SeriesColumn& column : drawn.columns) CHECK(*again->find(column.input)->values == *column.values);
  }
}

TEST_CASE("a damaged text is dropped with a notice") {
  for (const char* key : {"paint=wind:3:41480043", "paint=soil_index:3:41480043-999999999",
                          "paint=soil_index:3:41488843", "paint=soil_index:3:41480043/soil_index:4:41480043",
                          "paint=", "storm=41480043,99", "storm=41480043,4,wind:3", "drawing=48/wind:1",
                          "drawing=24/wind:999_24", "drawing=9600", "drawing=24/spell_days:1_24", "assume.wind=30"}) {
    CHECK_MESSAGE(!ui::read_address(key, Language::Japanese).notices.empty(), std::string(key));
  }
}

TEST_CASE("paint that does not fit stays out of the address, and the link says so") {
  CHECK(left_out(painted(5000, 1)).empty());
  CHECK(contains(left_out(painted(5000, 1), 300), "地図に塗った値"));
  ui::State state = painted(5000, 7);
  const std::string address = ui::write_address(state, Language::Japanese);
  CHECK(address.size() <= ui::kMaxAddressBytes);
  CHECK(contains(left_out(state), "地図に塗った値"));
  CHECK(ui::update(state, ui::OpenAddress{address}).grid.paint.get() == state.grid.paint.get());
  state.view = ui::View::Try;
  CHECK(left_out(state).empty());
}

TEST_CASE("a copied link opens on the same storm and the same drawing") {
  for (const bool map : {true, false}) {
    Visit page;
    page.open(map ? "area=9999900&view=grid&hazard=rain" : "area=1310100&view=timeline");
    page.press("button", map ? "雨雲を置く" : "自分でかく");
    if (map) page.slide("雨雲の半径", "7");
    if (!map) page.type("平均風速を、この時刻から続けて入力", "5 13 30");
    const std::string shown = page.text();
    page.press("button", "メニュー");
    page.press("button", "リンクをコピー");
    CHECK(!page.shows("リンクに入らない"));
    Visit other;
    other.open(page.host.clipboard.substr(page.host.clipboard.find('#') + 1));
    CHECK(other.text() == shown);
  }
}

TEST_CASE("the menu says that a link carries neither a file nor this device's annexes") {
  Visit page;
  page.open("area=3130200&view=timeline");
  page.give_file("4.csv",
                 "#件名:（別紙４）\n二次細分区域コード,海岸名,レベル４潮位,レベル５潮位,レベル４水位,"
                 "レベル５水位\n3130200,港,1,2,,\n");
  page.give_file("wind.csv", "time,wind\n2020-01-01T01:00,13\n");
  page.press("button", "メニュー");
  CHECK(page.shows("観測データ「wind.csv」、この端末で読み込んだり入力したりした別紙"));
}

}  // namespace
}  // namespace kijun::test
