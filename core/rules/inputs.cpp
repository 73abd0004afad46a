#include "core/rules/inputs.h"

#include <algorithm>
#include <array>

namespace kijun {
namespace {

constexpr Fixed kTenth = kOne / 10;

enum Trait : uint8_t { kFalling = 1, kAmount = 2, kHoldsAtSea = 4, kByPlace = 8, kWholeArea = 16 };

constexpr InputInfo number(Input input, std::string_view name, std::string_view unit, int min, int max, int low,
                           int high, Fixed step = kOne, unsigned traits = 0) {
  return {.name = name,
          .kind = InputKind::Number,
          .unit = unit,
          .min = whole(min),
          .max = whole(max),
          .low = whole(low),
          .high = whole(high),
          .step = step,
          .falling = (traits & kFalling) != 0,
          .input = input,
          .amount = (traits & kAmount) != 0,
          .holds_at_sea = (traits & kHoldsAtSea) != 0,
          .by_place = (traits & kByPlace) != 0,
          .whole_area = (traits & kWholeArea) != 0};
}
constexpr InputInfo yes_no(Input input, std::string_view name) {
  InputInfo info = number(input, name, "", 0, 1, 0, 1);
  info.kind = InputKind::YesNo;
  return info;
}
constexpr InputInfo anomaly(Input input, std::string_view name, Input of) {
  InputInfo info = number(input, name, "℃", -50, 50, -12, 6, kOne / 2, kFalling);
  info.anomaly_of = of;
  return info;
}
constexpr InputInfo day_of_year(Input input, std::string_view name) {
  InputInfo info = number(input, name, "", 101, 1231, 101, 1231, kOne, kWholeArea);
  info.kind = InputKind::Date;
  return info;
}

// One row for each input, in the order that help lists them. The physical ranges lie a little beyond world records.
constexpr std::array kInputs = {
    number(Input::Wind, "wind", "m/s", 0, 120, 0, 40),
    number(Input::WindMean, "wind_mean", "m/s", 0, 120, 0, 20),
    number(Input::Gust, "gust", "m/s", 0, 150, 0, 60),
    yes_no(Input::Snowing, "snowing"),
    yes_no(Input::BlowingSnow, "blowing_snow"),
    number(Input::Snowfall, "snowfall", "cm", 0, 1000, 0, 80, kOne, kAmount),
    number(Input::SnowDepth, "snow_depth", "cm", 0, 1500, 0, 200),
    number(Input::Wave, "wave", "m", 0, 40, 0, 10, kTenth, kHoldsAtSea),
    number(Input::Visibility, "visibility", "m", 0, 100000, 0, 1000, whole(10), kFalling),
    number(Input::Humidity, "humidity", "%", 0, 100, 0, 100),
    number(Input::HumidityMin, "humidity_min", "%", 0, 100, 0, 100, kOne, kFalling),
    number(Input::HumidityEffective, "humidity_effective", "%", 0, 100, 0, 100, kOne, kFalling),
    number(Input::Temp, "temp", "℃", -90, 60, -15, 15, kOne / 2),
    number(Input::TempMin, "temp_min", "℃", -90, 60, -20, 20, kOne / 2, kFalling),
    number(Input::TempMax, "temp_max", "℃", -90, 60, -10, 25, kOne / 2),
    number(Input::TempMean, "temp_mean", "℃", -90, 60, -10, 20, kOne / 2),
    number(Input::WaterTemp, "water_temp", "℃", -5, 45, -2, 20, kOne / 2, kFalling | kHoldsAtSea),
    anomaly(Input::TempMinAnomaly, "temp_min_anomaly", Input::TempMin),
    anomaly(Input::TempMaxAnomaly, "temp_max_anomaly", Input::TempMax),
    anomaly(Input::TempMeanAnomaly, "temp_mean_anomaly", Input::TempMean),
    number(Input::SpellDays, "spell_days", "", 0, 366, 0, 10, kOne, kHoldsAtSea),
    number(Input::Rain1h, "rain_1h", "mm", 0, 500, 0, 120, kOne, kAmount | kByPlace),
    number(Input::Rain24h, "rain_24h", "mm", 0, 2000, 0, 100, kOne, kAmount),
    number(Input::Snowmelt24h, "snowmelt_24h", "mm", 0, 1000, 0, 100, kOne, kAmount),
    day_of_year(Input::Date, "date"),
    number(Input::StormPressure, "storm_pressure", "hPa", 800, 1100, 880, 1010, whole(5), kFalling | kHoldsAtSea),
    number(Input::StormWind, "storm_wind", "m/s", 0, 120, 0, 70, kOne, kHoldsAtSea),
    number(Input::SurfaceIndex, "surface_index", "", 0, 9999, 0, 50, kOne, kByPlace),
    number(Input::RunoffIndex, "runoff_index", "", 0, 9999, 0, 50, kOne / 2, kByPlace),
    number(Input::SoilIndex, "soil_index", "", 0, 9999, 0, 400, kOne, kByPlace),
    number(Input::Tide, "tide", "m", -10, 30, 0, 6, kTenth, kByPlace),
    number(Input::WaterLevel, "water_level", "m", -10, 50, 0, 10, kTenth, kByPlace),
    number(Input::LeadHours, "lead_hours", "", 0, 240, 0, 24, kOne, kWholeArea),
    yes_no(Input::Judge, "judge"),
    number(Input::Snowfall1h, "snowfall_Nh", "cm", 0, 1000, 0, 60, kOne, kAmount),
};

constexpr uint8_t kNoRow = UINT8_MAX;
constexpr std::array<uint8_t, kInputCount> kRowOf = [] {
  std::array<uint8_t, kInputCount> rows{};
  rows.fill(kNoRow);
  for (size_t row = 0; row < kInputs.size(); ++row) rows[index_of(kInputs[row].input)] = static_cast<uint8_t>(row);
  for (int hours = 2; hours <= kMaxSnowfallHours; ++hours)
    rows[index_of(snowfall_over(hours))] = rows[index_of(Input::Snowfall1h)];
  return rows;
}();
static_assert(std::count(kRowOf.begin(), kRowOf.end(), kNoRow) == 0, "an input has no row in kInputs");
static_assert(kInputs.size() == kInputCount - kMaxSnowfallHours + 1, "an input has two rows in kInputs");

}  // namespace

const InputInfo& info_of(Input input) { return kInputs[kRowOf[std::min(index_of(input), kInputCount - 1)]]; }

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
  for (const InputInfo& info : kInputs) {
    if (info.name == name) return info.input;
  }
  return std::nullopt;
}

std::vector<std::string> input_names() {
  std::vector<std::string> names;
  for (const InputInfo& info : kInputs) {
    if (snowfall_hours(info.input) == 0) names.emplace_back(info.name);
  }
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

std::optional<Input> anomaly_input(Input input) {
  for (const InputInfo& info : kInputs) {
    if (info.anomaly_of == input) return info.input;
  }
  return std::nullopt;
}

InputSet with_sources(InputSet inputs) {
  for (const Input input : inputs_in(inputs)) {
    for (size_t from = 0; from < kInputCount; ++from) {
      if (informs(static_cast<Input>(from), input)) inputs[from] = true;
    }
  }
  return inputs;
}

bool is_date(int month, int day) {
  constexpr std::array<int, 12> kDays = {31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
  return month >= 1 && month <= 12 && day >= 1 && day <= kDays[month - 1];
}

}  // namespace kijun
