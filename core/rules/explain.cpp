// The explained pass: the evaluated tree of every cell, and from it what is missing and how far the criterion is.
#include <algorithm>
#include <cstdlib>
#include <utility>

#include "core/base/lists.h"
#include "core/rules/assumptions.h"
#include "core/rules/judge.h"

namespace kijun {
namespace {

// How far a distance is, as a share of its slider, so that different quantities can be put in order.
int64_t share_of(const Distance& distance) {
  const InputInfo& info = info_of(distance.input);
  return int64_t{std::abs(distance.amount)} * 100000 / (info.high - info.low);
}

void keep_nearer(std::optional<Distance>& nearest, std::optional<Distance> other) {
  if (other && (!nearest || share_of(*other) < share_of(*nearest))) nearest = std::move(other);
}

class Explainer {
 public:
  Explainer(const Town& town, const Weather& weather, const AnnexSource* annexes, Verdict& verdict)
      : judge_(town, weather, annexes), verdict_(verdict) {}

  void run(const Product& product) {
    const ProductRules& rules = judge_.town.products[index_of(product)];
    verdict_.product = &product;
    verdict_.status = rules.criteria.empty() ? Status::Unknown : Status::NoCriterion;
    if (rules.criteria.empty()) miss({Missing::Kind::NoRow, Input::Judge, std::string(product.code)});
    verdict_.findings.reserve(rules.zones.size());
    for (const int8_t zone : rules.zones) add_zone(rules, zone);
    for (const Finding& finding : verdict_.findings) {
      if (!finding.criterion->beyond) verdict_.basis = std::max(verdict_.basis, finding.criterion->cell->basis);
      if (verdict_.status == Status::Unknown) collect_missing(finding.reason, finding.criterion);
    }
    if (has_places_) add_places();
  }

 private:
  void add_zone(const ProductRules& rules, int zone) {
    Status status = Status::NoCriterion;
    std::optional<Distance> nearest;
    for (const uint16_t index : rules.criteria) {
      const Criterion& criterion = judge_.town.criteria[index];
      if (!applies_in(criterion, zone)) continue;
      Finding& finding = verdict_.findings.emplace_back();
      finding.criterion = &criterion;
      finding.zone = zone;
      finding.status = fill_cell(finding.reason, rules, criterion, zone);
      status = any_of(status, finding.status);
      if (status != Status::Met) keep_nearer(nearest, distance(finding.reason, zone, criterion.zone >= 0));
    }
    verdict_.status = any_of(verdict_.status, status);
    if (zone >= 0) {
      const Zone& named = *judge_.town.zones[zone].zone;
      verdict_.zones.push_back({named.name, named.sea, status});
    }
    if (!nearest || status == Status::Met) return;
    auto& distances = verdict_.distances;
    if (lists(distances, *nearest)) return;
    const auto farther = std::find_if(distances.begin(), distances.end(),
                                      [&](const Distance& each) { return share_of(each) > share_of(*nearest); });
    distances.insert(farther, std::move(*nearest));
  }

  std::string name_of_zone(int zone) const { return zone < 0 ? "" : judge_.town.zones[zone].zone->name; }

  // These two fill a reason where it will stay, as moving one is slow, and return its status.
  Status fill_cell(Reason& reason, const ProductRules& rules, const Criterion& criterion, int zone) {
    if (criterion.beyond) return reason.status = Status::NoCriterion;
    verdict_.provisional = verdict_.provisional || criterion.overlay != nullptr;
    if (criterion.cell->basis == Basis::Inferred) verdict_.basis = std::max(verdict_.basis, Basis::Inferred);
    if (criterion.rule) return fill(reason, criterion.rule->root, {&rules, zone, criterion.zone >= 0});
    return reason.status = status_without_rule(criterion);
  }

