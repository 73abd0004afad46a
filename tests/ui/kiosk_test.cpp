#include "ui/data/kiosk.h"

#include "core/base/text.h"
#include "tests/ui/visit.h"
#include "ui/data/visit_counts.h"
#include "ui/parts/area_search.h"

using namespace kijun;
using namespace kijun::test;

namespace {

const Settings kHall{.home = "3130200", .idle_seconds = 60, .public_address = "https://town.example/kijun/"};

void start_using(Visit& page) {
  page.open_kiosk();
  page.explore_kiosk();
}

void tap_date(Visit& page, int times) {
  for (int i = 0; i < times; ++i) page.drag(page.find("img", "令和8年5月28日"), {{10, 10}});
}

const std::string kNoticeKey(ui::kDisasterNoticeKey);

// Each line of the text is shown, and no text lies outside the window or over one of the things that must stay clear.
void check_whole(const Visit& page, ui::Point window, std::string_view text, const std::vector<test::Node>& clear) {
  const float zoom = ui::kiosk_zoom(window.x, window.y);
  const std::string shown = page.text();
  for (const std::string_view line : split(text, '\n')) CHECK(contains(shown, line));
  for (const test::Node& thing : clear) {
    CHECK(thing.rect.bottom() * zoom <= window.y + 1);
    for (const test::Node& words : page.all("text")) {
      const ui::Rect a = words.rect, b = thing.rect;
      CHECK(a.y >= 0);
      CHECK((a.bottom() <= b.y || a.right() <= b.x || words.name.starts_with("https:")));
    }
  }
}

// As long as the settings allow, in one paragraph, in lines of a shelter each, and in as many lines as can be.
std::vector<std::string> longest_texts() {
  std::vector<std::string> texts;
  for (const size_t line_length : {1000, 22, 3}) {
    std::string& text = texts.emplace_back();
    for (size_t length = 1; length < 1000; ++length) text += length % (line_length + 1) == 0 ? "\n" : "館";
    text += "終";
  }
  return texts;
}

constexpr ui::Point kPanels[] = {kKiosk, {1920, 1080}, {1366, 768}, {1024, 768}};

}  // namespace

