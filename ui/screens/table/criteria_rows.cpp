#include "ui/screens/table/criteria_rows.h"

#include <algorithm>

#include "core/report/describe.h"
#include "core/report/handout.h"
#include "core/report/ladder.h"
#include "core/rules/controls.h"
#include "ui/parts/glossary.h"
#include "ui/parts/marks.h"
#include "ui/parts/page.h"
#include "ui/parts/wording.h"

namespace kijun::ui {
namespace {

std::vector<const Criterion*> criteria_of(const Town& town, const Product& product) {
  std::vector<const Criterion*> criteria;
  for (const uint16_t index : town.products[index_of(product)].criteria) criteria.push_back(&town.criteria[index]);
  return criteria;
}

void official_line(const Screen& s, const Criterion& criterion, const std::string& id, bool with_element = true) {
  const Cell& cell = *criterion.cell;
  Paragraph paragraph(s, id);
  if (with_element && !cell.element.empty()) paragraph.add_official(cell.element + "　", {}, Tone::Muted);
  if (!cell.zone.empty()) {
    paragraph.add({.text = cell.zone + "　", .bold = true, .lang = std::string(s.official_lang())});
  }
  if (cell.basis != Basis::Lost) paragraph.add_official(cell.wording);
  paragraph.show();
}

// An element that every zone of a row shares is given once above them, as the official table merges its cells.
bool shared_element(const Screen& s, const std::vector<const Criterion*>& criteria, const std::string& id) {
  const auto shares = [&](const Criterion* each) { return each->cell->element == criteria.front()->cell->element; };
  if (!official_leads(s) || criteria.size() < 2 || criteria.front()->cell->element.empty() ||
      !std::all_of(criteria.begin(), criteria.end(), shares)) {
    return false;
  }
  Paragraph paragraph(s, id);
  paragraph.add_official(criteria.front()->cell->element, {}, Tone::Muted);
  paragraph.show();
  return true;
}

void reading_line(const Screen& s, const Criterion& criterion, const std::string& id) {
  Paragraph paragraph(s, id);
  if (reads_as_list(s.text, criterion)) {
    reading_view(s, criterion);
  } else {
    paragraph.add({.text = plain_reading(s.text, criterion)});
  }
  if (!official_leads(s)) paragraph.add_marks(criterion.cell->element + " " + criterion.cell->wording);
  paragraph.show();
}

void try_button(const Screen& s, const Product& product, const Criterion& criterion, const std::string& id) {
  std::string what = product_name(s.text, product);
  const Cell& cell = *criterion.cell;
  if (s.town->products[index_of(product)].criteria.size() > 1) {
    what += " " + phrase(s.text, cell.zone.empty() ? without_marks(cell.element) : cell.zone);
  }
  const std::string& label = s.text("table.try");
  const std::string name = s.text("app.pair", {{"name", label}, {"value", what}});
  s.anchor(id);
  if (s.ui.button(label, {.name = name, .id = id})) try_criterion(s, product, criterion, id);
}

void criterion_line(const Screen& s, const Product& product, const Criterion& criterion, const std::string& id,
                    const report::Marks& marks, bool with_element) {
  // Beside the button, a long sentence would become a narrow ribbon.
  const bool beneath = s.ui.width() < 28 * s.ui.em() && (!official_leads(s) || criterion.cell->wording.size() > 60);
  auto line = beneath || !criterion.rule ? s.ui.stack({.id = id, .gap = 4})
                                         : s.ui.columns({1, 0}, {.id = id, .gap = 8, .middle = true});
  {
    auto words = s.ui.stack({.gap = 4});
    official_leads(s) || !criterion.rule ? official_line(s, criterion, id, with_element)
                                         : reading_line(s, criterion, id);
    if (!marks.empty()) {
      auto tags = s.ui.row({.gap = 4});
      mark_tags(s, marks);
    }
  }
  if (criterion.rule) try_button(s, product, criterion, id);
}

void details(const Screen& s, const Product& product, const std::vector<const Criterion*>& criteria,
             const std::string& id) {
  auto well = s.ui.stack({.surface = Surface::Well, .gap = 8});
  std::string wording;
  report::Marks remarks;
  for (size_t i = 0; i < criteria.size(); ++i) {
    const Cell& cell = *criteria[i]->cell;
    const std::string line = id + "." + std::to_string(i);
    if (criteria[i]->rule)
      official_leads(s) ? reading_line(s, *criteria[i], line) : official_line(s, *criteria[i], line);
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

void product_row(const Screen& s, const CriteriaRow& row) {
  const Product& product = *row.product;
  const std::vector<const Criterion*> criteria = criteria_of(*s.town, product);
  const std::string name = product_name(s.text, product);
  const std::string id = "row" + std::string(product.code);
  const bool has_details = std::any_of(criteria.begin(), criteria.end(), [](const Criterion* criterion) {
    return !own_wording(*criterion->cell).empty() || !criterion->cell->corrections.empty() ||
           !criterion->cell->note.empty();
  });
  const bool open = has_details && s.state.is_open(id) != s.state.is_open(kAllDetails);
  {
    auto head = s.ui.cell({.gap = 0});
    if (row.title.empty()) {
      s.ui.badge(product.tier, report::rung_name(s.text, product));
    } else {
      s.ui.heading(3, row.title, {.size = Size::Body});
    }
    const std::string label = s.text(official_leads(s) ? "table.reading" : "table.official");
    if (has_details && s.ui.disclosure(label, open, s.text("app.pair", {{"name", label}, {"value", name}}))) {
      s.emit(Toggle{id});
    }
  }
  auto cell = s.ui.cell({.id = id, .region = Region::Group, .name = name, .gap = official_leads(s) ? 4.F : 12.F});
  const bool merged = shared_element(s, criteria, id);
  report::Marks all;
  for (size_t i = 0; i < criteria.size(); ++i) {
    const report::Marks marks = report::marks_of(*s.town, product, *criteria[i]);
    criterion_line(s, product, *criteria[i], id + "." + std::to_string(i), marks, !merged);
    add_new(all, marks);
  }
  if (criteria.empty()) s.ui.notice(s.text("app.why.no_row"), Surface::Unknown);
  // What holds for the whole table is said once, above it.
  for (const report::MarkNote& note : notes_of(s.text, without(all, report::MarkKind::Inferred))) {
    if (is_pressing(note.kind)) s.ui.text(note.why, {.tone = Tone::Muted});
  }
  if (has(all, report::MarkKind::Lost)) original_table_link(s);
  if (open) details(s, product, criteria, id + "+");
}

}  // namespace

void criteria_table(const Screen& s, const std::string& name, std::span<const CriteriaRow> rows) {
  const Column columns[] = {{s.text("table.product"), Align::Start, 1},
                            {s.text("table.criterion"), Align::Start,
                             s.wide()            ? 8.F
                             : official_leads(s) ? 6.F
                                                 : 40.F}};
  auto card = s.ui.stack({.surface = Surface::Card, .padding = s.wide() ? 12.F : 4.F});
  auto table = s.ui.table(name, columns);
  for (const CriteriaRow& row : rows) product_row(s, row);
}

void try_criterion(const Screen& s, const Product& product, const Criterion& criterion, const std::string& place) {
  s.emit(SetWeather{scenario_at(*s.town, criterion, s.annexes), product.hazard});
  s.emit(TrialAction(LeaveTableAt{place}));
  s.emit(Navigate{View::Try});
}

}  // namespace kijun::ui
