// ためす without its surroundings. The whole view is in ui/screens/screens.h.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

// The scene, the result and the main control of the state's hazard, in about this height. Call it inside a pane.
void scene_piece(const Screen& s, float height);

}  // namespace kijun::ui
