// Japan laid flat in the square from (0, 0) to (1, 1), ready to be drawn: its coast, and a spot for each town.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "core/areas/atlas.h"
#include "core/rules/town.h"

namespace kijun::ui {

struct SheetPoint {
  float x = 0, y = 0;
};

struct Shore {
  float tolerance = 0;  // how far it may stray from the source
  SheetPoint least, most;
  std::vector<SheetPoint> outline;
  std::vector<uint32_t> triangles;
};

struct Spot {
  SheetPoint at;
  // The parts of a split city share one point, so each is drawn a step away from it in this direction.
  SheetPoint aside;
  const Area* area = nullptr;
  std::optional<size_t> town;  // its place in the nation, if it has a table
};

struct MapSheet {
  std::vector<Shore> shores;  // the coarsest first
  std::vector<Spot> spots;    // by code
  size_t with_table = 0;      // spots
  size_t without_table = 0;   // real areas, whether or not they have a spot
  size_t without_point = 0;   // real areas
};

// It points into the register.
MapSheet lay_out_map(const Register& areas, const TownPoints& points, std::span<const Island> coast,
                     std::span<const std::shared_ptr<const Town>> nation);

}  // namespace kijun::ui
