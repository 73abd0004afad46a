// くらべる: the map, the ranking, and that nothing off the screen decides them.
#include <algorithm>
#include <cmath>
#include <random>
#include <set>

#include "core/base/text.h"
#include "tests/ui/visit.h"
#include "ui/data/library.h"
#include "ui/data/survey.h"
#include "ui/parts/map_camera.h"

using namespace kijun;
using namespace kijun::test;

namespace {

// The data as the page has it, for finding where a town is drawn.
struct Shelf {
  Visit page;
  std::optional<ui::Library> library;

  explicit Shelf(const Catalog& tables = built_in_tables()) : page(kDesktop, {}, tables) {
    library.emplace(page.host);
    for (; !library->fetch(ui::Data::Map).ready; library->sync()) REQUIRE(page.host.run_one_callback());
  }
};

ui::Point place_on(const test::Node& map, std::string_view code, ui::MapView view = {}) {
  static const Shelf kShelf;
  const std::vector<ui::Spot>& spots = kShelf.library->map().spots;
  const auto spot =
      std::find_if(spots.begin(), spots.end(), [&](const ui::Spot& one) { return one.area->code == code; });
  REQUIRE(spot != spots.end());
  return ui::MapCamera{view, {map.rect.width, map.rect.height}}.place(spot->at);
}

test::Node map_of(const Visit& page) { return page.find("application", "基準の地図"); }

std::string ranks_of(const Visit& page, std::string_view title) {
  std::string lines;
  for (const test::Node& line : page.within(page.find("", title), "button", "地域")) lines += line.name + "\n";
  return lines;
}

}  // namespace

TEST_CASE("the ranking has every distinct threshold in order, with equal towns merged and zones and marks kept") {
  Visit page;
  page.open("view=compare&hazard=snow");
  const std::string snow = ranks_of(page, "大雪警報の基準（12時間降雪の深さ）");
  CAPTURE(snow);
  CHECK(snow.starts_with("10 cm："));
  CHECK(snow.find("20 cm：") < snow.find("50 cm：1地域"));
  CHECK(contains(snow, "推定"));
  CHECK_FALSE(contains(snow, "みほん町"));
  page.press("radio", "注意報");
  CHECK(ranks_of(page, "大雪注意報の基準").starts_with("3 cm："));

  page.go("view=compare");
  page.press("button", "18 m/s：");
  CHECK(contains(page.text_in("group", "18 m/s"), "陸上"));
  page.press(page.within(page.find("group", "18 m/s"), "button", "余市町").at(0));
  CHECK(page.has("heading", "余市町の基準表"));
}

TEST_CASE("a lost cell gives no figure, and is listed as unknown") {
  Table table = *built_in_tables().find("3130200");
  for (Cell& cell : table.cells) {
    if (cell.products == std::vector<std::string>{"07"})
      cell = {.products = cell.products, .regions = cell.regions, .basis = Basis::Lost};
  }
  Catalog tables;
  tables.add(std::make_shared<const Table>(table));
  Visit page(kDesktop, {}, tables);
  page.open("view=compare&hazard=wave");
  const std::string lines = ranks_of(page, "波浪警報の基準");
  CHECK(lines.starts_with("不明：1地域"));
  CHECK(contains(lines, "欠落"));
  CHECK(page.has("img", "地図の色：不明"));
}

TEST_CASE("the map is coloured by threshold until the slider moves, and counts towns without a table") {
  Visit page(kPhone);
  page.open("view=compare&hazard=snow");
  CHECK(page.has("img", "地図の色：10 cm"));
  CHECK(page.shows("基準表があるのは66地域で、未収録は1675地域です。位置のデータがない16地域"));
  page.type("12時間降雪の深さ", "10");
  CHECK(page.has("img", "地図の色：警報"));
  page.press("radio", "基準の値");
  CHECK(page.has("img", "地図の色：10 cm"));
  CHECK(contains(page.host.address(), "colour=threshold"));
}

TEST_CASE("a town's line gives each zone its tier, and the map's caption says what it is coloured by") {
  Visit page;
  page.open("view=compare&towns=3130200&wind=22");
  CHECK(contains(page.text_in("group", "岩美町"), "陸上：警報、海上：注意報"));
  CHECK(page.shows("高いほうで色分け"));
  page.press("radio", "基準の値");
  CHECK(page.shows("陸の値で色分け"));
  page.go("view=compare&towns=3130200&wind=3&wind@海上=25");
  CHECK(contains(page.text_in("group", "岩美町"), "平均風速（海上） 25 m/s"));
}

