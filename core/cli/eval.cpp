// `kijun eval`: one weather against one town's rules, with the reasons.
#include <algorithm>

#include "core/areas/search.h"
#include "core/base/text.h"
#include "core/cli/json_output.h"
#include "core/cli/legend.h"
#include "core/cli/relevance.h"
#include "core/rules/describe.h"

namespace kijun::cli {
namespace {

std::string zone_name(const Town& town, const Finding& finding) {
  return finding.zone < 0 ? "" : town.zones[finding.zone].zone->name;
}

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
    reasons.push_back({{"zone", zone_name(town, finding)},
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
          {"name", strip_ruby(product_name(strings, *verdict.product))},
          {"status", key_of(verdict.status)},
          {"basis", key_of(verdict.basis)},
          {"provisional", verdict.provisional},
          {"zones", zones_json(open, verdict)},
          {"missing", missing},
          {"distances", distances},
          {"reasons", reasons_json(strings, open.town, verdict)}};
}

std::string missing_text(const Strings& strings, const std::vector<Missing>& missing) {
  std::vector<std::string> parts;
  for (const Missing& each : missing) {
    const bool typed = each.kind == Missing::Kind::Input || each.kind == Missing::Kind::Judgement;
    const std::string part = typed ? key_of(each) : describe(strings, each);
    if (std::find(parts.begin(), parts.end(), part) == parts.end()) parts.push_back(part);
  }
  return strings("cli.missing", {{"missing", join(parts, ", ")}});
}

void print_headline(const Strings& strings, const Verdict& verdict, Legend& legend) {
  const std::string marks = legend.labels(marks_of(verdict));
  print_line("  " + headline(strings, *verdict.product, verdict.status) + (marks.empty() ? "" : " " + marks));
}

void print_verdict(const Strings& strings, const Town& town, const Verdict& verdict, Legend& legend) {
  const Product& product = *verdict.product;
  print_headline(strings, verdict, legend);
  const bool zoned = std::any_of(verdict.findings.begin(), verdict.findings.end(),
                                 [](const Finding& finding) { return finding.zone >= 0; });
  const std::string rest = zoned ? strings("try.rest_of_area") : "";
  std::vector<std::vector<std::string>> rows;
  for (const Finding& finding : verdict.findings) {
    std::string zone = finding.zone < 0 ? rest : phrase(strings, zone_name(town, finding));
    if (finding.status != Status::NoCriterion && only_if_coastal(town, product, finding.zone))
      zone += legend.labels({"coastal"});
    // The whole sentence says how several clauses combine.
    const std::vector<Clause> clauses = clauses_of(strings, finding);
    const bool single = clauses.size() == 1;
    rows.push_back({zone, status_name(strings, finding.status),
                    single ? clauses[0].text : plain_reading(strings, *finding.criterion)});
    for (const Clause& clause : clauses) {
      if (!single) rows.push_back({"", "", "- " + status_name(strings, clause.status) + ": " + clause.text});
    }
  }
  print_columns(rows, 4);
  if (!verdict.missing.empty()) print_line("    " + missing_text(strings, verdict.missing));
  if (verdict.status == Status::NotMet && !verdict.distances.empty()) {
    print_line("    " + describe(strings, product, verdict.distances[0]));
  }
}

// In full: the top tier that is met and the one above it. The others are named only if they are unknown.
void print_hazard(const Invocation& call, const Town& town, const Verdicts& verdicts, Hazard hazard, Legend& legend) {
  const Standing standing = standing_of(statuses_of(verdicts), hazard);
  print_line();
  print_line("■ " + hazard_name(call.strings, hazard));
  for (const Tier tier : {Tier::Advisory, Tier::Warning, Tier::Urgent, Tier::Emergency}) {
    const Product* product = find_product(hazard, tier);
    if (product == nullptr) continue;
    const Verdict& verdict = verdicts[index_of(*product)];
    if (call.has("--all") || product == standing.highest || product == standing.next) {
      print_verdict(call.strings, town, verdict, legend);
    } else if (verdict.status == Status::Unknown) {
      print_headline(call.strings, verdict, legend);
      print_line("    " + missing_text(call.strings, verdict.missing));
    }
  }
}

void print_verdicts(const Invocation& call, const Town& town, const Scenario& scenario, const Verdicts& verdicts) {
  const Strings& strings = call.strings;
  Legend legend(strings);
  std::vector<std::vector<std::string>> others;
  for (size_t index = 0; index < kHazardCount; ++index) {
    const auto hazard = static_cast<Hazard>(index);
    const Standing standing = standing_of(statuses_of(verdicts), hazard);
    if (call.has("--all") || standing.highest != nullptr || is_asked_about(town, hazard, scenario)) {
      print_hazard(call, town, verdicts, hazard, legend);
      continue;
    }
    others.push_back({hazard_name(strings, hazard), status_name(strings, standing.status)});
    if (standing.next != nullptr && !verdicts[index_of(*standing.next)].missing.empty()) {
      others.back().push_back(missing_text(strings, verdicts[index_of(*standing.next)].missing));
    }
  }
  if (!others.empty()) {
    print_line();
    print_line("■ " + strings("cli.not_given"));
    print_columns(others, 2);
  }
  legend.print();
}

// AREA may be two words, as `kijun areas` prints it: 東京都 府中市.
std::string take_area(const Data& data, std::vector<std::string>& words) {
  const bool two =
      words.size() > 1 && !contains(normalize(words[1]), "=") && !search(data.areas, words[0] + " " + words[1]).empty();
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
  const std::vector<std::string> unused = unused_keys(open->town, *scenario);
  if (call.json) {
    Json root = town_json(open->town);
    root["inputs"] = inputs_json(*scenario);
    root["unused"] = unused;
    root["highest"] = highest_json(statuses_of(verdicts));
    for (const Verdict& verdict : verdicts) root["results"].push_back(verdict_json(call.strings, *open, verdict));
    print_json(root);
    return std::nullopt;
  }
  print_heading(call, *data, *open);
  if (!unused.empty()) print_line(call.strings("cli.unused", {{"inputs", join(unused, ", ")}}));
  print_verdicts(call, open->town, *scenario, verdicts);
  print_credit(call);
  return std::nullopt;
}

}  // namespace

Command eval_command() { return {"eval", 1, kAnyNumber, {{"--all", Option::Kind::Flag}}, run_eval}; }

}  // namespace kijun::cli