  Status fill(Reason& reason, const Node& node, Standpoint at) {
    reason.node = &node;
    reason.span = node.span;
    reason.zone = at.zone;
    if (judge_.weather.history != nullptr) verdict_.assumed |= assumed_of_series(node, judge_.weather);
    if (node.kind == NodeKind::All || node.kind == NodeKind::Any) {
      reason.status = node.kind == NodeKind::All ? Status::Met : Status::NoCriterion;
      reason.children.reserve(node.children.size());
      for (const Node& child : node.children) {
        const Status status = fill(reason.children.emplace_back(), child, at);
        reason.status = node.kind == NodeKind::All ? all_of(reason.status, status) : any_of(reason.status, status);
      }
    } else if (node.kind == NodeKind::Lookup) {
      look_up(reason, at);
    } else {
      reason.status = judge_.status(node, at);
      add_detail(reason, at);
    }
    return reason.status;
  }

  void add_detail(Reason& reason, Standpoint at) {
    const Node& node = *reason.node;
    const Weather& weather = judge_.weather;
    switch (node.kind) {
      case NodeKind::Compare:
      case NodeKind::Sum: {
        const Compared compared = judge_.compare(node, at);
        reason.value = compared.value;
        reason.zone = compared.zone;
        at.zone = compared.zone;
        if (weather.informed(node.input)) judge_.read(node.input, at, &reason.grounds);
        for (const Guide& guide : node.guides) {
          const Reading* reading = weather.find(node.input, guide.key);
          reason.stations.push_back(reading != nullptr ? *reading : Reading{});
          if (&guide == judge_.own_guide(node, at.zone)) reason.stations.back() = std::exchange(reason.value, {});
        }
        return;
      }
      case NodeKind::Window:
        reason.value = weather[Input::Date];
        return;
      case NodeKind::Judgement:
        reason.value = judge_.answer(node);
        return;
      case NodeKind::Cite:
        add_cited(reason, at);
        return;
      case NodeKind::Spell:
        at.in_spell = weather.history != nullptr;
        if (!at.in_spell) reason.value = judge_.read(Input::SpellDays, at);
        reason.own_status = at.in_spell ? reason.status : judge_.days_given(node, at);
        break;
      case NodeKind::Lead:
        at = when_reached(reason, at);
        break;
      default:
        at.zoned = true;
        break;
    }
    if (!node.children.empty() && reason.status != Status::NoCriterion)
      fill(reason.children.emplace_back(), node.children.front(), at);
  }

  // In a series, the first hour ahead that gives the lead time its status.
  Standpoint when_reached(Reason& reason, Standpoint at) const {
    const Node& node = *reason.node;
    if (judge_.weather.history == nullptr || judge_.annexes == nullptr) {
      reason.value = judge_.weather[Input::LeadHours].given() ? judge_.weather[Input::LeadHours] : Reading::exactly(0);
      reason.own_status = judge_.lead_given(node);
      return at;
    }
    while (at.hours_ahead < node.count && judge_.status(node.children.front(), at) != reason.status) ++at.hours_ahead;
    reason.own_status = reason.status;
    if (reason.status == Status::Met) reason.value = Reading::exactly(whole(at.hours_ahead));
    if (reason.status == Status::Unknown && at.hours_ahead > 0) reason.value = Reading::at_least(whole(at.hours_ahead));
    return at;
  }

  void add_cited(Reason& reason, Standpoint at) {
    reason.cited = reason.node->product;
    const ProductRules& cited = judge_.town.products[index_of(*reason.cited)];
    for (const int8_t zone : cited.zones) {
      for (const uint16_t index : cited.criteria) {
        const Criterion& criterion = judge_.town.criteria[index];
        if (!Judge::cites_in(cited, at.zone, zone) || !applies_in(criterion, zone)) continue;
        fill_cell(reason.children.emplace_back(), cited, criterion, zone);
        reason.children.back().cited_cell = &criterion;
      }
    }
  }

  void look_up(Reason& reason, Standpoint at) {
    if (judge_.annexes == nullptr) return;
    auto finding = std::make_shared<const AnnexFinding>(
        judge_.annexes->explain(reason.node->annex, {judge_.weather, at.hours_ahead}));
    reason.status = finding->status;
    verdict_.users_own = verdict_.users_own || finding->users_own;
    verdict_.cells = std::max(verdict_.cells, finding->cells);
    has_places_ = has_places_ || !finding->places.empty();
    reason.annex = std::move(finding);
  }

