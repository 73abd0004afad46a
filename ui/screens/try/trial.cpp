#include "ui/screens/try/trial.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/report/calm.h"
#include "core/report/coast.h"

namespace kijun::ui {
namespace {

// Moves those that fit from one list to the other.
template <class Item, class Test>
void move_if(std::vector<Item>& from, std::vector<Item>& to, Test fits) {
  std::copy_if(from.begin(), from.end(), std::back_inserter(to), fits);
  std::erase_if(from, fits);
}

// With snow, 風と雪 decides wherever the wind stands, so its thresholds stay on the track throughout a drag.
Hazard deciding_hazard(const Screen& s) {
  const bool snows =
      report::speaks_of(s.state.scenario, Input::Snowing) || report::speaks_of(s.state.scenario, Input::BlowingSnow);
  if (s.state.hazard != Hazard::Wind || !snows) return s.state.hazard;
  Scenario gale = s.state.scenario;
  std::erase_if(gale.settings,
                [](const Setting& each) { return each.input == Input::Wind || each.input == Input::Gust; });
  gale.set({Input::Wind, "", info_of(Input::Wind).max});
  if (standing_of(judge(*s.town, weather_of(gale)), Hazard::Snowstorm).highest == nullptr) return Hazard::Wind;
  const Statuses now = judge(*s.town, s.weather);
  const Product* wind = standing_of(now, Hazard::Wind).highest;
  const Product* snowstorm = standing_of(now, Hazard::Snowstorm).highest;
  return wind != nullptr && (snowstorm == nullptr || wind->tier > snowstorm->tier) ? Hazard::Wind : Hazard::Snowstorm;
}

// A town with no coast needs no band for the sea, unless that is met before the land's.
void drop_needless_sea(const Town& town, Hazard hazard, Control& control) {
  const auto is_beyond = [&](const std::string& name) {
    for (int zone = 0; zone < static_cast<int>(town.zones.size()); ++zone) {
      if (town.zones[zone].zone->name == name) return report::is_beyond_town(town, hazard, zone);
    }
    return false;
  };
  const std::vector<Threshold> all = control.thresholds;
  std::erase_if(control.thresholds, [&](const Threshold& sea) {
    return is_beyond(sea.zone) && std::any_of(all.begin(), all.end(), [&](const Threshold& land) {
             return !is_beyond(land.zone) && land.product == sea.product &&
                    (sea.falling ? land.value >= sea.value : land.value <= sea.value);
           });
  });
}

bool lower_tier_asks(const Town& town, Hazard hazard, const Question& question) {
  return std::any_of(town.criteria.begin(), town.criteria.end(), [&](const Criterion& criterion) {
    const Product* product = find_product(criterion.cell->products.front());
    return product->hazard == hazard && product->tier != Tier::Emergency &&
           contains(criterion.cell->wording, question.words);
  });
}

Control plain_control(Input input) { return {.input = input, .low = info_of(input).low, .high = info_of(input).high}; }

// An index leads only where the town has thresholds for it. Elsewhere rain is asked for as people know it.
void sort_levelled(Trial& trial, Controls& controls) {
  std::vector<Control>& inputs = controls.inputs;
  const Input familiar = trial.hazard == Hazard::Surge ? Input::Tide : Input::Rain1h;
  const auto has_thresholds = [](const Control& control) {
    return control.input != Input::LeadHours && !control.thresholds.empty();
  };
  const auto is_familiar = [familiar](const Control& control) { return control.input == familiar; };
  if (std::none_of(inputs.begin(), inputs.end(), is_familiar)) inputs.push_back(plain_control(familiar));
  const bool has_annex = std::any_of(inputs.begin(), inputs.end(), has_thresholds);
  std::stable_partition(inputs.begin(), inputs.end(), has_thresholds);
  move_if(inputs, trial.official.inputs, [&](const Control& control) {
    return control.input == Input::LeadHours || (!has_annex && !is_familiar(control));
  });
}

void sort_controls(const Screen& s, Trial& trial, Controls controls) {
  for (Control& control : controls.inputs) drop_needless_sea(*s.town, trial.hazard, control);
  move_if(controls.questions, trial.when.questions, [](const Question& question) { return question.season; });
  move_if(controls.inputs, trial.when.inputs, [](const Control& control) { return control.input == Input::Date; });
  if (find_product(trial.hazard, Tier::Emergency) != nullptr) {
    move_if(controls.inputs, trial.emergency.inputs, [](const Control& control) {
      return control.input == Input::StormPressure || control.input == Input::StormWind;
    });
    move_if(controls.questions, trial.emergency.questions,
            [&](const Question& question) { return !lower_tier_asks(*s.town, trial.hazard, question); });
  }
  if (is_levelled(trial.hazard)) sort_levelled(trial, controls);
  if (trial.hazard == Hazard::Wind) {
    for (const Control& control : controls_of(*s.town, Hazard::Snowstorm).inputs) {
      if (info_of(control.input).kind == InputKind::YesNo) controls.inputs.push_back(control);
    }
  }

  std::vector<Control>& inputs = controls.inputs;
  auto main =
      std::find_if(inputs.begin(), inputs.end(), [](const Control& each) { return each.input == Input::TempMin; });
  if (main == inputs.end() || !info_of(trial.hazard).cold) {
    main = std::find_if(inputs.begin(), inputs.end(), [](const Control& each) {
      return info_of(each.input).kind == InputKind::Number && each.input != Input::SpellDays;
    });
  }
  if (main != inputs.end()) {
    trial.main = std::move(*main);
    inputs.erase(main);
  } else if (!controls.questions.empty()) {
    trial.asked = controls.questions.front();
    controls.questions.erase(controls.questions.begin());
  }
  trial.others = std::move(controls);
}

bool is_season_open(const Scenario& scenario, const Controls& when) {
  const auto unanswered = [&](const Question& season) { return !scenario.get(Input::Judge, season.words); };
  const auto chosen = [&](const Question& season) { return scenario.get(Input::Judge, season.words) == kYes; };
  if (!when.inputs.empty() && !scenario.get(Input::Date)) return true;
  return !scenario.get(Input::Judge) && std::any_of(when.questions.begin(), when.questions.end(), unanswered) &&
         std::none_of(when.questions.begin(), when.questions.end(), chosen);
}

void start_calm(const Screen& s, Trial& trial) {
  const Scenario& scenario = s.state.scenario;
  Controls shown = trial.others;
  if (trial.main) shown.inputs.push_back(*trial.main);
  // No index can be called calm beside a rain that the visitor has given.
  const bool rains =
      is_levelled(trial.hazard) && trial.hazard != Hazard::Surge && report::speaks_of(scenario, Input::Rain24h);
  trial.untouched = !rains && !report::has_figures(scenario, shown) && !report::has_figures(scenario, trial.official);
  const std::vector<Hazard>& kept = s.state.trial.calm;
  if (trial.untouched || (!is_levelled(trial.hazard) && std::count(kept.begin(), kept.end(), trial.hazard) != 0)) {
    trial.calm = report::calm_settings(shown, scenario);
  }
}

}  // namespace

std::optional<Fixed> Trial::calm_value(Input input) const {
  const auto found =
      std::find_if(calm.begin(), calm.end(), [input](const Setting& each) { return each.input == input; });
  return found == calm.end() ? std::nullopt : std::optional(found->value);
}

bool Trial::keeps_calm() const { return calm.size() > 1 && !is_levelled(hazard); }

Trial trial_of(const Screen& s) {
  Trial trial;
  trial.hazard = deciding_hazard(s);
  sort_controls(s, trial, controls_that_matter(*s.town, trial.hazard, s.weather, s.annexes));
  start_calm(s, trial);
  // Until the season is known, the other conditions of every season would stand side by side.
  if (is_season_open(s.state.scenario, trial.when)) {
    std::erase_if(trial.others.inputs,
                  [&](const Control& control) { return !report::speaks_of(s.state.scenario, control.input); });
    trial.others.questions.clear();
  }

  Scenario in_force = s.state.scenario;
  for (const Setting& setting : trial.calm) in_force.set(setting);
  trial.weather = weather_of(in_force);
  trial.ladder = report::ladder_of(*s.town, trial.hazard, trial.weather, s.annexes);
  trial.answer = answer_to(s.text, *s.town, trial.ladder, in_force);
  if (trial.untouched && !trial.calm.empty() && trial.ladder.standing.status == Status::NotMet) {
    trial.answer.detail = s.text("try.start");
  }
  return trial;
}

std::vector<Setting> values_in_view(const Screen& s, const Trial& trial) {
  std::vector<Setting> values = s.state.scenario.settings;
  values.insert(values.end(), trial.calm.begin(), trial.calm.end());
  const auto has_control = [](const Controls& controls, const Setting& setting) {
    if (setting.input == Input::Judge) {
      return std::any_of(controls.questions.begin(), controls.questions.end(),
                         [&](const Question& question) { return question.words == setting.zone; });
    }
    return setting.zone.empty() && std::any_of(controls.inputs.begin(), controls.inputs.end(),
                                               [&](const Control& control) { return control.input == setting.input; });
  };
  const auto is_calm = [&](const Setting& setting) { return trial.calm_value(setting.input).has_value(); };
  std::erase_if(values, [&](const Setting& setting) {
    const bool is_main = (trial.main && setting.input == trial.main->input && setting.zone.empty()) ||
                         (trial.asked && setting.input == Input::Judge && setting.zone == trial.asked->words);
    // The answer itself says that all is calm, until something is moved.
    return !is_main && !has_control(trial.when, setting) && !(trial.untouched && is_calm(setting));
  });
  return values;
}

}  // namespace kijun::ui
