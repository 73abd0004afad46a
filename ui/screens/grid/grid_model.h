// What the grid view shows in one frame: the weather with paint and storm, and how each place stands in it.
#pragma once

#include <vector>

#include "core/grid/town_annexes.h"
#include "ui/parts/screen.h"
#include "ui/parts/verdict_view.h"

namespace kijun::ui {

// One of the town's annex look-ups, with the level that it decides.
struct LevelTest {
  int level = 0;
  Input input = Input::SurfaceIndex;
  AnnexTest test;
};
std::vector<LevelTest> tests_of(const Town& town, Hazard hazard);

struct GridModel {
  GridModel(const Screen& s, const TownAnnexes& annexes, Hazard hazard);

  const TownAnnexes& annexes;
  Hazard hazard;
  Input input;  // the index that is painted and mapped
  std::vector<LevelTest> tests;
  Fixed strength = 0;
  Fixed rain = 0;  // at which curves are read
  Weather weather;
  bool has_weather = false;  // some cell has a value of the index
  Ladder ladder;

  int shown = kLevelReached;
  int thresholds_level = 0;  // the level that is shown, or else the warning
  std::vector<PlaceThreshold> thresholds;
  bool lacks_thresholds = false;  // they are in an annex that the town lacks

  int cluster_size = 0;  // that Level 5 asks of this index; 0 if the town lacks the annex
  std::vector<Cluster> clusters;

  const LevelTest* find(int level, Input index, bool compound = false) const;
  int largest_cluster() const { return clusters.empty() ? 0 : static_cast<int>(clusters.front().size()); }
  bool has_enough_cells() const { return cluster_size > 0 && largest_cluster() >= cluster_size; }
  Standing standing_at(size_t place) const;
  std::optional<Fixed> value_at(const GridCell& cell) const;
};

constexpr Tier tier_of_level(int level) { return static_cast<Tier>(level - 2); }
std::string level_name(const Strings& text, int level);

}  // namespace kijun::ui
