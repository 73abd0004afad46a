// `kijun eval`: one weather against one town's rules, with the reasons.
#include <algorithm>
#include <map>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/cli/json_output.h"
#include "core/cli/legend.h"
#include "core/cli/place_names.h"
#include "core/report/answer.h"
#include "core/report/describe.h"
#include "core/report/names.h"
#include "core/report/thresholds.h"
#include "core/rules/forecast.h"
#include "core/rules/relevance.h"

namespace kijun::cli {
namespace {

Json zones_json(const OpenTown& open, const Verdict& verdict) {
  Json::object_t zones;
  // Not through the map's own insertion, which searches: a town can have thousands of cells.
  for (const ZoneStatus& zone : verdict.zones) zones.emplace_back(zone.name, key_of(zone.status));
  for (size_t i = 0; i < verdict.places.size(); ++i)
    zones.emplace_back(open.annexes->places()[i], key_of(verdict.places[i]));
  return zones;
}

Json reasons_json(const Strings& strings, const Town& town, const Verdict& verdict) {
  Json reasons = Json::array();
  for (const Finding& finding : verdict.findings) {
    Json clauses = Json::array();
    for (const Clause& clause : clauses_of(strings, finding)) {
      clauses.push_back({{"status", key_of(clause.status)}, {"text", strip_ruby(clause.text)}});
    }
    reasons.push_back({{"zone", report::zone_name(town, finding.zone)},
                       {"status", key_of(finding.status)},
                       {"only_if_coastal", only_if_coastal(town, *verdict.product, finding.zone)},
                       {"clauses", clauses}});
  }
  return reasons;
}

Json verdict_json(const Strings& strings, const OpenTown& open, const Verdict& verdict) {
  Json missing = Json::array();
  for (const Missing& each : verdict.missing) missing.push_back(key_of(each));
  Json distances = Json::array();
  for (const Distance& distance : verdict.distances) {
    distances.push_back({{"input", name_of(distance.input)},
                         {"zone", distance.zone},
                         {"amount", static_cast<double>(distance.amount) / kOne},
                         {"threshold", static_cast<double>(distance.threshold) / kOne}});
  }
  return {{"code", verdict.product->code},
          {"name", strip_ruby(report::translated_name(strings, *report::find_name(verdict.product->code)))},
          {"status", key_of(verdict.status)},
          {"basis", key_of(verdict.basis)},
          {"provisional", verdict.provisional},
          {"marks", public_names(report::marks_of(open.town, verdict))},
          {"cells", verdict.cells},
          {"zones", zones_json(open, verdict)},
          {"missing", missing},
          {"distances", distances},
          {"reasons", reasons_json(strings, open.town, verdict)}};
}

Json estimates_json(const Strings& strings, const Scenario& scenario) {
  Json estimates = Json::array();
  for (const Estimate& estimate : estimates_of(scenario)) {
    estimates.push_back({{"input", name_of(estimate.input)},
                         {"from", name_of(estimate.from)},
                         {"zone", estimate.zone},
                         {"low", number_json(estimate.low)},
                         {"high", number_json(estimate.high)},
                         {"text", strip_ruby(describe(strings, estimate))}});
  }
  return estimates;
}

Json contradictions_json(const Strings& strings, const Scenario& scenario) {
  Json contradictions = Json::array();
  for (const Contradiction& each : contradictions_of(scenario)) {
    contradictions.push_back({{"stated", key_of(each.stated)},
                              {"other", key_of(each.other)},
                              {"text", strip_ruby(describe(strings, each))}});
  }
  return contradictions;
}

std::string missing_text(const Strings& strings, const std::vector<Missing>& missing) {
  std::vector<std::string> parts;
  for (const Missing& each : missing) {
    const bool typed = each.kind == Missing::Kind::Input || each.kind == Missing::Kind::Judgement;
    add_once(parts, typed ? key_of(each) : describe(strings, each));
  }
  return strings("cli.missing", {{"missing", join(parts, ", ")}});
}

void print_findings(const Strings& strings, const Town& town, const Verdict& verdict, Legend& legend) {
  std::vector<std::vector<std::string>> rows;
  for (const Finding& finding : verdict.findings) {
    report::Marks marks = report::marks_of(town, *verdict.product, *finding.criterion, finding.zone);
    // The headline has the others.
    std::erase_if(marks, [](const report::Mark& mark) { return mark.kind != report::MarkKind::OnlyIfCoastal; });
    // The whole sentence says how several clauses combine.
    const std::vector<Clause> clauses = clauses_of(strings, finding);
    const bool single = clauses.size() == 1;
    rows.push_back({report::finding_name(strings, town, verdict, finding) + legend.labels(notes_of(strings, marks)),
                    status_name(strings, finding.status),
                    single ? clauses[0].text : plain_reading(strings, *finding.criterion)});
    for (const Clause& clause : clauses) {
      if (!single) rows.push_back({"", "", "- " + status_name(strings, clause.status) + ": " + clause.text});
    }
  }
  print_columns(rows, 4);
}

// Every tier, clause by clause.
void print_in_full(const Strings& strings, const Town& town, const report::Ladder& ladder, Legend& legend) {
  print_line();
  print_line("■ " + hazard_name(strings, ladder.hazard));
  for (const Verdict& verdict : ladder.rungs) {
    print_line("  " +
               legend.marked(headline(strings, *verdict.product, verdict.status), report::marks_of(town, verdict)));
    print_findings(strings, town, verdict, legend);
    if (verdict.cells != 0) print_line("    " + report::cells_note(strings, verdict));
    if (!verdict.missing.empty()) print_line("    " + missing_text(strings, verdict.missing));
    if (const std::string distance = report::distance_of(strings, verdict); !distance.empty()) {
      print_line("    " + distance);
    }
  }
  for (const std::string& sentence : explanations_of(strings, ladder)) print_line("  " + sentence);
}

// The answer, where it holds, how far the next tier is, and the first tier above that cannot be judged.
void print_in_short(const Strings& strings, const Town& town, const report::Ladder& ladder, Legend& legend) {
  const Verdict* highest = ladder.find(ladder.standing.highest);
  const Verdict* next = ladder.find(ladder.standing.next);
  const Verdict* unknown = ladder.first_unknown();
  const auto add = [&](const Verdict& verdict, const std::string& line) {
    if (line.empty()) return;
    print_line("  " + (&verdict == ladder.decisive() ? line : legend.marked(line, report::marks_of(town, verdict))));
  };
  print_line();
  print_line(legend.marked(headline_of(strings, ladder), marks_of(town, ladder)));
  const auto on_cells =
      std::find_if(ladder.rungs.begin(), ladder.rungs.end(), [](const Verdict& rung) { return rung.cells != 0; });
  if (on_cells != ladder.rungs.end())
    print_line("  " + report::cells_note(strings, highest != nullptr ? *highest : *on_cells));
  if (highest != nullptr) {
    add(*highest, zones_line(strings, town, ladder));
    if (is_levelled(ladder.hazard)) add(*highest, report::calls_for(strings, *highest->product));
  }
  if (next != nullptr && next->status == Status::NotMet) {
    if (highest != nullptr) add(*next, headline(strings, *next->product, Status::NotMet));
    add(*next, report::distance_of(strings, *next));
  }
  if (unknown != nullptr) {
    add(*unknown, strings("app.aside", {{"text", headline(strings, *unknown->product, Status::Unknown)},
                                        {"aside", missing_text(strings, unknown->missing)}}));
  }
  for (const std::string& sentence : explanations_of(strings, ladder)) print_line("  " + sentence);
}

void print_verdicts(const Invocation& call, const OpenTown& open, const Scenario& scenario) {
  const Strings& strings = call.strings;
  const Weather weather = weather_of(scenario);
  const bool all = call.has("--all");
  Legend legend(strings);
  std::map<Status, std::vector<std::string>> others;
  for (const Hazard hazard : kAllHazards) {
    const report::Ladder ladder = report::ladder_of(open.town, hazard, weather, open.annexes.get());
    Relevance read;
    read.add(open.town, hazard);
    if (all) {
      print_in_full(strings, open.town, ladder, legend);
    } else if (ladder.standing.highest != nullptr || read.bears_any(scenario)) {
      print_in_short(strings, open.town, ladder, legend);
    } else {
      others[ladder.standing.status].push_back(hazard_name(strings, hazard));
    }
  }
  for (const Estimate& estimate : estimates_of(scenario)) {
    print_line();
    print_line(describe(strings, estimate));
  }
  if (!all) print_line();
  for (auto other = others.rbegin(); other != others.rend(); ++other) {
    print_line(strings("cli.other_hazards", {{"status", status_name(strings, other->first)},
                                             {"hazards", join(other->second, strings("app.separator"))}}));
  }
  if (!all) print_line(strings("cli.more_detail"));
  legend.print();
}

// AREA may be two words, as `kijun areas` prints it: 東京都 府中市.
std::string take_area(const Data& data, std::vector<std::string>& words) {
  const bool may_be_two = words.size() > 1 && !contains(normalize(words[1]), "=");
  const std::vector<Match> matches =
      may_be_two ? Finder(data.areas).find(words[0] + " " + words[1]).matches : std::vector<Match>();
  // A second word that could only be a street is more likely a setting that has lost its "=".
  const bool two = !matches.empty() && !matches[0].has_street && !parse_digits(words[1]);
  std::string area = two ? words[0] + " " + words[1] : words[0];
  words.erase(words.begin(), words.begin() + (two ? 2 : 1));
  return area;
}

Outcome run_eval(const Invocation& call) {
  const Result<Data> data = load_data(call);
  if (!data) return data.error();
  std::vector<std::string> words = call.words;
  const Result<OpenTown> open = open_town(call, *data, take_area(*data, words));
  if (!open) return open.error();
  const Result<Scenario> scenario = scenario_for(*open, words);
  if (!scenario) return scenario.error();
  const Verdicts verdicts = explain(open->town, weather_of(*scenario), open->annexes.get());
  Relevance read;
  for (const Hazard hazard : kAllHazards) read.add(open->town, hazard);
  std::vector<std::string> unused;
  Json indirect = Json::array();
  for (const Setting& setting : scenario->settings) {
    if (read.only_bounds(setting.input)) indirect.push_back(key_of(setting));
    // Scripts know `unused` as the inputs that no rule is written in. `indirect` has those of them that still count.
    if (!read.bears(setting) || (call.json && read.only_bounds(setting.input))) unused.push_back(key_of(setting));
  }
  if (call.json) {
    Json root = town_json(open->town);
    root["inputs"] = inputs_json(*scenario);
    root["unused"] = unused;
    root["indirect"] = indirect;
    root["estimates"] = estimates_json(call.strings, *scenario);
    root["contradictions"] = contradictions_json(call.strings, *scenario);
    root["highest"] = highest_json(statuses_of(verdicts));
    for (const Verdict& verdict : verdicts) root["results"].push_back(verdict_json(call.strings, *open, verdict));
    print_json(root);
    return std::nullopt;
  }
  print_heading(call, *data, *open);
  if (!unused.empty()) print_line(call.strings("cli.unused", {{"inputs", join(unused, ", ")}}));
  for (const Contradiction& each : contradictions_of(*scenario)) print_line(describe(call.strings, each));
  print_verdicts(with_place_names(call, data->areas, open->town), *open, *scenario);
  print_credit(call);
  return std::nullopt;
}

}  // namespace

Command eval_command() { return {"eval", 1, kAnyNumber, {{"--all", Option::Kind::Flag}}, run_eval}; }

}  // namespace kijun::cli
