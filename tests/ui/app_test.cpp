// Links, Back, downloads, storage, sharing and About.
#include "core/base/text.h"
#include "core/site/layout.h"
#include "tests/ui/visit.h"
#include "ui/data/memory.h"
#include "ui/data/presets.h"
#include "ui/state/sharing.h"

#include "core/rules/evaluate.h"

using namespace kijun;
using namespace kijun::test;

TEST_CASE("Back returns to the page before, whatever the sliders did") {
  Visit page;
  page.open();
  page.press("button", "岩美町");
  page.press("button", "ためす");
  for (const char* wind : {"5", "15", "22"}) page.slide("平均風速", wind);
  CHECK(page.host.history.size() == 3);
  page.back();
  CHECK(page.has("heading", "岩美町の基準表"));
  CHECK(contains(page.host.title, "岩美町 基準表"));
  page.back();
  CHECK(page.has("searchbox", "市区町村をさがす"));
  CHECK(page.host.history.size() == 1);
}

TEST_CASE("a bad link opens what it can and says what it dropped") {
  Visit page;
  page.open("area=3130200&view=try&wind=22&wnd=3&wind@山頂=30");
  CHECK(page.shows("暴風警報の基準に達します"));
  CHECK(page.shows("wind の誤りではありませんか"));
  CHECK(page.shows("この町の基準にない指定を除きました"));
  CHECK(page.shows("山頂"));
  CHECK(page.host.history == std::vector<std::string>{"area=3130200&view=try&wind=22"});
  page.press("button", "閉じる");
  CHECK_FALSE(page.has("alert"));
}

TEST_CASE("a link may name its town, and one that names none says so and keeps the weather") {
  Visit page;
  page.open("area=岩美町&wind=22");
  CHECK(page.host.history == std::vector<std::string>{"area=3130200&view=try&wind=22"});
  page.go("area=3130299&wind=22");
  CHECK(contains(page.text_in("alert", "お知らせ"), "3130299"));
  page.press("button", "藤里町");
  CHECK(page.shows("暴風警報の基準に達します"));
}

TEST_CASE("an address past the limit is refused, and what was open stays") {
  Visit page;
  page.open("area=3130200&view=try&wind=22");
  page.go("area=0140800" + std::string(size_t{17} * 1024, '&'));
  CHECK(page.shows("上限は16KB"));
  CHECK(page.host.address() == "area=3130200&view=try&wind=22");
}

TEST_CASE("the weather follows to another town, but for the zones that it does not have") {
  Visit page;
  page.open("area=3130200&view=try&wind=22&wind@湖山=14");
  page.press("button", "地域");
  page.press("button", "藤里町");
  CHECK(page.host.address() == "area=0534600&view=table&wind=22");
  CHECK_FALSE(page.has("alert"));
}

TEST_CASE("a first look downloads one table and nothing else") {
  Visit page;
  page.open("area=3130200&view=try");
  CHECK(page.host.fetched == std::vector<std::string>{"tables/3130200.txt"});
}

TEST_CASE("a failed download says so, loses nothing, and can be tried again") {
  const std::pair<const char*, const char*> cases[] = {{"tables/3130200.txt", "area=3130200&view=try&wind=22"},
                                                       {"tables.txt", "view=compare&wind=22"},
                                                       {"register.txt", "area=2710000&view=table"}};
  for (const auto& [file, address] : cases) {
    Visit page;
    auto held = page.host.site.extract(file);
    page.open(address);
    CHECK(page.shows("データを読み込めませんでした"));
    CHECK(page.host.address() == address);
    page.host.site.insert(std::move(held));
    page.press("button", "もう一度読み込む");
    CHECK_FALSE(page.shows("読み込"));
  }
}

TEST_CASE("a data file that is broken, or is another town's, is named") {
  for (const bool another : {false, true}) {
    Visit page;
    page.host.site["tables/3130200.txt"] = another ? page.host.site["tables/0140800.txt"] : "<html>";
    page.open("area=3130200");
    CHECK(page.shows("tables/3130200.txt"));
  }
  CHECK(ui::read_presets(R"({"format": 2, "presets": []})", "p.json").error().cause.key == "app.broken_file");
  CHECK(ui::read_presets(R"({"format": 1, "presets": [3]})", "p.json").error().cause.key == "app.broken_file");
}

TEST_CASE("if a language cannot be downloaded the page stays in the one it has") {
  Visit page;
  page.host.site.erase(strings_file(Language::English));
  page.open("view=menu");
  page.press("radio", "English");
  CHECK(page.shows("データを読み込めませんでした"));
  CHECK(page.host.address() == "view=menu");
}

