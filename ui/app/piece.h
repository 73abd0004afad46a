// One piece of the explorer as a whole page, for an article to embed.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

// Two rows of the window, with the piece between them. `town_load` says why there is no town yet, if one is chosen.
void piece_head(const Screen& s);
void piece_body(const Screen& s, const Load& town_load);
void piece_foot(const Screen& s);

}  // namespace kijun::ui
