// Whether a town lacks the sea that a hazard is about.
#pragma once

#include "core/rules/town.h"

namespace kijun::report {

inline bool is_beyond_town(const Town& town, Hazard hazard) {
  return info_of(hazard).at_sea &&
         town.products[index_of(*find_product(hazard, Tier::Advisory))].fixed == Status::NoCriterion &&
         town.products[index_of(*find_product(hazard, Tier::Warning))].fixed == Status::NoCriterion;
}

}  // namespace kijun::report
