// 1分でためす: pick a weather, guess the town's figure in the scene, see it, see a town that differs, and take one
// thing away. No step has more than four controls, and they lie low, where a seated visitor can reach a kiosk's panel.
#include <algorithm>

#include "core/report/describe.h"
#include "ui/parts/marks.h"
#include "ui/parts/page.h"
#include "ui/parts/scenes/scene.h"
#include "ui/parts/tanks/tanks.h"
#include "ui/screens/kiosk/kiosk_parts.h"
#include "ui/screens/learn/furigana.h"
#include "ui/screens/learn/town_pair.h"
#include "ui/screens/screens.h"

namespace kijun::ui {
namespace {

// Rain's question has two answers, and GuessState::value holds this one or 0.
constexpr Fixed kStaysDangerous = kOne;

// Where the table is not held and the visitor has entered no figure, another town stands in, under its own name.
bool borrows(const Screen& s, Hazard hazard) {
  return hazard != Hazard::Rain && !s.town->table->held && !landmark_of(*s.town, hazard, Tier::Warning);
}

class Minute {
 public:
  explicit Minute(const Screen& s)
      : s_(s),
        guess_(s.state.learn.guess),
        key_(key_of(guess_.hazard)),
        rain_(guess_.hazard == Hazard::Rain),
        own_(rain_                       ? std::nullopt
             : borrows(s, guess_.hazard) ? other_landmark(s, guess_.hazard, Tier::Warning, nullptr)
                                         : landmark_of(*s.town, guess_.hazard, Tier::Warning)),
        step_(shown_from(guess_.step)),
        beside_(s.ui.window().x > 1.25F * s.ui.window().y) {}

  void draw() const {
    if (step_ == GuessStep::Closing) {
      closing_screen(s_);
    } else {
      const std::string id = "guess" + std::to_string(static_cast<int>(step_));
      auto pane = s_.ui.pane(
          {.id = id, .padding = s_.kiosk ? 20.F : 12.F, .max_width = (beside_ ? 76 : 40) * s_.ui.em(), .middle = true});
      {
        auto sides = beside_ ? s_.ui.columns({1, 1.1F}, {.gap = 32, .middle = true})
                             : s_.ui.stack({.gap = s_.kiosk ? 20.F : 12.F});
        words();
        picture();
      }
      if (!s_.kiosk && step_ == GuessStep::End) page_footer(s_);
    }
    auto bar = s_.ui.stack(
        {.id = "ways", .surface = Surface::Bar, .padding = s_.kiosk ? 20.F : 8.F, .max_width = 44 * s_.ui.em()});
    if (step_ != GuessStep::Guess) return ways_on();
    rain_ ? rain_answers() : guess_buttons();
  }

 private:
  // The first step from this one on that has something to show.
  GuessStep shown_from(GuessStep step) const {
    if (step == GuessStep::Guess && !rain_ && !own_) return GuessStep::Reveal;
    if (step == GuessStep::Differ && rain_) return GuessStep::Act;
    return step == GuessStep::Closing && s_.library.settings().closing.empty() ? GuessStep::End : step;
  }

  std::string say(const std::string& key) const {
    return s_.text(key, {{"town", own_ ? landmark_town(s_, *own_) : town_with_furigana(s_, s_.state.area)},
                         {"product", product_name(s_.text, *find_product(guess_.hazard, Tier::Warning))}});
  }
  std::string read(std::string_view text) const { return with_furigana(s_.text, text); }
  std::string value_text(Fixed value) const { return format_value(s_.text, own_->row.input, value); }
  Size small() const { return s_.kiosk ? Size::Lead : Size::Body; }
  Size large() const { return s_.kiosk ? Size::Title : Size::Lead; }
  void title(const std::string& text) const {
    s_.ui.heading(1, read(text), {.size = s_.kiosk ? Size::Display : Size::Lead, .align = Align::Center});
  }
  void line(const std::string& text) const { s_.ui.text(read(text), {.size = small(), .align = Align::Center}); }
  void stress(const std::string& text) const {
    s_.ui.text(read(text), {.size = large(), .bold = true, .align = Align::Center});
  }
  void figure(const std::string& text) const {
    s_.ui.text(text, {.size = Size::Display, .tone = Tone::Accent, .bold = true, .align = Align::Center});
  }

