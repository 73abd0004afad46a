// The street: a house, two people, a tree and a car, before a town whose landmarks stand at known distances.
#include <algorithm>
#include <cmath>

#include "core/base/fixed.h"
#include "ui/parts/scenes/shot.h"

namespace kijun::ui::art {
namespace {

constexpr float kHorizon = 135, kKerb = 24;
constexpr float kStreetMetres = 10;  // from the viewer

// The furthest first.
constexpr struct Landmark {
  int metres;
  float x, y, height;
  const char* drawing;
} kLandmarks[] = {
    {500, 520, 130, 170,
     "#E8806F P0 -26 0 -14 0 0 60 14 0 26 0 7 90 0 168 -7 90 #FFFFFF R2 -15 52 30 12 R2 -9 104 18 9"},
    {200, 385, 120, 104,
     "#F3EEE4 R0 -78 0 156 66 R0 -20 0 40 96 #C9705F P0 -26 94 26 94 0 112 #7FA9C9 R0 -68 40 42 14 R0 26 40 42 14"
     "R0 -68 14 42 14 R0 26 14 42 14 R0 -9 0 18 26 O0 76 9"},
    {100, 225, 100, 118,
     "#D9574A L11 -30 0 -27 92 L11 30 0 27 92 L9 -42 72 42 72 L11 -48 94 48 94 #4A4550 L7 -54 103 54 103"},
    {50, 75, 78, 150,
     "#F6DCCB R0 -66 0 132 88 #B86A58 P6 -84 84 84 84 52 140 -52 140 #9CC7E0 R2 -50 34 50 36 #9A6B4A R2 20 0 32 66"},
};

Color ground_color(const SceneModel& m) {
  if (m.snow > 0) return 0xFFBFD3EA;
  if (m.hazard == Hazard::Dry) return mix(kGrass, 0xFFE3C77E, m.strength);
  return m.hazard == Hazard::Frost || m.hazard == Hazard::Cold ? mix(kGrass, 0xFFE3EEF0, m.strength) : kGrass;
}

void backdrop(const Shot& shot) {
  const SceneModel& m = shot.model;
  const Color ground = ground_color(m);
  shot.sky(kHorizon);
  for (float x = std::floor(shot.left / 1000) * 1000 + 90; m.sight > 3000 && x < shot.right + 400; x += 1000) {
    const Brush b = shot.away(3000).backdrop().at(x, kHorizon - 20, m.hazard == Hazard::Snow ? 0.45F : 0.72F);
    b.draw("#6F9BC4 P50 -520 0 -130 230 150 0 #7FA9CF P44 -80 0 330 280 760 0");
    if (m.snow > 0) b.draw("P12 228 208 310 259 350 259 436 208 372 216 334 194 294 216", kSnow);
  }
  if (m.sight > 1000) {
    shot.away(1000).backdrop().swell({kHorizon + 30, 50, 760, 1}, shot.left, shot.right, kHorizon - 2,
                                     mix(ground, 0xFF3E8E68, m.snow > 0 ? 0.2F : 0.45F));
  }
  const float far = shot.brush.pixel({0, kHorizon}).y, near = shot.brush.pixel({0, kKerb}).y;
  shot.figure.gradient({0, far, shot.figure.width, near - far + 1}, shot.away(600).backdrop().tint(ground),
                       shot.away(20).backdrop().tint(ground));
  for (const Landmark& mark : kLandmarks) {
    // Elsewhere the near ones would only crowd the street.
    const bool shown =
        m.hazard == Hazard::Fog || (mark.metres >= 200 && m.hazard != Hazard::Snow && m.hazard != Hazard::Thunder);
    const Brush b = shot.away(mark.metres * 0.85F).at(mark.x, mark.y);
    if (shown && mark.metres <= m.sight) (m.hazard == Hazard::Fog ? b : b.backdrop()).draw(mark.drawing);
  }
  const Brush road = shot.away(kStreetMetres).backdrop();
  const float width = shot.right - shot.left + 20;
  road.box(shot.left - 10, shot.bottom - 10, width, kKerb + 10 - shot.bottom, 0xFF7C8696);
  road.box(shot.left - 10, kKerb - 12, width, 16, 0xFFD9D6CE);
  for (float x = std::floor(shot.left / 200) * 200; x < shot.right; x += 200) road.box(x, -48, 100, 7, 0xFFE9EBEE);
}

void distances(const Shot& shot) {
  float free = shot.figure.width + 99;
  for (const Landmark& mark : kLandmarks) {
    const Point at = shot.brush.pixel({mark.x, mark.y + mark.height});
    if (mark.metres > shot.model.sight || at.x + 30 > free) continue;
    free = shot.figure
               .label({std::min(at.x, shot.figure.width - 36), at.y - 12}, std::to_string(mark.metres) + " m",
                      {.color = shot.light.palette.text, .align = Align::Center})
               .x;
  }
}

// The wind sock and its post, the bus stop and a lorry, as JMA's scale has them.
void windy_things(const Shot& shot, const Brush& b) {
  const float wind = shot.model.wind, flutter = std::sin(shot.time * 11);
  const Brush post = b.at(-130, 0, 1, wind >= 35 ? 0.4F : 0);
  post.draw("#E6EBF0 L10 0 4 0 420 O0 424 9");
  Brush sock = post.at(5, 400);
  const float droop = 1.45F * std::max(1 - wind / 11, 0.F);
  for (int i = 0; i < 5; ++i) {
    sock = sock.at(0, 0, 1,
                   droop * (i < 2 ? 0.45F : 0.03F) + std::min(wind, 20.F) * 0.007F * std::sin(shot.time * 10 - i));
    const float from = 19 - 2.F * i, to = from - 2;
    sock.shape({{-2, -from}, {26, -to}, {26, to}, {-2, from}}, i % 2 ? 0xFFFFFFFF : 0xFF2FA37C);
    sock = sock.at(25, 0);
  }
  b.at(-520, wind >= 20 ? 16 : 0, 1,
       wind >= 20   ? 1.5F
       : wind >= 15 ? 0.16F + 0.07F * flutter
                    : 0)
      .draw(
          "#9AA5B4 L6 0 10 0 150 #B9BDC4 P5 -24 0 24 0 16 22 -16 22 #2F7FC1 O0 158 27 #FFFFFF R4 -20 151 40 14 R3 -15 "
          "74 30 44");
}

void lorry(const Shot& shot) {
  const float wind = shot.model.wind;
  shot.away(60).backdrop().box(shot.left, 80, shot.right - shot.left, 14, 0xFFB4BAC4);
  const Brush b = wind >= 25 ? shot.away(60).at(20, 165, 0.3F, 3.1F)
                             : shot.away(60).at(180, 86, 0.3F, wind >= 20 ? 0.1F + 0.06F * std::sin(shot.time * 5) : 0);
  b.draw(
      "#EEF1F5 R14 -370 70 370 200 #F59A3C R0 -370 140 370 44 P24 -510 50 -380 50 -380 220 -470 220 -510 140"
      "#DDF2FA P0 -490 140 -410 140 -410 200 -460 200 #343946 R0 -400 44 400 28 O-430 44 44 O-90 44 44"
      "#D5DCE3 O-430 44 18 O-90 44 18");
}

void wires(const Shot& shot, const Brush& b) {
  const float load = shot.model.strength;
  const bool ice = shot.model.hazard == Hazard::Icing;
  for (const float y : {420.F, 370.F}) {
    const Point from{-130, y}, to{560, y}, low{215, y - 50 - 170 * load};
    if (load > 0)
      b.glowing().curve({from.x, y + 4}, {low.x, low.y + 4}, {to.x, y + 4}, 6 + 22 * load, ice ? kIce : kSnow);
    b.curve(from, low, to, 3, 0xFF4A5468);
    for (float share = 0.1F; ice && load > 0 && share < 0.95F; share += 0.1F) {
      b.glowing()
          .at(from.x + 690 * share, y + 2 * share * (1 - share) * (low.y - y), load)
          .draw("P0 -9 0 9 0 0 -52", kIce);
    }
  }
  for (const float x : {-130.F, 560.F})
    b.at(x, kKerb).draw("#9AA5B4 R4 -8 0 16 430 #77839A L8 -30 392 30 392 L8 -30 342 30 342");
}

void thermometer(const Brush& b, float degrees) {
  b.draw("#FFFFFF R22 -26 0 52 300 #C3CCD8 L14 0 40 0 278");
  for (int tick = -2; tick <= 2; ++tick) b.box(10, 158 + tick * 50.F, tick ? 8 : 15, 5, 0xFF4A5468);
  const Color color = degrees > 0 ? 0xFFE2574C : 0xFF2F7FC1;
  b.line({0, 40}, {0, 160 + 5 * std::clamp(degrees, -22.F, 23.F)}, 12, color);
  b.disc(0, 32, 18, color);
}

void sparkles(const Shot& shot, int count) {
  for (int i = 0; i < count; ++i) {
    shot.brush.glowing()
        .at(-560 + 1140 * noise(i + 70), 20 + 130 * noise(i + 90), 0.8F + 0.3F * std::sin(shot.time * 3 + i))
        .draw("#FFFFFF P0 0 16 4 4 16 0 4 -4 0 -16 -4 -4 -16 0 -4 4");
  }
}

// What stands at the right, where the car does not.
void centrepiece(const Shot& shot, const Brush& street) {
  const SceneModel& m = shot.model;
  const Brush b = street.at(400, 0);
  if (m.hazard == Hazard::Dry) {
    for (int i = 0; i < 3; ++i) {
      const Brush flame = b.glowing().at(i == 2 ? 0 : i * 84.F - 42, 26, (0.12F + m.strength) * (i == 2 ? 1.3F : 0.8F),
                                         m.wind * 0.04F + 0.08F * std::sin(shot.time * 8 + 2 * i));
      flame.draw("#F2762E P26 -30 0 30 0 50 50 4 150 -50 50 #FFD75E P16 -16 2 16 2 26 32 0 88 -26 32");
    }
    b.draw("#A9743F P26 -104 0 104 0 50 44 -50 44 #7A5238 L13 -64 6 50 34 L13 64 6 -50 34");
    for (int i = 0; i < 10 * m.strength; ++i) {
      const float age = wrapped(shot.time * 0.5F + noise(i));
      b.glowing().disc((noise(i + 20) - 0.5F + m.wind * 0.1F) * 260 * age, 110 + 220 * age, 7 - 5 * age, 0xFFF2762E);
    }
  } else if (m.hazard == Hazard::Frost) {
    b.draw("R20 -190 -6 380 44", mix(0xFF8A5F41, 0xFFD9E2EA, 0.3F * m.strength));
    for (int i = 0; i < 12; ++i) {
      const int plant = i / 3;
      const Brush leaf = b.at(plant * 92.F - 138, 32, 1.15F, (i % 3 - 1) * (0.55F + 0.7F * m.strength));
      leaf.draw("#2E8B46 L5 0 0 0 30 P16 0 14 19 46 0 80 -19 46");
      leaf.glowing().at(0, 72, m.strength).draw("P12 0 2 15 -26 0 -50 -15 -26", kSnow);
    }
  } else {
    const float left = 1 - 0.55F * m.strength;  // of the snowman
    b.glowing().oval(0, 20 + 46 * left, 62, 58 * left, kSnow);
    b.glowing()
        .at(10 * m.strength, 20 + 128 * left, 0.5F + left / 2, 0.5F * m.strength)
        .draw(
            "O0 0 42 #3B3040 O-14 6 5 O14 6 5 L4 -9 -17 9 -17 #F59A3C P0 0 0 0 -10 -26 -7 #2F7FC1 P4 -26 32 26 32 19 "
            "70 -19 70",
            kSnow);
  }
}

void eaves(const Shot& shot, const Brush& house) {
  const SceneModel& m = shot.model;
  const bool freezing = m.hazard == Hazard::Cold && m.strength > 0.5F;
  for (int i = 0; i < 11; ++i) {
    const Brush b = house.glowing().at(i * 44.F - 220, 240);
    if (freezing) b.shape({{-9, 0}, {9, 0}, {0, -(m.strength - 0.35F) * (70 + 90 * noise(i))}}, 0xFF9ADBF5);
    if (m.hazard == Hazard::Snowmelt && noise(i) < m.strength * 1.3F) {
      b.at(0, -220 * wrapped(shot.time + noise(i + 9))).draw("P6 0 14 8 -4 0 -11 -8 -4", kWater);
    }
  }
}

void puddles(const Shot& shot, const Brush& b) {
  const SceneModel& m = shot.model;
  const float spread = std::min(m.flood * 3.5F, 1.F);
  for (int i = 0; m.flood < kStreaming && i < 7; ++i) {
    b.oval(i * 175.F - 540, -14 - 44 * noise(i + 5), spread * (50 + 60 * noise(i)) + 14, 4 + 11 * spread, 0xFF8FC3E8);
  }
}

// From 30 mm an hour the road runs like a stream.
void stream(const Shot& shot, const Brush& b) {
  const SceneModel& m = shot.model;
  if (m.flood >= kStreaming) {
    b.swell({8 + 50 * (m.flood - kStreaming), 4 + 8 * m.flood, 240, shot.time * 5}, shot.left, shot.right, shot.bottom,
            with_alpha(0xFF5AA5DA, 0xC8), 0xFFD9EFFC, 4);
  }
  for (int i = 0; i < std::min(m.flood * 40, 14.F); ++i) {
    const float age = wrapped(shot.time * 1.6F + noise(i)), x = -580 + 1160 * wrapped(i * 0.618F),
                y = -8 - 50 * noise(i + 30);
    b.glowing().curve({x - 10 - 22 * age, y + 4}, {x, y - 6 - 8 * age}, {x + 10 + 22 * age, y + 4}, 3,
                      with_alpha(kSnow, static_cast<uint32_t>(230 * (1 - age))));
  }
}

}  // namespace

Framing street_framing(const SceneModel& m, float reach) {
  // Close, for a few cm to show, but with room for those who stand on deep snow.
  if (m.hazard == Hazard::Snow) return {-225, 155, -16, std::max(reach + (reach >= kChildHeight ? 180 : 120), 200.F)};
  return {-600, 590, -70, 460};
}

Pole street(const Shot& shot) {
  const SceneModel& m = shot.model;
  const bool close = m.hazard == Hazard::Snow, fog = m.hazard == Hazard::Fog;
  const bool windy = m.hazard == Hazard::Wind || m.hazard == Hazard::Snowstorm;
  const bool wired = m.hazard == Hazard::Icing || m.hazard == Hazard::SnowAccretion;
  const float time = shot.time;
  backdrop(shot);
  if (m.hazard == Hazard::Thunder && m.step > 0) {  // it never flashes
    shot.brush.glowing()
        .at(-30, kHorizon, (shot.top - kHorizon) / 330)
        .draw("#FFE873 P0 -10 300 60 300 20 190 66 196 -30 0 -4 140 -52 134");
    cloud(shot.brush.backdrop().at(-10, shot.top - 50, 1.7F), 0xFF59647A);
  }
  if (windy) lorry(shot);

  const Brush back = shot.away(kStreetMetres + 5), front = shot.away(kStreetMetres);
  for (const float x : {-1060.F, 960.F}) {  // the neighbours, in a wide figure
    if (x + 240 < shot.left || x - 240 > shot.right) continue;
    SceneModel empty = m;
    empty.people = People::Gone;
    house(back.at(x, kKerb, 0.9F), empty, time, x < 0 ? 0xFFE3EEF2 : 0xFFF8DCD0);
  }
  const bool uprooted = m.wind >= 35;  // it then lies over the car
  if (!wired && !uprooted && !close) tree(back.at(fog ? -640 : windy ? 225 : 170, kKerb), m, time);
  const Brush home = back.at(close ? -350 : -380, kKerb);
  house(home, m, time);
  eaves(shot, home);
  if (wired) wires(shot, back);
  if (close && m.snow > 0)
    back.swell({kKerb + m.snow, std::min(m.snow / 3, 8.F), 330}, shot.left, shot.right, 0, 0xFFBFD3EA);
  if (m.flood > 0) puddles(shot, front);

  if (windy) windy_things(shot, front);
  if (m.hazard == Hazard::Dry || m.hazard == Hazard::Frost || m.hazard == Hazard::Snowmelt) {
    centrepiece(shot, front);
  } else {
    car(front.at(close ? 215 : fog ? -370 : 410, 0), m, time);
  }
  if (uprooted) tree(front.at(170, 0), m, time);
  people(front.at(close ? -75 : fog ? -130 : windy ? -60 : -30, 0), m, time);
  if (m.snow > 0) {
    // Cut open, and not quite opaque, so that what is buried can be made out.
    const float depth = m.hazard == Hazard::Snowmelt ? m.snow * 0.7F : m.snow;
    front.glowing().swell({depth, std::min(depth / 5, 3.F), 170}, shot.left, shot.right, close ? 0 : -14,
                          with_alpha(kSnow, 0xE0), 0xFFA9C4E4, 1.5F);
  }
  // A line every 10 cm, so that depths can be compared, for as long as the view is close enough to show them.
  for (int layer = 10; close && m.snow < kChildHeight && layer < m.snow - 3; layer += 10) {
    front.glowing().box(shot.left, layer, shot.right - shot.left, 1, 0x90A9C4E4);
  }
  if (m.flood > 0) stream(shot, front);
  if (m.value && (m.hazard == Hazard::Cold || m.hazard == Hazard::Frost)) {
    sparkles(shot, static_cast<int>(std::max(m.strength - 0.45F, 0.F) * 24));
    if (info_of(m.input).unit == "℃") thermometer(front.glowing().at(-140, 0), static_cast<float>(*m.value) / kOne);
  }
  if (fog && m.value) {
    for (int i = 0; m.sight < 1200 && i < 5; ++i) {
      const float x = -520 + 260.F * i + 50 * std::sin(time * 0.7F + 2 * i), y = 60 + 300 * wrapped(i * 0.618F + 0.2F);
      shot.brush.glowing().line({x - 110, y}, {x + 110, y}, 30,
                                with_alpha(kSnow, shot.light.theme == Theme::Light ? 0x60 : 0x20));
    }
    distances(shot);
  }
  if (!close) return {};
  return {.foot = {-135, 0}, .height = std::min(shot.top - 30, std::max(200.F, m.snow + 20)), .stripe = 10};
}

}  // namespace kijun::ui::art
