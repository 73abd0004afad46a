// The card that says what a name means: State::card, for the chosen town if there is one.
#pragma once

#include "core/report/names.h"
#include "ui/parts/screen.h"

namespace kijun::ui {

struct CardStyle {
  int level = 2;  // of its heading
  bool closes = true;
};

// Draws the open card, and nothing else, into the current container.
void name_card(const Screen& s, const CardStyle& style = {});

// A line of a list of names, with what it calls for beneath. Returns whether it was pressed.
bool name_button(const Screen& s, const report::WarningName& name);

// キキクル, at the chosen town.
void risk_map_link(const Screen& s, const report::WarningName& name, std::string_view label);

}  // namespace kijun::ui
