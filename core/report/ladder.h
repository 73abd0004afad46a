// One hazard's result: its verdicts tier by tier, each zone's tier, and the values that decided them.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/report/marks.h"
#include "core/report/values.h"

namespace kijun::report {

struct ZoneStanding {
  int zone = -1;  // in Town::zones; -1 is the rest of the area
  Standing standing;
};

// It points into the Town.
struct Ladder {
  Hazard hazard = Hazard::Wind;
  int zone = -1;               // the only zone that is judged, in Town::zones; -1: the whole area
  std::vector<Verdict> rungs;  // lowest tier first
  Standing standing;
  std::vector<ZoneStanding> zones;  // none if the hazard's criteria name no zone, or only one zone is judged
  std::vector<Value> values;

  const Verdict* find(const Product* product) const;
  const Verdict* decisive() const;       // the top tier that is met, or else the first to reach; null if none
  const Verdict* first_unknown() const;  // the lowest undecided tier above the result; null if none
};
// A `zone` that the hazard's criteria do not name stands for the whole area.
Ladder ladder_of(const Town& town, Hazard hazard, const Weather& weather, const AnnexSource* annexes, int zone = -1);

// Those of a verdict that speak of a zone: its own, or else those of the whole area.
std::vector<const Finding*> findings_in(const Verdict& verdict, int zone);

// The marks of the decisive tier.
Marks marks_of(const Town& town, const Ladder& ladder);

// 警報, or レベル3 for a product that has a level. These words, and those below, may hold ruby.
std::string rung_name(const Strings& strings, const Product& product);
// The highest tier that is met, or else not met, unknown or no criterion.
std::string standing_name(const Strings& strings, const Standing& standing);

// What could still decide a verdict, with at most `most` things named: 判定に必要：…
std::string needs_of(const Strings& strings, const Verdict& verdict, size_t most = SIZE_MAX);
// How far the nearest zone is from a verdict that is not met (平均風速があと3 m/sで暴風警報の基準), or "".
std::string distance_of(const Strings& strings, const Verdict& verdict);
// What tells a finding from the others of its verdict: its zone, and its element where those differ. It may be empty.
std::string finding_name(const Strings& strings, const Town& town, const Verdict& verdict, const Finding& finding);
// 陸上, in a town with no water.
bool is_whole_town(const Town& town, int zone);
// A zone in the reader's language; for -1, the rest of the area.
std::string zone_text(const Strings& strings, const Town& town, int zone);

}  // namespace kijun::report
