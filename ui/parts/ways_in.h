// Buttons that lead into another view, each with a line on what is there.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

// Opens くらべる on the one snowfall that shows best how towns differ.
void snow_example_button(const Screen& s);

}  // namespace kijun::ui
