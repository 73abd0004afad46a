// The quantities that criteria are about, under their public names.
#pragma once

#include <bitset>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/fixed.h"

namespace kijun {

enum class Input : uint16_t {
  Wind,
  Snowing,
  BlowingSnow,
  Snowfall,
  SnowDepth,
  Wave,
  Visibility,
  Humidity,
  HumidityMin,
  HumidityEffective,
  Temp,
  TempMin,
  TempMax,
  TempMean,
  WaterTemp,
  TempMinAnomaly,
  TempMaxAnomaly,
  TempMeanAnomaly,
  SpellDays,
  Rain1h,
  Rain24h,
  Snowmelt24h,
  Date,
  StormPressure,
  StormWind,
  SurfaceIndex,
  RunoffIndex,
  SoilIndex,
  Tide,
  WaterLevel,
  LeadHours,
  Judge,
  Snowfall1h,  // snowfall_Nh follows, for N up to kMaxSnowfallHours
};
inline constexpr int kMaxSnowfallHours = 240;
inline constexpr size_t kInputCount = static_cast<size_t>(Input::Snowfall1h) + kMaxSnowfallHours;
using InputSet = std::bitset<kInputCount>;

constexpr size_t index_of(Input input) { return static_cast<size_t>(input); }
constexpr Input snowfall_over(int hours) { return static_cast<Input>(index_of(Input::Snowfall1h) + hours - 1); }
// N for snowfall_Nh, else 0.
constexpr int snowfall_hours(Input input) {
  return input < Input::Snowfall1h ? 0 : static_cast<int>(index_of(input) - index_of(Input::Snowfall1h)) + 1;
}

// Yes is kOne and no is 0. A date is whole(month * 100 + day).
enum class InputKind : uint8_t { Number, YesNo, Date };
inline constexpr Fixed kYes = kOne;
inline constexpr Fixed kNo = 0;
constexpr Fixed date_value(int month, int day) { return whole(month * 100 + day); }
bool is_date(int month, int day);  // in a leap year

struct InputInfo {
  std::string_view name;  // snowfall_Nh for every N: see name_of
  InputKind kind;
  std::string_view unit;  // a symbol ("m/s", "℃") or empty; format_value also knows days and hours
  Fixed min, max;         // physical range: anything beyond is refused
  Fixed low, high, step;  // the range and step that suit a slider
  bool falling;           // danger grows as the value falls
};
const InputInfo& info_of(Input input);
std::string name_of(Input input);
std::optional<Input> find_input(std::string_view name);
std::vector<std::string> input_names();  // for help and suggestions
std::vector<Input> inputs_in(const InputSet& set);

}  // namespace kijun
