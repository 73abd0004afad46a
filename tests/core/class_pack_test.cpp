// The class packs as they are printed: every line of the answer key is read back, and put to the evaluator.
#include "core/site/class_pack.h"

#include <regex>
#include <set>

#include "core/base/text.h"
#include "core/report/describe.h"
#include "tests/core/made_up_town.h"
#include "tests/support/sampling.h"
#include "tests/support/support.h"

namespace kijun {
namespace {

struct Packs {
  std::vector<Town> towns = test::built_in_towns();
  Register areas;

  explicit Packs(const std::vector<Town>& more = {}) {
    towns.insert(towns.end(), more.begin(), more.end());
    Catalog tables;
    for (const Town& town : towns) tables.add(town.table);
    add_tables(areas, tables);
  }
  const Town& at(std::string_view code) const {
    return *std::find_if(towns.begin(), towns.end(), [&](const Town& town) { return town.area->code == code; });
  }
};

std::string between(const std::string& text, const std::string& from, const std::string& to) {
  const size_t start = text.find(from);
  REQUIRE(start != std::string::npos);
  return text.substr(start, text.find(to, start) - start);
}

// What the evaluator says of one tier, in the zone that the question names.
Status judged(const Town& town, const Product& product, Input input, Fixed value, const std::string& question) {
  const Verdict verdict = explain(town, product, weather_of({{{input, "", value}}}));
  for (const ZoneStatus& zone : verdict.zones) {
    if (contains(question, zone.name + "の")) return zone.status;
  }
  return verdict.status;
}

// Returns the answer, or "" if the line is not one of the key's.
std::string check_key_line(const Packs& packs, const std::string& line, const std::string& pupils_sheets) {
  static const std::regex kLine(
      R"(<th scope=row>\(\d\) (?:<span>[^<]*</span> )?([^<]*?) ?<.*area=(\d+)&amp;view=try&amp;)"
      R"(hazard=(\w+)&amp;([^"]+).>([^<]+)</a></td><td>([^<]+)</td><td>([^<]+)</td>)");
  std::smatch part;
  if (!std::regex_search(line, part, kLine)) return "";
  INFO(line);
  const std::string question = part[1];
  const Town& town = packs.at(part[2].str());
  const Hazard hazard =
      *std::find_if(kAllHazards.begin(), kAllHazards.end(), [&](Hazard each) { return key_of(each) == part[3].str(); });
  const Setting setting = *parse_setting(part[4].str());
  CHECK(question.ends_with(input_label(test::strings(), setting.input) + "が" +
                           format_value(test::strings(), setting.input, setting.value)));
  CHECK(contains(pupils_sheets, question));
  CHECK(question.starts_with(setting.zone));
  CHECK(setting.zone.empty() == question.starts_with(input_label(test::strings(), setting.input)));

  const auto status = [&](Tier tier, Fixed value) {
    return judged(town, *find_product(hazard, tier), setting.input, value, question);
  };
  const Status advisory = status(Tier::Advisory, setting.value);
  const Status warning = status(Tier::Warning, setting.value);
  const std::string answer = part[5];
  CHECK((answer == "警報") == (warning == Status::Met));
  CHECK((answer == "注意報") == (advisory == Status::Met && warning == Status::NotMet));
  CHECK((answer == "達しない") == (advisory == Status::NotMet && warning == Status::NotMet));
  CHECK((answer == "不明") == (advisory == Status::Unknown && warning != Status::Met));

  for (const auto& [tier, printed] : {std::pair(Tier::Advisory, part[6].str()), {Tier::Warning, part[7].str()}}) {
    const Result<Fixed> figure = parse_value(setting.input, printed.substr(0, printed.find(' ')));
    if (!figure) {
      CHECK(printed == status_name(test::strings(), status(tier, setting.value)));
      continue;
    }
    CHECK(status(tier, *figure) == Status::Met);
    CHECK(status(tier, *figure - kOne / 10) == Status::NotMet);
  }
  return answer;
}

TEST_CASE("every line of every town's answer key is the evaluator's answer to a question on the pupils' sheets") {
  const Packs packs;
  const GroupTowns groups(packs.towns);
  std::set<std::string> answers;
  for (const Town& town : packs.towns) {
    INFO(town.area->name);
    const std::string html = class_page(test::strings(), packs.areas, town, groups, {}).main;
    const std::string key = between(html, "id=key>", "</section>");
    const std::string cards = between(html, "id=cards>", "</section>");
    const std::string pupils_sheets = between(html, "id=worksheet>", "</section>") + cards;
    size_t lines = 0;
    for (const std::string_view line : split(key, '\n')) {
      const size_t row = line.rfind("<th scope=row>(");
      if (row == std::string::npos) continue;
      answers.insert(check_key_line(packs, std::string(line.substr(row)), pupils_sheets));
      ++lines;
    }
    CHECK(lines == exercises_for(town).size() + 5);
    CHECK(lines >= 3 + 5);

    std::set<std::string> regions = {town.region->name};
    std::set<Reach> results;
    for (const Exercise& card : groups.cards_for(town)) {
      CHECK_FALSE(card.town->table->fictional);
      regions.insert(card.town->region->name);
      results.insert(card.reach);
    }
    CHECK(regions.size() == 6);
    CHECK(results.size() > 1);
  }
  CHECK(answers == std::set<std::string>{"警報", "注意報", "達しない", "不明"});
}

