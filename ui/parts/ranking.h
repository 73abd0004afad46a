// All that the map shows, as lists: every distinct threshold in order, and the towns that have each result.
#pragma once

#include <string>

#include "core/report/ladder.h"
#include "ui/data/survey.h"
#include "ui/parts/screen.h"

namespace kijun::ui {

std::string ranking_title(const Screen& s, const Survey& survey, const Ranking& ranking);  // 大雪警報の基準（…）
const std::string& rank_title(const Screen& s, const Ranking& ranking, const Rank& rank);  // 20 m/s

// A line for each threshold, which unfolds into its towns by zone.
void ranking_list(const Screen& s, const Ranking& ranking);

// A line for each result, which unfolds into its towns.
void tally_list(const Screen& s, const Survey& survey, const Results& results);

// The marks to show beside a town's name and result.
report::Marks result_marks(const Town& town, const report::Ladder& ladder);

// Goes to the town's table, or to ためす if there is weather to try.
void open_town(const Screen& s, const std::string& code);

}  // namespace kijun::ui
