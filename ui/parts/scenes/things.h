// What stands in the scenes. Each is drawn at its true size, from the middle of its foot.
#pragma once

#include "ui/parts/scenes/brush.h"
#include "ui/parts/scenes/model.h"

namespace kijun::ui::art {

inline constexpr Color kSnow = 0xFFFBFDFF, kIce = 0xFFC4ECFA;
inline constexpr Color kGrass = 0xFF9BD07A, kLeaves = 0xFF4FA863, kWater = 0xFF3E9BDC;

// `time` is in seconds. The wind blows from the left.
void house(const Brush& brush, const SceneModel& model, float time, Color wall = 0xFFFBEBCB);
void tree(const Brush& brush, const SceneModel& model, float time);
void car(const Brush& brush, const SceneModel& model, float time);
void people(const Brush& brush, const SceneModel& model, float time);  // an adult, and a child to the right
void cloud(const Brush& brush, Color color);
void sun(const Brush& brush, float time);
void cedar(const Brush& brush, bool snowy);

}  // namespace kijun::ui::art
