// The rules of every table that ships: each threshold at its edge, and the properties of the logic.
#include <algorithm>
#include <random>

#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/rules/controls.h"
#include "core/rules/forecast.h"
#include "core/rules/judge.h"
#include "core/table/table_json.h"
#include "tests/support/support.h"

using namespace kijun;
using namespace kijun::test;

namespace {

// One town of each region.
const std::vector<Town>& towns() {
  static const std::vector<Town> all = [] {
    std::vector<Town> compiled;
    for (const std::string& path : list_files("assets/criteria")) {
      if (is_column_map(path)) continue;
      const auto table = std::make_shared<const Table>(*read_table(read_file(path), path));
      for (const Region& region : table->regions) compiled.push_back(*compile_town(table, region.areas.front().code));
    }
    return compiled;
  }();
  return all;
}

template <class Visit>
void for_each_rule(const Visit& visit) {
  for (const Town& town : towns()) {
    for (const Criterion& criterion : town.criteria) {
      INFO(town.area->name, " ", criterion.cell->wording);
      if (criterion.rule) visit(town, *find_product(criterion.cell->products.front()), criterion);
    }
  }
}

// Every setting that the town's controls offer, with values on and beside its thresholds.
std::vector<std::vector<Setting>> choices_of(const Town& town) {
  std::vector<std::vector<Setting>> choices = {{{Input::Judge, "", kYes}, {Input::Judge, "", kNo}}};
  for (size_t hazard = 0; hazard < kHazardCount; ++hazard) {
    const Controls controls = controls_of(town, static_cast<Hazard>(hazard));
    for (const Question& question : controls.questions)
      choices.push_back({{Input::Judge, question.words, kYes}, {Input::Judge, question.words, kNo}});
    for (const Control& control : controls.inputs) {
      std::vector<std::string> zones = {"", "", ""};
      for (const TownZone& zone : town.zones) {
        if (control.input != Input::Date && control.input != Input::LeadHours) zones.push_back(zone.zone->name);
      }
      for (const Station& station : control.stations) zones.push_back(station.name);
      for (const std::string& zone : zones) {
        std::vector<Setting>& values = choices.emplace_back();
        for (const Fixed value : {control.low, control.high}) values.push_back({control.input, zone, value});
        for (const Threshold& threshold : control.thresholds) {
          for (const Fixed step : {-kOne, 0, kOne}) values.push_back({control.input, zone, threshold.value + step});
        }
      }
    }
  }
  return choices;
}

Setting pick(const std::vector<std::vector<Setting>>& choices, std::mt19937& random) {
  const std::vector<Setting>& values = choices[random() % choices.size()];
  return values[random() % values.size()];
}

// Whether the setting gives a value where there was none, rather than changing one.
bool fills_a_gap(const Town& town, const Scenario& scenario, const Setting& setting) {
  const auto is_zone = [&](const TownZone& zone) { return zone.zone->name == setting.zone; };
  const bool station = !setting.zone.empty() && setting.input != Input::Judge &&
                       std::none_of(town.zones.begin(), town.zones.end(), is_zone);
  const Weather weather = weather_of(scenario);
  Scenario added = scenario;
  added.set(setting);
  return !station && setting.input != Input::LeadHours && !weather[setting.input].given() &&
         weather.find(setting.input, name_key(setting.zone)) == nullptr &&
         added.settings.size() > scenario.settings.size();
}

}  // namespace

TEST_CASE("every cell of every table is read, and reads in every language") {
  CHECK(towns().size() >= 14);
  for (const Town& town : towns()) {
    for (const Criterion& criterion : town.criteria) {
      INFO(town.area->name, " ", plain_reading(strings(), criterion));
      CHECK(criterion.unread == nullptr);
      CHECK(!contains(plain_reading(strings(Language::English), criterion), "(in Japanese)"));
      CHECK(!contains(phrase(strings(Language::English), criterion.cell->element), "(in Japanese)"));
      CHECK(!contains(plain_reading(strings(Language::Easy), criterion), "["));
    }
    for (const Footnote& footnote : town.table->footnotes)
      CHECK(!contains(footnote_reading(strings(Language::English), footnote), "(in Japanese)"));
  }
}

