// Which part of the map a figure shows, and how fingers, the wheel and keys move it.
#pragma once

#include "ui/data/map_sheet.h"
#include "ui/state/compare_state.h"
#include "ui/widgets/figure.h"

namespace kijun::ui {

inline constexpr float kMostZoom = 96;  // Tokyo's wards are then a finger apart on a phone

struct MapCamera {
  MapView view;
  Point size;  // of the figure

  float scale() const { return (size.x < size.y ? size.x : size.y) * view.zoom; }  // pixels across the whole sheet
  Point middle() const { return {size.x / 2, size.y / 2}; }
  Point place(SheetPoint at) const {
    return {(at.x - view.x) * scale() + size.x / 2, (at.y - view.y) * scale() + size.y / 2};
  }

  void pan(Point pixels);
  void zoom_at(Point at, float factor);  // what lies at that point stays there
  // Follows a drag, a pinch, the wheel and every key but Enter.
  void follow(const Figure& figure);
};

// The same middle, nearer or further.
MapView zoomed(MapView view, float factor);

}  // namespace kijun::ui
