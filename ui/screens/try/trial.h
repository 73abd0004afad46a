// One hazard as ためす shows it in this frame: the weather in force, its result, and the controls sorted by where they
// go.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/report/answer.h"
#include "core/rules/controls.h"
#include "ui/parts/screen.h"

namespace kijun::ui {

struct Trial {
  Hazard hazard = Hazard::Wind;  // that the result, the bands and the reasons are of: with snow, wind is 風と雪
  std::string zone;              // the only one that the main control and the result are about; empty: the whole town
  bool judged = true;            // false where the town's table is not held, and the visitor has given no criterion
  bool levels_first = false;     // rain or landslide with no threshold to try
  std::vector<Setting> calm;     // in force beside State::scenario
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
};

Trial trial_of(const Screen& s);

}  // namespace kijun::ui
