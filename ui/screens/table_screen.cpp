// 基準表: the town's table in the official order and wording, tier by tier or as a ladder for each hazard.
#include <algorithm>

#include "core/base/text.h"
#include "core/rules/controls.h"
#include "core/rules/describe.h"
#include "core/site/handout.h"
#include "core/site/layout.h"
#include "ui/parts/glance.h"
#include "ui/parts/glossary.h"
#include "ui/parts/marks.h"
#include "ui/parts/page.h"
#include "ui/parts/wording.h"
#include "ui/screens/grid/annex_panel.h"
#include "ui/screens/screens.h"

namespace kijun::ui {
namespace {

const std::string kAllDetails = "table:details";

std::vector<const Criterion*> criteria_of(const Town& town, const Product& product) {
  std::vector<const Criterion*> criteria;
  for (const uint16_t index : town.products[index_of(product)].criteria) criteria.push_back(&town.criteria[index]);
  return criteria;
}

void official_line(const Screen& s, const Criterion& criterion, const std::string& id) {
  const Cell& cell = *criterion.cell;
  Paragraph paragraph(s, id);
  if (!cell.element.empty()) paragraph.add_official(cell.element + "　", {}, Tone::Muted);
  if (!cell.zone.empty())
    paragraph.add({.text = cell.zone + "　", .bold = true, .lang = std::string(s.official_lang())});
  if (cell.basis != Basis::Lost) paragraph.add_official(cell.wording);
  paragraph.show();
}

void reading_line(const Screen& s, const Criterion& criterion, const std::string& id) {
  Paragraph paragraph(s, id);
  paragraph.add({.text = plain_reading(s.text, criterion)});
  if (!official_leads(s)) paragraph.add_marks(criterion.cell->element + " " + criterion.cell->wording);
  paragraph.show();
}

void try_button(const Screen& s, const Product& product, const Criterion& criterion) {
  std::string what = product_name(s.text, product);
  const Cell& cell = *criterion.cell;
  if (s.town->products[index_of(product)].criteria.size() > 1) {
    what += " " + phrase(s.text, cell.zone.empty() ? without_marks(cell.element) : cell.zone);
  }
  const std::string label = s.text("table.try");
  const std::string name = s.text("app.pair", {{"name", label}, {"value", what}});
  if (!s.ui.button(label, {.name = name})) return;
  s.emit(SetWeather{scenario_at(*s.town, criterion, s.annexes), product.hazard});
  s.emit(Navigate{View::Try});
}

void criterion_line(const Screen& s, const Product& product, const Criterion& criterion, const std::string& id) {
  const report::Marks marks = report::marks_of(*s.town, product, criterion);
  // Beside the button, a long sentence would become a narrow ribbon.
  const Cell& cell = *criterion.cell;
  const float length =
      s.ui.text_width(official_leads(s) ? cell.element + cell.wording : plain_reading(s.text, criterion));
  const bool beneath = s.ui.width() < 28 * s.ui.em() && length > 1.5F * s.ui.width();
  auto line = beneath ? s.ui.stack({.id = id, .gap = 4}) : line_with_end(s, {.id = id, .gap = 8, .middle = true});
  {
    auto words = s.ui.stack({.gap = 4, .middle = true});
    if (official_leads(s) || !criterion.rule) {
      official_line(s, criterion, id);
    } else {
      reading_line(s, criterion, id);
    }
    if (!marks.empty()) {
      auto tags = s.ui.row({.gap = 4});
      mark_tags(s, marks);
    }
  }
  if (!criterion.rule) return;
  auto corner = s.ui.stack({.align = Align::End, .middle = true});
  try_button(s, product, criterion);
}

void details(const Screen& s, const Product& product, const std::vector<const Criterion*>& criteria,
             const std::string& id) {
  auto well = s.ui.stack({.surface = Surface::Well, .gap = 8});
  std::string wording;
  report::Marks remarks;
  for (size_t i = 0; i < criteria.size(); ++i) {
    const Cell& cell = *criteria[i]->cell;
    if (criteria[i]->rule)
      (official_leads(s) ? reading_line : official_line)(s, *criteria[i], id + "." + std::to_string(i));
    wording += cell.element + cell.wording;
    add_new(remarks, report::marks_of(*s.town, product, *criteria[i]));
  }
  std::erase_if(remarks, [](const report::Mark& mark) { return is_pressing(mark.kind); });  // the row explains those
  for (const std::string& term : terms_in(s.text, wording)) {
    const Span spans[] = {{.text = phrase(s.text, term) + " ", .bold = true}, {.text = explain_term(s.text, term)}};
    s.ui.rich(spans);
  }
  mark_notes(s, remarks);
}

// One row of the official table, under `title`.
void product_row(const Screen& s, const Product& product, const std::string& title) {
  const std::vector<const Criterion*> criteria = criteria_of(*s.town, product);
  const std::string name = product_name(s.text, product);
  const std::string id = "row" + std::string(product.code);
  const bool has_details = std::any_of(criteria.begin(), criteria.end(), [](const Criterion* criterion) {
    return !own_wording(*criterion->cell).empty() || !criterion->cell->corrections.empty() ||
           !criterion->cell->note.empty();
  });
  const bool open = has_details && s.state.is_open(id) != s.state.is_open(kAllDetails);

  auto card = s.ui.stack(
      {.id = id, .region = Region::Group, .name = name, .surface = Surface::Card, .tier = product.tier, .padding = 12});
  auto layout = s.wide() ? s.ui.columns({13 * s.ui.em(), 1}) : s.ui.stack({.gap = 4});
  {
    auto head = s.wide() ? s.ui.stack({.gap = 0}) : line_with_end(s, {.gap = 4, .middle = true});
    s.ui.heading(3, title);
    const std::string label = s.text(official_leads(s) ? "table.reading" : "table.official");
    if (has_details && s.ui.disclosure(label, open, s.text("app.pair", {{"name", label}, {"value", name}}))) {
      s.emit(Toggle{id});
    }
  }
  auto cells = s.ui.stack({.gap = 8});
  report::Marks marks;
  for (size_t i = 0; i < criteria.size(); ++i) {
    criterion_line(s, product, *criteria[i], id + "." + std::to_string(i));
    add_new(marks, report::marks_of(*s.town, product, *criteria[i]));
  }
  if (criteria.empty()) s.ui.notice(s.text("app.why.no_row"), Surface::Unknown);
  for (const report::MarkNote& note : notes_of(s.text, marks)) {
    if (is_pressing(note.kind)) s.ui.text(note.why, {.tone = Tone::Muted});
  }
  if (has(marks, report::MarkKind::Lost)) original_table_link(s);
  if (open) details(s, product, criteria, id + "+");
}

void tier_jumps(const Screen& s) {
  const std::string name = s.text("table.jump");
  const BoxStyle style{.region = Region::Group, .name = name, .gap = 4};
  float widest = 0;
  for (const Tier tier : kTiersInOrder) widest = std::max(widest, s.ui.text_width(tier_name(s.text, tier)));
  const bool one_line = !s.wide() && s.ui.width() / kTierCount >= widest + 16;
  auto row = one_line ? s.ui.columns({1, 1, 1, 1}, style) : s.ui.row(style);
  for (const Tier tier : kTiersInOrder) {
    const ButtonStyle button{.icon = s.wide() ? Icon::Down : Icon::None, .wide = one_line, .tier = tier};
    if (s.ui.button(tier_name(s.text, tier), button)) s.emit(JumpTo{std::string(key_of(tier))});
  }
}

void by_tier(const Screen& s) {
  tier_jumps(s);
  for (const Tier tier : kTiersInOrder) {
    const std::string name = tier_name(s.text, tier);
    s.anchor(key_of(tier));
    auto section = s.ui.stack({.id = key_of(tier), .region = Region::Section, .name = name, .gap = 8});
    {
      auto band = s.ui.stack({.surface = Surface::Card, .tier = tier, .filled = true, .padding = 8});
      s.ui.heading(2, name);
    }
    for (const HandoutRow& row : handout_rows(*s.town, tier)) {
      std::vector<std::string> titles;
      for (const Product* product : row.products) {
        titles.push_back(official_leads(s) ? std::string(product->row) : product_name(s.text, *product));
      }
      product_row(s, *row.products.front(), join(titles, "・"));
    }
  }
}

void by_hazard(const Screen& s) {
  for (const Hazard hazard : kAllHazards) {
    const std::string name = hazard_name(s.text, hazard);
    auto section = s.ui.stack({.id = key_of(hazard), .region = Region::Section, .name = name, .gap = 8});
    s.ui.space(8);
    s.ui.heading(2, name);
    for (const Tier tier : kTiersInOrder) {
      const Product* product = find_product(hazard, tier);
      if (product == nullptr) continue;
      product_row(s, *product, product_name(s.text, *product));
      if (level_of(*product) == 5) s.ui.text(s.text("app.out_by_four"), {.bold = true, .align = Align::Center});
      if (level_of(*product) == 5) s.ui.divider();
    }
  }
}

void table_head(const Screen& s) {
  const Table& table = *s.town->table;
  auto head = s.ui.stack({.gap = 4});
  s.ui.heading(1, s.text("table.heading", {{"town", town_name(s, s.state.area)}}));
  if (table.fictional) s.ui.notice(s.text("app.fictional_town"), Surface::Unknown);
  const auto fact = [&](const char* key, const std::string& value) {
    if (value.empty()) return;
    const Span spans[] = {{.text = s.text(key) + " ", .tone = Tone::Muted},
                          {.text = value, .lang = std::string(s.official_lang())}};
    s.ui.rich(spans);
  };
  const std::pair<const char*, const std::string&> hierarchy[] = {{"table.forecast_area", table.forecast_area},
                                                                  {"table.district", s.town->region->district},
                                                                  {"table.region", s.town->region->name}};
  {
    auto facts = s.wide() ? s.ui.row({.gap = 20}) : s.ui.stack({.gap = 0});
    s.ui.text(s.text("table.edition", {{"date", format_date(s.text, table.edition)}}), {.bold = true});
    fact("table.office", table.office);
    std::vector<std::string> path;
    for (const auto& [key, value] : hierarchy) {
      if (s.wide()) fact(key, value);
      if (!value.empty()) path.push_back(value);
    }
    if (!s.wide()) fact("table.path", join(path, " > "));
  }
  if (table.regional) s.ui.text(s.text("table.regional", {{"region", s.town->region->name}}));
}

void table_foot(const Screen& s) {
  const Table& table = *s.town->table;
  s.ui.heading(2, s.text("table.rivers"));
  {
    auto card = s.ui.card();
    if (!table.rivers.empty()) s.ui.text(table.rivers, {.lang = s.official_lang()});
    s.ui.text(s.text("table.rivers_reading"), {.tone = Tone::Muted});
    rivers_panel(s);
  }
  if (!table.footnotes.empty()) {
    s.ui.heading(2, s.text("table.footnotes"));
    auto list = s.ui.list(s.text("table.footnotes"));
    for (const Footnote& footnote : table.footnotes) {
      auto item = s.ui.stack({.gap = 0});
      footnote_text(s, footnote);
    }
  }
  s.ui.text(s.text("table.expectation"), {.tone = Tone::Muted});
  if (s.unfolded("table:terms", s.text("table.terms"))) {
    std::string wording;
    for (const Criterion& criterion : s.town->criteria) wording += criterion.cell->element + criterion.cell->wording;
    for (const Footnote& footnote : table.footnotes) wording += footnote.text;
    auto list = s.ui.list(s.text("table.terms"));
    for (const std::string& term : terms_in(s.text, wording)) {
      auto item = s.ui.stack({.gap = 0});
      s.ui.text(phrase(s.text, term), {.bold = true});
      s.ui.text(explain_term(s.text, term));
    }
  }
  if (!table.title.empty()) s.ui.text(s.text("table.title", {{"title", table.title}}), {.tone = Tone::Muted});
  auto links = s.ui.row({.gap = 12});
  outside_link(s, s.text("app.link.plain"), plain_page_path(s.state.area));
  if (!table.fictional) original_table_link(s);
}

}  // namespace

void table_screen(const Screen& s) {
  auto pane = page_pane(s, "table" + s.state.area, 64);
  table_head(s);
  glance(s);
  {
    auto row = s.ui.row({.gap = 12});
    const Option options[] = {{.label = s.text("table.by_tier")}, {.label = s.text("table.by_hazard")}};
    const auto picked =
        s.ui.choice(s.text("table.arrangement"), options, static_cast<int>(s.state.arrangement), {.show_label = false});
    if (picked) s.emit(Arrange{static_cast<Arrangement>(*picked)});
    if (s.ui.checkbox(s.text(official_leads(s) ? "table.readings" : "table.official_all"),
                      s.state.is_open(kAllDetails))) {
      s.emit(Toggle{kAllDetails});
    }
  }
  if (s.state.arrangement == Arrangement::ByTier) {
    by_tier(s);
  } else {
    by_hazard(s);
  }
  table_foot(s);
  page_footer(s);
}

}  // namespace kijun::ui
