#include "core/import/compiled.h"

namespace kijun {

int CompiledRegion::index_of(const Criterion& criterion) const {
  const std::vector<Cell>& cells = overlay < 0 ? town.table->cells : town.table->overlays.back().cells;
  for (size_t i = 0; i < cells.size(); ++i) {
    if (&cells[i] == criterion.cell) return static_cast<int>(i);
  }
  return -1;
}

std::vector<CompiledRegion> compile_regions(const Table& table) {
  std::vector<CompiledRegion> compiled;
  RuleCache cache;
  for (size_t overlays = 0; overlays <= table.overlays.size(); ++overlays) {
    const auto copy = std::make_shared<Table>(table);
    copy->overlays.resize(overlays);
    for (Region& region : copy->regions) {
      // One that stands for the whole region, with its sea.
      region.areas = {{region.name, region.name}};
    }
    for (const Region& region : copy->regions) {
      std::optional<Town> town = compile_town(copy, region.areas[0].code, &cache);
      if (town) compiled.push_back({std::move(*town), static_cast<int>(overlays) - 1});
    }
  }
  return compiled;
}

}  // namespace kijun
