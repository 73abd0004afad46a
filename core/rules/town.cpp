#include "core/rules/town.h"

#include <algorithm>
#include <bit>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/rules/grammar/parse.h"
#include "core/rules/zones.h"

namespace kijun {
namespace {

// A cell is read for its first row. In another row, a level, an emergency's storm or a citation would mean another
// thing.
bool fits_all_rows(const Node& root, const Cell& cell) {
  if (cell.products.size() == 1) return true;
  bool cites = false;
  for_each_node(root, [&](const Node& node) { cites = cites || node.kind == NodeKind::Cite; });
  return std::none_of(cell.products.begin(), cell.products.end(), [&](const auto& code) {
    const Product& product = *find_product(code);
    return level_of(product) != 0 || product.tier == Tier::Emergency || (cites && citable(product));
  });
}

constexpr int kBeyond = -2;  // in place of a zone of the sea, where the town has no coast

class Compiler {
 public:
  Compiler(Town& town, RuleCache& cache) : town_(town), table_(*town.table), cache_(cache) {}

  // False if a cell names a zone that the table does not list.
  bool run() {
    for (const Cell& cell : table_.cells) add(cell, nullptr);
    for (const Overlay& overlay : table_.overlays) {
      if (!is_in_force(overlay, town_.day)) continue;
      for (const Cell& cell : overlay.cells) add(cell, &overlay);
    }
    for (Criterion& criterion : town_.criteria) compile(criterion);
    // What can be cited is settled first.
    for (const bool cited : {true, false}) {
      for (const Product& product : products()) {
        if (citable(product) == cited) settle(product);
      }
    }
    town_.inland =
        town_.products[index_of(*find_product(Hazard::Wave, Tier::Advisory))].fixed == Status::NoCriterion &&
        std::none_of(town_.zones.begin(), town_.zones.end(), [](const TownZone& zone) { return zone.zone->sea; });
    std::erase_if(town_.partitions, [](const auto& partition) { return std::popcount(partition.second) < 2; });
    return all_zones_listed_;
  }

 private:
  void add(const Cell& cell, const Overlay* overlay) {
    if (!cell.regions.empty() && !lists(cell.regions, town_.region->name)) return;
    const auto replaced = [&](uint16_t index) {
      const Cell& old = *town_.criteria[index].cell;
      return overlay != nullptr && town_.criteria[index].overlay != overlay && old.element == cell.element &&
             zone_index(old.zone) == zone_index(cell.zone);
    };
    // A provisional cell takes the place of the one that it replaces, unless another product still needs that one.
    size_t index = town_.criteria.size();
    for (const std::string& code : cell.products) {
      if (find_product(code) == nullptr) return;
      for (const uint16_t old : town_.products[index_of(*find_product(code))].criteria) {
        if (replaced(old) && town_.criteria[old].cell->products == cell.products) index = old;
      }
    }
    if (cell.products.empty() || index > UINT16_MAX) return;
    for (const std::string& code : cell.products) {
      std::vector<uint16_t>& criteria = town_.products[index_of(*find_product(code))].criteria;
      const auto place = std::find_if(criteria.begin(), criteria.end(), replaced) - criteria.begin();
      std::erase_if(criteria, replaced);
      criteria.insert(criteria.begin() + place, static_cast<uint16_t>(index));
    }
    if (index == town_.criteria.size()) town_.criteria.emplace_back();
    town_.criteria[index].cell = &cell;
    town_.criteria[index].overlay = overlay;
  }

  // A lake in a town's own table is the town's.
  bool is_beyond(const Zone& zone) const {
    return town_.area->coast == false && zone.sea && zone.known && (table_.regional || !contains(zone.name, "湖"));
  }

  bool is_beyond(Hazard hazard) const {
    return hazard == Hazard::Surge ? town_.area->surge == false : info_of(hazard).at_sea && town_.area->coast == false;
  }

  // -1 for no zone, and for one that cannot be held.
  int zone_index(std::string_view name) {
    if (name.empty()) return -1;
    const Zone* zone = find_zone(table_.zones, name);
    all_zones_listed_ = all_zones_listed_ && zone != nullptr;
    if (zone != nullptr && is_beyond(*zone)) return kBeyond;
    for (size_t i = 0; i < town_.zones.size(); ++i) {
      if (town_.zones[i].zone == zone) return static_cast<int>(i);
    }
    if (zone == nullptr || town_.zones.size() == kMaxTownZones) return -1;
    TownZone& added = town_.zones.emplace_back(TownZone{zone, {name_key(zone->name)}});
    for (const std::string& alias : zone->aliases) added.keys.push_back(name_key(alias));
    return static_cast<int>(town_.zones.size()) - 1;
  }

