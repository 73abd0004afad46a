#include "ui/app/frame.h"

#include <algorithm>

#include "core/rules/describe.h"
#include "ui/app/kiosk.h"
#include "ui/grid/grid_screen.h"
#include "ui/parts/page.h"
#include "ui/screens/screens.h"
#include "ui/timeline/timeline_screen.h"

namespace kijun::ui {
namespace {

constexpr View kFewViews[] = {View::Area, View::Table, View::Try, View::Compare, View::Menu};
constexpr View kManyViews[] = {View::Area,     View::Table, View::Try, View::Compare,
                               View::Timeline, View::Grid,  View::Menu};

void navigation(const Screen& s, bool spread) {
  const bool many = !s.kiosk && s.ui.window().x >= 76 * s.ui.em();
  const std::span<const View> views = many ? std::span<const View>(kManyViews) : std::span<const View>(kFewViews);
  std::vector<Option> options;
  options.reserve(views.size());
  for (const View view : views) options.push_back({.label = view_name(s.text, view), .icon = icon_of(view)});
  // What has no button of its own is reached through the menu, which is last.
  const auto current = std::find(views.begin(), views.end() - 1, s.state.view) - views.begin();
  if (const auto picked = s.ui.navigation(s.text("app.navigation"), options, static_cast<int>(current), spread)) {
    s.emit(Navigate{views[*picked]});
  }
}

void town_button(const Screen& s) {
  auto row = s.ui.row({.gap = 0});
  const Area* area = s.library.areas().find(s.state.area);
  if (area == nullptr) return s.ui.text(s.text("app.name"), {.tone = Tone::Accent, .bold = true});
  const std::string town = town_name(s, area->code);
  const std::string name = s.text("app.change_town", {{"town", town}});
  if (s.ui.button(town, {.emphasis = Emphasis::Quiet, .icon = Icon::Place, .name = name, .id = "town"})) {
    s.emit(Navigate{View::Area});
  }
}

void header(const Screen& s, bool with_navigation) {
  auto bar = s.ui.stack({.id = "header", .region = Region::Header, .surface = Surface::Bar, .padding = 4});
  auto line = with_navigation ? s.ui.columns({0, 1, 0}, {.padding = 4, .middle = true})
                              : s.ui.columns({1, 0}, {.gap = 4, .middle = true});
  town_button(s);
  if (with_navigation) navigation(s, false);
  auto stamp = s.ui.stack({.gap = 0});
  s.ui.text(s.text("app.simulation"), {.tone = Tone::Accent, .bold = true, .align = Align::End});
  const std::string edition = edition_line(s);
  if (!edition.empty()) s.ui.text(edition, {.tone = Tone::Muted, .align = Align::End});
}

void notices(const Screen& s) {
  review_notice(s);
  if (s.state.notices.empty()) return;
  const std::string name = s.text("app.notices");
  auto line = s.ui.columns({1, 0}, {.id = "notices", .surface = Surface::Error, .gap = 8, .padding = 8});
  {
    auto alert = s.ui.stack({.region = Region::Alert, .name = name, .gap = 4, .middle = true});
    for (const Error& notice : s.state.notices) s.ui.text(s.text.describe(notice));
  }
  auto corner = s.ui.stack();
  if (s.ui.button(s.text("app.dismiss"), {.emphasis = Emphasis::Quiet, .icon = Icon::Cross, .icon_only = true})) {
    s.emit(DismissNotices{});
  }
}

void body(const Screen& s, const Load& town_load) {
  if (needs_town(s.state.view) && s.town == nullptr) {
    if (s.state.area.empty()) return area_screen(s);
    if (town_load.ready) return no_table_screen(s);
    auto pane = page_pane(s, "loading");
    s.ui.heading(1, view_name(s.text, s.state.view));
    loaded(s, town_load);
    return;
  }
  constexpr void (*kScreens[kViewCount])(const Screen&) = {area_screen,     table_screen, try_screen,    compare_screen,
                                                           timeline_screen, grid_screen,  lesson_screen, quiz_screen,
                                                           about_screen,    menu_screen};
  kScreens[static_cast<size_t>(s.state.view)](s);
}

}  // namespace

void draw_frame(const Screen& s, const Load& town_load) {
  if (s.state.kiosk.phase == KioskPhase::Attract) return attract_screen(s);
  if (s.state.kiosk.phase == KioskPhase::DisasterNotice) return disaster_notice_screen(s);

  const bool navigation_on_top = s.wide() && !s.kiosk;
  header(s, navigation_on_top);
  notices(s);
  {
    s.anchor("");
    auto main = s.ui.stack({.id = "main", .region = Region::Main, .gap = 0});
    body(s, town_load);
  }
  if (navigation_on_top) return;
  {
    auto bar = s.ui.stack({.id = "foot", .region = Region::Footer, .surface = Surface::Bar, .gap = 0, .padding = 0});
    auto line = s.kiosk && s.wide() ? s.ui.columns({1, 0}, {.middle = true}) : s.ui.stack({.gap = 0});
    navigation(s, true);
    if (s.kiosk) kiosk_bar(s);
  }
  if (s.kiosk) kiosk_dialogs(s);
}

std::string page_title(const Screen& s) {
  const std::string page = view_name(s.text, s.state.view);
  if (!needs_town(s.state.view) || s.town == nullptr) return strip_ruby(s.text("app.title", {{"page", page}}));
  return strip_ruby(s.text("app.title_town", {{"page", page}, {"town", town_name(s, s.state.area)}}));
}

}  // namespace kijun::ui
