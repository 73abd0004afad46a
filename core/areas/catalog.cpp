#include "core/areas/catalog.h"

#include <set>

namespace kijun {

void Catalog::add(const std::shared_ptr<const Table>& table) {
  for (const Region& region : table->regions) {
    for (const TableArea& area : region.areas) set(area.code, table);
  }
}

void Catalog::set(std::string_view area_code, const std::shared_ptr<const Table>& table) {
  by_area_[std::string(area_code)] = table;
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
