#include "ui/data/rank_towns.h"

#include "core/base/lists.h"

#include <algorithm>
#include <tuple>

namespace kijun::ui {
namespace {

using report::Direction;

// Figures before the rest, and those in the direction of danger first, from the one that is reached first.
auto order_of(const Rank& rank, Input input) {
  const bool falls = rank.direction == Direction::AtMost || rank.direction == Direction::Below;
  return std::tuple(rank.kind, falls != info_of(input).falling, falls ? -rank.value : rank.value, rank.direction,
                    rank.approximate);
}

// One mark of each kind. 架空 is in a town's name.
void add_kinds(report::Marks& to, const report::Marks& marks) {
  for (const report::Mark& mark : marks) {
    if (mark.kind != report::MarkKind::Fictional && !has(to, mark.kind)) to.push_back(mark);
  }
}

struct Entry {
  Rank rank;
  RankGroup group;
  bool sea = false;
};

std::vector<Entry> entries_of(const Town& town, const Product& product, Input input) {
  std::vector<Entry> entries;
  for (const report::ThresholdRow& row : report::thresholds_of(town, product)) {
    if (row.input != input) continue;
    Entry& entry = entries.emplace_back();
    entry.rank = {.value = row.value, .direction = row.direction, .approximate = row.approximate};
    entry.group = {.zone = report::zone_name(town, row.zone), .conditional = !row.only_figure};
    entry.sea = row.zone >= 0 && town.zones[row.zone].zone->sea;
    add_kinds(entry.group.marks, row.marks);
  }

  // A cell that is lost in one zone is not made up for by another zone's figure.
  const ProductRules& rules = town.products[index_of(product)];
  for (const uint16_t index : rules.criteria) {
    const Criterion& criterion = town.criteria[index];
    if (criterion.rule || status_without_rule(criterion) != Status::Unknown) continue;
    Entry& entry = entries.emplace_back(Entry{{Rank::Kind::Unknown}, {report::zone_name(town, criterion.zone)}});
    entry.sea = criterion.zone >= 0 && town.zones[criterion.zone].zone->sea;
    add_kinds(entry.group.marks, report::marks_of(town, product, criterion));
  }
  if (!entries.empty()) return entries;
  if (rules.fixed == Status::NoCriterion) return {{{Rank::Kind::NoCriterion}}};
  return {{{rules.criteria.empty() ? Rank::Kind::Unknown : Rank::Kind::OtherConditions}}};
}

void add_towns(Rank& rank, const RankGroup& model, const TownList& towns) {
  const auto alike = [&](const RankGroup& group) {
    return group.zone == model.zone && group.conditional == model.conditional &&
           std::equal(group.marks.begin(), group.marks.end(), model.marks.begin(), model.marks.end(),
                      [](const report::Mark& a, const report::Mark& b) { return a.kind == b.kind; });
  };
  auto group = std::find_if(rank.groups.begin(), rank.groups.end(), alike);
  if (group == rank.groups.end()) group = rank.groups.insert(group, model);
  group->towns.insert(group->towns.end(), towns.begin(), towns.end());
}

void sort_and_count(Rank& rank) {
  std::set<const Town*> all;
  for (RankGroup& group : rank.groups) {
    TownList& towns = group.towns;
    put_in_order(towns, [](const Town* a, const Town* b) { return a->area->code < b->area->code; });
    towns.erase(std::unique(towns.begin(), towns.end()), towns.end());
    all.insert(towns.begin(), towns.end());
  }
  rank.count = all.size();
}

}  // namespace

Ranking rank_towns(std::span<const TownList> kinds, const Product& product, Input input) {
  using Order = decltype(order_of({}, input));
  Ranking ranking{input, product.tier};
  std::map<Order, Rank> ranks;
  std::vector<Order> leading;
  for (const TownList& towns : kinds) {
    std::optional<std::pair<bool, Order>> first;
    for (const Entry& entry : entries_of(*towns.front(), product, input)) {
      const Order order = order_of(entry.rank, input);
      add_towns(ranks.try_emplace(order, entry.rank).first->second, entry.group, towns);
      add_kinds(ranking.marks, entry.group.marks);
      if (!first || std::pair(entry.sea, order) < *first) first = {entry.sea, order};
    }
    leading.push_back(first->second);
  }
  for (const Order& order : leading) ranking.of_kind.push_back(std::distance(ranks.begin(), ranks.find(order)));
  for (auto& [order, rank] : ranks) sort_and_count(ranking.ranks.emplace_back(std::move(rank)));
  return ranking;
}

}  // namespace kijun::ui