  grammar::Source source_of(const Cell& cell) const {
    grammar::Source source;
    source.product = find_product(cell.products.front());
    source.element = cell.element;
    source.wording = cell.wording;
    const auto offer = [&](std::vector<std::string>& names, const std::string& name) {
      if (!name.empty() && contains(cell.wording, name)) names.push_back(normalize(name));
    };
    for (const Zone& zone : table_.zones) {
      offer(source.names.zones, zone.name);
      for (const std::string& alias : zone.aliases) offer(source.names.zones, alias);
    }
    for (const Region& region : table_.regions) {
      if (table_.regions.size() > 1) offer(source.names.regions, region.name);
    }
    if (!source.names.regions.empty()) source.region = normalize(town_.region->name);
    for (const Footnote& footnote : table_.footnotes) {
      if (contains(footnote.text, "目安")) source.footnotes.push_back(footnote);
    }
    if (!source.footnotes.empty() && marks_in(cell.wording).empty() && marks_in(cell.element).empty())
      source.footnotes.clear();
    return source;
  }

  static std::string key_of(const grammar::Source& source) {
    std::string key(source.product->code);
    const auto add = [&](std::string_view part) { key.append(std::to_string(part.size())).append(":").append(part); };
    add(source.wording);
    add(source.element);
    add(join(source.names.zones, "\n"));
    add(join(source.names.regions, "\n"));
    add(source.region);
    for (const Footnote& footnote : source.footnotes) add(footnote.mark + footnote.text);
    return key;
  }

  void compile(Criterion& criterion) {
    const Cell& cell = *criterion.cell;
    const int zone = zone_index(cell.zone);
    const bool empty = cell.basis != Basis::Lost && trim(cell.wording).empty();
    criterion.zone = std::max(zone, -1);
    criterion.beyond = zone == kBeyond || (!empty && is_beyond(find_product(cell.products.front())->hazard));
    if (criterion.beyond || cell.basis == Basis::Lost || empty) return;
    const grammar::Source source = source_of(cell);
    auto& [rule, unread] = cache_.entries[key_of(source)];
    if (!rule && !unread) {
      std::variant<Rule, Unread> parsed = grammar::parse_rule(source);
      if (Rule* read = std::get_if<Rule>(&parsed)) rule = std::make_shared<const Rule>(std::move(*read));
      if (Unread* flagged = std::get_if<Unread>(&parsed)) unread = std::make_shared<const Unread>(std::move(*flagged));
    }
    criterion.rule = rule;
    criterion.unread = unread;
    if (!rule) return;
    const auto flag = [&](const char* cause) {
      criterion.rule = nullptr;
      criterion.unread =
          std::make_shared<const Unread>(Unread{{0, static_cast<uint32_t>(cell.wording.size())}, {cause}});
    };
    if (!holds_zones(rule->root, criterion) || (!cell.zone.empty() && criterion.zone < 0)) flag("unread.zones");
    if (!fits_all_rows(rule->root, cell)) flag("unread.shared");
    for (const Overlay& overlay : table_.overlays) {
      if (criterion.rule && lists(overlay.scaled, source.product->code) && is_in_force(overlay, town_.day))
        scale(criterion, overlay);
    }
  }

  // A share for one index leaves the other as it is, also in the pair of a 複合基準.
  static void scale(Criterion& criterion, const Overlay& overlay) {
    Rule rule = *criterion.rule;
    for_each_node(rule.root, [&](Node& node) {
      const auto lower = [&](uint8_t& percent, Input input) {
        const std::string_view element = input == Input::RunoffIndex ? kRunoffElement : kSurfaceElement;
        if (!overlay.element.empty() && overlay.element != element) return;
        percent = static_cast<uint8_t>(overlay.percent);
        criterion.overlay = &overlay;
      };
      if (node.kind == NodeKind::Lookup) lower(node.annex.percent, node.input);
      if (node.annex.compound) lower(node.annex.surface_percent, node.addend);
    });
    criterion.rule = std::make_shared<const Rule>(std::move(rule));
  }

  // Takes in the zones that a rule names. A cell of one zone cannot speak of another: it would never be judged.
  bool holds_zones(const Node& root, const Criterion& criterion) {
    bool held = true;
    for_each_node(root, [&](const Node& node) {
      if (node.kind != NodeKind::Zone) return;
      for (const std::string& name : node.words) {
        const int zone = zone_index(name);
        held = held && (zone == kBeyond || (zone >= 0 && applies_in(criterion, zone)));
      }
    });
    return held;
  }

