// The axes that the time line's charts share: time across, and a scale of values.
#pragma once

#include "core/base/strings.h"
#include "core/series/series.h"
#include "ui/state/timeline_state.h"
#include "ui/widgets/ui.h"

namespace kijun::ui {

// Every chart gets the same one, so that a moment lies at the same place in each.
struct TimeAxis {
  const Series& series;
  Window window;
  size_t step = 0;  // the moment on show
  float left = 0, width = 0;

  float edge_of(size_t at) const;  // where a step's slot begins
  float middle_of(size_t at) const { return (edge_of(at) + edge_of(at + 1)) / 2; }
  size_t step_at(float x) const;
  // With more steps than pixels, that many are drawn as one.
  size_t stride() const { return window.count / static_cast<size_t>(width / 2 + 1) + 1; }

  void draw_ticks(const Ui& ui, const Strings& text, Figure& figure, float top, float bottom) const;
  void draw_cursor(const Ui& ui, Figure& figure, float top, float bottom) const;
};

// From `low` at the position `start` to `high` at `end`, both widened to round figures.
struct Scale {
  Scale(Fixed least, Fixed most, float start, float end);
  Fixed low = 0, high = 0, tick = 0;
  float start, end;

  float position_of(Fixed value) const;  // kept within the scale
  Fixed value_at(float position, Fixed step) const;
  void draw_upright(const Ui& ui, Figure& figure, float left, float right) const;  // figures and grid lines
};

}  // namespace kijun::ui
