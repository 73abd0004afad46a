#include "ui/data/survey.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/grid/practice.h"
#include "ui/data/rank_towns.h"

namespace kijun::ui {
namespace {

using Signature = std::vector<uint64_t>;

void sign_product(const Town& town, const Product& product, bool cited, Signature& signature) {
  const ProductRules& rules = town.products[index_of(product)];
  signature.insert(signature.end(), {rules.criteria.size(), rules.zones.size()});
  signature.insert(signature.end(), rules.zones.begin(), rules.zones.end());
  for (const uint16_t index : rules.criteria) {
    const Criterion& criterion = town.criteria[index];
    const Cell& cell = *criterion.cell;
    // Towns that were compiled with one RuleCache share the rule of equal wording.
    signature.insert(signature.end(),
                     {reinterpret_cast<uintptr_t>(criterion.rule.get()), uint64_t{criterion.unread != nullptr},
                      uint64_t{criterion.overlay != nullptr}, static_cast<uint64_t>(criterion.zone),
                      static_cast<uint64_t>(cell.basis), cell.corrections.size(), cell.note.size()});
    if (!criterion.rule || cited) continue;
    for_each_node(criterion.rule->root, [&](const Node& node) {
      if (node.kind == NodeKind::Cite) sign_product(town, *node.product, true, signature);
    });
  }
}

// All that a town's results, figures and marks for the hazard depend on.
Signature signature_of(const Town& town, Hazard hazard) {
  const auto answer = [](std::optional<bool> said) { return said ? uint64_t{*said} : 2; };
  // Provisional criteria that are still to come show only in the marks.
  const Table* dated = town.table->overlays.empty() ? nullptr : town.table.get();
  Signature signature = {uint64_t{town.inland},    uint64_t{town.table->regional},     answer(town.area->coast),
                         answer(town.area->surge), reinterpret_cast<uintptr_t>(dated), town.zones.size(),
                         town.partitions.size()};
  for (const TownZone& zone : town.zones) {
    signature.insert(signature.end(), {uint64_t{zone.zone->sea}, uint64_t{zone.zone->known}, zone.keys.size()});
    signature.insert(signature.end(), zone.keys.begin(), zone.keys.end());
  }
  for (const auto& [input, zones] : town.partitions) signature.insert(signature.end(), {index_of(input), zones});
  for (const Product& product : products()) {
    if (product.hazard == hazard) sign_product(town, product, false, signature);
  }
  return signature;
}

TownList samples_of(std::span<const std::shared_ptr<const Town>> nation) {
  constexpr size_t kSampleCount = 5;
  TownList candidates;
  for (const bool fictional_too : {false, true}) {
    if (candidates.size() >= 2) break;
    candidates.clear();
    for (const auto& town : nation) {
      if (town->table->fictional && !fictional_too) continue;
      if (candidates.empty() || candidates.back()->table != town->table) candidates.push_back(town.get());
    }
  }
  TownList towns(std::min(kSampleCount, candidates.size()));
  for (size_t at = 0; at < towns.size(); ++at) {
    towns[at] = candidates[at * (candidates.size() - 1) / std::max<size_t>(towns.size() - 1, 1)];
  }
  return towns;
}

// Rises with the result: no criterion, not met, unknown, and then each tier.
size_t height_of(const Standing& standing) {
  return static_cast<size_t>(standing.status) + (standing.highest ? static_cast<size_t>(standing.highest->tier) : 0);
}

}  // namespace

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
      if (chartable) add_once(common.chartable, control.input);
    }
    for (const Question& question : controls.questions) {
      const auto same = [&](const Question& other) { return other.words == question.words; };
      if (std::none_of(common.questions.begin(), common.questions.end(), same)) common.questions.push_back(question);
    }
  }
  return common;
}

Survey::Survey(std::span<const std::shared_ptr<const Town>> nation, Hazard hazard)
    : hazard_(hazard), nation_(nation), samples_(samples_of(nation)) {
  std::map<Signature, size_t> known;
  TownList asking;
  for (const auto& town : nation) {
    std::optional<size_t>& kind = kinds_.emplace_back();
    if (town->area->code == kPracticeArea) continue;
    kind = known.try_emplace(signature_of(*town, hazard), known.size()).first->second;
    if (*kind == asking.size()) asking.push_back(town.get());
    members_.resize(known.size());
    members_[*kind].push_back(town.get());
    towns_.push_back(town.get());
    if (town->table->fictional) ++fictional_count_;
    editions_.insert(town->table->edition);
  }
  // The practice town can still be lined up beside the others, so what it reads counts too.
  for (size_t at = 0; at < nation.size(); ++at) {
    if (!kinds_[at]) asking.push_back(nation[at].get());
  }
  controls_ = common_controls(asking, hazard);
  for (const Town* town : asking) relevance_.add(*town, hazard);
}

const Results& Survey::results(const Scenario& scenario) {
  if (judged_ == scenario) return results_;
  judged_ = scenario;
  const Weather weather = weather_of(scenario);
  std::vector<const Product*> rungs;
  for (const Product& product : products()) {
    if (product.hazard == hazard_) rungs.push_back(&product);
  }
  std::array<Tally, static_cast<size_t>(Status::Met) + kTierCount> by_height;
  results_.of_kind.clear();
  for (const TownList& kind : members_) {
    Statuses statuses{};
    for (const Product* product : rungs) statuses[index_of(*product)] = judge(*kind.front(), *product, weather);
    const Standing standing = standing_of(statuses, hazard_);
    Tally& tally = by_height[results_.of_kind.emplace_back(height_of(standing))];
    tally = {standing, tally.count + kind.size()};
  }
  std::array<size_t, by_height.size()> places{};
  results_.tallies.clear();
  for (size_t height = by_height.size(); height-- > 0;) {
    places[height] = results_.tallies.size();
    if (by_height[height].count > 0) results_.tallies.push_back(by_height[height]);
  }
  for (size_t& place : results_.of_kind) place = places[place];
  return results_;
}

const Ranking& Survey::ranking(Input input, Tier tier) {
  if (find_product(hazard_, tier) == nullptr) tier = Tier::Advisory;
  if (!ranking_ || ranking_->input != input || ranking_->tier != tier) {
    ranking_ = rank_towns(members_, *find_product(hazard_, tier), input);
  }
  return *ranking_;
}

TownList Survey::towns_where(std::span<const size_t> of_kind, size_t place) const {
  TownList towns;
  for (size_t at = 0; at < nation_.size(); ++at) {
    if (kinds_[at] && of_kind[*kinds_[at]] == place) towns.push_back(nation_[at].get());
  }
  return towns;
}

}  // namespace kijun::ui
