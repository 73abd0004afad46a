#include "core/rules/relevance.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/rules/terms.h"

namespace kijun {

void Relevance::add(const Node& clause) {
  inputs_ |= own_inputs(clause);
  const auto same = [&](const Node* known) { return known->keys == clause.keys; };
  if (clause.kind == NodeKind::Judgement && std::none_of(judgements_.begin(), judgements_.end(), same))
    judgements_.push_back(&clause);
}

void Relevance::add(const Town& town, Hazard hazard) {
  for (const Product& product : products()) {
    if (product.hazard != hazard) continue;
    for (const Term& term : terms_of(town, product)) add(*term.node);
  }
}

bool Relevance::bears(const Setting& setting, const Scenario& among) const {
  const Input input = setting.input;
  if (input == Input::Judge) {
    return std::any_of(judgements_.begin(), judgements_.end(), [&](const Node* asked) {
      const auto answers = [&](const Setting& one) {
        return one.input == Input::Judge && lists(asked->keys, name_key(one.zone));
      };
      return setting.zone.empty() ? std::none_of(among.settings.begin(), among.settings.end(), answers)
                                  : answers(setting);
    });
  }
  // Blowing snow is snow, and with no snow none blows.
  if (input == Input::BlowingSnow && setting.value == kYes && inputs_[index_of(Input::Snowing)]) return true;
  if (input == Input::Snowing && setting.value == kNo && inputs_[index_of(Input::BlowingSnow)]) return true;
  return inputs_[index_of(input)] || only_bounds(input);
}

bool Relevance::bears_any(const Scenario& scenario) const {
  return std::any_of(scenario.settings.begin(), scenario.settings.end(),
                     [&](const Setting& setting) { return bears(setting, scenario); });
}

bool Relevance::only_bounds(Input input) const {
  return !inputs_[index_of(input)] && with_sources(inputs_)[index_of(input)];
}

}  // namespace kijun
