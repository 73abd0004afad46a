// ためす: one hazard at a time, with its picture, its result and its main control in view together.
#include "ui/screens/try/try_screen.h"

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
#include "ui/screens/try/trial_result.h"

namespace kijun::ui {
namespace {

constexpr float kLowestScene = 110;
constexpr float kLowestCaptioned = 130;  // below this, the line on the scene gives way to the scene itself
constexpr float kAroundResult = 28;

// Each hazard starts at the top of its pane.
std::string pane_id(const Screen& s, const char* side) {
  return side + s.state.area + std::string(key_of(s.state.hazard));
}

// Enough for the hazard's longest headline, two lines of detail and the values, of which some hazards have many.
float result_lines(const Screen& s, const Trial& trial, float room) {
  float headline_lines = 1;
  for (const Verdict& rung : trial.ladder.rungs) {
    if (rung.product->tier == Tier::Emergency) continue;
    const float width = s.ui.text_width(headline(s.text, *rung.product, Status::Met), {.bold = true});
    headline_lines = std::max(headline_lines, std::ceil(width / std::max(room, 1.F)));
  }
  if (!trial.judged) return 2;
  const bool many = !trial.when.inputs.empty() || !trial.when.questions.empty() || is_levelled(trial.hazard);
  return std::min(headline_lines, 3.F) + (many ? 5 : s.text.language() == Language::English ? 4 : 3);
}

void effect_line(const Screen& s, const Trial& trial, Size size, float lines) {
  auto box = s.ui.stack({.id = "effect", .min_height = lines * line_height(s), .middle = true});
  s.ui.text(trial_effect(s, trial), {.size = size, .bold = size != Size::Body, .align = Align::Center});
}

// The scene in `room`, with the line on what it does if that fits too. Returns whether it did.
bool scene_within(const Screen& s, const Trial& trial, float room) {
  const float effect = s.ui.width() < 32 * s.ui.em() ? 2 : 1;
  const float beside_effect = room - effect * line_height(s) - 8;
  const bool captioned = beside_effect >= kLowestCaptioned;
  const float most = std::max(s.ui.width() * 0.7F, kLowestScene);
  trial_scene(s, trial, std::clamp(captioned ? beside_effect : room, kLowestScene, most));
  if (captioned) effect_line(s, trial, Size::Body, effect);
  return captioned;
}

void reasons_of(const Screen& s, const Ladder& ladder, const report::Answer* in_view) {
  const std::string name = s.text("try.reasons_for", {{"hazard", hazard_name(s.text, ladder.hazard)}});
  auto section = s.ui.stack({.region = Region::Section, .name = name, .gap = 8});
  s.ui.heading(2, name, {.size = Size::Lead});
  ladder_cards(s, ladder, in_view);
}

void reasons(const Screen& s, const Trial& trial) {
  if (!trial.judged) return;
  if (!is_levelled(trial.hazard) || shows_official(s, trial)) reasons_of(s, trial.ladder, &trial.answer);
  if (trial.hazard == Hazard::Snowstorm) {
    reasons_of(s, ladder_of(*s.town, Hazard::Wind, trial.weather, s.annexes), nullptr);
  }
}

void explanation(const Screen& s, const Trial& trial) {
  result_advice(s, trial.ladder);
  if (trial.ladder.standing.highest != nullptr) {
    kikikuru_line(s, trial.hazard);
  } else if (is_levelled(trial.hazard) || !trial.judged) {
    level_guide(s, trial.hazard);
  }
  if (trial.hazard == Hazard::Rain || trial.hazard == Hazard::Landslide) tanks(s);
  reasons(s, trial);
  also_met(s, trial.hazard);
}

void ways_on(const Screen& s, const Trial& trial) {
  presets_row(s);
  if (s.kiosk) return;
  auto row = s.ui.row();
  // The result comes with the values that decided it, so the picture needs no list of them beside it.
  const auto draw = [&](const Screen& page) {
    trial_scene(page, trial, 300, true, false);
    effect_line(page, trial, Size::Lead, 1.25F);
    result_summary(page, trial.ladder, trial.answer, {trial.calm});
    mark_notes(page, trial.answer.marks);
  };
  save_picture_button(s, {hazard_name(s.text, trial.hazard), [] { return std::vector<std::string>(); }, draw});
  if (s.ui.button(s.text("try.projector.open"), {.icon = Icon::Play})) {
    s.emit(Project{true});
    s.emit(JumpTo{""});
  }
}

// All that follows the main control, where there is one column.
void rest_of_column(const Screen& s, const Trial& trial) {
  other_controls(s, trial);
  explanation(s, trial);
  folded_controls(s, trial);
  ways_on(s, trial);
  page_footer(s);
}

void heading_and_tiles(const Screen& s) {
  s.ui.heading(1, s.text("try.heading"), {.unseen = true});
  hazard_tiles(s);
}

// With no threshold to try, what matters comes first: the levels, where the real risk is shown, and then the tanks.
void levels_page(const Screen& s, const Trial& trial, bool with_levels = true) {
  if (with_levels) level_guide(s, trial.hazard);
  trial_result(s, trial, 1, true);
  tanks(s);
  if (trial.main) {
    s.ui.heading(2, s.text("try.rain.scene"));
    auto halves = s.ui.width() >= 46 * s.ui.em() ? s.ui.columns({1, 1}, {.middle = true}) : s.ui.stack({.gap = 8});
    trial_scene(s, trial, std::clamp(s.ui.width() * 0.6F, kLowestScene, 320.F));
    auto half = s.ui.stack({.gap = 8});
    effect_line(s, trial, Size::Body, 2);
    main_control(s, trial);
  }
  other_controls(s, trial);
  folded_controls(s, trial);
  reasons(s, trial);
  also_met(s, trial.hazard);
  ways_on(s, trial);
  page_footer(s);
}

// Only the result is pinned, at the foot: every control has it in view, and none moves when it grows. Where large text
// would make that most of the window, it follows the main control instead.
void phone_layout(const Screen& s, const Trial& trial) {
  const float lines = result_lines(s, trial, s.ui.width() - 44);
  const bool pinned = trial.judged && s.ui.window().y >= 32 * s.ui.em();
  {
    auto pane = s.ui.pane({.id = pane_id(s, "try"), .gap = 8, .padding = 8});
    heading_and_tiles(s);
    if (trial.levels_first) return levels_page(s, trial);
    // The pane's own height follows the result's, so the scene goes by the window's, less header, tiles and tabs.
    const float around = (s.kiosk ? 7 : 4) * line_height(s) + 88;
    const float result = lines * line_height(s) + kAroundResult;
    const bool captioned = scene_within(s, trial, s.ui.window().y - around - result - main_control_height(s, trial));
    if (!trial.judged) trial_result(s, trial, lines, true);
    main_control(s, trial);
    if (trial.judged && !pinned) trial_result(s, trial, lines - 1, true);
    if (!captioned) effect_line(s, trial, Size::Body, 2);
    rest_of_column(s, trial);
  }
  if (!pinned) return;
  auto foot = s.ui.stack({.id = "foot", .surface = Surface::Bar, .padding = 6});
  trial_result(s, trial, std::min(lines - 1, 3.F), true);
}

// What is only read goes high, and what is touched goes low.
void upright_layout(const Screen& s, const Trial& trial) {
  {
    auto top = s.ui.stack({.id = "top", .surface = Surface::Bar, .gap = 8, .padding = 12});
    s.ui.heading(1, s.text("try.heading"), {.size = Size::Lead});
    if (trial.levels_first) {
      level_guide(s, trial.hazard);
    } else {
      trial_result(s, trial, trial.judged ? 5.5F : 2, !trial.judged);
      trial_scene(s, trial, std::min({s.ui.window().y * 0.25F, s.ui.width() * 0.55F, 700.F}));
      effect_line(s, trial, Size::Lead, 1.25F);
    }
    hazard_tiles(s);
  }
  auto pane = s.ui.pane({.id = pane_id(s, "try"), .padding = 12});
  if (trial.levels_first) return levels_page(s, trial, false);
  main_control(s, trial);
  rest_of_column(s, trial);
}

// A phone on its side.
void low_layout(const Screen& s, const Trial& trial) {
  auto sides = s.ui.columns({1, 1}, {.gap = 0});
  {
    auto pane = s.ui.pane({.id = "controls" + s.state.area, .gap = 8, .padding = 8});
    heading_and_tiles(s);
    main_control(s, trial);
    other_controls(s, trial);
    folded_controls(s, trial);
    ways_on(s, trial);
  }
  auto pane = s.ui.pane({.id = pane_id(s, "why"), .gap = 8, .padding = 8});
  trial_result(s, trial, result_lines(s, trial, s.ui.width() - 28), true);
  trial_scene(s, trial, kLowestScene);
  effect_line(s, trial, Size::Body, 1);
  explanation(s, trial);
  page_footer(s);
}

void wide_layout(const Screen& s, const Trial& trial) {
  const float em = s.ui.em();
  const bool with_column = s.ui.window().x >= 72 * em;
  const float widths[] = {16 * em, with_column ? 1.5F : 1.4F, 1};
  const size_t first = with_column ? 0 : 1, end = trial.levels_first ? 2 : 3;
  auto columns = s.ui.columns(std::span(widths + first, widths + end), {.gap = 0, .max_width = 112 * em});
  if (with_column) {
    auto pane = s.ui.pane({.id = "hazards", .gap = 8});
    s.ui.heading(1, s.text("try.heading"), {.size = Size::Lead});
    hazard_column(s);
  }
  {
    auto middle = s.ui.stack({.gap = 0});
    if (!with_column) {
      auto top = s.ui.stack({.id = "top", .gap = 4, .padding = 12});
      heading_and_tiles(s);
    }
    auto pane = s.ui.pane({.id = pane_id(s, "try"), .gap = trial.levels_first ? 12.F : 8.F});
    if (trial.levels_first) return levels_page(s, trial);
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
    ways_on(s, trial);
  }
  auto side = s.ui.stack({.gap = 0});
  {
    auto top = s.ui.stack({.padding = 16});
    trial_result(s, trial, trial.judged ? 5.25F : 2, !trial.judged);
  }
  auto pane = s.ui.pane({.id = pane_id(s, "why")});
  explanation(s, trial);
  page_footer(s);
}

void lay_out_trial(const Screen& s, const Trial& trial, float /*height*/) {
  const Point window = s.ui.window();
  if (s.state.trial.projector) return projector(s, trial);
  if (window.y >= 60 * s.ui.em() && window.x >= 34 * s.ui.em() && window.y > 1.2F * window.x) {
    return upright_layout(s, trial);
  }
  if (s.wide()) return wide_layout(s, trial);
  has_two_sides(s) && !trial.levels_first ? low_layout(s, trial) : phone_layout(s, trial);
}

void lay_out_piece(const Screen& s, const Trial& trial, float height) {
  const bool two_sides = s.ui.width() >= 34 * s.ui.em() && s.ui.width() > 1.2F * height;
  auto frame = s.ui.stack({.min_height = height - 2, .middle = true});
  auto sides = two_sides ? s.ui.columns({1, 1}, {.gap = 12, .middle = true}) : s.ui.stack({.gap = 6});
  const float lines = std::min(result_lines(s, trial, s.ui.width() - 28), two_sides ? 6.F : 3.F);
  {
    auto side = s.ui.stack({.gap = 6});
    const float others = lines * line_height(s) + kAroundResult + main_control_height(s, trial);
    const float room = two_sides ? height : height - others;
    if (trial.levels_first && !trial.main) {
      tanks_picture(s, std::max(room - (two_sides ? 7 * s.ui.em() : 0), 180.F));
    } else {
      scene_within(s, trial, room);
    }
  }
  auto side = s.ui.stack({.gap = 6});
  trial_result(s, trial, lines, true);
  main_control(s, trial);
}

// Once the visitor moves one value, the other calm ones must stay as they are shown.
void with_trial(const Screen& s, float height, void (*lay_out)(const Screen&, const Trial&, float)) {
  const Trial trial = trial_of(s);
  const Dispatch dispatch = [&](Action action) {
    const SetValue* set = std::get_if<SetValue>(&action);
    if (set != nullptr && trial.calm.size() > 1 && info_of(set->setting.input).kind == InputKind::Number) {
      s.emit(KeepCalm{trial.hazard});
    }
    s.emit(std::move(action));
  };
  lay_out(s.with(s.ui, s.state, s.weather, dispatch), trial, height);
}

}  // namespace

void try_screen(const Screen& s) { with_trial(s, 0, lay_out_trial); }

void scene_piece(const Screen& s, float height) { with_trial(s, height, lay_out_piece); }

}  // namespace kijun::ui
