#include "core/grid/practice.h"

#include <algorithm>
#include <cstdlib>

#include "core/base/lists.h"
#include "core/grid/coast.h"

namespace kijun {
namespace {

// Whole numbers only, so that every machine makes the same town.

constexpr uint32_t kPracticeSeed = 2026;
constexpr std::string_view kAroundArea = "9999800";  // the land around it
constexpr std::string_view kEdition = "2026-05-28";
// Far out in the Pacific, across the corner of four first-level meshes.
constexpr Mesh kOrigin = {41 * 80 - 8, 48 * 80 - 9};
constexpr int kSide = 16;
constexpr int kMargin = 4;

uint32_t hash(uint32_t seed, int y, int x) {
  uint32_t value = seed * 0x9E3779B1 + static_cast<uint32_t>(y) * 0x85EBCA6B + static_cast<uint32_t>(x) * 0xC2B2AE35;
  value = (value ^ value >> 15) * 0x2C1B3C6D;
  value = (value ^ value >> 12) * 0x297A2D39;
  return value ^ value >> 15;
}

// 0 to 99, changing gently over a few cells.
int noise(uint32_t seed, int y, int x) {
  constexpr int kGrain = 4;
  constexpr int kShift = 64;  // keeps the divisions positive
  y += kShift;
  x += kShift;
  const auto corner = [&](int up, int right) {
    const int weight = (up == 1 ? y % kGrain : kGrain - y % kGrain) * (right == 1 ? x % kGrain : kGrain - x % kGrain);
    return weight * static_cast<int>(hash(seed, y / kGrain + up, x / kGrain + right) % 100);
  };
  return (corner(0, 0) + corner(0, 1) + corner(1, 0) + corner(1, 1)) / (kGrain * kGrain);
}

struct River {
  uint32_t number;
  std::string_view name;
  int size;  // its Level 3 threshold here, in tenths
  bool target;
};

struct Ground {
  int height = 0;  // 0 by the sea, 100 on the peaks
  int grain = 0;   // 0 to 99: what the height does not explain
  std::vector<River> rivers;
};

int square_root(int value) {
  int root = 0;
  while ((root + 1) * (root + 1) <= value) ++root;
  return root;
}

// Like JMA's curves: level at first, falling ever faster as the hour's rain grows, down to a floor.
Steps curve_from(int dry, int reach) {
  Steps steps{};
  const int floor = dry * 3 / 5;
  for (int rain = 0; rain < static_cast<int>(kCurveColumns); ++rain) {
    const int left = std::max(0, reach * reach - rain * rain);
    steps[static_cast<size_t>(rain)] = floor + (dry - floor) * square_root(left) / reach;
  }
  return steps;
}

class Builder {
 public:
  explicit Builder(std::string_view area) {
    for (size_t annex = 0; annex < parts_.size(); ++annex) {
      parts_[annex].head = {static_cast<Annex>(annex), std::string(area), std::string(kPracticeSource),
                            std::string(kEdition)};
    }
    part(Annex::Runoff).runoff_in_tenths = true;
  }

  // Cells come in order.
  void add(Mesh mesh, const Ground& ground) {
    const bool low = ground.height < 30;
    Steps steps{};
    const int surface = 11 + ground.height / 12 + ground.grain / 25;  // Level 3
    for (int level = 2; level <= 5; ++level) {
      constexpr std::array<int, 4> kShares = {60, 100, 145, 195};
      steps[level_column(level)] = surface * kShares[level_column(level)] / 100 * 10;
    }
    part(Annex::Surface).append(mesh, 0, steps);
    if (low) part(Annex::SurfaceTargets).append(mesh, 0, {});
    for (const River& river : ground.rivers) add_river(mesh, river, low ? surface : 0);

    // Flat land has no slope to slide.
    const int soil = 215 - ground.height * 2 / 5 - ground.grain / 4;
    steps.fill(kNoSteps);
    const bool flat = ground.height < 12;
    part(Annex::Soil2).append(mesh, 0, flat ? steps : curve_from(soil * 62 / 100, 50));
    part(Annex::Soil4).append(mesh, 0, flat ? steps : curve_from(soil, 60 + ground.grain / 5));
    part(Annex::Soil5).append(mesh, 0, flat ? steps : curve_from(soil * 150 / 100, 95));
  }