TEST_CASE("each threshold is the figure in its wording, and decides at it, just below it and just above it") {
  int edges = 0;
  for_each_rule([&](const Town& town, const Product& product, const Criterion& criterion) {
    for_each_node(criterion.rule->root, [&](const Node& node) {
      if ((node.kind != NodeKind::Compare && node.kind != NodeKind::Sum) ||
          info_of(node.input).kind != InputKind::Number)
        return;
      const std::string words =
          normalize(criterion.cell->wording.substr(node.span.begin, node.span.end - node.span.begin));
      const auto status_at = [&](Fixed value) {
        Weather weather;
        weather[node.input] = Reading::exactly(value);
        weather[node.addend] = Reading::exactly(0);
        return Judge(town, weather, nullptr).status(node, {&town.products[index_of(product)], criterion.zone});
      };
      // The direction is worked out here from the words, apart from the grammar.
      const bool range = (contains(words, "~") && !contains(words, "以上")) || contains(words, "くらい");
      const bool falls = contains(words, "以下") || contains(words, "低い") ||
                         (!contains(words, "以上") && (product.hazard == Hazard::Fog || product.hazard == Hazard::Dry));
      CHECK((node.low != Reading::kLowest) == (range || !falls));
      CHECK((node.high != Reading::kHighest) == (range || falls));
      for (const int side : {1, -1}) {
        if (side > 0 ? node.low == Reading::kLowest : node.high == Reading::kHighest) continue;
        const Fixed figure = side > 0 ? printed_low(node) : printed_high(node);
        if (!contains(words, "くらい"))
          CHECK(contains(words, format_fixed(contains(words, "低い") ? -figure : figure)));
        CHECK(status_at(figure) == (contains(words, "より高い") ? Status::NotMet : Status::Met));
        for (const Fixed step : {1, kOne / 10}) {
          CHECK(status_at(figure + side * step) == Status::Met);
          CHECK(status_at(figure - side * step) == Status::NotMet);
        }
        ++edges;
      }
    });
  });
  CHECK(edges > 300);
}

TEST_CASE("trying a criterion at its threshold meets it, unless an annex or a cell is missing") {
  for_each_rule([](const Town& town, const Product& product, const Criterion& criterion) {
    const Verdict verdict = explain(town, product, weather_of(scenario_at(town, criterion)));
    CHECK(verdict.status >= Status::Unknown);
    const auto lacks_data = [](const Missing& missing) {
      return missing.kind == Missing::Kind::Annex || missing.kind == Missing::Kind::LostCell;
    };
    CHECK((verdict.status == Status::Met || std::any_of(verdict.missing.begin(), verdict.missing.end(), lacks_data)));
  });
}

TEST_CASE("with nothing given, nothing is decided") {
  for (const Town& town : towns()) {
    for (const Status status : judge(town, Weather{}))
      CHECK((status == Status::Unknown || status == Status::NoCriterion));
  }
}

TEST_CASE("giving an input which had no value never flips a decided answer") {
  std::mt19937 random(1);
  int kept = 0;
  for (const Town& town : towns()) {
    const auto choices = choices_of(town);
    for (int round = 0; round < 25; ++round) {
      Scenario scenario;
      Statuses before = judge(town, Weather{});
      for (int step = 0; step < 60; ++step) {
        const Setting setting = pick(choices, random);
        if (!fills_a_gap(town, scenario, setting)) continue;
        scenario.set(setting);
        if (!contradictions_of(scenario).empty()) {
          scenario.clear(setting.input, setting.zone);
          continue;
        }
        const Statuses after = judge(town, weather_of(scenario));
        for (size_t i = 0; i < kProductCount; ++i) {
          if (before[i] == Status::Unknown) continue;
          if (before[i] != after[i]) FAIL_CHECK(town.area->name, " ", products()[i].code, " ", key_of(setting));
          ++kept;
        }
        before = after;
      }
    }
  }
  CHECK(kept > 10000);
}

TEST_CASE("the quick pass agrees with the explained one, whose missing inputs and distances hold") {
  std::mt19937 random(2);
  int moves = 0;
  for (const Town& town : towns()) {
    const auto choices = choices_of(town);
    for (int round = 0; round < 40; ++round) {
      Scenario scenario;
      for (int step = 0; step < round * 2; ++step) scenario.set(pick(choices, random));
      const Weather weather = weather_of(scenario);
      const Verdicts verdicts = explain(town, weather);
      CHECK(statuses_of(verdicts) == judge(town, weather));
      for (const Verdict& verdict : verdicts) {
        INFO(town.area->name, " ", verdict.product->code);
        CHECK(verdict.status == any_of(judge(town, *verdict.product, weather, nullptr, Side::Land),
                                       judge(town, *verdict.product, weather, nullptr, Side::Sea)));
        CHECK(verdict.missing.empty() == (verdict.status != Status::Unknown));
        if (verdict.distances.empty() || verdict.product->hazard == Hazard::Snowmelt) continue;
        const Distance& distance = verdict.distances.front();
        Scenario moved = scenario;
        moved.set({distance.input, distance.zone, distance.threshold});
        CHECK(judge(town, *verdict.product, weather_of(moved)) == Status::Met);
        ++moves;
      }
    }
  }
  CHECK(moves > 500);
}
