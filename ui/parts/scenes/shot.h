// One frame of a scene: how much of the world is in view, and the sky and weather that all sceneries share.
#pragma once

#include "ui/parts/scenes/things.h"

namespace kijun::ui::art {

// What must be in view, in cm. A figure of another shape shows more.
struct Framing {
  float left, right, bottom, top;
};

struct Shot {
  Shot(Figure& figure, const Light& light, const SceneModel& model, float time, const Framing& framing);

  Brush away(float metres) const;  // hazed as something at that distance is
  void sky(float horizon) const;
  void weather() const;  // the wind, rain and snow in the air, over all else
  void frame() const;    // rounds the corners

  // Words on a plate, kept inside the figure.
  Rect tag(Ui& ui, Point at, std::string_view words, LabelStyle style) const;

  Figure& figure;
  const Light& light;
  const SceneModel& model;
  float time;  // seconds
  Brush brush;
  float left, right, bottom, top;  // the figure's edges, in cm
};

// A scenery that has a level to measure says where: the foot of its pole, in cm.
struct Pole {
  Point foot;
  float height = 0;    // 0: there is none
  float stripe = 100;  // cm
  float per_unit = 1;  // cm for one of the input's units
};

// `reach` is the highest value that must fit, in the input's unit.
Framing street_framing(const SceneModel& model, float reach);
Pole street(const Shot& shot);
Framing coast_framing(const SceneModel& model, float reach);
Pole coast(const Shot& shot);
Framing hillside_framing(const SceneModel& model, float reach);
Pole hillside(const Shot& shot);

}  // namespace kijun::ui::art
