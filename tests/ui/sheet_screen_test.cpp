#include "core/base/text.h"
#include "core/bulletin/reader.h"
#include "tests/ui/visit.h"

namespace kijun::test {
namespace {

constexpr std::string_view kIwamiSheet = "area=3130200&view=sheet";

std::string typhoon_bulletin() { return read_file("tests/fuzz/samples/bulletin/typhoon"); }
void paste(Visit& page, const std::string& text) { page.send({ui::Event::Kind::Edit, page.find("textarea").id, text}); }
std::string line_of(const Visit& page, std::string_view hazard) { return page.text_in("region", hazard); }

TEST_CASE("the sheet starts empty, and neither takes ためす's weather nor changes it") {
  Visit page(kPhone);
  page.open("area=3130200&view=try&wind=30");
  page.press(page.within(page.find("navigation"), "button", "予報から").at(0));
  CHECK(page.host.address() == kIwamiSheet);
  CHECK(!page.shows("の基準に"));
  page.type("最大瞬間風速", "35メートル");
  CHECK(page.shows("瞬間風速だけでは判定できません"));
  CHECK(page.host.address() == std::string(kIwamiSheet) + "&gust=35");
  page.back();
  CHECK(page.host.address() == "area=3130200&view=try&wind=30");
  page.press(page.within(page.find("navigation"), "button", "予報から").at(0));
  CHECK(page.host.address() == std::string(kIwamiSheet) + "&gust=35");
}

TEST_CASE("the sheet has a tab on a phone in every language, and on a narrower one the menu leads to it") {
  for (const char* language : {"ja", "en", "easy"}) {
    Visit page(kPhone);
    page.open(std::string("area=3130200&lang=") + language);
    CHECK(page.within(page.find("navigation"), "button").size() == 6);
  }
  Visit page({320, 640});
  page.open("area=3130200");
  const std::vector<Node> tabs = page.within(page.find("navigation"), "button");
  CHECK(tabs.front().rect.y == tabs.back().rect.y);
  page.press("button", "メニュー");
  page.press("button", "予報から");
  CHECK(page.host.address() == kIwamiSheet);
}

TEST_CASE("every link to the sheet that has been released opens on its answer") {
  const std::string links = read_file("tests/frozen/3/sheet_links.tsv");
  for (const std::string_view line : split(trim(links), '\n')) {
    Visit page(kPhone);
    page.open(split(line, '\t').at(0));
    CHECK_FALSE(page.has("alert"));
    CHECK_MESSAGE(page.find("", split(line, '\t').at(1)).rect.bottom() < kPhone.y, line);
  }
}

TEST_CASE("a line of the sheet has the figure, the criterion and the margin, zone by zone") {
  Visit page;
  page.open(std::string(kIwamiSheet) + "&wind=22&gust=35&wave=2&snowfall_24h=10");
  for (const char* words : {"暴風警報の基準に達します", "最大風速 22 m/s", "基準：注意報 12 m/s、警報 20 m/s", "海上",
                            "警報の基準まで あと3 m/s", "最大瞬間風速 35 m/sは、判定に使っていません"}) {
    CHECK_MESSAGE(contains(line_of(page, "風"), words), words);
  }
  CHECK(contains(line_of(page, "波浪"), "注意報の基準まで あと1.0 m"));
  CHECK(contains(line_of(page, "大雪"), "注意報の基準まで あと5 cm以上"));
  CHECK(contains(line_of(page, "風と雪"), "雪を伴う"));
  page.press("checkbox", "ふぶきになる");
  CHECK(contains(line_of(page, "風と雪"), "暴風雪警報の基準に達します"));
}

TEST_CASE("on the sheet no millimetres become a level, and a lost or unheld criterion is never said not to be met") {
  for (const char* area : {"3130200", "9999900", "3120300"}) {
    Visit page;
    page.open(std::string("view=sheet&rain_1h=120&rain_24h=900&area=") + area);
    CHECK(contains(line_of(page, "大雨"), "雨量だけでは判定できません"));
    CHECK(contains(line_of(page, "大雨"), "24時間降水量 900 mm"));
    CHECK(!page.shows("基準に達します"));
    CHECK(!page.shows("達しません"));
  }
  for (const char* area : {"1336100", "3120300"}) {
    Visit page;
    page.open(std::string("view=sheet&wave=1&area=") + area);
    CHECK(contains(line_of(page, "波浪"), "判定できません"));
    CHECK(contains(line_of(page, "波浪"), "波の高さ 1.0 m"));
  }
}

TEST_CASE("on the sheet a new figure wins over one that it contradicts, and a slip loses nothing") {
  Visit page;
  page.open(std::string(kIwamiSheet) + "&wind=22");
  page.type("最大瞬間風速", "１０ｍ／ｓ");
  CHECK(page.host.address() == std::string(kIwamiSheet) + "&gust=10");
  page.type("最大瞬間風速", "10センチ");
  CHECK(page.has("alert"));
  page.type("24時間降雪量", "30センチ");
  page.select("何時間の雪か", "12時間");
  CHECK(page.host.address() == std::string(kIwamiSheet) + "&gust=10&snowfall_12h=30");
}

TEST_CASE("a line of the sheet leads to its card and back, and to its scene at that figure") {
  Visit page;
  page.open(std::string(kIwamiSheet) + "&wave=7");
  page.press("button", "名前の意味：波浪警報");
  CHECK(contains(page.host.address(), "card=07"));
  page.back();
  page.press("button", "絵で見る：波浪");
  CHECK(page.host.address() == "area=3130200&view=try&hazard=wave&wave=7");
}

TEST_CASE("a pasted bulletin answers on a phone's first screen, and only its chosen figures go into a link") {
  Visit page(kPhone);
  page.open("area=3130200&view=try&hazard=fog&visibility=50");
  page.press(page.within(page.find("navigation"), "button", "予報から").at(0));
  CHECK(page.find("textarea").rect.bottom() < kPhone.y / 2);
  paste(page, typhoon_bulletin());
  CHECK(page.find("heading", "暴風警報の基準に達します").rect.bottom() < kPhone.y / 2);
  CHECK(contains(line_of(page, "風"), "4日 東部（陸上）"));
  CHECK(contains(line_of(page, "波浪"), "3日 鳥取県の中での最大"));
  CHECK(!page.has("textbox", "最大風速"));
  page.press("button", "読み取った数字（15）");
  CHECK(page.shows("中・西部（陸上）　28 m/s（40 m/s）"));
  page.press("button", "リンクをコピー");
  const std::string land = "@%E9%99%B8%E4%B8%8A=", sea = "@%E6%B5%B7%E4%B8%8A=";
  CHECK(page.host.clipboard.ends_with("#" + std::string(kIwamiSheet) + "&rain_24h=160&wind" + land + "18&wind" + sea +
                                      "26&gust" + land + "30&gust" + sea + "40&wave=4.5"));
  for (const auto& [key, value] : page.host.remembered) CHECK(!contains(value, "東部"));
  page.press("button", "画像で保存");
  CHECK(page.host.pictures.count("kijun-3130200-sheet.png") == 1);
  page.press("button", "印刷");
  CHECK(page.host.prints == 1);
}

TEST_CASE("a bulletin's figures do not follow the visitor to another town, where rows can be picked") {
  Visit page;
  page.open(std::string(kIwamiSheet) + "&snowfall_24h=20");
  paste(page, typhoon_bulletin());
  page.press("button", "地域を変える");
  page.enter("さがす", "世田谷区");
  page.press(page.within(page.find("navigation"), "button", "予報から").at(0));
  CHECK(page.host.address() == "area=1311200&view=sheet&snowfall_24h=20");
  CHECK(page.shows("使う行を選んでください"));
  page.press("button", "中・西部（陸上）");
  CHECK(contains(line_of(page, "風"), "暴風警報の基準に達します"));
  page.press("button", "中・西部（陸上）");
  CHECK(!page.shows("暴風警報"));
  page.press("button", "東部（海上）");
  CHECK(page.has("alert", "この町の基準にない区域"));
}

TEST_CASE("a picked row is judged by the visitor's own criteria, and marked so") {
  Visit page;
  page.open("area=3120300&view=sheet&own=05:20,15:12");
  paste(page, typhoon_bulletin());
  page.press("button", "中・西部（陸上）");
  CHECK(contains(line_of(page, "風"), "暴風警報の基準に達します"));
  CHECK(contains(line_of(page, "風"), "自分で入力した基準"));
}

TEST_CASE("a text with no rows, or past the limit, says what to paste and leaves the sheet as it was") {
  Visit page;
  page.open(kIwamiSheet);
  paste(page, typhoon_bulletin());
  const std::string address = page.host.address();
  const std::string prose = "あすの最大風速は35メートル、最大瞬間風速は50メートルの見込みです。";
  paste(page, prose);
  CHECK(page.shows("予想の行がありません"));
  CHECK(page.attribute(page.find("textarea"), "value") == prose);
  paste(page, typhoon_bulletin() + std::string(kMaxBulletinBytes, '\n'));
  CHECK(page.shows("64 KB"));
  CHECK(page.host.address() == address);
  CHECK(page.shows("鳥取県気象解説情報（台風第99号）"));
}

}  // namespace
}  // namespace kijun::test
