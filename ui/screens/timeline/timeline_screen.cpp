// 時間の流れ: weather over hours or days, its charts and tiers, and the reasons at any moment.

#include <algorithm>

#include "core/base/text.h"
#include "core/grid/practice.h"
#include "core/grid/town_annexes.h"
#include "core/report/describe.h"
#include "core/series/words.h"
#include "ui/parts/choice.h"
#include "ui/parts/input_controls.h"
#include "ui/parts/page.h"
#include "ui/parts/picture.h"
#include "ui/parts/stepper.h"
#include "ui/parts/verdict_view.h"
#include "ui/screens/screens.h"
#include "ui/screens/timeline/findings.h"
#include "ui/screens/timeline/hazard_charts.h"
#include "ui/screens/timeline/period.h"
#include "ui/screens/timeline/sources.h"
#include "ui/state/update.h"

namespace kijun::ui {
namespace {

// What the parts of the screen share within a frame.
struct Scene {
  const Replay& replay;
  size_t step;
  Controls controls;
  std::vector<ValueChart> charts;
  std::vector<StripRow> rows;
  Ladder ladder;
};

void show_step(const Screen& s, size_t step, bool playing = false) { s.emit(ShowStep{step, playing}); }

Scope chart_card(const Screen& s, std::string_view id) {
  return s.ui.stack({.id = id, .surface = Surface::Card, .gap = 8, .padding = s.wide() ? 16.F : 8.F});
}

void series_line(const Screen& s, const Series& series) {
  auto row = s.ui.row();
  const char* origin = s.series_loader->source() == kLoadedSeries ? "timeline.from_file" : "timeline.observed";
  s.ui.tag(s.text(series.made_up ? "app.mark.fictional" : origin));
  s.ui.text(describe(s.text, series), {.tone = Tone::Muted});
}

void hazard_picker(const Screen& s) {
  std::vector<Option> options;
  int current = 0;
  for (const Hazard hazard : kAllHazards) {
    if (hazard == s.state.hazard) current = static_cast<int>(options.size());
    options.push_back({.label = hazard_name(s.text, hazard)});
  }
  if (const auto picked = s.ui.select(s.text("timeline.hazard"), options, current)) {
    s.emit(ShowSeries{s.series_loader->source(), kAllHazards[*picked]});
  }
}

void window_picker(const Screen& s, const Series& series) {
  const auto per_day = static_cast<size_t>(series.clock.steps_per_day());
  const size_t all_days = series.steps / per_day + 1;
  std::vector<Option> options;
  std::vector<size_t> lengths;
  int selected = -1;
  for (const size_t days : {size_t{3}, size_t{31}, size_t{366}, all_days}) {
    if (days != all_days && (days * per_day >= series.steps || days * per_day < 7)) continue;
    if (std::min(days * per_day, series.steps) == s.series_loader->window().count)
      selected = static_cast<int>(options.size());
    options.push_back(
        {.label = s.text(days == all_days ? "timeline.whole" : "timeline.days", {{"days", static_cast<int>(days)}})});
    lengths.push_back(days);
    if (days == all_days) break;
  }
  if (options.size() < 2 || s.series_loader->source() != kLoadedSeries) return;
  if (const auto picked = choice(s.ui, s.text("timeline.window"), options, selected, {.kind = ChoiceKind::Segments})) {
    s.emit(ShowWindow{lengths[*picked]});
  }
}

void moment_controls(const Screen& s, const Scene& scene) {
  const Series& series = scene.replay.series();
  const size_t last = series.steps - 1;
  if (last == 0) return;
  const Stepped moved = stepper(
      s.ui, s.text, s.text("timeline.moment"), whole(static_cast<int>(scene.step)),
      {.high = whole(static_cast<int>(last)), .clearable = false, .shown = step_name(s.text, series, scene.step)});
  if (moved) show_step(s, static_cast<size_t>(moved.value.value_or(0) / kOne));
}

// Pinned, so that the moment and its result stay in view however far the charts are scrolled.
void play_bar(const Screen& s, const Scene& scene) {
  const TimelineState& timeline = s.state.timeline;
  const Series& series = scene.replay.series();
  auto row = s.ui.row({.surface = Surface::Bar, .padding = 8});
  if (s.ui.button(s.text(timeline.playing ? "timeline.pause" : "timeline.play"),
                  {.emphasis = Emphasis::Primary,
                   .icon = timeline.playing ? Icon::Pause : Icon::Play,
                   .icon_only = !s.wide(),
                   .id = "play"})) {
    const bool from_start = !timeline.playing && (!timeline.step || scene.step + 1 == series.steps);
    show_step(s, from_start ? s.series_loader->window().first : scene.step, !timeline.playing);
  }
  s.ui.text(step_name(s.text, series, scene.step), {.bold = true});
  if (s.wide()) s.ui.text(hazard_name(s.text, scene.ladder.hazard));
  standing_badge(s, scene.ladder.standing);
  if (const size_t count = scene.replay.conditions().settings.size(); count > 0) {
    s.ui.tag(s.text("timeline.assumed", {{"count", count}}));
  }
}

void snake_section(const Screen& s, const Scene& scene) {
  const auto is_soil = [](const ValueChart& chart) {
    return chart.input == Input::SoilIndex && chart.track != nullptr && chart.rain != nullptr;
  };
  const auto found = std::find_if(scene.charts.begin(), scene.charts.end(), is_soil);
  if (found == scene.charts.end()) return;
  const ValueChart& soil = *found;
  auto card = chart_card(s, "snake");
  s.ui.heading(2, s.text("timeline.snake"));
  s.ui.text(s.text("timeline.snake_hint"), {.tone = Tone::Muted});
  snake_chart(s.ui, s.text, {scene.replay.series(), s.series_loader->window(), scene.step}, soil);
  if (soil.lines.empty()) {
    s.ui.notice(s.text("timeline.no_curves"), Surface::Unknown);
    if (s.library.has_table(kPracticeArea) && s.ui.button(s.text("timeline.practice"))) {
      s.emit(ChooseArea{std::string(kPracticeArea)});
    }
    return;
  }
  const std::string cell = curve_cell(s);
  if (cell.empty()) return s.ui.tag(s.text("app.mark.users_own"));
  std::vector<Option> options;
  int selected = -1;
  for (const std::string& place : s.annexes->places().first(s.annexes->own_cell_count())) {
    if (place == cell) selected = static_cast<int>(options.size());
    options.push_back({.label = place});
  }
  if (const auto picked = s.ui.select(s.text("timeline.cell"), options, selected)) {
    s.emit(ShowCurves{options[*picked].label});
  }
}

void charts_and_strip(const Screen& s, const Scene& scene, float least_height) {
  const Series& series = scene.replay.series();
  const float left = gutter_for(s.ui, scene.rows);
  const TimeAxis axis = {series, s.series_loader->window(), scene.step, left, std::max(s.ui.width() - left - 8, 8.0F)};
  const auto& drawn = s.state.timeline.drawn;
  for (const ValueChart& chart : scene.charts) {
    const auto stroke = value_chart(s.ui, s.text, axis, chart, least_height);
    if (!stroke) continue;
    if (chart.drawable) {
      s.emit(DrawSeries{std::make_shared<const Series>(with_stroke(*drawn, chart.input, stroke->from, stroke->to))});
    }
    show_step(s, stroke->to.step);
  }
  if (scene.charts.empty()) {
    s.ui.notice(s.text("timeline.no_chart", {{"hazard", hazard_name(s.text, s.state.hazard)}}), Surface::Unknown);
  }
  if (const auto touch = tier_strip(s.ui, s.text, axis, scene.rows, s.state.hazard)) {
    if (touch->hazard) s.emit(ShowSeries{s.series_loader->source(), touch->hazard});
    show_step(s, touch->step);
  }
  s.ui.text(s.text("timeline.legend"), {.tone = Tone::Muted});
}

void charts_section(const Screen& s, const Scene& scene) {
  if (s.state.timeline.jumps > 0) s.ui.reveal_next("jump" + std::to_string(s.state.timeline.jumps));
  auto card = chart_card(s, "charts");
  if (s.series_loader->source() == kDrawnSeries) s.ui.text(s.text("timeline.draw_hint"), {.tone = Tone::Accent});
  charts_and_strip(s, scene, std::clamp(s.ui.window().y / 7, 6.5F * s.ui.em(), 10 * s.ui.em()));
  const auto weather = [&] { return weather_lines(s.text, scene.replay); };
  const auto draw = [&](const Screen& picture) {
    charts_and_strip(picture, scene, 7 * picture.ui.em());  // a picture's height follows from what is in it
    picture.ui.text(s.text("timeline.reasons", {{"time", step_name(s.text, scene.replay.series(), scene.step)}}),
                    {.bold = true});
    result_summary(picture, scene.ladder, StepWeather(scene.replay, scene.step).weather());
  };
  save_picture_button(s, {hazard_name(s.text, s.state.hazard), weather, draw});
}

// The questions that no column answers. An answer holds at every step.
void conditions_section(const Screen& s, const Scene& scene) {
  const Scenario& held = s.series_loader->conditions();
  std::vector<const Control*> open;
  for (const Control& control : scene.controls.inputs) {
    if (s.series_loader->can_hold(control.input)) open.push_back(&control);
  }
  if (open.empty() && scene.controls.questions.empty() && held.settings.empty()) return;
  if (!s.unfolded("timeline:conditions", s.text("timeline.conditions", {{"count", held.settings.size()}}))) return;
  for (const Control* control : open) input_control(s, *control, s.state.hazard);
  question_controls(s, scene.controls.questions, s.state.hazard);
  if (held.settings.empty() || !s.ui.button(s.text("timeline.clear_conditions"), {.icon = Icon::Reset})) return;
  s.emit(Assume{});
}

// On a phone the charts come straight after the ways to choose weather, and the other choices after them.
void head_section(const Screen& s, const Scene* scene) {
  {
    auto row = s.ui.row({.align = Align::Between});
    s.ui.heading(1, view_name(s.text, View::Timeline), {.size = s.wide() ? Size::Title : Size::Lead});
    if (s.wide()) source_buttons(s);
  }
  {
    auto pickers = s.wide() ? s.ui.columns({2, 1}) : s.ui.stack();
    source_list(s);
    if (s.wide() && scene != nullptr) hazard_picker(s);
  }
  station_list(s);
  if (!s.wide()) source_buttons(s);
  if (!s.series_loader->exporting()) work_status(s);
}

void weather_section(const Screen& s, const Scene& scene) {
  const Series& series = scene.replay.series();
  charts_section(s, scene);
  series_line(s, series);
  moment_controls(s, scene);
  window_picker(s, series);
  if (s.series_loader->source() == kDrawnSeries) {
    for (const ValueChart& chart : scene.charts) {
      if (chart.drawable) typing_controls(s, *s.state.timeline.drawn, chart.input, scene.step);
    }
    drawing_controls(s, *s.state.timeline.drawn);
  }
  if (!s.wide()) hazard_picker(s);
  snake_section(s, scene);
  steps_table(s, scene.replay, scene.charts, scene.rows);
}

void result_section(const Screen& s, const Scene& scene) {
  // Whoever opens a file asks first about its whole period.
  const Replayed& shown = *s.series_loader->shown();
  const bool of_file = s.series_loader->source() == kLoadedSeries;
  if (of_file) period_sheet(s, shown);
  s.ui.heading(2, s.text("timeline.reasons", {{"time", step_name(s.text, scene.replay.series(), scene.step)}}));
  result_summary(s, scene.ladder, StepWeather(scene.replay, scene.step).weather());
  if (const auto names = condition_names(s.text, scene.replay.conditions()); !names.empty()) {
    s.ui.notice(s.text("series.conditions", {{"conditions", join(names, " / ")}}));
  }
  conditions_section(s, scene);
  ladder_reasons(s, scene.ladder);
  if (!of_file) period_sheet(s, shown);
  findings(s, shown);
}

void timeline_panes(const Screen& s) {
  const SeriesLoader& loader = *s.series_loader;
  std::optional<Scene> scene;
  if (const Replayed* shown = loader.shown()) {
    const Replay& replay = shown->replay;
    const Hazard hazard = s.state.hazard;
    const StepWeather now(replay, loader.step());
    const Controls controls = controls_of(replay.town(), hazard, replay.annexes(), &now.weather());
    scene.emplace(
        Scene{replay, loader.step(), controls, hazard_charts(s, replay, controls, loader.source() == kDrawnSeries),
              strip_rows(s.text, replay, hazard), ladder_of(replay.town(), hazard, now.weather(), replay.annexes())});
  }
  const auto weather_pane = [&](bool with_results) {
    auto side = s.ui.stack({.id = "weather", .gap = 0});
    {
      auto pane = s.ui.pane({.id = "timeline", .padding = s.wide() || s.kiosk ? 16.F : 8.F});
      head_section(s, scene ? &*scene : nullptr);
      if (scene) weather_section(s, *scene);
      if (scene && with_results) result_section(s, *scene);
      if (with_results) page_footer(s);
    }
    if (scene) play_bar(s, *scene);
  };
  if (!s.wide()) return weather_pane(true);
  auto columns = s.ui.columns({3, 2}, {.gap = 0});
  weather_pane(false);
  auto pane = s.ui.pane({.id = "results"});
  if (scene) result_section(s, *scene);
  page_footer(s);
}

}  // namespace

// The parts that this view shares with others read and set the state's weather. Here they are given the time line's
// own conditions in its place, so that nothing from another view can show or count.
void timeline_screen(const Screen& s) {
  State seen = s.state;
  seen.scenario = s.series_loader->conditions();
  const Weather weather = weather_of(seen.scenario);
  State edited = seen;
  const Dispatch dispatch = [&](Action action) {
    // Against the other views' weather too, since a value that is already assumed would still be set there.
    State next = update(edited, action);
    if (next.scenario == edited.scenario && update(s.state, action).scenario == s.state.scenario) {
      return s.emit(std::move(action));
    }
    edited = std::move(next);
    s.emit(Assume{edited.scenario});
  };
  timeline_panes(s.with(s.ui, seen, weather, dispatch));
}

}  // namespace kijun::ui