TEST_CASE("the map has none of the tiers' colours") {
  Visit page;
  page.open("view=compare&hazard=snow&snowfall_12h=10");
  const ui::Rect map = map_of(page).rect.inset(2);
  const std::vector<ui::Color> pixels = page.pixels();
  std::set<ui::Color> colors;
  for (auto y = static_cast<size_t>(map.y); y < static_cast<size_t>(map.bottom()); ++y) {
    for (auto x = static_cast<size_t>(map.x); x < static_cast<size_t>(map.right()); ++x)
      colors.insert(pixels[y * 1280 + x]);
  }
  CHECK(colors.size() > 20);
  for (const Tier tier : kTiersUpward) CHECK_FALSE(colors.contains(ui::swatch_of(tier).fill));
}

TEST_CASE("no town's label lies over the mark of another, on a phone or a wide screen") {
  const Shelf shelf;
  for (const ui::Point window : {kPhone, kDesktop}) {
    Visit page(window);
    page.open("area=3130200&view=compare&wind=22");
    const test::Node map = map_of(page);
    const std::vector<ui::Color> pixels = page.pixels();
    const auto color_of = [&](std::string_view code) {
      const ui::Point at = place_on(map, code);
      return pixels[std::lround(map.rect.y + at.y) * std::lround(window.x) + std::lround(map.rect.x + at.x)];
    };
    // 余市町 meets the warning's criterion, 千代田区 the advisory's, and 小笠原村's is unknown.
    const std::set<ui::Color> marks{color_of("0140800"), color_of("1310100"), color_of("1342100")};
    CHECK(marks.size() == 3);
    for (const ui::Spot& spot : shelf.library->map().spots) {
      CAPTURE(spot.area->code);
      if (spot.town) CHECK(marks.contains(color_of(spot.area->code)));
    }
  }
}

TEST_CASE("a tap opens a town, also on Tokyo's islands, but goes nearer where towns are close, and a drag opens none") {
  Visit page(kPhone);
  page.open("view=compare");
  page.drag(map_of(page), {place_on(map_of(page), "1342100")});
  CHECK(page.has("heading", "小笠原村の基準表"));
  page.back();
  const ui::Point yoichi = place_on(map_of(page), "0140800");
  page.drag(map_of(page), {{yoichi.x - 40, yoichi.y}, yoichi});
  page.drag(map_of(page), {{20, 150}});
  CHECK(contains(page.host.address(), "view=compare"));
  ui::MapCamera camera{{}, {map_of(page).rect.width, map_of(page).rect.height}};
  int taps = 0;
  for (; taps < 6 && page.has("application"); ++taps) {
    const ui::Point at = place_on(map_of(page), "1310100", camera.view);
    page.drag(map_of(page), {{std::round(at.x), std::round(at.y)}});
    camera.zoom_at({std::round(at.x), std::round(at.y)}, 4);
  }
  CHECK(taps > 2);
  CHECK(page.host.address() == "area=1310100&view=table");
}

TEST_CASE("keys move the map, and Enter opens the town in its middle") {
  Visit page;
  page.open("view=compare&wind=20");
  page.key(map_of(page), "+");
  const ui::Point target = place_on(map_of(page), "1342100", ui::zoomed({}, 2));
  const ui::Rect map = map_of(page).rect;
  for (float x = map.width / 2; x < target.x - 12; x += 24) page.key(map_of(page), "ArrowRight");
  for (float y = map.height / 2; y < target.y - 12; y += 24) page.key(map_of(page), "ArrowDown");
  CHECK(page.shows("Enterで小笠原村を開きます"));
  page.key(map_of(page), "Enter");
  CHECK(page.host.address() == "area=1342100&view=try&wind=20");
}

TEST_CASE("the lists work when the map cannot be downloaded") {
  Visit page;
  page.host.site.erase("places/coast.txt");
  page.open("view=compare");
  CHECK(page.has("button", "もう一度"));
  CHECK(page.has("button", "18 m/s："));
}

TEST_CASE("every value that decides a result is beside the slider, and can be cleared there") {
  for (const ui::Point window : {kPhone, kDesktop}) {
    Visit page(window);
    page.open("area=0140800&view=compare&wind@海上=25&wind=5&storm_pressure=990&wave=3");
    const test::Node also = page.find("text", "あわせて判定する値");
    CHECK(contains(also.name, "平均風速（海上） 25 m/s"));
    CHECK(contains(also.name, "990 hPa"));
    CHECK_FALSE(contains(also.name, "波"));
    CHECK(also.rect.bottom() < window.y);
    CHECK(contains(page.text_in("group", "余市町"), "\n警報\n"));
    page.press("button", "あわせて判定する値を消す");
    CHECK(contains(page.text_in("group", "余市町"), "\n達しない\n"));
    CHECK(contains(page.host.address(), "wave=3"));
  }
}

