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

inline constexpr int kMaxSnowfallHours = 240;

// A new input goes just before End, and needs a row in inputs.cpp and the text "input.<name>".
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
  WindMean = Snowfall1h + kMaxSnowfallHours,
  Gust,
  End,  // no input
};
inline constexpr size_t kInputCount = static_cast<size_t>(Input::End);
using InputSet = std::bitset<kInputCount>;

constexpr size_t index_of(Input input) { return static_cast<size_t>(input); }
constexpr Input snowfall_over(int hours) { return static_cast<Input>(index_of(Input::Snowfall1h) + hours - 1); }
// N for snowfall_Nh, else 0.
constexpr int snowfall_hours(Input input) {
  const int hours = static_cast<int>(input) - static_cast<int>(Input::Snowfall1h) + 1;
  return hours >= 1 && hours <= kMaxSnowfallHours ? hours : 0;
}
// Whether a value of `from` bounds `to` for certain: see core/rules/forecast.h.
constexpr bool informs(Input from, Input to) {
  return from == Input::Gust ? to == Input::Wind : from != to && snowfall_hours(from) != 0 && snowfall_hours(to) != 0;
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
  Input input = Input::End;
  Input anomaly_of = Input::End;  // the quantity whose departure from normal this is
  bool amount = false;            // it falls or melts over a period, so that periods add up
  bool holds_at_sea = false;      // no land station's to give, so a value for it holds at sea as well
  bool by_place = false;          // given per cell, river or stretch of coast of an annex, not per zone
  bool whole_area = false;        // never given per zone
};
const InputInfo& info_of(Input input);
std::string name_of(Input input);
std::optional<Input> find_input(std::string_view name);
std::vector<std::string> input_names();  // for help and suggestions
std::vector<Input> inputs_in(const InputSet& set);
std::optional<Input> anomaly_input(Input input);  // temp_min_anomaly for temp_min
InputSet with_sources(InputSet inputs);           // these, and all that inform them

}  // namespace kijun
