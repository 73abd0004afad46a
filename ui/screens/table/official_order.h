// 公式の順: the town's table in JMA's own order and wording, with its footnotes and where it comes from.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

void official_order(const Screen& s);

}  // namespace kijun::ui
