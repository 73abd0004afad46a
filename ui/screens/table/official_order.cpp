#include "ui/screens/table/official_order.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/report/handout.h"
#include "ui/parts/glossary.h"
#include "ui/parts/marks.h"
#include "ui/parts/wording.h"
#include "ui/screens/grid/annex_panel.h"

namespace kijun::ui {
namespace {

// Who issues it, and for where.
void table_facts(const Screen& s) {
  auto facts = s.wide() ? s.ui.row({.gap = 20}) : s.ui.stack({.gap = 0});
  for (const auto& [label, value] : facts_of(s.text, *s.town)) {
    const bool latin = std::all_of(value.begin(), value.end(), [](char c) { return (c & 0x80) == 0; });
    const Span spans[] = {{.text = label + " ", .tone = Tone::Muted},
                          {.text = value, .lang = std::string(latin ? "" : s.official_lang())}};
    s.ui.rich(spans);
  }
}

void tier_jumps(const Screen& s) {
  const BoxStyle style{.region = Region::Group, .name = s.text("table.jump"), .gap = 4};
  float widest = 0;
  for (const Tier tier : kTiersInOrder) widest = std::max(widest, s.ui.text_width(tier_name(s.text, tier)));
  const bool one_line = !s.wide() && s.ui.width() / kTierCount >= widest + 16;
  auto row = one_line ? s.ui.columns({1, 1, 1, 1}, style) : s.ui.row(style);
  for (const Tier tier : kTiersInOrder) {
    const ButtonStyle button{.icon = s.wide() ? Icon::Down : Icon::None, .wide = one_line};
    if (s.ui.button(tier_name(s.text, tier), button)) s.emit(JumpTo{std::string(key_of(tier))});
  }
}

// Returns its marks.
report::Marks official_cell(const Screen& s, const Product& product, const Criterion& criterion,
                            const std::string& id) {
  const Cell& cell = *criterion.cell;
  auto whole = s.ui.stack({.gap = 0});
  std::vector<std::string> lines = wording_lines(cell);
  // A figure follows its element, and a sentence or a list starts a line.
  const bool inline_figure = lines.size() == 1 && count_chars(lines[0]) <= 20;
  if (!inline_figure) lines.insert(lines.begin(), "");
  for (size_t i = 0; i < lines.size(); ++i) {
    Paragraph paragraph(s, id + "." + std::to_string(i));
    if (i == 0 && !cell.element.empty()) paragraph.add_official(cell.element + "　", {}, Tone::Muted);
    if (i == 0 && !cell.zone.empty())
      paragraph.add({.text = cell.zone + "　", .bold = true, .lang = std::string(s.official_lang())});
    paragraph.add_official(lines[i]);
    paragraph.show();
  }
  report::Marks marks = marks_beside_wording(*s.town, product, criterion);
  if (marks.empty()) return marks;
  auto tags = s.ui.row({.gap = 4});
  mark_tags(s, marks);
  return marks;
}

void official_row(const Screen& s, const HandoutRow& row, report::Marks& marks) {
  const Product& product = *row.products.front();
  const std::string name = row_name(s.text, row), id(product.code);
  const BoxStyle style{.id = id, .region = Region::Group, .name = name, .gap = 4};
  auto line = s.ui.width() >= 40 * s.ui.em() ? s.ui.columns({14 * s.ui.em(), 1}, style) : s.ui.stack(style);
  s.ui.heading(3, name);
  auto cells = s.ui.stack({.gap = 4});
  for (size_t i = 0; i < row.criteria.size(); ++i)
    add_new(marks, official_cell(s, product, *row.criteria[i], id + "." + std::to_string(i)));
  if (row.criteria.empty()) s.ui.notice(s.text("app.why.no_row"), Surface::Unknown);
}

void official_tier(const Screen& s, Tier tier, report::Marks& marks) {
  const std::string name = tier_name(s.text, tier);
  s.anchor(key_of(tier));
  auto section = s.ui.stack({.id = key_of(tier), .region = Region::Section, .name = name, .gap = 4});
  {
    auto band = s.ui.stack({.tier = tier, .filled = true, .padding = 8});
    s.ui.heading(2, name);
  }
  auto card = s.ui.stack({.surface = Surface::Card, .gap = 8});
  const std::vector<HandoutRow> rows = handout_rows(*s.town, tier);
  for (const HandoutRow& row : rows) {
    if (&row != &rows.front()) s.ui.divider();
    official_row(s, row, marks);
  }
}

void table_terms(const Screen& s) {
  if (!s.unfolded("table:terms", s.text("table.terms"))) return;
  std::string wording;
  for (const Criterion& criterion : s.town->criteria) wording += criterion.cell->element + criterion.cell->wording;
  for (const Footnote* footnote : footnotes_of(*s.town)) wording += footnote->text;
  auto list = s.ui.list(s.text("table.terms"));
  for (const std::string& term : terms_in(s.text, wording)) {
    auto item = s.ui.stack({.gap = 0});
    s.ui.text(phrase(s.text, term), {.bold = true});
    s.ui.text(explain_term(s.text, term));
  }
}

}  // namespace

void official_order(const Screen& s) {
  const Table& table = *s.town->table;
  table_facts(s);
  if (table.regional) s.ui.text(s.text("table.regional", {{"region", place_name(s.text, s.town->region->name)}}));
  tier_jumps(s);
  report::Marks marks;
  for (const Tier tier : kTiersInOrder) official_tier(s, tier, marks);

  s.ui.heading(2, s.text("table.rivers"));
  {
    auto card = s.ui.card();
    if (!table.rivers.empty()) s.ui.text(table.rivers, {.lang = s.official_lang()});
    s.ui.text(s.text("table.rivers_reading"), {.tone = Tone::Muted});
    rivers_panel(s);
  }
  if (const std::vector<const Footnote*> footnotes = footnotes_of(*s.town); !footnotes.empty()) {
    s.ui.heading(2, s.text("table.footnotes"));
    auto list = s.ui.list(s.text("table.footnotes"));
    for (const Footnote* footnote : footnotes) {
      auto item = s.ui.stack({.gap = 0});
      footnote_text(s, *footnote);
    }
  }
  if (!marks.empty()) {
    s.ui.heading(2, s.text("table.legend"));
    auto list = s.ui.list(s.text("table.legend"));
    mark_notes(s, marks);
  }
  s.ui.text(s.text("table.expectation"), {.tone = Tone::Muted});
  table_terms(s);
  if (!table.title.empty()) s.ui.text(s.text("table.title", {{"title", table.title}}), {.tone = Tone::Muted});
}

}  // namespace kijun::ui