  void finish(AnnexSet& set) {
    std::vector<AnnexName>& names = part(Annex::Runoff).names;
    put_in_order(names, [](const AnnexName& a, const AnnexName& b) { return a.number < b.number; });
    for (AnnexPart& made : parts_) {
      made.count_rows();
      if (!made.rows.empty()) set.add(std::move(made));
    }
  }

 private:
  AnnexPart& part(Annex annex) { return parts_[static_cast<size_t>(annex)]; }

  // On low ground, where `surface` is given, a full river also keeps the drains from emptying: a 複合基準.
  void add_river(Mesh mesh, const River& river, int surface) {
    Steps steps{};
    for (int level = 2; level <= 5; ++level) {
      constexpr std::array<int, 4> kShares = {70, 100, 120, 150};
      const int runoff = river.size * kShares[level_column(level)] / 100;
      steps[level_column(level)] = runoff * 10;
      if (level > 3) continue;
      steps[compound_column(level, Input::RunoffIndex)] = surface == 0 ? kNoSteps : runoff * 2 / 5 * 10;
      steps[compound_column(level, Input::SurfaceIndex)] = surface == 0 ? kNoSteps : surface * level / 5 * 10;
    }
    AnnexPart& rivers = part(Annex::Runoff);
    rivers.append(mesh, river.number, steps);
    add_once(rivers.names, {river.number, std::string(river.name), ""});
    if (river.target) part(Annex::RunoffTargets).append(mesh, river.number, {});
  }

  std::array<AnnexPart, static_cast<size_t>(Annex::Rivers)> parts_;
};

// The practice landscape, in cells north and east of kOrigin: the sea to the south, hills to the north, and a main
// river that two others join.
int main_river_at(int y) { return 6 + noise(kPracticeSeed + 1, y, 0) / 25; }

bool is_sea(int y, int x) {
  return y < noise(kPracticeSeed + 2, 0, x) / 40 + std::max(0, 3 - std::abs(x - 10) / 2) - 1;
}

bool is_in_town(int y, int x) {
  if (y < 0 || x < 0 || y >= kSide || x >= kSide) return false;
  const int north = std::max(0, 2 * y - 10) * 3 / 4;
  const int east = 2 * x - (kSide - 1);
  return north * north + east * east < 170 + noise(kPracticeSeed + 3, y, x) * 3 / 2;
}

Ground practice_ground(int y, int x) {
  Ground ground{.grain = noise(kPracticeSeed + 4, y, x)};
  const int aside = std::abs(x - main_river_at(y));
  ground.height = std::clamp(y * 4 + aside * 5 + noise(kPracticeSeed + 5, y, x) / 3 - 32, 0, 100);
  if (aside == 0) ground.rivers.push_back({99990001, "みほん川（架空）", 260 - y * 8, y < 9});
  // Each of the others climbs away from where it joins.
  if (const int west = main_river_at(6) - x; west >= 0 && west < 9 && y == 6 + west * 2 / 3) {
    ground.rivers.push_back({99990002, "にし川（架空）", 175 - west * 8, west < 3});
  }
  if (const int east = x - main_river_at(9); east >= 0 && east < 10 && y == 9 + east / 2) {
    ground.rivers.push_back({99990003, "ひがし川（架空）", 160 - east * 7, false});
  }
  return ground;
}

}  // namespace

AnnexSet practice_annexes() {
  Builder town(kPracticeArea);
  Builder around(kAroundArea);
  for (int y = 0; y < kSide + kMargin; ++y) {
    for (int x = -kMargin; x < kSide + kMargin; ++x) {
      if (!is_sea(y, x)) (is_in_town(y, x) ? town : around).add(kOrigin.moved(y, x), practice_ground(y, x));
    }
  }
  AnnexSet set;
  town.finish(set);
  around.finish(set);

  AnnexPart rivers{
      .head = {Annex::Rivers, std::string(kPracticeArea), std::string(kPracticeSource), std::string(kEdition)}};
  rivers.names = {{0, "みほん川（架空）", "みほん橋、かみみほん"}};
  rivers.count_rows();
  set.add(std::move(rivers));
  AnnexPart coast = surge_part(kPracticeArea,
                               {{"西の浜", {2400, 3600, kNoThreshold, kNoThreshold}},
                                {"みほん港", {1800, 3000, kNoThreshold, kNoThreshold}},
                                {"東の海岸", {2100, 3300, 4500, 6000}}},
                               kPracticeSource);
  coast.head.edition = kEdition;
  set.add(std::move(coast));
  return set;
}

}  // namespace kijun
