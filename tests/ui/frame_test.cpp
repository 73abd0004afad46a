// What surrounds every view: the header, the language, and what the menu shares.
#include "ui/widgets/frame.h"
#include "core/base/text.h"
#include "tests/ui/part_stand.h"
#include "tests/ui/visit.h"
#include "ui/app/navigation.h"

using namespace kijun;
using namespace kijun::test;

TEST_CASE("the menu shares the view that it was opened from, also after a reload") {
  Visit page;
  page.open("area=3130200&view=compare");
  page.press("button", "メニュー");
  const std::string frozen = read_file("tests/frozen/2/menu_links.tsv");
  for (const std::string& address : {page.host.address(), std::string(split(frozen, '\t').at(0))}) {
    page.open(address);
    page.press("button", "リンクをコピー");
    CHECK(page.host.clipboard.ends_with("#area=3130200&view=compare"));
  }
}

TEST_CASE("Back keeps the language that was chosen, and a new link still brings its own") {
  Visit page;
  page.open("area=3130200&view=table&lang=en");
  page.press("button", "Menu");
  page.press("radio", "日本語");
  page.back();
  CHECK(page.has("heading", "岩美町の基準表"));
  CHECK(!contains(page.host.address(), "lang="));
  page.go("area=3130200&view=table&lang=en");
  CHECK(page.host.lang == "en");
}

TEST_CASE("the globe stays in the header beside any name, at any text size") {
  Visit page({320, 640});
  for (const char* size : {"100", "200"}) {
    page.host.remembered["kijun.visitor.1"] = std::string("text=") + size;
    for (const char* area : {"1322300", "9999900", "3130200"}) {
      CAPTURE(area);
      page.open(std::string("view=about&lang=en&area=") + area);
      const std::vector<test::Node> buttons = page.within(page.find("banner"), "button");
      REQUIRE(buttons.size() == 2);
      CHECK(contains(buttons[1].name, "Language"));
      CHECK(buttons[0].rect.right() <= buttons[1].rect.x);
      CHECK(buttons[1].rect.right() <= 320);
    }
  }
}

TEST_CASE("a phone's tabs keep each label on one line and all in one row, also with large text") {
  for (const int percent : {100, 200}) {
    test::PartStand page({320, 600}, [&](const ui::Screen& s) {
      s.ui.set_look({.text_percent = percent});
      ui::navigation(s, true, false);
    });
    page.settle();
    CHECK(page.find("navigation").rect.height < 72);
    CHECK(page.all("button").back().rect.right() == 320);
    REQUIRE(page.stage.frame().painted.size() == page.all("button").size());
    for (const auto& label : page.stage.frame().painted) CHECK(label.text->widest <= label.rect.width);
  }
}