  void words() const {
    auto stack = s_.ui.stack({.gap = s_.kiosk ? 8.F : 4.F});
    switch (step_) {
      case GuessStep::Guess:
        title(say("guess.ask." + key_));
        if (own_) {
          borrowed_note(s_, *own_, Align::Center);
          auto said = s_.ui.live();
          line(input_label(s_.text, own_->row.input));
          figure(value_text(guess_.value.value_or(0)));
        }
        return line(say("guess.how." + key_));
      case GuessStep::Reveal:
        return answer();
      case GuessStep::Differ:
        title(say("guess.differ"));
        if (own_)
          line(s_.text("app.pair", {{"name", product_name(s_.text, *own_->row.product)},
                                    {"value", input_label(s_.text, own_->row.input)}}));
        return line(say("guess.why." + key_));
      case GuessStep::Act:
        title(say(rain_ ? "app.out_by_four" : "guess.act"));
        if (rain_) return line(say("guess.act.rain"));
        stress(say("guess.act." + key_));
        return line(say("guess.act_note"));
      default:
        title(say("guess.end"));
        if (rain_) stress(say("app.out_by_four"));
        return line(say(hands_off(s_) ? "guess.end_phone" : "guess.end_more"));
    }
  }

  void answer() const {
    if (rain_) {
      if (guess_.value) stress(say(*guess_.value == kStaysDangerous ? "guess.rain_right" : "guess.rain_wrong"));
      title(say("guess.rain_answer"));
      return line(say("guess.rain_why"));
    }
    if (!own_) {
      title(say("guess.no_figure"));
      const report::Marks gaps = report::gaps_in(*s_.town, guess_.hazard);
      return gaps.empty() ? line(say("guess.see_table")) : mark_notes(s_, gaps);
    }
    const report::ThresholdRow& row = own_->row;
    title(say("guess.answer"));
    borrowed_note(s_, *own_, Align::Center);
    line(input_label(s_.text, row.input));
    figure(report::figure_text(s_.text, row));
    if (guess_.value) {
      const Fixed off = *guess_.value - row.value;
      const char* key = off == 0                         ? "guess.exact"
                        : std::abs(off) * 5 <= row.value ? "guess.near"
                        : off > 0                        ? "guess.over"
                                                         : "guess.under";
      stress(s_.text(key, {{"off", value_text(std::abs(off))}}));
      if (off != 0) line(say(off < 0 ? "guess.harm_before" : "guess.sooner"));
    }
    mark_notes(s_, row.marks);
  }

  void picture() const {
    const Point window = s_.ui.window();
    const float height = std::max(
        beside_ ? window.y * (s_.kiosk ? 0.6F : 0.52F) : std::min(window.y * (s_.kiosk ? 0.4F : 0.34F), s_.ui.width()),
        150.F);
    auto stack = s_.ui.stack();
    if (step_ == GuessStep::Differ) return elsewhere(height * 0.62F);
    if (step_ == GuessStep::End && hands_off(s_)) return qr_code(s_, explorer_state(), height * 0.8F);
    if (rain_ && step_ == GuessStep::Reveal) return tanks_picture(s_, height * 0.8F, false);
    if (rain_ && step_ > GuessStep::Reveal) return levels();
    if (!own_) {
      // Only a picture of the weather: no figure goes with it.
      if (rain_)
        scene(s_, Hazard::Landslide, weather_of({{{Input::SoilIndex, "", whole(120)}}}),
              {.height = height, .drag = Drag::None, .shows_value = false});
      return;
    }
    if (step_ == GuessStep::Reveal && guess_.value) return guess_beside_figure(height * 0.62F);
    const bool guessing = step_ == GuessStep::Guess;
    // A borrowed figure shows only beside its town's name.
    const bool marked = step_ == GuessStep::Reveal || (!guessing && own_->town == s_.town);
    const std::vector<Mark> marks = marked ? landmark_marks(s_, *own_) : std::vector<Mark>();
    const Weather weather = own_->weather(guessing ? guess_.value.value_or(0) : own_->row.value);
    const SceneStyle style{.height = height,
                           .input = own_->row.input,
                           .drag = guessing ? Drag::Free : Drag::None,
                           .high = own_->high(),
                           .marks = marks,
                           .shows_value = false};
    if (const std::optional<Setting> dragged = scene(s_, guess_.hazard, weather, style))
      s_.emit(SetGuess{dragged->value});
    if (step_ == GuessStep::Reveal) line(scene_effect(s_.text, guess_.hazard, weather, own_->row.input));
  }

