#include "core/report/card.h"

#include <cmath>
#include <utility>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/report/answer.h"
#include "core/report/describe.h"
#include "core/report/handout.h"
#include "core/rules/rule.h"

namespace kijun::report {
namespace {

// The word that a name shares with the others of its ladder, in the keys of their texts.
std::string subject_of(const WarningName& name) {
  if (name.product != nullptr) return std::string(key_of(name.product->hazard));
  return std::string(name.kind == NameKind::Flood ? "flood" : name.key);
}

std::vector<const WarningName*> names_beside(const WarningName& name) {
  // Level 1 comes before every hazard's Level 2. On its own card, rain stands for them.
  const WarningName& like = name.kind == NameKind::Outlook ? *find_name("10") : name;
  std::vector<const WarningName*> ladder;
  if (like.level != 0 && like.kind != NameKind::Order) ladder.push_back(find_name("level1"));
  for (const WarningName& other : warning_names()) {
    if (other.kind == like.kind && other.tier &&
        (like.kind == NameKind::Order || subject_of(other) == subject_of(like)))
      ladder.push_back(&other);
  }
  if (ladder.size() < 2) ladder.clear();
  return ladder;
}

std::string place_in_words(const Strings& strings, const WarningName& name, bool has_ladder) {
  if (name.level == 0) {
    return strings(name.product == nullptr ? "card.place.bulletin"
                   : has_ladder            ? "card.place.tiered"
                                           : "card.place.only");
  }
  const WarningName* order = find_name("order" + std::to_string(name.level));
  const char* key = order == &name     ? "card.place.order"
                    : order != nullptr ? "card.place.like_order"
                                       : "card.place.level";
  return strings(key, {{"level", name.level}, {"order", order != nullptr ? full_name(strings, *order) : ""}});
}

// Several of the names that have no tier call for the same.
std::string bulletin_action(const WarningName& name) {
  if (name.kind != NameKind::Flash) return "outlook";
  return contains(name.key, "rain") ? "downpour" : contains(name.key, "snow") ? "sudden_snow" : "tornado";
}

// The same reading with the indices in everyday words and no annex's number, which JMA's wording beneath it gives.
Strings in_everyday_words(Strings strings) {
  constexpr std::string_view kOwn = "card.";
  std::vector<std::string> pairs;
  for (const auto& [key, text] : strings.all()) {
    if (key.starts_with("card.reading.")) pairs.push_back('"' + key.substr(kOwn.size()) + "\":\"" + text + '"');
  }
  strings.add("{" + join(pairs, ",") + "}", {});
  return strings;
}

// What a product's rules look up and how far ahead, however the table groups them into cells.
std::string clauses_of(const Town& town, const Product& product) {
  std::vector<std::string> clauses;
  for (const uint16_t index : town.products[index_of(product)].criteria) {
    if (!town.criteria[index].rule) return {};
    for_each_node(town.criteria[index].rule->root, [&](const Node& node) {
      if (node.kind != NodeKind::Lookup && node.kind != NodeKind::Lead) return;
      const AnnexTest& test = node.annex;
      std::string& clause = clauses.emplace_back();
      for (const int part : std::initializer_list<int>{static_cast<int>(node.input), node.count, test.level,
                                                       test.compound, test.targets_only, test.cluster}) {
        clause += std::to_string(part) + " ";
      }
    });
  }
  put_in_order(clauses);
  return join(clauses, "");
}

}  // namespace

Card card_of(const Strings& strings, const WarningName& name) {
  const auto if_any = [&](const std::string& key) { return strings.has(key) ? strings(key) : std::string(); };
  const std::string subject = subject_of(name), key(name.key);
  Card card{names_beside(name)};
  card.place = place_in_words(strings, name, !card.ladder.empty());
  card.meaning = strings("card.harm." + subject);
  if (name.tier && name.kind != NameKind::Order) {
    card.meaning = strings("card.meaning." + std::string(key_of(*name.tier)), {{"harm", card.meaning}});
  }
  card.action = name.product != nullptr ? calls_for(strings, *name.product)
                : name.tier             ? strings("app.action." + std::string(key_of(*name.tier)))
                                        : strings("card.action." + bulletin_action(name));
  card.advice = if_any("card.advice." + std::to_string(name.level));
  card.decided = if_any("card.decided." + subject);
  // A name that is new has this text too, with nothing in it.
  const std::string former = "card.former." + key;
  card.changed = strings.has(former);
  card.formerly = if_any(former);
  card.former = !card.formerly.empty() ? strings("card.was", {{"names", card.formerly}})
                                       : strings(card.changed ? "card.was_none" : "card.unchanged");
  std::string aside = if_any("card.aside." + key);
  if (aside.empty() && name.level == 3 && name.kind != NameKind::Order) aside = strings("card.note.no_level");
  if (!aside.empty()) card.former += (strings.language() == Language::English ? " " : "") + aside;
  return card;
}

std::string step_name(const Strings& strings, const WarningName& name) {
  return name.level != 0 ? strings("learn.level", {{"level", name.level}}) : tier_name(strings, *name.tier);
}

TownCard town_card_of(const Strings& strings, const Town& town, const Product& product) {
  const Strings words = level_of(product) != 0 ? in_everyday_words(strings) : strings;
  const ProductRules& rules = town.products[index_of(product)];
  TownCard card;
  std::vector<std::string> cited;
  for (const uint16_t index : rules.criteria) {
    const Criterion& criterion = town.criteria[index];
    std::string reading = plain_reading(words, criterion);
    // The rows of a product with a level have no zones to tell them apart: any one of them is enough.
    if (level_of(product) != 0 && criterion.rule && !card.readings.empty())
      reading = strings("card.or", {{"reading", reading}});
    card.readings.push_back(std::move(reading));
    add_new(card.marks, marks_of(town, product, criterion));
    if (!town.table->held) continue;  // a visitor's figure is not JMA's wording
    std::string head(trim(criterion.cell->element + " " + criterion.cell->zone));
    if (!head.empty()) head += "　";
    for (const std::string& line : wording_lines(*criterion.cell))
      card.wording.push_back(std::exchange(head, {}) + line);
    for (std::string& mark : footnote_marks_of(*criterion.cell)) cited.push_back(std::move(mark));
  }
  if (card.readings.empty()) card.readings.push_back(strings(town.table->held ? "app.why.no_row" : "card.not_held"));
  for (const Footnote& footnote : town.table->footnotes) {
    if (lists(cited, footnote.mark)) card.footnotes.push_back(&footnote);
  }
  card.marks = without(card.marks, MarkKind::Empty);  // its reading says the same
  return card;
}

std::vector<std::string> common_readings(const Strings& strings, std::span<const Town* const> towns,
                                         const Product& product) {
  const Town* first = nullptr;
  for (const Town* town : towns) {
    if (town->table->fictional || !town->table->overlays.empty() || town->products[index_of(product)].fixed) continue;
    if (first == nullptr) first = town;
    if (clauses_of(*town, product) != clauses_of(*first, product)) return {};
  }
  return first != nullptr ? town_card_of(strings, *first, product).readings : std::vector<std::string>();
}

std::string warnings_address(const Area* area, Language language) {
  std::string address(kJmaWarningsAddress);
  // A city that JMA splits has no page under its own code, and a city with wards often is one.
  if (area == nullptr || area->fictional || (!area->has_table() && !area->wards.empty())) return address;
  return address + "#area_type=class20s&area_code=" + area->code +
         (language == Language::English ? "&lang=en" : "&lang=ja");
}

bool has_risk_map(const WarningName& name) {
  const std::string subject = subject_of(name);
  return contains(subject, "rain") || subject == "landslide" || subject == "flood" || name.kind == NameKind::Order;
}

std::string risk_map_address(const WarningName& name, std::optional<Position> place) {
  std::string address = std::string(kJmaAddress) + "bosai/risk/#";
  const auto degrees = [](double value) { return format_fixed(static_cast<Fixed>(std::lround(value * kOne))); };
  if (place) address += "zoom:10/lat:" + degrees(place->north) + "/lon:" + degrees(place->east) + "/";
  return address + "colordepth:normal/elements:" + (subject_of(name) == "landslide" ? "land" : "flood");
}

}  // namespace kijun::report
