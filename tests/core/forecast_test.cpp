// Figures as forecasts give them: what follows for certain, what is only usual, and what cannot both be true.
#include "core/rules/forecast.h"

#include <numeric>
#include <random>

#include "core/base/text.h"
#include "core/report/describe.h"
#include "tests/core/made_up_town.h"
#include "tests/support/support.h"

using namespace kijun;
using namespace kijun::test;

namespace {

Town forecast_town() {
  return town_of({{"06", "平地 12時間降雪の深さ10cm 山地 12時間降雪の深さ30cm"},
                  {"22", "24時間降雪の深さ30cm以上"},
                  {"26", "大雪警報の条件下で気温が-2℃より高い場合"},
                  {"05", "20m/s", "平均風速", "陸上"},
                  {"05", "25m/s", "平均風速", "海上"}});
}

Scenario heard(const std::vector<std::string>& words) { return *parse_scenario(words); }

// The most that falls in any `hours` in a row, among the hours from `first` up to `end`.
int worst_hours(const std::vector<int>& snow, int first, int end, int hours) {
  int worst = 0;
  for (int at = first; at + hours <= end; ++at)
    worst = std::max(worst, std::accumulate(snow.begin() + at, snow.begin() + at + hours, 0));
  return worst;
}

}  // namespace

TEST_CASE("snow in one period bounds snow in another, both ways") {
  const Town town = forecast_town();
  CHECK(status_in(town, "06", "snowfall_24h=20") == "met");
  CHECK(status_in(town, "06", "snowfall_24h=20", "山地") == "not_met");
  CHECK(status_in(town, "06", "snowfall_24h=19.9") == "unknown");
  CHECK(missing_in(town, "06", "snowfall_24h=19.9") == "snowfall_12h");
  CHECK(status_in(town, "06", "snowfall_24h=9.9") == "not_met");
  CHECK(status_in(town, "06", "snowfall_25h=29") == "unknown");
  CHECK(status_in(town, "06", "snowfall_25h=30") == "met");
  CHECK(status_in(town, "06", "snowfall_3h=10") == "met");
  CHECK(status_in(town, "06", "snowfall_3h=0") == "unknown");
  CHECK(status_in(town, "06", "snowfall=99") == "unknown");
  CHECK(status_in(town, "06", "snowfall_24h@山地=60", "山地") == "met");
  CHECK(status_in(town, "06", "snowfall_24h@山地=60", "平地") == "unknown");
  CHECK(status_in(town, "22", "snowfall_12h@山地=30") == "met");
  CHECK(status_in(town, "26", "snowfall_24h=20 temp=0") == "met");
}

TEST_CASE("a gust can rule a mean wind out, and never meets one") {
  const Town town = forecast_town();
  CHECK(status_in(town, "05", "gust=19.9") == "not_met");
  CHECK(status_in(town, "05", "gust=20") == "unknown");
  CHECK(status_in(town, "05", "gust=20", "海上") == "not_met");
  CHECK(status_in(town, "05", "gust=150") == "unknown");
  CHECK(status_in(town, "05", "gust@陸上=5") == "unknown");
  CHECK(status_in(town, "05", "gust=35 wind=19") == "not_met");
  CHECK(status_in(town, "05", "wind_mean=40") == "unknown");
  CHECK(estimates_of(heard({"gust=35"})) ==
        std::vector<Estimate>{{Input::Wind, Input::Gust, 17500, 23333, "", whole(35)}});
  CHECK(estimates_of(heard({"gust=35", "wind=20"})).empty());
  CHECK(describe(strings(Language::English), estimates_of(heard({"gust=35"}))[0])
            .starts_with("Peak gust 35 m/s: the mean wind is usually 17.5 m/s to 23.3 m/s."));
}

