#include "core/rules/town.h"

#include <algorithm>
#include <bit>

#include "core/base/text.h"
#include "core/rules/grammar/parse.h"
#include "core/rules/zones.h"

namespace kijun {
namespace {

bool has(const std::vector<std::string>& list, std::string_view item) {
  return std::find(list.begin(), list.end(), item) != list.end();
}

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

class Compiler {
 public:
  Compiler(Town& town, RuleCache& cache) : town_(town), table_(*town.table), cache_(cache) {}

  // False if a cell names a zone that the table does not list.
  bool run() {
    for (const Cell& cell : table_.cells) add(cell, nullptr);
    for (const Overlay& overlay : table_.overlays) {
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
    if (!cell.regions.empty() && !has(cell.regions, town_.region->name)) return;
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
      std::erase_if(criteria, replaced);
      criteria.push_back(static_cast<uint16_t>(index));
    }
    if (index == town_.criteria.size()) town_.criteria.emplace_back();
    town_.criteria[index].cell = &cell;
    town_.criteria[index].overlay = overlay;
  }

  // -1 for no zone, and for one that cannot be held.
  int zone_index(std::string_view name) {
    if (name.empty()) return -1;
    const Zone* zone = find_zone(table_.zones, name);
    all_zones_listed_ = all_zones_listed_ && zone != nullptr;
    for (size_t i = 0; i < town_.zones.size(); ++i) {
      if (town_.zones[i].zone == zone) return static_cast<int>(i);
    }
    if (zone == nullptr || town_.zones.size() == kMaxTownZones) return -1;
    TownZone& added = town_.zones.emplace_back(TownZone{zone, {name_key(zone->name)}});
    for (const std::string& alias : zone->aliases) added.keys.push_back(name_key(alias));
    return static_cast<int>(town_.zones.size()) - 1;
  }

  grammar::Source source_of(Criterion& criterion) const {
    const Cell& cell = *criterion.cell;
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
    for (const Overlay& overlay : table_.overlays) {
      if (!has(overlay.scaled, source.product->code)) continue;
      source.annex_percent = overlay.percent;
      criterion.overlay = &overlay;
    }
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
    return key + std::to_string(source.annex_percent);
  }

  void compile(Criterion& criterion) {
    const Cell& cell = *criterion.cell;
    criterion.zone = zone_index(cell.zone);
    if (cell.basis == Basis::Lost || trim(cell.wording).empty()) return;
    const grammar::Source source = source_of(criterion);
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
  }

  // Takes in the zones that a rule names. A cell of one zone cannot speak of another: it would never be judged.
  bool holds_zones(const Node& root, const Criterion& criterion) {
    bool held = true;
    for_each_node(root, [&](const Node& node) {
      if (node.kind != NodeKind::Zone) return;
      for (const std::string& name : node.words) {
        const int zone = zone_index(name);
        held = held && zone >= 0 && applies_in(criterion, zone);
      }
    });
    return held;
  }

  // Notes where and on what a clause is judged. Returns whether any of it holds outside every named zone.
  bool survey(const Node& node, uint32_t within, ProductRules& rules, uint32_t& named) {
    if (node.kind == NodeKind::Zone) {
      within = 0;
      for (const std::string& name : node.words) within |= 1U << static_cast<unsigned>(zone_index(name));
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
      unknown = unknown || criterion.unread || criterion.cell->basis == Basis::Lost;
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

Town compile_listed(std::shared_ptr<const Table> table, std::string_view area_code, RuleCache& cache, bool& listed) {
  Town town;
  town.table = std::move(table);
  town.region = region_of(*town.table, area_code);
  for (const TableArea& area : town.region->areas) {
    if (area.code == area_code) town.area = &area;
  }
  listed = Compiler(town, cache).run();
  return town;
}

}  // namespace

std::optional<Town> compile_town(const std::shared_ptr<const Table>& table, std::string_view area_code,
                                 RuleCache* cache) {
  if (region_of(*table, area_code) == nullptr) return std::nullopt;
  RuleCache own_cache;
  RuleCache& rules = cache != nullptr ? *cache : own_cache;
  bool listed = true;
  Town town = compile_listed(table, area_code, rules, listed);
  if (listed) return town;
  // Someone who corrects a cell by hand need not list its zone as well.
  auto completed = std::make_shared<Table>(*table);
  completed->zones = discover_zones(*table);
  return compile_listed(std::move(completed), area_code, rules, listed);
}

bool names_zone(const Town& town, const std::vector<Name>& keys, int zone) {
  if (zone < 0) return false;
  const std::vector<Name>& own = town.zones[zone].keys;
  return std::find_first_of(keys.begin(), keys.end(), own.begin(), own.end()) != keys.end();
}

bool only_if_coastal(const Town& town, const Product& product, int zone) {
  if (!town.table->regional || town.products[index_of(product)].fixed == Status::NoCriterion) return false;
  return info_of(product.hazard).coastal || (zone >= 0 && town.zones[zone].zone->sea);
}

}  // namespace kijun