  // On one scale, and each over a bar with a tick at the town's figure, so that the gap can be seen.
  void guess_beside_figure(float height) const {
    const report::ThresholdRow& row = own_->row;
    {
      auto pair = is_cramped(s_) ? s_.ui.stack() : s_.ui.columns({1, 1}, {.gap = 8});
      for (const bool guessed : {true, false}) {
        const Fixed value = guessed ? *guess_.value : row.value;
        const std::string name = s_.text(guessed ? "guess.yours" : "guess.real",
                                         {{"figure", guessed ? value_text(value) : report::figure_text(s_.text, row)}});
        auto card =
            s_.ui.stack({.region = Region::Group, .name = name, .surface = Surface::Card, .gap = 6, .padding = 8});
        scene(s_, guess_.hazard, own_->weather(value),
              {.height = height, .input = row.input, .drag = Drag::None, .high = own_->high(), .shows_value = false});
        Figure bar = s_.ui.figure(name, {.height = 16});
        const auto along = [&](Fixed at) {
          return bar.width * static_cast<float>(std::min(at, own_->high())) / static_cast<float>(own_->high());
        };
        const Palette& palette = s_.ui.palette();
        bar.fill({0, 3, bar.width, 10}, palette.sunken, 5);
        bar.fill({0, 3, along(value), 10}, guessed ? palette.muted : palette.accent, 5);
        bar.fill({along(row.value) - 2, 0, 3, 16}, palette.accent);
        s_.ui.text(
            read(name),
            {.size = small(), .tone = guessed ? Tone::Normal : Tone::Accent, .bold = true, .align = Align::Center});
      }
    }
    line(scene_effect(s_.text, guess_.hazard, own_->weather(row.value), row.input));
  }

  // What Levels 5 to 3 call for, with the line by which to be out.
  void levels() const {
    for (const Tier tier : {Tier::Emergency, Tier::Urgent, Tier::Warning}) {
      const bool last_chance = tier == Tier::Urgent;
      if (last_chance) {
        Figure limit = s_.ui.figure(s_.text("learn.line"), {.height = 6});
        limit.line({0, 2}, {limit.width, 2}, s_.ui.palette().text, 3, true);
      }
      auto card = s_.ui.stack({.tier = tier, .filled = last_chance, .gap = 0, .padding = 10});
      s_.ui.text(s_.text("learn.level", {{"level", level_of(*find_product(Hazard::Rain, tier))}}),
                 {.size = last_chance ? large() : small(), .bold = true});
      s_.ui.text(read(s_.text("app.action." + std::string(key_of(tier)))), {.size = small(), .bold = last_chance});
    }
  }

  void elsewhere(float height) const {
    // A town without a figure of its own is shown one example, under that town's name.
    std::vector<Landmark> towns;
    if (own_) towns.push_back(*own_);
    if (auto other = other_landmark(s_, guess_.hazard, Tier::Warning, own_ ? &*own_ : nullptr)) towns.push_back(*other);
    town_pair(s_, towns, height);
  }

  // The explorer takes up the weather that the minute ended on.
  State explorer_state() const {
    State state = s_.state;
    state.view = View::Try;
    state.hazard = guess_.hazard;
    if (own_ && step_ > GuessStep::Guess) state.scenario.set({own_->row.input, "", report::meeting_value(own_->row)});
    return state;
  }

  void go_to(GuessStep step) const { s_.emit(ShowGuessStep{step, s_.host.now()}); }

  void guess_buttons() const {
    const Fixed now = guess_.value.value_or(0), step = guess_.hazard == Hazard::Snow ? whole(5) : whole(1);
    const std::string name = input_label(s_.text, own_->row.input);
    auto row = s_.ui.columns({1, 1, 2.4F}, {.gap = 8});
    const auto stepper = [&](const char* key, Icon icon, bool disabled) {
      return s_.ui.button(s_.text(key, {{"name", name}}),
                          {.icon = icon, .icon_only = true, .wide = true, .id = key, .disabled = disabled});
    };
    if (stepper("widgets.less", Icon::Minus, now <= 0)) s_.emit(SetGuess{(now - 1) / step * step});
    if (stepper("widgets.more", Icon::Plus, now >= own_->high())) s_.emit(SetGuess{now / step * step + step});
    if (s_.ui.button(say("guess.decide"), {.emphasis = Emphasis::Primary, .wide = true, .size = large()}))
      go_to(GuessStep::Reveal);
  }

