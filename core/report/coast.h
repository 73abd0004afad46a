// Whether the sea's criteria concern a town.
#pragma once

#include <optional>

#include "core/rules/town.h"

namespace kijun::report {

// What the table's data says of the area. Failing that, a town's own table tells by having a criterion for waves.
// Nothing where a regional table has such a criterion and does not say whom it concerns.
std::optional<bool> has_coast(const Town& town);

// Whether a hazard, or a zone (in Town::zones, -1 for none), is of the sea while the town is known to have no coast.
// A front end folds these away. Storm surge never is, because it runs up rivers.
bool is_beyond_town(const Town& town, Hazard hazard, int zone = -1);

}  // namespace kijun::report
