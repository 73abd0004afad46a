// The home page's scene: wind, rain or snow to play with, and what it does. It knows no town, and so no criterion.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

void welcome_scene(const Screen& s, float height);

}  // namespace kijun::ui
