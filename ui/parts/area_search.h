// Finding a town or a warning's name by typing, or on a kiosk with the 50音 pad.
#pragma once

#include <optional>
#include <string>

#include "core/areas/register.h"
#include "ui/parts/screen.h"

namespace kijun::ui {

// JumpTo{"search"} moves the focus to it.
void search_field(const Screen& s, std::string_view label);

// What State::query finds, as a list of buttons. Returns the code that was picked. Enter picks the town if the query
// leaves no doubt, and otherwise moves the focus to the list. Unless only towns with tables are wanted, it lists the
// names of warnings too, and opens their cards itself.
std::optional<std::string> search_results(const Screen& s, bool only_with_tables);

// A line of a list of towns, with `place` beneath its name. Returns whether it was pressed.
bool area_button(const Screen& s, const Area& area, std::string place);

// A kiosk's search field with its keys. They are one piece, so that what is typed is always in sight.
void kana_pad(const Screen& s, std::string_view label);

// The text with its last kana turned into the next of its forms: は, ば, ぱ, は; つ, っ, づ, つ.
std::string next_kana_form(std::string_view text);

}  // namespace kijun::ui
