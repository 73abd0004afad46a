// Whether a setting bears on a result: the one test that the command, the map and "rests on" share.
#pragma once

#include <vector>

#include "core/rules/rule.h"
#include "core/rules/town.h"

namespace kijun {

// What some clauses read. It points into their Towns.
class Relevance {
 public:
  void add(const Node& clause);               // without those under it
  void add(const Town& town, Hazard hazard);  // all its tiers, with the criteria that they cite

  // `among` holds the other settings: the answer to all judgements counts only for one that has no answer of its own.
  bool bears(const Setting& setting, const Scenario& among = {}) const;
  bool bears_any(const Scenario& scenario) const;
  // A figure in which no clause is written, but which bounds one that is: a gust, say.
  bool only_bounds(Input input) const;

 private:
  InputSet inputs_;
  std::vector<const Node*> judgements_;
};

}  // namespace kijun
