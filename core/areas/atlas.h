// Where towns lie, and Japan's coast. There is one point for a municipality, and there are no borders.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/areas/register.h"

namespace kijun {

struct Position {
  double east = 0, north = 0;  // degrees
  bool operator==(const Position&) const = default;
};
double kilometres_between(Position a, Position b);

// A row is a municipal code and its position in thousandths of a degree. Each source has its own licence and file.
inline constexpr std::string_view kPointFiles[] = {"places/points-osm.txt", "places/points-geonames.txt"};

class TownPoints {
 public:
  std::optional<Error> add(std::string_view text, std::string_view file);
  // By its municipal code, so the parts of a split city share a point, and a made-up code has none.
  std::optional<Position> of(const Area& area) const;

 private:
  std::map<std::string, Position, std::less<>> by_municipality_;
};

struct Nearby {
  const Area* area = nullptr;
  double kilometres = 0;
};
// At most `count`, the nearest first. None if the position is far from every town, as it is abroad.
std::vector<Nearby> nearest_towns(const Register& areas, const TownPoints& points, Position from, size_t count);

// A row is an island at one level of detail: its tolerance, the steps from corner to corner, and its triangles.
inline constexpr std::string_view kCoastFile = "places/coast.txt";

struct Island {
  double tolerance = 0;  // how many degrees it may stray from the source
  std::vector<Position> outline;
  std::vector<uint16_t> triangles;  // three corners of the outline for each
};
Result<std::vector<Island>> read_coast(std::string_view text, std::string_view file);

}  // namespace kijun
