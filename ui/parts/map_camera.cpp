#include "ui/parts/map_camera.h"

#include <algorithm>
#include <cmath>

namespace kijun::ui {
namespace {

// The whole country stays in the middle. From twice that size, any place can be brought there.
MapView kept_in_sight(MapView view) {
  view.zoom = std::clamp(view.zoom, 1.F, kMostZoom);
  const float reach = std::min(view.zoom - 1, 1.F) / 2;
  view.x = std::clamp(view.x, 0.5F - reach, 0.5F + reach);
  view.y = std::clamp(view.y, 0.5F - reach, 0.5F + reach);
  return view;
}

}  // namespace

void MapCamera::pan(Point pixels) {
  view.x -= pixels.x / scale();
  view.y -= pixels.y / scale();
  view = kept_in_sight(view);
}

void MapCamera::zoom_at(Point at, float factor) {
  const float before = view.zoom;
  view.zoom = std::clamp(before * factor, 1.F, kMostZoom);
  const float shift = 1 - view.zoom / before;
  pan({(at.x - middle().x) * shift, (at.y - middle().y) * shift});
}

void MapCamera::follow(const Figure& figure) {
  constexpr float kStep = 24;  // pixels: no mark can be stepped over
  if (const std::optional<Pointer>& pointer = figure.pointer) {
    const Point by{pointer->at.x - pointer->from.x, pointer->at.y - pointer->from.y};
    view.dragged = pointer->phase == Pointer::Phase::Down ? 0 : view.dragged + std::hypot(by.x, by.y);
    view.aiming = false;
    if (pointer->phase == Pointer::Phase::Move) pan(by);
  }
  if (figure.zoom) {
    zoom_at(figure.zoom->at, figure.zoom->factor);
  }
  const Key key = figure.key;
  if (key == Key::None) return;
  const auto along = [key](Key forth, Key back) { return key == forth ? kStep : key == back ? -kStep : 0; };
  const Point by{along(Key::Left, Key::Right), along(Key::Up, Key::Down)};
  if (by != Point() && view.zoom < 2) view.zoom = 2;
  pan(by);
  if (key == Key::Plus || key == Key::PageUp) view = zoomed(view, 2);
  if (key == Key::Minus || key == Key::PageDown) view = zoomed(view, 0.5F);
  if (key == Key::Home) view = {};
  view.aiming = true;
}

MapView zoomed(MapView view, float factor) {
  // The middle of the whole sheet is open sea, so the first step goes towards Tokyo, where towns are densest.
  if (view.zoom == 1 && factor > 1) view = {.x = 0.63F, .y = 0.49F};
  view.zoom *= factor;
  return kept_in_sight(view);
}

}  // namespace kijun::ui
