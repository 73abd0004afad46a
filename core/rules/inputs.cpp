#include "core/rules/inputs.h"

#include <algorithm>
#include <array>

namespace kijun {
namespace {

constexpr Fixed kTenth = kOne / 10;
constexpr bool kFalling = true;

constexpr InputInfo number(std::string_view name, std::string_view unit, int min, int max, int low, int high,
                           Fixed step = kOne, bool falling = false) {
  return {name, InputKind::Number, unit, whole(min), whole(max), whole(low), whole(high), step, falling};
}
constexpr InputInfo yes_no(std::string_view name) {
  return {name, InputKind::YesNo, "", kNo, kYes, kNo, kYes, kYes, false};
}

// In the order of Input. The physical ranges lie a little beyond world records.
constexpr std::array<InputInfo, index_of(Input::Snowfall1h) + 1> kInputs = {
    number("wind", "m/s", 0, 120, 0, 40),
    yes_no("snowing"),
    yes_no("blowing_snow"),
    number("snowfall", "cm", 0, 1000, 0, 80),
    number("snow_depth", "cm", 0, 1500, 0, 200),
    number("wave", "m", 0, 40, 0, 10, kTenth),
    number("visibility", "m", 0, 100000, 0, 1000, whole(10), kFalling),
    number("humidity", "%", 0, 100, 0, 100),
    number("humidity_min", "%", 0, 100, 0, 100, kOne, kFalling),
    number("humidity_effective", "%", 0, 100, 0, 100, kOne, kFalling),
    number("temp", "℃", -90, 60, -15, 15, kOne / 2),
    number("temp_min", "℃", -90, 60, -20, 20, kOne / 2, kFalling),
    number("temp_max", "℃", -90, 60, -10, 25, kOne / 2),
    number("temp_mean", "℃", -90, 60, -10, 20, kOne / 2),
    number("water_temp", "℃", -5, 45, -2, 20, kOne / 2, kFalling),
    number("temp_min_anomaly", "℃", -50, 50, -12, 6, kOne / 2, kFalling),
    number("temp_max_anomaly", "℃", -50, 50, -12, 6, kOne / 2, kFalling),
    number("temp_mean_anomaly", "℃", -50, 50, -12, 6, kOne / 2, kFalling),
    number("spell_days", "", 0, 366, 0, 10),
    number("rain_1h", "mm", 0, 500, 0, 120),
    number("rain_24h", "mm", 0, 2000, 0, 100),
    number("snowmelt_24h", "mm", 0, 1000, 0, 100),
    InputInfo{"date", InputKind::Date, "", date_value(1, 1), date_value(12, 31), date_value(1, 1), date_value(12, 31),
              kOne, false},
    number("storm_pressure", "hPa", 800, 1100, 880, 1010, whole(5), kFalling),
    number("storm_wind", "m/s", 0, 120, 0, 70),
    number("surface_index", "", 0, 9999, 0, 50),
    number("runoff_index", "", 0, 9999, 0, 50, kOne / 2),
    number("soil_index", "", 0, 9999, 0, 400),
    number("tide", "m", -10, 30, 0, 6, kTenth),
    number("water_level", "m", -10, 50, 0, 10, kTenth),
    number("lead_hours", "", 0, 240, 0, 24),
    yes_no("judge"),
    number("snowfall_Nh", "cm", 0, 1000, 0, 60),
};

}  // namespace

const InputInfo& info_of(Input input) { return kInputs[std::min(index_of(input), kInputs.size() - 1)]; }

std::string name_of(Input input) {
  const int hours = snowfall_hours(input);
  return hours == 0 ? std::string(info_of(input).name) : "snowfall_" + std::to_string(hours) + "h";
}

std::optional<Input> find_input(std::string_view name) {
  constexpr std::string_view kSnowfall = "snowfall_";
  if (name.starts_with(kSnowfall) && name.ends_with('h')) {
    const int hours = parse_digits(name.substr(kSnowfall.size(), name.size() - kSnowfall.size() - 1)).value_or(0);
    if (hours < 1 || hours > kMaxSnowfallHours) return std::nullopt;
    return snowfall_over(hours);
  }
  for (size_t i = 0; i < kInputs.size(); ++i) {
    if (kInputs[i].name == name) return static_cast<Input>(i);
  }
  return std::nullopt;
}

std::vector<std::string> input_names() {
  std::vector<std::string> names;
  for (size_t i = 0; i < index_of(Input::Snowfall1h); ++i) names.emplace_back(kInputs[i].name);
  for (const int hours : {12, 24, 6, 3, 1}) names.push_back(name_of(snowfall_over(hours)));
  return names;
}

std::vector<Input> inputs_in(const InputSet& set) {
  std::vector<Input> inputs;
  for (size_t i = 0; i < kInputCount; ++i) {
    if (set[i]) inputs.push_back(static_cast<Input>(i));
  }
  return inputs;
}

bool is_date(int month, int day) {
  constexpr std::array<int, 12> kDays = {31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
  return month >= 1 && month <= 12 && day >= 1 && day <= kDays[month - 1];
}

}  // namespace kijun
