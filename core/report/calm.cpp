#include "core/report/calm.h"

#include <algorithm>

namespace kijun::report {
namespace {

struct Everyday {
  Input input;
  Hazard hazard;  // that it is first of all about
  std::optional<Fixed> calm;
};

// In a scenario that has several, the earlier row decides which hazard it is about.
constexpr Everyday kEveryday[] = {
    {Input::Wind, Hazard::Wind, whole(3)},
    {Input::Gust, Hazard::Wind, {}},
    {Input::Snowfall1h, Hazard::Snow, 0},
    {Input::Wave, Hazard::Wave, kOne / 2},
    {Input::SoilIndex, Hazard::Landslide, 0},
    {Input::Snowmelt24h, Hazard::Snowmelt, 0},
    {Input::Rain1h, Hazard::Rain, 0},
    {Input::Rain24h, Hazard::Rain, 0},
    {Input::SurfaceIndex, Hazard::Rain, 0},
    {Input::RunoffIndex, Hazard::Rain, 0},
    {Input::Tide, Hazard::Surge, 0},
    {Input::WaterLevel, Hazard::Surge, 0},
    {Input::Visibility, Hazard::Fog, whole(1000)},
    {Input::SnowDepth, Hazard::Avalanche, 0},
    {Input::Snowfall, Hazard::Avalanche, 0},
    {Input::HumidityMin, Hazard::Dry, whole(55)},
    {Input::HumidityEffective, Hazard::Dry, whole(75)},
    {Input::WindMean, Hazard::Dry, whole(2)},
    {Input::WaterTemp, Hazard::Icing, whole(15)},
    {Input::TempMin, Hazard::Cold, whole(8)},
    {Input::TempMinAnomaly, Hazard::Cold, 0},
    {Input::TempMaxAnomaly, Hazard::Cold, 0},
    {Input::TempMeanAnomaly, Hazard::Cold, 0},
    {Input::SpellDays, Hazard::Cold, 0},
    {Input::TempMax, Hazard::Avalanche, whole(15)},
    {Input::TempMean, Hazard::Avalanche, whole(11)},
    {Input::Temp, Hazard::SnowAccretion, whole(11)},
    {Input::Humidity, Hazard::SnowAccretion, whole(65)},
};

const Everyday* everyday_row(Input input) {
  // Every period of snowfall shares one row of inputs.
  const auto* row = std::find_if(std::begin(kEveryday), std::end(kEveryday),
                                 [input](const Everyday& each) { return each.input == info_of(input).input; });
  return row == std::end(kEveryday) ? nullptr : row;
}

}  // namespace

std::optional<Fixed> calm_value(Input input) {
  const Everyday* row = everyday_row(input);
  return row != nullptr ? row->calm : std::nullopt;
}

bool speaks_of(const Scenario& scenario, Input input) {
  return std::any_of(scenario.settings.begin(), scenario.settings.end(), [input](const Setting& setting) {
    return setting.input == input || informs(setting.input, input);
  });
}

bool has_figures(const Scenario& scenario, const Controls& controls) {
  return std::any_of(controls.inputs.begin(), controls.inputs.end(), [&](const Control& control) {
    return calm_value(control.input) && speaks_of(scenario, control.input);
  });
}

std::vector<Setting> calm_settings(const Controls& controls, const Scenario& scenario) {
  const auto is_index = [](const Control& control) {
    return info_of(control.input).by_place && info_of(control.input).unit.empty();
  };
  const bool has_annex = std::any_of(controls.inputs.begin(), controls.inputs.end(), [&](const Control& control) {
    return is_index(control) && !control.thresholds.empty();
  });
  std::vector<Setting> settings;
  for (const Control& control : controls.inputs) {
    const std::optional<Fixed> calm = calm_value(control.input);
    if (calm && !speaks_of(scenario, control.input) && (has_annex || !is_index(control))) {
      settings.push_back({control.input, "", *calm});
    }
  }
  return settings;
}

Hazard hazard_concerned(const Scenario& scenario) {
  const Everyday* first = nullptr;
  for (const Setting& setting : scenario.settings) {
    const Everyday* row = everyday_row(setting.input);
    if (row != nullptr && (first == nullptr || row < first)) first = row;
  }
  return first != nullptr ? first->hazard : Hazard::Wind;
}

}  // namespace kijun::report
