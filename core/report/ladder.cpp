#include "core/report/ladder.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/report/describe.h"

namespace kijun::report {
namespace {

// The zones that some tier names, and the rest of the area unless they share it out.
std::vector<int> zones_of(const Town& town, const std::vector<Verdict>& rungs) {
  std::vector<int> zones;
  bool whole = false;
  bool rest = false;
  for (const Verdict& rung : rungs) {
    for (const Finding& finding : rung.findings) {
      if (finding.zone < 0) {
        (rung.zones.empty() ? whole : rest) = true;
      } else {
        add_once(zones, finding.zone);
      }
    }
  }
  if (rest || (whole && zones.size() == 1 && !is_whole_town(town, zones.front()))) zones.push_back(-1);
  return zones;
}

Status status_in(const Verdict& verdict, int zone) {
  Status status = verdict.findings.empty() ? verdict.status : Status::NoCriterion;
  for (const Finding* finding : findings_in(verdict, zone)) status = any_of(status, finding->status);
  return status;
}

// Leaves what the verdict says of one zone.
void keep_zone(const Town& town, Verdict& verdict, int zone) {
  verdict.status = status_in(verdict, zone);
  const std::vector<const Finding*> own = findings_in(verdict, zone);
  const int kept = own.empty() ? zone : own.front()->zone;
  std::erase_if(verdict.findings, [kept](const Finding& finding) { return finding.zone != kept; });
  const auto is_other = [&](const std::string& name) {
    return name != town.zones[zone].zone->name &&
           std::any_of(verdict.zones.begin(), verdict.zones.end(), [&](const auto& each) { return each.name == name; });
  };
  std::erase_if(verdict.distances, [&](const Distance& each) { return is_other(each.zone); });
  for (Distance& distance : verdict.distances) distance.zone.clear();  // the headline names it
  std::erase_if(verdict.missing,
                [&](const Missing& each) { return verdict.status != Status::Unknown || is_other(each.detail); });
}

}  // namespace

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

std::vector<const Finding*> findings_in(const Verdict& verdict, int zone) {
  std::vector<const Finding*> found;
  for (const int wanted : {zone, -1}) {
    for (const Finding& finding : verdict.findings) {
      if (finding.zone == wanted) found.push_back(&finding);
    }
    if (!found.empty()) break;
  }
  return found;
}

Ladder ladder_of(const Town& town, Hazard hazard, const Weather& weather, const AnnexSource* annexes, int zone) {
  Ladder ladder{hazard};
  for (const Tier tier : kTiersUpward) {
    const Product* product = find_product(hazard, tier);
    if (product != nullptr) ladder.rungs.push_back(explain(town, *product, weather, annexes));
  }
  std::vector<int> zones = zones_of(town, ladder.rungs);
  if (zone >= 0 && lists(zones, zone)) {
    for (Verdict& rung : ladder.rungs) keep_zone(town, rung, zone);
    ladder.zone = zone;
    zones.clear();
  }
  Statuses statuses{};
  for (const Verdict& rung : ladder.rungs) statuses[index_of(*rung.product)] = rung.status;
  ladder.standing = standing_of(statuses, hazard);
  for (const int each : zones) {
    for (const Verdict& rung : ladder.rungs) statuses[index_of(*rung.product)] = status_in(rung, each);
    ladder.zones.push_back({each, standing_of(statuses, hazard)});
  }
  ladder.values = deciding_values(town, ladder, weather, annexes);
  // Levels that differ only in lead time share a threshold, and the distance to it belongs to the highest of them.
  for (auto lower = ladder.rungs.begin(); lower != ladder.rungs.end(); ++lower) {
    for (auto higher = lower + 1; higher != ladder.rungs.end() && is_levelled(hazard); ++higher) {
      std::erase_if(lower->distances, [&](const Distance& distance) { return lists(higher->distances, distance); });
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

std::string needs_of(const Strings& strings, const Verdict& verdict, size_t most) {
  std::vector<std::string> parts;
  for (const Missing& missing : verdict.missing) add_once(parts, describe(strings, missing));
  if (parts.size() > most) {
    parts.resize(most);
    parts.back() += "…";
  }
  return strings("try.needs", {{"missing", join(parts, strings("app.separator"))}});
}

std::string distance_of(const Strings& strings, const Verdict& verdict) {
  if (verdict.status != Status::NotMet || verdict.distances.empty()) return "";
  return describe(strings, *verdict.product, verdict.distances.front());
}

std::string finding_name(const Strings& strings, const Town& town, const Verdict& verdict, const Finding& finding) {
  std::vector<std::string> parts;
  if (!verdict.zones.empty()) parts.push_back(zone_text(strings, town, finding.zone));
  const std::string& element = finding.criterion->cell->element;
  const auto other_element = [&](const Finding& other) { return other.criterion->cell->element != element; };
  if (!element.empty() && std::any_of(verdict.findings.begin(), verdict.findings.end(), other_element)) {
    parts.push_back(phrase(strings, without_marks(element)));
  }
  return join(parts, " ");
}

bool is_whole_town(const Town& town, int zone) {
  return zone >= 0 && town.inland && town.zones[zone].zone->name == "陸上";
}

std::string zone_text(const Strings& strings, const Town& town, int zone) {
  return zone < 0 ? strings("try.rest_of_area") : phrase(strings, town.zones[zone].zone->name);
}

}  // namespace kijun::report
