#include "tests/support/sampling.h"

#include <algorithm>
#include <cstdlib>

#include "core/cli/embedded.h"
#include "core/table/table_json.h"

namespace kijun::test {
namespace {

template <class T>
const T& pick(const std::vector<T>& items, Random& random) {
  return items[random.below(items.size())];
}

Fixed random_value(const Control& control, Random& random) {
  const InputInfo& info = info_of(control.input);
  if (info.kind == InputKind::YesNo) return random.one_in(2) ? kYes : kNo;
  if (info.kind == InputKind::Date) {
    const auto month = static_cast<int>(1 + random.below(12));
    return date_value(month, static_cast<int>(1 + random.below(28)));
  }
  if (!control.thresholds.empty() && random.one_in(2)) {
    const Fixed threshold = pick(control.thresholds, random).value;
    return std::clamp(threshold + (static_cast<Fixed>(random.below(3)) - 1) * info.step, info.min, info.max);
  }
  const auto steps = static_cast<size_t>((control.high - control.low) / info.step);
  return std::clamp(control.low + static_cast<Fixed>(random.below(steps + 1)) * info.step, info.min, info.max);
}

}  // namespace

uint32_t Random::below(size_t bound) {
  uint64_t mixed = state_ += 0x9E3779B97F4A7C15;
  mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
  mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
  return static_cast<uint32_t>((mixed ^ (mixed >> 31)) % bound);
}

std::vector<Town> built_in_towns() {
  std::vector<Town> towns;
  RuleCache cache;
  for (const auto& file : cli::embedded_under("criteria/")) {
    if (is_column_map(file.path)) continue;
    Result<Table> read = read_table(file.text, file.path);
    if (!read) std::abort();
    const auto table = std::make_shared<const Table>(std::move(*read));
    for (const Region& region : table->regions) {
      for (const TableArea& area : region.areas) towns.push_back(*compile_town(table, area.code, &cache));
    }
  }
  return towns;
}

std::vector<Controls> all_controls(const Town& town) {
  std::vector<Controls> hazards;
  for (size_t hazard = 0; hazard < kHazardCount; ++hazard) {
    hazards.push_back(controls_of(town, static_cast<Hazard>(hazard)));
  }
  return hazards;
}

Scenario random_scenario(const std::vector<Controls>& hazards, Random& random) {
  Scenario scenario;
  for (const Controls& controls : hazards) {
    for (const Control& control : controls.inputs) {
      if (!random.one_in(4)) scenario.set({control.input, "", random_value(control, random)});
      if (!control.zones.empty() && random.one_in(4)) {
        scenario.set({control.input, pick(control.zones, random), random_value(control, random)});
      }
      if (!control.stations.empty() && random.one_in(4)) {
        scenario.set({control.input, pick(control.stations, random).name, random_value(control, random)});
      }
    }
    for (const Question& question : controls.questions) {
      if (random.one_in(2)) scenario.set({Input::Judge, question.words, random.one_in(2) ? kYes : kNo});
    }
  }
  return scenario;
}

}  // namespace kijun::test
