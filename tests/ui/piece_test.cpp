// One piece of the explorer as a whole page.
#include "core/base/text.h"
#include "tests/ui/visit.h"

using namespace kijun;
using namespace kijun::test;

namespace {

constexpr ui::Point kFrames[] = {{320, 480}, {640, 420}};

bool is_in_view(const Node& node, ui::Point window) {
  return node.rect.x >= 0 && node.rect.y >= 0 && node.rect.right() <= window.x && node.rect.bottom() <= window.y;
}

}  // namespace

TEST_CASE("every piece keeps its stamp, date, credit and one link in view, and has no way to another view") {
  for (const ui::Point window : kFrames) {
    Visit page(window);
    for (const std::string piece : {"scene", "table", "card", "tanks"}) {
      CAPTURE(piece);
      page.open("area=3130200&piece=" + piece);
      CHECK_FALSE(page.has("navigation"));
      CHECK_FALSE(page.has("alert"));
      CHECK_FALSE(page.has("button", "ためす"));
      for (const char* text : {"シミュレーション", "令和8年5月28日", "出典：気象庁"}) {
        CHECK(is_in_view(page.find("text", text), window));
      }
      const Node link = page.find("link", "Kijunで開く");
      CHECK(is_in_view(link, window));
      CHECK(contains(page.attribute(link, "href"), "#area=3130200&view="));
      CHECK_FALSE(contains(page.attribute(link, "href"), "piece"));
      CHECK(contains(page.host.address(), "piece=" + piece));
    }
  }
}

TEST_CASE("the scene's piece shows its slider and its result together, for the hazard and weather in the address") {
  for (const ui::Point window : kFrames) {
    Visit page(window);
    page.open("area=3130200&piece=scene&wind=22");
    const float foot = page.find("link", "Kijunで開く").rect.y;
    CHECK(page.find("slider", "平均風速").rect.y + 2 * ui::SliderStyle::kRailY <= foot);  // all that is dragged
    CHECK(page.find("text", "暴風警報の基準に達します").rect.bottom() <= foot);
    page.slide("平均風速", "13");
    CHECK(page.shows("強風注意報の基準に達します"));
    CHECK(contains(page.attribute(page.find("link", "Kijunで開く"), "href"), "view=try&wind=13"));
  }
}

TEST_CASE("a card opens within the table's piece, and a card's piece goes by the hazard and needs no town") {
  Visit page(kFrames[0]);
  page.open("area=3130200&piece=table");
  page.press("button", "暴風警報");
  CHECK(page.has("heading", "暴風警報"));
  page.press("button", "閉じる");
  CHECK(page.has("button", "大雪警報"));

  page.open("piece=card&hazard=snow");
  CHECK(page.has("heading", "大雪警報"));
  CHECK_FALSE(page.has("button", "閉じる"));
  page.open("piece=card&card=49");
  CHECK(page.has("heading", "レベル4土砂災害危険警報"));
}

TEST_CASE("a piece that needs a town says so, and an unknown piece is named") {
  Visit page(kFrames[0]);
  page.open("piece=scene");
  CHECK(page.shows("町を1つ選ぶ必要があります"));
  page.open("area=3130200&piece=map");
  CHECK(page.shows("piece=map"));
  CHECK(page.has("navigation"));
}

TEST_CASE("the embed code is that of the piece on show, and allows position, sharing and copying") {
  const std::pair<const char*, const char*> cases[] = {{"view=try", "&amp;piece=scene\""},
                                                       {"view=try&hazard=rain", "&amp;piece=tanks\""},
                                                       {"view=table", "&amp;piece=table\""},
                                                       {"card=05", "&amp;piece=card\""},
                                                       {"view=compare", "view=compare\""}};
  Visit page;
  for (const auto& [link, end] : cases) {
    page.open("area=3130200&" + std::string(link));
    page.press("button", "メニュー");
    page.press("button", "埋め込みコードをコピー");
    CHECK(contains(page.host.clipboard, end));
    CHECK(contains(page.host.clipboard, R"(allow="geolocation; web-share; clipboard-write")"));
  }
}

TEST_CASE("the frozen links to pieces open them") {
  const std::string links = read_file("tests/frozen/3/piece_links.tsv");
  Visit page(kFrames[0]);
  for (const std::string_view line : split(trim(links), '\n')) {
    page.open(split(line, '\t').at(0));
    CHECK_FALSE(page.has("alert"));
    CHECK_FALSE(page.has("navigation"));
    CHECK(page.shows(split(line, '\t').at(1)));
  }
}
