#include "ui/screens/timeline/charts.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/grid/annex_part.h"
#include "core/report/describe.h"
#include "core/series/words.h"

namespace kijun::ui {
namespace {

// The least and the most of a track over some steps.
struct Extent {
  Fixed least = Reading::kHighest;
  Fixed most = Reading::kLowest;
  bool bounded = false;

  bool empty() const { return least > most; }
  void add(Fixed value) {
    least = std::min(least, value);
    most = std::max(most, value);
  }
};

Extent extent_of(const TimeAxis& axis, const Track* track, size_t first, size_t count) {
  Extent extent;
  for (size_t step = first; track != nullptr && step < std::min(first + count, axis.window.end()); ++step) {
    const Reading reading = track->at(axis.series.clock, step);
    if (!reading.given()) continue;
    extent.add(figure_of(reading));
    extent.bounded = extent.bounded || !reading.exact();
  }
  return extent;
}

bool is_per_step(const Series& series, Input input) {
  return series.clock.pace == Pace::Daily ? info_of(input).amount
                                          : input == Input::Rain1h || input == Input::Snowfall1h;
}

std::string title_of(const Strings& text, Input input) {
  const std::string_view unit = info_of(input).unit;
  return input_label(text, input) + (unit.empty() ? "" : " (" + std::string(unit) + ")");
}

// A tier's colour alone is too pale or too dark on some backgrounds, so it runs on a thicker line of the outline's.
void draw_in_tier(const Ui& ui, Figure& figure, std::span<const Point> points, Tier tier) {
  if (points.size() < 2) return;
  figure.polyline(points, ui.palette().outline, 4);
  figure.polyline(points, swatch_of(tier).fill, 2.5F);
}

// Above a chart: on their lines, labels would cover the values and each other.
void line_legend(Ui& ui, const std::vector<ThresholdLine>& lines) {
  if (lines.empty()) return;
  auto row = ui.row({.gap = 4});
  for (const ThresholdLine& line : lines) {
    const float sample = 1.4F * ui.em();
    const std::string label = strip_ruby(line.label);
    Figure key = ui.figure(label, {.height = 1.5F * ui.em(), .width = sample + 12 + ui.text_width(label)});
    const Point ends[] = {{0, key.height / 2}, {sample, key.height / 2}};
    draw_in_tier(ui, key, ends, line.tier);
    key.label({sample + 4, key.height / 2}, label);
  }
}

// A line that breaks at gaps, and is dashed where its values are only bounds.
class Trace {
 public:
  Trace(Figure& figure, Color color) : figure_(figure), color_(color) {}

  void add(Point point, bool bounded) {
    if (bounded != dashed_ && !points_.empty()) {
      const Point joint = points_.back();
      end();
      points_.push_back(joint);
    }
    dashed_ = bounded;
    points_.push_back(point);
  }
  void end() {
    if (points_.size() == 1) figure_.circle(points_.front(), 2, color_);
    if (points_.size() > 1) figure_.polyline(points_, color_, 2.5F, dashed_);
    points_.clear();
  }