  void miss(Missing missing) { add_once(verdict_.missing, std::move(missing)); }

  void miss_input(Input input, int zone) {
    // The zone is worth naming only if a plain value would not do, or others have been given zone by zone.
    const bool apart = zone >= 0 && (!judge_.weather.local_of(input).empty() ||
                                     (judge_.weather.land_only && judge_.town.zones[zone].zone->sea));
    miss({Missing::Kind::Input, input, apart ? name_of_zone(zone) : ""});
  }

  // Only below unknown nodes, since nothing under a decided one could change the answer.
  void collect_missing(const Reason& reason, const Criterion* criterion) {
    if (reason.status != Status::Unknown) return;
    if (reason.node == nullptr)
      return miss({criterion->unread ? Missing::Kind::UnreadCell : Missing::Kind::LostCell, Input::Judge, ""});
    const Node& node = *reason.node;
    switch (node.kind) {
      case NodeKind::Sum:
        for (const Input input : {node.input, node.addend}) {
          if (!judge_.read(input, {nullptr, reason.zone}).exact()) miss_input(input, reason.zone);
        }
        break;
      case NodeKind::Compare:
        miss_input(node.input, reason.zone);
        break;
      case NodeKind::Window:
        miss_input(Input::Date, -1);
        break;
      case NodeKind::Judgement:
        miss({Missing::Kind::Judgement, Input::Judge, node.words.front()});
        break;
      case NodeKind::Lookup:
        miss_annexes(reason);
        break;
      case NodeKind::Lead:
        if (reason.value.given() && !reason.value.exact()) return miss({Missing::Kind::Future, Input::Judge, ""});
        break;
      case NodeKind::Spell:
        if (judge_.weather.history == nullptr && reason.own_status == Status::Unknown) miss_input(Input::SpellDays, -1);
        if (judge_.weather.history != nullptr && reason.children.front().status != Status::Unknown)
          miss({Missing::Kind::Future, Input::Judge, ""});
        break;
      case NodeKind::Cite:
        if (std::none_of(reason.children.begin(), reason.children.end(),
                         [](const Reason& cell) { return cell.status == Status::Unknown; })) {
          miss({Missing::Kind::NoRow, Input::Judge, std::string(reason.cited->code)});
        }
        break;
      default:
        break;
    }
    for (const Reason& child : reason.children)
      collect_missing(child, child.cited_cell != nullptr ? child.cited_cell : criterion);
  }

  void miss_annexes(const Reason& reason) {
    for (const Annex annex : missing_annexes(reason))
      miss({Missing::Kind::Annex, Input::Judge, std::string(number_of(annex))});
    if (!reason.annex) return;
    for (const Input input : inputs_in(reason.annex->missing_inputs)) miss_input(input, -1);
  }

  // A distance names a zone only if its clause does, or if the value to move is that zone's own.
  std::string zone_to_name(const Node& node, int zone, bool zoned) const {
    if (zone < 0 && judge_.town.inland && judge_.weather.find(node.input, name_key("陸上")) != nullptr) return "陸上";
    const bool own =
        judge_.has_own(node.input, zone) || (node.kind == NodeKind::Sum && judge_.has_own(node.addend, zone));
    return zoned || own ? name_of_zone(zone) : "";
  }

  std::optional<Distance> of_comparison(const Reason& reason, bool zoned) const {
    const Node& node = *reason.node;
    std::optional<Distance> nearest;
    if (reason.value.exact() && info_of(node.input).kind == InputKind::Number) {
      const Fixed threshold = reason.value.low < node.low ? least_meeting(node) : most_meeting(node);
      nearest = Distance{node.input, zone_to_name(node, reason.zone, zoned), threshold - reason.value.low, threshold};
    }
    for (size_t i = 0; i < reason.stations.size(); ++i) {
      const Guide& guide = node.guides[i];
      if (reason.stations[i].exact())
        keep_nearer(nearest, Distance{node.input, guide.station, guide.value - reason.stations[i].low, guide.value});
    }
    return nearest;
  }

