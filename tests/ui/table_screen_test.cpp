// 基準表, as a visitor uses it.
#include <algorithm>

#include "core/base/text.h"
#include "core/report/handout.h"
#include "core/report/matrix.h"
#include "tests/ui/visit.h"
#include "ui/widgets/frame.h"

using namespace kijun;
using namespace kijun::test;

namespace {

// 岩美町's table after a change.
template <class Change>
Catalog iwami_with(Change change) {
  Table table = *built_in_tables().find("3130200");
  change(table);
  Catalog tables;
  tables.add(std::make_shared<const Table>(std::move(table)));
  return tables;
}

Cell& cell_of(Table& table, std::string_view code) {
  const auto is_it = [code](const Cell& cell) { return cell.products.front() == code; };
  return *std::find_if(table.cells.begin(), table.cells.end(), is_it);
}

std::vector<Town> shipped_towns() {
  std::vector<Town> towns;
  RuleCache cache;
  for (const Catalog::Entry& entry : built_in_tables().tables()) {
    for (const Region& region : entry.table->regions) {
      for (const TableArea& area : region.areas) towns.push_back(*compile_town(entry.table, area.code, &cache));
    }
  }
  return towns;
}

float page_length(const Visit& page) {
  const auto nodes = page.stage.frame().nodes.all();
  const auto pane = std::find_if(nodes.begin() + 1, nodes.end(), [](const auto& node) { return node.scrolls; });
  return pane->extent + nodes[0].rect.height - pane->rect.height;
}

std::string squeezed(std::string_view text) {
  std::string plain = replace_all(text, "〜", "~");
  for (const char* blank : {" ", "　", "\n"}) plain = replace_all(plain, blank, "");
  return plain;
}

}  // namespace

TEST_CASE("every town has its levels and wind on a phone's first screen, and its warnings on a desktop's") {
  Visit phone(kPhone), desktop(kDesktop);
  for (Visit* page : {&phone, &desktop}) page->open();
  for (const Town& town : shipped_towns()) {
    INFO(town.area->name);
    for (Visit* page : {&phone, &desktop}) page->go("area=" + town.area->code);
    const float foot = phone.find("navigation").rect.y;
    int seen = 0;
    for (const test::Node& cell : phone.within(phone.find("table"), "button")) {
      const bool wind =
          cell.name.starts_with("強風") || cell.name.starts_with("暴風警報") || cell.name.starts_with("暴風特別");
      if (!wind && !cell.name.starts_with("レベル")) continue;
      CHECK(cell.rect.bottom() <= foot);
      CHECK(std::min(cell.rect.width, cell.rect.height) >= 44);
      ++seen;
    }
    CHECK(seen >= 15);
    CHECK(page_length(phone) <= 3 * kPhone.y);
    CHECK(desktop.find("table").rect.bottom() <= kDesktop.y);
  }
}

TEST_CASE("in every language and at every size, each cell is there, lies over no other and cuts no word") {
  for (const auto& size : {std::pair{kPhone, 100},
                           {kPhone, 200},
                           {ui::Point{320, 640}, 100},
                           {kKiosk, 100},
                           {kDesktop, 100},
                           {kDesktop, 200}}) {
    const ui::Point window = size.first;
    const int percent = size.second;
    Visit page(window);
    page.host.remembered["kijun.visitor.1"] = "text=" + std::to_string(percent);
    page.open();
    for (const Language language : Settings().languages) {
      for (const char* code : {"4010000", "1340100"}) {
        page.go("area=" + std::string(code) + "&lang=" + std::string(code_of(language)));
        INFO(page.host.address(), " ", window.x, " ", percent);
        const report::Matrix matrix =
            report::matrix_of(strings(language), *compile_town(built_in_tables().find(code), code));
        const std::vector<test::Node> buttons = page.all("button");
        std::vector<ui::Rect> rects;
        for (const report::MatrixCell* cell : cells_of(matrix)) {
          const auto is_it = [said = strip_ruby(cell->said)](const test::Node& node) { return node.name == said; };
          const auto button = std::find_if(buttons.begin(), buttons.end(), is_it);
          REQUIRE_MESSAGE(button != buttons.end(), cell->said);
          CHECK((button->rect.x >= 0 && button->rect.right() <= window.x));
          CHECK(std::none_of(rects.begin(), rects.end(), [&](ui::Rect other) { return other.overlaps(button->rect); }));
          rects.push_back(button->rect);
        }
        for (const auto& painted : page.stage.frame().painted)
          CHECK_MESSAGE((percent > 100 || painted.text->narrowest <= painted.rect.width + 1), painted.text->plain);
      }
    }
  }
}

TEST_CASE("every cell and footnote of every table can be read in the official order") {
  Visit page;
  page.open();
  for (const Catalog::Entry& entry : built_in_tables().tables()) {
    std::string everywhere;
    for (const Region& region : entry.table->regions) {
      page.go("area=" + region.areas.front().code + "&view=table&by=tier");
      std::string text;
      for (const ui::SemanticNode& node : page.stage.frame().nodes.all()) text += squeezed(node.content);
      for (const Cell& cell : entry.table->cells) {
        if (!cell.regions.empty() && std::count(cell.regions.begin(), cell.regions.end(), region.name) == 0) continue;
        CHECK_MESSAGE(contains(text, squeezed(cell.element + cell.zone + std::string(own_wording(cell)))),
                      cell.wording);
      }
      CHECK_FALSE(contains(text, "仮定"));
      everywhere += text;
    }
    for (const Footnote& footnote : entry.table->footnotes) CHECK(contains(everywhere, squeezed(footnote.text)));
  }
}

