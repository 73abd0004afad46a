#include "ui/app/frame.h"

#include <algorithm>

#include "core/rules/describe.h"
#include "ui/data/kiosk.h"
#include "ui/parts/page.h"
#include "ui/screens/grid/grid_screen.h"
#include "ui/screens/screens.h"
#include "ui/screens/timeline/timeline_screen.h"

namespace kijun::ui {
namespace {

constexpr View kFewViews[] = {View::Area, View::Table, View::Try, View::Compare, View::Menu};
constexpr View kManyViews[] = {View::Area,     View::Table, View::Try, View::Compare,
                               View::Timeline, View::Grid,  View::Menu};

bool many_views_fit(const Screen& s, float room) {
  for (const View view : kManyViews) room -= s.ui.text_width(view_name(s.text, view)) + 1.875F * s.ui.em() + 28;
  return room >= 0;
}

void navigation(const Screen& s, bool spread, bool many) {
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

// Its icon gives way before the name breaks. Returns about how wide it is.
float town_button(const Screen& s, float room) {
  const Area* area = s.library.areas().find(s.state.area);
  const std::string label = area != nullptr ? town_name(s, area->code) : s.text("app.name");
  auto row = s.ui.row({.gap = 0, .padding = area != nullptr ? 0.F : 8.F});
  if (area == nullptr) {
    s.ui.text(label, {.tone = Tone::Accent, .bold = true});
    return s.ui.text_width(label) + s.ui.em();
  }
  const std::string name = s.text("app.change_town", {{"town", label}});
  const float width = s.ui.text_width(label) + 3 * s.ui.em();
  const Icon icon = width <= room ? Icon::Place : Icon::None;
  if (s.ui.button(label, {.emphasis = Emphasis::Quiet, .icon = icon, .name = name, .id = "town"})) {
    s.emit(Navigate{View::Area});
  }
  return width;
}

// For a visitor who cannot read the page, and so cannot find the menu.
void language_button(const Screen& s, float room) {
  auto row = s.ui.row();
  if (s.kiosk || s.library.settings().languages.size() < 2 || room < 3 * s.ui.em()) return;
  if (s.ui.button(s.text("app.menu.language"), {.emphasis = Emphasis::Quiet, .icon = Icon::Globe, .icon_only = true})) {
    s.emit(Navigate{View::Menu});
    s.emit(JumpTo{"settings"});
  }
}

void header(const Screen& s, bool with_navigation) {
  auto bar = s.ui.stack({.id = "header", .region = Region::Header, .surface = Surface::Bar, .gap = 0, .padding = 4});
  const std::string simulation = s.text("app.simulation");
  if (is_cramped(s)) {
    town_button(s, s.ui.width());
    s.ui.text(simulation, {.tone = Tone::Accent, .bold = true, .align = Align::End});
    if (s.kiosk) s.ui.text(edition_line(s), {.tone = Tone::Muted, .align = Align::End});
    return;
  }
  const std::string edition = edition_line(s);
  auto line = with_navigation ? s.ui.columns({0, 1, 0, 0, 0}, {.gap = 8, .padding = 4, .middle = true})
                              : s.ui.columns({1, 0, 0, 0}, {.gap = 4, .middle = true});
  float room = s.ui.window().x - std::max(s.ui.text_width(simulation), s.ui.text_width(edition)) - 20;
  room -= town_button(s, room);
  if (with_navigation) navigation(s, false, many_views_fit(s, room - 5 * s.ui.em()));
  language_button(s, room);
  {
    auto stamp = s.ui.stack({.gap = 0});
    s.ui.text(simulation, {.tone = Tone::Accent, .bold = true, .align = Align::End});
    if (!edition.empty()) s.ui.text(edition, {.tone = Tone::Muted, .align = Align::End});
  }
  s.ui.space(0);  // its gap is the right margin
}

void notices(const Screen& s) {
  review_notice(s);
  if (s.state.notices.empty()) return;
  const std::string name = s.text("app.notices");
  auto margin = s.ui.stack({.padding = 8});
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

  const bool navigation_on_top = !s.kiosk && s.ui.window().x >= 66 * s.ui.em();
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
    navigation(s, true, false);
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
