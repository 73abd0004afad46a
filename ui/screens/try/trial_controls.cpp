#include "ui/screens/try/trial_controls.h"

#include <algorithm>
#include <set>

#include "core/report/calm.h"
#include "core/report/describe.h"
#include "core/report/sheet.h"
#include "core/report/thresholds.h"
#include "core/rules/own_table.h"
#include "ui/data/annex_loader.h"
#include "ui/parts/input_controls.h"
#include "ui/parts/page.h"
#include "ui/parts/scenes/scene.h"
#include "ui/parts/wording.h"
#include "ui/screens/grid/annex_files.h"
#include "ui/screens/grid/annex_panel.h"

namespace kijun::ui {
namespace {

const std::string kOfficialFold = "try:official";

// The main quantity, or the forecast's figure that stands in for it.
std::optional<Input> pictured_input(const Screen& s, const Trial& trial) {
  if (!trial.main) return std::nullopt;
  const Input main = trial.main->input;
  if (trial.weather[main].exact() || !trial.zone.empty()) return main;
  for (const Setting& setting : s.state.scenario.settings) {
    const bool stands_in = informs(setting.input, main) || (main == Input::Rain1h && setting.input == Input::Rain24h);
    if (stands_in && setting.zone.empty()) return setting.input;
  }
  return main;
}

// Names each tier that no weather can decide, and where the original is.
void gap_notices(const Screen& s, Hazard hazard) {
  const report::Marks gaps = report::gaps_in(*s.town, hazard);
  if (gaps.empty()) return;
  auto box = s.ui.stack({.id = "gaps", .surface = Surface::Unknown, .gap = 4});
  for (const Tier tier : kTiersUpward) {
    const Product* product = find_product(hazard, tier);
    if (product != nullptr && tier != Tier::Emergency && report::lacks_figures(*s.town, *product)) {
      s.ui.text(s.text("try.gap", {{"product", product_name(s.text, *product)}}), {.bold = true});
    }
  }
  for (const report::MarkNote& gap : notes_of(s.text, gaps)) s.ui.text(gap.why);
  original_table_link(s);
}

void control_list(const Screen& s, const Trial& trial, const Controls& controls) {
  for (const Control& control : controls.inputs) {
    input_control(s, control, s.state.hazard, {.calm = trial.calm_value(control.input)});
  }
  question_controls(s, controls.questions, s.state.hazard);
}

// The zone's figures then hold everywhere.
void whole_town_button(const Screen& s, const Trial& trial) {
  auto row = s.ui.row();
  if (!s.ui.button(s.text("try.whole_town"), {.icon = Icon::Place})) return;
  for (const Setting& setting : s.state.scenario.settings) {
    if (setting.input != trial.main->input && !informs(setting.input, trial.main->input)) continue;
    s.emit(ClearValue{setting.input, setting.zone});
    set_input(s, s.state.hazard, setting.input, "", setting.value);
  }
}

bool needs_official(const Screen& s, const Trial& trial) {
  const auto is_given = [&](const Control& control) {
    return control.input != Input::LeadHours && report::speaks_of(s.state.scenario, control.input);
  };
  return s.annexes != nullptr || s.annex_loader->failed() || !s.state.grid.own.empty() ||
         std::any_of(trial.official.inputs.begin(), trial.official.inputs.end(), is_given);
}

}  // namespace

void trial_scene(const Screen& s, const Trial& trial, float height, bool bands, bool dragged_in) {
  const Drag drag = !dragged_in ? Drag::None : s.kiosk ? Drag::Free : Drag::Sideways;
  SceneStyle style{.height = height, .input = pictured_input(s, trial), .drag = drag};
  std::vector<Mark> marks;
  if (trial.main && style.input == trial.main->input) {
    if (bands) marks = marks_of(s.text, trial.main->thresholds);
    style.low = trial.main->low;
    style.high = trial.main->high;
    style.marks = marks;
  }
  if (const std::optional<Setting> dragged = scene(s, trial.hazard, trial.weather, style)) {
    set_input(s, s.state.hazard, dragged->input, trial.zone, dragged->value);
  }
}

std::string trial_effect(const Screen& s, const Trial& trial) {
  return scene_effect(s.text, trial.hazard, trial.weather, pictured_input(s, trial));
}

void main_control(const Screen& s, const Trial& trial, bool bands) {
  auto group = s.ui.stack({.id = "main", .gap = 4});
  control_list(s, trial, trial.when);
  const bool none = trial.ladder.standing.status == Status::NoCriterion;
  if (trial.main && !none) {
    bare_slider(s, *trial.main, s.state.hazard,
                {.calm = trial.calm_value(trial.main->input), .bands = bands, .zone = trial.zone});
  } else if (trial.asked) {
    question_control(s, *trial.asked, s.state.hazard);
  } else if (none) {
    const auto is_beyond = [&](const Criterion& criterion) {
      return criterion.beyond && find_product(criterion.cell->products.front())->hazard == trial.hazard;
    };
    const bool beyond = std::any_of(s.town->criteria.begin(), s.town->criteria.end(), is_beyond);
    s.ui.text(s.text(!beyond                         ? "app.why.empty"
                     : trial.hazard == Hazard::Surge ? "report.why.no_surge"
                                                     : "report.why.no_coast"));
  }
  if (bands && s.town->table->held) gap_notices(s, trial.hazard);
}

float main_control_height(const Screen& s, const Trial& trial) {
  constexpr float kTarget = 48;
  const float line = line_height(s);
  const float stepper = s.ui.width() >= 28 * s.ui.em() ? std::max(2 * line, kTarget) : line + kTarget + 4;
  float height = 0;
  if (!trial.when.questions.empty()) height += line + kTarget + 12;
  if (!trial.when.inputs.empty()) height += line + kTarget + 8;
  if (!trial.main) return height + 3 * line + kTarget;
  const float caption =
      s.ui.text_width(input_label(s.text, trial.main->input), {.bold = true}) + s.ui.text_width(s.text("try.calm"));
  if (caption + 8 > s.ui.width()) height += line;
  std::set<std::string> lanes;
  for (const Mark& mark : marks_of(s.text, trial.main->thresholds)) lanes.insert(mark.lane);
  const float pitch = 1.5F * s.ui.em() + 14;
  return height + stepper + (lanes.size() > 1 ? 40 : 24) + std::max(static_cast<float>(lanes.size()) * pitch, 22.F);
}

void other_controls(const Screen& s, const Trial& trial) {
  auto group = s.ui.stack({.id = "others", .gap = 8});
  if (!trial.zone.empty()) {
    whole_town_button(s, trial);
  } else if (trial.main) {
    auto folds = s.ui.stack({.id = "folds", .gap = 0});
    control_folds(s, *trial.main, s.state.hazard);
  }
  if (trial.asked && trial.others.questions.empty()) s.ui.text(s.text("try.questions_why"), {.tone = Tone::Muted});
  control_list(s, trial, trial.others);
  const auto is_it = [&](const OwnHazard& each) { return each.hazard == trial.hazard; };
  if (!trial.judged && std::any_of(std::begin(kOwnHazards), std::end(kOwnHazards), is_it) &&
      s.ui.button(s.text("try.give_own"), {.emphasis = Emphasis::Row, .icon = Icon::Table})) {
    s.emit(Navigate{View::Table});
    s.emit(JumpTo{"own"});
  }
  if (report::is_forecast(*s.town, trial.hazard) &&
      s.ui.button(s.text("try.to_sheet"),
                  {.emphasis = Emphasis::Row, .icon = Icon::File, .detail = s.text("try.to_sheet_detail")})) {
    s.emit(Navigate{View::Sheet});
  }
}

bool shows_official(const Screen& s, const Trial& trial) {
  return trial.judged && (s.state.is_open(kOfficialFold) || needs_official(s, trial));
}

void folded_controls(const Screen& s, const Trial& trial) {
  auto group = s.ui.stack({.id = "folded", .gap = 4});
  if (is_levelled(trial.hazard) && trial.judged) {
    // A fold that the visitor has opened stays, or the controls in it would jump once they have a value.
    if (s.state.is_open(kOfficialFold) || !needs_official(s, trial)) s.unfolded(kOfficialFold, s.text("try.official"));
    if (!shows_official(s, trial)) return annex_progress(s);
    auto official = s.ui.stack({.id = "official"});
    control_list(s, trial, trial.official);
    annex_panel(s, trial.hazard);
  }
  if (trial.emergency.inputs.empty() && trial.emergency.questions.empty()) return;
  if (!s.unfolded("emergency:" + std::string(key_of(s.state.hazard)), s.text("try.emergency_inputs"))) return;
  auto well = s.ui.stack({.id = "emergency", .surface = Surface::Well});
  control_list(s, trial, trial.emergency);
}

}  // namespace kijun::ui
