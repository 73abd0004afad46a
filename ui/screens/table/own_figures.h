// What a town whose table is not held offers: the form for the visitor's own figures, and the ways on from other views.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

// A card, to which JumpTo{"own"} leads. Nothing in a town that has a table.
void own_figures(const Screen& s);

// Rows that lead to that form, and to what works without a table.
void ways_without_table(const Screen& s);

}  // namespace kijun::ui
