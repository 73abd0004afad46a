#include "core/rules/judge.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/rules/forecast.h"

namespace kijun {
namespace {

// Amounts are never negative, so one that is not given still leaves a lower bound.
Reading sum_of(Reading a, Reading b) {
  if (!a.given() && !b.given()) return {};
  const bool open = a.high == Reading::kHighest || b.high == Reading::kHighest;
  return {std::max(a.low, 0) + std::max(b.low, 0), open ? Reading::kHighest : a.high + b.high};
}

Status in_window(const Node& node, Reading date) {
  if (node.low <= node.high) return date.within(node.low, node.high);
  return any_of(date.within(node.low, Reading::kHighest), date.within(Reading::kLowest, node.high));
}

}  // namespace

const Reading* Judge::own_reading(Input input, int zone) const {
  if (zone < 0) return nullptr;
  for (const Name key : town.zones[zone].keys) {
    if (const Reading* own = weather.find(input, key)) return own;
  }
  return nullptr;
}

std::optional<Reading> Judge::local(Input input, Name place, Standpoint at) const {
  const Reading* own = weather.find(input, place);
  if (own == nullptr) return std::nullopt;
  return at.in_spell ? weather.history->on_day_in(at.day, input, place) : *own;
}

Reading Judge::stated(Input input, Standpoint at) const {
  if (weather.has_local(input)) {
    for (const Name key : at.zone < 0 ? std::span<const Name>() : town.zones[at.zone].keys) {
      if (const std::optional<Reading> own = local(input, key, at)) return *own;
    }
    static const Name on_land = name_key("陸上");
    if (const std::optional<Reading> land = town.inland ? local(input, on_land, at) : std::nullopt) return *land;
  }
  if (weather.land_only && at.zone >= 0 && town.zones[at.zone].zone->sea && !info_of(input).holds_at_sea) return {};
  return at.in_spell ? weather.history->on_day(at.day, input) : weather[input];
}

bool Judge::has_own(Input input, int zone) const {
  const auto bounds_it = [&](Input from) { return informs(from, input) && own_reading(from, zone) != nullptr; };
  const std::span<const Input> sources = weather.sources();
  return own_reading(input, zone) != nullptr || std::any_of(sources.begin(), sources.end(), bounds_it);
}

Reading Judge::read(Input input, Standpoint at, Grounds* grounds) const {
  const Reading own = stated(input, at);
  // A series' sums each end at the present hour, so they need not agree as a forecast's worst hours must.
  if (!weather.informed(input) || (weather.history != nullptr && own.given())) return own;
  Reading certain;
  Grounds found;
  Ground most;  // the figure that allows the most
  Fixed most_allowed = Reading::kLowest;
  for (const Input from : weather.sources()) {
    const Reading figure = informs(from, input) ? stated(from, at) : Reading{};
    if (figure.low == Reading::kLowest) continue;
    Reading bound = follows_from(from, figure.low, input);
    if (!figure.exact()) bound.high = Reading::kHighest;  // a total from part of a day
    // In a series, the worst hours may have begun the day before.
    if (weather.history != nullptr && bound.low > 0 && bound.high != Reading::kHighest) {
      Standpoint before = at;
      before.day = static_cast<int16_t>((at.in_spell ? at.day : 0) - 1);
      before.in_spell = true;
      bound.high += std::max(stated(from, before).low, 0);
    }
    if (bound.low > certain.low) found.low = {from, figure.low};
    if (bound.high < certain.high) found.high = {from, figure.low};
    if (bound.high > most_allowed) most = {from, figure.low};
    certain = {std::max(certain.low, bound.low), std::min(certain.high, bound.high)};
    most_allowed = std::max(most_allowed, bound.high);
  }
  Reading value = {std::max(own.low, certain.low), std::min(own.high, certain.high)};
  if (value.low > value.high) {
    // Figures that disagree: the input's own still meets what it meets, and nothing is ruled out that another allows.
    value = {own.given() ? own.low : value.high, own.high < certain.low || !own.given() ? most_allowed : own.high};
    if (own.given()) value.high = std::max(value.high, own.high);
    found = value == own ? Grounds{} : Grounds{found.low, most, true};
  } else if (value == own) {
    found = {};
  }
  if (grounds != nullptr) *grounds = found;
  return value;
}

const Guide* Judge::own_guide(const Node& node, int zone) const {
  for (const Guide& guide : node.guides) {
    if (guide.key == weather.station && !has_own(node.input, zone)) return &guide;
  }
  return nullptr;
}

Compared Judge::compare_in(const Node& node, Standpoint at) const {
  Reading value = read(node.input, at);
  if (node.kind == NodeKind::Sum) value = sum_of(value, read(node.addend, at));
  const Guide* guide = own_guide(node, at.zone);
  return {value.within(guide != nullptr ? guide->value : node.low, node.high), value, at.zone};
}

// A clause that names no zone is also judged in each other zone that has a value of its own.
Compared Judge::compare(const Node& node, Standpoint at) const {
  const Compared here = compare_in(node, at);
  if (weather.local.empty() || at.zoned) return here;
  uint32_t partition = 0;
  for (const auto& [input, zones] : town.partitions) {
    if (input == node.input) partition = zones;
  }
  Compared best{Status::NoCriterion, {}, -1};
  uint32_t given = 0;
  for (size_t i = 0; i < town.zones.size(); ++i) {
    Standpoint there = at;
    there.zone = static_cast<int>(i);
    if (partition != 0 && (partition >> i & 1U) == 0) continue;
    const bool has_value =
        has_own(node.input, there.zone) || (node.kind == NodeKind::Sum && has_own(node.addend, there.zone));
    if (!has_value || lists(at.rules->zones, there.zone)) continue;
    if (at.zone >= 0 && town.zones[at.zone].zone->sea != town.zones[i].zone->sea) continue;
    given |= 1U << i;
    if (const Compared compared = compare_in(node, there); compared.status > best.status) best = compared;
  }
  // Land and sea, each with its value, leave no rest of the area to be unknown.
  const bool covered = at.zone < 0 && partition != 0 && given == partition;
  return covered || best.status > here.status ? best : here;
}

// A station is one more reading of its zone, and decides the zone if that has no other.
Status Judge::with_stations(const Node& node, const Compared& zone, Standpoint at) const {
  Status stations = Status::NoCriterion;
  for (const Guide& guide : node.guides) {
    if (const std::optional<Reading> reading = local(node.input, guide.key, at))
      stations = any_of(stations, reading->reaches(guide.value));
  }
  return stations != Status::NoCriterion && !zone.value.given() ? stations : any_of(stations, zone.status);
}

Reading Judge::answer(const Node& judgement) const {
  for (const Name key : judgement.keys) {
    if (const Reading* own = weather.find(Input::Judge, key)) return *own;
  }
  return weather[Input::Judge];
}

Status Judge::days_given(const Node& spell, Standpoint at) const {
  return read(Input::SpellDays, at).reaches(whole(spell.count));
}

Status Judge::lead_given(const Node& lead) const {
  const Reading hours = weather[Input::LeadHours];
  return hours.given() ? hours.within(Reading::kLowest, whole(lead.count)) : Status::Met;
}

Status Judge::spell(const Node& node, Standpoint at) const {
  const Node& condition = node.children.front();
  if (weather.history == nullptr) return all_of(days_given(node, at), status(condition, at));
  at.in_spell = true;
  Status best = Status::NoCriterion;
  for (int past = node.past; past <= node.count && best != Status::Met; ++past) {
    Status run = Status::Met;
    // From today backwards and then forwards, since most days end the run at once.
    for (int i = 0; i < node.count && run > Status::NotMet; ++i) {
      at.day = static_cast<int16_t>(i < past ? -i : i - past + 1);
      run = all_of(run, status(condition, at));
    }
    best = any_of(best, run);
  }
  return best;
}

Status Judge::lead(const Node& node, Standpoint at) const {
  if (weather.history == nullptr || annexes == nullptr)
    return all_of(lead_given(node), status(node.children.front(), at));
  Status best = Status::NoCriterion;
  for (at.hours_ahead = 0; at.hours_ahead <= node.count && best != Status::Met; ++at.hours_ahead) {
    best = any_of(best, status(node.children.front(), at));
  }
  return best;
}

bool Judge::cites_in(const ProductRules& cited, int own_zone, int cited_zone) {
  return cited_zone == own_zone || !lists(cited.zones, own_zone);
}

Status Judge::cite(const Node& node, Standpoint at) const {
  const ProductRules& cited = town.products[index_of(*node.product)];
  // The citing cell does have a criterion, so one that cites an empty cell is unknown rather than empty.
  if (cited.fixed) return Status::Unknown;
  Status best = Status::NoCriterion;
  for (const int8_t zone : cited.zones) {
    if (cites_in(cited, at.zone, zone)) best = any_of(best, in_zone(cited, zone));
  }
  return best;
}

Status Judge::status(const Node& node, Standpoint at) const {
  switch (node.kind) {
    case NodeKind::Compare:
      if (!weather.varies(node.input) && !weather.land_only && weather.station == 0 && !at.in_spell &&
          !weather.informed(node.input))
        return weather[node.input].within(node.low, node.high);
      return with_stations(node, compare(node, at), at);
    case NodeKind::Sum:
      return compare(node, at).status;
    case NodeKind::All: {
      // No early exit at NotMet: a later clause may turn out to have no criterion in this zone.
      Status all = Status::Met;
      for (const Node& child : node.children) all = all_of(all, status(child, at));
      return all;
    }
    case NodeKind::Any: {
      Status any = Status::NoCriterion;
      for (const Node& child : node.children) {
        any = any_of(any, status(child, at));
        if (any == Status::Met) break;
      }
      return any;
    }
    case NodeKind::Window:
      return in_window(node, weather[Input::Date]);
    case NodeKind::Spell:
      return spell(node, at);
    case NodeKind::Cite:
      return cite(node, at);
    case NodeKind::Lookup:
      return annexes != nullptr ? annexes->status(node.annex, {weather, at.hours_ahead}) : Status::Unknown;
    case NodeKind::Lead:
      return lead(node, at);
    case NodeKind::Zone:
    case NodeKind::Elsewhere:
      if (names_zone(town, node.keys, at.zone) != (node.kind == NodeKind::Zone)) return Status::NoCriterion;
      at.zoned = true;
      return status(node.children.front(), at);
    case NodeKind::Judgement:
      return answer(node).reaches(kYes);
    case NodeKind::Remark:
      break;
  }
  return Status::Met;
}

Status Judge::in_zone(const ProductRules& rules, int zone) const {
  Status any = Status::NoCriterion;
  for (const uint16_t index : rules.criteria) {
    const Criterion& criterion = town.criteria[index];
    if (!applies_in(criterion, zone)) continue;
    any = any_of(any, criterion.rule ? status(criterion.rule->root, {&rules, zone, criterion.zone >= 0})
                                     : status_without_rule(criterion));
  }
  return any;
}

Status judge(const Town& town, const Product& product, const Weather& weather, const AnnexSource* annexes, Side side) {
  const ProductRules& rules = town.products[index_of(product)];
  const Judge judge(town, weather, annexes);
  Status any = Status::NoCriterion;
  for (const int8_t zone : rules.zones) {
    if (side != Side::Both &&
        (side == Side::Sea) != (zone < 0 ? info_of(product.hazard).at_sea : town.zones[zone].zone->sea))
      continue;
    any = any_of(any, rules.criteria.empty() ? Status::Unknown : judge.in_zone(rules, zone));
    if (any == Status::Met) break;
  }
  return any;
}

Statuses judge(const Town& town, const Weather& weather, const AnnexSource* annexes) {
  Statuses statuses{};
  for (size_t i = 0; i < kProductCount; ++i) statuses[i] = judge(town, products()[i], weather, annexes);
  return statuses;
}

Standing standing_of(const Statuses& statuses, Hazard hazard) {
  Standing standing;
  for (const Tier tier : kTiersUpward) {
    const Product* product = find_product(hazard, tier);
    const Status status = product != nullptr ? statuses[index_of(*product)] : Status::NoCriterion;
    standing.status = any_of(standing.status, status);
    if (status == Status::Met) {
      standing.highest = product;
      standing.next = nullptr;
    } else if (status != Status::NoCriterion && standing.next == nullptr) {
      standing.next = product;
    }
  }
  return standing;
}

}  // namespace kijun