 private:
  Figure& figure_;
  Color color_;
  std::vector<Point> points_;
  bool dashed_ = false;
};

void draw_values(Figure& figure, const TimeAxis& axis, const ValueChart& chart, const Scale& scale, Color color) {
  const size_t stride = axis.stride();
  Trace trace(figure, color);
  for (size_t step = axis.window.first; step < axis.window.end(); step += stride) {
    const Extent extent = extent_of(axis, chart.track, step, stride);
    const float left = axis.edge_of(step);
    const float width = axis.edge_of(std::min(step + stride, axis.window.end())) - left;
    if (extent.empty()) {
      trace.end();
    } else if (is_per_step(axis.series, chart.input)) {
      const float top = scale.position_of(extent.most);
      const float gap = width > 5 && extent.most > 0 ? 1 : 0;  // a run of zeros must not pass for a dashed line
      figure.fill({left + gap, top, width - 2 * gap, std::max(scale.start - top, 1.5F)}, color);
    } else {
      trace.add({left + width / 2, scale.position_of(extent.least)}, extent.bounded);
      if (extent.most != extent.least) trace.add({left + width / 2, scale.position_of(extent.most)}, extent.bounded);
    }
  }
  trace.end();
}

void draw_threshold(const Ui& ui, Figure& figure, const TimeAxis& axis, const ValueChart& chart,
                    const ThresholdLine& line, const Scale& scale) {
  std::vector<Point> points;
  const size_t stride = line.curve.empty() ? axis.window.count : axis.stride();
  for (size_t step = axis.window.first; step < axis.window.end(); step += stride) {
    const Extent rain = extent_of(axis, chart.rain, step, stride);
    if (const auto value = line.at(rain.empty() ? Reading() : Reading::exactly(rain.most))) {
      const float y = scale.position_of(*value);
      const size_t end = std::min(step + stride, axis.window.end());
      if (points.empty()) points.push_back({axis.edge_of(step), y});
      points.push_back({(axis.edge_of(step) + axis.edge_of(end)) / 2, y});
      if (end == axis.window.end()) points.push_back({axis.edge_of(end), y});
    } else {
      draw_in_tier(ui, figure, points, line.tier);
      points.clear();
    }
  }
  draw_in_tier(ui, figure, points, line.tier);
}

// The values and the thresholds. A chart to draw on keeps a wide range, so that it does not move under the finger.
Extent range_of(const ValueChart& chart, Extent extent) {
  const InputInfo& info = info_of(chart.input);
  if (chart.input == Input::Visibility) extent = {0, info.high};  // clear days would flatten the fog
  if (info.low == 0) extent.add(0);
  for (const ThresholdLine& line : chart.lines) {
    if (const auto value = line.at(Reading::exactly(0))) extent.add(*value);
  }
  if (chart.drawable || chart.track == nullptr || extent.empty()) {
    extent.add(info.low);
    extent.add(drawn_up_to(chart.input));
  }
  return extent;
}

}  // namespace

std::optional<Fixed> ThresholdLine::at(Reading rain) const {
  if (curve.empty()) return value;
  if (!rain.exact()) return std::nullopt;
  const Fixed index = curve[std::min(static_cast<size_t>(rain.low / kOne), curve.size() - 1)];
  return index != kNoThreshold ? std::optional(index) : std::nullopt;
}

Reading reading_at(const Series& series, const Track* track, size_t step) {
  return track != nullptr ? track->at(series.clock, step) : Reading();
}

std::optional<ChartStroke> value_chart(Ui& ui, const Strings& text, const TimeAxis& axis, const ValueChart& chart,
                                       float least_height) {
  const std::string title = title_of(text, chart.input);
  const Reading now = reading_at(axis.series, chart.track, axis.step);
  const Extent extent = extent_of(axis, chart.track, axis.window.first, axis.window.count);
  std::vector<std::string> labels;
  for (const ThresholdLine& line : chart.lines) labels.push_back(line.label);

  auto group = ui.stack({.id = name_of(chart.input), .gap = 0});
  {
    auto head = ui.row({.align = Align::Between});
    ui.text(title, {.bold = true});
    ui.text(reading_text(text, chart.input, now), {.tone = Tone::Accent, .bold = true});
  }
  line_legend(ui, chart.lines);
  const std::string name = text(labels.empty() ? "timeline.chart" : "timeline.chart_with_lines",
                                {{"title", title}, {"lines", join(labels, " / ")}});
  Figure figure = ui.figure(
      name, {.height = (chart.drawable || !labels.empty() ? 1.6F : 1) * least_height, .drag = Drag::Sideways});
  const Extent range = range_of(chart, extent);
  const Scale scale(range.least, range.most, figure.height - 1.8F * ui.em(), 0.8F * ui.em());
  if (chart.drawable)
    figure.fill({axis.left, scale.end, axis.width, scale.start - scale.end}, ui.palette().accent_soft);
  axis.draw_ticks(ui, text, figure, scale.end, scale.start);
  scale.draw_upright(ui, figure, axis.left, axis.left + axis.width);
  for (const ThresholdLine& line : chart.lines) draw_threshold(ui, figure, axis, chart, line, scale);
  draw_values(figure, axis, chart, scale, ui.palette().series[0]);
  axis.draw_cursor(ui, figure, 0, scale.start);
  if (now.given()) {
    const Point point = {axis.middle_of(axis.step), scale.position_of(figure_of(now))};
    figure.circle(point, 5, ui.palette().surface, ui.palette().text, 2);
  }
  if (extent.most > scale.high) {
    ui.text(text("timeline.cut_off", {{"value", format_value(text, chart.input, scale.high)}}), {.tone = Tone::Muted});
  }
  if (chart.input == Input::Tide) ui.text(text("grid.tide_datum"), {.tone = Tone::Muted});
  if (!figure.pointer) return std::nullopt;
  const auto point_of = [&](Point at) {
    return DrawnPoint{axis.step_at(at.x), scale.value_at(at.y, info_of(chart.input).step)};
  };
  const Pointer& pointer = *figure.pointer;
  return ChartStroke{point_of(pointer.phase == Pointer::Phase::Down ? pointer.at : pointer.from), point_of(pointer.at)};
}

void snake_chart(Ui& ui, const Strings& text, const TimeAxis& axis, const ValueChart& soil) {
  constexpr size_t kMostSteps = 24 * 14;  // more would be a tangle
  const size_t first = std::max(axis.window.first, axis.step - std::min(axis.step, kMostSteps));
  const size_t end = std::min(axis.window.end(), axis.step + kMostSteps);
  const Palette& palette = ui.palette();
  const float em = ui.em();
  line_legend(ui, soil.lines);
  Figure figure = ui.figure(text("timeline.snake_chart"), {.height = 19 * em});
  const Scale across(0, range_of(soil, extent_of(axis, soil.track, first, end - first)).most, 3 * em,
                     figure.width - 1.3F * em);
  const Fixed most_rain = extent_of(axis, soil.rain, first, end - first).most;
  const Scale up(0, std::max(most_rain, whole(40)), figure.height - 3.3F * em, 2.4F * em);

  figure.label({0, 0.8F * em}, title_of(text, Input::Rain1h), {.color = palette.muted});
  figure.label({across.end, figure.height - 0.8F * em}, title_of(text, Input::SoilIndex),
               {.color = palette.muted, .align = Align::End});
  up.draw_upright(ui, figure, across.start, across.end);
  for (Fixed value = across.low; value <= across.high; value += across.tick) {
    const float x = across.position_of(value);
    figure.line({x, up.end}, {x, up.start + 4}, value == 0 ? palette.outline : palette.rule);
    figure.label({x, up.start + 0.9F * em}, format_fixed(value), {.color = palette.muted, .align = Align::Center});
  }

  for (const ThresholdLine& line : soil.lines) {
    std::vector<Point> points;
    for (Fixed rain = 0; rain <= up.high; rain += kOne) {
      const auto value = line.at(Reading::exactly(rain));
      if (value) points.push_back({across.position_of(*value), up.position_of(rain)});
    }
    draw_in_tier(ui, figure, points, line.tier);
    if (points.empty()) continue;
    // Its level, so that a curve is not told by colour alone.
    const Swatch swatch = swatch_of(line.tier);
    figure.circle(points.back(), 0.7F * em, swatch.fill, palette.outline);
    figure.label(points.back(), std::to_string(level_of(*find_product(Hazard::Landslide, line.tier))),
                 {.color = swatch.text, .align = Align::Center, .bold = true});
  }

  // The way so far in full colour, and what is to come in grey.
  Trace past(figure, palette.series[0]);
  Trace future(figure, palette.outline);
  std::optional<Point> head;
  for (size_t step = first; step < end; ++step) {
    const Reading index = reading_at(axis.series, soil.track, step);
    const Reading rain = reading_at(axis.series, soil.rain, step);
    if (!index.given() || !rain.given()) {
      past.end();
      future.end();
      continue;
    }
    const Point point = {across.position_of(figure_of(index)), up.position_of(figure_of(rain))};
    if (step <= axis.step) past.add(point, !index.exact());
    if (step >= axis.step) future.add(point, !index.exact());
    if (step == axis.step) head = point;
  }
  future.end();
  past.end();
  if (head) figure.circle(*head, 7, palette.series[0], palette.text, 2);
}

}  // namespace kijun::ui
