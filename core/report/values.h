// The values that decided a result, taken from its evaluated trees, and their words.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/strings.h"
#include "core/rules/evaluate.h"

namespace kijun::report {

// One value of the weather. It points into the Town.
struct Value {
  Input input = Input::Wind;
  Name key = 0;            // of `place`; 0 where the value holds everywhere
  std::string_view place;  // a zone, a station, or a judgement's words
  Reading reading;
  int places = 0;  // above 0: it stands for all the cells or coasts that have a value of their own, and spans those
};

struct Ladder;

// They are enough to give each zone its tier, and to leave a tier above it unknown or not. No change to another value
// alters that, unless it contradicts the rest. Those that meet the tier come first.
std::vector<Value> deciding_values(const Town& town, const Ladder& ladder, const Weather& weather,
                                   const AnnexSource* annexes);

bool is_among(std::span<const Value> values, const Setting& setting);

// 平均風速（海上） 25 m/s, かなりの降雨：はい
std::string setting_text(const Strings& strings, const Setting& setting);
// All in one list. Those among `calm` are said to be only starting values.
std::string values_text(const Strings& strings, std::span<const Value> values, std::span<const Setting> calm = {});
// That list as a line of a result: 判定に使った値：…
std::string values_line(const Strings& strings, std::span<const Value> values, std::span<const Setting> calm = {});

}  // namespace kijun::report
