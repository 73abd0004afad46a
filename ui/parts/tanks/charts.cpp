// The tanks' total against time, and against the hour's rain under a town's threshold curves.
#include <algorithm>
#include <cmath>

#include "core/grid/annex_part.h"
#include "ui/parts/tanks/views.h"

namespace kijun::ui {
namespace {

// The area inside a chart's axes, both of which start at 0.
struct TankPlot {
  TankPlot(const Screen& s, Figure& figure, Point most, float step, const std::string& title)
      : area{2.8F * s.ui.em(), 2.1F * s.ui.em(), figure.width - 4.5F * s.ui.em(), figure.height - 3.8F * s.ui.em()},
        most(most) {
    const Palette& palette = s.ui.palette();
    figure.label({0, s.ui.em() * 0.7F}, title, {.color = palette.muted});
    for (float value = 0; value <= most.y; value += step) {
      const float y = at(0, value).y;
      figure.line({area.x, y}, {area.right(), y}, value == 0 ? palette.outline : palette.rule);
      figure.label({area.x - 6, y}, rounded(value), {.color = palette.muted, .align = Align::End});
    }
  }
  Point at(double x, double y) const {
    return {area.x + area.width * static_cast<float>(x) / most.x,
            area.bottom() - area.height * static_cast<float>(y) / most.y};
  }
  void tick(const Screen& s, Figure& figure, float x, const std::string& label) const {
    const Point foot = at(x, 0);
    figure.line(foot, {foot.x, foot.y + 4}, s.ui.palette().outline);
    figure.label({foot.x, foot.y + s.ui.em()}, label, {.color = s.ui.palette().muted, .align = Align::Center});
  }

  Rect area;
  Point most;
};

float highest_index(std::span<const ComparedRain> rains) {
  double highest = 0;
  for (const ComparedRain& rain : rains) {
    highest = std::max(highest, rain.course.tanks[std::min(rain.course.peak, rain.hours)].index());
  }
  return static_cast<float>(highest);
}

float line_width(const Screen& s, const ComparedRain& rain) { return rain.rainfall == s.state.tanks.rainfall ? 4 : 2; }

}  // namespace

void time_chart(const Screen& s, const TanksMoment& moment, std::span<const ComparedRain> rains) {
  const Palette& palette = s.ui.palette();
  const std::string name = s.text("tanks.chart", {{"status", moment.status}, {"index", rounded(moment.tanks.index())}});
  Figure figure =
      s.ui.figure(name, {.height = 12.5F * s.ui.em(), .drag = Drag::Sideways, .keys = true, .id = "tanks_time"});
  const float top = std::ceil(highest_index(rains) / 100) * 100;
  const TankPlot plot(s, figure, {kTankHours, top}, top > 400 ? 200 : 100, s.text("tanks.total"));
  const auto show = [&](float hour) { s.emit(TanksAction{ShowTanksHour{std::round(hour)}}); };
  if (figure.pointer) show((figure.pointer->at.x - plot.area.x) / std::max(plot.area.width, 1.F) * kTankHours);
  if (figure.key == Key::Left || figure.key == Key::Right) show(moment.head.hour + (figure.key == Key::Left ? -1 : 1));
  if (figure.key == Key::Home || figure.key == Key::End) show(figure.key == Key::Home ? 0 : kTankHours);
  if (!figure.visible) return;
  if (moment.head.moving && !s.ui.reduced_motion()) s.emit(WakeAfter{1});

  for (int day = 1; day * 24 <= kTankHours; ++day)
    plot.tick(s, figure, 24.F * day, s.text("tanks.day", {{"days", day}}));
  for (const ComparedRain& rain : rains) {
    std::vector<Point> points;
    for (int hour = 0; hour <= rain.hours; hour += hour > rain.course.rain_ends ? 3 : 1) {
      points.push_back(plot.at(hour, rain.course.tanks[hour].index()));
    }
    figure.polyline(points, rain.color, line_width(s, rain), rain.rainfall == Rainfall::Own);
  }
  // Each line's peak is written on it and beside its name, so that colour is not all that tells them apart.
  for (const ComparedRain& rain : rains) {
    if (rain.rainfall == Rainfall::Own) continue;
    const double peak = rain.course.tanks[rain.course.peak].index();
    const Point at = plot.at(rain.course.peak, peak);
    figure.label({at.x + 2, at.y - s.ui.em() * 0.75F}, rounded(peak), {.color = rain.color, .bold = true});
  }
  const Point head = plot.at(moment.head.hour, moment.tanks.index());
  figure.line({head.x, plot.area.y}, {head.x, plot.area.bottom()}, palette.outline);
  figure.circle(head, 6, palette.surface, palette.text, 2.5F);
}

void curve_chart(const Screen& s, const TanksMoment& moment, std::span<const ComparedRain> rains,
                 std::span<const ThresholdCurve> curves) {
  constexpr size_t kMostRain = 60;
  const Palette& palette = s.ui.palette();
  Figure figure = s.ui.figure(s.text("tanks.curves_chart"), {.height = 14 * s.ui.em(), .id = "tanks_curves"});
  if (!figure.visible) return;
  if (moment.head.moving && !s.ui.reduced_motion()) s.emit(WakeAfter{1});
  float right = highest_index(rains);
  for (const ThresholdCurve& curve : curves) {
    if (curve.index[0] != kNoThreshold) right = std::max(right, static_cast<float>(curve.index[0]) / kOne);
  }
  const float step = 100 * std::ceil(right / 500);
  const TankPlot plot(s, figure, {std::ceil(right / step) * step, kMostRain}, 20, s.text("tanks.hourly"));
  for (float x = step; x <= plot.most.x; x += step) plot.tick(s, figure, x, rounded(x));
  plot.tick(s, figure, 0, s.text("tanks.total"));

  for (const ComparedRain& rain : rains) {
    std::vector<Point> points;
    for (int hour = 0; hour <= std::min(rain.course.rain_ends + 1, rain.hours); ++hour) {
      points.push_back(plot.at(rain.course.tanks[hour].index(), rain.course.rain[hour]));
    }
    figure.polyline(points, rain.color, line_width(s, rain), rain.rainfall == Rainfall::Own);
  }
  for (const ThresholdCurve& curve : curves) {
    std::vector<Point> points;
    for (size_t rain = 0; rain <= kMostRain; rain += 2) {
      if (curve.index[rain] != kNoThreshold)
        points.push_back(plot.at(static_cast<double>(curve.index[rain]) / kOne, static_cast<double>(rain)));
    }
    if (points.empty()) continue;
    const Swatch swatch = swatch_of(curve.tier);
    figure.polyline(points, palette.text, 6);
    figure.polyline(points, swatch.fill, 4);
    const float half = s.ui.text_width(strip_ruby(curve.name)) / 2 + 4;
    const bool first =
        &curve == curves.data() && curves.size() > 1;  // to the left of its line, and the next to the right
    figure.label({std::min(points.back().x + (first ? 8 - half : half - 4), figure.width - half), plot.area.y},
                 curve.name, {.color = swatch.text, .align = Align::Center, .backing = swatch.fill});
  }
  figure.circle(plot.at(moment.tanks.index(), moment.course.rain_at(moment.head.hour)), 6, palette.surface,
                palette.text, 2.5F);
}

}  // namespace kijun::ui
