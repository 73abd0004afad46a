// What holds for every view, and 地域 and くらべる as a visitor uses them.
#include "core/base/text.h"
#include "core/site/layout.h"
#include "tests/ui/visit.h"
#include "ui/state/state.h"

using namespace kijun;
using namespace kijun::test;

namespace {

Cell& first_cell(Table& table, std::string_view code) {
  return *std::find_if(table.cells.begin(), table.cells.end(),
                       [&](const Cell& cell) { return cell.products[0] == code; });
}

// A text that is missing shows as its key in brackets: [app.name]. English readings have brackets too, around words.
std::string missing_key(std::string_view text) {
  for (const std::string_view part : split(text, '[')) {
    const std::string_view inside = part.substr(0, part.find(']'));
    if (inside.size() < part.size() && contains(inside, ".") && !contains(inside, " ")) return std::string(inside);
  }
  return {};
}

}  // namespace

TEST_CASE("no view in any language shows a missing text or a forbidden word, and each says what it is") {
  Visit page(kPhone);
  page.open();
  for (const Language language : Settings().languages) {
    for (size_t view = 0; view < ui::kViewCount; ++view) {
      const std::string address = "area=3130200&wind=22&lang=" + std::string(code_of(language)) +
                                  "&view=" + std::string(key_of(static_cast<ui::View>(view)));
      CAPTURE(address);
      page.go(address);
      const std::string text = page.text();
      for (const std::string word : {"{", "《", "発表中", "発令", "安全"}) CHECK_MESSAGE(!contains(text, word), word);
      CHECK(missing_key(text) == "");
      for (const char* key : {"app.simulation", "app.not_real", "app.processed"}) {
        CHECK(contains(text, strip_ruby(strings(language)(key))));
      }
      CHECK(contains(text, language == Language::English ? "28 May 2026" : "5月28日"));
    }
  }
}

TEST_CASE("no view is wider than a 320 px window, even at 200% text") {
  for (const char* memory : {"lang=ja", "lang=en", "lang=easy&text=200"}) {
    Visit page({320, 640});
    page.host.remembered["kijun.visitor.1"] = memory;
    page.open();
    for (size_t view = 0; view < ui::kViewCount; ++view) {
      page.go("area=4010000&wind=22&view=" + std::string(key_of(static_cast<ui::View>(view))));
      std::string outside;
      for (const Node& node : page.all()) {
        if (node.rect.x < 0 || node.rect.right() > 320) outside += node.role + " " + node.name + "\n";
      }
      CHECK_MESSAGE(outside.empty(), page.host.address() << " " << outside);
    }
  }
}

TEST_CASE("towns with a table come first, and one without says so and links to JMA") {
  Visit page;
  page.open();
  page.type("市区町村をさがす", "ふちゅう");
  const std::vector<Node> found = page.within(page.find("list", "検索結果"), "button");
  REQUIRE(found.size() >= 2);
  CHECK(contains(found[0].name, "東京都"));
  CHECK(contains(found[1].name, "未収録"));
  page.press(found[1]);
  CHECK(page.shows("基準表は未収録"));
  CHECK(page.has("link", "基準表（PDF）"));
}

TEST_CASE("a prefecture lists its towns under JMA's regions") {
  Visit page;
  page.open();
  page.press("button", "東京都");
  CHECK(page.has("heading", "東京地方 / 多摩西部"));
  page.press("button", "奥多摩町");
  CHECK(page.has("heading", "奥多摩町の基準表"));
}

TEST_CASE("a search that finds nothing says so, and offers the nearest town") {
  Visit page;
  page.open();
  page.type("市区町村をさがす", "きたきゅうしょうし");
  CHECK(page.shows("見つかりませんでした"));
  CHECK(page.has("button", "北九州市"));
}

TEST_CASE("a view that needs a town asks for one, and then opens") {
  Visit page;
  page.open("view=try");
  CHECK(page.shows("先に町を選んでください"));
  page.press("button", "余市町");
  CHECK(page.has("slider", "平均風速"));
}

TEST_CASE("10 cm of snow is a warning in 千代田区 and nothing in 余市町") {
  for (const ui::Point window : {kPhone, kDesktop}) {
    Visit page(window);
    page.open("view=compare&hazard=snow");
    page.type("12時間降雪の深さ", "10");
    CHECK(contains(page.text_in("group", "千代田区"), "\n警報\n"));
    CHECK(contains(page.text_in("group", "余市町"), "\n達しない\n"));
    CHECK(page.has("img", "余市町：注意報 30 cmから、警報 50 cmから"));
    CHECK(page.has("img", "北九州市：注意報 3 cmから、警報 10 cmから"));
  }
}

TEST_CASE("towns are added to and removed from the comparison, and one without a table is named") {
  Visit page;
  page.open("view=compare&towns=0140800,0534600,2710000");
  CHECK(page.shows("くらべられません：大阪市"));
  page.press("button", "くらべる町を変える");
  page.press("button", "余市町をはずす");
  page.type("町を追加する", "はちじょう");
  page.press("button", "八丈町");
  CHECK(page.host.address() == "view=compare&towns=0534600,1340100");
}

TEST_CASE("hazards whose thresholds are in annexes say why towns cannot be lined up") {
  Visit page;
  page.open("view=compare&hazard=rain");
  CHECK(page.shows("町どうしで並べられません"));
}

TEST_CASE("with hundreds of tables, search and compare work and the page stays small") {
  Catalog tables;
  const Table model = *built_in_tables().find("3130200");
  for (int i = 0; i < 250; ++i) {
    Table table = model;
    table.fictional = true;
    table.regions[0].areas[0] = {std::to_string(9000000 + i * 100), "架空" + std::to_string(i) + "町"};
    first_cell(table, "07").wording = std::to_string(4 + i % 5) + ".0m";
    tables.add(std::make_shared<const Table>(std::move(table)));
  }
  Visit page(kDesktop, {}, tables);
  page.open();
  CHECK(page.all("button").size() < 120);
  page.type("市区町村をさがす", "架空249");
  page.press("button", "架空249町");
  CHECK(std::count(page.host.fetched.begin(), page.host.fetched.end(), kAllTablesFile) == 0);
  page.go("area=9024900&view=compare&hazard=wave&wave=5");
  page.press("button", "警報：100地域");
  CHECK(page.has("button", "注意報：150地域"));
  CHECK(page.all().size() < 500);
}
