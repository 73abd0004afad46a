// The card that says what a name means: State::card, for the chosen town if there is one.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

// Draws the open card into the current container, with its own heading and a button that closes it.
void name_card(const Screen& s);

}  // namespace kijun::ui
