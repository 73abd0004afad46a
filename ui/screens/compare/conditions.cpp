#include "ui/screens/compare/conditions.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/report/values.h"
#include "ui/parts/choice.h"
#include "ui/parts/input_controls.h"
#include "ui/parts/page.h"

namespace kijun::ui {
namespace {

std::vector<Setting> settings_in_play(const Screen& s, const Survey& survey) {
  std::vector<Setting> settings = s.state.scenario.settings;
  std::erase_if(settings, [&](const Setting& setting) { return !survey.reads(setting); });
  return settings;
}

std::string settings_text(const Strings& text, const std::vector<Setting>& settings) {
  std::vector<std::string> words;
  for (const Setting& setting : settings) words.push_back(report::setting_text(text, setting));
  return join(words, text("app.separator"));
}

}  // namespace

const Control* charted_control(const Screen& s, const Survey& survey, const TownList& towns) {
  const CommonControls& all = survey.controls();
  if (all.chartable.empty()) return nullptr;
  auto chosen = std::find(all.chartable.begin(), all.chartable.end(), s.state.compare.charted);
  if (chosen == all.chartable.end() && all.chartable.size() > 1 && !towns.empty()) {
    // The first town's main quantity. It does not follow the values, or giving one would change the slider.
    const std::vector<Input> own = common_controls(std::span(towns).first(1), survey.hazard()).chartable;
    if (!own.empty()) chosen = std::find(all.chartable.begin(), all.chartable.end(), own.front());
  }
  const Input input = chosen != all.chartable.end() ? *chosen : all.chartable.front();
  return &*std::find_if(all.inputs.begin(), all.inputs.end(),
                        [input](const Control& control) { return control.input == input; });
}

void hazard_choice(const Screen& s) {
  std::vector<Hazard> hazards;
  std::vector<Option> options;
  int current = -1;
  for (const Hazard hazard : kAllHazards) {
    if (is_levelled(hazard) && hazard != s.state.hazard) continue;
    if (hazard == s.state.hazard) current = static_cast<int>(hazards.size());
    hazards.push_back(hazard);
    options.push_back({.label = hazard_name(s.text, hazard)});
  }
  const std::string& label = s.text("try.hazard");
  const auto picked =
      s.wide() || s.kiosk ? choice(s.ui, label, options, current) : s.ui.select(label, options, current);
  if (picked) s.emit(ChooseHazard{hazards[*picked]});
}

void main_control(const Screen& s, const Survey& survey, const Control* scale) {
  std::vector<Setting> others = settings_in_play(s, survey);
  std::erase_if(others, [scale](const Setting& one) {
    return scale != nullptr && one.input == scale->input && one.zone.empty();
  });
  if (!others.empty()) {
    auto line = s.ui.columns({1, 0}, {.id = "also", .gap = 4, .middle = true});
    s.ui.text(s.text("compare.also", {{"values", settings_text(s.text, others)}}), {.bold = true});
    if (cross_button(s, s.text("compare.clear_also"))) {
      for (const Setting& setting : others) s.emit(ClearValue{setting.input, setting.zone});
      s.emit(JumpTo{"weather"});
    }
  }
  s.anchor("weather");
  auto slider = s.ui.stack({.id = "scale"});
  if (scale != nullptr) bare_slider(s, *scale, s.state.hazard);
}

void other_controls(const Screen& s, const Survey& survey, const TownList& towns, const Control* scale) {
  const CommonControls& controls = survey.controls();
  if (controls.chartable.size() > 1) {
    std::vector<Option> options;
    for (const Input input : controls.chartable) options.push_back({.label = input_label(s.text, input)});
    const auto current =
        std::find(controls.chartable.begin(), controls.chartable.end(), scale->input) - controls.chartable.begin();
    const auto picked = choice(s.ui, s.text("compare.quantity"), options, static_cast<int>(current));
    if (picked) s.emit(Chart{controls.chartable[*picked]});
  }
  // Where the chart's own quantity decides the advisory and the warning, the rest is for the 特別警報 alone.
  const bool only_emergency = find_product(s.state.hazard, Tier::Emergency) != nullptr;
  const auto is_plain = [&](const Control& control) {
    return !only_emergency || info_of(control.input).kind == InputKind::YesNo;
  };
  for (const Control& control : controls.inputs) {
    if (&control != scale && is_plain(control)) input_control(s, control, s.state.hazard);
  }
  if (only_emergency && !s.unfolded("compare:more", s.text("compare.more_inputs"))) return;
  for (const Control& control : controls.inputs) {
    if (&control != scale && !is_plain(control)) input_control(s, control, s.state.hazard);
  }
  question_controls(s, common_controls(towns, s.state.hazard).questions, s.state.hazard);
}

std::string weather_text(const Screen& s, const Survey& survey) {
  return settings_text(s.text, settings_in_play(s, survey));
}

std::string editions_text(const Screen& s, const std::set<std::string>& dates) {
  if (dates.empty()) return "";
  std::string text = format_date(s.text, *dates.begin());
  if (dates.size() > 1)
    text = s.text("compare.span", {{"first", text}, {"last", format_date(s.text, *dates.rbegin())}});
  return s.text("compare.editions", {{"dates", text}});
}

}  // namespace kijun::ui
