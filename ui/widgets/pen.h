// Draws into an ImDrawList. ImGui works in the screen's own pixels, so that edges are sharp at any pixel ratio; a pen
// takes the interface's lengths and colours. The colour 0 draws nothing.
#pragma once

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
  // On the current window, with coordinates that start at `origin`. A pen that is not `visible` draws nothing.
  Pen(Fonts& fonts, float scale, Point origin = {}, bool visible = true);

  bool visible;  // if not, nothing need be drawn

  void fill(Rect rect, Color color, float radius = 0);  // lands on whole pixels, so neighbours leave no seam
  void gradient(Rect rect, Color top, Color bottom);
  void stroke(Rect rect, Color color, float thickness = 1, float radius = 0, bool dashed = false);  // inside `rect`
  void box(Rect rect, Color inside, Color edge, float radius = 0, float thickness = 1, bool dashed = false);  // both
  void hatch(Rect rect, Color color);
  void line(Point from, Point to, Color color, float thickness = 1, bool dashed = false);
  void polyline(std::span<const Point> points, Color color, float thickness = 2, bool dashed = false);
  // In either direction, and not crossing itself. One that is not convex is slow past 100 points.
  void polygon(std::span<const Point> points, Color color, bool convex = true);
  void triangles(std::span<const Point> points, std::span<const uint32_t> corners, Color color);  // edges not smoothed
  void circle(Point center, float radius, Color fill, Color edge = 0, float thickness = 1);
  void ellipse(Point center, Point radii, Color color, float radians = 0);
  void dots(std::span<const Dot> dots, float radius);  // discs by the thousand, as glyphs: keep to a few radii
  void icon(Icon icon, Rect rect, Color color);
  void glyph(char32_t character, Point baseline, float size, bool bold, Color color);

 private:
  bool shows(Color color) const { return visible && color >> 24 != 0; }
  ImVec2 pixel(Point point) const;
  Rect snapped(Rect rect) const;                                        // in pixels
  void stroke_path(Color color, float thickness, bool closed = false);  // in pixels
  void dash(std::span<const Point> pixels, Color color, float thickness);

  Fonts& fonts_;
  ImDrawList* list_;
  float scale_;
  Point origin_;
};

}  // namespace kijun::ui
