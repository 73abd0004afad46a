// What can be said to Ui::matrix, which draws a town's matrix (core/report/matrix.h) in the form that its width allows.
#pragma once

#include <string_view>

#include "core/report/matrix.h"

namespace kijun::ui {

struct MatrixStyle {
  const report::MatrixCell* chosen = nullptr;   // its card is open
  const report::MatrixCell* focused = nullptr;  // as by Ui::focus_next, with `token`
  std::string_view token;
};

}  // namespace kijun::ui
