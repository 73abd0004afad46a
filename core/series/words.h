// A replay in words, the same in the terminal and on the page. Results may hold ruby.
#pragma once

#include <string>
#include <vector>

#include "core/base/strings.h"
#include "core/series/summary.h"

namespace kijun {

std::string step_name(const Strings& strings, const Series& series, size_t step);  // 2018-01-22 18:00, 2日目 6時
std::string day_name(const Strings& strings, const Series& series, size_t step);   // 2018-01-22, 2日目
std::string lane_name(const Strings& strings, const Lane& lane);                   // 強風注意報（陸）
std::string ladder_name(const Strings& strings, std::span<const Lane> ladder);     // 大雪
std::string reading_text(const Strings& strings, Input input, Reading reading);    // 13 cm, 9 cm 以上, 不明

std::string describe(const Strings& strings, const Series& series);  // its source, pace and period
std::string describe(const Strings& strings, const Series& series, const MetSpan& span);
std::string describe(const Strings& strings, const ColumnUse& use);

// The table of days per year.
std::vector<std::string> year_headings(const Strings& strings);
std::vector<std::string> year_row(const Strings& strings, const Lane& lane, const YearCount& count);

// What is unknown throughout: a hazard by its name, or those of its tiers that are.
std::vector<std::string> undecided_names(const Strings& strings, const Replay& replay);

// What this kind of series cannot tell.
std::vector<std::string> caveats_of(const Strings& strings, const Replay& replay);

// What is assumed to hold at every step, one condition each: 雪を伴う: はい.
std::vector<std::string> condition_names(const Strings& strings, const Scenario& conditions);

// Whose weather a replay judges, and under what conditions: the station, the file and what was assumed, a line each.
std::vector<std::string> source_lines(const Strings& strings, const Replay& replay);

// The same for a picture, with the period and what kind of weather it is.
std::vector<std::string> weather_lines(const Strings& strings, const Replay& replay);

// シミュレーション, the town and the table's date: the line that every result carries.
std::string simulation_line(const Strings& strings, const Town& town);

}  // namespace kijun
