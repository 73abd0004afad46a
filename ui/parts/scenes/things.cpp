#include "ui/parts/scenes/things.h"

#include <algorithm>
#include <cmath>

namespace kijun::ui::art {
namespace {

constexpr Color kSkin = 0xFFFAD2B0, kInk = 0xFF3B3040, kLamp = 0xFFFFE49A;
constexpr const char* kHat = "#FFD43B P16 -23 9 23 9 19 31 -19 31 L6 -29 10 27 10";

// From -1 to 1: a slow sway, and in a strong wind a flutter as well.
float gusting(const SceneModel& m, float time) {
  const float fast = std::min(m.wind / 50, 0.6F);
  return std::sin(time * 2.3F) * (1 - fast) + std::sin(time * 9) * fast;
}

// Snow lying on something flat, from `left` to `right`.
void snow_cap(const Brush& b, float left, float right, float y, float depth) {
  if (depth <= 0) return;
  const float inset = std::min(depth / 4, 20.F);
  b.glowing().shape({{left, y - 3}, {right, y - 3}, {right - inset, y + depth}, {left + inset, y + depth}}, kSnow, 26);
}

void head(const Brush& b, bool child, bool happy, bool hat, float wind) {
  if (!child) b.at(12, 8, 1, -std::min(wind / 16, 1.3F) - 0.3F).draw("#4A3430 E6 -18 10 20");
  b.draw("#4A3430 O1 2 23");
  b.oval(-2, -4, 19, 17, kSkin);
  b.draw("#4A3430 P6 -21 4 -4 8 6 11 20 1 16 17 -12 19 #F7A79A O-14 -9 4 O9 -9 4");
  for (const float x : {-10.F, 4.F}) b.disc(x, -2, std::max(2.3F, 0.7F / b.scale()), kInk);
  happy ? b.curve({-8, -10}, {-3, -16}, {2, -10}, 1.8F, kInk) : b.oval(-3, -12, 3, 3.6F, 0xFF9C4A45);
  if (hat) b.draw(kHat);
}

struct Pose {
  bool child = false;
  float lean = 0, stride = 0;
  Point hands[2] = {{-33, 76}, {33, 76}};
};

void person(const Brush& ground, const SceneModel& m, const Pose& pose, float time) {
  const Brush b = ground.at(0, 0, pose.child ? 0.6F : 1, pose.lean);
  const Color coat = pose.child ? 0xFFF59A3C : 0xFF2F7FC1;
  const bool chilly = m.hazard == Hazard::Cold || m.hazard == Hazard::Frost;
  if (pose.child) b.draw("#C9453E R12 12 72 34 50");
  for (const float side : {-1.F, 1.F}) {
    const Brush leg = b.at(side * 10, 78, 1, -side * pose.stride);
    leg.draw("#38466B R6 -9 -56 18 60");
    leg.draw("P5 -10 -48 10 -48 10 -78 -19 -78 -19 -67 -10 -64", pose.child ? 0xFF36A9A0 : 0xFFE2574C);
  }
  const float flap = std::min(m.wind, 25.F) * (0.6F + 0.2F * gusting(m, time));
  b.shape({{-27, 60}, {27 + flap, 60 + flap / 2}, {20, 129}, {-20, 129}}, coat, 11);
  b.draw("#FFFFFF O-3 106 2 O-3 92 2 O-3 78 2");
  for (const int side : {0, 1}) {
    const Point hand = pose.hands[side];
    b.line({side ? 17.F : -17.F, 117}, hand, 13, mix(coat, kInk, 0.18F));
    b.disc(hand.x, hand.y, 7, kSkin);
  }
  if (m.snow > 0 || (chilly && m.strength > 0.3F)) {
    b.draw("#F4F0E6 L12 -15 126 15 126");
    b.at(12, 124, 1, -std::min(m.wind / 12, 1.4F)).draw("#F4F0E6 L10 0 0 2 -26");
  }
  const bool happy = m.people == People::Strolling && (pose.child || m.snow < kBootHeight);
  head(b.at(0, pose.child ? 149 : 145, pose.child ? 1.38F : 1), pose.child, happy,
       pose.child && m.people < People::Falling, m.wind);
  for (int puff = 0; chilly && m.strength > 0.3F && puff < 3; ++puff) {
    const float age = wrapped(time * 0.5F + puff / 3.F);
    b.glowing().disc(-24 - 40 * age, 134 + 16 * age, 4 + 10 * age * m.strength,
                     with_alpha(kSnow, static_cast<uint32_t>(240 * (1 - age * age))));
  }
}

// From the hand that holds it.
void umbrella(const Brush& b, bool inside_out) {
  b.draw("#8B869B L3 0 -10 0 116");
  constexpr const char* kOpen =
      "#EE6F63 P9 -70 66 -46 74 -24 66 0 74 24 66 46 74 70 66 56 96 28 110 -28 110 -56 96"
      "#FFF4E4 P8 -25 67 0 74 25 67 19 96 6 110 -6 110 -19 96";
  if (inside_out) b.draw("#8B869B L2 -46 118 0 52 46 118");
  (inside_out ? b.at(0, 206, 0.95F, 3.14F) : b).draw(kOpen);
}

void roof_tiles(const Brush& b, const SceneModel& m, float time) {
  // By JMA's scale a few come loose at 15 m/s, and they fly from 20.
  const float loose = m.scenery != Scenery::Street || m.wind < 15 ? 0 : std::min((m.wind - 11) / 34, 0.85F);
  constexpr int kRows = 3;
  for (const bool airborne : {false, true}) {
    for (int row = 0, index = 0; row < kRows; ++row) {
      for (int column = 0, count = 9 - row; column < count; ++column, ++index) {
        const float x = (column - (count - 1) / 2.F) * 48, y = 280 + row * 42.F, luck = noise(index + 40);
        const char* tile = "P4 -22 6 -22 -24 -11 -35 11 -35 22 -24 22 6";
        const Color color = row % 2 ? 0xFF6C84A8 : 0xFF617AA0;
        if (luck >= loose) {
          if (!airborne) b.at(x, y).draw(tile, color);
        } else if (!airborne) {
          b.at(x, y).draw("#C79A68 R0 -21 -34 42 38");
        } else if (m.wind < 20) {
          b.at(x + 6, y + 12, 1, -0.55F + 0.25F * std::sin(time * 14 + index)).draw(tile, 0xFF8CA3C4);
        } else if (luck < 0.5F) {
          const float flown = wrapped(time * 0.55F + noise(index));
          b.at(x + flown * 1100, y + flown * (420 - 480 * flown), 0.8F, flown * 14).draw(tile, 0xFF40557A);
        }
      }
    }
  }
}

}  // namespace

void house(const Brush& b, const SceneModel& m, float time, Color wall) {
  b.draw(
      "R0 -190 0 380 250 #C99A6B R0 -190 0 380 56 #8A5F41 R6 66 0 100 204 R6 -160 92 184 116"
      "#B9814F R3 74 0 84 196 #FFE49A O86 96 5",
      wall);
  b.box(-190, 224, 380, 26, 0x22000000);
  const bool lit = m.people != People::Gone && (m.gloom > 0.45F || m.sight < 500 || m.people == People::Indoors);
  (lit ? b.glowing() : b).draw("R2 -152 100 80 100 R2 -64 100 80 100 R2 100 130 34 50", lit ? kLamp : 0xFFBFE4F5);
  if (m.people == People::Indoors) {
    b.draw("#2F7FC1 P14 -138 100 -86 100 -92 136 -132 136");
    head(b.at(-112, 153), false, false, false, 0);
  }
  if (m.people == People::Indoors || m.people == People::Clinging) {
    b.draw("#F59A3C P10 -44 100 -4 100 -8 118 -40 118");
    head(b.at(-24, 134, 0.85F), true, false, false, 0);
  } else if (m.people != People::Gone) {
    b.draw("#55505E E-24 111 19 12 O-36 128 11 P0 -47 130 -45 146 -36 137 P0 -36 137 -27 146 -25 130");  // the cat
    b.curve({-8, 106}, {10, 108}, {4 + 5 * std::sin(time * 2), 130}, 5, 0xFF55505E);
  }
  b.draw("#465A7C P8 -236 238 236 238 166 376 -166 376");
  if (m.snow > 12 || (m.snow > 0 && m.wind < 15)) {
    const float depth = std::min(m.snow, 150.F);
    b.glowing().shape({{-242, 252},
                       {242, 252},
                       {236, 262 + depth / 2},
                       {166, 378 + depth},
                       {-166, 378 + depth},
                       {-236, 262 + depth / 2}},
                      kSnow, 30);
  } else {
    b.draw("#3A4B69 L16 -170 378 170 378");
    if (b.scale() > 0.15F) roof_tiles(b, m, time);
  }
}

void tree(const Brush& ground, const SceneModel& m, float time) {
  const bool fallen = m.wind >= 35;
  const float bend = fallen ? 0.03F : std::min(m.wind / 130, 0.24F) * (1 + 0.22F * gusting(m, time));
  Brush b = ground.at(0, 0, 1, fallen ? 1.0F : 0);
  if (fallen) b.draw("#6F4B33 E0 0 52 22 L8 -30 -10 -52 -36 L8 0 -10 4 -44 L8 28 -10 46 -34");
  for (const float width : {34.F, 29.F, 25.F}) {
    b = b.at(0, 0, 1, bend);
    b.line({0, 10}, {0, 66}, width, 0xFF8A5F41);
    b = b.at(0, 66);
  }
  Color leaves = kLeaves;
  if (m.hazard == Hazard::Dry) leaves = mix(leaves, 0xFFD08F3E, m.strength);
  if (m.hazard == Hazard::Frost || m.hazard == Hazard::Cold) leaves = mix(leaves, 0xFF8DB9B2, m.strength);
  constexpr struct {
    float x, y, radius, light;
  } kClumps[] = {{-62, 48, 56, -1}, {64, 46, 58, -1}, {0, 40, 56, -1}, {46, 108, 60, 0},
                 {-46, 104, 62, 0}, {0, 150, 56, 0},  {-4, 84, 54, 0}, {-30, 134, 34, 1}};
  const float stream = fallen ? 0 : bend * 2.2F, cap = m.wind < 15 ? std::min(m.snow, 22.F) : 0;
  for (const bool snow : {true, false}) {
    for (const auto& [x, y, radius, light] : kClumps) {
      const float at = x * (1 - stream / 2) + y * stream * 0.7F + stream * 10 * std::sin(time * 8 + x);
      if (snow && cap > 0) b.glowing().disc(at, y + cap + 3, radius - 2, kSnow);
      if (!snow)
        b.disc(at, y, radius * (1 - stream / 4), mix(leaves, light < 0 ? 0xFF14503C : 0xFFE4F5A0, std::abs(light) / 4));
    }
  }
}

void car(const Brush& ground, const SceneModel& m, float time) {
  const Brush b = ground.at(0, 0, 1, m.wind < 20 ? 0 : 0.015F * gusting(m, time));
  ground.oval(0, 0, 170, 8, 0x30000000);
  b.draw(
      "#58BFB0 P26 -108 84 160 84 146 150 -62 150 P22 -168 20 168 20 168 96 -160 92"
      "#DDF2FA P9 -84 96 26 96 26 138 -54 138 P9 38 96 142 96 132 138 38 138"
      "#3F9D92 L4 4 82 20 82 #E9EEF2 L12 -166 30 -146 30 L12 148 30 166 30 #E2574C R4 158 62 11 22");
  b.glowing().oval(-156, 70, 10, 12, kLamp);
  if (m.sight < 1500) b.glowing().shape({{-160, 78}, {-160, 62}, {-300, 26}, {-300, 100}}, with_alpha(kLamp, 0x58));
  for (const float x : {-102.F, 104.F}) {
    ground.disc(x, kTyreHeight / 2.F, kTyreHeight / 2.F, 0xFF343946);
    ground.disc(x, kTyreHeight / 2.F, 13, 0xFFD5DCE3);
  }
  if (m.wind >= 15 || m.hazard == Hazard::Snowmelt) return;
  snow_cap(b, -62, 146, 150, std::min(m.snow, 90.F));
  snow_cap(b, -160, -92, 93, std::min(m.snow, 14.F));
}

void people(const Brush& b, const SceneModel& m, float time) {
  if (m.people >= People::Indoors) return;
  const float gust = gusting(m, time), lean = -m.wind / 60 * (1 + 0.15F * gust);
  const float shiver = m.hazard == Hazard::Cold ? m.strength * m.strength * 1.5F * std::sin(time * 30) : 0;
  b.oval(m.people == People::Clinging ? 0 : 36, 0, 76, 6, 0x28000000);
  if (m.people == People::Clinging) {  // to the post that stands 70 cm upwind
    return person(b.at(-38, 0), m, {.lean = 0.3F + 0.04F * gust, .stride = 0.22F, .hands = {{-62, 104}, {-57, 88}}},
                  time);
  }
  const bool falling = m.people == People::Falling;
  const bool sheltered = !falling && (m.rain > 0 || m.hazard == Hazard::Wind || m.hazard == Hazard::Snowstorm);
  Pose adult{.lean = lean, .stride = std::min(m.wind / 55, 0.3F)},
      child{.child = true, .lean = lean, .stride = adult.stride};
  adult.hands[1] = {44, 78};
  child.hands[0] = {-44, 118};
  child.hands[1] = {44 + 7 * std::sin(time * 6), 150};  // waving
  if (m.people != People::Strolling || shiver != 0) child.hands[1] = {30, 78};
  if (sheltered) {
    const bool turned = m.wind >= 10;
    const Point hand = adult.hands[turned] = turned ? Point{44, 140} : Point{-34, 108};
    if (turned) child.hands[0] = {-50, 110};
    umbrella(b.at(0, 0, 1, lean).at(hand.x, hand.y, 1, turned ? 0.75F + 0.16F * gust : 0.22F - m.wind * 0.06F), turned);
  }
  if (falling) {
    adult.hands[0] = {-24, 160};
    child = {.child = true, .lean = 0.95F, .stride = 0.35F, .hands = {{-52, 140}, {46, 104}}};
    umbrella(b.at(70 + (m.wind - 15) * 14, 290 + 16 * gust, 0.9F, 1.1F + 0.4F * std::sin(time * 3)), true);
    b.at(170 + (m.wind - 15) * 10, 190 - 12 * gust, 0.85F, time * 4).draw(kHat);
  }
  // Nobody is buried: the child climbs onto deep snow, and then the adult.
  if (m.snow >= kTyreHeight && m.snow < kChildHeight) child.hands[0] = {-46, 146};
  person(b.at(shiver, m.snow >= kChildHeight ? m.snow - 14 : 0), m, adult, time);
  person(b.at((falling ? 58 : 72) - shiver, falling ? 8 : m.snow >= kTyreHeight ? m.snow - 8 : 0), m, child, time);
}

void cloud(const Brush& b, Color color) { b.draw("R0 -82 -28 164 50 O-82 2 30 O82 2 30 O-36 26 44 O26 36 54", color); }

void sun(const Brush& sky, float time) {
  const Brush b = sky.glowing();
  for (int ray = 0; ray < 8; ++ray) b.at(0, 0, 1, ray * 0.785F + 0.1F * std::sin(time)).draw("#FFD75E L7 0 52 0 64");
  b.draw("#FFD75E O0 0 40");
}

void cedar(const Brush& b, bool snowy) {
  b.draw("#7A5238 R0 -12 -60 24 130 #2F8560 P14 -95 50 95 50 0 260 #3C9A6C P12 -72 150 72 150 0 340");
  if (snowy) b.draw("P12 -44 230 0 246 44 230 0 346", kSnow);
}

}  // namespace kijun::ui::art
