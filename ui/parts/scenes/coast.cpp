// The coast, cut open: the sea at the left, and a town behind its sea wall. Heights are from the mean sea.
#include <algorithm>
#include <cmath>

#include "ui/parts/scenes/shot.h"

namespace kijun::ui::art {
namespace {

constexpr float kLand = 150, kWall = kSeaWallHeight;

void boat(const Brush& b, float ice) {
  b.draw(
      "#77839A L8 60 60 60 270 L4 60 250 200 90 L4 60 250 -110 170 #FFFFFF R10 -130 50 130 110 #2F7FC1 R6 -142 154 154 "
      "18"
      "#9CC7E0 R4 -112 104 40 36 R4 -58 104 40 36 #E2574C P0 60 270 60 232 112 251"
      "#F7F4EC P16 -200 66 110 66 226 104 160 -44 -180 -44 #E2574C P8 -188 4 182 4 160 -44 -180 -44");
  if (ice <= 0) return;
  constexpr Point kEdges[][2] = {{{-196, 68}, {110, 68}}, {{110, 68}, {220, 102}},  {{-138, 172}, {8, 172}},
                                 {{60, 250}, {200, 96}},  {{60, 250}, {-100, 176}}, {{60, 80}, {60, 266}}};
  for (const auto& [from, to] : kEdges) {
    b.glowing().line(from, to, 4 + 22 * ice, kIce);
    for (const float share : {0.15F, 0.4F, 0.65F, 0.9F}) {
      b.glowing()
          .at(from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share, ice)
          .draw("P0 -10 0 10 0 0 -56", kIce);
    }
  }
}

void town(const Shot& shot) {
  const SceneModel& m = shot.model;
  const Brush& b = shot.brush;
  b.backdrop().hazed(0.3F).shape(
      {{200, kLand}, {1300, kLand + 620}, {shot.right + 900, kLand + 420}, {shot.right + 900, kLand}}, 0xFF5FA57C, 260);
  b.backdrop().box(0, shot.bottom - 20, shot.right + 20, kLand + 20 - shot.bottom, 0xFFC9A77C);
  for (int i = 0; i < 14; ++i)
    b.backdrop().oval(120 + 90.F * i, kLand - 70 - (kLand - 70 - shot.bottom) * noise(i), 20, 12, 0xFFB08E66);
  b.backdrop().box(0, kLand - 26, shot.right + 20, 28, kGrass);
  for (int i = 0; i < 3 && 330 + 1150.F * i < shot.right + 100; ++i) {
    const Brush lot = b.at(1150.F * i, kLand);
    tree(lot.at(800, 0), m, shot.time);
    house(lot.at(500, 0), m, shot.time, i % 2 ? 0xFFF8DCD0 : 0xFFFBEBCB);
    if (lot.pixel({900, 0}).x < shot.figure.width) car(lot.at(1070, 0), m, shot.time);
  }
  people(b.at(150, kLand), m, shot.time);
}

// Foam on each crest, which in a high sea curls over until it nears the wall.
void crests(const Shot& shot, const Swell& sea, Color water) {
  for (float x = (wrapped(sea.phase / 6.283F) - 1) * sea.length; x > shot.left - sea.height; x -= sea.length) {
    const float size = std::min(-x / sea.height - 0.2F, 1.F) * std::min(sea.height / 400, 1.F);
    if (size <= 0) continue;
    const Brush b = shot.brush.at(x, sea.at(x), sea.height * size / 100);
    b.draw("P9 -24 -12 -6 2 26 4 46 -5 52 -24 39 -17 28 -21 31 -36 0 -26", water);
    for (int i = 0; i < 9; ++i) {
      const float along = i * 8.F - 14,
                  radius = 3 + 3.4F * std::sin(0.38F * i + 0.1F) + 0.6F * std::sin(shot.time * 7 + 2 * i);
      b.glowing().disc(along, 1 - (along - 12) * (along - 12) / (along > 12 ? 72 : 130), radius, kSnow);
    }
  }
}

// Where a crest meets the wall. `swing` runs from 0 to 1 over one wave.
void spray(const Shot& shot, float swing) {
  const SceneModel& m = shot.model;
  const float size = m.wave * (0.45F + 0.55F * std::sin(swing * 3.14F));
  for (int i = 0; i < 22; ++i) {
    const float along = wrapped(i * 0.618F), wide = noise(i) - 0.5F;
    const float x = -50 + size * (along * along * (m.wave > 400 ? 0.55F : 0.1F) + wide * 0.3F * (0.4F + along));
    shot.brush.glowing().disc(x, m.tide + size * (0.15F + along * (1.3F - 0.55F * along)),
                              size * (0.14F - 0.12F * along), i % 3 ? kSnow : kIce);
  }
}

}  // namespace

Framing coast_framing(const SceneModel& m, float reach) {
  if (m.hazard == Hazard::Icing) return {-1100, -100, -130, 340};
  if (m.hazard == Hazard::Surge) return {-850, 850, std::min(m.tide, 0.F) - 120, std::max(100 * reach + 50, 640.F)};
  // The view draws back as the waves grow.
  const float back = std::max(m.wave - 150, 0.F);
  return {-1000 - back * 1.75F, 750 + back * 0.3F, -170 - back * 0.55F, 590 + back * 0.32F};
}

Pole coast(const Shot& shot) {
  const SceneModel& m = shot.model;
  const bool ship = m.hazard == Hazard::Icing;
  const Brush& b = shot.brush;
  const float shore = ship ? shot.right : -20, phase = shot.time * 2.1F;
  shot.sky(std::min(m.tide, 0.F) - m.wave / 2 - 60);
  for (int i = 0; i < 3 && m.value && m.gloom < 0.4F; ++i) {  // gulls
    const Brush gull = b.glowing().at(-720 + 150.F * i, 330 + 90 * noise(i) + 10 * std::sin(shot.time + i));
    for (const float side : {-1.F, 1.F})
      gull.curve({0, 0}, {side * 16, 22}, {side * 38, 10 + 8 * std::sin(shot.time * 5 + i)}, 7, kSnow);
  }
  if (!ship) town(shot);

  const Swell sea{m.tide, m.wave, 560 + m.wave * 1.75F, phase, std::min(m.wave / 700, 0.36F)};
  if (m.value) {
    const Swell beyond{m.tide + 30 - m.wave * 0.18F, m.wave * 0.16F, sea.length * 0.4F, phase * 0.8F + 2.5F,
                       sea.sharpness};
    b.backdrop().swell(beyond, shot.left, shore, m.tide - m.wave / 2 - 1, 0xFF7CC0E8, m.wave > 125 ? kIce : 0, 6);
    const Color deep = mix(kWater, 0xFF2A6C9E, m.gloom);
    b.swell(sea, shot.left, shore, shot.bottom, mix(deep, kIce, 0.3F), kSnow, 6 + m.wave / 60);
    if (m.step > 0 && m.hazard == Hazard::Wave) crests(shot, sea, mix(deep, kIce, 0.3F));
    const float x = ship ? -600 : shot.left * 0.76F, bow = sea.at(x + 130), stern = sea.at(x - 130);
    boat(b.at(x, (bow + stern + 2 * sea.at(x)) / 4 + 6, ship ? 1 : 0.8F, std::atan2(stern - bow, 360.F)),
         ship ? m.strength : 0);
    Swell under = sea;
    under.level -= 16 + m.wave * 0.16F;
    under.height *= 0.72F;
    b.swell(under, shot.left, shore, shot.bottom, deep);

    for (int i = 0; i < 3; ++i) {
      b.at(-260 - 190.F * i + 30 * std::sin(shot.time + i), m.tide - m.wave / 2 - 50 - 40 * noise(i + 2))
          .draw("E0 0 26 12 P0 -18 0 -42 13 -42 -13", mix(deep, kSnow, 0.35F));
    }
    // Water that has come over the wall stands as high as the sea; waves only wash the street.
    const float over = m.hazard == Hazard::Surge ? (m.step > 0 ? m.tide : 0)
                       : m.wave > 400            ? kLand + (m.wave - 330) / 9
                                                 : 0;
    if (over > 0)
      b.swell({over, std::min(m.wave, 30.F), m.hazard == Hazard::Surge ? sea.length : 400, phase}, shore, shot.right,
              kLand, with_alpha(deep, 0xC0), kSnow, 7);
  } else {
    b.backdrop().box(shot.left - 10, shot.bottom - 10, -shot.left, -shot.bottom - 40, kWater);
  }
  if (ship) return {};

  b.shape({{-110, shot.bottom - 20}, {60, shot.bottom - 20}, {60, kWall}, {-50, kWall}}, 0xFFC5CAD1, 10);
  for (float y = kWall - 70; y > shot.bottom; y -= 90) b.line({-50, y}, {56, y}, 4, 0xFFA5ACB8);
  if (m.hazard == Hazard::Surge) return {.foot = {-62, 0}, .height = shot.top - 90, .stripe = 50, .per_unit = 100};
  if (m.step > 0) spray(shot, wrapped(phase / 6.283F + 0.4F));
  return {.foot = {shot.left * 0.3F, -m.wave / 2}, .height = std::max(m.wave, 1.F), .per_unit = 100};
}

}  // namespace kijun::ui::art
