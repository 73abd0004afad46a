// What surrounds every screen: the header with its town and date, the navigation, and notices.
#pragma once

#include <string>

#include "ui/parts/screen.h"

namespace kijun::ui {

// `town_load` says why there is no town yet, if one is chosen. `superseded`: a newer version has been published.
void draw_frame(const Screen& s, const Load& town_load, bool superseded);

std::string page_title(const Screen& s);

}  // namespace kijun::ui
