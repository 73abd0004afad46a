// ためす: one hazard at a time, with its picture, its result and its main control in view together.
#include <algorithm>
#include <cmath>

#include "core/report/describe.h"
#include "ui/parts/marks.h"
#include "ui/parts/page.h"
#include "ui/parts/picture.h"
#include "ui/parts/presets_row.h"
#include "ui/parts/tanks/tanks.h"
#include "ui/parts/verdict_view.h"
#include "ui/parts/wording.h"
#include "ui/screens/screens.h"
#include "ui/screens/try/hazard_tiles.h"
#include "ui/screens/try/projector.h"
#include "ui/screens/try/trial_controls.h"

namespace kijun::ui {
namespace {

constexpr float kLowestScene = 110;
constexpr float kLowestCaptioned = 130;  // below this, the line on the scene gives way to the scene itself

// Each hazard starts at the top of its pane.
std::string pane_id(const Screen& s, const char* side) {
  return side + s.state.area + std::string(key_of(s.state.hazard));
}

float lines_of(const Screen& s, std::string_view text, float room) {
  return std::max(std::ceil(s.ui.text_width(text, {.bold = true}) / std::max(room, 1.F)), 1.F);
}

// Enough for the hazard's longest headline and two lines of detail, so that the slider stays under the finger.
float result_lines(const Screen& s, const Trial& trial, float room) {
  float lines = 1;
  for (const Verdict& rung : trial.ladder.rungs) {
    if (rung.product->tier == Tier::Emergency) continue;
    lines = std::max(lines, lines_of(s, headline(s.text, *rung.product, Status::Met), room));
  }
  const bool crowded = !trial.when.inputs.empty() || !trial.when.questions.empty();  // a season needs the room
  return std::min(lines + 2.2F, crowded ? 3.2F : 5.2F);
}

Scope result_section(const Screen& s, BoxStyle style = {}) {
  const std::string& name = s.text("try.result");
  style.id = "result";
  style.region = Region::Section;
  style.name = name;
  return s.ui.stack(style);
}

void effect_line(const Screen& s, const Trial& trial, Size size, float lines) {
  auto box = s.ui.stack({.id = "effect", .min_height = lines * line_height(s), .middle = true});
  s.ui.text(trial_effect(s, trial), {.size = size, .bold = size != Size::Body, .align = Align::Center});
}

void reasons_of(const Screen& s, const Ladder& ladder) {
  const std::string name = s.text("try.reasons_for", {{"hazard", hazard_name(s.text, ladder.hazard)}});
  auto section = s.ui.stack({.region = Region::Section, .name = name, .gap = 8});
  s.ui.heading(2, name, {.size = Size::Lead});
  ladder_cards(s, ladder);
}

void explanation(const Screen& s, const Trial& trial) {
  result_advice(s, trial.ladder);
  if (trial.hazard == Hazard::Rain || trial.hazard == Hazard::Landslide) tanks(s);
  if (!is_levelled(trial.hazard) || shows_official(s, trial)) reasons_of(s, trial.ladder);
  if (trial.hazard == Hazard::Snowstorm) reasons_of(s, ladder_of(*s.town, Hazard::Wind, trial.weather, s.annexes));
  also_met(s, trial.hazard);
}

// The result comes with the values that it rests on, so the picture needs no list of them beside it.
void draw_for_picture(const Screen& s, const Trial& trial) {
  trial_scene(s, trial, 300, true, false);
  effect_line(s, trial, Size::Lead, 1.25F);
  result_summary(s, trial.ladder, {.answer = &trial.answer, .values = {.calm = trial.calm}});
  mark_notes(s, marks_of(*s.town, trial.ladder));
}

void ways_on(const Screen& s, const Trial& trial) {
  if (s.kiosk) return;
  auto row = s.ui.row();
  save_picture_button(s, {.subject = hazard_name(s.text, trial.hazard),
                          .weather = [] { return std::vector<std::string>(); },
                          .draw = [&](const Screen& page) { draw_for_picture(page, trial); }});
  if (s.ui.button(s.text("try.projector.open"), {.icon = Icon::Play})) {
    s.emit(TrialAction(Project{true}));
    s.emit(JumpTo{""});
  }
}

// All that follows the main control, where there is one column.
void rest_of_column(const Screen& s, const Trial& trial) {
  other_controls(s, trial);
  explanation(s, trial);
  folded_controls(s, trial);
  presets_row(s);
  ways_on(s, trial);
  page_footer(s);
}

void tiles_heading(const Screen& s) {
  auto line = s.ui.row({.align = Align::Between});
  const std::string& title = s.text("try.heading");
  const std::string& legend = s.text("try.tile.legend");
  s.ui.heading(1, title, {.size = Size::Lead});
  if (s.ui.text_width(title, {.size = Size::Lead, .bold = true}) + s.ui.text_width(legend) + 8 <= s.ui.width()) {
    s.ui.text(legend, {.tone = Tone::Muted});
  }
}

// The result is pinned above the pane, where no finger covers it and every control has it in view.
void phone_layout(const Screen& s, const Trial& trial) {
  const float lines = result_lines(s, trial, s.ui.width() - 44);
  {
    auto top = s.ui.stack({.id = "top", .surface = Surface::Bar, .gap = 4, .padding = 8});
    tiles_heading(s);
    hazard_tiles(s);
    auto section = result_section(s);
    const std::vector<Setting> in_view = values_in_view(s, trial);
    result_summary(s, trial.ladder, {&trial.answer, {trial.calm, in_view}, true, lines});
  }
  auto pane = s.ui.pane({.id = pane_id(s, "try"), .gap = 8, .padding = 8});
  // The scene takes what is left, so the control stays where it is when the result grows.
  const float room = s.ui.height() - main_control_height(s, trial) - 18;
  const float effect = s.ui.width() < 32 * s.ui.em() ? 2 : 1;
  const float beside_effect = room - effect * line_height(s) - 8;
  const bool captioned = beside_effect >= kLowestCaptioned;
  const float most = std::max(s.ui.width() * 0.7F, kLowestScene);
  trial_scene(s, trial, std::clamp(captioned ? beside_effect : room, kLowestScene, most));
  if (captioned) effect_line(s, trial, Size::Body, effect);
  main_control(s, trial);
  if (!captioned) effect_line(s, trial, Size::Body, effect);
  rest_of_column(s, trial);
}

// What is only read goes high, and what is touched goes low.
void upright_layout(const Screen& s, const Trial& trial) {
  {
    auto top = s.ui.stack({.id = "top", .surface = Surface::Bar, .gap = 8, .padding = 12});
    s.ui.heading(1, s.text("try.heading"), {.size = Size::Lead});
    {
      auto section = result_section(s);
      result_summary(s, trial.ladder, {.answer = &trial.answer, .values = {.calm = trial.calm}, .lines = 4.5F});
    }
    trial_scene(s, trial, std::min({s.ui.window().y * 0.25F, s.ui.width() * 0.55F, 700.F}));
    effect_line(s, trial, Size::Lead, 1.25F);
    hazard_tiles(s);
  }
  auto pane = s.ui.pane({.id = pane_id(s, "try"), .padding = 12});
  main_control(s, trial);
  rest_of_column(s, trial);
}

// A phone on its side.
void low_layout(const Screen& s, const Trial& trial) {
  auto sides = s.ui.columns({1, 1}, {.gap = 0});
  {
    auto pane = s.ui.pane({.id = "controls" + s.state.area, .gap = 8, .padding = 8});
    tiles_heading(s);
    hazard_tiles(s);
    main_control(s, trial);
    other_controls(s, trial);
    folded_controls(s, trial);
    presets_row(s);
    ways_on(s, trial);
  }
  auto pane = s.ui.pane({.id = pane_id(s, "why"), .gap = 8, .padding = 8});
  {
    auto section = result_section(s);
    result_summary(s, trial.ladder, {&trial.answer, {.calm = trial.calm}, true, 3.25F});
  }
  trial_scene(s, trial, kLowestScene);
  effect_line(s, trial, Size::Body, 1);
  explanation(s, trial);
  page_footer(s);
}

void wide_layout(const Screen& s, const Trial& trial) {
  const float em = s.ui.em();
  const bool with_column = s.ui.window().x >= 72 * em;
  const BoxStyle style{.gap = 0, .max_width = 112 * em};
  auto columns = with_column ? s.ui.columns({16 * em, 1.5F, 1}, style) : s.ui.columns({1.4F, 1}, style);
  if (with_column) {
    auto pane = s.ui.pane({.id = "hazards", .gap = 8});
    s.ui.heading(1, s.text("try.heading"), {.size = Size::Lead});
    hazard_column(s);
  }
  {
    auto middle = s.ui.stack({.gap = 0});
    if (!with_column) {
      auto top = s.ui.stack({.id = "top", .gap = 4, .padding = 12});
      tiles_heading(s);
      hazard_tiles(s);
    }
    auto pane = s.ui.pane({.id = pane_id(s, "try"), .gap = 8});
    const float around = 11 * em + main_control_height(s, trial);
    const float most = std::max(std::min(s.ui.width() * 0.62F, 700.F), kLowestScene);
    trial_scene(s, trial, std::clamp(s.ui.height() - around, kLowestScene, most));
    effect_line(s, trial, Size::Lead, s.ui.width() < 44 * em ? 2.5F : 1.5F);
    {
      auto card = s.ui.stack({.id = "controls", .surface = Surface::Card, .gap = 4});
      main_control(s, trial);
      other_controls(s, trial);
      folded_controls(s, trial);
    }
    presets_row(s);
    ways_on(s, trial);
  }
  auto side = s.ui.stack({.gap = 0});
  {
    auto section = result_section(s, {.padding = 16});
    result_summary(s, trial.ladder, {.answer = &trial.answer, .values = {.calm = trial.calm}, .lines = 5.25F});
  }
  auto pane = s.ui.pane({.id = pane_id(s, "why")});
  explanation(s, trial);
  page_footer(s);
}

void lay_out_trial(const Screen& s, const Trial& trial) {
  const Point window = s.ui.window();
  if (s.state.trial.projector) return projector(s, trial);
  if (window.y >= 60 * s.ui.em() && window.x >= 34 * s.ui.em() && window.y > 1.2F * window.x) {
    return upright_layout(s, trial);
  }
  if (s.wide()) return wide_layout(s, trial);
  has_two_sides(s) ? low_layout(s, trial) : phone_layout(s, trial);
}

}  // namespace

void try_screen(const Screen& s) {
  const Trial trial = trial_of(s);
  const Dispatch dispatch = [&](Action action) {
    const SetValue* set = std::get_if<SetValue>(&action);
    if (set != nullptr && trial.keeps_calm() && info_of(set->setting.input).kind == InputKind::Number) {
      s.emit(TrialAction(KeepCalm{trial.hazard}));
    }
    s.emit(std::move(action));
  };
  lay_out_trial(s.with(s.ui, s.state, s.weather, dispatch), trial);
}

}  // namespace kijun::ui
