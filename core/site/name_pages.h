// The cards as pages that need no script, in names/. A browser can translate them, and leaves the Japanese names alone.
#pragma once

#include "core/report/names.h"
#include "core/site/plain_pages.h"

namespace kijun {

PlainPage name_page(const Strings& strings, const report::WarningName& name);
// The ladder, every name, and what changed in May 2026.
PlainPage name_index_page(const Strings& strings);

}  // namespace kijun
