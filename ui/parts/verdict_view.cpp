#include "ui/parts/verdict_view.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/rules/describe.h"
#include "ui/parts/marks.h"
#include "ui/parts/page.h"
#include "ui/parts/wording.h"

namespace kijun::ui {
namespace {

// It keeps to one line if it can.
std::string summary_detail(const Screen& s, const Ladder& ladder) {
  const Verdict* unknown = ladder.standing.highest == nullptr ? ladder.first_unknown() : nullptr;
  const bool untouched = unknown != nullptr && s.state.view == View::Try && s.state.scenario.settings.empty() &&
                         unknown->missing.size() == 1 && unknown->missing.front().kind == Missing::Kind::Input;
  if (untouched) return s.text("try.start", {{"missing", report::missing_list(s.text, *unknown)}});
  const std::string line = report::detail_of(s.text, ladder);
  return s.ui.text_width(line) <= s.ui.width() ? line : report::detail_of(s.text, ladder, 1);
}

// They keep to one line, or the controls beneath would jump: without room, the top tier shows only once it is met.
void rung_badges(const Screen& s, const Ladder& ladder) {
  float widest = 0;
  for (const Verdict& rung : ladder.rungs)
    widest += s.ui.text_width(rung_name(s.text, *rung.product)) + 1.3F * s.ui.em() + 20;
  const bool all_fit = widest <= s.ui.width();
  auto row = s.ui.row({.gap = 4});
  for (const Verdict& rung : ladder.rungs) {
    if (!all_fit && rung.product->tier == Tier::Emergency && rung.status != Status::Met) continue;
    const std::string name = rung_name(s.text, *rung.product);
    if (rung.status == Status::Unknown) {
      s.ui.badge(Status::Unknown, name);
    } else if (rung.status != Status::NoCriterion) {
      s.ui.badge(rung.product->tier, name, rung.status == Status::Met);
    }
  }
}

std::string original_id(const Verdict& verdict) { return "original" + std::string(verdict.product->code); }

void finding_view(const Screen& s, const Verdict& verdict, size_t index) {
  const Finding& finding = verdict.findings[index];
  const Cell& cell = *finding.criterion->cell;
  const std::string name = report::finding_name(s.text, *s.town, verdict, finding);
  auto group = s.ui.stack({.region = name.empty() ? Region::None : Region::Group, .name = name, .gap = 4});
  if (!name.empty()) {
    auto row = s.ui.row();
    s.ui.text(name, {.bold = true});
    s.ui.badge(finding.status, status_name(s.text, finding.status));
    const report::MarkKind coastal = report::MarkKind::OnlyIfCoastal;
    if (has(report::marks_of(*s.town, *verdict.product, *finding.criterion, finding.zone), coastal)) {
      s.ui.tag(label_of(s.text, coastal));
    }
  }
  if (cell.basis == Basis::Lost) return;

  const std::vector<Clause> clauses = clauses_of(s.text, finding);
  if (!official_leads(s) && finding.criterion->rule) {
    if (clauses.size() != 1) s.ui.text(plain_reading(s.text, *finding.criterion));
    for (const Clause& clause : clauses) {
      const Span spans[] = {{.text = clause.text, .status = clause.status}};
      s.ui.rich(spans);
    }
    if (!s.state.is_open(original_id(verdict))) return;
  }
  Paragraph paragraph(s, "why" + std::string(verdict.product->code) + "." + std::to_string(index));
  if (!cell.element.empty() && !cell.wording.empty() && !contains(name, without_marks(cell.element))) {
    paragraph.add_official(cell.element + " ", {}, Tone::Muted);
  }
  paragraph.add_official(cell.wording, clauses);
  paragraph.show();
  if (!official_leads(s)) return;
  for (const Clause& clause : clauses) s.ui.text(clause.text, {.tone = Tone::Muted});
}

void verdict_details(const Screen& s, const Verdict& verdict, report::Marks marks) {
  const Product& product = *verdict.product;
  bool has_rule = false;
  {
    const bool side_by_side = verdict.findings.size() == 2 && s.ui.width() >= 32 * s.ui.em();
    auto findings = side_by_side ? s.ui.columns({1, 1}) : s.ui.stack();
    for (size_t index = 0; index < verdict.findings.size(); ++index) {
      const Criterion& criterion = *verdict.findings[index].criterion;
      finding_view(s, verdict, index);
      add_new(marks, report::marks_of(*s.town, product, criterion, verdict.findings[index].zone));
      has_rule = has_rule || criterion.rule;
    }
  }
  for (const Distance& distance : verdict.distances) {
    s.ui.text(describe(s.text, product, distance), {.tone = Tone::Accent, .bold = true});
  }
  if (!verdict.missing.empty()) s.ui.notice(report::needs_of(s.text, verdict), Surface::Unknown);
  if (const std::string action = report::action_of(s.text, verdict); !action.empty()) s.ui.notice(action);
  mark_notes(s, without(std::move(marks), report::MarkKind::Fictional));  // its tag says all
  if (official_leads(s) || !has_rule) return;
  const std::string label = s.text("table.official");
  s.unfolded(original_id(verdict), label,
             s.text("app.pair", {{"name", label}, {"value", product_name(s.text, product)}}));
}

}  // namespace

void standing_badge(const Screen& s, const Standing& standing) {
  if (standing.highest != nullptr) {
    s.ui.badge(standing.highest->tier, report::standing_name(s.text, standing));
  } else {
    s.ui.badge(standing.status, report::standing_name(s.text, standing));
  }
}

void result_summary(const Screen& s, const Ladder& ladder) {
  const Standing& standing = ladder.standing;
  const Verdict* highest = ladder.find(standing.highest);
  const report::Marks marks = marks_of(*s.town, ladder);
  const bool roomy = s.wide() || s.kiosk;
  const float line = s.ui.em() * (s.text.language() == Language::Easy ? 2.1F : 1.5F);

  auto all = s.ui.stack({.gap = 8});
  rung_badges(s, ladder);
  BoxStyle plate{.gap = 0, .padding = roomy ? 12.F : 8.F, .min_height = roomy ? 3.25F * line + 24 : 2 * line + 16};
  plate.middle = true;
  plate.surface = standing.status == Status::Unknown ? Surface::Unknown : Surface::Well;
  if (highest != nullptr) {
    // Only a stripe: a banner in the tier's colour would pass for a real warning from across a room.
    plate.surface = Surface::Card;
    plate.tier = standing.highest->tier;
  }
  auto live = s.ui.live();
  auto box = s.ui.stack(plate);
  if (roomy) s.ui.text(s.text("try.supposing"), {.tone = Tone::Muted});
  s.ui.text(headline_of(s.text, ladder), {.size = roomy ? Size::Lead : Size::Body, .bold = true});
  const std::string detail = summary_detail(s, ladder);
  if (detail.empty() && marks.empty()) return;
  auto row = s.ui.row({.gap = 4});
  if (!detail.empty()) s.ui.text(detail);
  mark_tags(s, marks);
}

void pinned_result(const Screen& s, const Ladder& ladder) {
  const std::string name = s.text("try.result");
  const float padding = s.wide() || s.kiosk ? 12 : 8;
  auto bar = s.ui.stack(
      {.id = "result", .region = Region::Section, .name = name, .surface = Surface::Bar, .padding = padding});
  result_summary(s, ladder);
}

void ladder_reasons(const Screen& s, const Ladder& ladder, bool result_first) {
  const Standing& standing = ladder.standing;
  const Verdict* first = result_first ? ladder.find(standing.highest) : nullptr;
  for (const std::string& sentence : explanations_of(s.text, ladder)) s.ui.notice(sentence);
  const size_t start = first != nullptr ? static_cast<size_t>(first - ladder.rungs.data()) : 0;
  for (size_t i = 0; i < ladder.rungs.size(); ++i) {
    const Verdict& rung = ladder.rungs[(start + i) % ladder.rungs.size()];
    // Until the warning is met, the conditions of the 特別警報 would only be in the way.
    const bool is_next = rung.product == standing.next && rung.product->tier != Tier::Emergency;
    const bool decides = rung.product == standing.highest || is_next || ladder.rungs.size() == 1;
    verdict_card(s, rung, !decides);
  }
  if (standing.status == Status::NotMet) s.ui.text(s.text("try.not_met_caveat"), {.tone = Tone::Muted});
}

void verdict_card(const Screen& s, const Verdict& verdict, bool folded) {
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
  if (!folded || open) verdict_details(s, verdict, marks);
}

}  // namespace kijun::ui
