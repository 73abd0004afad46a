// The controls that set the weather: sliders with the town's thresholds, yes or no, dates, and judgements.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/rules/controls.h"
#include "ui/parts/screen.h"

namespace kijun::ui {

// Everything that the town's rules for one hazard read, with the 特別警報's own conditions folded away.
// Inputs in `shown` are left out, and those that it draws are added, so that hazards can share a page.
void hazard_controls(const Screen& s, Hazard hazard, InputSet& shown);

// One input, with its explanation, zones and stations. A change also makes `focus` the state's hazard.
void input_control(const Screen& s, const Control& control, Hazard focus);

// A number's slider alone, for where there is little room.
void bare_slider(const Screen& s, const Control& control, Hazard focus);

void question_controls(const Screen& s, std::span<const Question> questions, Hazard focus);

// One lane for each zone, or for each set of zones that have the same thresholds.
std::vector<Mark> marks_of(const Strings& text, std::span<const Threshold> thresholds);

}  // namespace kijun::ui
