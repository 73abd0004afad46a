// A surface to draw on, for charts, grids and QR codes. It is one image to a screen reader, so its name must say what
// it shows. Coordinates start at its own top left corner, and what is drawn is clipped to it.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "ui/widgets/geometry.h"
#include "ui/widgets/options.h"

namespace kijun::ui {

struct Tree;

enum class Drag : uint8_t {
  None,
  Sideways,  // taps and sideways drags; an upright swipe still scrolls
  Free,      // every drag, for painting; a finger cannot scroll from here
};

struct FigureStyle {
  float height = 200;
  float width = 0;  // 0: all there is; a figure in a row or a table must give one
  Drag drag = Drag::None;
  bool keys = false;  // takes the focus and the keys below (role "application" instead of "img")
  std::string_view id;
};

struct Pointer {
  enum class Phase : uint8_t { Down, Move, Up };  // a tap is Down, then Up
  Phase phase = Phase::Down;
  Point at;    // may lie outside during a drag
  Point from;  // the position last reported, so that a quick stroke leaves no gaps
};

enum class Key : uint8_t { None, Left, Right, Up, Down, Home, End, PageUp, PageDown, Enter };  // Enter: Space too

struct LabelStyle {
  Color color = 0;  // 0: the text colour
  Align align = Align::Start;
  bool bold = false;
  Size size = Size::Body;
  Color backing = 0;  // a plate behind it, where it lies over lines
};

// Valid until the frame ends.
class Figure {
 public:
  Figure(Tree& tree, int box) : tree_(tree), box_(box) {}

  float width = 0, height = 0;
  std::optional<Pointer> pointer;  // what the user did in this frame
  Key key = Key::None;

  void fill(Rect rect, Color color, float radius = 0);  // square corners land on whole pixels: neighbours leave no seam
  void stroke(Rect rect, Color color, float thickness = 1, float radius = 0);
  void hatch(Rect rect, Color color, float spacing = 6);
  void line(Point from, Point to, Color color, float thickness = 1, bool dashed = false);
  void polyline(std::span<const Point> points, Color color, float thickness = 2, bool dashed = false);
  void polygon(std::span<const Point> points, Color color);  // convex, clockwise
  void circle(Point center, float radius, Color fill, Color edge = 0, float thickness = 1);
  void icon(Icon icon, Rect rect, Color color);
  // One line, without its ruby, centred vertically on `at`. Returns where it lies.
  Rect label(Point at, std::string_view text, const LabelStyle& style = {});

 private:
  Tree& tree_;
  int box_;
};

}  // namespace kijun::ui
