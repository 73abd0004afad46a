// Pieces that a kiosk's own screens share with the minute's guess.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

void end_visit(const Screen& s);

// Whether this is a kiosk whose site has a public address, and the QR code that opens `state` there.
bool hands_off(const Screen& s);
void qr_code(const Screen& s, const State& state, float side);

// An operator's own words, as large as lets them fit in `height`, and in columns if that helps. Nobody scrolls a
// notice in a lobby.
void fitted_words(const Screen& s, std::string_view words, float height, std::string_view lang = {});

// The closing screen of the settings, in place of a pane: the town's words, and its address.
void closing_screen(const Screen& s);

}  // namespace kijun::ui
