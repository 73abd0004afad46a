#include "core/report/values.h"

#include <algorithm>
#include <utility>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/report/ladder.h"
#include "core/rules/rule.h"

namespace kijun::report {
namespace {

// Whether some weather meets the clause. None does where it needs a cell that is lost or an annex that is missing.
bool can_be_met(const Reason& reason) {
  if (reason.node == nullptr || reason.status == Status::NoCriterion) return false;
  const std::vector<Reason>& parts = reason.children;
  const NodeKind kind = reason.node->kind;
  if (kind == NodeKind::Any || kind == NodeKind::Cite) return std::any_of(parts.begin(), parts.end(), can_be_met);
  if (kind != NodeKind::Lookup) return std::all_of(parts.begin(), parts.end(), can_be_met);
  return !lists(missing_annexes(reason), reason.node->annex.annex);
}

// Walks evaluated trees. One clause is enough to meet "any" or to fail "all", and otherwise every clause counts.
class Deciders {
 public:
  Deciders(const Town& town, const Weather& weather, const AnnexSource* annexes)
      : town_(town), weather_(weather), annexes_(annexes) {}

  std::vector<Value> values;

  void add_met(const Verdict& rung, int zone) {
    std::vector<Judged> cells;
    for (const Finding* finding : findings_in(rung, zone)) cells.push_back(clause_of(rung, *finding));
    add_one(cells, Status::Met);
  }

  void add_above(const Ladder& ladder, const ZoneStanding& there) {
    std::vector<Judged> cells;
    bool stays_unknown = false;
    for (const Verdict& rung : ladder.rungs) {
      if (there.standing.highest != nullptr && rung.product->tier <= there.standing.highest->tier) continue;
      stays_unknown = stays_unknown || rung.findings.empty();
      for (const Finding* finding : findings_in(rung, there.zone)) cells.push_back(clause_of(rung, *finding));
    }
    for (const Judged& cell : cells) {
      if (stays_unknown || cell.reason->status != Status::Unknown || can_be_met(*cell.reason)) continue;
      Deciders alone(town_, weather_, annexes_);
      alone.add(cell);
      stays_unknown = alone.values.empty();
    }
    // Beside a tier that stays unknown, one that no weather can meet changes nothing.
    for (const Judged& cell : cells) {
      if (!stays_unknown || can_be_met(*cell.reason)) add(cell);
    }
  }

 private:
  // A clause, with where and when it was judged.
  struct Judged {
    const Reason* reason;
    const Product* product;
    int zone;
    bool zoned;  // the wording names the zone
    int hours_ahead = 0;
  };

  static Judged clause_of(const Verdict& rung, const Finding& finding) {
    return {&finding.reason, rung.product, finding.zone, finding.criterion->zone >= 0};
  }

  void add(const Value& value) {
    const auto same = [&](const Value& old) {
      return old.input == value.input && old.key == value.key && old.places == value.places;
    };
    if (value.reading.given() && std::none_of(values.begin(), values.end(), same)) values.push_back(value);
  }

  // Of the clauses that have this status, the one that needs the fewest further values.
  void add_one(std::span<const Judged> clauses, Status status) {
    const size_t before = values.size();
    const Judged* best = nullptr;
    size_t fewest = SIZE_MAX;
    for (const Judged& clause : clauses) {
      if (clause.reason->status != status) continue;
      add(clause);
      if (values.size() == before) return;
      if (values.size() < fewest) best = &clause;
      fewest = std::min(fewest, values.size());
      values.resize(before);
    }
    if (best != nullptr) add(*best);
  }

  void add(Judged clause) {
    const Reason& reason = *clause.reason;
    if (reason.node == nullptr || reason.status == Status::NoCriterion) return;
    const Node& node = *reason.node;
    const NodeKind kind = node.kind;
    if (kind == NodeKind::Compare || kind == NodeKind::Sum) return add_comparison(clause);
    if (kind == NodeKind::Lookup) return add_lookup(clause);
    if (kind == NodeKind::Window) return add(stated(Input::Date, -1));
    if (kind == NodeKind::Judgement) return add(own_or_plain(Input::Judge, node.keys, node.words.front()));
    if (kind == NodeKind::Spell || kind == NodeKind::Lead) return add_timed(clause);

    clause.zoned = clause.zoned || kind == NodeKind::Zone || kind == NodeKind::Elsewhere;
    std::vector<Judged> parts;
    for (const Reason& child : reason.children) {
      clause.reason = &child;
      parts.push_back(
          child.cited_cell != nullptr ? Judged{&child, reason.cited, child.zone, child.cited_cell->zone >= 0} : clause);
    }
    const bool any = kind == NodeKind::Any || kind == NodeKind::Cite;
    if (reason.status == (any ? Status::Met : Status::NotMet)) return add_one(parts, reason.status);
    for (const Judged& part : parts) add(part);
  }

