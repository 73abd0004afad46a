// Paints flat shapes in a scene's own space: centimetres, with y upwards, in colours that the light then changes.
#pragma once

#include <initializer_list>
#include <span>

#include "ui/widgets/ui.h"

namespace kijun::ui::art {

// What all of one picture is seen in. Colours are written for a fine day in the light theme.
struct Light {
  // `murk` runs from clear air to a sky that is all fog.
  Light(const Palette& palette, float gloom, float murk = 0, bool sketch = false);

  const Palette& palette;
  Theme theme;
  float gloom;
  bool sketch;     // no value is given, so nothing has a colour
  Color sky, air;  // overhead, and at the horizon
};

// A line that rises and falls about a level: hills, snow and water.
struct Swell {
  float level = 0, height = 0, length = 300, phase = 0;
  float sharpness = 0;  // of the crests, which also lean to the right; below 0.5

  float at(float x) const;
};

class Brush {
 public:
  Brush(Figure& figure, const Light& light, Point origin, float scale)
      : figure_(&figure), light_(&light), origin_(origin), across_{scale, 0}, scale_(scale) {}

  Brush at(float x, float y, float size = 1, float clockwise = 0) const;
  Brush hazed(float share) const;  // lost in the air by this much
  Brush backdrop() const;          // recedes in the dark themes
  Brush glowing() const;           // untouched by gloom and night
  Point pixel(Point point) const;
  float scale() const { return scale_; }
  Color tint(Color color) const;

  // A drawing as text. "#RRGGBB" sets the colour, which is `color` until then. The shapes are
  //   R radius x y width height     a rectangle       O x y radius        a disc
  //   P radius x y x y ...          a polygon         E x y across up     an ellipse
  //   L width x y x y ...           a line with round ends
  // where the first radius rounds the corners.
  void draw(const char* drawing, Color color = 0) const;

  void shape(std::span<const Point> corners, Color color, float radius = 0) const;
  void shape(std::initializer_list<Point> corners, Color color, float radius = 0) const {
    shape(std::span(corners.begin(), corners.size()), color, radius);
  }
  void box(float x, float y, float width, float height, Color color, float radius = 0) const;
  void disc(float x, float y, float radius, Color color) const;
  void oval(float x, float y, float across, float up, Color color) const;
  void line(Point from, Point to, float width, Color color) const;
  void path(std::span<const Point> points, float width, Color color) const;  // with square ends
  void curve(Point from, Point towards, Point to, float width, Color color) const;
  // Fills from `floor` up to the swell, and draws its edge `width` wide.
  void swell(const Swell& swell, float left, float right, float floor, Color fill, Color edge = 0,
             float width = 0) const;

 private:
  enum class Layer : uint8_t { Front, Backdrop, Glowing };

  Figure* figure_;
  const Light* light_;
  Point origin_, across_;  // in the figure: where (0, 0) is, and the step to (1, 0)
  float scale_;
  float haze_ = 0;
  Layer layer_ = Layer::Front;
};

float noise(int index);      // from 0 to 1, always the same for one index
float wrapped(float value);  // its fraction, from 0 to 1

}  // namespace kijun::ui::art
