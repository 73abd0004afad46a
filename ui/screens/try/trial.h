// One hazard as ためす shows it in this frame: the weather in force, its result, and the controls sorted by where they
// go.
#pragma once

#include <optional>
#include <vector>

#include "core/report/answer.h"
#include "core/rules/controls.h"
#include "ui/parts/screen.h"

namespace kijun::ui {

struct Trial {
  Hazard hazard = Hazard::Wind;  // that the result, the bands and the reasons are of: with snow, wind is 風と雪
  std::vector<Setting> calm;     // in force beside State::scenario
  bool untouched = false;        // none of the hazard's figures is the visitor's
  Weather weather;
  report::Ladder ladder;
  report::Answer answer;

  Controls when;                  // the season or the date, which is asked first
  std::optional<Control> main;    // none if the hazard has no figure
  std::optional<Question> asked;  // the question that then takes its place
  Controls others;
  Controls emergency;  // what only the 特別警報 asks
  Controls official;   // indices and lead times

  std::optional<Fixed> calm_value(Input input) const;
  bool keeps_calm() const;  // once one value is moved, the others must stay as they are shown
};

Trial trial_of(const Screen& s);

// The values that a phone has in view beside the result, in the main control and above it.
std::vector<Setting> values_in_view(const Screen& s, const Trial& trial);

}  // namespace kijun::ui