TEST_CASE("a pack has QR codes only with a public address, and no cards without other regions") {
  const Packs packs;
  const Town& town = packs.at("3130200");
  const auto pack = [&](const GroupTowns& groups, const Settings& settings) {
    return class_page(test::strings(), packs.areas, town, groups, settings).main;
  };
  CHECK_FALSE(contains(pack(GroupTowns(packs.towns), {}), "class=qr"));
  CHECK(contains(pack(GroupTowns(packs.towns), {.public_address = "https://example.org/"}), "class=qr"));
  CHECK_FALSE(contains(pack(GroupTowns({&town, 1}), {}), "id=cards"));
}

std::string pack_of(const Packs& packs, const Town& town, const Settings& settings = {}) {
  return class_page(test::strings(), packs.areas, town, GroupTowns(packs.towns), settings).main;
}

TEST_CASE("every link that is not in the answer key opens with the thresholds hidden") {
  const Packs packs;
  for (const Settings& settings : {Settings{}, Settings{.public_address = "https://example.org/"}}) {
    const std::string html = pack_of(packs, packs.at("3130200"), settings);
    const std::string others = replace_all(html, between(html, "id=key>", "</section>"), "");
    int links = 0;
    for (const std::string_view quoted : split(others, '"')) {
      if (!contains(quoted, "#area=") || contains(quoted, "<")) continue;
      CHECK_MESSAGE(quoted.ends_with("&amp;projector=hidden"), quoted);
      ++links;
    }
    CHECK(links == 3 + 5);
    CHECK(contains(between(html, "id=plan>", "</section>"), "プロジェクター"));
  }
}

TEST_CASE("a worksheet gives away none of the figures that it asks for, and asks for none that is lost") {
  const Packs packs;
  const auto table = [&](const char* area, const char* sheet) {
    return between(between(pack_of(packs, packs.at(area)), sheet, "</section>"), "class=predict", "</table>");
  };
  for (const char* figure : {">12 m/s<", ">20 m/s<", ">15 m/s<", ">25 m/s<", ">25 cm<"}) {
    CHECK_MESSAGE(contains(table("3130200", "id=key>"), figure), figure);
    CHECK_FALSE(contains(table("3130200", "id=worksheet>"), figure));
  }
  CHECK(contains(table("1340100", "id=worksheet>"), "<td>／</td><td>不明</td><td>不明</td>"));
}

TEST_CASE("a pack asks only what its own pages give the means to answer") {
  // Either of two snowfalls meets this warning, so one figure cannot tell that it is not met.
  Table table = test::table_of({{"05", "25m/s", "平均風速", "陸上"},
                                {"05", "20m/s", "平均風速", "海上"},
                                {"06", "6時間降雪の深さ20cmあるいは12時間降雪の深さ30cm"},
                                {"12", "6時間降雪の深さ10cmあるいは12時間降雪の深さ15cm"}});
  table.regions[0].areas[0] = {"9800100", "二択町"};
  const Packs packs({test::first_town(table)});
  for (const Town& town : packs.towns) {
    const std::vector<Exercise> rows = look_ups_for(town);
    for (const Exercise& exercise : exercises_for(town)) {
      INFO(town.area->name, " ", format_fixed(exercise.value));
      CHECK(std::any_of(rows.begin(), rows.end(), [&](const Exercise& row) {
        return row.line.input == exercise.line.input && row.line.zones == exercise.line.zones;
      }));
      if (exercise.reach == Reach::Unknown) CHECK_FALSE((exercise.line.advisory && exercise.line.warning));
    }
  }
  const Town& iwami = packs.at("3130200");
  CHECK(contains(pack_of(packs, iwami), "海上の基準が陸上より大きい"));
  CHECK(contains(pack_of(packs, iwami), "町によって違う"));
  CHECK_FALSE(contains(pack_of(packs, packs.towns.back()), "海上の基準が陸上より大きい"));
  const std::string alone = class_page(test::strings(), packs.areas, iwami, GroupTowns({&iwami, 1}), {}).main;
  for (const char* absent : {"町によって違う", "班のカード", "地図帳", "不明"})
    CHECK_MESSAGE(!contains(alone, absent), absent);
}

TEST_CASE("the worksheet's graph and its answers are the tanks' own") {
  for (const int hours : {6, 72}) {
    const RainCourse rain = rain_over(hours);
    CHECK(*std::max_element(rain.index.begin(), rain.index.end()) == rain.index[hours]);
  }
  const Packs packs;
  const std::string html = pack_of(packs, packs.at("3130200"));
  CHECK(contains(between(html, "id=key>", "</section>"), "Aは約211、Bは約134"));
  for (const char* drawn : {"class=curve", "class=dashed", "class=water", "レベル4"})
    CHECK_MESSAGE(contains(between(html, "id=back>", "</section>"), drawn), drawn);
}

TEST_CASE("markup in a table stays text in a class pack") {
  Table table = test::table_of({{"05", "20m/s", "平均風速", "<q>"}, {"15", "12m/s", "平均風速", "<q>"}});
  table.regions[0].areas[0] = {"9800100", "<q>町"};
  const Packs packs({test::first_town(table)});
  const Settings settings{.public_address = "https://example.org/\"><q>"};
  const std::string html =
      class_page(test::strings(), packs.areas, packs.towns.back(), GroupTowns(packs.towns), settings).main;
  CHECK(contains(html, "&lt;q&gt;の平均風速"));
  CHECK_FALSE(contains(html, "<q"));
}

}  // namespace
}  // namespace kijun
