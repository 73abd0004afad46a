#include "core/areas/catalog.h"

#include <set>

namespace kijun {
namespace {

// How far the sea reaches is a fact of the land. A newer edition does not print it, and an earlier release did not
// store it.
std::shared_ptr<const Table> with_known_reach(const std::shared_ptr<const Table>& table, const Catalog& catalog) {
  if (!table->regional) return table;
  auto completed = std::make_shared<Table>(*table);
  for (Region& region : completed->regions) {
    for (TableArea& area : region.areas) {
      const std::shared_ptr<const Table> held = catalog.find(area.code);
      const TableArea* known = held != nullptr ? area_of(*held, area.code) : nullptr;
      if (known == nullptr || (area.coast && area.coast != known->coast)) continue;
      area.coast = known->coast;
      if (!area.surge) area.surge = known->surge;
    }
  }
  return completed->regions == table->regions ? table : std::shared_ptr<const Table>(completed);
}

}  // namespace

void Catalog::add(const std::shared_ptr<const Table>& given) {
  const std::shared_ptr<const Table> table = with_known_reach(given, *this);
  for (const Region& region : table->regions) {
    for (const TableArea& area : region.areas) {
      std::shared_ptr<const Table>& held = by_area_[area.code];
      if (held == nullptr || held->regional || !table->regional) held = table;
    }
  }
}

std::shared_ptr<const Table> Catalog::find(std::string_view area_code) const {
  const auto found = by_area_.find(area_code);
  return found == by_area_.end() ? nullptr : found->second;
}

std::vector<Catalog::Entry> Catalog::tables() const {
  std::vector<Entry> entries;
  std::set<const Table*> seen;
  for (const auto& [code, table] : by_area_) {
    if (seen.insert(table.get()).second) entries.push_back({code, table});
  }
  return entries;
}

}  // namespace kijun
