#include "ui/parts/input_controls.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/rules/describe.h"
#include "ui/parts/glossary.h"
#include "ui/parts/verdict_view.h"

namespace kijun::ui {
namespace {

constexpr int kDaysIn[12] = {31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
constexpr int kDaysInYear = 366;

// A date slider runs over the days of a leap year, from 0.
Fixed day_of_year(Fixed date) {
  const int month = date / kOne / 100;
  int day = date / kOne % 100 - 1;
  for (int earlier = 1; earlier < month; ++earlier) day += kDaysIn[earlier - 1];
  return whole(day);
}

Fixed date_of_day(Fixed day_of_year) {
  int day = std::clamp(day_of_year / kOne, 0, kDaysInYear - 1);
  int month = 1;
  for (; day >= kDaysIn[month - 1]; ++month) day -= kDaysIn[month - 1];
  return date_value(month, day + 1);
}

void change(const Screen& s, Hazard focus, Input input, const std::string& zone, std::optional<Fixed> value) {
  s.emit(ChooseHazard{focus});
  if (value) {
    s.emit(SetValue{{input, zone, *value}});
  } else {
    s.emit(ClearValue{input, zone});
  }
}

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
  if (const auto picked = s.ui.choice(label, options, selected, {.kind = ChoiceKind::Segments, .show_label = false})) {
    change(s, focus, input, zone, *picked == 0 ? kYes : kNo);
  }
  const ButtonStyle style{.emphasis = Emphasis::Quiet,
                          .icon = Icon::Cross,
                          .icon_only = true,
                          .disabled = !s.state.scenario.get(input, zone)};
  if (s.ui.button(s.text("widgets.clear", {{"name", label}}), style)) change(s, focus, input, zone, std::nullopt);
}

void date_slider(const Screen& s, Hazard focus) {
  const std::optional<Fixed> date = s.state.scenario.get(Input::Date);
  const std::string shown = date ? format_value(s.text, Input::Date, *date) : s.text("app.unset");
  const SliderResult result =
      s.ui.slider(input_label(s.text, Input::Date), date ? std::optional(day_of_year(*date)) : std::nullopt,
                  {.high = whole(kDaysInYear - 1), .shown = shown});
  if (!result) return;
  change(s, focus, Input::Date, "", result.value ? std::optional(date_of_day(*result.value)) : std::nullopt);
}

// What follows the figure when a value is put into words: m/s, 日, hours.
std::string unit_of(const Strings& text, Input input) {
  if (!info_of(input).unit.empty()) return std::string(info_of(input).unit);
  const std::string words = strip_ruby(format_value(text, input, whole(2)));
  const size_t figure_end = words.find_last_of("0123456789");
  return std::string(trim(std::string_view(words).substr(figure_end + 1)));
}

void number_slider(const Screen& s, const std::string& label, const Control& control, const std::string& zone,
                   std::span<const Threshold> thresholds, Hazard focus) {
  const InputInfo& info = info_of(control.input);
  const std::optional<Fixed> value = s.state.scenario.get(control.input, zone);
  const std::vector<Mark> marks = marks_of(s.text, thresholds);
  const std::optional<Fixed> everywhere = s.state.scenario.get(control.input);
  std::string note = value ? scale_word(s.text, control.input, *value) : "";
  if (!value && everywhere && std::find(control.zones.begin(), control.zones.end(), zone) != control.zones.end()) {
    note = s.text("try.as_everywhere", {{"value", format_value(s.text, control.input, *everywhere)}});
  }
  const std::string unit = unit_of(s.text, control.input);
  const Fixed calm = info.falling ? control.high : std::clamp(0, control.low, control.high);
  const SliderResult result = s.ui.slider(label, value,
                                          {.low = control.low,
                                           .high = control.high,
                                           .step = info.step,
                                           .least = info.min,
                                           .most = info.max,
                                           .start = everywhere.value_or(calm),
                                           .unit = unit,
                                           .note = note,
                                           .marks = marks});
  if (result) change(s, focus, control.input, zone, result.value);
}

void zone_sliders(const Screen& s, const Control& control, const std::string& label, Hazard focus) {
  auto well = s.ui.stack({.surface = Surface::Well});
  for (const std::string& zone : control.zones) {
    std::vector<Threshold> own;
    for (Threshold threshold : control.thresholds) {
      if (!threshold.zone.empty() && threshold.zone != zone) continue;
      threshold.zone.clear();
      own.push_back(std::move(threshold));
    }
    number_slider(s, s.text("try.in_zone", {{"zone", phrase(s.text, zone)}, {"input", label}}), control, zone, own,
                  focus);
  }
  for (const Station& station : control.stations) {
    const std::string name = s.text("try.at_station", {{"station", phrase(s.text, station.name)}});
    number_slider(s, name, control, station.name, station.thresholds, focus);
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
  const std::optional<size_t> picked = s.ui.choice(s.text("try.season"), options, selected);
  if (!picked) return;
  // It is one season at a time, also among those that other hazards ask about.
  for (const Hazard hazard : {Hazard::Cold, Hazard::Frost}) {
    if (s.town == nullptr || *picked == seasons.size()) break;
    for (const Question& other : controls_of(*s.town, hazard).questions) {
      if (other.season) change(s, focus, Input::Judge, other.words, kNo);
    }
  }
  for (size_t i = 0; i < seasons.size(); ++i)
    change(s, focus, Input::Judge, seasons[i]->words, i == *picked ? kYes : kNo);
}

// What is asked for by the 特別警報 alone, taken out of `controls`.
Controls take_emergency(const Screen& s, Hazard hazard, Controls& controls) {
  Controls taken;
  const Product* emergency = find_product(hazard, Tier::Emergency);
  if (emergency == nullptr) return taken;
  const auto only_emergency = [](const Control& control) {
    return control.input == Input::StormPressure || control.input == Input::StormWind;
  };
  std::copy_if(controls.inputs.begin(), controls.inputs.end(), std::back_inserter(taken.inputs), only_emergency);
  std::erase_if(controls.inputs, only_emergency);
  const auto lower_tier_asks = [&](const Question& question) {
    return std::any_of(s.town->criteria.begin(), s.town->criteria.end(), [&](const Criterion& criterion) {
      const Product* product = find_product(criterion.cell->products.front());
      return product->hazard == hazard && product != emergency && contains(criterion.cell->wording, question.words);
    });
  };
  std::vector<Question> asked;
  for (Question& question : controls.questions) {
    (lower_tier_asks(question) ? asked : taken.questions).push_back(std::move(question));
  }
  controls.questions = std::move(asked);
  return taken;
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
    if (std::find(seen.begin(), seen.end(), first.zone) != seen.end()) continue;
    seen.push_back(first.zone);
    std::vector<Mark> marks;
    for (const Threshold& threshold : thresholds) {
      const Mark mark{threshold.value, threshold.product->tier, threshold.falling, "",
                      rung_name(text, *threshold.product)};
      const auto is_mark = [&](const Mark& other) { return same(mark, other); };
      if (threshold.zone == first.zone && std::none_of(marks.begin(), marks.end(), is_mark)) marks.push_back(mark);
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

void input_control(const Screen& s, const Control& control, Hazard focus) {
  const std::string label = input_label(s.text, control.input);
  const std::string id = name_of(control.input);
  auto group = s.ui.stack({.id = id, .gap = 4});
  switch (info_of(control.input).kind) {
    case InputKind::YesNo:
      return yes_or_no(s, label, focus, control.input, "");
    case InputKind::Date:
      return date_slider(s, focus);
    case InputKind::Number:
      number_slider(s, label, control, "", control.thresholds, focus);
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
      zones_open = s.unfolded("zones:" + id, s.text("try.by_zone"), s.text("try.by_zone_of", {{"input", label}}));
    }
  }
  if (meaning_open) s.ui.notice(explain_term(s.text, term));
  if (zones_open) {
    zone_sliders(s, control, label, focus);
  } else {
    zone_reminder(s, control.input);
  }
}

void bare_slider(const Screen& s, const Control& control, Hazard focus) {
  number_slider(s, input_label(s.text, control.input), control, "", control.thresholds, focus);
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
    if (!question.season) yes_or_no(s, phrase(s.text, question.words), focus, Input::Judge, question.words);
  }
}

void hazard_controls(const Screen& s, Hazard hazard, InputSet& shown) {
  Controls controls = controls_of(*s.town, hazard, s.annexes, &s.weather);
  std::erase_if(controls.inputs, [&](const Control& control) { return shown[index_of(control.input)]; });
  for (const Control& control : controls.inputs) shown.set(index_of(control.input));
  const Controls emergency = take_emergency(s, hazard, controls);

  for (const Control& control : controls.inputs) input_control(s, control, hazard);
  question_controls(s, controls.questions, hazard);
  if (emergency.inputs.empty() && emergency.questions.empty()) return;
  const std::string label = s.text("try.emergency_inputs");
  const std::string name = s.text("app.pair", {{"name", label}, {"value", hazard_name(s.text, hazard)}});
  if (!s.unfolded("emergency:" + std::string(key_of(hazard)), label, name)) return;
  auto well = s.ui.stack({.surface = Surface::Well});
  for (const Control& control : emergency.inputs) input_control(s, control, hazard);
  question_controls(s, emergency.questions, hazard);
}

}  // namespace kijun::ui
