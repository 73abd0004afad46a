// Draws into an ImDrawList. ImGui works in the screen's own pixels, so that edges are sharp at any pixel ratio; a pen
// takes the interface's lengths and colours. The colour 0 draws nothing.
#pragma once

#include <span>

#include "ui/widgets/geometry.h"
#include "ui/widgets/options.h"

struct ImDrawList;
struct ImVec2;

namespace kijun::ui {

class Fonts;

// The same colour as ImGui packs it, and back.
constexpr uint32_t packed(Color color) { return (color & 0xFF00FF00) | (color >> 16 & 0xFF) | (color & 0xFF) << 16; }

struct Dot {
  Point center;
  Color color = 0;
};

class Pen {
 public:
  // On the current window. With `bounds`, coordinates start at their corner and shapes are clipped to them.
  Pen(Fonts& fonts, float scale, std::optional<Rect> bounds = {});

  void fill(Rect rect, Color color, float radius = 0);  // lands on whole pixels, so neighbours leave no seam
  void gradient(Rect rect, Color top, Color bottom);
  void stroke(Rect rect, Color color, float thickness = 1, float radius = 0, bool dashed = false);  // inside `rect`
  void hatch(Rect rect, Color color, float spacing = 6);
  void line(Point from, Point to, Color color, float thickness = 1, bool dashed = false);
  void polyline(std::span<const Point> points, Color color, float thickness = 2, bool dashed = false);
  void polygon(std::span<const Point> points, Color color);  // convex, in either direction
  void concave(std::span<const Point> points, Color color);  // any that does not cross itself; slow past 100 points
  void triangles(std::span<const Point> points, std::span<const uint32_t> corners, Color color);  // edges not smoothed
  void circle(Point center, float radius, Color fill, Color edge = 0, float thickness = 1);
  void ellipse(Point center, Point radii, Color color, float radians = 0);
  void dots(std::span<const Dot> dots, float radius);  // discs by the thousand, as glyphs: keep to a few radii
  void icon(Icon icon, Rect rect, Color color);
  void glyph(char32_t character, Point baseline, float size, bool bold, Color color);

 private:
  class Stroke;
  ImVec2 pixel(Point point) const;
  Rect snapped(Rect rect) const;  // in pixels
  void trace(std::span<const Point> points);
  void dash(std::span<const Point> pixels, Color color, float thickness);

  Fonts& fonts_;
  ImDrawList* list_;
  float scale_;
  Point origin_;
  std::optional<Rect> clip_;  // in pixels
  bool hidden_ = false;
};

}  // namespace kijun::ui
