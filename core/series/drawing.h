// Series that a person draws or types, hour by hour. They are always marked as made up.
#pragma once

#include <optional>

#include "core/series/series.h"

namespace kijun {

// The hourly value to draw in order to move an input: snowfall_1h for snowfall_12h. Nothing if there is none.
std::optional<Input> drawn_as(Input input);

// The top of a chart to draw on: the slider's, but less for one hour's snow or rain.
Fixed drawn_up_to(Input input);

// That many hours, starting with the values of `from` if it is given. Values beyond the last hour are kept but not
// judged, and come back if the drawing is made longer again.
Series drawing_of(size_t hours, const Series* from = nullptr);

struct DrawnPoint {
  size_t step = 0;
  Fixed value = 0;
};
// With a straight stroke between two points, on the input's own steps and within its range.
Series with_stroke(Series series, Input input, DrawnPoint from, DrawnPoint to);

// With values that are typed one after another, from `first` on. The series grows by whole days to hold them.
inline constexpr size_t kMaxDrawnHours = 240;
Result<Series> with_typed(const Series& series, Input input, size_t first, std::string_view text);

}  // namespace kijun
