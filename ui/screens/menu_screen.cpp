// The menu: the views that have no button of their own, display settings, and sharing.
#include <algorithm>

#include "ui/parts/choice.h"
#include "ui/parts/page.h"
#include "ui/screens/screens.h"
#include "ui/state/sharing.h"

namespace kijun::ui {
namespace {

void more_views(const Screen& s) {
  auto tiles = s.ui.tiles(20 * s.ui.em(), {.gap = 8});
  for (const ViewRow& row : views()) {
    if (row.way != ViewRow::Way::Tab) view_button(s, row.view);
  }
}

void display_settings(const Screen& s) {
  const std::string& name = s.text("app.menu.settings");
  s.anchor("settings");
  auto section = s.ui.stack({.id = "settings", .region = Region::Section, .name = name});
  s.ui.heading(2, name);
  auto card = s.ui.card();
  language_choice(s, true);

  const Preferences& now = s.state.preferences;
  std::vector<Option> sizes;
  for (const int percent : kTextPercents) sizes.push_back({.label = std::to_string(percent) + "%"});
  const auto size = std::find(std::begin(kTextPercents), std::end(kTextPercents), now.text_percent) - kTextPercents;
  if (const auto picked = choice(s.ui, s.text("app.menu.text_size"), sizes, static_cast<int>(size),
                                 {.kind = s.wide() ? ChoiceKind::Chips : ChoiceKind::Segments})) {
    s.emit(Prefer{{kTextPercents[*picked], now.theme}});
  }

  std::vector<Option> themes(kThemeChoiceCount);
  for (size_t i = 0; i < kThemeChoiceCount; ++i) {
    themes[i].label = s.text("app.theme." + std::string(key_of(static_cast<ThemeChoice>(i))));
  }
  if (const auto picked = choice(s.ui, s.text("app.menu.theme"), themes, static_cast<int>(now.theme))) {
    s.emit(Prefer{{now.text_percent, static_cast<ThemeChoice>(*picked)}});
  }
}

void sharing(const Screen& s) {
  s.ui.heading(2, s.text("app.share"));
  auto card = s.ui.card();
  const std::string page = view_name(s.text, shared_view(s.state));
  s.ui.text(s.text("app.share.hint", {{"page", page}}));
  const SharedLink shared =
      shared_link(s.host.fact("url"), s.state, s.library.settings().languages.front(), shares_own_annexes(s));
  const std::string& link = shared.url;
  if (!shared.left_out.empty()) s.ui.notice(left_out_text(s.text, shared), Surface::Unknown);
  {
    auto row = s.ui.row();
    if (s.ui.button(s.text("app.share.link"), {.icon = Icon::Link})) s.emit(Copy{link});
    const Piece piece = piece_on_show(s.state);
    const std::string only = piece == Piece::None ? "" : s.text("piece.only." + std::string(key_of(piece)));
    if (s.ui.button(s.text("app.share.embed"), {.icon = Icon::File, .detail = only})) {
      const std::string title = s.text(s.state.area.empty() ? "app.title" : "app.title_town",
                                       {{"page", page}, {"town", town_name(s, s.state.area)}});
      s.emit(Copy{embed_code(link, strip_ruby(title), piece)});
    }
  }
  const Copied& copied = s.state.copied;
  {
    auto live = s.ui.live();
    if (!copied.text.empty()) s.ui.text(s.text(copied.done ? "app.share.copied" : "app.share.failed"), {.bold = true});
  }
  if (!copied.text.empty()) s.ui.field(s.text("app.share.text"), copied.text, {.read_only = true, .lines = 4});
}

}  // namespace

void menu_screen(const Screen& s) {
  auto pane = page_pane(s, "menu");
  s.ui.heading(1, view_name(s.text, View::Menu));
  more_views(s);
  display_settings(s);
  if (!s.kiosk) sharing(s);
  page_footer(s);
}

}  // namespace kijun::ui