TEST_CASE("the charted quantity, the ranked tier and the colouring are in the link") {
  Visit page;
  page.open("view=compare&hazard=dry");
  page.press("radio", "実効湿度");
  page.open(std::string(page.host.address()));
  CHECK(page.has("heading", "実効湿度の基準"));
  const std::string links = read_file("tests/frozen/2/compare_links.tsv");
  for (const std::string_view line : split(trim(links), '\n')) {
    page.open(split(line, '\t').at(0));
    CHECK(page.has("heading", split(line, '\t').at(1)));
    CHECK(page.host.address() == split(line, '\t').at(0));
  }
}

TEST_CASE("the focus stays at hand after a town is added or removed") {
  Visit page;
  page.open("view=compare&towns=0140800,0534600,3130200");
  page.press("button", "くらべる町を変える");
  page.press("button", "余市町をはずす");
  CHECK(page.focused == page.find("button", "藤里町をはずす").id);
  page.press("button", "岩美町をはずす");
  CHECK(page.focused == page.find("searchbox").id);
  for (const char* town :
       {"港区", "新宿区", "文京区", "台東区", "墨田区", "江東区", "品川区", "目黒区", "大田区", "渋谷区"}) {
    page.focused = 0;
    page.enter("町を追加する", town);
    CHECK(page.focused == page.find("searchbox").id);
  }
  page.enter("町を追加する", "中野区");  // the twelfth, so the field goes
  CHECK(page.focused == page.find("button", "中野区をはずす").id);
}

TEST_CASE("all thresholds can be downloaded") {
  Visit page;
  page.open("view=compare");
  page.press("button", "CSVで保存");
  CHECK(contains(page.host.downloads.at("thresholds.csv"), "余市町"));
}

TEST_CASE("judging one town of each kind gives every town its own result, from the values that are named alone") {
  Shelf shelf;
  std::mt19937 random(12);
  const ui::Towns& nation = shelf.library->nation();
  for (const Hazard hazard : kAllHazards) {
    if (is_levelled(hazard)) continue;
    ui::Survey survey(nation, hazard);
    CHECK(survey.results({}).of_kind.size() < 30);
    for (int round = 0; round < 12; ++round) {
      Scenario all;
      for (const Hazard asked : kAllHazards) {
        const Controls controls = controls_of(*nation[random() % nation.size()], asked);
        for (const Control& control : controls.inputs) {
          const bool zoned = !control.zones.empty() && random() % 3 == 0;
          const Fixed steps = static_cast<Fixed>(random() % 21);
          const InputKind kind = info_of(control.input).kind;
          const Fixed value = kind == InputKind::Number ? control.low + (control.high - control.low) / 20 * steps
                              : kind == InputKind::Date ? date_value(1 + steps % 12, 15)
                                                        : steps % 2 * kYes;
          if (random() % 4 != 0) all.set({control.input, zoned ? control.zones[0] : "", value});
        }
        for (const Question& question : controls.questions)
          all.set({Input::Judge, question.words, random() % 2 == 0 ? kYes : kNo});
      }
      Scenario named = all;
      std::erase_if(named.settings, [&](const Setting& setting) { return !survey.reads(setting); });
      const ui::Results& results = survey.results(named);
      const Weather weather = weather_of(all);
      for (size_t at = 0; at < nation.size(); ++at) {
        if (!survey.kind_at(at)) continue;
        const Standing own = standing_of(judge(*nation[at], weather), hazard);
        const Standing& shown = results.tallies[results.of_kind[*survey.kind_at(at)]].standing;
        REQUIRE((own.highest == shown.highest && own.status == shown.status));
      }
    }
  }
}

TEST_CASE("Back from a town returns to its place in the ranking") {
  Visit page(kPhone);
  page.open("area=3130200&view=compare");
  page.press(page.within(page.find("region", "暴風警報の基準"), "button", "18 m/s").at(0));
  const auto town = [&] { return page.within(page.find("group", "18 m/s"), "button", "余市町").at(0); };
  page.press(town());
  CHECK(page.has("heading", "余市町"));
  page.back();
  CHECK(page.focused == town().id);
}

TEST_CASE("a saved map is not the visitor's town's, and its sources come with their licences") {
  Visit page;
  page.open("area=3130200&view=compare");
  for (const char* licence : {"ODbL", "CC BY 4.0"}) CHECK(page.shows(licence));
  page.press("button", "画像で保存：基準の地図");
  const std::vector<uint32_t> picture = page.host.pictures.at("kijun-compare.png");
  CHECK(picture.size() > 1280 * 1280);
}