  // Notes where and on what a clause is judged. Returns whether any of it holds outside every named zone.
  bool survey(const Node& node, uint32_t within, ProductRules& rules, uint32_t& named) {
    if (node.kind == NodeKind::Zone) {
      within = 0;
      for (const std::string& name : node.words) {
        if (const int zone = zone_index(name); zone >= 0) within |= 1U << static_cast<unsigned>(zone);
      }
      if (within == 0) return false;
      named |= within;
    }
    rules.inputs |= own_inputs(node);
    rules.needs_annex = rules.needs_annex || node.kind == NodeKind::Lookup;
    if (node.kind == NodeKind::Compare && within != 0) partition_of(node.input) |= within;
    if (node.kind == NodeKind::Cite) {
      const ProductRules& cited = town_.products[index_of(*node.product)];
      rules.inputs |= cited.inputs;
      for (const int8_t zone : cited.zones) named |= zone < 0 ? 0 : 1U << static_cast<unsigned>(zone);
      return cited.zones.empty() || cited.zones.back() < 0;
    }
    size_t outside = 0;
    for (const Node& child : node.children) outside += survey(child, within, rules, named) ? 1 : 0;
    return node.kind != NodeKind::Zone && (node.kind == NodeKind::Any ? outside != 0 : outside == node.children.size());
  }

  uint32_t& partition_of(Input input) {
    for (auto& [each, zones] : town_.partitions) {
      if (each == input) return zones;
    }
    return town_.partitions.emplace_back(input, 0).second;
  }

  void settle(const Product& product) {
    ProductRules& rules = town_.products[index_of(product)];
    rules.printed = rules.criteria;
    std::erase_if(rules.criteria, [&](uint16_t index) { return town_.criteria[index].beyond; });
    // A row that is wholly beyond the town is no missing row.
    if (rules.criteria.empty()) rules.criteria = rules.printed;
    uint32_t named = 0;
    bool rest = false;
    bool excepts = false;
    bool judged = false;
    bool unknown = rules.criteria.empty();
    for (const uint16_t index : rules.criteria) {
      const Criterion& criterion = town_.criteria[index];
      const uint32_t own = criterion.zone < 0 ? 0 : 1U << static_cast<unsigned>(criterion.zone);
      named |= own;
      judged = judged || criterion.rule;
      unknown = unknown || status_without_rule(criterion) == Status::Unknown;
      if (!criterion.rule) continue;
      rest = (survey(criterion.rule->root, own, rules, named) && own == 0) || rest;
      for_each_node(criterion.rule->root,
                    [&](const Node& node) { excepts = excepts || node.kind == NodeKind::Elsewhere; });
    }
    for (size_t i = 0; i < town_.zones.size(); ++i) {
      if ((named >> i & 1U) != 0) rules.zones.push_back(static_cast<int8_t>(i));
    }
    // Two zones or more are taken to share out the area, unless the wording makes them exceptions.
    if (named == 0 || excepts || (rest && rules.zones.size() < 2)) rules.zones.push_back(-1);
    if (!judged) rules.fixed = unknown ? Status::Unknown : Status::NoCriterion;
    town_.inputs |= rules.inputs;
  }

  Town& town_;
  const Table& table_;
  RuleCache& cache_;
  bool all_zones_listed_ = true;
};

}  // namespace

std::optional<Town> compile_town(const std::shared_ptr<const Table>& table, std::string_view area_code,
                                 RuleCache* cache, std::string_view day) {
  if (region_of(*table, area_code) == nullptr) return std::nullopt;
  RuleCache own_cache;
  Town town;
  const auto compile = [&](const std::shared_ptr<const Table>& from) {
    town = {.table = from,
            .region = region_of(*from, area_code),
            .area = area_of(*from, area_code),
            .day = std::string(day)};
    return Compiler(town, cache != nullptr ? *cache : own_cache).run();
  };
  // Someone who corrects a cell by hand need not list its zone as well, and earlier releases took some seas for land.
  const bool listed = compile(table);
  if (listed && std::none_of(table->zones.begin(), table->zones.end(), is_in_doubt)) return town;
  std::vector<Zone> zones = discover_zones(*table);
  if (zones == table->zones) return town;
  auto completed = std::make_shared<Table>(*table);
  completed->zones = std::move(zones);
  compile(completed);
  return town;
}

bool names_zone(const Town& town, const std::vector<Name>& keys, int zone) {
  if (zone < 0) return false;
  const std::vector<Name>& own = town.zones[zone].keys;
  return std::find_first_of(keys.begin(), keys.end(), own.begin(), own.end()) != keys.end();
}

bool only_if_coastal(const Town& town, const Product& product, int zone) {
  if (!town.table->regional || town.products[index_of(product)].fixed == Status::NoCriterion) return false;
  if (product.hazard == Hazard::Surge) return !town.area->surge && town.area->coast != true;
  const bool at_sea = zone >= 0 && town.zones[zone].zone->sea && town.zones[zone].zone->known;
  return !town.area->coast && (at_sea || info_of(product.hazard).at_sea);
}

}  // namespace kijun
