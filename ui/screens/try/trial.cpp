#include "ui/screens/try/trial.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/report/calm.h"
#include "core/report/entry.h"
#include "ui/parts/input_controls.h"
#include "ui/parts/scenes/model.h"

namespace kijun::ui {
namespace {

// Moves those that fit from one list to the other.
template <class Item, class Test>
void move_if(std::vector<Item>& from, std::vector<Item>& to, Test fits) {
  std::copy_if(from.begin(), from.end(), std::back_inserter(to), fits);
  std::erase_if(from, fits);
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
  trial.levels_first = !has_annex && trial.hazard != Hazard::Surge;
  std::stable_partition(inputs.begin(), inputs.end(), has_thresholds);
  move_if(inputs, trial.official.inputs, [&](const Control& control) {
    const bool leads = is_familiar(control) && trial.hazard != Hazard::Landslide;
    return control.input == Input::LeadHours || (!has_annex && !leads);
  });
}

void sort_controls(const Screen& s, Trial& trial, Controls controls) {
  trial.judged = s.town->table->held || !controls.inputs.empty();
  if (!trial.judged && !is_levelled(trial.hazard)) {
    // The scene alone, which follows its own quantity.
    const Input pictured = model_of(trial.hazard, {}).input;
    if (pictured != Input::Judge) controls.inputs.push_back(plain_control(pictured));
  }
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
  } else if (!controls.questions.empty() && !trial.levels_first) {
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

// Returns whether none of the hazard's figures is the visitor's.
bool start_calm(const Screen& s, Trial& trial) {
  const Scenario& scenario = s.state.scenario;
  const auto gives = [&](Input input) { return report::speaks_of(scenario, input); };
  // No index can be called calm where all that the visitor has given is rain.
  const bool has_index =
      trial.hazard == Hazard::Rain ? gives(Input::SurfaceIndex) || gives(Input::RunoffIndex) : gives(Input::SoilIndex);
  const bool by_index = trial.hazard == Hazard::Rain || trial.hazard == Hazard::Landslide;
  if (by_index && !has_index && (gives(Input::Rain1h) || gives(Input::Rain24h))) return false;

  Controls shown = trial.others;
  if (trial.main) shown.inputs.push_back(*trial.main);
  const bool untouched = !report::has_figures(scenario, shown) && !report::has_figures(scenario, trial.official);
  if (untouched || lists(s.state.trial.calm, trial.hazard)) {
    trial.calm = report::calm_settings(shown, scenario);
  }
  return untouched;
}

// The zone that the visitor asks about, unless they have every zone's own slider in view.
int zone_asked(const Screen& s, const Trial& trial) {
  if (!trial.main || s.state.is_open(zones_fold(trial.main->input))) return -1;
  return report::lone_zone(*s.town, s.state.scenario, trial.main->input);
}

}  // namespace

std::optional<Fixed> Trial::calm_value(Input input) const {
  const auto found =
      std::find_if(calm.begin(), calm.end(), [input](const Setting& each) { return each.input == input; });
  return found == calm.end() ? std::nullopt : std::optional(found->value);
}

Trial trial_of(const Screen& s) {
  Trial trial;
  trial.hazard = report::deciding_hazard(*s.town, s.state.hazard, s.state.scenario);
  sort_controls(s, trial, controls_that_matter(*s.town, trial.hazard, s.weather, s.annexes));
  const bool untouched = start_calm(s, trial);
  // Until the season is known, the other conditions of every season would stand side by side.
  if (is_season_open(s.state.scenario, trial.when)) {
    std::erase_if(trial.others.inputs,
                  [&](const Control& control) { return !report::speaks_of(s.state.scenario, control.input); });
    trial.others.questions.clear();
  }

  Scenario in_force = s.state.scenario;
  for (const Setting& setting : trial.calm) in_force.set(setting);
  trial.weather = weather_of(in_force);
  trial.ladder = report::ladder_of(*s.town, trial.hazard, trial.weather, s.annexes, zone_asked(s, trial));
  trial.answer = answer_of(s.text, *s.town, trial.ladder, trial.weather);
  if (untouched && !trial.calm.empty() && trial.ladder.standing.status == Status::NotMet) {
    trial.answer.detail = trial.ladder.values.size() > 1 ? "" : s.text("try.start");  // several say so themselves
  }
  if (!trial.judged && trial.answer.detail.empty()) trial.answer.detail = s.text("try.not_held_why");
  // A phone has room for one of the two, and the reasons then say how far the next tier is.
  if (!s.wide() && !s.kiosk && !trial.answer.zones.empty() && !trial.answer.assumed) trial.answer.detail.clear();
  if (trial.ladder.zone >= 0) {
    trial.zone = s.town->zones[trial.ladder.zone].zone->name;
    trial.main->thresholds = thresholds_in(*trial.main, trial.zone);
    // A link may know the zone by another name.
    for (const Setting& setting : s.state.scenario.settings) {
      if (setting.input == trial.main->input) trial.zone = setting.zone;
    }
  }
  return trial;
}

}  // namespace kijun::ui
