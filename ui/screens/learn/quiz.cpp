#include "ui/screens/learn/quiz.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/rules/controls.h"
#include "ui/screens/learn/landmarks.h"
#include "ui/state/learn_state.h"

namespace kijun::ui {
namespace {

using Kind = QuizQuestion::Kind;
using Questions = std::vector<QuizQuestion>;

constexpr size_t kMaxFacts = 3;  // more than a person keeps in mind at once

// The same on every platform, which the standard distributions are not.
size_t pick(uint32_t& seed, size_t count) {
  seed = seed * 1664525U + 1013904223U;
  return (seed >> 16) % count;
}

// Adds the question of that kind, if both statuses are decided.
void add_pair(Questions& questions, QuizQuestion question, Status first, Status second) {
  const auto decided = [](Status status) { return status == Status::Met || status == Status::NotMet; };
  if (!decided(first) || !decided(second)) return;
  const auto* option = std::find(std::begin(kPairOptions), std::end(kPairOptions),
                                 std::pair(first == Status::Met, second == Status::Met));
  question.answer = static_cast<uint8_t>(option - kPairOptions);
  questions.push_back(std::move(question));
}

// Where the zones agree on every tier, the question is which tier is the highest. Where they do not, it names them.
void add_questions(Questions& questions, const Town& town, Hazard hazard, const Scenario& scenario) {
  QuizQuestion question{Kind::Highest, hazard, scenario};
  bool decided = true;
  for (const Tier tier : {Tier::Advisory, Tier::Warning}) {
    const Product* product = find_product(hazard, tier);
    const Verdict verdict =
        product ? explain(town, *product, weather_of(scenario)) : Verdict{.status = Status::NoCriterion};
    if (verdict.status == Status::NoCriterion) continue;
    const Finding* first = nullptr;
    for (const Finding& finding : verdict.findings) {
      if (finding.status == Status::NoCriterion) continue;
      if (first == nullptr) first = &finding;
      if (finding.status == first->status || finding.zone == first->zone) continue;
      const bool own = !only_if_coastal(town, *product, finding.zone);
      if (!own || first->zone < 0 || finding.zone < 0 || verdict.findings.size() != verdict.zones.size()) return;
      return add_pair(questions, {Kind::Zones, hazard, scenario, {product}, {first->zone, finding.zone}}, first->status,
                      finding.status);
    }
    question.tiers.push_back(product);
    if (verdict.status == Status::Met) question.answer = static_cast<uint8_t>(question.tiers.size());
    // What is unknown below a tier that is met does not change which is the highest.
    decided = verdict.status == Status::Met || (decided && verdict.status != Status::Unknown);
  }
  if (decided && !question.tiers.empty()) questions.push_back(std::move(question));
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

Questions questions_about(const Town& town, Hazard hazard) {
  Questions questions;
  std::vector<Scenario> tried;
  for (const Product& product : products()) {
    const ProductRules& rules = town.products[index_of(product)];
    if (product.hazard != hazard || product.tier > Tier::Warning || rules.needs_annex) continue;
    for (const uint16_t index : rules.criteria) {
      const Criterion& criterion = town.criteria[index];
      if (!criterion.rule || only_if_coastal(town, product, criterion.zone)) continue;
      for (const Scenario& weather : weathers_around(scenario_at(town, criterion))) {
        if (lists(tried, weather)) continue;
        tried.push_back(weather);
        add_questions(questions, town, hazard, weather);
      }
    }
  }
  return questions;
}

Questions questions_on_towns(const Town& town, const Towns& nation) {
  Questions questions;
  for (const Hazard hazard : {Hazard::Snow, Hazard::Wind}) {
    const std::optional<Landmark> own = landmark_of(town, hazard, Tier::Warning);
    const std::optional<Landmark> other = own ? landmark_elsewhere(nation, hazard, Tier::Warning, &*own) : std::nullopt;
    if (!other) continue;
    const Fixed between = whole((own->row.value + other->row.value) / 2 / kOne);
    const Product& product = *own->row.product;
    const auto status = [&](const Town& in) { return explain(in, product, own->weather(between)).status; };
    add_pair(questions, {Kind::Towns, hazard, {{{own->row.input, "", between}}}, {&product}, {-1, -1}, other->town},
             status(town), status(*other->town));
  }
  return questions;
}

Questions questions_on_gusts(const Town& town) {
  Questions questions;
  const std::optional<Landmark> wind = landmark_of(town, Hazard::Wind, Tier::Warning);
  if (!wind) return questions;
  for (const Fixed beyond : {whole(-3), whole(3), whole(5)}) {
    QuizQuestion question{
        Kind::Gust, Hazard::Wind, {{{Input::Gust, "", std::max(wind->row.value + beyond, 0)}}}, {wind->row.product}};
    const Status status = explain(town, *wind->row.product, weather_of(question.weather)).status;
    question.answer =
        static_cast<uint8_t>(std::find(std::begin(kGustOptions), std::end(kGustOptions), status) - kGustOptions);
    questions.push_back(std::move(question));
  }
  return questions;
}

template <class Item>
void shuffle(std::vector<Item>& items, uint32_t& seed) {
  for (size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[pick(seed, i)]);
}

}  // namespace

size_t QuizQuestion::options() const {
  return kind == Kind::Highest ? tiers.size() + 1
         : kind == Kind::Gust  ? std::size(kGustOptions)
                               : std::size(kPairOptions);
}

std::vector<QuizQuestion> make_quiz(const Town& town, const Towns& nation, uint32_t seed) {
  seed *= 2654435761U;  // neighbouring seeds would otherwise begin alike
  Questions on_zones;
  std::vector<Questions> pools;
  for (const Hazard hazard : kAllHazards) {
    Questions pool;
    for (QuizQuestion& question : questions_about(town, hazard))
      (question.kind == Kind::Zones ? on_zones : pool).push_back(std::move(question));
    if (!pool.empty()) pools.push_back(std::move(pool));
  }
  Questions why;
  for (const Questions& kind : {on_zones, questions_on_towns(town, nation), questions_on_gusts(town)}) {
    if (!kind.empty()) why.push_back(kind[pick(seed, kind.size())]);
  }
  shuffle(why, seed);
  shuffle(pools, seed);

  // The plain questions come first, as they are the easier.
  Questions quiz;
  int asked[kTierCount] = {};  // by answer
  for (size_t round = 0; round < kQuizLength; ++round) {
    for (Questions& pool : pools) {
      if (pool.empty() || quiz.size() + why.size() == kQuizLength) continue;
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
  quiz.insert(quiz.end(), why.begin(), why.end());
  return quiz;
}

}  // namespace kijun::ui
