// The quick pass: statuses alone, without allocating. The explained pass reads its leaves from here.
#pragma once

#include "core/rules/evaluate.h"
#include "core/rules/rule.h"

namespace kijun {

// Where and when a clause is being judged.
struct Standpoint {
  const ProductRules* rules = nullptr;
  int zone = -1;
  bool zoned = false;     // the wording names this zone, so no other zone's value counts
  bool in_spell = false;  // values are those of `day`
  int16_t day = 0;
  int16_t hours_ahead = 0;
};

// A comparison's outcome, with the value that decided it and that value's zone.
struct Compared {
  Status status = Status::Unknown;
  Reading value;
  int zone = -1;
};

class Judge {
 public:
  Judge(const Town& town, const Weather& weather, const AnnexSource* annexes)
      : town(town), weather(weather), annexes(annexes) {}

  Status in_zone(const ProductRules& rules, int zone) const;
  Status status(const Node& node, Standpoint at) const;

  Compared compare(const Node& node, Standpoint at) const;  // stations aside
  // With what follows from other inputs. `grounds`, if not null, is told which they were.
  Reading read(Input input, Standpoint at, Grounds* grounds = nullptr) const;
  bool has_own(Input input, int zone) const;  // the zone has its own value of the input, or of one that bounds it
  const Guide* own_guide(const Node& node, int zone) const;  // of the station whose reading the zone has, or null
  Reading answer(const Node& judgement) const;
  Status days_given(const Node& spell, Standpoint at) const;
  Status lead_given(const Node& lead) const;
  // A cited criterion is judged in the same zone, or in all its own if it does not know that one.
  static bool cites_in(const ProductRules& cited, int own_zone, int cited_zone);

  const Town& town;
  const Weather& weather;
  const AnnexSource* annexes;

 private:
  const Reading* own_reading(Input input, int zone) const;
  Reading stated(Input input, Standpoint at) const;
  Compared compare_in(const Node& node, Standpoint at) const;
  std::optional<Reading> local(Input input, Name place, Standpoint at) const;  // in a spell, on that day
  Status with_stations(const Node& node, const Compared& zone, Standpoint at) const;
  Status spell(const Node& node, Standpoint at) const;
  Status lead(const Node& node, Standpoint at) const;
  Status cite(const Node& node, Standpoint at) const;
};

}  // namespace kijun