  // A spell's length or a lead time, and the clause under it.
  void add_timed(Judged clause) {
    const Reason& reason = *clause.reason;
    const Reason& child = reason.children.front();
    const bool series = weather_.history != nullptr;
    Value time = stated(reason.node->input, clause.zone);
    if (series && reason.node->kind == NodeKind::Lead && reason.value.exact() && reason.value.low > 0) {
      time.reading = reason.value;
      clause.hours_ahead = reason.value.low / kOne;
    }
    clause.reason = &child;
    if (series || child.status == Status::NotMet || reason.own_status != Status::NotMet) add(clause);
    if (child.status != Status::NotMet) add(time);
  }

  Value own_or_plain(Input input, std::span<const Name> keys, std::string_view place) const {
    for (const Name key : keys) {
      if (const Reading* own = weather_.find(input, key)) return {input, key, place, *own};
    }
    return {input, 0, {}, weather_[input]};
  }

  // As the evaluator reads it: the zone's own value, or else that of the land in an inland town, or else the plain one.
  Value stated(Input input, int zone) const {
    Value value{input, 0, {}, weather_[input]};
    if (!weather_.has_local(input)) return value;
    if (zone >= 0) value = own_or_plain(input, town_.zones[zone].keys, town_.zones[zone].zone->name);
    if (value.key != 0 || !town_.inland) return value;
    const Name land = name_key("陸上");
    return own_or_plain(input, {&land, 1}, "陸上");
  }

  // The input's own value. Without one, what bounds it: `ground`, or every such figure if that is End.
  void add_reading(Input input, int zone, Input ground, bool contradicted) {
    const Value own = stated(input, zone);
    if (input == Input::Snowing || input == Input::BlowingSnow) {
      // Blowing snow is snow, and with no snow none blows.
      const Value other = stated(input == Input::Snowing ? Input::BlowingSnow : Input::Snowing, zone);
      const bool implies = other.reading == Reading::exactly(input == Input::Snowing ? kYes : kNo);
      return add(!own.reading.given() || (implies && other.key == own.key) ? other : own);
    }
    add(own);
    if (own.reading.given() && !contradicted && (own.reading.exact() || weather_.history != nullptr)) return;
    for (const Input from : weather_.sources()) {
      if (informs(from, input) && (ground == Input::End || from == ground)) add(stated(from, zone));
    }
  }

  void add_comparison(const Judged& clause) {
    const Reason& reason = *clause.reason;
    const Node& node = *reason.node;
    const bool met = reason.status == Status::Met;
    const Status in_zone = reason.value.within(node.low, node.high);
    const auto add_zone = [&](int zone, Input ground) {
      add_reading(node.input, zone, ground, reason.grounds.contradict);
      if (node.kind == NodeKind::Sum) add_reading(node.addend, zone, Input::End, false);
    };

    // The bound that decides is the one named.
    const Grounds& grounds = reason.grounds;
    const bool one_way = node.low == Reading::kLowest || node.high == Reading::kHighest;
    const bool upper = (node.high == Reading::kHighest) == (in_zone == Status::NotMet);
    const bool one_bound = one_way && in_zone != Status::Unknown && !grounds.contradict;
    const bool at_sea = weather_.land_only && !reason.value.given();
    if (weather_.history != nullptr && node.kind == NodeKind::Compare && !grounds.low && !grounds.high) {
      Value value = stated(node.input, reason.zone);
      value.reading = reason.value;  // in a spell, that of the day
      if (!met || in_zone == Status::Met) add(value);
    } else if (!at_sea && (!met || in_zone == Status::Met)) {
      add_zone(reason.zone, one_bound ? (upper ? grounds.high : grounds.low).input : Input::End);
    }
    if (met && in_zone == Status::Met) return;

    for (size_t i = 0; i < reason.stations.size(); ++i) {
      const Guide& guide = node.guides[i];
      if (met && reason.stations[i].reaches(guide.value) != Status::Met) continue;
      add({node.input, guide.key, guide.station, reason.stations[i]});
      if (met) return;
    }
    if (met || clause.zoned || weather_.local.empty()) return;
    // A clause that names no zone is also judged in each other zone that has a value of its own.
    if (reason.status == Status::Unknown && !at_sea) add_zone(clause.zone, Input::End);
    const std::vector<int8_t>& judged = town_.products[index_of(*clause.product)].zones;
    for (int zone = 0; zone < static_cast<int>(town_.zones.size()); ++zone) {
      const bool alike = clause.zone < 0 || town_.zones[zone].zone->sea == town_.zones[clause.zone].zone->sea;
      const auto is_own = [&](Input input) { return stated(input, zone).key != 0; };
      const auto bounds_it = [&](Input from) { return informs(from, node.input) && is_own(from); };
      const std::span<const Input> sources = weather_.sources();
      const bool has_own = is_own(node.input) || (node.kind == NodeKind::Sum && is_own(node.addend)) ||
                           std::any_of(sources.begin(), sources.end(), bounds_it);
      if (alike && has_own && !lists(judged, zone)) add_zone(zone, Input::End);
    }
  }