TEST_CASE("after idling a kiosk warns, allows 20 seconds, and resets to just what it was") {
  Visit page(kKiosk, kHall);
  start_using(page);
  const std::string fresh = page.text();
  page.slide("平均風速", "22");
  page.press("button", "メニュー");
  page.press("radio", "暗い");
  page.press("radio", "English");
  page.wait(59'000);
  CHECK_FALSE(page.has("alertdialog"));
  page.wait(1'000);
  CHECK(page.shows("the start: 20"));
  page.wait(19'000);
  CHECK(page.find("text", "the start: ").name.ends_with(": 1"));
  page.wait(1'000);
  page.explore_kiosk();
  CHECK(page.text() == fresh);
  CHECK(page.host.history == std::vector<std::string>{""});
  CHECK(page.host.remembered == FakeHost::Texts{{std::string(ui::kVisitCountsKey), "2026-06-01 2 0\n"}});
  CHECK(page.host.stored.empty());
}

TEST_CASE("a first screen that was left in another language goes back to the usual one") {
  Visit page(kKiosk, kHall);
  page.open_kiosk();
  const std::string fresh = page.text();
  page.press("button", "English");
  page.wait(59'000);
  CHECK(page.text() != fresh);
  page.wait(1'000);
  CHECK(page.text() == fresh);
}

TEST_CASE("each language has a button of its own on the first screen") {
  Visit page(kKiosk, kHall);
  page.open_kiosk();
  for (const auto& [name, tile] : {std::pair("やさしい", "雪"), {"English", "Snow"}, {"日本語", "雪"}}) {
    page.press("button", name);
    CHECK(page.attribute(page.find("button", name), "aria-pressed") == "true");
    CHECK(page.has("button", tile));
  }
}

TEST_CASE("the explorer's first slider is in reach in every language") {
  for (const ui::Point window : {kKiosk, ui::Point{1920, 1080}}) {
    Visit page(window, kHall);
    start_using(page);
    for (const char* language : {"English", "やさしい"}) {
      CHECK(page.find("slider").rect.y + 44 <= page.find("contentinfo").rect.y);
      page.press("radio", language);
    }
    CHECK(page.find("slider").rect.y + 44 <= page.find("contentinfo").rect.y);
  }
}

TEST_CASE("going on, or any touch, keeps what the visitor has set") {
  Visit page(kKiosk, kHall);
  start_using(page);
  page.slide("平均風速", "22");
  page.wait(65'000);
  page.press("button", "続ける");
  page.wait(65'000);
  REQUIRE(page.has("alertdialog"));
  page.host.input_time = page.host.clock;
  page.wait(30'000);
  CHECK(page.shows("暴風警報の基準に達します"));
}

TEST_CASE("no view of a kiosk has a link or a file dialog, and each shows the tables' date") {
  for (const ui::Point window : {kKiosk, ui::Point{1920, 1080}}) {
    Visit page(window, kHall);
    start_using(page);
    for (const char* view : {"地域", "基準表", "ためす", "くらべる", "警報のきほん", "クイズ", "時間の流れ",
                             "格子の地図", "このサイトについて"}) {
      CAPTURE(view);
      page.press("button", "メニュー");
      page.press("button", view);
      CHECK_FALSE(page.has("link"));
      CHECK_FALSE(page.has("button", "ファイル"));
      CHECK(page.shows("令和8年5月28日"));
      CHECK(page.find("button", "終わる").rect.y > 0.8F * page.find("banner").rect.width * window.y / window.x);
    }
  }
}

TEST_CASE("a kiosk's quiz is played from the lower half of the screen") {
  Visit page(kKiosk, kHall);
  start_using(page);
  page.press("button", "メニュー");
  page.press("button", "クイズ");
  for (const char* name : {"どの基準にも達しない", "次の問題へ"}) {
    page.wait(ui::kDoubleTapMs);
    CHECK(page.find("button", name).rect.y * ui::kiosk_zoom(kKiosk.x, kKiosk.y) > kKiosk.y / 2);
    page.press("button", name);
  }
  CHECK(page.shows("第2問"));
}

TEST_CASE("a kiosk with no home town opens on the search, with a date all the same") {
  Visit page(kKiosk);
  start_using(page);
  CHECK(page.shows("令和8年5月28日"));
  CHECK_FALSE(page.has("button", "スマホで見る"));
  for (const char* key : {"ふ", "し", "濁点・小文字", "さ", "ん", "1字消す"}) page.press("button", key);
  CHECK(page.attribute(page.find("searchbox"), "value") == "ふじさ");
  page.press("button", "藤里町");
  CHECK(page.has("heading", "藤里町では、何m/sの風で暴風警報？"));
}

TEST_CASE("the whole pad is on the screen with what it types and what that finds, upright or on its side") {
  for (const ui::Point window : {kKiosk, ui::Point{1920, 1080}}) {
    Visit page(window);
    start_using(page);
    for (const char* size : {"100%", "200%"}) {
      page.press("button", "メニュー");
      page.press("radio", size);
      page.press("button", "地域");
      const float zoom = ui::kiosk_zoom(window.x, window.y);
      CAPTURE(window.x);
      CHECK(page.find("button", "全部消す").rect.bottom() <= page.find("contentinfo").rect.y);
      CHECK(page.find("contentinfo").rect.bottom() * zoom <= window.y + 1);
      for (const char* key : {"い", "わ", "み"}) page.press("button", key);
      const ui::Rect found = page.find("button", "岩美町").rect, field = page.find("searchbox").rect;
      CHECK(field.y >= page.find("banner").rect.bottom());
      CHECK(found.y >= page.find("banner").rect.bottom());
      CHECK(found.bottom() <= (window.x < window.y ? field.y : page.find("contentinfo").rect.y));
    }
  }
}

TEST_CASE("the pad's key for marks goes through a kana's forms and back") {
  CHECK(ui::next_kana_form("さっほ") == "さっぼ");
  CHECK(ui::next_kana_form("さっぼ") == "さっぽ");
  CHECK(ui::next_kana_form("さっぽ") == "さっほ");
  CHECK(ui::next_kana_form("つ") == "っ");
  CHECK(ui::next_kana_form("ん") == "ん");
  CHECK(ui::next_kana_form("").empty());
}

TEST_CASE("the notice to review the tables shows from the day after the operator's date") {
  Visit page(kKiosk, {.review_by = "2026-06-01"});
  page.open_kiosk();
  CHECK_FALSE(page.shows("見直しの予定日"));
  page.host.date = "2026-06-02";
  page.wait(3'600'000);
  CHECK(page.shows("見直しの予定日"));
  page.explore_kiosk();
  CHECK(page.shows("見直しの予定日"));
}

TEST_CASE("staff switch to a fixed notice, which outlasts idling and a restart, and back") {
  Settings settings = kHall;
  settings.notice = "避難所は中央公民館です";
  Visit page(kKiosk, settings);
  page.open_kiosk();
  tap_date(page, ui::kStaffTaps - 1);
  page.wait(3000);
  tap_date(page, 1);
  CHECK_FALSE(page.has("dialog"));
  tap_date(page, ui::kStaffTaps - 1);
  page.press("button", "災害時のお知らせに切り替える");
  page.wait(600'000);
  page.open_kiosk();
  CHECK(page.shows("避難所は中央公民館です"));
  CHECK(page.all("button").empty());
  tap_date(page, ui::kStaffTaps);
  page.press("button", "通常の画面に戻す");
  page.open_kiosk();
  CHECK(page.has("button", "雪"));
  page.open_kiosk("notice");
  CHECK(page.shows("避難所は中央公民館です"));
}

TEST_CASE("the switch shows only once it is stored, and a power cut that loses the small texts does not undo it") {
  Visit page(kKiosk, kHall);
  page.open_kiosk();
  for (const bool on : {true, false}) {
    const FakeHost::Texts on_disk = page.host.remembered;
    tap_date(page, ui::kStaffTaps);
    page.host.stalled = true;
    page.press("button", on ? "災害時のお知らせに切り替える" : "通常の画面に戻す");
    CHECK(page.has("dialog"));
    page.host.stalled = false;
    page.settle();
    CHECK_FALSE(page.has("dialog"));
    CHECK_FALSE(page.has("alert"));
    page.host.remembered = on ? on_disk : FakeHost::Texts{{kNoticeKey, "1"}};
    page.open_kiosk();
    CHECK(page.has("heading", "休止") == on);
    CHECK(page.has("button", "雪") != on);
  }
}

TEST_CASE("no game shows until the switch is known, and an earlier kiosk's switch still counts") {
  Visit page(kKiosk, kHall);
  page.host.remembered[kNoticeKey] = "1";
  page.host.stalled = true;
  page.open_kiosk();
  CHECK(page.all("button").empty());
  page.host.stalled = false;
  page.settle();
  CHECK(page.has("heading", "休止"));
  CHECK(page.host.recall(ui::kVisitCountsKey).empty());
}

TEST_CASE("the switch that release 3 stored still counts") {
  const std::string kept = read_file("tests/frozen/3/kiosk_notice.tsv");
  const std::vector<std::string_view> entry = split(trim(kept), '\t');
  Visit page(kKiosk, kHall);
  page.host.stored.emplace(entry.at(0), entry.at(1));
  page.open_kiosk();
  CHECK(page.has("heading", "休止"));
}

TEST_CASE("staff are told if the switch could not be saved, either way") {
  Visit page(kKiosk, kHall);
  page.host.storage = ui::Stored::Denied;
  page.open_kiosk();
  for (const bool on : {true, false}) {
    tap_date(page, ui::kStaffTaps);
    page.press("button", on ? "災害時のお知らせに切り替える" : "通常の画面に戻す");
    CHECK(page.has("heading", "休止") == on);
    CHECK(page.shows("再起動すると元に戻る"));
  }
}

TEST_CASE("the longest notice loses no line, on any panel") {
  for (const ui::Point window : kPanels) {
    for (const std::string& text : longest_texts()) {
      CAPTURE(window.x);
      CAPTURE(text.find('\n'));
      Visit page(window, {.notice = text});
      page.open_kiosk("notice");
      check_whole(page, window, text, {page.find("img", "シミュレーション")});
    }
  }
}

TEST_CASE("the longest closing text is whole beside its QR code, on any panel") {
  const std::string address = "https://town.example/" + std::string(200, 'a');
  for (const ui::Point window : kPanels) {
    for (const std::string& text : longest_texts()) {
      CAPTURE(window.x);
      CAPTURE(text.find('\n'));
      Visit page(window, {.closing = {.japanese = text, .address = address}});
      page.open_kiosk("closing=ja");
      const test::Node code = page.find("img", address), next = page.find("button", "次へ");
      check_whole(page, window, text, {code, next});
      CHECK(code.rect.bottom() <= next.rect.y);
    }
  }
}

TEST_CASE("the closing screen is headed by the operator's own city, and its preview is no visit") {
  Visit page(kKiosk, {.home = "1320100", .closing = {.japanese = "避難所", .english = "Shelters"}});
  page.open_kiosk("closing=ja");
  CHECK(page.has("heading", "八王子市からのお知らせ"));
  page.open_kiosk("closing=en");
  page.wait(600'000);
  CHECK(page.shows("Shelters"));
  CHECK(page.host.remembered.empty());
}

TEST_CASE("a disaster notice shows all of twelve shelters, and nothing about the tables' review") {
  Settings settings{.review_by = "2026-01-01", .notice = "開設している避難所"};
  for (int number = 1; number <= 12; ++number)
    settings.notice += "\n" + std::to_string(number) + ". 町立第一小学校の体育館（本町1丁目）";
  for (const ui::Point window : {kKiosk, ui::Point{1920, 1080}}) {
    Visit page(window, settings);
    page.open_kiosk("notice");
    CHECK(page.shows("12. 町立"));
    for (const test::Node& text : page.all("text")) {
      CHECK(text.rect.y >= 0);
      CHECK(text.rect.bottom() <= page.find("img", "シミュレーション").rect.y);
    }
    CHECK_FALSE(page.shows("見直しの予定日"));
  }
}

TEST_CASE("staff see each day's visits and completions, from this release's sample on") {
  Visit page(kKiosk, kHall);
  page.host.remembered[std::string(ui::kVisitCountsKey)] = read_file("tests/frozen/2/kiosk_counts.txt");
  page.open_kiosk();
  page.explore_kiosk();
  page.press("button", "終わる");
  for (const char* name :
       {"雨", "まだ危険", "次へ", "次へ", "ほかの天気", "雨", "もう安全", "次へ", "次へ", "終わる"}) {
    page.press("button", name);
    page.wait(ui::kDoubleTapMs);
  }
  page.open_kiosk();
  tap_date(page, ui::kStaffTaps);
  std::vector<std::string> cells;
  for (const test::Node& cell : page.all("cell")) cells.push_back(cell.name);
  CHECK(join(cells, " ") == "17 9 2 1 3 1 12 7");  // the total, then the days from the last
}
