// check_setting(), of core/rules/evaluate.h: a value that no rule of the town could read is refused, not ignored.

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/rules/evaluate.h"
#include "core/rules/rule.h"

namespace kijun {
namespace {

// The names that may follow @ for one input.
struct Offer {
  std::vector<std::string> shown;
  std::vector<Name> keys;

  void add(const std::string& name) {
    add_once(shown, name);
    keys.push_back(name_key(name));
  }
};

void offer_zones(const Town& town, Input input, Offer& offer) {
  uint32_t zones = 0;
  for (const auto& [each, partition] : town.partitions) {
    if (each == input || informs(input, each)) zones |= partition;
  }
  // Outside its own partition an input is only read in the zones of a product that uses it.
  for (const ProductRules& rules : town.products) {
    for (const int8_t zone : rules.zones) {
      if (zones != 0 && zone >= 0 && rules.inputs[index_of(input)]) zones |= 1U << static_cast<unsigned>(zone);
    }
  }
  for (size_t i = 0; i < town.zones.size(); ++i) {
    if (zones != 0 && (zones >> i & 1U) == 0) continue;
    offer.add(town.zones[i].zone->name);
    offer.keys.insert(offer.keys.end(), town.zones[i].keys.begin(), town.zones[i].keys.end());
  }
  if (town.inland) offer.add("陸上");
}

void offer_from_rules(const Town& town, Input input, Offer& offer) {
  for (const Criterion& criterion : town.criteria) {
    if (!criterion.rule) continue;
    for_each_node(criterion.rule->root, [&](const Node& node) {
      if (node.input != input) return;
      for (const Guide& guide : node.guides) offer.add(guide.station);
      if (node.kind != NodeKind::Judgement) return;
      offer.add(node.words.front());
      offer.keys.insert(offer.keys.end(), node.keys.begin(), node.keys.end());
    });
  }
}

}  // namespace

std::optional<Error> check_setting(const Town& town, const Setting& setting, const AnnexSource* annexes) {
  if (setting.zone.empty()) return std::nullopt;
  Offer offer;
  if (info_of(setting.input).by_place) {
    // With no annex there is nothing to check a cell or coast against, and the answer is unknown whatever it is.
    if (annexes == nullptr || annexes->places().empty()) return std::nullopt;
    for (const std::string& place : annexes->places()) {
      offer.shown.push_back(place);
      offer.keys.push_back(name_key(place));
      offer.keys.push_back(name_key(split(place, '/').front()));
    }
  } else {
    if (setting.input != Input::Judge) offer_zones(town, setting.input, offer);
    offer_from_rules(town, setting.input, offer);
  }
  if (lists(offer.keys, name_key(setting.zone))) return std::nullopt;

  // A zone that the table has elsewhere is no slip: 海上 never means 陸上.
  const std::string near = find_zone(town.table->zones, setting.zone) ? "" : nearest(setting.zone, offer.shown);
  constexpr size_t kMostListed = 12;
  if (offer.shown.size() > kMostListed) {
    offer.shown.resize(kMostListed);
    offer.shown.emplace_back("…");
  }
  const char* key = offer.shown.empty() ? "setting.no_such_zone"
                    : near.empty()      ? "setting.unknown_zone"
                                        : "setting.unknown_zone_near";
  return Error{
      key_of(setting),
      {key,
       {{"area", town.area->name}, {"zone", setting.zone}, {"nearest", near}, {"known", join(offer.shown, ", ")}}}};
}

}  // namespace kijun
