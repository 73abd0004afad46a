// A slope above a house, cut open. It never gives way: no one value says when a real one would.
#include <algorithm>

#include "ui/parts/scenes/shot.h"

namespace kijun::ui::art {
namespace {

constexpr float kBrow = -820, kCrest = 520, kSteepness = 0.565F;  // the slope's upper end, and its angle

// The ground down from a line that runs `lift` above the surface.
void stratum(const Shot& shot, const Brush& b, float lift, Color color) {
  const float left = std::min(shot.left, kBrow) - 300, right = shot.right + 300,
              floor = std::min(shot.bottom, lift) - 300;
  b.shape({{left, floor}, {left, kCrest + 50 + lift}, {kBrow, kCrest + lift}, {0, lift}, {right, lift}, {right, floor}},
          color, 150);
}

}  // namespace

Framing hillside_framing(const SceneModel& m, float) { return {-980, 860, -130, 700 + std::max(m.snow - 120, 0.F)}; }

Pole hillside(const Shot& shot) {
  const SceneModel& m = shot.model;
  const Brush& b = shot.brush;
  const bool snowy = m.hazard == Hazard::Avalanche;
  shot.sky(0);
  shot.away(2500).backdrop().swell({230, 220, 1500, 2.4F}, shot.left, shot.right, 0,
                                   m.snow > 0 ? 0xFF86A8CE : 0xFF5FA57C);
  for (const float x : {-1300.F, -930.F, -740.F, -230.F}) {
    cedar(b.at(x, std::min(x * kCrest / kBrow, kCrest) + 10, 0.62F), m.snow > 0);
  }
  house(b.at(560, 0), m, shot.time);
  people(b.at(190, 0), m, shot.time);
  if (m.snow > 0) stratum(shot, b.glowing(), m.snow, with_alpha(kSnow, 0xEC));
  stratum(shot, b, 0, m.snow > 0 ? 0xFF8A6B50 : 0xFF6DB563);
  stratum(shot, b, -26, mix(0xFFD2AC7C, 0xFF8F6C4C, snowy ? 0 : m.strength));
  // Water rises through the soil from the rock beneath.
  if (!snowy && m.strength > 0) stratum(shot, b, -230 + 195 * m.strength, 0xB04A90CC);
  stratum(shot, b, -230, 0xFF9A9490);
  for (int i = 0; i < 12; ++i) {
    const float x = -980 + 85.F * i;
    b.oval(x, std::min(x * kCrest / kBrow, kCrest) - 80 - 110 * noise(i), 15, 10, 0x50503C28);
  }

  // What presses down the slope.
  const Brush slope = b.at(kBrow / 2, kCrest / 2 + m.snow, 1, kSteepness);
  for (int i = 0; i < 3 && m.strength > 0; ++i) {
    const float along = wrapped(shot.time * 0.35F + i / 3.F);
    if (snowy) {
      const float radius = m.strength * (18 + 46 * along);
      slope.disc(-330 + 640 * along, radius - 4, radius + 4, 0xFFA9C4E4);
      slope.glowing().disc(-330 + 640 * along, radius - 2, radius, kSnow);
    } else {
      slope.glowing()
          .at(-300 + 600 * along, -105, 0.3F + 0.8F * m.strength)
          .draw("#FFFFFF L16 -50 0 40 0 L16 8 32 42 0 8 -32");
    }
  }
  return {};
}

}  // namespace kijun::ui::art
