#include "core/grid/lookup.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/grid/clusters.h"

namespace kijun {
namespace {

using Kind = Lookup::Kind;

// Rounded up, so that a value meets the result exactly if it meets the share.
Fixed scaled(Fixed threshold, int percent) {
  if (threshold == kNoThreshold || percent == 100) return threshold;
  return static_cast<Fixed>((int64_t{threshold} * percent + 99) / 100);
}

void choose_inputs(Lookup& lookup) {
  const auto choose = [&](Kind kind, Input first, Input second) {
    lookup.kind = kind;
    lookup.first = first;
    lookup.second = second;
  };
  const Annex annex = lookup.test.annex;
  if (has_curves(annex)) choose(Kind::Curve, Input::SoilIndex, Input::Rain1h);
  if (annex == Annex::Surge) choose(Kind::Either, Input::Tide, Input::WaterLevel);
  if (annex == Annex::Runoff) choose(Kind::One, Input::RunoffIndex, Input::RunoffIndex);
  if (annex == Annex::Runoff && lookup.test.compound) choose(Kind::Both, Input::RunoffIndex, Input::SurfaceIndex);
}

// Whether the annex has a column for the test at all.
bool is_answerable(const Lookup& lookup) {
  const AnnexTest& test = lookup.test;
  if (lookup.kind == Kind::Both) return test.level == 2 || test.level == 3;
  if (test.compound) return false;
  if (lookup.kind == Kind::Either) return (test.level == 4 || test.level == 5) && test.cluster == 0;
  return lookup.kind == Kind::Curve || (columns_of(test.annex) > 0 && test.level >= 2 && test.level <= 5);
}

void take_own_threshold(Lookup& lookup, const std::vector<OwnThreshold>& own) {
  const AnnexTest& test = lookup.test;
  if (test.cluster > 0 || test.compound) return;
  for (const OwnThreshold& typed : own) {
    if (typed.annex != test.annex || (typed.level != test.level && !has_curves(test.annex))) continue;
    // One figure for the town, whatever the rain or the water level.
    lookup.kind = Kind::One;
    lookup.second = lookup.first;
    lookup.spots = {{.first = scaled(typed.value, test.percent)}};
    lookup.users_own = true;
    lookup.absent = false;
  }
}

// False if the row has no threshold for the test.
bool read_thresholds(Lookup& lookup, const AnnexPart& part, const AnnexRow& row, Spot& spot) {
  const Steps steps = part.steps(row);
  const auto at = [&](size_t column) { return scaled(part.threshold(steps, column), lookup.test.percent); };
  const int level = lookup.test.level;
  switch (lookup.kind) {
    case Kind::One:
      spot.first = at(level_column(level));
      return spot.first != kNoThreshold;
    case Kind::Both:
      spot.first = at(compound_column(level, lookup.first));
      spot.second = scaled(part.threshold(steps, compound_column(level, lookup.second)), lookup.test.surface_percent);
      return spot.first != kNoThreshold && spot.second != kNoThreshold;
    case Kind::Either:
      spot.first = at(surge_column(level, lookup.first));
      spot.second = at(surge_column(level, lookup.second));
      return spot.first != kNoThreshold || spot.second != kNoThreshold;
    case Kind::Curve:
      break;
  }
  std::array<Fixed, kCurveStride> curve{};
  for (size_t column = 0; column < kCurveColumns; ++column) curve[column] = at(column);
  curve[kLowestColumn] = *std::min_element(curve.begin(), curve.begin() + kCurveColumns);
  curve[kHighestColumn] = *std::max_element(curve.begin(), curve.begin() + kCurveColumns);
  if (curve[kLowestColumn] == kNoThreshold) return false;
  lookup.curves.insert(lookup.curves.end(), curve.begin(), curve.end());
  return true;
}

void add_spots(Lookup& lookup, const TownAnnexes& town, const AnnexPart& part, const AnnexPart* targets) {
  const Annex annex = part.head.annex;
  const bool own = part.head.area == town.area();
  for (size_t index = 0; index < part.rows.size(); ++index) {
    const AnnexRow& row = part.rows[index];
    if (targets != nullptr && !targets->has(row.mesh, row.number)) continue;
    Spot spot{.in_town = own};
    if (const GridCell* cell = has_cells(annex) ? town.find_cell(row.mesh) : nullptr) {
      if (!own && cell->place >= 0) continue;  // a cell on the border, which the town lists itself
      spot.cell = static_cast<int>(cell - town.cells().data());
      spot.place = cell->place;
      spot.key = cell->key;
    }
    if (annex == Annex::Surge || (annex == Annex::Runoff && is_river(row.number))) {
      spot.cell_key = spot.key;
      if (own) spot.place = town.place_of(annex, index);
      spot.key = name_key(own ? town.places()[static_cast<size_t>(spot.place)] : river_place(row.mesh, row.number));
    }
    if (read_thresholds(lookup, part, row, spot)) lookup.spots.push_back(spot);
  }
}

void gather_spots(Lookup& lookup, const TownAnnexes& town, const AnnexPart& own) {
  const AnnexTest& test = lookup.test;
  const AnnexPart* targets = nullptr;
  if (test.targets_only) {
    const Annex list = targets_of(test.annex);
    targets = town.part(list);
    if (targets == nullptr) lookup.missing_targets = list;
  }
  add_spots(lookup, town, own, targets);
  if (test.cluster == 0) return;
  // A share holds other towns' cells only for the Level 5 clusters.
  const bool shared = lookup.kind == Kind::Curve || (lookup.kind == Kind::One && test.level == 5);
  lookup.decidable = std::min<int>(test.cluster, shared && !test.targets_only ? largest_cluster_of(test.annex) : 1);
  if (lookup.decidable == 1) return;
  for (const AnnexSet::Part& part : town.share().parts(test.annex)) {
    if (part.get() != &own) add_spots(lookup, town, *part, nullptr);
  }
}

void find_front(Lookup& lookup) {
  std::vector<Spot> pairs = lookup.spots;
  put_in_order(
      pairs, [](const Spot& a, const Spot& b) { return a.first != b.first ? a.first < b.first : a.second < b.second; });
  for (const Spot& pair : pairs) {
    if (lookup.front.empty() || pair.second < lookup.front.back().second) lookup.front.push_back(pair);
  }
}

}  // namespace

// Raises a uniform value past one threshold after another, and notes where the test is first met.
Lookup::Least Lookup::least(size_t column, ClusterFinder& finder) const {
  std::optional<Least>& known = known_least[column];
  if (known) return *known;
  known = Least{};
  Least& found = *known;
  if (test.cluster == 0) {
    for (size_t spot = 0; spot < spots.size(); ++spot) found.meets = std::min(found.meets, threshold(spot, column));
    found.may_meet = found.meets;
    return found;
  }
  std::vector<std::pair<Fixed, int>> rising;
  rising.reserve(spots.size());
  for (size_t spot = 0; spot < spots.size(); ++spot) rising.emplace_back(threshold(spot, column), spots[spot].cell);
  put_in_order(rising);
  finder.clear();
  for (const auto& [value, cell] : rising) {
    finder.add(cell);
    if (finder.largest() >= decidable) found.may_meet = std::min(found.may_meet, value);
    if (finder.largest() < test.cluster) continue;
    found.meets = value;
    break;
  }
  return found;
}

Lookup prepare_lookup(const TownAnnexes& town, const AnnexTest& test) {
  Lookup lookup{.test = test};
  choose_inputs(lookup);
  const AnnexPart* own = town.part(test.annex);
  lookup.absent = own == nullptr || !is_answerable(lookup);
  if (own == nullptr) take_own_threshold(lookup, town.own());
  if (own != nullptr && !lookup.absent) gather_spots(lookup, town, *own);
  if (own != nullptr && own->head.file.empty()) lookup.users_own = true;
  lookup.has_criterion = !lookup.spots.empty() && lookup.spots.front().in_town;
  if (lookup.kind == Kind::Both) find_front(lookup);
  lookup.known_least.resize(lookup.columns());
  return lookup;
}

}  // namespace kijun
