// What a result rests on, beside it: the values that its evaluated tree has read, and any that contradict each other.
#pragma once

#include <span>

#include "core/report/ladder.h"
#include "ui/parts/screen.h"

namespace kijun::ui {

struct RestsOnStyle {
  std::span<const Setting> calm;  // in force beside State::scenario, and said to be only starting values
  // Values whose own controls are in plain view, and so need no repeating. For where there is little room.
  std::span<const Setting> in_view;
};

void rests_on(const Screen& s, const report::Ladder& ladder, const RestsOnStyle& style = {});

}  // namespace kijun::ui
