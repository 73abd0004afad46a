// The figures that a visitor has copied for a town whose table is not held, as text: 05:20,15:12,06:30,hours:6.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/rules/own_table.h"

namespace kijun::ui {

struct SetOwnFigures {
  OwnFigures figures;
  bool typed = true;  // by the visitor, so that the device is to keep them
};

// A product's code and its figure for each, and the hours of the snowfall unless they are the usual 12.
std::string own_text(const OwnFigures& own);

// Takes in one item of that text, or says why not.
std::optional<Message> read_own_item(OwnFigures& own, std::string_view item);

}  // namespace kijun::ui