TEST_CASE("the last town, the language and the display settings are remembered") {
  Visit page;
  page.open("area=4010000&view=menu");
  page.press("radio", "150%");
  page.press("radio", "暗い");
  page.press("radio", "English");
  CHECK(page.host.recall("kijun.visitor.1") == "area=4010000&lang=en&text=150&theme=dark");
  page.open();
  CHECK(page.has("heading", "Criteria for Kitakyushu"));
  page.open("area=3130200&lang=ja");
  CHECK(page.has("heading", "岩美町の基準表"));
}

TEST_CASE("the header leads to the languages") {
  Visit page(kPhone);
  page.open("area=3130200");
  page.press("button", "Language");
  CHECK(page.focused == page.find("region", "表示の設定").id);
}

TEST_CASE("what cannot be read in storage is ignored") {
  CHECK(ui::read_memory("area=31&lang=fr&text=9000&theme=&&=&x") == ui::Memory());
}

TEST_CASE("storage that is full or denied gets one message, and the choice still holds") {
  for (const ui::Stored storage : {ui::Stored::Full, ui::Stored::Denied}) {
    Visit page;
    page.host.storage = storage;
    page.open("view=menu");
    page.press("radio", "暗い");
    CHECK(page.shows("保存できませんでした"));
    page.press("button", "閉じる");
    page.press("radio", "English");
    CHECK_FALSE(page.has("alert"));
    CHECK(page.has("heading", "Menu"));
  }
}

TEST_CASE("an embedded page neither uses nor changes the remembered town, and does not take the focus") {
  Visit page;
  page.host.facts["embedded"] = "1";
  page.host.remembered["kijun.visitor.1"] = "area=4010000";
  page.open();
  CHECK_FALSE(page.has("heading", "北九州市"));
  page.open("area=3130200");
  CHECK(page.host.recall("kijun.visitor.1") == "area=4010000");
  CHECK(page.focused == 0);
}

TEST_CASE("the operator's home town, hazard map, contact and review date are shown") {
  Visit page(kDesktop, {.home = "3130200",
                        .review_by = "2026-05-31",
                        .towns = {{"3130200", "https://town.example/map", "総務課 0857-00-0000"}}});
  page.open();
  CHECK(page.attribute(page.find("link", "ハザードマップ"), "href") == "https://town.example/map");
  CHECK(contains(page.attribute(page.find("link", "実際の警報"), "href"), "area_code=3130200"));
  CHECK(page.shows("総務課 0857-00-0000"));
  CHECK(page.shows("見直しの予定日"));
}

TEST_CASE("the embed code pins the town and the view that the menu was opened from") {
  Visit page;
  page.open("area=3130200&view=try&wind=22");
  page.press("button", "メニュー");
  page.press("button", "埋め込みコードをコピー");
  CHECK(contains(page.host.clipboard,
                 R"(src="https://kijun.example/index.html#area=3130200&amp;view=try&amp;wind=22&amp;piece=scene")"));
  CHECK(page.shows("コピーしました"));
  CHECK(contains(ui::embed_code("x", R"("><b>)", ui::Piece::None), R"(title="&quot;>&lt;b>")"));
}

TEST_CASE("About lists the sources, our assumptions and the licences") {
  Visit page;
  page.open("view=about");
  CHECK(page.shows("基準表を収録している地域：66"));
  CHECK(page.within(page.find("list", "このサイトの仮定"), "listitem").size() == 11);
  page.press("button", "ライセンスの全文");
  CHECK(page.shows("Permission is hereby granted"));
}

TEST_CASE("the navigation keeps to one line at every width, beside a long name too") {
  for (const char* language : {"ja", "en", "easy"}) {
    Visit page;
    page.open(std::string("area=9999900&view=table&lang=") + language);
    for (int width = 1000; width <= 1500; width += 20) {
      CAPTURE(std::string(language));
      CAPTURE(width);
      page.resize({static_cast<float>(width), 800});
      const auto tabs = page.within(page.find("navigation"), "button");
      CHECK(tabs.front().rect.y == tabs.back().rect.y);
      if (width == 1500) CHECK(tabs.size() == 8);
    }
  }
}

TEST_CASE("a slider's marks name the alert level where there is one") {
  Visit page;
  page.open("area=9999900&view=try&hazard=rain");
  CHECK(contains(page.attribute(page.find("slider", "表面雨量指数"), "aria-description"), "レベル4 15"));
}
