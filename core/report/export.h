// Thresholds as a CSV that a spreadsheet opens rightly, for the command, the site and the page's download.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "core/base/strings.h"
#include "core/rules/town.h"

namespace kijun::report {

// UTF-8 with a BOM and CRLF, which Japanese Excel needs.
std::string thresholds_csv(const Strings& strings, std::span<const Town* const> towns);

// The same in pieces, for a caller that does not hold all its towns at once. `hazard` keeps its rows only.
std::string thresholds_csv_head();
std::string thresholds_csv_rows(const Strings& strings, const Town& town, std::optional<Hazard> hazard = std::nullopt);

}  // namespace kijun::report
