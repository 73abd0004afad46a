// The sheet in a terminal and as JSON, for `kijun forecast` and `kijun replay`.
#pragma once

#include "core/base/json.h"
#include "core/report/sheet.h"

namespace kijun::cli {

void print_sheet(const Strings& strings, const report::SheetAnswer& sheet);
Json sheet_json(const Strings& strings, const report::SheetAnswer& sheet);

}  // namespace kijun::cli
