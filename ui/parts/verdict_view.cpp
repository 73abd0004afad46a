#include "ui/parts/verdict_view.h"

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/report/describe.h"
#include "ui/parts/marks.h"
#include "ui/parts/wording.h"

namespace kijun::ui {
namespace {

// The sentences that are already on the screen.
using Said = std::vector<std::string>;

// Whether it has yet to be said. From then on it has been.
bool is_new(Said& said, const std::string& sentence) {
  if (lists(said, sentence)) return false;
  said.push_back(sentence);
  return true;
}

std::string original_id(const Verdict& verdict) { return "original" + std::string(verdict.product->code); }

// One cell in one zone: its wording, marked clause by clause, and in words whatever the marks cannot show.
void finding_view(const Screen& s, const Verdict& verdict, size_t index, const Said& said) {
  const Finding& finding = verdict.findings[index];
  const Cell& cell = *finding.criterion->cell;
  const std::string name = report::finding_name(s.text, *s.town, verdict, finding);
  auto group = s.ui.stack({.region = name.empty() ? Region::None : Region::Group, .name = name, .gap = 2});
  std::vector<Clause> clauses = clauses_of(s.text, finding);
  for (Clause& clause : clauses) {
    std::string& text = clause.text;
    for (const std::string& repeat : said) {
      if (text.size() > repeat.size() && text.ends_with(repeat)) text.resize(text.size() - repeat.size());
    }
  }

  Paragraph paragraph(s, "why" + std::string(verdict.product->code) + "." + std::to_string(index));
  std::string title = name;
  const report::MarkKind coastal = report::MarkKind::OnlyIfCoastal;
  if (!name.empty() && has(report::marks_of(*s.town, *verdict.product, *finding.criterion, finding.zone), coastal)) {
    title = s.text("app.aside", {{"text", name}, {"aside", label_of(s.text, coastal)}});
  }
  if (!official_leads(s) && finding.criterion->rule) {
    if (!name.empty()) s.ui.text(title, {.bold = true});
    if (clauses.size() != 1) reading_view(s, *finding.criterion);
    for (const Clause& clause : clauses) {
      const Span spans[] = {{.text = clause.text, .status = clause.status}};
      s.ui.rich(spans);
    }
    if (!s.state.is_open(original_id(verdict))) return;
  } else if (!name.empty()) {
    paragraph.add({.text = title + "　", .bold = true});
  }
  if (cell.basis == Basis::Lost) {
    if (!name.empty()) paragraph.add({.text = status_name(s.text, finding.status), .status = finding.status});
    return paragraph.show();
  }
  if (!cell.element.empty() && !cell.wording.empty() && !contains(name, without_marks(cell.element))) {
    paragraph.add_official(cell.element + " ", {}, Tone::Muted);
  }
  paragraph.add_official(cell.wording, clauses);
  paragraph.show();
  for (const Clause& clause : clauses) {
    if (official_leads(s) && !clause.marked) s.ui.text(clause.text, {.tone = Tone::Muted});
  }
}

void verdict_details(const Screen& s, const Verdict& verdict, report::Marks marks, Said& said) {
  const Product& product = *verdict.product;
  bool has_rule = false;
  for (size_t index = 0; index < verdict.findings.size(); ++index) {
    const Criterion& criterion = *verdict.findings[index].criterion;
    finding_view(s, verdict, index, said);
    add_new(marks, report::marks_of(*s.town, product, criterion, verdict.findings[index].zone));
    has_rule = has_rule || criterion.rule;
  }
  for (const Distance& distance : verdict.distances) {
    const std::string sentence = describe(s.text, product, distance);
    if (is_new(said, sentence)) s.ui.text(sentence, {.tone = Tone::Accent, .bold = true});
  }
  if (!verdict.missing.empty()) {
    const std::string needs = report::needs_of(s.text, verdict);
    if (is_new(said, needs)) s.ui.notice(needs, Surface::Unknown);
  }
  // The tag of 架空 says all.
  for (const report::MarkNote& note : notes_of(s.text, without(std::move(marks), report::MarkKind::Fictional))) {
    if (is_new(said, note.why)) mark_note(s, note);
  }
  if (official_leads(s) || !has_rule) return;
  const std::string& label = s.text("table.official");
  s.unfolded(original_id(verdict), label,
             s.text("app.pair", {{"name", label}, {"value", product_name(s.text, product)}}));
}

void tier_card(const Screen& s, const Verdict& verdict, bool folded, Said& said) {
  const Product& product = *verdict.product;
  const std::string name = product_name(s.text, product);
  const report::Marks marks = report::marks_of(*s.town, verdict);
  auto card = s.ui.stack({.id = product.code,
                          .region = Region::Group,
                          .name = name,
                          .surface = Surface::Card,
                          .tier = product.tier,
                          .gap = 8,
                          .padding = 12});
  const std::string id = "why" + std::string(product.code);
  const bool open = s.state.is_open(id);
  {
    auto line = s.ui.columns({1, 0}, {.gap = 8, .middle = true});
    {
      auto row = s.ui.row();
      s.ui.heading(3, name);
      s.ui.badge(verdict.status, status_name(s.text, verdict.status));
      mark_tags(s, marks);
    }
    if (folded &&
        s.ui.button(
            s.text("try.reasons_for", {{"hazard", name}}),
            {.emphasis = Emphasis::Quiet, .icon = open ? Icon::Up : Icon::Down, .icon_only = true, .expanded = open})) {
      s.emit(Toggle{id});
    }
  }
  if (!folded || open) verdict_details(s, verdict, marks, said);
}

}  // namespace

void standing_badge(const Screen& s, const Standing& standing) {
  if (standing.highest != nullptr) {
    s.ui.badge(standing.highest->tier, report::standing_name(s.text, standing));
  } else {
    s.ui.badge(standing.status, report::standing_name(s.text, standing));
  }
}

void result_summary(const Screen& s, const Ladder& ladder, const report::Answer& answer, const ResultStyle& style) {
  const Standing& standing = ladder.standing;
  const bool roomy = !style.compact && (s.wide() || s.kiosk);
  const float padding = roomy ? 12 : 8;
  const float lines = style.lines > 0 ? style.lines : roomy ? 4.25F : 3;
  BoxStyle plate{.gap = 0, .padding = padding, .min_height = lines * line_height(s) + 2 * padding, .middle = true};
  plate.surface = standing.status == Status::Unknown ? Surface::Unknown : Surface::Well;
  if (standing.highest != nullptr) {
    // Only a stripe: a banner in the tier's colour would pass for a real warning from across a room.
    plate.surface = Surface::Card;
    plate.tier = standing.highest->tier;
  }
  auto live = s.ui.live();
  auto box = s.ui.stack(plate);
  if (roomy) s.ui.text(s.text("try.supposing"), {.tone = Tone::Muted});
  {
    auto row = s.ui.row({.gap = 4});
    s.ui.text(answer.headline, {.size = roomy ? Size::Lead : Size::Body, .bold = true});
    mark_tags(s, answer.marks, answer.assumed);
  }
  if (!answer.zones.empty()) s.ui.text(answer.zones);
  if (!answer.detail.empty()) s.ui.text(answer.detail);
  for (const std::string& note : answer.notes) s.ui.text(note);
  if (!ladder.values.empty()) s.ui.text(values_line(s.text, ladder.values, style.calm), {.tone = Tone::Muted});
}

void result_summary(const Screen& s, const Ladder& ladder, const Weather& weather) {
  result_summary(s, ladder, answer_of(s.text, *s.town, ladder, weather));
}

void result_advice(const Screen& s, const Ladder& ladder) {
  const Product* met = ladder.standing.highest;
  if (ladder.standing.status == Status::NotMet) s.ui.text(s.text("try.not_met_caveat"), {.tone = Tone::Muted});
  if (met == nullptr) return;
  const std::string title = s.text("try.calls_for", {{"tier", rung_name(s.text, *met)}});
  auto box = s.ui.stack({.id = "advice", .region = Region::Group, .name = title, .surface = Surface::Info, .gap = 4});
  s.ui.text(title, {.tone = Tone::Accent, .bold = true});
  s.ui.text(report::calls_for(s.text, *met));
  if (met->tier <= Tier::Warning) s.ui.text(s.text("try.schools"), {.tone = Tone::Muted});
}

void ladder_cards(const Screen& s, const Ladder& ladder, const report::Answer* in_view) {
  const Standing& standing = ladder.standing;
  Said said = report::explanations_of(s.text, ladder);
  if (in_view != nullptr) add_once(said, in_view->detail);
  for (const Verdict& rung : ladder.rungs) {
    // Until the warning is met, the conditions of the 特別警報 would only be in the way.
    const bool is_next = rung.product == standing.next && rung.product->tier != Tier::Emergency;
    const bool decides = rung.product == standing.highest || is_next || ladder.rungs.size() == 1;
    tier_card(s, rung, !decides, said);
  }
}

void ladder_reasons(const Screen& s, const Ladder& ladder, bool result_in_view) {
  result_advice(s, ladder);
  const report::Answer answer = answer_of(s.text, *s.town, ladder, s.weather);
  ladder_cards(s, ladder, result_in_view ? &answer : nullptr);
}

void verdict_card(const Screen& s, const Verdict& verdict) {
  Said said;
  tier_card(s, verdict, false, said);
}

}  // namespace kijun::ui
