// Mends the slips that extraction and typing leave in wording. Nothing here changes a threshold.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/import/problem.h"

namespace kijun {

// Each change to the wording leaves a Correction; wording that is doubtful but not plainly wrong gets a note.
void mend_wording(Cell& cell);

// For a text that cannot hold a Correction (a footnote, the rivers row): old forms of kanji, reported in `faults`.
std::string mend_characters(std::string_view text, uint32_t line, std::vector<Problem>& faults);

// "陸上 18m/s 海上 25m/s" as a cell for each zone; any other cell as it is.
std::vector<Cell> split_zones(const Cell& cell);

}  // namespace kijun
