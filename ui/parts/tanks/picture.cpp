// The three tanks, cut open under a hillside, with the cloud that fills them.
#include <algorithm>
#include <cmath>

#include "core/grid/annex_part.h"
#include "ui/parts/scenes/motion.h"
#include "ui/parts/scenes/shot.h"
#include "ui/parts/tanks/views.h"

namespace kijun::ui {
namespace {

using art::Brush;

constexpr float kTankWidth = 200, kTankHeight = 68, kTankHolds = 170;  // the last in mm
constexpr Point kTankCorners[] = {{-270, 208}, {-235, 114}, {-200, 20}};
constexpr Color kTankWaters[] = {0xFF8FD3FA, 0xFF62B8F0, 0xFF459FE3}, kTankInk = 0xFF14263F, kPipe = 0xFF56647A;
constexpr Point kTankBrow{-20, 300}, kTankFoot{170, 20};  // of the slope
constexpr float kCloudX = -170;

float slope_at(float y) {
  return kTankBrow.x + (kTankFoot.x - kTankBrow.x) * (kTankBrow.y - y) / (kTankBrow.y - kTankFoot.y);
}

// Water on its way, the wider the more it is.
void draw_flow(const Brush& b, Point from, Point to, float width, float time) {
  if (width < 0.6F) return;
  width = std::min(2 + width, 13.F);
  b.line(from, to, width, art::kWater);
  const int beads = 1 + static_cast<int>(std::hypot(to.x - from.x, to.y - from.y) / 45);
  for (int i = 0; i < beads; ++i) {
    const float along = (static_cast<float>(i) + art::wrapped(time * 2)) / static_cast<float>(beads);
    b.disc(from.x + (to.x - from.x) * along, from.y + (to.y - from.y) * along, width / 3.2F, art::kSnow);
  }
}

void draw_land(const art::Shot& shot) {
  const Brush& b = shot.brush;
  const float left = shot.left - 90, right = shot.right + 90, floor = shot.bottom - 90;
  shot.figure.gradient({0, 0, shot.figure.width, shot.brush.pixel(kTankFoot).y + 1}, shot.light.sky, shot.light.air);
  b.backdrop().hazed(0.45F).swell({100, 70, 420, 3.6F}, 60, right, kTankFoot.y - 5, 0xFF5FA57C);
  for (const float x : {-420.F, -350.F, -300.F, -52.F}) art::cedar(shot.brush.at(x, kTankBrow.y - 4, 0.2F), false);
  art::house(shot.brush.at(255, kTankFoot.y, 0.2F), shot.model, shot.time);
  b.shape({{left, floor}, {left, kTankBrow.y}, kTankBrow, kTankFoot, {right, kTankFoot.y}, {right, floor}}, 0xFF6DB563,
          34);
  const Color soils[] = {0xFFD9B586, 0xFFBE9667, 0xFF9F8062};
  for (int i = 0; i < 3; ++i) {
    const float top = i == 0 ? kTankBrow.y - 11 : kTankCorners[i].y + kTankHeight + 13;
    const float low = i == 2 ? kTankFoot.y - 11 : kTankCorners[i + 1].y + kTankHeight + 12;
    b.shape({{left, low}, {left, top}, {slope_at(top) - 15, top}, {slope_at(low) - 15, low}}, soils[i]);
  }
  b.box(left, floor, right - left, kTankFoot.y - 10 - floor, soils[2]);
}

void draw_tank(const Screen& s, const art::Shot& shot, int which, float holds) {
  const Brush b = shot.brush.glowing();
  const auto [x, y] = kTankCorners[which];
  // The widths only follow the flows, which core/series/tanks.cpp works out.
  draw_flow(b, {x + 120, y}, {x + 120, y - 26}, holds * (which == 2 ? 0.02F : 0.07F), shot.time);
  for (const float outlet : {15.F, 60.F}) {
    if (outlet > 15 && which > 0) break;
    const float at = y + kTankHeight * outlet / kTankHolds;
    b.line({x + kTankWidth, at}, {slope_at(at), at}, 11, kPipe);
    draw_flow(b, {x + kTankWidth, at}, {slope_at(at) + 5, at},
              std::min((holds - outlet) * (0.16F - 0.05F * which), 6.F), shot.time);
  }
  b.box(x - 5, y - 5, kTankWidth + 10, kTankHeight + 5, kPipe, 8);
  b.box(x, y, kTankWidth, kTankHeight, 0xFFF4F8FC);
  b.box(x, y, kTankWidth, kTankHeight * std::min(holds / kTankHolds, 1.F), kTankWaters[which]);

  const std::string name = s.text("tanks.tank." + std::to_string(which));
  const float room = kTankWidth * b.scale();
  if (kTankHeight * b.scale() < s.ui.em()) return;
  shot.figure.label(
      b.pixel({x + kTankWidth - 6, y + kTankHeight / 2}), rounded(holds),
      {.color = kTankInk, .align = Align::End, .bold = true, .size = room > 220 ? Size::Title : Size::Body});
  if (s.ui.text_width(strip_ruby(name)) + 2.3F * s.ui.em() > room) return;
  shot.figure.label(b.pixel({x + 6, y + kTankHeight / 2}), name, {.color = kTankInk});
}

// The three tanks' water, poured into one glass.
void draw_total(const Screen& s, const art::Shot& shot, std::span<const float> holds, float rain,
                std::span<const ThresholdCurve> curves) {
  constexpr float kHeight = 236;
  float most = 350;
  for (const ThresholdCurve& curve : curves) {
    if (curve.index[0] != kNoThreshold) most = std::max(most, 1.1F * static_cast<float>(curve.index[0]) / kOne);
  }
  const Brush b = shot.brush.glowing().at(262, 112);
  b.box(-5, -5, 50, kHeight + 5, kPipe, 8);
  b.box(0, 0, 40, kHeight, 0xFFF4F8FC);
  float level = 0;
  for (const int which : {2, 1, 0}) {
    const float part = std::min(holds[which] * kHeight / most, kHeight - level);
    b.box(0, level, 40, part, kTankWaters[which]);
    level += part;
  }
  float below = shot.figure.height;
  for (const ThresholdCurve& curve : curves) {
    const Fixed threshold = curve.at(rain);
    if (threshold == kNoThreshold) continue;
    const float y = static_cast<float>(threshold) / kOne * kHeight / most;
    const Swatch swatch = swatch_of(curve.tier);
    const Point from = b.pixel({-16, y}), to = b.pixel({45, y});
    shot.figure.line(from, to, kTankInk, 5);
    shot.figure.line(from, to, swatch.fill, 3);
    below = std::min(from.y, below - 1.4F * s.ui.em());
    shot.tag(s.ui, {from.x, below}, curve.name, {.color = swatch.text, .align = Align::End, .backing = swatch.fill});
  }
}

void draw_cloud(const art::Shot& shot, float rain) {
  const Brush b = shot.brush.glowing().at(kCloudX, 378, shot.figure.held ? 0.9F : 0.84F);
  for (int i = 0; rain > 0 && i < 6 + std::min(rain, 50.F); ++i) {
    const float x = -95 + 190 * art::wrapped(i * 0.618F), y = -18 - 80 * art::wrapped(art::noise(i) + shot.time * 2.2F);
    b.line({x, y}, {x, y - 9 - rain / 6}, 3, 0xFF2F7FD0);
  }
  art::cloud(b, mix(0xFFFFFFFF, 0xFF9AA8BC, rain > 0 ? 0.35F + rain / 70 : 0));
  b.draw(rain > 0 ? "#3B3040 L5 -30 34 -16 27 -30 20 L5 34 34 20 27 34 20 E2 6 8 9" : "#3B3040 O-22 26 6 O26 26 6");
  b.draw("#F7A79A E-42 10 10 6 E46 10 10 6");
  if (rain <= 0) b.curve({-10, 10}, {2, -4}, {14, 10}, 4, 0xFF3B3040);
}

}  // namespace

void draw_tanks(const Screen& s, const TanksMoment& moment, float height, std::span<const ThresholdCurve> curves) {
  const Tanks& tanks = moment.tanks;
  const std::string name = s.text("tanks.picture", {{"status", moment.status},
                                                    {"first", rounded(tanks.first)},
                                                    {"second", rounded(tanks.second)},
                                                    {"third", rounded(tanks.third)},
                                                    {"index", rounded(tanks.index())}});
  Figure figure = s.ui.figure(name, {.height = height, .drag = Drag::Hold, .keys = true, .id = "tanks"});
  const float rain = moment.course.rain_at(moment.head.hour);
  const SceneModel weather{.gloom = rain > 0 ? std::min(0.3F + rain / 120, 0.7F) : 0};
  const art::Light light(s.ui.palette(), weather.gloom);
  const bool flowing = moment.head.moving || tanks.index() > 0;
  const art::Shot shot(figure, light, weather, flowing ? animation_time(s, figure, moment.head.moving) : 0,
                       {-320, 320, -8, 462});

  // The sky around the cloud pours too, so that a child's finger need not be exact.
  const bool pressed = figure.pointer && figure.pointer->phase == Pointer::Phase::Down;
  const Point corner = shot.brush.pixel({110, kTankBrow.y});
  if (pressed && figure.pointer->at.x < corner.x && figure.pointer->at.y < corner.y) pour_hours(s, moment, 0);
  if (figure.key == Key::Enter) pour_hours(s, moment, 1);
  if (s.state.tanks.pouring && !figure.held) s.emit(TanksAction{StopPouring{moment.head.hour, s.host.now()}});
  if (moment.head.moving && s.ui.reduced_motion()) s.emit(WakeAfter{400});  // the figures count up while it is held
  if (!figure.visible) return;

  draw_land(shot);
  draw_cloud(shot, rain);
  const float holds[] = {static_cast<float>(tanks.first), static_cast<float>(tanks.second),
                         static_cast<float>(tanks.third)};
  const Brush water = shot.brush.glowing();
  draw_flow(water, {kCloudX + 20, kTankBrow.y}, {kCloudX + 20, kTankCorners[0].y + kTankHeight}, rain / 4, shot.time);
  float runoff = 0;
  for (int which = 0; which < 3; ++which) {
    runoff += std::max(holds[which] - 15, 0.F) * (0.07F - 0.03F * which);
    const float from = kTankCorners[which].y + (holds[0] > 60 && which == 0 ? 24 : 6);
    const float to = which == 2 ? kTankFoot.y : kTankCorners[which + 1].y + 6;
    draw_flow(water, {slope_at(from) + 6, from}, {slope_at(to) + 6, to}, runoff, shot.time);
  }
  draw_flow(water, {kTankFoot.x + 6, kTankFoot.y - 4}, {shot.right, kTankFoot.y - 4}, runoff, shot.time);
  for (const int which : {2, 1, 0}) draw_tank(s, shot, which, holds[which]);
  draw_total(s, shot, holds, rain, curves);

  const Palette& palette = s.ui.palette();
  const bool untouched = moment.head.hour == 0 && !moment.head.moving;
  const Size size = shot.brush.scale() > 1 ? Size::Lead : Size::Body;
  if (untouched) {
    shot.tag(s.ui, shot.brush.pixel({kCloudX + 108, 396}), s.text("tanks.hold"),
             {.color = palette.on_accent, .bold = true, .size = size, .backing = palette.accent});
  } else {
    const float right = std::min(figure.width - 6, shot.brush.pixel({320, 0}).x);
    const Rect plate =
        shot.tag(s.ui, {right, shot.brush.pixel({0, 462}).y}, moment.status, {.align = Align::End, .size = size});
    shot.tag(s.ui, {right, plate.bottom() + plate.height * 0.5F + 3},
             s.text("tanks.total") + " " + rounded(tanks.index()), {.align = Align::End, .bold = true, .size = size});
  }
  shot.frame();
}

}  // namespace kijun::ui
