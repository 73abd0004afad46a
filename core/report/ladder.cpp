#include "core/report/ladder.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/report/describe.h"

namespace kijun::report {

const Verdict* Ladder::find(const Product* product) const {
  const auto rung = std::find_if(rungs.begin(), rungs.end(), [&](const Verdict& v) { return v.product == product; });
  return rung == rungs.end() ? nullptr : &*rung;
}

const Verdict* Ladder::decisive() const { return find(standing.highest != nullptr ? standing.highest : standing.next); }

const Verdict* Ladder::first_unknown() const {
  for (const Verdict& rung : rungs) {
    const bool above = standing.highest == nullptr || rung.product->tier > standing.highest->tier;
    if (above && rung.status == Status::Unknown) return &rung;
  }
  return nullptr;
}

Ladder ladder_of(const Town& town, Hazard hazard, const Weather& weather, const AnnexSource* annexes) {
  Ladder ladder;
  ladder.hazard = hazard;
  Statuses statuses{};
  for (const Tier tier : kTiersUpward) {
    const Product* product = find_product(hazard, tier);
    if (product == nullptr) continue;
    ladder.rungs.push_back(explain(town, *product, weather, annexes));
    statuses[index_of(*product)] = ladder.rungs.back().status;
  }
  ladder.standing = standing_of(statuses, hazard);
  // Levels that differ only in lead time share a threshold, and the distance to it belongs to the highest of them.
  for (auto lower = ladder.rungs.begin(); lower != ladder.rungs.end(); ++lower) {
    for (auto higher = lower + 1; higher != ladder.rungs.end() && is_levelled(hazard); ++higher) {
      std::erase_if(lower->distances, [&](const Distance& distance) {
        return std::count(higher->distances.begin(), higher->distances.end(), distance) > 0;
      });
    }
  }
  return ladder;
}

Marks marks_of(const Town& town, const Ladder& ladder) {
  const Verdict* verdict = ladder.decisive();
  return verdict != nullptr ? marks_of(town, *verdict) : Marks();
}

std::string rung_name(const Strings& strings, const Product& product) {
  const int level = level_of(product);
  return level != 0 ? strings("learn.level", {{"level", level}}) : tier_name(strings, product.tier);
}

std::string standing_name(const Strings& strings, const Standing& standing) {
  return standing.highest != nullptr ? rung_name(strings, *standing.highest) : status_name(strings, standing.status);
}

std::string headline_of(const Strings& strings, const Ladder& ladder) {
  if (ladder.standing.highest != nullptr) return headline(strings, *ladder.standing.highest, Status::Met);
  const Status status = ladder.standing.status;
  const char* key = status == Status::Unknown  ? "try.undecided"
                    : status == Status::NotMet ? "try.none_met"
                                               : "try.no_criterion";
  return strings(key, {{"hazard", hazard_name(strings, ladder.hazard)}});
}

std::string detail_of(const Strings& strings, const Ladder& ladder, size_t most_missing) {
  const Verdict* next = ladder.find(ladder.standing.next);
  for (const Verdict& rung : ladder.rungs) {
    const bool beyond = next != nullptr && next->status == Status::NotMet && rung.product->tier > next->product->tier;
    if (&rung != next && !(beyond && is_levelled(ladder.hazard))) continue;
    if (std::string distance = distance_of(strings, rung); !distance.empty()) return distance;
  }
  const Verdict* highest = ladder.find(ladder.standing.highest);
  const Verdict* unknown = ladder.first_unknown();
  if (highest == nullptr) return unknown != nullptr ? needs_of(strings, *unknown, most_missing) : "";
  std::string zones = zones_line(strings, *highest);
  if (!zones.empty() || unknown == nullptr) return zones;
  return strings("try.higher_unknown", {{"tier", rung_name(strings, *unknown->product)}});
}

std::vector<std::string> explanations_of(const Strings& strings, const Ladder& ladder) {
  const Verdict* highest = ladder.find(ladder.standing.highest);
  std::vector<std::string> sentences;
  const auto add = [&](const std::string& sentence) {
    if (!sentence.empty() && std::count(sentences.begin(), sentences.end(), sentence) == 0)
      sentences.push_back(sentence);
  };
  for (const Verdict* verdict : {highest, ladder.find(ladder.standing.next)}) {
    if (verdict == nullptr) continue;
    for (const std::string& sentence : inferences_of(strings, *verdict)) add(sentence);
  }
  for (auto lower = ladder.rungs.rbegin(); highest != nullptr && lower != ladder.rungs.rend(); ++lower) {
    if (lower->product->tier >= highest->product->tier) continue;
    const std::string why = why_above(strings, *highest, *lower);
    add(why);
    if (!why.empty()) break;
  }
  return sentences;
}

std::string missing_list(const Strings& strings, const Verdict& verdict, size_t most) {
  std::vector<std::string> parts;
  for (const Missing& missing : verdict.missing) {
    std::string part = describe(strings, missing);
    if (std::find(parts.begin(), parts.end(), part) == parts.end()) parts.push_back(std::move(part));
  }
  if (parts.size() > most) {
    parts.resize(most);
    parts.back() += "…";
  }
  return join(parts, strings("app.separator"));
}

std::string needs_of(const Strings& strings, const Verdict& verdict, size_t most) {
  return strings("try.needs", {{"missing", missing_list(strings, verdict, most)}});
}

std::string distance_of(const Strings& strings, const Verdict& verdict) {
  if (verdict.status != Status::NotMet || verdict.distances.empty()) return "";
  return describe(strings, *verdict.product, verdict.distances.front());
}

std::string zones_line(const Strings& strings, const Verdict& verdict) {
  std::vector<std::string> parts;
  bool differ = false;
  for (const ZoneStatus& zone : verdict.zones) {
    differ = differ || zone.status != verdict.status;
    parts.push_back(
        strings("app.pair", {{"name", phrase(strings, zone.name)}, {"value", status_name(strings, zone.status)}}));
  }
  return differ ? join(parts, strings("app.separator")) : "";
}

std::string finding_name(const Strings& strings, const Town& town, const Verdict& verdict, const Finding& finding) {
  std::vector<std::string> parts;
  if (finding.zone >= 0) {
    parts.push_back(phrase(strings, town.zones[static_cast<size_t>(finding.zone)].zone->name));
  } else if (!verdict.zones.empty()) {
    parts.push_back(strings("try.rest_of_area"));
  }
  const std::string& element = finding.criterion->cell->element;
  const auto other_element = [&](const Finding& other) { return other.criterion->cell->element != element; };
  if (!element.empty() && std::any_of(verdict.findings.begin(), verdict.findings.end(), other_element)) {
    parts.push_back(phrase(strings, without_marks(element)));
  }
  return join(parts, " ");
}

std::string action_of(const Strings& strings, const Verdict& verdict) {
  if (verdict.status != Status::Met || level_of(*verdict.product) == 0) return "";
  return strings("app.action." + std::string(key_of(verdict.product->tier)));
}

}  // namespace kijun::report
