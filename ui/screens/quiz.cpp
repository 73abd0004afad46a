#include "ui/screens/quiz.h"

#include <algorithm>

#include "core/rules/controls.h"

namespace kijun::ui {
namespace {

constexpr size_t kMaxFacts = 3;  // more than a person keeps in mind at once

// The same on every platform, which the standard distributions are not.
size_t pick(uint32_t& seed, size_t count) {
  seed = seed * 1664525U + 1013904223U;
  return (seed >> 16) % count;
}

// Fills in the options and the answer, if the weather decides them.
bool answer(const Town& town, QuizQuestion& question) {
  const Weather weather = weather_of(question.weather);
  question.options = {nullptr};
  for (const Tier tier : {Tier::Advisory, Tier::Warning}) {
    const Product* product = find_product(question.hazard, tier);
    if (product == nullptr) continue;
    const Verdict verdict = explain(town, *product, weather);
    if (verdict.status == Status::NoCriterion) continue;
    if (verdict.status == Status::Unknown || verdict.basis != Basis::Stated) return false;
    if (verdict.status == Status::Met) {
      const auto holds_inland_too = [&](const Finding& finding) {
        return finding.status == Status::Met && !only_if_coastal(town, *product, finding.zone);
      };
      if (std::none_of(verdict.findings.begin(), verdict.findings.end(), holds_inland_too)) return false;
      question.answer = static_cast<uint8_t>(question.options.size());
    }
    question.options.push_back(product);
  }
  return question.options.size() > 1;
}

// The weather at a criterion's threshold, and with each of its figures a little under and over.
std::vector<Scenario> weathers_around(const Scenario& threshold) {
  Scenario base;
  for (const Setting& setting : threshold.settings) {
    if (setting.input == Input::Judge) return {};
    base.set({setting.input, "", setting.value});
  }
  if (base.settings.empty() || base.settings.size() > kMaxFacts) return {};
  std::vector<Scenario> weathers = {base};
  for (const Setting& setting : base.settings) {
    const InputInfo& info = info_of(setting.input);
    if (info.kind != InputKind::Number) continue;
    const Fixed unit = std::max(info.step, setting.input == Input::Wave ? kOne / 4 : kOne);
    for (const int steps : {-2, 2}) {
      const Fixed value = setting.value + steps * unit;
      if (value < info.min || value > info.max) continue;
      weathers.push_back(base);
      weathers.back().set({setting.input, "", value});
    }
  }
  return weathers;
}

std::vector<QuizQuestion> questions_about(const Town& town, Hazard hazard) {
  std::vector<QuizQuestion> questions;
  for (const Product& product : products()) {
    const ProductRules& rules = town.products[index_of(product)];
    if (product.hazard != hazard || product.tier > Tier::Warning || rules.needs_annex) continue;
    for (const uint16_t index : rules.criteria) {
      const Criterion& criterion = town.criteria[index];
      if (!criterion.rule || only_if_coastal(town, product, criterion.zone)) continue;
      for (Scenario& weather : weathers_around(scenario_at(town, criterion))) {
        const auto same = [&](const QuizQuestion& other) { return other.weather == weather; };
        if (std::any_of(questions.begin(), questions.end(), same)) continue;
        QuizQuestion question{hazard, std::move(weather), {}, 0};
        if (answer(town, question)) questions.push_back(std::move(question));
      }
    }
  }
  return questions;
}

}  // namespace

std::vector<QuizQuestion> make_quiz(const Town& town, uint32_t seed) {
  std::vector<std::vector<QuizQuestion>> pools;
  for (size_t hazard = 0; hazard < kHazardCount; ++hazard) {
    std::vector<QuizQuestion> pool = questions_about(town, static_cast<Hazard>(hazard));
    if (!pool.empty()) pools.push_back(std::move(pool));
  }
  // The first hazard (wind, in JMA's order) is the easiest to picture, so it stays first.
  for (size_t i = pools.size(); i > 2; --i) std::swap(pools[i - 1], pools[1 + pick(seed, i - 1)]);

  std::vector<QuizQuestion> quiz;
  int asked[kTierCount] = {};  // by answer
  for (size_t round = 0; round < kQuizLength; ++round) {
    for (std::vector<QuizQuestion>& pool : pools) {
      if (pool.empty() || quiz.size() == kQuizLength) continue;
      // From a random start, the first whose answer has come up least: most weathers near a threshold are advisories.
      std::rotate(pool.begin(), pool.begin() + static_cast<ptrdiff_t>(pick(seed, pool.size())), pool.end());
      const auto rarer = [&](const QuizQuestion& a, const QuizQuestion& b) {
        return asked[a.answer] < asked[b.answer];
      };
      const auto chosen = std::min_element(pool.begin(), pool.end(), rarer);
      ++asked[chosen->answer];
      quiz.push_back(std::move(*chosen));
      pool.erase(chosen);
    }
  }
  return quiz;
}

}  // namespace kijun::ui