TEST_CASE("each cell opens the card of its own name") {
  Visit page;
  page.open("area=3130200");
  const report::Matrix matrix =
      report::matrix_of(strings(), *compile_town(built_in_tables().find("3130200"), "3130200"));
  for (const report::MatrixCell* cell : cells_of(matrix)) {
    page.press("button", cell->said);
    CHECK(contains(page.host.address(), "card=" + cell->key));
    CHECK(page.attribute(page.find("button", cell->said), "aria-current") == "true");
    CHECK(page.find("heading", cell->name).rect.x > page.find("table").rect.right());
  }
}

TEST_CASE("on a phone the card takes the matrix's place, and closing it returns to the cell") {
  Visit page(kPhone);
  page.open("area=3130200");
  for (const char* cell : {"暴風警報（海上）", "霜注意報", "レベル4氾濫危険警報"}) {
    page.press("button", cell);
    CHECK_FALSE(page.has("table", "災害と段階の一覧"));
    page.press("button", "閉じる");
    CHECK(page.focused == page.find("button", cell).id);
    page.press("button", cell);
    page.back();
    CHECK(page.focused == page.find("button", cell).id);
  }
}

TEST_CASE("the matrix is a table to a screen reader, with a cell for every tier of every line") {
  for (const ui::Point window : {kPhone, kDesktop}) {
    Visit page(window);
    page.open("area=3130200");
    const test::Node table = page.find("table", "災害と段階の一覧");
    CHECK(page.within(table, "columnheader").size() == 5);
    const std::vector<test::Node> land = page.within(page.within(table, "row", "陸上").at(0), "cell");
    REQUIRE(land.size() == 4);
    CHECK(land[2].name == "この段階はありません");
    CHECK(page.attribute(land[3], "aria-rowspan") == "2");
    CHECK(page.within(page.within(table, "row", "海上").at(0), "cell").size() == 2);
  }
}

TEST_CASE("one press gives the official order from 特別警報 down, with each item and season on a line") {
  Visit page;
  page.open("area=0534600");
  CHECK(page.shows("レベル4までに"));
  page.press("button", "公式の順");
  const std::string text = page.text();
  CHECK(text.find("レベル5大雨") < text.find("レベル4大雨"));
  CHECK(text.find("レベル3大雨") < text.find("レベル2大雨"));
  CHECK(page.has("heading", "着氷注意報、着雪注意報"));
  CHECK(page.host.address() == "area=0534600&view=table&by=tier");
  CHECK(contains(page.text_in("group", "低温注意報"), "\n冬期:\n①最低気温-7℃以下\n②"));
  page.press(page.within(page.find("group", "低温注意報"), "button", "注 *2").at(0));
  CHECK(contains(page.text_in("group", "低温注意報"), "秋田地方気象台"));
}

TEST_CASE("empty, corrected, inferred and lost cells are each marked as what they are") {
  Visit page;
  page.open("area=0534600&by=tier");
  CHECK(contains(page.text_in("group", "波浪警報"), "基準なし"));
  page.go("area=4010000&by=tier");
  CHECK(contains(page.text_in("group", "レベル5大雨特別警報"), "訂正"));
  CHECK(contains(page.text_in("list", "表の中の印"), "元の記載は"));
  page.go("area=1342100&by=tier");
  CHECK(contains(page.text_in("group", "暴風警報"), "推定"));
  CHECK(contains(page.text_in("group", "波浪警報"), "欠落"));
  page.go("area=1310100&by=tier");
  CHECK(contains(page.text_in("group", "波浪警報"), "沿岸のみ"));
  page.go("area=1342100");
  CHECK(page.has("button", "暴風警報 25 m/s 推定"));
  CHECK(page.has("button", "強風注意報 不明 欠落"));
}

TEST_CASE("a town with no table keeps its rows and cards, and borrows no lead time") {
  Visit page(kPhone);
  page.open("area=2710000&view=table&by=tier");
  CHECK(page.shows("未収録です"));
  CHECK(page.find("button", "暴風警報 未収録").rect.bottom() <= page.find("navigation").rect.y);
  CHECK(page.within(page.find("table", "災害と段階の一覧"), {}, "時間前").empty());
  page.press("button", "レベル4大雨危険警報");
  CHECK(page.has("heading", "レベル4大雨危険警報"));
}

TEST_CASE("wording that was not understood stays visible, and its result is unknown") {
  Visit page(kDesktop, {}, iwami_with([](Table& table) { cell_of(table, "23").wording = "寒波の強さが甲種以上"; }));
  page.open("area=3130200");
  CHECK(page.has("button", "低温注意報 不明 判定できない文"));
  page.go("area=3130200&by=tier");
  CHECK(contains(page.text_in("group", "低温注意報"), "寒波の強さが甲種以上"));
  CHECK(contains(page.text_in("group", "低温注意報"), "判定できない文"));
  page.go("area=3130200&view=try&hazard=cold&temp_min=10");
  CHECK(contains(page.text_in("region", "結果"), "判定できません"));
}

TEST_CASE("a provisional threshold is marked in the table and in its result") {
  Visit page(kDesktop, {}, iwami_with([](Table& table) {
               Cell lowered = cell_of(table, "07");
               lowered.wording = "4.0m";
               table.overlays.push_back({"2026-06-01", "地震のため", {lowered}});
             }));
  page.open("area=3130200");
  CHECK(page.has("button", "波浪警報 4.0 m 暫定基準"));
  CHECK(page.shows("地震のため"));
  page.go("area=3130200&view=try&hazard=wave&wave=4");
  CHECK(contains(page.text_in("region", "結果"), "暫定基準"));
}
