// One hazard's verdicts as a ladder of tiers, and the sentences that sum it up. Results may hold ruby.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/report/marks.h"

namespace kijun::report {

// It points into the Town.
struct Ladder {
  Hazard hazard = Hazard::Wind;
  std::vector<Verdict> rungs;  // lowest tier first
  Standing standing;

  const Verdict* find(const Product* product) const;
  const Verdict* decisive() const;       // the top tier that is met, or else the first to reach; null if none
  const Verdict* first_unknown() const;  // the lowest undecided tier above the result; null if none
};
Ladder ladder_of(const Town& town, Hazard hazard, const Weather& weather, const AnnexSource* annexes);

// The marks of the decisive tier.
Marks marks_of(const Town& town, const Ladder& ladder);

// 警報, or レベル3 for a product that has a level.
std::string rung_name(const Strings& strings, const Product& product);
// The highest tier that is met, or else not met, unknown or no criterion.
std::string standing_name(const Strings& strings, const Standing& standing);

// The answer in one sentence: 暴風警報の基準に達します, or that no tier is reached, or that it cannot be judged yet.
std::string headline_of(const Strings& strings, const Ladder& ladder);
// What to say after it: how far the next tier is, what is missing, how the zones differ, or that a higher tier is
// undecided. It may be empty.
std::string detail_of(const Strings& strings, const Ladder& ladder, size_t most_missing = 2);

// What the result needs said beside it: what it takes from a forecast's figures, and why a tier is met above one that
// is not. Usually nothing.
std::vector<std::string> explanations_of(const Strings& strings, const Ladder& ladder);

// What could still decide a verdict, as a list of at most `most` things; and that list in a sentence (判定に必要：…).
std::string missing_list(const Strings& strings, const Verdict& verdict, size_t most = SIZE_MAX);
std::string needs_of(const Strings& strings, const Verdict& verdict, size_t most = SIZE_MAX);
// How far the nearest zone is from a verdict that is not met (暴風警報まで平均風速があと3 m/s), or "".
std::string distance_of(const Strings& strings, const Verdict& verdict);
// Where it is met and where not (陸上：達する、海上：達しない), or "" if the zones agree.
std::string zones_line(const Strings& strings, const Verdict& verdict);
// What tells a finding from the others of its verdict: its zone, and its element where those differ. It may be empty.
std::string finding_name(const Strings& strings, const Town& town, const Verdict& verdict, const Finding& finding);
// What a level that is met calls for, or "" for a product without a level.
std::string action_of(const Strings& strings, const Verdict& verdict);

}  // namespace kijun::report