TEST_CASE("the reason says what a status follows from, in every language") {
  const Town town = forecast_town();
  const auto why = [&](const char* code, const char* settings) {
    const Verdict verdict = verdict_of(town, code, settings);
    for (const Language language : {Language::Japanese, Language::English, Language::Easy}) {
      const std::string sentence = inferences_of(strings(language), verdict).at(0);
      CHECK(sentence.find_first_of("[{") == std::string::npos);
      CHECK(contains(clauses_of(strings(language), verdict.findings.front()).front().text, sentence));
    }
    return join(inferences_of(strings(Language::English), verdict), "|");
  };
  CHECK(why("06", "snowfall_24h=20") == "With 20 cm in 24 h, the worst 12 h hold at least 10 cm.");
  CHECK(why("06", "snowfall_24h=8") == "With 8 cm in 24 h, no 12 h within them hold more than 8 cm.");
  CHECK(why("22", "snowfall_6h=31") == "With 31 cm in 6 h, the 24 h around them hold at least 31 cm.");
  CHECK(why("05", "gust=15") == "The mean wind is never above the peak gust of 15 m/s.");
  CHECK(inferences_of(strings(), verdict_of(town, "06", "snowfall_12h=15 snowfall_24h=20")).empty());
}

TEST_CASE("figures that contradict each other are named, and rule nothing out that either could meet") {
  const Town town = forecast_town();
  CHECK(status_in(town, "06", "snowfall_12h=2 snowfall_24h=60") == "unknown");
  CHECK(status_in(town, "06", "snowfall_12h=2 snowfall_24h=8") == "not_met");
  CHECK(status_in(town, "06", "snowfall_12h=40 snowfall_24h=0") == "met");
  CHECK(status_in(town, "22", "snowfall_12h=40 snowfall_24h=0") == "unknown");
  CHECK(status_in(town, "06", "snowfall_6h=40 snowfall_24h=0") == "unknown");
  CHECK(status_in(town, "05", "wind=22 gust=10") == "met");
  for (const auto& words : std::vector<std::vector<std::string>>{{"snowfall_12h=2", "snowfall_24h=60"},
                                                                 {"snowfall_12h=40", "snowfall_24h=39"},
                                                                 {"snowfall_12h=0", "snowfall_24h@山地=1"},
                                                                 {"wind=22", "gust=21"}})
    CHECK(contradictions_of(heard(words)).size() == 1);
  for (const auto& words : std::vector<std::vector<std::string>>{{"snowfall_12h=30", "snowfall_24h=60"},
                                                                 {"wind=22", "gust=22"},
                                                                 {"wind@海上=22", "gust@陸上=10"},
                                                                 {"wind@海上=22", "gust=10", "gust@海上=30"}})
    CHECK(contradictions_of(heard(words)).empty());
  CHECK(describe(strings(), contradictions_of(heard({"wind=22", "gust=21"}))[0])
            .starts_with("「平均風速 22 m/s」と「最大瞬間風速 21 m/s」は両立しません。"));
}

TEST_CASE("an inferred status never disagrees with an hourly series that fits the figures") {
  constexpr int kHours = 72;
  const int periods[] = {1, 3, 5, 6, 12, 18, 24, 36, 48};
  std::mt19937 random(3);
  int met = 0;
  int not_met = 0;
  for (const int wanted : {3, 6, 12, 24}) {
    const int threshold = wanted + 4;
    const Town town = town_of({{"06", std::to_string(wanted) + "時間降雪の深さ" + std::to_string(threshold) + "cm"}});
    for (int round = 0; round < 400; ++round) {
      // Steady snow, showers and single bursts. The forecast speaks of its longest period, and of the worst within it.
      std::vector<int> snow(kHours);
      const unsigned rarity = 1 + random() % 12;
      const unsigned most = 1 + random() % 9;
      for (int& hour : snow) hour = random() % rarity == 0 ? static_cast<int>(random() % (most + 1)) : 0;
      const int longest = periods[random() % std::size(periods)];
      Scenario scenario;
      for (const int hours : periods) {
        if (hours == longest || (hours < longest && hours != wanted && random() % 4 == 0))
          scenario.set({snowfall_over(hours), "", whole(worst_hours(snow, 0, longest, hours))});
      }
      CHECK(contradictions_of(scenario).empty());
      const Weather weather = weather_of(scenario);
      const Status status = explain(town, *find_product("06"), weather).status;
      CHECK(status == judge(town, weather)[index_of(*find_product("06"))]);
      if (status == Status::Unknown) continue;
      CHECK((status == Status::Met) == (worst_hours(snow, 0, std::max(longest, wanted), wanted) >= threshold));
      if (longest != wanted) ++(status == Status::Met ? met : not_met);
    }
  }
  CHECK(met > 50);
  CHECK(not_met > 50);
}
