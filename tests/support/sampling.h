// The built-in towns, and seeded weather near their thresholds that is the same on every platform.
#pragma once

#include <cstdint>
#include <vector>

#include "core/rules/controls.h"

namespace kijun::test {

// <random>'s distributions differ between standard libraries, so this is SplitMix64 with a plain modulus.
class Random {
 public:
  explicit Random(uint64_t seed) : state_(seed) {}
  uint32_t below(size_t bound);
  bool one_in(size_t chances) { return below(chances) == 0; }

 private:
  uint64_t state_;
};

// Every area of assets/criteria. Aborts if a table cannot be read.
std::vector<Town> built_in_towns();

std::vector<Controls> all_controls(const Town& town);

// Gives most inputs a value, half of them at or next to a threshold, and some for one zone or station only.
Scenario random_scenario(const std::vector<Controls>& hazards, Random& random);

}  // namespace kijun::test
