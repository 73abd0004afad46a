// What a kiosk has for its staff, behind seven taps on the date: the counts of visits, and the disaster notice's
// switch.
#pragma once

#include "ui/parts/screen.h"

namespace kijun::ui {

void date_and_staff_switch(const Screen& s);
void staff_dialog(const Screen& s);

}  // namespace kijun::ui
