// A replay as CSV that Excel opens correctly: UTF-8 with a BOM, CRLF, times that it knows, and no formulas.
#pragma once

#include <optional>
#include <string>

#include "core/base/strings.h"
#include "core/series/replay.h"

namespace kijun {

// A row for each step, with its values and statuses: the head, then the rows in as many parts as suits.
// With `only`, the statuses are those of that hazard. Every value stays, so that the file can be opened again.
std::string steps_csv_head(const Strings& strings, const Replay& replay, std::optional<Hazard> only = {});
std::string steps_csv_rows(const Strings& strings, const Replay& replay, size_t first, size_t end,
                           std::optional<Hazard> only = {});

// A row for each span in which a criterion is met.
std::string spans_csv(const Strings& strings, const Replay& replay, std::optional<Hazard> only = {});

// Whether a track is worth a column or a JSON key: the date repeats the time.
bool is_exported(const Track& track);
std::string key_of(const Track& track);  // "wind@海上"

}  // namespace kijun
