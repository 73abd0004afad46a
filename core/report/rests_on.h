// What a result rests on: the values of a scenario that its evaluated trees have read.
#pragma once

#include <string>
#include <vector>

#include "core/report/ladder.h"

namespace kijun::report {

// In the scenario's order. Without the others, every tier of the ladder has the same status.
std::vector<Setting> settings_behind(const Ladder& ladder, const Scenario& scenario);

// 平均風速（海上） 25 m/s, かなりの降雨：はい
std::string setting_text(const Strings& strings, const Setting& setting);
// A departure from normal as people say it (平年より5℃低い), and any other value with its unit.
std::string value_in_words(const Strings& strings, Input input, Fixed value);

}  // namespace kijun::report
