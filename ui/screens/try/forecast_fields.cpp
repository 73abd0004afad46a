#include "ui/screens/try/forecast_fields.h"

#include <algorithm>

#include "core/report/describe.h"
#include "ui/parts/choice.h"
#include "ui/parts/input_controls.h"

namespace kijun::ui {
namespace {

void forecast_field(const Screen& s, Input input, std::string label) {
  const InputInfo& info = info_of(input);
  bare_slider(s, {.input = input, .low = info.low, .high = info.high}, s.state.hazard,
              {.track = false, .label = std::move(label)});
}

// The longest period that has a value, other than the table's own.
int forecast_hours(const Screen& s, Input own) {
  int hours = 0;
  for (const Setting& setting : s.state.scenario.settings) {
    if (setting.zone.empty() && setting.input != own) hours = std::max(hours, snowfall_hours(setting.input));
  }
  return hours != 0 ? hours : 24;
}

void snow_fields(const Screen& s, Input own) {
  const int hours = forecast_hours(s, own);
  std::vector<int> periods = {3, 6, 12, 24, 48, 72};
  if (std::count(periods.begin(), periods.end(), hours) == 0) periods.push_back(hours);
  std::vector<Option> options;
  options.reserve(periods.size());
  for (const int period : periods) options.push_back({.label = s.text("value.hours", {{"n", period}})});
  const auto current = static_cast<int>(std::find(periods.begin(), periods.end(), hours) - periods.begin());
  if (const auto picked = choice(s.ui, s.text("try.forecast.period"), options, current)) {
    if (const std::optional<Fixed> value = s.state.scenario.get(snowfall_over(hours))) {
      s.emit(ClearValue{snowfall_over(hours), ""});
      set_input(s, s.state.hazard, snowfall_over(periods[*picked]), "", value);
    }
  }
  forecast_field(s, snowfall_over(hours), s.text("try.forecast.snow", {{"hours", hours}}));
}

}  // namespace

void forecast_fields(const Screen& s, const Trial& trial) {
  const Input main = trial.main->input;
  const bool rain = trial.hazard == Hazard::Rain || trial.hazard == Hazard::Landslide;
  const bool snow = snowfall_hours(main) != 0;
  if (!rain && !snow && main != Input::Wind) return;
  const std::string label = s.text(rain   ? "try.forecast.of_rain"
                                   : snow ? "try.forecast.of_snow"
                                          : "try.forecast.of_wind");
  if (!s.unfolded("try:forecast", label)) return;
  auto well = s.ui.stack({.id = "forecast", .surface = Surface::Well, .gap = 8});
  if (rain) {
    forecast_field(s, Input::Rain1h, s.text("try.forecast.rain_1h"));
    forecast_field(s, Input::Rain24h, s.text("try.forecast.rain_24h"));
  } else if (snow) {
    snow_fields(s, main);
  } else {
    forecast_field(s, Input::Wind, s.text("try.forecast.wind"));
    forecast_field(s, Input::Gust, input_label(s.text, Input::Gust));
  }
  s.ui.text(s.text(rain || snow ? "try.forecast.somewhere" : "try.forecast.two_winds"), {.tone = Tone::Muted});
}

}  // namespace kijun::ui
