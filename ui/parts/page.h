// What pages have in common: names, the scrolling column, downloads in progress, long lists, and the footer.
#pragma once

#include <string>
#include <string_view>

#include "core/report/handout.h"
#include "ui/parts/screen.h"

namespace kijun::ui {

std::string view_name(const Strings& text, View view);

// A fictional town's name always comes with 架空.
std::string town_name(const Screen& s, std::string_view code);

// The table's date, or that it is not held, or the visitor's own. Empty if no town is chosen, but for a kiosk.
std::string edition_line(const Screen& s);

// One scrolling column, as wide as suits reading. A new `id` starts at its top.
Scope page_pane(const Screen& s, std::string_view id, float ems = 48);

// So few letters fit across the window that nothing can stand beside anything else.
bool is_cramped(const Screen& s);

// Whether controls and their result go side by side: also in a low window, where one over the other would leave a slit.
bool has_two_sides(const Screen& s);

// For two children: words, and a badge or a button at their end. Without room for that, the second goes beneath.
Scope line_with_end(const Screen& s, const BoxStyle& style = {.gap = 8, .middle = true});

// A bare ×, which closes or clears what `name` says. Returns whether it was pressed.
bool cross_button(const Screen& s, std::string_view name, bool disabled = false);

// Whether it is ready. If not, it says so, or why it failed, and offers to try again.
bool loaded(const Screen& s, const Load& load);

// A long list is shown a page at a time: how many items that is by now, and the button for more.
size_t shown_count(const Screen& s, const std::string& id, size_t count);
void more_button(const Screen& s, const std::string& id, size_t count);

// A link, or on a kiosk nothing.
void outside_link(const Screen& s, std::string_view label, std::string_view url);
void original_table_link(const Screen& s);

// Once the operator's review-by date has passed.
void review_notice(const Screen& s);

void language_choice(const Screen& s, bool show_label);

// That it is a simulation, where real warnings are, the town's own links, and the credit.
void page_footer(const Screen& s);

}  // namespace kijun::ui
