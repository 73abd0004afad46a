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
  static const std::regex kLine(R"(<th scope=row>\(\d\) (?:[^<]*<br>)?([^<]*?) ?<.*area=(\d+)&amp;view=try&amp;)"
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
  CHECK_FALSE(contains(pack(GroupTowns(packs.towns), {}), "<svg"));
  CHECK(contains(pack(GroupTowns(packs.towns), {.public_address = "https://example.org/"}), "<svg"));
  CHECK_FALSE(contains(pack(GroupTowns({&town, 1}), {}), "id=cards"));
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
