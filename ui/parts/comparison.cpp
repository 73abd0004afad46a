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

CommonControls common_controls(std::span<const Town* const> towns, Hazard hazard) {
  CommonControls common;
  for (const Town* town : towns) {
    const Controls controls = controls_of(*town, hazard);
    for (const Control& control : controls.inputs) {
      auto known = std::find_if(common.inputs.begin(), common.inputs.end(),
                                [&](const Control& other) { return other.input == control.input; });
      if (known == common.inputs.end()) {
        known = common.inputs.insert(known, {.input = control.input, .low = control.low, .high = control.high});
      }
      known->low = std::min(known->low, control.low);
      known->high = std::max(known->high, control.high);
      const bool chartable = info_of(control.input).kind == InputKind::Number &&
                             std::any_of(control.thresholds.begin(), control.thresholds.end(),
                                         [](const Threshold& one) { return one.product->tier != Tier::Emergency; });
      if (chartable &&
          std::find(common.chartable.begin(), common.chartable.end(), control.input) == common.chartable.end()) {
        common.chartable.push_back(control.input);
      }
    }
    for (const Question& question : controls.questions) {
      const auto same = [&](const Question& other) { return other.words == question.words; };
      if (std::none_of(common.questions.begin(), common.questions.end(), same)) common.questions.push_back(question);
    }
  }
  return common;
}

std::vector<Tally> tally(std::span<const std::shared_ptr<const Town>> nation, Hazard hazard, const Weather& weather) {
  std::vector<const Product*> rungs;
  for (const Product& product : products()) {
    if (product.hazard == hazard) rungs.push_back(&product);
  }
  // One for each status below Met, then one for each tier.
  constexpr auto kFirstTier = static_cast<size_t>(Status::Met);
  std::vector<Tally> tallies(kFirstTier + kTierCount);
  for (const auto& town : nation) {
    Statuses statuses{};
    for (const Product* product : rungs) statuses[index_of(*product)] = judge(*town, *product, weather);
    const Standing standing = standing_of(statuses, hazard);
    Tally& group = tallies[standing.highest != nullptr ? kFirstTier + static_cast<size_t>(standing.highest->tier)
                                                       : static_cast<size_t>(standing.status)];
    group.standing = standing;
    group.towns.push_back(town.get());
  }
  std::erase_if(tallies, [](const Tally& group) { return group.towns.empty(); });
  std::reverse(tallies.begin(), tallies.end());
  return tallies;
}

}  // namespace kijun::ui
