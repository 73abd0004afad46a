// The time line's charts of values: one quantity over time, and the snake line.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/series/derive.h"
#include "core/series/drawing.h"
#include "ui/screens/timeline/axes.h"

namespace kijun::ui {

struct ThresholdLine {
  Tier tier = Tier::Advisory;
  std::string label;
  Fixed value = 0;
  std::vector<Fixed> curve;  // in place of the value: the soil index at each whole mm of 60-minute rain

  std::optional<Fixed> at(Reading rain) const;
};

struct ValueChart {
  Input input = Input::Wind;
  const Track* track = nullptr;  // null until something is drawn
  std::vector<ThresholdLine> lines;
  const Track* rain = nullptr;  // for curves
  bool drawable = false;
};

Reading reading_at(const Series& series, const Track* track, size_t step);  // unknown with no track

struct ChartStroke {
  DrawnPoint from, to;
};
// Returns where it was touched.
std::optional<ChartStroke> value_chart(Ui& ui, const Strings& text, const TimeAxis& axis, const ValueChart& chart,
                                       float least_height);

// The soil index against the 60-minute rain, over the steps of the axis, under a cell's curves.
void snake_chart(Ui& ui, const Strings& text, const TimeAxis& axis, const ValueChart& soil);

}  // namespace kijun::ui
