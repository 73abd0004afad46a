// How a cell looks on the map, and the legend that says so.
#pragma once

#include <string>

#include "ui/screens/grid/grid_model.h"

namespace kijun::ui {

struct CellLook {
  enum class Mark : uint8_t { None, Hatch, Dot };  // unknown; no criterion
  Swatch swatch;
  Mark mark = Mark::None;
  std::string label;
};

class MapLook {
 public:
  MapLook(const Screen& s, const GridModel& model);

  CellLook of(const GridCell& cell) const;
  // These lie over JMA's colours, which are the same in every theme.
  static constexpr Color river() { return 0xFF1E88E5; }
  static constexpr Color cluster() { return 0xFF009E8E; }
  static constexpr Color halo() { return 0xFFFFFFFF; }
  void legend() const;

 private:
  static constexpr int kShades = 4;
  CellLook reached(const Standing& standing) const;
  CellLook shade(int step) const;
  CellLook outside() const;
  int step_of(Fixed threshold) const;

  const Screen& s_;
  const GridModel& model_;
  const Palette& palette_;
  Fixed lowest_ = kNoThreshold;
  Fixed highest_ = 0;
};

void draw_cell(Figure& figure, Rect rect, const CellLook& look);

}  // namespace kijun::ui
