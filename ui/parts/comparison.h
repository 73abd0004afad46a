// Which towns to line up when the visitor has chosen none.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "core/rules/town.h"

namespace kijun::ui {

// `own` first, then towns of different tables from north to south. Real ones, unless there are too few to compare.
std::vector<const Town*> default_towns(std::span<const std::shared_ptr<const Town>> nation, const Town* own);

}  // namespace kijun::ui
