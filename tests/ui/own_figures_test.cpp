// Towns whose table is not held: what every one of them gets, and the figures that a visitor copies for one.
#include "core/areas/register.h"
#include "core/base/text.h"
#include "core/report/thresholds.h"
#include "core/site/layout.h"
#include "tests/ui/visit.h"
#include "ui/state/address.h"

using namespace kijun;
using namespace kijun::test;

namespace {

const std::string kTottori = "area=3120100&view=table";
const std::string kTottoriKey = "kijun.own.1.3120100";
constexpr const char* kGale = "強風注意報（平均風速）";
constexpr const char* kStorm = "暴風警報（平均風速）";
constexpr const char* kOwnMark = "自分で入力した基準";

std::string typed_in(const Visit& page, std::string_view field) {
  return page.attribute(page.find("textbox", field), "value");
}

bool has_figure_in(std::string_view text, std::string_view unit) {
  for (size_t at = text.find(unit); at != std::string_view::npos; at = text.find(unit, at + 1)) {
    const size_t before = text.find_last_not_of(' ', at - 1);
    if (at > 0 && is_digit(static_cast<char32_t>(text[before]))) return true;
  }
  return false;
}

}  // namespace

TEST_CASE("all 1741 municipalities open 基準表 and ためす, and none shows another town's figure") {
  Visit page(kPhone);
  page.open();
  const Result<Register> all = read_register(page.host.site.at(std::string(kRegisterFile)), "");
  REQUIRE(all);
  int municipalities = 0;
  for (const Area& area : all->areas) {
    if (area.fictional) continue;
    ++municipalities;
    CAPTURE(area.code);
    page.go("area=" + area.code + "&view=table");
    std::string text = page.text();
    CHECK(contains(page.host.title, area.name));
    CHECK(contains(text, "レベル4大雨危険警報"));
    CHECK(contains(text, "未収録") != area.has_table());
    CHECK(page.has("textbox", kStorm) != area.has_table());
    CHECK((has_figure_in(text, "m/s") || has_figure_in(text, "cm")) == area.has_table());

    page.go("area=" + area.code + "&view=try&wind=40");
    text = page.text();
    CHECK(contains(page.attribute(page.find("slider", "平均風速"), "aria-description"), "警報") == area.has_table());
    CHECK(contains(text, "暴風警報の基準に達します") == area.has_table());
    if (!area.has_table()) CHECK_FALSE(contains(text, "達しません"));
  }
  CHECK(municipalities == 1741);
}

TEST_CASE("no view of a town without a table is broken, undated or a dead end") {
  Visit page(kPhone);
  page.open();
  for (const char* own : {"", "&own=05:20,12:15"}) {
    for (size_t view = 0; view < ui::kViewCount; ++view) {
      page.go(std::string("area=3120100&view=").append(key_of(static_cast<ui::View>(view))) + own);
      CAPTURE(page.host.address());
      for (const char* word : {"{", "[own", "[app", "まだありません", "・現在", "（現在", "\nの基準", "欠落"}) {
        CHECK_MESSAGE(!page.shows(word), std::string(word));
      }
      CHECK_FALSE(page.has("alert"));
      CHECK(page.within(page.find("main"), "button").size() + page.within(page.find("main"), "textbox").size() > 0);
    }
  }
}

TEST_CASE("every own figure becomes a rule with just that threshold, and all else stays unknown") {
  for (size_t i = 0; i < std::size(kOwnHazards); ++i) {
    const auto [hazard, least, most] = kOwnHazards[i];
    for (const int hours : kOwnSnowHours) {
      for (const Fixed figure : {least, whole(7) + 125, whole(12), most}) {
        OwnFigures own;
        if (hazard == Hazard::Snow) own.pairs[i].input = snowfall_over(hours);
        own.pairs[i].warning = figure;
        const Town town = town_without_table("3120100", "鳥取市", own);
        CAPTURE(ui::own_text(own));
        for (const Product& product : products()) {
          const auto verdict = [&](Fixed value) {
            return explain(town, product, weather_of({{{own.pairs[i].input, "", value}}}));
          };
          const bool given = &product == find_product(hazard, Tier::Warning);
          CHECK(verdict(figure).status == (given ? Status::Met : Status::Unknown));
          CHECK(verdict(figure - 1).status == (given ? Status::NotMet : Status::Unknown));
          const report::Marks marks = report::marks_of(town, verdict(figure));
          CHECK(has(marks, report::MarkKind::UsersOwn) == given);
          CHECK(has(marks, report::MarkKind::NotHeld) != given);
        }
      }
    }
  }
}