  void rain_answers() const {
    auto row = is_cramped(s_) ? s_.ui.stack() : s_.ui.columns({1, 1}, {.gap = 8});
    for (const Fixed answer : {Fixed{0}, kStaysDangerous}) {
      const std::string label = read(say(answer == kStaysDangerous ? "guess.rain_no" : "guess.rain_yes"));
      if (!s_.ui.button(label, {.wide = true, .size = large()}) || is_double_tap(s_.state.learn, s_.host.now()))
        continue;
      s_.emit(SetGuess{answer});
      go_to(GuessStep::Reveal);
    }
  }

  void ways_on() const {
    const bool last = step_ == GuessStep::End;
    const ButtonStyle main{.emphasis = Emphasis::Primary, .wide = true, .size = last ? small() : large()};
    const ButtonStyle other{.wide = true, .size = small()};
    if (last && s_.kiosk && s_.ui.button(say("kiosk.finish"), other)) end_visit(s_);
    const bool busy = rain_ && step_ == GuessStep::Reveal;  // the tanks bring three controls
    auto row = is_cramped(s_) || busy ? s_.ui.stack() : s_.ui.columns({1, 1}, {.gap = 8});
    if (last && s_.ui.button(say("guess.again"), other)) go_to(GuessStep::Pick);
    if (!busy && s_.ui.button(say("guess.explore"), last ? main : other) &&
        !is_double_tap(s_.state.learn, s_.host.now())) {
      const State next = explorer_state();
      s_.emit(SetWeather{next.scenario, next.hazard});
      s_.emit(Navigate{View::Try});
    }
    if (!last && s_.ui.button(say("learn.next"), main))
      go_to(shown_from(static_cast<GuessStep>(static_cast<int>(step_) + 1)));
  }

  const Screen& s_;
  const GuessState& guess_;
  std::string key_;
  bool rain_;
  std::optional<Landmark> own_;
  GuessStep step_;
  bool beside_;  // words and picture side by side
};

}  // namespace

void guess_tiles(const Screen& s) {
  const Point window = s.ui.window();
  const bool across = window.x > window.y && s.ui.width() >= 36 * s.ui.em();
  auto tiles = across ? s.ui.columns({1, 1, 1}) : s.ui.stack({.gap = s.kiosk ? 12.F : 8.F});
  const Setting samples[] = {
      {Input::Wind, "", whole(18)}, {snowfall_over(12), "", whole(30)}, {Input::Rain1h, "", whole(35)}};
  for (size_t i = 0; i < std::size(kGuessedHazards); ++i) {
    const Hazard hazard = kGuessedHazards[i];
    const std::string name = s.text("guess.tile." + std::string(key_of(hazard)));
    bool pressed = false;
    {
      auto tile = s.ui.tile(name, pressed);
      auto parts =
          across || is_cramped(s) ? s.ui.stack({.gap = 4}) : s.ui.columns({1.6F, 1}, {.gap = 8, .middle = true});
      const float height = std::max(window.y * (across ? 0.25F : 0.118F), 96.F);
      scene(s, hazard, weather_of({{samples[i]}}),
            {.height = height, .input = samples[i].input, .drag = Drag::None, .shows_value = false, .still = true});
      s.ui.text(
          name,
          {.size = s.kiosk ? Size::Display : Size::Title, .tone = Tone::Accent, .bold = true, .align = Align::Center});
    }
    if (!pressed) continue;
    s.emit(PickGuess{hazard, s.host.now()});
    if (s.kiosk) s.emit(SetKioskPhase{KioskPhase::InUse});
  }
}

void guess_screen(const Screen& s) {
  const GuessState& guess = s.state.learn.guess;
  const bool picked = guess.step != GuessStep::Pick;
  if (picked && (!borrows(s, guess.hazard) || s.need(Data::Nation).ready)) return Minute(s).draw();
  auto pane = s.ui.pane({.id = "guess", .gap = 16, .padding = 12, .max_width = 64 * s.ui.em(), .middle = s.kiosk});
  s.ui.heading(1, with_furigana(s.text, s.text("guess.invite")),
               {.size = s.kiosk ? Size::Display : Size::Title, .align = Align::Center});
  if (picked) {
    loaded(s, s.need(Data::Nation));
  } else {
    const bool examples = borrows(s, Hazard::Wind) && borrows(s, Hazard::Snow);
    s.ui.text(with_furigana(s.text, s.text(examples ? "guess.invite_example" : "guess.invite_town",
                                           {{"town", town_with_furigana(s, s.state.area)}})),
              {.align = Align::Center});
    guess_tiles(s);
  }
  if (!s.kiosk) page_footer(s);
}

}  // namespace kijun::ui
