#include "ui/data/kiosk.h"

#include "core/base/text.h"
#include "tests/ui/visit.h"
#include "ui/parts/area_search.h"

using namespace kijun;
using namespace kijun::test;

namespace {

const Settings kHall{.home = "3130200", .idle_seconds = 60, .public_address = "https://town.example/kijun/"};

void start_using(Visit& page) {
  page.open_kiosk();
  page.press("button", "さわってはじめる");
}

void tap_date(Visit& page, int times) {
  for (int i = 0; i < times; ++i) page.press("button", "令和8年5月28日");
}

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
  page.press("button", "さわってはじめる");
  CHECK(page.text() == fresh);
  CHECK(page.host.history == std::vector<std::string>{""});
  CHECK(page.host.remembered.empty());
  CHECK(page.host.stored.empty());
}

TEST_CASE("a touch on the picture starts too, and the first slider is in reach in every language") {
  for (const ui::Point window : {kKiosk, ui::Point{1920, 1080}}) {
    Visit page(window, kHall);
    page.open_kiosk();
    page.drag(page.find("img", "階段"), {{10, 10}});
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
  CHECK(page.has("heading", "藤里町の基準表"));
}

TEST_CASE("the whole pad is on the screen, upright or on its side") {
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
      // On its side, large text makes the whole page scroll.
      if (window.x < window.y) CHECK(page.find("contentinfo").rect.bottom() * zoom <= window.y);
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
  page.host.date = {2026, 6, 2};
  page.wait(3'600'000);
  CHECK(page.shows("見直しの予定日"));
  page.press("button", "さわってはじめる");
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
  CHECK(page.all("button").size() == 1);
  tap_date(page, ui::kStaffTaps);
  page.press("button", "通常の画面に戻す");
  page.open_kiosk();
  CHECK(page.has("button", "さわってはじめる"));
  page.open_kiosk("notice");
  CHECK(page.shows("避難所は中央公民館です"));
}

TEST_CASE("staff are told if the switch could not be saved") {
  Visit page(kKiosk, kHall);
  page.host.storage = ui::Stored::Denied;
  page.open_kiosk();
  tap_date(page, ui::kStaffTaps);
  page.press("button", "災害時のお知らせに切り替える");
  CHECK(page.shows("再起動すると元に戻ります"));
}
