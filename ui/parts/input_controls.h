// The controls that set the weather: sliders with the town's thresholds, yes or no, dates, and judgements.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/rules/controls.h"
#include "ui/parts/screen.h"
#include "ui/parts/track_bands.h"

namespace kijun::ui {

struct ControlStyle {
  std::optional<Fixed> calm;  // shown as a starting value, while the input has none of its own
  bool bands = true;          // the thresholds on its track
  std::string zone;           // whose own value it sets; empty: the value for everywhere
};

// One input, with its explanation, zones and stations. A change also makes `focus` the state's hazard.
void input_control(const Screen& s, const Control& control, Hazard focus, const ControlStyle& style = {});

// The two halves of a number's control: its slider, and the folds beneath that.
void bare_slider(const Screen& s, const Control& control, Hazard focus, const ControlStyle& style = {});
void control_folds(const Screen& s, const Control& control, Hazard focus);
std::string zones_fold(Input input);  // the id of the fold that has a slider for each zone
std::vector<Threshold> thresholds_in(const Control& control, const std::string& zone);

// The seasons as one choice, then every other question with what it speaks of.
void question_controls(const Screen& s, std::span<const Question> questions, Hazard focus);
void question_control(const Screen& s, const Question& question, Hazard focus);

// Gives an input a value, or none, as its control would.
void set_input(const Screen& s, Hazard focus, Input input, const std::string& zone, std::optional<Fixed> value);

// One lane for each zone, or for each set of zones that have the same thresholds. Levels that share a figure, and
// differ in lead time, are marked by the highest.
std::vector<Mark> marks_of(const Strings& text, std::span<const Threshold> thresholds);

}  // namespace kijun::ui
