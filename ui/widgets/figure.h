// A surface to draw on, for charts, maps and scenes: an ImGui item, and a pen on its window's draw list. It is one
// image to a screen reader, so its name must say what it shows. Coordinates start at its own top left corner, and what
// is drawn is clipped to it, until the next widget is submitted.
#pragma once

#include <optional>
#include <string_view>

#include "ui/widgets/pen.h"

namespace kijun::ui {

struct UiFrame;

enum class Drag : uint8_t {
  None,
  Sideways,  // taps and sideways drags; an upright swipe still scrolls
  Free,      // every drag, for painting; a finger cannot scroll from here
  Hold,      // the same as Sideways, and a finger that rests
};

struct FigureStyle {
  float height = 200;
  float width = 0;  // 0: all there is; a figure in a row or a table must give one
  Drag drag = Drag::None;
  bool keys = false;  // takes the focus and the keys below (role "application" instead of "img")
  std::string_view id;
  bool zooms = false;  // takes a pinch, and the wheel with Ctrl or once it has the focus
};

struct Pointer {
  enum class Phase : uint8_t { Down, Move, Up };  // a tap is Down, then Up
  Phase phase = Phase::Down;
  Point at;                // may lie outside during a drag
  Point from;              // the position last reported, so that a quick stroke leaves no gaps
  bool cancelled = false;  // Up: the finger has gone on to scroll or pinch, so it was no tap
};

struct Zoom {
  Point at;
  float factor = 1;  // above 1 enlarges
};

// Enter stands for Space too.
enum class Key : uint8_t { None, Left, Right, Up, Down, Home, End, PageUp, PageDown, Enter, Plus, Minus };

struct LabelStyle {
  Color color = 0;  // 0: the text colour
  Align align = Align::Start;
  bool bold = false;
  Size size = Size::Body;
  Color backing = 0;  // a plate behind it, where it lies over lines
};

// See Pen for the shapes.
class Figure : public Pen {
 public:
  Figure(UiFrame& frame, Rect rect);

  float width = 0, height = 0;

  // What the user did in this frame.
  std::optional<Pointer> pointer;
  std::optional<Zoom> zoom;
  Key key = Key::None;
  bool held = false;  // a finger or the mouse is down on it

  // One line, without its ruby, centred vertically on `at`. Returns where it lies.
  Rect label(Point at, std::string_view text, const LabelStyle& style = {});

 private:
  UiFrame& frame_;
  Color ink_;
};

}  // namespace kijun::ui