TEST_CASE("typed figures work in ためす, the minute and the link, always with their mark") {
  Visit page(kPhone);
  page.open(kTottori);
  CHECK(contains(page.attribute(page.find("link", "基準表（PDF）"), "href"), "jma.go.jp"));
  page.type(kStorm, "２０");
  page.type(kGale, "12 m/s");
  page.type("大雪警報（", "35");
  page.press("radio", "6時間");
  CHECK(page.host.history == std::vector<std::string>{kTottori + "&own=05:20,15:12,06:35,hours:6"});
  page.press("button", "この値でためす");
  page.slide("平均風速", "20");
  CHECK(contains(page.text_in("main", ""), "暴風警報の基準に達します"));
  CHECK(contains(page.text_in("main", ""), kOwnMark));
  page.go("area=3120100&view=guess&guess=snow-answer");
  for (const char* words : {"鳥取市の大雪警報の基準は", "6時間降雪の深さ", "35 cm", kOwnMark}) {
    CHECK_MESSAGE(contains(page.text_in("main", ""), words), std::string(words));
  }
}

TEST_CASE("a saved picture says that the figures are the visitor's own, also where none of them decides") {
  Visit page(kPhone);
  std::vector<uint32_t> pictures[2];
  for (const int own : {0, 1}) {
    page.open(std::string("area=3120100&view=try&hazard=wave&wave=3") + (own ? "&own=05:20" : ""));
    page.press("button", "画像で保存");
    pictures[own] = page.host.pictures.at("kijun-3120100-try.png");
  }
  CHECK((pictures[0] != pictures[1]));
}

TEST_CASE("a figure out of range, or an advisory above its warning, gets a message and loses nothing") {
  Visit page;
  page.open(kTottori);
  page.type(kStorm, "20");
  page.type(kGale, "12");
  for (const auto& [field, slip] :
       {std::pair(kStorm, "200"), {kStorm, "強い"}, {kGale, "0"}, {kGale, "25"}, {kStorm, "10"}}) {
    page.type(field, slip);
    CHECK(page.has("alert", "注意報の値は、警報の値より大きくできません"));
    CHECK(page.host.address() == kTottori + "&own=05:20,15:12");
    CHECK(page.host.recall(kTottoriKey) == "05:20,15:12");
  }
  page.type("波浪警報（", "60");
  CHECK(page.has("alert", "0.1から20まで"));

  for (const auto& [item, words] : {std::pair("15:25", "大きくできません"),
                                    {"15:-3", "1から60まで"},
                                    {"15:x", "1から60まで"},
                                    {"05:21", "すでに指定"},
                                    {"43:20", "05:20 の形"},
                                    {"35:50", "05:20 の形"},
                                    {"hours:5", "05:20 の形"},
                                    {"20", "05:20 の形"},
                                    {"1-9:3:15", "使えません"}}) {
    page.open(kTottori + "&own=05:20," + item + ",07:6");
    const std::string said = page.text_in("alert", "お知らせ");
    CAPTURE(said);
    CHECK(contains(said, words));
    CHECK(page.host.address() == kTottori + "&own=05:20,07:6");
  }
}

TEST_CASE("own figures are kept for their town alone, and can be cleared") {
  Visit page;
  page.open(kTottori);
  page.type(kStorm, "20");
  page.open();
  CHECK(page.host.address() == kTottori + "&own=05:20");
  for (const auto& [name, code] : {std::pair("米子市", "3120200"), {"岩美町", "3130200"}, {"鳥取市", "3120100"}}) {
    page.press("button", "地域を変える");
    page.type("市区町村をさがす", name);
    page.press(page.within(page.find("list", "検索結果"), "button").at(0));
    CHECK(contains(page.host.address(), code));
    CHECK(contains(page.host.address(), "own=") == (name == std::string("鳥取市")));
    CHECK_FALSE(page.has("alert"));
  }
  page.press("button", "この値でためす");
  page.press("button", "基準表");
  page.press("button", "入力を消す");
  CHECK_FALSE(page.host.remembered.contains(kTottoriKey));
  for (int steps = 0; steps < 2; ++steps) {
    page.back();
    CHECK_FALSE(contains(page.host.address(), "own="));
  }
}

