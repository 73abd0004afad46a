#include "ui/app/frame.h"

#include <algorithm>

#include "core/report/describe.h"
#include "core/series/series.h"
#include "ui/app/navigation.h"
#include "ui/app/piece.h"
#include "ui/parts/card.h"
#include "ui/parts/page.h"
#include "ui/screens/screens.h"

namespace kijun::ui {
namespace {

std::string town_label(const Screen& s) {
  return s.library.areas().find(s.state.area) != nullptr ? town_name(s, s.state.area) : s.text("app.name");
}

// Its icon gives way before the name breaks.
void town_button(const Screen& s, float room) {
  const bool chosen = s.library.areas().find(s.state.area) != nullptr;
  const std::string label = town_label(s);
  auto row = s.ui.row({.gap = 0, .padding = chosen ? 0.F : 8.F});
  if (!chosen) return s.ui.text(label, {.tone = Tone::Accent, .bold = true});
  const std::string name = s.text("app.change_town", {{"town", label}});
  const Icon icon = s.ui.text_width(label) + 3 * s.ui.em() <= room ? Icon::Place : Icon::None;
  if (s.ui.button(label, {.emphasis = Emphasis::Quiet, .icon = icon, .name = name, .id = "town"})) {
    s.emit(Navigate{View::Area});
  }
}

bool has_globe(const Screen& s) { return !s.kiosk && s.library.settings().languages.size() > 1; }

// For a visitor who cannot read the page, and so cannot find the menu. It is never left out for want of room.
void language_button(const Screen& s) {
  auto row = s.ui.row();
  if (!has_globe(s)) return;
  if (s.ui.button(s.text("app.menu.language"), {.emphasis = Emphasis::Quiet, .icon = Icon::Globe, .icon_only = true})) {
    s.emit(Navigate{View::Menu});
    s.emit(JumpTo{"settings"});
  }
}

void header(const Screen& s, bool with_navigation) {
  auto bar = s.ui.stack({.id = "header", .region = Region::Header, .surface = Surface::Bar, .gap = 0, .padding = 4});
  const std::string& simulation = s.text("app.simulation");
  std::string edition = edition_line(s);
  const float town = s.ui.text_width(town_label(s)) + s.ui.em();
  const float beside_globe = s.ui.width() - (has_globe(s) ? 3 * s.ui.em() : 0);
  // The date gives way to a long name, and the footer then has it.
  if (!s.kiosk && (is_cramped(s) || town + s.ui.text_width(edition) + 12 > beside_globe)) edition.clear();
  const float room =
      beside_globe - std::max(s.ui.text_width(simulation, {.bold = true}), s.ui.text_width(edition)) - 12;
  if (is_cramped(s)) {
    {
      auto line = s.ui.columns({1, 0}, {.gap = 0, .middle = true});
      town_button(s, beside_globe);
      language_button(s);
    }
    auto stamp = s.ui.row({.align = Align::End});
    s.ui.text(simulation, {.tone = Tone::Accent, .bold = true});
    if (!edition.empty()) s.ui.text(edition, {.tone = Tone::Muted});
    return;
  }
  auto line = with_navigation ? s.ui.columns({0, 1, 0, 0, 0}, {.gap = 8, .padding = 4, .middle = true})
                              : s.ui.columns({1, 0, 0, 0}, {.gap = 4, .middle = true});
  town_button(s, room);
  if (with_navigation) navigation(s, false, many_views_fit(s, room - town - 5 * s.ui.em()));
  language_button(s);
  {
    auto stamp = s.ui.stack({.gap = 0});
    s.ui.text(simulation, {.tone = Tone::Accent, .bold = true, .align = Align::End});
    if (!edition.empty()) s.ui.text(edition, {.tone = Tone::Muted, .align = Align::End});
  }
  s.ui.space(0);  // its gap is the right margin
}

// It cannot be dismissed, since the criteria on the screen may no longer be the town's.
void new_version_notice(const Screen& s) {
  const std::string& name = s.text("app.new_version.name");
  auto margin = s.ui.stack({.padding = 8});
  auto line =
      s.ui.columns({1, 0}, {.id = "new_version", .surface = Surface::Unknown, .gap = 8, .padding = 8, .middle = true});
  {
    auto alert = s.ui.stack({.region = Region::Alert, .name = name, .gap = 4});
    s.ui.text(s.text("app.new_version"));
    if (const auto& file = s.state.timeline.loaded) s.ui.text(s.text("app.new_version.file", {{"file", file->file}}));
  }
  auto corner = s.ui.row();
  if (s.ui.button(s.text("app.new_version.update"), {.emphasis = Emphasis::Primary})) s.emit(Reload{});
}

void stamp_bar(const Screen& s) {
  auto bar = s.ui.row({.id = "header", .region = Region::Header, .surface = Surface::Bar, .align = Align::Between});
  s.ui.text(s.text("app.simulation"), {.tone = Tone::Accent, .bold = true});
  s.ui.text(edition_line(s), {.tone = Tone::Muted});
}

void notices(const Screen& s) {
  review_notice(s);
  if (s.state.notices.empty()) return;
  const std::string& name = s.text("app.notices");
  auto margin = s.ui.stack({.padding = 8});
  auto line = s.ui.columns({1, 0}, {.id = "notices", .surface = Surface::Error, .gap = 8, .padding = 8});
  {
    auto alert = s.ui.stack({.region = Region::Alert, .name = name, .gap = 4, .middle = true});
    for (const Error& notice : s.state.notices) s.ui.text(s.text.describe(notice));
  }
  auto corner = s.ui.stack();
  if (cross_button(s, s.text("app.dismiss"))) s.emit(DismissNotices{});
}

void body(const Screen& s, const Load& town_load) {
  if (needs_town(s.state.view) && s.town == nullptr) {
    if (s.state.view == View::Table && !s.state.card.empty() && town_load.ready) {  // a name needs no town
      auto pane = page_pane(s, "card" + s.state.card, 40);
      name_card(s, {.level = 1});
      return page_footer(s);
    }
    if (s.state.area.empty()) return area_screen(s);
    if (town_load.ready) return parts_screen(s);
    auto pane = page_pane(s, "loading");
    s.ui.heading(1, view_name(s.text, s.state.view));
    loaded(s, town_load);
    return;
  }
  row_of(s.state.view).draw(s);
}

}  // namespace

void draw_frame(const Screen& s, const Load& town_load, bool superseded) {
  if (s.state.kiosk.phase == KioskPhase::Attract) return attract_screen(s);
  if (s.state.kiosk.phase == KioskPhase::DisasterNotice) return disaster_notice_screen(s);

  // A kiosk's minute has the whole panel, and no controls but its own.
  const bool alone = s.kiosk && s.state.view == View::Guess && s.town != nullptr;
  const bool navigation_on_top = !s.kiosk && s.ui.window().x >= 66 * s.ui.em();
  const bool piece = s.state.piece != Piece::None;
  piece ? piece_head(s) : alone ? stamp_bar(s) : header(s, navigation_on_top);
  if (superseded) new_version_notice(s);
  notices(s);
  {
    s.anchor("");
    auto main = s.ui.stack({.id = "main", .region = Region::Main, .gap = 0});
    piece ? piece_body(s, town_load) : body(s, town_load);
  }
  if (piece) return piece_foot(s);
  if (navigation_on_top) return;
  if (!alone) {
    auto bar = s.ui.stack({.id = "foot", .region = Region::Footer, .surface = Surface::Bar, .gap = 0, .padding = 0});
    auto line = s.kiosk && s.wide() ? s.ui.columns({1, 0}, {.middle = true}) : s.ui.stack({.gap = 0});
    navigation(s, true, false);
    if (s.kiosk) kiosk_bar(s);
  }
  if (s.kiosk) kiosk_dialogs(s);
}

std::string page_title(const Screen& s) {
  const report::WarningName* name = s.state.view == View::Table ? report::find_name(s.state.card) : nullptr;
  const std::string page = name != nullptr ? s.text("card.title", {{"name", report::full_name(s.text, *name)}})
                                           : view_name(s.text, s.state.view);
  if (!needs_town(s.state.view) || s.town == nullptr) return strip_ruby(s.text("app.title", {{"page", page}}));
  return strip_ruby(s.text("app.title_town", {{"page", page}, {"town", town_name(s, s.state.area)}}));
}

}  // namespace kijun::ui
