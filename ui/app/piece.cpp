#include "ui/app/piece.h"

#include "core/report/describe.h"
#include "ui/parts/card.h"
#include "ui/parts/page.h"
#include "ui/parts/tanks/tanks.h"
#include "ui/screens/table/town_matrix.h"
#include "ui/screens/try/try_screen.h"
#include "ui/state/address.h"

namespace kijun::ui {
namespace {

std::string piece_title(const Screen& s) {
  const std::string subject = s.state.piece == Piece::Scene   ? hazard_name(s.text, s.state.hazard)
                              : s.state.piece == Piece::Table ? view_name(s.text, View::Table)
                                                              : "";
  if (s.town == nullptr) return s.text("app.name");
  const std::string town = town_name(s, s.state.area);
  return subject.empty() ? town : s.text("app.pair", {{"name", town}, {"value", subject}});
}

}  // namespace

void piece_head(const Screen& s) {
  auto bar = s.ui.stack({.id = "header", .region = Region::Header, .surface = Surface::Bar, .gap = 0, .padding = 4});
  const std::string title = piece_title(s), edition = edition_line(s);
  s.ui.heading(1, title, {.unseen = true});
  auto line = s.ui.columns({1, 0}, {.gap = 8, .middle = true});
  s.ui.text(title, {.bold = true});
  auto stamp = s.ui.window().x >= 38 * s.ui.em() ? s.ui.columns({0, 0}) : s.ui.stack({.gap = 0});
  s.ui.text(s.text("app.simulation"), {.tone = Tone::Accent, .bold = true, .align = Align::End});
  s.ui.text(edition, {.tone = Tone::Muted, .align = Align::End});
}

void piece_body(const Screen& s, const Load& town_load) {
  constexpr float kPadding = 6;
  const Piece piece = s.state.piece;
  auto pane = s.ui.pane({.id = "piece" + s.state.card, .gap = 8, .padding = kPadding});
  if (!s.state.area.empty() && !loaded(s, town_load)) return;
  if (!s.state.card.empty()) return name_card(s, {.closes = piece != Piece::Card});
  if (piece == Piece::Tanks) return tanks(s);
  if (s.town == nullptr) return s.ui.notice(s.text("piece.no_town"));
  if (piece == Piece::Scene) return scene_piece(s, s.ui.height() - 2 * kPadding);
  if (!s.town->table->held) s.ui.text(s.text("matrix.no_table"));
  town_matrix(s);
}

void piece_foot(const Screen& s) {
  auto bar = s.ui.stack({.id = "foot", .region = Region::Footer, .surface = Surface::Bar, .gap = 0, .padding = 0});
  auto line = s.ui.columns({11, 1, 0, 11}, {.gap = 0, .middle = true});
  s.ui.space(0);
  s.ui.text(s.text("piece.credit"), {.tone = Tone::Muted});
  State whole = s.state;
  whole.piece = Piece::None;
  s.ui.link(s.text("piece.open"),
            s.host.fact("url") + "#" + write_address(whole, s.library.settings().languages.front()));
  s.ui.space(0);
}

}  // namespace kijun::ui
