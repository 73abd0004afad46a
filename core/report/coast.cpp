#include "core/report/coast.h"

#include <algorithm>

namespace kijun::report {

std::optional<bool> has_coast(const Town& town) {
  if (town.area->coast) return town.area->coast;
  const bool waves = std::any_of(products().begin(), products().end(), [&](const Product& product) {
    return info_of(product.hazard).at_sea && product.tier != Tier::Emergency &&
           town.products[index_of(product)].fixed != Status::NoCriterion;
  });
  if (waves && town.table->regional) return std::nullopt;
  return waves;
}

bool is_beyond_town(const Town& town, Hazard hazard, int zone) {
  if (has_coast(town).value_or(true)) return false;
  // A zone of water in a town's own table is the town's, such as a lake.
  return info_of(hazard).at_sea || (town.table->regional && zone >= 0 && town.zones[zone].zone->sea);
}

}  // namespace kijun::report
