// The screens, one file each. Every one fills the space between the header and the navigation.
#pragma once

#include "ui/screens/views.h"

namespace kijun::ui {

void area_screen(const Screen& s);     // 地域
void parts_screen(const Screen& s);    // in place of any view of a city that has a table for each part
void table_screen(const Screen& s);    // 基準表
void try_screen(const Screen& s);      // ためす
void sheet_screen(const Screen& s);    // 予報から
void compare_screen(const Screen& s);  // くらべる
void guess_screen(const Screen& s);    // 1分でためす
void guess_tiles(const Screen& s);     // its first choice, which a kiosk opens on
void lesson_screen(const Screen& s);
void quiz_screen(const Screen& s);
void timeline_screen(const Screen& s);
void grid_screen(const Screen& s);
void about_screen(const Screen& s);
void menu_screen(const Screen& s);

// These two fill a kiosk's whole window.
void attract_screen(const Screen& s);
void disaster_notice_screen(const Screen& s);
void kiosk_bar(const Screen& s);      // language, hand-off to a phone, finish
void kiosk_dialogs(const Screen& s);  // the idle warning, the QR code

}  // namespace kijun::ui
