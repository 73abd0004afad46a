#include "ui/parts/tanks/tanks.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/grid/practice.h"
#include "core/series/presets.h"
#include "tests/ui/part_stand.h"
#include "ui/parts/tanks/course.h"

namespace kijun::test {
namespace {

using ui::Course;
using ui::Rainfall;

struct TanksStand : PartStand {
  TanksStand() : PartStand({360, 1500}, [](const ui::Screen& s) { ui::tanks(s); }) {}

  Node picture() const { return find("application", "3つのタンク"); }
  bool says(std::string_view status) const { return has("application", "3つのタンク。" + std::string(status)); }
  void hold(const Node& node, ui::Point at, double milliseconds) {
    send({ui::Event::Kind::Down, node.id, {}, at});
    wait(milliseconds);
    send({ui::Event::Kind::Up, node.id, {}, at});
  }
  bool draws(Tier tier) {
    const std::vector<ui::Color> all = pixels();
    return std::find(all.begin(), all.end(), ui::swatch_of(tier).fill) != all.end();
  }
};

double peak_of(const Course& course) { return course.tanks[course.peak].index(); }

TEST_CASE("the same 300 mm fills the tanks further in 6 hours than in 3 days") {
  const Course burst = ui::course_of({Rainfall::Burst}), steady = ui::course_of({Rainfall::Steady});
  CHECK(burst.fallen_by(6) == doctest::Approx(300));
  CHECK(steady.fallen_by(72) == doctest::Approx(300));
  CHECK(steady.fallen_by(36) == doctest::Approx(150));
  CHECK(burst.tanks[1].index() == doctest::Approx(49.12).epsilon(0.0002));
  CHECK(burst.peak == 6);
  CHECK(peak_of(burst) > 1.5 * peak_of(steady));
}

TEST_CASE("the tanks' typhoon is the time line's") {
  const Result<std::vector<SeriesPreset>> presets = read_series_presets(asset("timelines.json"), "timelines.json");
  REQUIRE(presets);
  const auto found =
      std::find_if(presets->begin(), presets->end(), [](const auto& one) { return one.key == "typhoon19"; });
  REQUIRE(found != presets->end());
  const Series& series = *found->series;
  const Course course = ui::course_of({Rainfall::Typhoon});
  REQUIRE(course.rain_ends == series.steps);
  for (size_t step = 0; step < series.steps; ++step)
    CHECK(course.rain[step + 1] * kOne == series.find(Input::Rain1h)->at(step));
  CHECK(course.tanks[0].first == doctest::Approx(series.tanks->first));
  CHECK(course.tanks[0].second == doctest::Approx(series.tanks->second));
  CHECK(course.tanks[0].third == doctest::Approx(series.tanks->third));
}

TEST_CASE("the cloud pours while it is held, the tanks then drain, and the page comes to rest") {
  TanksStand page;
  page.hold(page.picture(), {80, 30}, 2300);
  CHECK(page.says("6時間で雨17"));
  page.wait(7000);
  CHECK(page.says("18時間で雨180 mm"));
  CHECK_FALSE(page.host.wake_time);
  const Course course = ui::course_of(page.state.tanks);
  CHECK(course.tanks[6].index() == doctest::Approx(139.01).epsilon(0.0001));
  CHECK(course.tanks[30].index() == doctest::Approx(67.57).epsilon(0.0002));

  page.press("button", "からにする");
  page.hold(page.picture(), {80, 200}, 500);  // the ground is no cloud
  CHECK(page.says("0時間で雨0 mm"));
}

TEST_CASE("the keyboard pours too, and under reduced motion each rain goes straight to its end") {
  TanksStand page;
  page.reduce_motion();
  page.key(page.picture(), "Enter");
  CHECK(page.says("1時間で雨30 mm"));
  page.press("button", "雨を降らせる");
  CHECK(page.says("3時間で雨90 mm"));
  page.press("button", "3日で300 mm");
  CHECK(page.says("72時間で雨300 mm"));
  CHECK_FALSE(page.host.wake_time);
  page.key(page.find("application", "グラフ"), "ArrowRight");
  CHECK(page.says("73時間で雨300 mm"));
}

TEST_CASE("rain poured on another rain starts from what the tanks hold") {
  TanksStand page;
  page.press("button", "6時間で300 mm");
  page.wait(3500);
  CHECK(page.says("6時間で雨300 mm"));
  page.press("button", "雨を降らせる");
  CHECK(ui::course_of(page.state.tanks).tanks[0].index() == peak_of(ui::course_of({Rainfall::Burst})));
}

TEST_CASE("the tanks take the visitor's total at the pace that they choose, up to any that can be typed") {
  TanksStand page;
  page.reduce_motion();
  page.annexes.emplace(practice_annexes(), kPracticeArea);
  page.choose_town(kPracticeArea);
  page.type("雨の総量", "120");
  CHECK(page.says("24時間で雨120 mm"));
  CHECK(contains(page.text_in("group", "降る速さ"), "仮定"));
  page.press("button", "6時間で120 mm");
  CHECK(page.says("6時間で雨120 mm"));
  page.type("雨の総量", "2000");
  CHECK(page.says("6時間で雨2000 mm"));
  CHECK(page.shows("6時間で2000 mm：レベル4の線に達します"));
  CHECK_FALSE(page.shows("300 mm"));
}

TEST_CASE("a town without an annex gets no line, but a sentence and the practice town") {
  TanksStand page;
  page.choose_town("3130200");
  CHECK(page.shows("線は引いていません"));
  CHECK_FALSE(page.shows("の線に達します"));
  CHECK_FALSE(page.draws(Tier::Urgent));
  page.press("button", "みほん町（架空）");
  CHECK(page.state.area == kPracticeArea);
}

TEST_CASE("a threshold that the visitor typed is not drawn as the town's curve") {
  TanksStand page;
  page.annexes.emplace(AnnexSet(), "3130200", std::vector<OwnThreshold>{{Annex::Soil4, 4, whole(120)}});
  page.choose_town("3130200");
  CHECK(page.shows("線は引いていません"));
}

TEST_CASE("a town with an annex gets its curves, and they agree with the evaluator") {
  TanksStand page;
  page.annexes.emplace(practice_annexes(), kPracticeArea);
  page.choose_town(kPracticeArea);
  CHECK(page.draws(Tier::Urgent));
  CHECK_FALSE(page.shows("線は引いていません"));
  const std::string cell = page.annexes->most_exposed_cell();
  const auto met_there = [&](Rainfall rainfall) {
    const Course course = ui::course_of({rainfall});
    Weather weather;
    weather.set(Input::SoilIndex, name_key(cell), Reading::exactly(static_cast<Fixed>(peak_of(course) * kOne)));
    weather[Input::Rain1h] = Reading::exactly(static_cast<Fixed>(course.rain[course.peak] * kOne));
    return page.annexes->status({.annex = Annex::Soil4, .level = 4}, {weather}) == Status::Met;
  };
  CHECK(met_there(Rainfall::Burst));
  CHECK(page.shows("6時間で300 mm：レベル4の線に達します"));
  CHECK_FALSE(met_there(Rainfall::Steady));
  CHECK(page.shows("3日で300 mm：レベル2の線に達します"));
}

TEST_CASE("a provisional threshold lowers the curve, and is marked") {
  auto table = std::make_shared<Table>(*built_in_tables().find(kPracticeArea));
  table->overlays.push_back({.since = "2026-09-01", .reason = "地震", .scaled = {"49", "09"}, .percent = 70});
  Catalog lowered;
  lowered.add(table);
  TanksStand page;
  page.annexes.emplace(practice_annexes(), kPracticeArea);
  page.choose_town(kPracticeArea, lowered);
  CHECK(page.shows("3日で300 mm：レベル4の線に達します"));
  CHECK(page.shows("暫定基準"));
}

TEST_CASE("the tanks can be saved as a picture") {
  TanksStand page;
  page.press("button", "画像で保存");
  CHECK(page.host.pictures.size() == 1);
}

}  // namespace
}  // namespace kijun::test
