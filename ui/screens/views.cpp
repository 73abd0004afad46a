#include "ui/screens/views.h"

#include <algorithm>

#include "ui/data/annex_loader.h"
#include "ui/parts/page.h"
#include "ui/screens/screens.h"
#include "ui/state/sharing.h"

namespace kijun::ui {
namespace {

using Way = ViewRow::Way;

// clang-format off
constexpr ViewRow kViews[] = {
    // view          draw             icon            needs_town  way
    {View::Area,     area_screen,     Icon::Search,   false,      Way::Tab},
    {View::Table,    table_screen,    Icon::Table,    true,       Way::Tab},
    {View::Try,      try_screen,      Icon::Sliders,  true,       Way::Tab},
    {View::Sheet,    sheet_screen,    Icon::File,     true,       Way::UsualTab},
    {View::Compare,  compare_screen,  Icon::Bars,     false,      Way::Tab},
    {View::Guess,    guess_screen,    Icon::Play,     true,       Way::Menu},
    {View::Lesson,   lesson_screen,   Icon::Book,     false,      Way::Menu},
    {View::Quiz,     quiz_screen,     Icon::Question, true,       Way::Menu},
    {View::Timeline, timeline_screen, Icon::Clock,    true,       Way::WideTab},
    {View::Grid,     grid_screen,     Icon::Grid,     true,       Way::WideTab},
    {View::About,    about_screen,    Icon::Info,     false,      Way::Menu},
    {View::Menu,     menu_screen,     Icon::Menu,     false,      Way::Tab},
};
// clang-format on

constexpr bool has_each_view_once() {
  uint32_t seen = 0;
  for (const ViewRow& row : kViews) seen |= 1U << static_cast<unsigned>(row.view);
  return std::size(kViews) == kViewCount && seen == (1U << kViewCount) - 1;
}
static_assert(has_each_view_once());

}  // namespace

std::span<const ViewRow> views() { return kViews; }

const ViewRow& row_of(View view) {
  return *std::find_if(std::begin(kViews), std::end(kViews), [&](const ViewRow& row) { return row.view == view; });
}

void view_button(const Screen& s, View view) {
  const std::string hint = s.text("app.hint." + std::string(key_of(view)));
  const Icon icon = is_cramped(s) ? Icon::None : row_of(view).icon;
  if (s.ui.button(view_name(s.text, view), {.emphasis = Emphasis::Row, .icon = icon, .detail = hint})) {
    s.emit(Navigate{view});
  }
}

bool shares_own_annexes(const Screen& s) { return needs_town(shared_view(s.state)) && s.annex_loader->has_own(); }

}  // namespace kijun::ui
