// Why rain has no single number: the three tanks under a hillside. Their state is State::tanks.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

// The whole explanation: the picture, the visitor's total of rain at each of three paces, and the town's threshold
// curves or why there are none. It works with no town too.
void tanks(const Screen& s);

// Only the picture, whose cloud pours while it is held, and one line of buttons beneath it.
void tanks_picture(const Screen& s, float height, bool with_pour_button = true, bool with_curves = false);

}  // namespace kijun::ui
