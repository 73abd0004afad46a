// `kijun eval`: one weather against one town's rules, with the reasons.
#include <algorithm>

#include "core/base/text.h"
#include "core/cli/json_output.h"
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

std::string marks_of(const Strings& strings, const Verdict& verdict) {
  std::string marks;
  if (verdict.basis != Basis::Stated) marks += " [" + strings("app.mark." + std::string(key_of(verdict.basis))) + "]";
  if (verdict.provisional) marks += " [" + strings("app.mark.provisional") + "]";
  return marks;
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

void print_verdict(const Strings& strings, const Town& town, const Verdict& verdict) {
  const Product& product = *verdict.product;
  print_line("  " + headline(strings, product, verdict.status) + marks_of(strings, verdict));
  std::vector<std::vector<std::string>> rows;
  bool coastal = false;
  for (const Finding& finding : verdict.findings) {
    const bool only_coast = finding.status != Status::NoCriterion && only_if_coastal(town, product, finding.zone);
    coastal = coastal || only_coast;
    std::string zone = finding.zone < 0 ? "" : phrase(strings, zone_name(town, finding));
    if (only_coast) zone += "[" + strings("app.mark.coastal") + "]";
    for (const Clause& clause : clauses_of(strings, finding))
      rows.push_back({zone, status_name(strings, clause.status), clause.text});
  }
  print_columns(rows, 4);
  if (coastal) print_line("    [" + strings("app.mark.coastal") + "] " + strings("app.why.coastal"));
  if (!verdict.missing.empty()) print_line("    " + missing_text(strings, verdict.missing));
  if (verdict.status == Status::NotMet && !verdict.distances.empty()) {
    print_line("    " + describe(strings, product, verdict.distances[0]));
  }
}

// In full: the top tier that is met and the one above it. The others are named only if they are unknown.
void print_hazard(const Invocation& call, const Town& town, const Verdicts& verdicts, Hazard hazard) {
  const Standing standing = standing_of(statuses_of(verdicts), hazard);
  print_line();
  print_line("■ " + hazard_name(call.strings, hazard));
  for (const Tier tier : {Tier::Advisory, Tier::Warning, Tier::Urgent, Tier::Emergency}) {
    const Product* product = find_product(hazard, tier);
    if (product == nullptr) continue;
    const Verdict& verdict = verdicts[index_of(*product)];
    if (call.has("--all") || product == standing.highest || product == standing.next) {
      print_verdict(call.strings, town, verdict);
    } else if (verdict.status == Status::Unknown) {
      print_line("  " + headline(call.strings, *product, verdict.status) + marks_of(call.strings, verdict));
      print_line("    " + missing_text(call.strings, verdict.missing));
    }
  }
}

void print_verdicts(const Invocation& call, const Town& town, const Scenario& scenario, const Verdicts& verdicts) {
  const Strings& strings = call.strings;
  std::vector<std::vector<std::string>> others;
  for (size_t index = 0; index < kHazardCount; ++index) {
    const auto hazard = static_cast<Hazard>(index);
    const Standing standing = standing_of(statuses_of(verdicts), hazard);
    if (call.has("--all") || standing.highest != nullptr || is_asked_about(town, hazard, scenario)) {
      print_hazard(call, town, verdicts, hazard);
      continue;
    }
    others.push_back({hazard_name(strings, hazard), status_name(strings, standing.status)});
    if (standing.next != nullptr && !verdicts[index_of(*standing.next)].missing.empty()) {
      others.back().push_back(missing_text(strings, verdicts[index_of(*standing.next)].missing));
    }
  }
  if (others.empty()) return;
  print_line();
  print_line("■ " + strings("cli.not_given"));
  print_columns(others, 2);
}

Outcome run(const Invocation& call) {
  const Result<Data> data = load_data(call);
  if (!data) return data.error();
  const Result<OpenTown> open = open_town(call, *data, call.words[0]);
  if (!open) return open.error();
  const Result<Scenario> scenario = scenario_for(*open, {call.words.begin() + 1, call.words.end()});
  if (!scenario) return scenario.error();
  const Verdicts verdicts = explain(open->town, weather_of(*scenario), open->annexes.get());
  if (call.json) {
    Json root = town_json(open->town);
    root["inputs"] = inputs_json(*scenario);
    root["highest"] = highest_json(statuses_of(verdicts));
    for (const Verdict& verdict : verdicts) root["results"].push_back(verdict_json(call.strings, *open, verdict));
    print_json(root);
    return std::nullopt;
  }
  print_heading(call, *data, *open);
  print_verdicts(call, open->town, *scenario, verdicts);
  print_credit(call);
  return std::nullopt;
}

}  // namespace

Command eval_command() { return {"eval", 1, kAnyNumber, {{"--all", Option::Kind::Flag}}, run}; }

}  // namespace kijun::cli
