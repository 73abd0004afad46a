// Buttons that lead into another view, each with a line on what is there.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

void view_button(const Screen& s, View view);  // for a view that has a text "app.hint.<view>"

// Opens くらべる on the one snowfall that shows best how towns differ.
void snow_example_button(const Screen& s);

}  // namespace kijun::ui