  // The least move of one value that would meet this clause.
  std::optional<Distance> distance(const Reason& reason, int zone, bool zoned) const {
    if (reason.node == nullptr || reason.status == Status::Met || reason.status == Status::NoCriterion)
      return std::nullopt;
    const Node& node = *reason.node;
    if (reason.cited_cell != nullptr) zoned = reason.cited_cell->zone >= 0;
    zoned = zoned || node.kind == NodeKind::Zone;
    if (node.kind == NodeKind::Compare || node.kind == NodeKind::Sum) return of_comparison(reason, zoned);
    if (node.kind == NodeKind::Lookup) return reason.annex ? reason.annex->distance : std::nullopt;
    const auto unmet = std::count_if(reason.children.begin(), reason.children.end(),
                                     [](const Reason& child) { return child.status != Status::Met; });
    if (node.kind == NodeKind::Spell && unmet == 0 && reason.value.exact()) {
      return Distance{Input::SpellDays, zone_to_name(node, zone, zoned), whole(node.count) - reason.value.low,
                      whole(node.count)};
    }
    if ((node.kind == NodeKind::All && unmet > 1) || reason.own_status != Status::Met) return std::nullopt;
    std::optional<Distance> nearest;
    for (const Reason& child : reason.children) keep_nearer(nearest, distance(child, zone, zoned));
    return nearest;
  }

  // The rule as it stands for one cell, river or stretch of coast.
  static Status at_place(const Reason& reason, size_t place) {
    if (reason.annex && !reason.annex->places.empty()) return reason.annex->places[place];
    if (reason.children.empty() || reason.cited != nullptr) return reason.status;
    const bool any = reason.node->kind == NodeKind::Any;
    Status status = any ? Status::NoCriterion : reason.own_status;
    for (const Reason& child : reason.children)
      status = any ? any_of(status, at_place(child, place)) : all_of(status, at_place(child, place));
    return status;
  }

  void add_places() {
    verdict_.places.assign(judge_.annexes->places().size(), Status::NoCriterion);
    for (size_t place = 0; place < verdict_.places.size(); ++place) {
      for (const Finding& finding : verdict_.findings)
        verdict_.places[place] = any_of(verdict_.places[place], at_place(finding.reason, place));
    }
  }

  Judge judge_;
  Verdict& verdict_;
  bool has_places_ = false;
};

}  // namespace

std::vector<Annex> missing_annexes(const Reason& lookup) {
  if (lookup.annex) return lookup.annex->missing_annexes;
  const AnnexTest& test = lookup.node->annex;
  if (!test.targets_only) return {test.annex};
  return {test.annex, test.annex == Annex::Surface ? Annex::SurfaceTargets : Annex::RunoffTargets};
}

std::string key_of(const Missing& missing) {
  switch (missing.kind) {
    case Missing::Kind::Input:
    case Missing::Kind::Judgement:
      return key_of(Setting{missing.input, missing.detail, 0});
    case Missing::Kind::Annex:
      return "別紙" + missing.detail;
    case Missing::Kind::LostCell:
      return "lost_cell";
    case Missing::Kind::UnreadCell:
      return "unread_cell";
    case Missing::Kind::NoRow:
      return "no_row";
    case Missing::Kind::Future:
      break;
  }
  return "beyond_series";
}

Verdict explain(const Town& town, const Product& product, const Weather& weather, const AnnexSource* annexes) {
  Verdict verdict;
  Explainer(town, weather, annexes, verdict).run(product);
  return verdict;
}

Verdicts explain(const Town& town, const Weather& weather, const AnnexSource* annexes) {
  Verdicts verdicts;
  for (size_t i = 0; i < kProductCount; ++i) Explainer(town, weather, annexes, verdicts[i]).run(products()[i]);
  return verdicts;
}

Statuses statuses_of(const Verdicts& verdicts) {
  Statuses statuses{};
  for (size_t i = 0; i < kProductCount; ++i) statuses[i] = verdicts[i].status;
  return statuses;
}

}  // namespace kijun
