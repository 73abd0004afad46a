// Calm values, what a result rests on, and the words that go with it.
#include "core/report/answer.h"

#include "core/report/calm.h"
#include "core/report/rests_on.h"
#include "tests/support/sampling.h"
#include "tests/support/support.h"

namespace kijun::report {
namespace {

std::vector<Status> rung_statuses(const Town& town, Hazard hazard, const Scenario& scenario) {
  std::vector<Status> statuses;
  for (const Verdict& rung : ladder_of(town, hazard, weather_of(scenario), nullptr).rungs)
    statuses.push_back(rung.status);
  return statuses;
}

TEST_CASE("calm values meet no criterion of any town, and answer no question") {
  for (const Town& town : test::built_in_towns()) {
    for (const Hazard hazard : kAllHazards) {
      const Scenario calm{calm_settings(controls_of(town, hazard), {})};
      INFO(town.area->name, " ", key_of(hazard));
      for (const Setting& setting : calm.settings) CHECK(info_of(setting.input).kind == InputKind::Number);
      const Standing standing = standing_of(judge(town, weather_of(calm)), hazard);
      CHECK(standing.highest == nullptr);
      if (is_levelled(hazard)) CHECK(standing.status != Status::NotMet);
    }
  }
}

TEST_CASE("no calm value stands beside a figure that bounds it") {
  const Controls controls{{{.input = Input::Wind}, {.input = snowfall_over(12)}, {.input = Input::Wave}}};
  const Scenario heard = *parse_scenario({"gust=35", "snowfall_24h=20"});
  CHECK(calm_settings(controls, heard) == std::vector<Setting>{{Input::Wave, "", kOne / 2}});
}

TEST_CASE("the values that a result is said to rest on give that result by themselves") {
  test::Random random(11);
  const std::vector<Town> towns = test::built_in_towns();
  size_t left_out = 0;
  for (size_t round = 0; round < (test::run_all() ? 2000U : 2 * towns.size()); ++round) {
    const Town& town = towns[round % towns.size()];
    Scenario scenario = test::random_scenario(test::all_controls(town), random);
    if (random.one_in(2)) scenario.set({Input::Gust, "", whole(static_cast<int>(random.below(40)))});
    if (random.one_in(2)) scenario.set({Input::Judge, "", random.one_in(2) ? kYes : kNo});
    if (random.one_in(4)) scenario.set({Input::BlowingSnow, "", kYes});
    for (const Hazard hazard : kAllHazards) {
      const Scenario behind{settings_behind(ladder_of(town, hazard, weather_of(scenario), nullptr), scenario)};
      INFO(town.area->name, " ", key_of(hazard), " round ", round);
      CHECK(rung_statuses(town, hazard, behind) == rung_statuses(town, hazard, scenario));
      left_out += scenario.settings.size() - behind.settings.size();
    }
  }
  CHECK(left_out > 1000);
}

TEST_CASE("every product says what it calls for, in every language") {
  for (const Language language : {Language::Japanese, Language::English, Language::Easy}) {
    for (const Product& product : products()) CHECK_FALSE(calls_for(test::strings(language), product).starts_with('['));
  }
}

}  // namespace
}  // namespace kijun::report
