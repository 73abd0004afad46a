// What each view is like, as a row of one table.
#pragma once

#include <span>

#include "ui/parts/screen.h"

namespace kijun::ui {

struct ViewRow {
  enum class Way : uint8_t {
    Tab,       // it has a button in the navigation
    UsualTab,  // it has one unless the others need all the room, or on a kiosk, and is in the menu
    WideTab,   // it has one where there is room, and is in the menu
    Menu,
  };
  View view;
  void (*draw)(const Screen&);
  Icon icon;
  bool needs_town;
  Way way;
};

std::span<const ViewRow> views();  // in the order of the navigation and the menu
const ViewRow& row_of(View view);
inline bool needs_town(View view) { return row_of(view).needs_town; }

// A line of a list that leads to the view, with a sentence on what it is for.
void view_button(const Screen& s, View view);

// Whether the view that a link would open rests on annexes that only this browser holds.
bool shares_own_annexes(const Screen& s);

}  // namespace kijun::ui
