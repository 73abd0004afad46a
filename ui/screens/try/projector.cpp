#include "ui/screens/try/projector.h"

#include <algorithm>

#include "core/report/describe.h"
#include "ui/parts/input_controls.h"
#include "ui/parts/page.h"
#include "ui/parts/tanks/tanks.h"
#include "ui/parts/wording.h"
#include "ui/screens/try/hazard_tiles.h"
#include "ui/screens/try/trial_controls.h"
#include "ui/screens/try/trial_result.h"

namespace kijun::ui {
namespace {

constexpr float kResultLines = 5;

void projector_bar(const Screen& s, bool can_hide, bool hidden) {
  auto line = s.wide() ? s.ui.columns({1, 0}, {.middle = true}) : s.ui.stack({.gap = 4});
  hazard_tiles(s, false);
  auto buttons = s.ui.row();
  const ButtonStyle style{.emphasis = hidden ? Emphasis::Primary : Emphasis::Normal, .id = "thresholds"};
  if (can_hide && s.ui.button(s.text(hidden ? "try.projector.reveal" : "try.projector.hide"), style)) {
    s.emit(HideThresholds{!hidden});
  }
  if (s.ui.button(s.text("try.projector.leave"), {.emphasis = Emphasis::Quiet, .icon = Icon::Cross})) {
    s.emit(Project{false});
    s.emit(JumpTo{""});
  }
}

void riddle(const Screen& s, const Trial& trial) {
  auto section = s.ui.stack({.id = "result", .region = Region::Section, .name = s.text("try.result")});
  auto plate = s.ui.stack(
      {.surface = Surface::Info, .padding = 8, .min_height = kResultLines * line_height(s) + 16, .middle = true});
  // The warning, or the tier that bears the figure where several share it.
  const std::vector<Mark> marks = marks_of(s.text, trial.main->thresholds);
  const auto above =
      std::find_if(marks.begin(), marks.end(), [](const Mark& mark) { return mark.tier > Tier::Advisory; });
  const Product& asked = *find_product(trial.hazard, above != marks.end() ? above->tier : Tier::Advisory);
  s.ui.text(
      s.text("try.projector.riddle", {{"town", town_name(s, s.state.area)}, {"product", product_name(s.text, asked)}}),
      {.size = Size::Lead, .bold = true});
}

}  // namespace

void projector(const Screen& s, const Trial& trial) {
  const bool can_hide = trial.main && !trial.main->thresholds.empty();  // or there is no figure to guess
  const bool hidden = can_hide && s.state.trial.thresholds_hidden;
  auto pane = s.ui.pane({.id = "projector", .gap = 8, .padding = 12});
  projector_bar(s, can_hide, hidden);
  const bool pours = trial.hazard == Hazard::Landslide;
  const float around = 5.5F * s.ui.em() + line_height(s) + std::max(main_control_height(s, trial), 9 * s.ui.em());
  const float height = std::clamp(s.ui.height() - around, 150.F, std::clamp(s.ui.width() * 0.7F, 150.F, 700.F));
  if (pours) {
    tanks_picture(s, height + 6 * s.ui.em(), true, !hidden);
    s.ui.heading(1, s.text("try.rain.in_soil"), {.size = Size::Lead});
  } else {
    trial_scene(s, trial, height, !hidden);
    s.ui.heading(1, trial_effect(s, trial), {.size = Size::Lead, .align = Align::Center});
    auto sides = s.wide() ? s.ui.columns({3, 2}, {.gap = 24}) : s.ui.stack();
    main_control(s, trial, !hidden);
    hidden ? riddle(s, trial) : trial_result(s, trial, 0);
  }
  if (trial.levels_first) level_guide(s, trial.hazard);
  page_footer(s);
}

}  // namespace kijun::ui
