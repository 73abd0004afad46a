#include "ui/data/map_sheet.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

namespace kijun::ui {
namespace {

// In degrees of longitude: the square reaches from 与那国島 to 択捉島, and from 稚内 to 波照間島.
constexpr double kWestEdge = 121.9;
constexpr double kNorthEdge = 46.1;
constexpr double kSheetSide = 28;

double mercator(double north) {
  constexpr double kRadians = std::numbers::pi / 180;
  return std::log(std::tan((45 + north / 2) * kRadians)) / kRadians;
}

SheetPoint project(Position position) {
  return {static_cast<float>((position.east - kWestEdge) / kSheetSide),
          static_cast<float>((mercator(kNorthEdge) - mercator(position.north)) / kSheetSide)};
}

Shore shore_of(const Island& island) {
  Shore shore{static_cast<float>(island.tolerance / kSheetSide), {2, 2}, {-1, -1}};
  for (const Position corner : island.outline) {
    const SheetPoint at = shore.outline.emplace_back(project(corner));
    shore.least = {std::min(shore.least.x, at.x), std::min(shore.least.y, at.y)};
    shore.most = {std::max(shore.most.x, at.x), std::max(shore.most.y, at.y)};
  }
  shore.triangles.assign(island.triangles.begin(), island.triangles.end());
  return shore;
}

// Spots that coincide stand in a ring, from the top, that is just large enough to keep them two steps apart.
void spread_out(std::vector<Spot>& spots) {
  std::map<std::pair<float, float>, std::vector<Spot*>> by_point;
  for (Spot& spot : spots) by_point[{spot.at.x, spot.at.y}].push_back(&spot);
  for (const auto& [point, ring] : by_point) {
    const float half_turn = std::numbers::pi_v<float> / static_cast<float>(ring.size());
    for (size_t at = 0; ring.size() > 1 && at < ring.size(); ++at) {
      const float angle = 2 * half_turn * static_cast<float>(at);
      ring[at]->aside = {std::sin(angle) / std::sin(half_turn), -std::cos(angle) / std::sin(half_turn)};
    }
  }
}

}  // namespace

MapSheet lay_out_map(const Register& areas, const TownPoints& points, std::span<const Island> coast,
                     std::span<const std::shared_ptr<const Town>> nation) {
  MapSheet sheet;
  for (const Island& island : coast) sheet.shores.push_back(shore_of(island));
  size_t town = 0;
  for (const Area& area : areas.areas) {
    if (!areas.parts_of(area).empty()) continue;
    while (town < nation.size() && nation[town]->area->code < area.code) ++town;
    const bool has_table = town < nation.size() && nation[town]->area->code == area.code;
    const std::optional<Position> point = points.of(area);
    if (!has_table && !area.fictional) ++sheet.without_table;
    if (!point && !area.fictional) ++sheet.without_point;
    if (!point) continue;
    sheet.spots.push_back({project(*point), {}, &area, has_table ? std::optional(town) : std::nullopt});
    if (has_table) ++sheet.with_table;
  }
  spread_out(sheet.spots);
  return sheet;
}

}  // namespace kijun::ui
