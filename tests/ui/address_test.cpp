#include "ui/state/address.h"

#include <random>

#include "core/base/text.h"
#include "tests/support/support.h"

using namespace kijun;
using namespace kijun::ui;

namespace {

// The notice after the one that counts what was dropped.
Error only_drop(const State& state) {
  REQUIRE(state.notices.size() == 2);
  CHECK(state.notices[0].cause == Message("address.dropped", {{"count", 1}}));
  return state.notices[1];
}

}  // namespace

TEST_CASE("the documented address opens that town, view, weather and language") {
  const State state = read_address("#area=3130200&view=try&wind=22&lang=en");
  CHECK(state.area == "3130200");
  CHECK(state.view == View::Try);
  CHECK(state.scenario.get(Input::Wind) == whole(22));
  CHECK(state.language == Language::English);
  CHECK(state.notices.empty());
  CHECK(write_address(state) == "area=3130200&view=try&wind=22&lang=en");
}

TEST_CASE("every addressed part of the state survives the round trip") {
  State state;
  state.area = "0140800";
  state.language = Language::Easy;
  state.hazard = Hazard::SnowAccretion;
  state.arrangement = Arrangement::ByHazard;
  state.prefecture = "01";
  state.compare.charted = snowfall_over(24);
  state.compare.ranked = Tier::Advisory;
  state.compare.by_threshold = true;
  state.compare.towns = {"1310100", "0140800"};
  state.lesson_step = 3;
  state.scenario.set({Input::Wind, "海上", 24'900});
  state.scenario.set({Input::TempMin, "", whole(-7)});
  state.scenario.set({Input::Date, "", date_value(3, 15)});
  state.scenario.set({Input::Judge, "かなりの降雨", kYes});
  state.scenario.set({Input::RunoffIndex, "53342238/86090001", whole(12)});
  for (size_t view = 0; view < kViewCount; ++view) {
    state.view = static_cast<View>(view);
    State sent = state;
    if (sent.view == View::Sheet) {  // its link carries its own figures, and none from another view
      sent.hazard = Hazard::Wind;
      std::swap(sent.sheet.figures, sent.scenario);
    }
    CHECK(read_address(write_address(sent)) == sent);
  }
}

TEST_CASE("a zone may be written in plain Japanese or escaped in either case") {
  for (const char* fragment :
       {"wind@海上=25", "wind%40%E6%B5%B7%E4%B8%8A=25", "wind@%e6%b5%b7%e4%b8%8a=%EF%BC%92%EF%BC%95"}) {
    CHECK(read_address(fragment).scenario.get(Input::Wind, "海上") == whole(25));
  }
}

TEST_CASE("a link with no view opens the table, or the simulator if it has weather") {
  CHECK(read_address("").view == View::Area);
  CHECK(read_address("area=3130200").view == View::Table);
  CHECK(read_address("area=3130200&wind=3").view == View::Try);
}

TEST_CASE("a link as people really pass it on still opens") {
  CHECK(read_address("area=140800").area == "0140800");
  CHECK(read_address("area=３１３０２００").area == "3130200");
  CHECK(read_address("area=3130200&amp;view=compare&&").view == View::Compare);
  CHECK(read_address("view=try&view=try&wind=3&wind=3.0").notices.empty());
}

TEST_CASE("the language is written only when it is not the site's usual one") {
  State state;
  CHECK(write_address(state, Language::English) == "view=area&lang=ja");
  CHECK(read_address("view=area", Language::English).language == Language::English);
}

TEST_CASE("a bad link opens what it can and says what it dropped") {
  const auto dropped_from = [](const std::string& part) {
    const State state = read_address("area=3130200&view=try&wind=22&snowing=no&" + part);
    CHECK(write_address(state) == "area=3130200&view=try&wind=22&snowing=no");
    const Error drop = only_drop(state);
    CHECK(drop.place == part);
    return drop.cause;
  };
  CHECK(dropped_from("wnd=3") == Message("address.unknown_key_near", {{"nearest", "wind"}}));
  CHECK(dropped_from("hazrd=snow") == Message("address.unknown_key_near", {{"nearest", "hazard"}}));
  CHECK(dropped_from("utm_campaign=x").key == "address.unknown_key");
  CHECK(dropped_from("wave=9999") == parse_setting("wave=9999").error().cause);
  CHECK(dropped_from("wind=23").key == "address.repeated");
  CHECK(dropped_from("view=table").key == "address.repeated");
  CHECK(dropped_from("blowing_snow=yes").key == "address.contradicts");
  for (const char* part : {"lang=fr", "hazard=lava", "by=size", "pref=1", "lesson=0", "lesson=7", "towns=x", "lang"}) {
    CHECK(dropped_from(part).key == "address.bad_value");
  }
}

TEST_CASE("a flood of bad keys gives a count and a few short examples") {
  std::string fragment;
  for (int i = 0; i < 50; ++i) fragment += std::string(100, 'x') + std::to_string(i) + "=1&";
  const State state = read_address(fragment);
  REQUIRE(state.notices.size() == kMaxNotices);
  CHECK(state.notices[0].cause == Message("address.dropped", {{"count", 50}}));
  CHECK(count_chars(state.notices[1].place) < 50);
}

TEST_CASE("an address is read up to 16 KB and refused beyond") {
  std::string fragment = "area=3130200";
  fragment.resize(kMaxAddressBytes, '&');
  CHECK(read_address("#" + fragment).area == "3130200");
  const State refused = read_address(fragment + "&");
  CHECK(refused.area.empty());
  REQUIRE(refused.notices.size() == 1);
  CHECK(refused.notices[0].cause.key == "address.too_long");
}

TEST_CASE("whatever is read can be written and read again with nothing dropped") {
  const std::vector<std::string> pieces = {"area=", "3130200", "view=", "try", "&",     "&",   "wind",
                                           "@",     "海上",    "=",     "22",  "%",     "%FF", "%26",
                                           "%3D",   "judge",   "yes",   ",",   "towns="};
  std::mt19937 random(7);
  for (int round = 0; round < 2000; ++round) {
    std::string fragment;
    for (size_t n = random() % 14; n > 0; --n) fragment += pieces[random() % pieces.size()];
    CAPTURE(fragment);
    State state = read_address(fragment);
    for (const Error& notice : state.notices) CHECK(is_valid_utf8(notice.place));
    state.notices.clear();
    CHECK(read_address(write_address(state)) == state);
  }
}

TEST_CASE("Back steps over pages and not over slider moves") {
  const State page = read_address("area=3130200&view=try");
  CHECK_FALSE(is_new_page(page, read_address("area=3130200&view=try&wind=5")));
  CHECK(is_new_page(page, read_address("area=3130200&view=table")));
  CHECK(is_new_page(page, read_address("area=0140800&view=try")));
}
