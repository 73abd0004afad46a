// `kijun compare`: one weather against every town that has a table.
#include <map>
#include <set>

#include "core/base/text.h"
#include "core/cli/json_output.h"
#include "core/cli/legend.h"
#include "core/cli/today.h"
#include "core/grid/annexes_on_demand.h"
#include "core/grid/practice.h"
#include "core/report/describe.h"
#include "core/report/handout.h"
#include "core/rules/relevance.h"

namespace kijun::cli {
namespace {

// How one hazard stands in a town, ordered from the gravest: the tiers met, then unknown, not met, no criterion.
struct Group {
  int rank = 0;
  std::string title;
  bool operator<(const Group& other) const { return rank != other.rank ? rank > other.rank : title < other.title; }
};

struct Member {
  std::string name;
  std::vector<report::MarkNote> marks;
};

struct Comparison {
  Json towns = Json::array();
  std::map<Hazard, std::map<Group, std::vector<Member>>> groups;
  std::set<Hazard> asked;
  std::set<std::string> stamps;
};

void add_hazard(const Strings& strings, const OpenTown& open, const Verdicts& verdicts, Hazard hazard,
                Comparison& comparison) {
  const Standing standing = standing_of(statuses_of(verdicts), hazard);
  const Product* shown = standing.highest != nullptr ? standing.highest : standing.next;
  Group group = {static_cast<int>(Status::NoCriterion), status_name(strings, Status::NoCriterion)};
  Member member = {area_name(*open.area, strings.language())};
  if (open.area->fictional) member.name += "[" + strings("app.mark.fictional") + "]";
  if (shown != nullptr) {
    const Verdict& verdict = verdicts[index_of(*shown)];
    const int tier = standing.highest != nullptr ? static_cast<int>(shown->tier) : 0;
    group = {static_cast<int>(verdict.status) + tier, headline(strings, *shown, verdict.status)};
    // A tier above that cannot be judged must not pass for one that is not reached.
    for (const Verdict& above : verdicts) {
      if (above.product->hazard != hazard || above.product->tier <= shown->tier || above.status != Status::Unknown)
        continue;
      if (verdict.status != Status::Unknown) group.title += " / " + headline(strings, *above.product, Status::Unknown);
    }
    if (verdict.cells != 0)
      member.name = strings(
          "app.aside", {{"text", member.name}, {"aside", strings("report.cell_count", {{"count", verdict.cells}})}});
    member.marks = notes_of(strings, report::marks_of(open.town, verdict));
  }
  comparison.groups[hazard][group].push_back(std::move(member));
}

void add_town(const Invocation& call, const OpenTown& open, const Scenario& scenario, const Verdicts& verdicts,
              Comparison& comparison) {
  if (call.json) {
    Json town = town_json(open.town);
    town["highest"] = highest_json(statuses_of(verdicts));
    for (const Verdict& verdict : verdicts) {
      const report::Marks marks = report::marks_of(open.town, verdict);
      const bool coastal = verdict.status == Status::Met && has(marks, report::MarkKind::OnlyIfCoastal);
      town["results"].push_back({{"code", verdict.product->code},
                                 {"status", key_of(verdict.status)},
                                 {"basis", key_of(verdict.basis)},
                                 {"provisional", verdict.provisional},
                                 {"cells", verdict.cells},
                                 {"only_if_coastal", coastal},
                                 {"marks", public_names(marks)}});
    }
    comparison.towns.push_back(std::move(town));
    return;
  }
  comparison.stamps.insert(stamp_of(call.strings, *open.town.table));
  for (const Hazard hazard : kAllHazards) {
    Relevance read;
    read.add(open.town, hazard);
    if (read.bears_any(scenario)) comparison.asked.insert(hazard);
    add_hazard(call.strings, open, verdicts, hazard, comparison);
  }
}

void print_members(const Strings& strings, const std::vector<Member>& members, Legend& legend) {
  constexpr size_t kLineBytes = 90;
  std::string line;
  for (const Member& member : members) {
    const bool last = &member == &members.back();
    line += strip_ruby(member.name + legend.labels(member.marks)) + (last ? "" : strings("app.separator"));
    if (line.size() < kLineBytes && !last) continue;
    print_line("    " + std::string(trim(line)));
    line.clear();
  }
}

void print_comparison(const Invocation& call, const Comparison& comparison) {
  for (const std::string& stamp : comparison.stamps) print_line(stamp);
  Legend legend(call.strings);
  const bool all = comparison.asked.empty();
  for (const Hazard hazard : kAllHazards) {
    if (!all && !comparison.asked.contains(hazard)) continue;
    print_line();
    print_line("■ " + hazard_name(call.strings, hazard));
    for (const auto& [group, members] : comparison.groups.at(hazard)) {
      print_line("  " + group.title + " (" + std::to_string(members.size()) + ")");
      print_members(call.strings, members, legend);
    }
  }
  legend.print();
  if (!all) {
    print_line();
    print_line(call.strings("cli.others_not_compared"));
  }
  print_credit(call);
}

Outcome run_compare(const Invocation& call) {
  const Result<Scenario> scenario = parse_scenario(call.words);
  if (!scenario) return scenario.error();
  const Result<Data> data = load_data(call);
  if (!data) return data.error();
  Comparison comparison;
  RuleCache cache;
  const std::string day = today();
  const Weather weather = weather_of(*scenario);
  std::vector<Setting> unplaced = scenario->settings;  // a zone need only be some town's
  for (const auto& [code, table] : data->tables.by_area()) {
    std::optional<Town> town = compile_town(table, code, &cache, day);
    if (!town) continue;
    const OpenTown open = {data->areas.find(code), std::move(*town),
                           code == kPracticeArea ? annexes_of(*data, code) : nullptr};
    const AnnexesOnDemand loaded(data->annexes, code);
    const AnnexSource* annexes = open.annexes.get();
    if (annexes == nullptr && !loaded.empty()) annexes = &loaded;
    std::erase_if(unplaced, [&](const Setting& setting) { return !check_setting(open.town, setting, annexes); });
    add_town(call, open, *scenario, explain(open.town, weather, annexes), comparison);
  }
  if (!unplaced.empty()) return Error{key_of(unplaced[0]), {"cli.no_town_has"}};
  if (call.json) {
    print_json({{"simulation", true}, {"inputs", inputs_json(*scenario)}, {"areas", std::move(comparison.towns)}});
  } else {
    print_comparison(call, comparison);
  }
  return std::nullopt;
}

}  // namespace

Command compare_command() { return {"compare", 0, kAnyNumber, {}, run_compare}; }

}  // namespace kijun::cli
