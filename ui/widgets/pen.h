// Draws shapes, icons and glyphs into Dear ImGui's draw list, taking the interface's lengths to device pixels.
#pragma once

#include <memory>
#include <span>

#include "ui/widgets/geometry.h"
#include "ui/widgets/options.h"
#include "ui/widgets/picture.h"

struct ImDrawList;
struct ImDrawListSharedData;

namespace kijun::ui {

class Pen {
 public:
  explicit Pen(Fonts& fonts);
  ~Pen();

  void begin(int width, int height, float scale, Color background);
  const Picture& finish();
  void push_clip(Rect rect);
  void pop_clip();
  Rect clip() const;

  void fill(Rect rect, Color color, float radius = 0);
  void stroke(Rect rect, Color color, float thickness, float radius, bool dashed = false);  // inside the rectangle
  void hatch(Rect rect, Color color, float spacing);
  void polyline(std::span<const Point> points, Point origin, Color color, float thickness, bool dashed);
  void polygon(std::span<const Point> points, Point origin, Color color);
  void icon(Icon icon, Rect rect, Color color);
  void glyph(char32_t character, Point baseline, float size, bool bold, Color color);

 private:
  Rect snapped(Rect rect) const;                                   // in device pixels
  void frame(Rect r, Color color, float thickness, float radius);  // in device pixels too
  void stamp(Point at, Rect texels, Color color);
  void stroke_path(Color color, float thickness, bool dashed, bool closed);

  Fonts& fonts_;
  std::unique_ptr<ImDrawListSharedData> shared_;
  std::unique_ptr<ImDrawList> list_;
  std::vector<Point> path_;
  float scale_ = 1;
  Picture picture_;
};

}  // namespace kijun::ui
