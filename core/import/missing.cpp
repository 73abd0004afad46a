#include "core/import/missing.h"

#include <algorithm>
#include <utility>

#include "core/base/text.h"
#include "core/import/rows.h"
#include "core/rules/grammar/tokens.h"
#include "core/table/products.h"

namespace kijun {
namespace {

using ZoneNames = std::vector<std::string>;
constexpr std::string_view kLand = "陸上";

// 瀬戸内側の海上 is 瀬戸内側.
bool lists_zone(const ZoneNames& zones, std::string_view name) {
  return std::any_of(zones.begin(), zones.end(), [&](const std::string& zone) {
    return replace_all(zone, "の海上", "") == replace_all(name, "の海上", "");
  });
}

// A cell's own zone, or those of wording that is a list of zones. Wording that has a figure first covers the whole
// area.
ZoneNames zones_of_cell(const Cell& cell) {
  if (!cell.zone.empty()) return {cell.zone};
  ZoneNames zones;
  if (cell.basis == Basis::Lost) return zones;
  for (const grammar::Token& token : grammar::tokenize(cell.wording)) {
    if (token.word == grammar::Word::Zone) zones.push_back(token.text);
    if (token.word == grammar::Word::Number && token.unit != grammar::Unit::Hour && zones.empty()) break;
  }
  return zones;
}

// The cells of a product whose figures are given zone by zone.
struct ZonedRow {
  const Product* product = nullptr;
  ZoneNames zones;
  std::vector<size_t> whole;  // its cells that name no zone
  bool has_lost = false;
  bool has_wording = false;
};

std::vector<ZonedRow> zoned_rows(const std::vector<Cell>& cells) {
  std::vector<ZonedRow> rows;
  for (const Product& product : products()) {
    if (product.hazard != Hazard::Fog &&
        (info_of(product.hazard).kind != HazardKind::Tiered || product.tier == Tier::Emergency))
      continue;
    ZonedRow& row = rows.emplace_back();
    row.product = &product;
    for (size_t i = 0; i < cells.size(); ++i) {
      if (cells[i].products[0] != product.code) continue;
      const ZoneNames zones = zones_of_cell(cells[i]);
      if (zones.empty()) row.whole.push_back(i);
      for (const std::string& zone : zones) {
        if (!lists_zone(row.zones, zone)) row.zones.push_back(zone);
      }
      row.has_lost = row.has_lost || cells[i].basis == Basis::Lost;
      row.has_wording = row.has_wording || !cells[i].wording.empty();
    }
  }
  return rows;
}

// Snow has zones of its own. Wind, waves and fog share the waters, so one that has some of another's has them all; but
// not every water has waves.
ZoneNames lacking_zones(const ZonedRow& row, const std::vector<ZonedRow>& rows) {
  const Hazard hazard = row.product->hazard;
  ZoneNames lacking;
  for (const ZonedRow& other : rows) {
    const bool apart = hazard == Hazard::Snow || other.product->hazard == Hazard::Snow ||
                       (hazard == Hazard::Wave && row.zones.size() > 1);
    const auto shared = [&](const std::string& zone) { return zone == kLand || lists_zone(other.zones, zone); };
    if ((apart && other.product->hazard != hazard) || !std::all_of(row.zones.begin(), row.zones.end(), shared))
      continue;
    for (const std::string& zone : other.zones) {
      if (!lists_zone(row.zones, zone) && !lists_zone(lacking, zone) && (hazard != Hazard::Wave || zone != kLand))
        lacking.push_back(zone);
    }
  }
  return lacking;
}

Cell lost_cell(const Product& product, std::string zone, std::string element) {
  Cell cell;
  cell.products = {std::string(product.code)};
  cell.zone = std::move(zone);
  cell.element = std::move(element);
  cell.basis = Basis::Lost;
  return cell;
}

// 響灘瀬戸内側 is two rows that have run together.
void lose_joined_zones(std::vector<Cell>& cells) {
  ZoneNames zones;
  for (const Cell& cell : cells) {
    if (!cell.zone.empty() && !lists_zone(zones, cell.zone)) zones.push_back(cell.zone);
  }
  for (Cell& cell : cells) {
    const auto leads = [&](const std::string& zone) {
      return cell.zone.starts_with(zone) && lists_zone(zones, cell.zone.substr(zone.size()));
    };
    if (std::none_of(zones.begin(), zones.end(), leads)) continue;
    cell.wording = std::exchange(cell.zone, "") + " " + cell.wording;
    cell.basis = Basis::Lost;
  }
}

void find_missing_zones(std::vector<Cell>& cells, std::vector<Cell>& missing) {
  const std::vector<ZonedRow> rows = zoned_rows(cells);
  const bool waves = std::any_of(rows.begin(), rows.end(), [](const ZonedRow& row) {
    return row.product->hazard == Hazard::Wave && (row.has_wording || row.whole.empty());
  });
  for (const ZonedRow& row : rows) {
    // Beside another row, a figure with no zone is one zone's, whose name is lost or has slipped to another figure.
    const bool nameless =
        std::any_of(row.whole.begin(), row.whole.end(), [&](size_t i) { return cells[i].basis != Basis::Lost; });
    for (Cell& cell : cells) {
      if (nameless && (row.has_lost || !row.zones.empty()) && cell.products[0] == row.product->code)
        cell.basis = Basis::Lost;
    }
    if (row.zones.empty() || !row.whole.empty()) continue;
    const ZoneNames lacking = lacking_zones(row, rows);
    for (const std::string& zone : lacking) missing.push_back(lost_cell(*row.product, zone, ""));
    // A table names a zone only to tell it from another.
    if (lacking.empty() && row.zones.size() == 1 && row.has_wording && (waves || row.zones[0] != kLand))
      missing.push_back(lost_cell(*row.product, "", ""));
  }
}

// A table that gives rain a row for one index gives it a row for each.
void find_missing_indices(const std::vector<Cell>& cells, std::vector<Cell>& missing) {
  for (const Tier tier : kTiersUpward) {
    const Product& product = *find_product(Hazard::Rain, tier);
    std::string found;
    bool whole = false;
    for (const Cell& cell : cells) {
      if (cell.products[0] != product.code) continue;
      found += " " + (cell.element.empty() ? cell.wording : cell.element);
      whole = whole || (cell.element.empty() &&
                        (cell.wording.empty() || cell.basis == Basis::Lost || contains(cell.wording, "又は")));
    }
    for (const std::string_view index : {"表面雨量指数", "流域雨量指数", "複合"}) {
      if (!found.empty() && !whole && !contains(found, index) && (index != "複合" || level_of(product) <= 3))
        missing.push_back(lost_cell(product, "", std::string(index) + "基準"));
    }
  }
}

}  // namespace

void mark_missing_rows(std::vector<Cell>& cells, std::vector<Problem>& faults) {
  std::vector<Cell> missing;
  lose_joined_zones(cells);
  find_missing_zones(cells, missing);
  find_missing_indices(cells, missing);
  for (Cell& cell : missing) {
    const std::string name = cell.zone + cell.element;
    faults.push_back(
        fault_at(ProblemKind::Lost, 0,
                 name.empty() ? Message("import.lone_zone") : Message("import.missing_row", {{"name", name}}),
                 cell.products[0]));
    const auto last = std::find_if(cells.rbegin(), cells.rend(),
                                   [&](const Cell& other) { return other.products[0] == cell.products[0]; });
    if (cell.element.empty()) cell.element = without_marks(last->element);
    cells.insert(last.base(), std::move(cell));
  }
}

}  // namespace kijun
