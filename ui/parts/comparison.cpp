#include "ui/parts/comparison.h"

#include <algorithm>

namespace kijun::ui {
namespace {

constexpr size_t kDefaultTownCount = 5;

std::vector<const Town*> one_for_each_table(std::span<const std::shared_ptr<const Town>> nation, bool fictional_too) {
  std::vector<const Town*> towns;
  for (const auto& town : nation) {
    if (town->table->fictional && !fictional_too) continue;
    if (towns.empty() || towns.back()->table != town->table) towns.push_back(town.get());
  }
  return towns;
}

}  // namespace

std::vector<const Town*> default_towns(std::span<const std::shared_ptr<const Town>> nation, const Town* own) {
  std::vector<const Town*> candidates = one_for_each_table(nation, false);
  if (candidates.size() < 2) candidates = one_for_each_table(nation, true);
  std::vector<const Town*> towns;
  if (own != nullptr) towns.push_back(own);
  const size_t count = std::min(kDefaultTownCount, candidates.size());
  for (size_t i = 0; i < count; ++i) {
    const Town* town = candidates[count == 1 ? 0 : i * (candidates.size() - 1) / (count - 1)];
    if (town != own) towns.push_back(town);
  }
  return towns;
}

}  // namespace kijun::ui
