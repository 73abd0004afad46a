#include "ui/parts/input_controls.h"

#include <algorithm>
#include <cmath>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/report/calm.h"
#include "core/report/describe.h"
#include "core/rules/forecast.h"
#include "ui/parts/choice.h"
#include "ui/parts/glossary.h"
#include "ui/parts/page.h"
#include "ui/parts/stepper.h"
#include "ui/parts/verdict_view.h"
#include "ui/parts/wording.h"

namespace kijun::ui {
namespace {

void yes_or_no(const Screen& s, const std::string& label, Hazard focus, Input input, const std::string& zone) {
  std::optional<Fixed> value = s.state.scenario.get(input, zone);
  if (!value && input == Input::Judge) value = s.state.scenario.get(input);
  // Blowing snow implies snow, so the evaluator may know what the scenario does not say.
  if (!value && input != Input::Judge && s.weather[input].exact()) value = s.weather[input].low;
  const Option options[] = {{.label = s.text("app.yes")}, {.label = s.text("app.no")}};
  const int selected = !value ? -1 : *value == kYes ? 0 : 1;
  auto group = s.ui.stack({.id = label, .gap = 4});
  s.ui.text(label, {.bold = true});
  auto line = s.ui.columns({1, 0}, {.gap = 4, .middle = true});
  if (const auto picked = choice(s.ui, label, options, selected, {.kind = ChoiceKind::Segments, .show_label = false})) {
    set_input(s, focus, input, zone, *picked == 0 ? kYes : kNo);
  }
  const std::string clear = s.text("widgets.clear", {{"name", label}});
  if (cross_button(s, clear, !s.state.scenario.get(input, zone))) set_input(s, focus, input, zone, std::nullopt);
}

// A month alone means its middle, which the list of days then shows.
void date_choice(const Screen& s, Hazard focus) {
  const std::optional<Fixed> date = s.state.scenario.get(Input::Date);
  const int month = date ? *date / kOne / 100 : 0;
  const int day = date ? *date / kOne % 100 : 15;
  std::vector<Option> months;
  std::vector<Option> days;
  for (int each = 1; each <= 12; ++each) months.push_back({.label = s.text("month." + std::to_string(each))});
  for (int each = 1; is_date(std::max(month, 1), each); ++each) days.push_back({.label = std::to_string(each)});
  const auto choose = [&](int new_month, int new_day) {
    while (!is_date(new_month, new_day)) --new_day;
    set_input(s, focus, Input::Date, "", date_value(new_month, new_day));
  };
  auto line = s.ui.columns({3, 2, 0}, {.gap = 4});
  if (const auto picked = s.ui.select(s.text("try.month"), months, month - 1))
    choose(static_cast<int>(*picked) + 1, day);
  if (!date) return;
  if (const auto picked = s.ui.select(s.text("try.day"), days, day - 1)) choose(month, static_cast<int>(*picked) + 1);
  auto corner = s.ui.stack({.gap = 6});
  s.ui.space(line_height(s));
  const std::string clear = s.text("widgets.clear", {{"name", input_label(s.text, Input::Date)}});
  if (cross_button(s, clear)) set_input(s, focus, Input::Date, "", std::nullopt);
}

// What follows the figure when a value is put into words: m/s, 日, hours.
std::string unit_of(const Strings& text, Input input) {
  if (!info_of(input).unit.empty()) return std::string(info_of(input).unit);
  const std::string words = strip_ruby(format_value(text, input, whole(2)));
  const size_t figure_end = words.find_last_of("0123456789");
  return std::string(trim(std::string_view(words).substr(figure_end + 1)));
}

// Where a forecast's figures put a value that is not given: for certain, or else as is usual.
std::optional<Bracket> bracket_of(const Screen& s, const Control& control) {
  const Scenario& scenario = s.state.scenario;
  for (const Estimate& estimate : estimates_of(scenario)) {
    if (estimate.input != control.input || !estimate.zone.empty()) continue;
    return Bracket{estimate.low, estimate.high, label_of(s.text, report::MarkKind::Assumed), true};
  }
  Reading certain;
  for (const Setting& setting : scenario.settings) {
    const Reading follows =
        setting.zone.empty() ? follows_from(setting.input, setting.value, control.input) : Reading{};
    certain = {std::max(certain.low, follows.low), std::min(certain.high, follows.high)};
  }
  if (!certain.given() || certain.low > certain.high) return std::nullopt;
  return Bracket{std::max(certain.low, control.low), std::min(certain.high, std::max(certain.low, control.high)),
                 s.text("try.from_forecast")};
}

// What a value is called. English readers may know a wind only in km/h or mph.
std::string note_on(const Strings& text, Input input, Fixed value) {
  if (const Input base = info_of(input).anomaly_of; base != Input::End) {
    if (value == 0) return text("try.as_normal");
    return text(value < 0 ? "try.below_normal" : "try.above_normal",
                {{"value", format_value(text, base, std::abs(value))}});
  }
  if (text.language() != Language::English || info_of(input).unit != "m/s") return scale_word(text, input, value);
  const double speed = static_cast<double>(value) / kOne;
  return text("try.other_units", {{"kmh", std::llround(speed * 3.6)}, {"mph", std::llround(speed * 2.236936)}});
}

// Where − and + begin on an empty field.
Fixed start_of(const Control& control) {
  const Fixed start = info_of(control.input).unit == "℃" ? 0
                      : info_of(control.input).falling   ? report::calm_value(control.input).value_or(control.high)
                                                         : 0;
  return std::clamp(start, control.low, std::max(control.low, control.high));
}

void number_slider(const Screen& s, const Control& control, const std::string& label,
                   std::span<const Threshold> thresholds, Hazard focus, const ControlStyle& style) {
  const std::string& zone = style.zone;
  const InputInfo& info = info_of(control.input);
  const std::optional<Fixed> value = s.state.scenario.get(control.input, zone);
  const std::vector<Mark> marks = style.bands ? marks_of(s.text, thresholds) : std::vector<Mark>();
  const std::optional<Fixed> everywhere = s.state.scenario.get(control.input);
  std::string note = value ? note_on(s.text, control.input, *value) : style.calm ? s.text("try.calm") : "";
  if (!value && everywhere && lists(control.zones, zone)) {
    note = s.text("try.as_everywhere", {{"value", format_value(s.text, control.input, *everywhere)}});
  }
  const std::string unit = unit_of(s.text, control.input);
  const Stepped result = stepper(s.ui, s.text, label, value ? value : style.calm,
                                 {.low = control.low,
                                  .high = control.high,
                                  .step = info.step,
                                  .least = info.min,
                                  .most = info.max,
                                  .start = everywhere.value_or(start_of(control)),
                                  .unit = unit,
                                  .note = note,
                                  .marks = marks,
                                  .bracket = !value && zone.empty() ? bracket_of(s, control) : std::nullopt,
                                  .provisional = !value && style.calm});
  if (result) set_input(s, focus, control.input, zone, result.value);
}

void zone_sliders(const Screen& s, const Control& control, Hazard focus) {
  auto well = s.ui.stack({.surface = Surface::Well});
  for (const std::string& zone : control.zones) bare_slider(s, control, focus, {.zone = zone});
  for (const Station& station : control.stations) {
    const std::string name = s.text("try.at_station", {{"station", phrase(s.text, station.name)}});
    number_slider(s, control, name, station.thresholds, focus, {.zone = station.name});
    const Footnote* footnote = find_footnote(*s.town->table, station.mark);
    if (footnote != nullptr) s.ui.text(footnote_reading(s.text, *footnote), {.tone = Tone::Muted});
  }
}

// Values that outrank the slider's must not be hidden by folding their own sliders away.
void zone_reminder(const Screen& s, Input input) {
  std::vector<std::string> values;
  for (const Setting& setting : s.state.scenario.settings) {
    if (setting.input != input || setting.zone.empty() || values.size() == 4) continue;
    values.push_back(phrase(s.text, setting.zone) + " " + format_value(s.text, input, setting.value));
  }
  if (!values.empty()) s.ui.notice(s.text("try.zone_differs", {{"values", join(values, s.text("app.separator"))}}));
}

void season_choice(const Screen& s, const std::vector<const Question*>& seasons, Hazard focus) {
  std::vector<Option> options(seasons.size() + 1);
  int selected = static_cast<int>(seasons.size());
  bool open_question = false;
  for (size_t i = 0; i < seasons.size(); ++i) {
    options[i].label = phrase(s.text, seasons[i]->words);
    std::optional<Fixed> answer = s.state.scenario.get(Input::Judge, seasons[i]->words);
    if (!answer) answer = s.state.scenario.get(Input::Judge);
    if (answer == kYes) selected = static_cast<int>(i);
    open_question = open_question || !answer;
  }
  options.back().label = s.text("try.season_other");
  if (open_question && selected == static_cast<int>(seasons.size())) selected = -1;
  // It stands above the main control, which a second line of buttons would push out of a phone's view.
  const std::optional<size_t> picked =
      choice(s.ui, s.text("try.season"), options, selected, {.kind = ChoiceKind::OneLine});
  if (!picked) return;
  Controls asked;
  for (const Question* season : seasons) asked.questions.push_back(*season);
  for (const Setting& answer : season_settings(asked, *picked < seasons.size() ? seasons[*picked]->words : "")) {
    set_input(s, focus, answer.input, answer.zone, answer.value);
  }
}

}  // namespace

std::vector<Mark> marks_of(const Strings& text, std::span<const Threshold> thresholds) {
  struct Lane {
    std::vector<std::string> zones;
    std::vector<Mark> marks;
  };
  const auto same = [](const Mark& a, const Mark& b) {
    return a.value == b.value && a.tier == b.tier && a.falling == b.falling;
  };
  std::vector<Lane> lanes;
  std::vector<std::string> seen;
  for (const Threshold& first : thresholds) {
    if (lists(seen, first.zone)) continue;
    seen.push_back(first.zone);
    std::vector<Mark> marks;
    for (const Threshold& threshold : thresholds) {
      const Mark mark{threshold.value, threshold.product->tier, threshold.falling, "",
                      rung_name(text, *threshold.product)};
      const auto is_mark = [&](const Mark& other) { return same(mark, other); };
      if (threshold.zone != first.zone) continue;
      std::erase_if(marks, [&](const Mark& lower) {
        return lower.value == mark.value && lower.falling == mark.falling && lower.tier < mark.tier;
      });
      if (std::none_of(marks.begin(), marks.end(), is_mark)) marks.push_back(mark);
    }
    const auto twin = std::find_if(lanes.begin(), lanes.end(), [&](const Lane& lane) {
      return std::is_permutation(marks.begin(), marks.end(), lane.marks.begin(), lane.marks.end(), same);
    });
    const std::string name = first.zone.empty() ? text("try.whole_area") : phrase(text, first.zone);
    if (twin != lanes.end()) {
      twin->zones.push_back(name);
    } else {
      lanes.push_back({{name}, std::move(marks)});
    }
  }
  std::vector<Mark> all;
  for (Lane& lane : lanes) {
    const bool needs_name = lanes.size() > 1 || (seen.size() == 1 && !seen.front().empty());
    for (Mark& mark : lane.marks) {
      if (needs_name) mark.lane = join(lane.zones, text("app.separator"));
      all.push_back(std::move(mark));
    }
  }
  return all;
}

void set_input(const Screen& s, Hazard focus, Input input, const std::string& zone, std::optional<Fixed> value) {
  s.emit(ChooseHazard{focus});
  value ? s.emit(SetValue{{input, zone, *value}}) : s.emit(ClearValue{input, zone});
}

void input_control(const Screen& s, const Control& control, Hazard focus, const ControlStyle& style) {
  auto group = s.ui.stack({.id = name_of(control.input), .gap = 4});
  switch (info_of(control.input).kind) {
    case InputKind::YesNo:
      return yes_or_no(s, input_label(s.text, control.input), focus, control.input, "");
    case InputKind::Date:
      return date_choice(s, focus);
    case InputKind::Number:
      bare_slider(s, control, focus, style);
      control_folds(s, control, focus);
  }
}

void control_folds(const Screen& s, const Control& control, Hazard focus) {
  const std::string label = input_label(s.text, control.input);
  const std::string id = name_of(control.input);
  if (control.input == Input::Tide && s.state.view == View::Try) {
    s.ui.text(s.text("grid.tide_datum"), {.tone = Tone::Muted});
  }
  const std::string_view term = term_of(control.input);
  const bool zoned = !control.zones.empty() || !control.stations.empty();
  bool meaning_open = false;
  bool zones_open = false;
  if (!term.empty() || zoned) {
    auto row = s.ui.row({.gap = 4});
    if (!term.empty()) {
      meaning_open = s.unfolded("term:" + id, s.text("try.meaning"), s.text("try.meaning_of", {{"input", label}}));
    }
    if (zoned) {
      zones_open =
          s.unfolded(zones_fold(control.input), s.text("try.by_zone"), s.text("try.by_zone_of", {{"input", label}}));
    }
  }
  if (meaning_open) s.ui.notice(explain_term(s.text, term));
  if (zones_open) {
    zone_sliders(s, control, focus);
  } else {
    zone_reminder(s, control.input);
  }
}

void bare_slider(const Screen& s, const Control& control, Hazard focus, const ControlStyle& style) {
  std::string label = input_label(s.text, control.input);
  if (style.zone.empty()) return number_slider(s, control, label, control.thresholds, focus, style);
  label = s.text("try.in_zone", {{"zone", phrase(s.text, style.zone)}, {"input", label}});
  number_slider(s, control, label, thresholds_in(control, style.zone), focus, style);
}

std::string zones_fold(Input input) { return "zones:" + name_of(input); }

std::vector<Threshold> thresholds_in(const Control& control, const std::string& zone) {
  std::vector<Threshold> own;
  for (const Threshold& threshold : control.thresholds) {
    if (threshold.zone.empty() || threshold.zone == zone) own.emplace_back(threshold).zone.clear();
  }
  return own;
}

void question_control(const Screen& s, const Question& question, Hazard focus) {
  yes_or_no(s, question_text(s.text, question), focus, Input::Judge, question.words);
}

void question_controls(const Screen& s, std::span<const Question> questions, Hazard focus) {
  std::vector<const Question*> seasons;
  for (const Question& question : questions) {
    if (question.season) seasons.push_back(&question);
  }
  if (!seasons.empty()) season_choice(s, seasons, focus);
  if (seasons.size() == questions.size()) return;
  s.ui.text(s.text("try.questions_why"), {.tone = Tone::Muted});
  for (const Question& question : questions) {
    if (!question.season) question_control(s, question, focus);
  }
}

}  // namespace kijun::ui