  void add_lookup(const Judged& clause) {
    const Reason& reason = *clause.reason;
    if (!can_be_met(reason)) return;
    const Node& node = *reason.node;
    const Input inputs[] = {node.input, node.addend};
    Reading plain[2];
    for (const int i : {0, 1}) plain[i] = Moment{weather_, clause.hours_ahead}.everywhere(inputs[i]);
    // The annex says which value for everywhere is needless: the status is the same while that one is unknown.
    const bool several = !weather_.local.empty() || (node.addend != node.input && plain[1].given());
    if (several && reason.status != Status::Unknown && clause.hours_ahead == 0) {
      Weather fewer = weather_;
      for (const int i : {1, 0}) {
        if (!plain[i].given()) continue;
        fewer[inputs[i]] = {};
        if (annexes_->status(node.annex, {fewer}) == reason.status) plain[i] = {};
        fewer[inputs[i]] = plain[i];
      }
    }
    for (const int i : {0, 1}) {
      Value own{inputs[i], 0, {}, {Reading::kHighest, Reading::kLowest}};
      for (const LocalReading& local : weather_.local_of(inputs[i])) {
        own.reading = {std::min(own.reading.low, local.reading.low), std::max(own.reading.high, local.reading.high)};
        ++own.places;
      }
      if (own.places > 0) add(own);
      add({inputs[i], 0, {}, plain[i]});
    }
  }

  const Town& town_;
  const Weather& weather_;
  const AnnexSource* annexes_;
};

std::string figure_in(const Strings& strings, Input input, Reading reading) {
  const auto figure = [&](Fixed value) { return format_value(strings, input, value); };
  if (reading.exact()) return figure(reading.low);
  if (reading.high == Reading::kHighest) return strings("clause.at_least", {{"value", figure(reading.low)}});
  if (reading.low == Reading::kLowest) return strings("clause.at_most", {{"value", figure(reading.high)}});
  return strings("clause.between", {{"low", figure(reading.low)}, {"high", figure(reading.high)}});
}

std::string text_of(const Strings& strings, const Value& value) {
  std::string name = input_label(strings, value.input);
  if (value.input == Input::Judge) {
    name = value.place.empty() ? strings("try.every_judgement") : phrase(strings, value.place);
  } else if (!value.place.empty()) {
    const bool is_code = is_digit(static_cast<char32_t>(value.place.front()));
    name = strings("missing.in_zone",
                   {{"input", name}, {"zone", is_code ? std::string(value.place) : phrase(strings, value.place)}});
  }
  const std::string figure = figure_in(strings, value.input, value.reading);
  if (value.places > 0) return strings("try.at_places", {{"value", name + " " + figure}, {"count", value.places}});
  if (info_of(value.input).kind == InputKind::YesNo) return strings("app.pair", {{"name", name}, {"value", figure}});
  return name + " " + figure;
}

bool is_calm(const Value& value, std::span<const Setting> calm) {
  return std::any_of(calm.begin(), calm.end(), [&](const Setting& setting) { return is_among({&value, 1}, setting); });
}

}  // namespace

std::vector<Value> deciding_values(const Town& town, const Ladder& ladder, const Weather& weather,
                                   const AnnexSource* annexes) {
  Deciders deciders(town, weather, annexes);
  const ZoneStanding whole{ladder.zone, ladder.standing};
  const std::span<const ZoneStanding> zones = ladder.zones.empty() ? std::span(&whole, 1) : std::span(ladder.zones);
  for (const ZoneStanding& there : zones) {
    if (const Verdict* met = ladder.find(there.standing.highest)) deciders.add_met(*met, there.zone);
  }
  for (const ZoneStanding& there : zones) deciders.add_above(ladder, there);
  return std::move(deciders.values);
}

bool is_among(std::span<const Value> values, const Setting& setting) {
  const Name key = name_key(setting.zone);
  return std::any_of(values.begin(), values.end(), [&](const Value& value) {
    return value.input == setting.input && (value.places > 0 ? key != 0 : value.key == key);
  });
}

std::string setting_text(const Strings& strings, const Setting& setting) {
  return text_of(strings, {setting.input, 0, setting.zone, Reading::exactly(setting.value)});
}

std::string values_text(const Strings& strings, std::span<const Value> values, std::span<const Setting> calm) {
  std::vector<std::string> parts;
  for (const Value& value : values) {
    const auto has_places = [&](const Value& other) { return other.input == value.input && other.places > 0; };
    std::string text = text_of(strings, value);
    if (value.places == 0 && std::any_of(values.begin(), values.end(), has_places)) {
      text = strings("try.elsewhere", {{"input", input_label(strings, value.input)},
                                       {"value", figure_in(strings, value.input, value.reading)}});
    }
    if (is_calm(value, calm)) {
      text = strings("app.aside", {{"text", text}, {"aside", strings("try.calm")}});
    }
    parts.push_back(std::move(text));
  }
  return join(parts, strings("app.separator"));
}

std::string values_line(const Strings& strings, std::span<const Value> values, std::span<const Setting> calm) {
  const auto calm_one = [&](const Value& value) { return is_calm(value, calm); };
  const bool calm_day = values.size() > 1 && std::all_of(values.begin(), values.end(), calm_one);  // said once for all
  return strings(calm_day ? "try.rests_on_calm" : "try.rests_on",
                 {{"values", values_text(strings, values, calm.first(calm_day ? 0 : calm.size()))}});
}

}  // namespace kijun::report
