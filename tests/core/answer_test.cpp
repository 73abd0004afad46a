// Calm values, the values that decide a result, and the words that go with it.
#include "core/report/answer.h"

#include <algorithm>
#include <utility>

#include "core/base/text.h"
#include "core/grid/practice.h"
#include "core/grid/town_annexes.h"
#include "core/report/calm.h"
#include "core/report/entry.h"
#include "core/rules/forecast.h"
#include "tests/core/made_up_town.h"
#include "tests/support/sampling.h"
#include "tests/support/support.h"

namespace kijun::report {
namespace {

const Town& shipped(std::string_view name) {
  static const std::vector<Town> towns = test::built_in_towns();
  const auto found =
      std::find_if(towns.begin(), towns.end(), [&](const Town& town) { return town.area->name == name; });
  REQUIRE(found != towns.end());
  return *found;
}

Scenario typed(std::string_view settings) {
  Scenario scenario;
  for (const std::string_view word : split(settings, ' ')) scenario.set(*parse_setting(word));
  return scenario;
}

std::string as_typed(const Scenario& scenario) {
  std::vector<std::string> words;
  words.reserve(scenario.settings.size());
  for (const Setting& each : scenario.settings)
    words.push_back(key_of(each) + "=" + value_text(each.input, each.value));
  return join(words, " ");
}

std::string named(std::string_view town, Hazard hazard, std::string_view settings,
                  const AnnexSource* annexes = nullptr) {
  return values_text(test::strings(), ladder_of(shipped(town), hazard, weather_of(typed(settings)), annexes).values);
}

std::string said(std::string_view town, Hazard hazard, std::string_view settings, int zone = -1) {
  const Weather weather = test::weather_from(settings);
  const Answer answer =
      answer_of(test::strings(), shipped(town), ladder_of(shipped(town), hazard, weather, nullptr, zone), weather);
  return answer.headline + "/" + answer.zones + "/" + answer.detail;
}

// Each zone's tier, with a "?" if a tier above it is unknown. It is read from the verdicts, not from the ladder's sums.
std::string result_of(const Town& town, Hazard hazard, const Scenario& scenario, const AnnexSource* annexes) {
  const Ladder ladder = ladder_of(town, hazard, weather_of(scenario), annexes);
  std::string result;
  for (const ZoneStanding& there : ladder.zones.empty() ? std::vector<ZoneStanding>(1) : ladder.zones) {
    std::string tier = "-";
    bool open = false;
    for (const Verdict& rung : ladder.rungs) {
      Status status = rung.findings.empty() ? rung.status : Status::NoCriterion;
      for (const Finding* finding : findings_in(rung, there.zone)) status = any_of(status, finding->status);
      if (status == Status::Met) tier = rung.product->code;
      open = status == Status::Unknown || (open && status != Status::Met);
    }
    result += tier + (open ? "? " : " ");
  }
  return result;
}

Fixed any_value(Input input, test::Random& random) {
  const InputInfo& info = info_of(input);
  if (info.kind == InputKind::YesNo) return random.one_in(2) ? kYes : kNo;
  if (info.kind == InputKind::Date) return date_value(static_cast<int>(1 + random.below(12)), 10);
  if (random.one_in(3)) return random.one_in(2) ? info.min : info.max;
  return info.low + info.step * static_cast<Fixed>(random.below((info.high - info.low) / info.step + 1));
}

// Values for zones and stations, a forecast's figures, blanket answers, and values for an annex's places.
Scenario any_weather(const Town& town, const AnnexSource* annexes, test::Random& random) {
  std::vector<Controls> controls;
  for (const Hazard hazard : kAllHazards) controls.push_back(controls_of(town, hazard, annexes));
  Scenario scenario;
  for (const Setting& setting : test::random_scenario(controls, random).settings) enter(scenario, setting);
  for (const Input input : {Input::Gust, snowfall_over(24), snowfall_over(48), Input::Judge, Input::BlowingSnow}) {
    if (random.one_in(3)) enter(scenario, {input, "", any_value(input, random)});
  }
  for (const auto& [input, zones] : town.partitions) {
    const size_t zone = random.below(town.zones.size());
    if (input != Input::Wind || (zones >> zone & 1U) == 0 || !random.one_in(3)) continue;
    enter(scenario, {Input::Gust, town.zones[zone].zone->name, any_value(Input::Gust, random)});
  }
  for (const Input input : {Input::SurfaceIndex, Input::SoilIndex}) {
    if (annexes == nullptr || random.one_in(2)) continue;
    scenario.set({input, annexes->places()[random.below(annexes->places().size())], any_value(input, random)});
  }
  return scenario;
}

bool changes_to(Scenario& scenario, Setting setting, Fixed value) {
  setting.value = value;
  Scenario changed = scenario;
  changed.set(setting);
  const bool may_disagree =
      setting.input == Input::Wind || setting.input == Input::Gust || snowfall_hours(setting.input);
  if (changed.settings.size() < scenario.settings.size() || (may_disagree && !contradictions_of(changed).empty()))
    return false;
  scenario = std::move(changed);
  return true;
}

TEST_CASE("the values that a result names are enough to give it, and no change to another alters it") {
  test::Random random(11);
  const TownAnnexes practice(practice_annexes(), kPracticeArea);
  size_t left_out = 0;
  size_t changes = 0;
  const Region* last = nullptr;
  for (const Town& town : test::built_in_towns()) {
    const AnnexSource* annexes = town.area->code == kPracticeArea ? &practice : nullptr;
    // A region's towns share their criteria, so its first has most of the rounds.
    const int rounds = test::count_from("KIJUN_RESULT_ROUNDS", test::run_all() ? 200 : 12);
    for (int round = std::exchange(last, town.region) == town.region ? rounds - 1 : 0; round < rounds; ++round) {
      const Scenario scenario = any_weather(town, annexes, random);
      REQUIRE(contradictions_of(scenario).empty());
      for (const Hazard hazard : kAllHazards) {
        const std::vector<Value> values = ladder_of(town, hazard, weather_of(scenario), annexes).values;
        const std::string result = result_of(town, hazard, scenario, annexes);
        Scenario enough = scenario;
        std::erase_if(enough.settings, [&](const Setting& setting) { return !is_among(values, setting); });
        Scenario changed = scenario;
        for (const Setting& setting : scenario.settings) {
          if (!is_among(values, setting)) changes += changes_to(changed, setting, any_value(setting.input, random));
        }
        INFO(town.area->name, " ", key_of(hazard), "\n", as_typed(scenario), "\nnamed: ", as_typed(enough),
             "\nchanged: ", as_typed(changed));
        CHECK(enough.settings.size() >= values.size());
        CHECK(result_of(town, hazard, enough, annexes) == result);
        CHECK(result_of(town, hazard, changed, annexes) == result);
        left_out += scenario.settings.size() - enough.settings.size();

        // Where all is decided by the table's own figures, the result needs every value that it names.
        if (contains(result, "?") || info_of(hazard).kind != HazardKind::Tiered) continue;
        for (const Setting& setting : enough.settings) {
          Scenario other = enough;
          other.clear(setting.input, setting.zone);
          bool matters = result_of(town, hazard, other, annexes) != result;
          for (const Fixed value : {info_of(setting.input).min, info_of(setting.input).max}) {
            other.set({setting.input, setting.zone, value});
            matters = matters || result_of(town, hazard, other, annexes) != result;
          }
          CHECK_MESSAGE(matters, key_of(setting));
        }
      }
    }
  }
  CHECK(left_out > 10000);
  CHECK(changes > 10000);
}

TEST_CASE("a gust is named only where no mean wind decides") {
  CHECK(named("世田谷区", Hazard::Wind, "wind=4 gust=35") == "平均風速 4 m/s");
  CHECK(named("世田谷区", Hazard::Wind, "gust=12") == "最大瞬間風速 12 m/s");
  CHECK(named("世田谷区", Hazard::Snow, "snowfall_24h=20 snowfall_3h=4") == "24時間降雪の深さ 20 cm");
}

TEST_CASE("a station is not credited with an advisory that it does not meet") {
  CHECK(named("八王子市", Hazard::Wind, "wind=14 wind@八王子=14") == "平均風速 14 m/s");
  CHECK(named("八王子市", Hazard::Wind, "wind=5 wind@八王子=16") == "平均風速（八王子） 16 m/s、平均風速 5 m/s");
}

TEST_CASE("a storm's strength is named only once the warning is met, and nothing beside a missing annex") {
  CHECK(named("岩美町", Hazard::Wind, "wind=15 storm_pressure=920") == "平均風速 15 m/s");
  CHECK(contains(named("岩美町", Hazard::Wind, "wind=30 storm_pressure=920"), "920 hPa"));
  CHECK(named("岩美町", Hazard::Landslide, "soil_index=400 rain_1h=50 lead_hours=5 judge=no").empty());
}

TEST_CASE("a departure from normal has a name of its own") {
  const std::string values =
      named("藤里町", Hazard::Cold, "temp_min=-3 temp_min_anomaly=-2 temp_max_anomaly=0 temp_mean_anomaly=0 judge=yes");
  CHECK(contains(values, "最低気温 -3℃"));
  CHECK(contains(values, "最低気温の平年差 -2℃"));
  CHECK(values.find("最低気温 ") == values.rfind("最低気温 "));
}

TEST_CASE("the places that meet a level are named before the calm around them") {
  const TownAnnexes practice(practice_annexes(), kPracticeArea);
  CHECK(named("みほん町", Hazard::Rain, "surface_index=0 runoff_index=0 surface_index@41480043=90", &practice)
            .starts_with("表面雨量指数 90（1か所）、ほかの場所の表面雨量指数は0"));
}

TEST_CASE("an answer gives each zone its own tier, and how far the next is") {
  CHECK(said("岩美町", Hazard::Wind, "") == "風は、まだ判定できません//判定に必要：平均風速");
  CHECK(said("岩美町", Hazard::Wind, "wind=17") ==
        "強風注意報の基準に達します//陸上：平均風速があと3 m/sで暴風警報の基準");
  CHECK(said("岩美町", Hazard::Wind, "wind=22").starts_with("暴風警報の基準に達します/陸上：警報、海上：注意報/"));
  CHECK(said("岩美町", Hazard::Wind, "wind=30") == "暴風警報の基準に達します//特別警報は不明");
  CHECK(contains(said("岩美町", Hazard::Wind, "wind@海上=3"), "/陸上：不明、海上：達しない/"));
  CHECK(contains(said("藤里町", Hazard::Avalanche, "snowfall_24h=40 snow_depth=0"),
                 "/山沿い：注意報、そのほかの場所：達しない/"));
}

TEST_CASE("a figure of one zone opens on that zone's result") {
  const Town& town = shipped("岩美町");
  const int sea = lone_zone(town, typed("wind@海上=22"), Input::Wind);
  const int land = lone_zone(town, typed("wind@陸上=22"), Input::Wind);
  CHECK(as_typed(in_zone(town, Hazard::Wind, typed("wind=22"), sea)) == "wind@海上=22");
  CHECK(as_typed(in_zone(town, Hazard::Wind, typed("wind=22"), land)) == "wind=22");
  CHECK(said("岩美町", Hazard::Wind, "wind@海上=22", sea) ==
        "海上：強風注意報の基準に達します//平均風速があと3 m/sで暴風警報の基準");
  for (const char* wider : {"wind=3 wind@海上=22", "wind@陸上=3 wind@海上=22", "gust=50 wind@海上=22", "wind@湖山=9"})
    CHECK(lone_zone(town, typed(wider), Input::Wind) == -1);
}

TEST_CASE("a new figure replaces those that it contradicts, and no others") {
  const auto after = [](std::string_view before, std::string_view figure) {
    Scenario scenario = typed(before);
    enter(scenario, *parse_setting(figure));
    return as_typed(scenario);
  };
  CHECK(after("wind=30 wave=3", "gust=20") == "wave=3 gust=20");
  CHECK(after("gust=20", "wind=30") == "wind=30");
  CHECK(after("gust=35", "wind=20") == "gust=35 wind=20");
  CHECK(after("snowfall_3h=2 snowfall_6h=20 snowfall_24h=45", "snowfall_12h=3") == "snowfall_3h=2 snowfall_12h=3");
  CHECK(after("gust=25 gust@海上=28", "wind@海上=30") == "wind@海上=30");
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

TEST_CASE("every product says what it calls for, in every language") {
  for (const Language language : {Language::Japanese, Language::English, Language::Easy}) {
    for (const Product& product : products()) CHECK_FALSE(calls_for(test::strings(language), product).starts_with('['));
  }
}

}  // namespace
}  // namespace kijun::report
