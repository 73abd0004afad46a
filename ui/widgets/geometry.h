// Points and rectangles, in CSS pixels before the kiosk's zoom.
#pragma once

namespace kijun::ui {

inline constexpr float kRadian = 3.14159265F / 180;  // of one degree

struct Point {
  float x = 0, y = 0;
  bool operator==(const Point&) const = default;
};

struct Rect {
  float x = 0, y = 0, width = 0, height = 0;
  float right() const { return x + width; }
  float bottom() const { return y + height; }
  Point center() const { return {x + width / 2, y + height / 2}; }
  Rect moved(Point by) const { return {x + by.x, y + by.y, width, height}; }
  Rect inset(float by) const { return {x + by, y + by, width - 2 * by, height - 2 * by}; }
  bool contains(Point p) const { return p.x >= x && p.x < right() && p.y >= y && p.y < bottom(); }
  bool overlaps(const Rect& r) const { return x < r.right() && r.x < right() && y < r.bottom() && r.y < bottom(); }
  bool operator==(const Rect&) const = default;
};

}  // namespace kijun::ui
