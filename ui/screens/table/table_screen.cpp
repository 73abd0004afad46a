// 基準表: the figures that people look for, then the town's whole table, by hazard or in the official order.
#include <algorithm>

#include "core/base/text.h"
#include "core/report/coast.h"
#include "core/report/describe.h"
#include "core/report/handout.h"
#include "core/report/marks.h"
#include "core/site/layout.h"
#include "ui/parts/choice.h"
#include "ui/parts/glossary.h"
#include "ui/parts/marks.h"
#include "ui/parts/page.h"
#include "ui/parts/wording.h"
#include "ui/screens/grid/annex_panel.h"
#include "ui/screens/screens.h"
#include "ui/screens/table/criteria_rows.h"
#include "ui/screens/table/main_figures.h"
#include "ui/screens/table/own_figures.h"

namespace kijun::ui {
namespace {

void tier_jumps(const Screen& s) {
  const std::string& name = s.text("table.jump");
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
    std::vector<CriteriaRow> rows;
    for (const HandoutRow& row : handout_rows(*s.town, tier)) {
      std::vector<std::string> titles;
      for (const Product* product : row.products) {
        titles.push_back(official_leads(s) ? std::string(product->row) : product_name(s.text, *product));
      }
      rows.push_back({row.products.front(), join(titles, "・")});
    }
    criteria_table(s, name, rows);
  }
}

void hazard_section(const Screen& s, Hazard hazard, int level) {
  const std::string name = hazard_name(s.text, hazard);
  auto section = s.ui.stack({.id = key_of(hazard), .region = Region::Section, .name = name, .gap = 8});
  s.ui.heading(level, name);
  std::vector<CriteriaRow> rows;
  for (const Tier tier : kTiersUpward) {
    if (const Product* product = find_product(hazard, tier)) rows.push_back({product});
  }
  criteria_table(s, name, rows);
}

// Those with the figures in the table, then the advisories that stand alone. What is in annexes is folded away, and
// so is the sea where there is none.
void by_hazard(const Screen& s) {
  std::vector<CriteriaRow> advisories;
  std::vector<Hazard> beyond;
  for (const Hazard hazard : kAllHazards) {
    if (report::is_beyond_town(*s.town, hazard)) {
      beyond.push_back(hazard);
    } else if (info_of(hazard).kind == HazardKind::Tiered) {
      hazard_section(s, hazard, 2);
    } else if (!is_levelled(hazard)) {
      advisories.push_back({find_product(hazard, Tier::Advisory), hazard_name(s.text, hazard)});
    }
  }
  const std::string& title = s.text("table.advisories");
  s.ui.heading(2, title);
  criteria_table(s, title, advisories);

  s.ui.heading(2, s.text("table.levelled"));
  s.ui.text(s.text("table.levelled_why"));
  s.ui.text(s.text("app.out_by_four"), {.bold = true});
  if (s.unfolded("table:levelled", s.text("table.levelled_open"))) {
    for (const Hazard hazard : kAllHazards) {
      if (is_levelled(hazard)) hazard_section(s, hazard, 3);
    }
  }
  if (!beyond.empty() && s.unfolded("table:sea", s.text("table.sea_open"))) {
    for (const Hazard hazard : beyond) hazard_section(s, hazard, 2);
  }
}

void table_head(const Screen& s) {
  const Table& table = *s.town->table;
  auto head = s.ui.stack({.gap = 4});
  {
    auto line = s.ui.row({.align = Align::Between});
    s.ui.heading(1, s.text("table.heading", {{"town", town_name(s, s.state.area)}}));
    s.ui.text(s.text("table.edition", {{"date", format_date(s.text, table.edition)}}), {.tone = Tone::Muted});
  }
  if (table.fictional) s.ui.notice(s.text("app.fictional_town"), Surface::Unknown);
}

// Who issues it and for where, which few need before the figures.
void table_facts(const Screen& s) {
  const Table& table = *s.town->table;
  auto head = s.ui.stack({.id = "facts", .gap = 4});
  const auto fact = [&](const std::string& label, const std::string& value) {
    const bool latin = std::all_of(value.begin(), value.end(), [](char c) { return (c & 0x80) == 0; });
    const Span spans[] = {{.text = label + " ", .tone = Tone::Muted},
                          {.text = value, .lang = std::string(latin ? "" : s.official_lang())}};
    s.ui.rich(spans);
  };
  {
    auto facts = s.wide() ? s.ui.row({.gap = 20}) : s.ui.stack({.gap = 0});
    std::vector<std::string> path;
    for (const auto& [label, value] : facts_of(s.text, *s.town)) {
      if (s.wide() || label == s.text("table.office")) {
        fact(label, value);
      } else {
        path.push_back(value);
      }
    }
    if (!path.empty()) fact(s.text("table.path"), join(path, " > "));
  }
  if (table.regional) s.ui.text(s.text("table.regional", {{"region", place_name(s.text, s.town->region->name)}}));
  const auto is_inferred = [](const Criterion& criterion) { return criterion.cell->basis == Basis::Inferred; };
  if (std::any_of(s.town->criteria.begin(), s.town->criteria.end(), is_inferred)) {
    mark_note(s, {.label = label_of(s.text, report::MarkKind::Inferred), .why = s.text("app.why.inferred")});
  }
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
  outside_link(s, s.text("app.link.plain"), plain_page_path(s.state.area, s.text.language()));
  if (!table.fictional) original_table_link(s);
}

}  // namespace

void table_screen(const Screen& s) {
  auto pane = page_pane(s, "table" + s.state.area, 64);
  table_head(s);
  main_figures(s);
  own_figures(s);
  table_facts(s);
  {
    auto row = s.ui.row({.gap = 12});
    const Option options[] = {{.label = s.text("table.by_hazard")}, {.label = s.text("table.by_tier")}};
    const bool official = s.state.arrangement == Arrangement::ByTier;
    const auto picked = choice(s.ui, s.text("table.arrangement"), options, official ? 1 : 0, {.show_label = false});
    if (picked) s.emit(Arrange{*picked == 1 ? Arrangement::ByTier : Arrangement::ByHazard});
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
