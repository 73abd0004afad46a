// 基準表: the town's matrix or its table in the official order, and the card of the name that was asked for.
#include "core/site/layout.h"
#include "ui/parts/card.h"
#include "ui/parts/page.h"
#include "ui/screens/screens.h"
#include "ui/screens/table/official_order.h"
#include "ui/screens/table/own_figures.h"
#include "ui/screens/table/town_matrix.h"

namespace kijun::ui {
namespace {

// The other arrangement, or the form for a table that is not held.
void way_button(const Screen& s, const std::string& label, bool official) {
  if (!s.ui.button(label, {.id = "way"})) return;
  s.emit(s.town->table->held ? Action(Arrange{official ? Arrangement::ByHazard : Arrangement::ByTier}) : JumpTo{"own"});
}

// Returns whether it had room for the button: on a small screen, the matrix must start high.
bool table_head(const Screen& s, const std::string& way, bool official) {
  const Table& table = *s.town->table;
  const std::string title = s.text("table.heading", {{"town", town_name(s, s.state.area)}});
  const std::string& lead = s.text(table.fictional ? "app.fictional_town"
                                   : table.held    ? "matrix.hint"
                                                   : "matrix.no_table");
  const bool hint = table.held && !table.fictional;  // which can be left out
  const TextStyle lead_style{.tone = hint ? Tone::Muted : Tone::Normal};
  auto head = s.ui.stack({.gap = 2, .padding = 4});
  const float spare =
      s.ui.width() - s.ui.text_width(title, {.size = Size::Title, .bold = true}) - s.ui.text_width(way) - 3 * s.ui.em();
  const bool one_line = !official && spare > s.ui.text_width(lead) + 2 * s.ui.em();
  if (spare >= 0 || official) {
    auto line = one_line ? s.ui.columns({0, 1, 0}, {.middle = true}) : line_with_end(s);
    s.ui.heading(1, title);
    if (one_line) s.ui.text(lead, lead_style);
    way_button(s, way, official);
  } else {
    s.ui.heading(1, title, {.size = Size::Lead});
  }
  if (!one_line && (!hint || (spare >= 0 && !official))) s.ui.text(lead, lead_style);
  return spare >= 0 || official;
}

void table_page(const Screen& s) {
  const Table& table = *s.town->table;
  const bool official = table.held && s.state.arrangement == Arrangement::ByTier;
  auto pane = s.ui.pane({.id = "table" + s.state.area, .gap = 4, .padding = 6, .max_width = 76 * s.ui.em()});
  const std::string& way = s.text(!table.held ? "table.enter" : official ? "table.by_hazard" : "table.by_tier");
  const bool way_shown = table_head(s, way, official);
  if (!official) town_matrix(s);

  auto rest = s.ui.stack({.padding = 4});
  if (!way_shown && table.held) way_button(s, way, official);
  if (official) {
    official_order(s);
  } else if (s.ui.button(s.text("table.rain_has_no_figure"),
                         {.emphasis = Emphasis::Row, .icon = Icon::Rain, .detail = s.text("table.rain_why")})) {
    s.emit(ChooseHazard{Hazard::Rain});
    s.emit(Navigate{View::Try});
  }
  own_figures(s);
  if (table.held) {
    auto links = s.ui.row({.gap = 12});
    outside_link(s, s.text("app.link.plain"), plain_page_path(s.state.area, s.text.language()));
    if (!table.fictional) original_table_link(s);
  }
  page_footer(s);
}

}  // namespace

void table_screen(const Screen& s) {
  if (s.state.card.empty()) return table_page(s);
  const std::string id = "card" + s.state.card;
  if (s.ui.window().x < 62 * s.ui.em()) {
    auto pane = page_pane(s, id, 40);
    name_card(s, {.level = 1});
    return page_footer(s);
  }
  auto sides = s.ui.columns({1, 28 * s.ui.em()}, {.gap = 0});
  table_page(s);
  auto pane = s.ui.pane({.id = id, .padding = 10});
  name_card(s);
}

}  // namespace kijun::ui
