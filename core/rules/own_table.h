// A town whose table is not held: all is unknown there, but for the figures that a visitor has copied from JMA's table.
#pragma once

#include <optional>
#include <string>

#include "core/rules/town.h"

namespace kijun {

// What can be copied: the hazards that one figure decides in every table. Any other figure is taken for a slip.
struct OwnHazard {
  Hazard hazard;
  Fixed least, most;
};
inline constexpr OwnHazard kOwnHazards[] = {
    {Hazard::Wind, kOne, whole(60)}, {Hazard::Snow, kOne, whole(200)}, {Hazard::Wave, kOne / 10, whole(20)}};
inline constexpr int kOwnSnowHours[] = {6, 12, 24};

struct OwnPair {
  Input input;
  std::optional<Fixed> advisory = {}, warning = {};
  bool operator==(const OwnPair&) const = default;

  bool empty() const { return !advisory && !warning; }
};

struct OwnFigures {
  OwnPair pairs[std::size(kOwnHazards)] = {{Input::Wind}, {snowfall_over(12)}, {Input::Wave}};  // in that order
  bool operator==(const OwnFigures&) const = default;

  bool empty() const { return pairs[0].empty() && pairs[1].empty() && pairs[2].empty(); }
};

// Its table has `held` false, and a cell in JMA's usual wording for each figure.
Town town_without_table(const std::string& code, const std::string& name, const OwnFigures& own = {});

}  // namespace kijun
