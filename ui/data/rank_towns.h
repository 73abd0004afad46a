// Puts the towns' thresholds for one quantity of one product in order.
#pragma once

#include "ui/data/survey.h"

namespace kijun::ui {

// The towns of each kind have the same rules.
Ranking rank_towns(std::span<const TownList> kinds, const Product& product, Input input);

}  // namespace kijun::ui
