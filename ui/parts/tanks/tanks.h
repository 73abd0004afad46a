// Why rain has no single number: the three tanks under a hillside. Their state is State::tanks.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

// The whole explanation, with a heading of this level: the picture, the rains to compare, and the town's threshold
// curve or where to look instead. It works with no town too.
void tanks(const Screen& s, int heading_level = 2);

// Only the picture, whose cloud pours while it is held, and one line of buttons beneath it.
void tanks_picture(const Screen& s, float height, bool with_pour_button = true);

}  // namespace kijun::ui