TEST_CASE("a link's figures are shown, but replace none that the device keeps") {
  Visit page;
  page.host.remembered[kTottoriKey] = "05:20,15:12,07:6";
  page.open(kTottori + "&own=05:25");
  CHECK(typed_in(page, kStorm) == "25");
  CHECK(typed_in(page, kGale) == "");
  page.type("大雪警報（", "30");
  CHECK(page.host.recall(kTottoriKey) == "05:20,15:12,06:30,07:6");
  page.press("button", "入力を消す");
  CHECK(page.host.recall(kTottoriKey) == "05:20,15:12,07:6");
}

TEST_CASE("own figures are never laid over a table, nor given to a town that the link does not name") {
  Visit page;
  page.open("area=3130200&view=try&own=05:10,1-1:3:15&wind=15");
  CHECK(page.shows("この町には基準表があるため"));
  CHECK_FALSE(page.shows("暴風警報の基準に達します"));
  CHECK(page.host.address() == "area=3130200&view=try&wind=15&own=1-1:3:15");
  page.open(kTottori);
  page.open("view=table&own=05:10");
  CHECK(page.shows("どの町の値か"));
  CHECK(page.host.address() == kTottori);
}

TEST_CASE("a kiosk keeps no own figure") {
  Visit page(kKiosk);
  page.open_kiosk();
  const auto open_tottori = [&] {
    page.press(page.find("button"));
    page.type("市区町村をさがす", "鳥取市");
    page.press("button", "鳥取市");
    page.wait(ui::kDoubleTapMs);
    page.press("button", "これで決定");
    page.wait(ui::kDoubleTapMs);
    page.press("button", "自由にためす");
    page.press("button", "基準表");
  };
  open_tottori();
  page.type(kStorm, "20");
  CHECK(page.shows(kOwnMark));
  page.press("button", "終わる");
  open_tottori();
  CHECK(typed_in(page, kStorm) == "");
  CHECK_FALSE(page.host.remembered.contains(kTottoriKey));
}

TEST_CASE("the lesson and the minute name the town that they borrow") {
  Visit page;
  for (const char* view : {"lesson&lesson=2", "lesson&lesson=3", "guess&guess=wind-guess", "guess&guess=snow-answer"}) {
    page.open(std::string("area=3120100&view=") + view);
    CHECK(page.shows("ここでは余市町の基準を例にします"));
    CHECK_FALSE(contains(page.text_in("main", ""), "鳥取市"));
    for (const char* own : {"area=3130200", "area=3120100&own=05:20,15:12,06:30"}) {
      page.open(std::string(own) + "&view=" + view);
      CHECK_FALSE(page.shows("例にします"));
    }
  }
}

TEST_CASE("the quiz and the grid lead on from a town without a table") {
  for (const char* view : {"quiz", "grid"}) {
    Visit page;
    page.open(std::string("area=3120100&view=") + view);
    page.press("button", "まちの基準を入力する");
    CHECK(page.focused == page.find("region", "まちの基準を入力する").id);
  }
  Visit page;
  page.open("area=3120100&view=quiz&own=05:20,15:12");
  CHECK(contains(page.text_in("main", ""), kOwnMark));
  CHECK(page.has("list", "答えの選択肢"));
}

TEST_CASE("the frozen links and stored values with own figures open whole") {
  const std::string links = read_file("tests/frozen/3/own_links.tsv");
  for (const std::string_view line : split(trim(links), '\n')) {
    const std::string link(split(line, '\t').at(0));
    CAPTURE(link);
    Visit page;
    page.open(link);
    CHECK_FALSE(page.has("alert"));
    CHECK(page.shows(split(line, '\t').at(1)));
    CHECK(ui::read_address(page.host.address()) == ui::read_address(link));
  }
  const std::string kept = read_file("tests/frozen/3/own_figures.tsv");
  const std::vector<std::string_view> entry = split(trim(kept), '\t');
  Visit page;
  page.host.remembered.emplace(entry.at(0), entry.at(1));
  page.open(kTottori);
  CHECK(typed_in(page, "大雪警報（6時間") == "35");
  CHECK(typed_in(page, "波浪注意報（") == "2.5");
}
