// The controls of ためす: the scene and the main control, the other conditions, and what is folded away.
#pragma once

#include "ui/screens/try/trial.h"

namespace kijun::ui {

// `bands`: whether the town's thresholds show. `dragged_in`: whether it has a handle, which a saved picture has not.
void trial_scene(const Screen& s, const Trial& trial, float height, bool bands = true, bool dragged_in = true);
std::string trial_effect(const Screen& s, const Trial& trial);  // what this strength does to people

// The season, then the hazard's main figure or question. Without either, why there is none.
void main_control(const Screen& s, const Trial& trial, bool bands = true);
float main_control_height(const Screen& s, const Trial& trial);  // about how high that is

// The zones, the other conditions that matter, and the way to the sheet for a forecast's figures.
void other_controls(const Screen& s, const Trial& trial);

// Whether the annexes and indices are in view: the visitor has unfolded them, or the town or the weather has some.
bool shows_official(const Screen& s, const Trial& trial);
// The conditions of the 特別警報, and the annexes and indices.
void folded_controls(const Screen& s, const Trial& trial);

}  // namespace kijun::ui
