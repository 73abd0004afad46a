// A short lesson in which each step is something to do: open the tiers, raise the wind, pile the snow, pour the rain,
// decide when to leave, and set two towns side by side.
#include "core/report/describe.h"
#include "core/report/names.h"
#include "core/site/layout.h"
#include "ui/parts/choice.h"
#include "ui/parts/marks.h"
#include "ui/parts/page.h"
#include "ui/parts/scenes/scene.h"
#include "ui/parts/stepper.h"
#include "ui/parts/tanks/tanks.h"
#include "ui/parts/ways_in.h"
#include "ui/screens/learn/town_pair.h"
#include "ui/screens/screens.h"

namespace kijun::ui {
namespace {

// What a step says to the visitor's answer. It stands in the fixed bar, so that nobody moves on without seeing it.
struct Reply {
  std::string text;
  Surface surface = Surface::None;
};

float lesson_height(const Screen& s) { return std::clamp(s.ui.window().y * 0.26F, 150.F, 320.F); }

void task(const Screen& s, const std::string& text) { s.ui.text(text, {.tone = Tone::Accent, .bold = true}); }

std::string level_name(const Strings& text, Tier tier) {
  return text("app.aside", {{"text", report::full_name(text, tier)},
                            {"aside", text("learn.level", {{"level", level_of(*find_product(Hazard::Rain, tier))}})}});
}

void what_it_calls_for(const Screen& s, Tier tier) {
  auto card = s.ui.stack({.tier = tier, .gap = 0, .padding = 10});
  s.ui.text(level_name(s.text, tier), {.bold = true});
  s.ui.text(s.text("app.action." + std::string(key_of(tier))));
}

void open_the_tiers(const Screen& s, Reply& /*reply*/) {
  task(s, s.text("learn.1.task"));
  auto stack = s.ui.stack({.gap = 4});
  for (const Tier tier : {Tier::Emergency, Tier::Urgent, Tier::Warning, Tier::Advisory}) {
    const Fixed level = whole(level_of(*find_product(Hazard::Rain, tier)));
    const bool open = s.state.learn.lesson_value == level;
    if (s.ui.button(level_name(s.text, tier), {.wide = true, .tier = tier, .expanded = open}))
      s.emit(TryInLesson{open ? 0 : level});
    if (open) s.ui.text(s.text("app.action." + std::string(key_of(tier))), {.bold = true});
    if (tier != Tier::Emergency) continue;
    s.ui.text(s.text("app.out_by_four"), {.bold = true, .align = Align::Center});
    Figure line = s.ui.figure(s.text("learn.line"), {.height = 6});
    line.line({0, 2}, {line.width, 2}, s.ui.palette().text, 3, true);
  }
  s.ui.space(4);
  s.ui.notice(s.text("learn.alert_levels"));
}

// The visitor's own town if it has such a figure, and otherwise another, under its own name.
std::optional<Landmark> example_of(const Screen& s, Hazard hazard, Tier tier) {
  if (std::optional<Landmark> own = s.town ? landmark_of(*s.town, hazard, tier) : std::nullopt) return own;
  return other_landmark(s, hazard, tier, nullptr);
}

// The thresholds stay hidden until the visitor has found the one that is asked for.
void find_the_threshold(const Screen& s, Reply& reply, Hazard hazard, Tier tier) {
  const std::optional<Landmark> example = example_of(s, hazard, tier);
  if (!example) return what_it_calls_for(s, tier);
  const report::ThresholdRow& row = example->row;
  const Fixed value = s.state.learn.lesson_value.value_or(0);
  const bool found = value >= report::meeting_value(row);
  const auto say = [&](const std::string& key) {
    return s.text(key, {{"town", landmark_town(s, *example)},
                        {"product", product_name(s.text, *row.product)},
                        {"figure", report::figure_text(s.text, row)}});
  };
  borrowed_note(s, *example);
  task(s, say("learn.find." + std::string(key_of(hazard))));
  const std::vector<Mark> marks = found ? landmark_marks(s, *example) : std::vector<Mark>();
  const SceneStyle style{.height = lesson_height(s), .input = row.input, .high = example->high(), .marks = marks};
  if (const std::optional<Setting> dragged = scene(s, hazard, example->weather(value), style))
    s.emit(TryInLesson{dragged->value});
  const Stepped moved =
      stepper(s.ui, s.text, input_label(s.text, row.input), value,
              {.high = example->high(), .unit = info_of(row.input).unit, .marks = marks, .clearable = false});
  if (moved) s.emit(TryInLesson{moved.value.value_or(0)});
  reply = {say(found ? "learn.found" : "learn.not_yet"), found ? Surface::Info : Surface::None};
  s.ui.text(scene_effect(s.text, hazard, example->weather(value), row.input));
  if (found) mark_notes(s, row.marks);
  s.ui.text(s.text("learn.no_level"), {.tone = Tone::Muted});
  what_it_calls_for(s, tier);
}

void raise_the_wind(const Screen& s, Reply& reply) { find_the_threshold(s, reply, Hazard::Wind, Tier::Advisory); }
void pile_the_snow(const Screen& s, Reply& reply) { find_the_threshold(s, reply, Hazard::Snow, Tier::Warning); }

void pour_the_rain(const Screen& s, Reply& /*reply*/) {
  task(s, s.text("learn.4.task"));
  tanks_picture(s, lesson_height(s) * 1.3F);
  what_it_calls_for(s, Tier::Urgent);
}

void decide_when_to_leave(const Screen& s, Reply& reply) {
  task(s, s.text("learn.5.task"));
  const std::optional<Fixed> level = s.state.learn.lesson_value;
  const bool late = level == whole(5);
  const Option options[] = {{s.text("learn.5.by_four")}, {s.text("learn.5.at_five")}};
  const int chosen = !level ? -1 : late ? 1 : 0;
  if (const auto picked =
          choice(s.ui, s.text("learn.5.task"), options, chosen, {.kind = ChoiceKind::Radios, .show_label = false})) {
    s.emit(TryInLesson{whole(*picked == 1 ? 5 : 4)});
  }
  if (level) reply = {s.text(late ? "learn.5.too_late" : "learn.5.in_time"), late ? Surface::Error : Surface::Info};
  // The rain only pictures the choice: no level is reached by millimetres.
  scene(s, Hazard::Rain, weather_of({{{Input::Rain1h, "", whole(late ? 100 : 15)}}}),
        {.height = lesson_height(s), .drag = Drag::None, .shows_value = false});
  what_it_calls_for(s, Tier::Emergency);
}

void compare_two_towns(const Screen& s, Reply& /*reply*/) {
  std::vector<Landmark> towns;
  if (const std::optional<Landmark> own = example_of(s, Hazard::Snow, Tier::Warning)) {
    towns.push_back(*own);
    if (auto other = other_landmark(s, Hazard::Snow, Tier::Warning, &*own)) towns.push_back(*other);
    s.ui.text(s.text("app.pair", {{"name", product_name(s.text, *own->row.product)},
                                  {"value", input_label(s.text, own->row.input)}}),
              {.bold = true});
  }
  town_pair(s, towns, lesson_height(s) * 0.8F);
  task(s, s.text("learn.6.task"));
  snow_example_button(s);
  view_button(s, View::Quiz);
  if (s.library.has_table(s.state.area)) outside_link(s, s.text("learn.class_pack"), class_pack_path(s.state.area));
}

constexpr struct {
  void (*show)(const Screen&, Reply&);
  bool replies = false;
} kLesson[] = {{open_the_tiers}, {raise_the_wind, true},       {pile_the_snow, true},
               {pour_the_rain},  {decide_when_to_leave, true}, {compare_two_towns}};
static_assert(std::size(kLesson) == kLessonSteps);

}  // namespace

void lesson_screen(const Screen& s) {
  const size_t step = s.state.lesson_step;
  const bool last = step + 1 == kLessonSteps;
  const std::string key = "learn." + std::to_string(step + 1);
  const std::string count = s.text("learn.step", {{"step", step + 1}, {"count", kLessonSteps}});
  Reply reply;
  {
    auto pane = page_pane(s, key, 40);
    if (is_cramped(s)) s.ui.text(count);
    s.ui.heading(1, s.text(key + ".title"));
    // On a phone, the reply would cover the control if the text came first.
    const bool text_last = kLesson[step].replies && !s.wide();
    if (!text_last) s.ui.text(s.text(key + ".text"));
    kLesson[step].show(s, reply);
    if (text_last) s.ui.text(s.text(key + ".text"));
    page_footer(s);
  }
  auto bar = s.ui.stack({.id = "steps", .surface = Surface::Bar, .padding = 8, .max_width = 40 * s.ui.em()});
  {
    auto said = s.ui.live();
    if (reply.surface == Surface::None) {
      s.ui.text(reply.text);
    } else {
      s.ui.notice(reply.text, reply.surface);
    }
  }
  auto line = is_cramped(s) ? s.ui.columns({1, 1}, {.gap = 8}) : s.ui.columns({1, 0, 1}, {.middle = true});
  if (s.ui.button(s.text("learn.previous"), {.wide = true, .disabled = step == 0})) s.emit(ShowLessonStep{step - 1});
  if (!is_cramped(s)) s.ui.text(count);
  if (s.ui.button(s.text("learn.next"), {.emphasis = Emphasis::Primary, .wide = true, .disabled = last})) {
    s.emit(ShowLessonStep{step + 1});
  }
}

}  // namespace kijun::ui
