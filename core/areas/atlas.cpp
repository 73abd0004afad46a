#include "core/areas/atlas.h"

#include <algorithm>
#include <cmath>

#include "core/areas/data_file.h"
#include "core/base/fixed.h"

namespace kijun {
namespace {

constexpr double kPerDegree = 1000;

// The far ends of 対馬 and 母島 lie up to 60 km from their town's point, and Busan and Taiwan over 100 km from any.
constexpr double kFurthestKilometres = 70;

}  // namespace

double kilometres_between(Position a, Position b) {
  constexpr double kKilometresPerDegree = 111.2;
  constexpr double kRadiansPerDegree = 0.017453292519943295;
  const double across = (a.east - b.east) * std::cos((a.north + b.north) / 2 * kRadiansPerDegree);
  return kKilometresPerDegree * std::hypot(across, a.north - b.north);
}

std::optional<Error> TownPoints::add(std::string_view text, std::string_view file) {
  return read_data_file(text, file, "kijun-points 1", [this](DataRow row) {
    if (row.size() != 3) return false;
    const std::optional<int> east = parse_digits(row[1]);
    const std::optional<int> north = parse_digits(row[2]);
    if (east && north) by_municipality_[std::string(row[0])] = {*east / kPerDegree, *north / kPerDegree};
    return east && north;
  });
}

std::optional<Position> TownPoints::of(const Area& area) const {
  const auto found = by_municipality_.find(std::string_view(area.code).substr(0, 5));
  if (found == by_municipality_.end()) return std::nullopt;
  return found->second;
}

std::vector<Nearby> nearest_towns(const Register& areas, const TownPoints& points, Position from, size_t count) {
  std::vector<Nearby> towns;
  for (const Area& area : areas.areas) {
    const std::optional<Position> point = points.of(area);
    if (!point || area.fictional) continue;
    const double kilometres = kilometres_between(from, *point);
    if (!(kilometres <= kFurthestKilometres) || !areas.parts_of(area).empty()) continue;
    const auto nearer = [kilometres](const Nearby& town) { return town.kilometres <= kilometres; };
    towns.insert(std::partition_point(towns.begin(), towns.end(), nearer), {&area, kilometres});
  }
  // The parts of a city are equally near, so none of them is cut off.
  while (count > 0 && count < towns.size() && towns[count].kilometres == towns[count - 1].kilometres) ++count;
  towns.resize(std::min(count, towns.size()));
  return towns;
}

Result<std::vector<Island>> read_coast(std::string_view text, std::string_view file) {
  std::vector<Island> islands;
  const auto take = [&](DataRow row) {
    const std::optional<int> tolerance = parse_digits(row[0]);
    if (row.size() != 3 || !tolerance) return false;
    Island& island = islands.emplace_back();
    island.tolerance = *tolerance / kPerDegree;
    const std::vector<int> steps = numbers_in(row[1]);
    Position at;
    for (size_t step = 0; step + 1 < steps.size(); step += 2) {
      at = {at.east + steps[step] / kPerDegree, at.north + steps[step + 1] / kPerDegree};
      island.outline.push_back(at);
    }
    for (const int corner : numbers_in(row[2])) {
      if (corner < 0 || corner > UINT16_MAX || static_cast<size_t>(corner) >= island.outline.size()) return false;
      island.triangles.push_back(static_cast<uint16_t>(corner));
    }
    return !island.triangles.empty() && island.triangles.size() % 3 == 0;
  };
  if (auto error = read_data_file(text, file, "kijun-coast 1", take)) return *error;
  return islands;
}

}  // namespace kijun
