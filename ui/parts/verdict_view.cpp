#include "ui/parts/verdict_view.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/report/coast.h"
#include "core/report/describe.h"
#include "core/report/thresholds.h"
#include "ui/parts/marks.h"
#include "ui/parts/page.h"
#include "ui/parts/wording.h"

namespace kijun::ui {
namespace {

// The sentences that are already on the screen.
class Said {
 public:
  explicit Said(std::vector<std::string> sentences = {}) : sentences_(std::move(sentences)) {}

  // Whether it has yet to be said. From then on it has been.
  bool is_new(const std::string& sentence) {
    if (std::count(sentences_.begin(), sentences_.end(), sentence) != 0) return false;
    sentences_.push_back(sentence);
    return true;
  }
  std::string without_repeats(std::string text) const {
    for (const std::string& sentence : sentences_) {
      if (text.size() > sentence.size() && text.ends_with(sentence)) text.resize(text.size() - sentence.size());
    }
    return text;
  }

 private:
  std::vector<std::string> sentences_;
};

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

// Whether a headline keeps to one line between its tier's badge and its marks.
bool fits_with_badge(const Screen& s, const std::string& headline, const Product& met, const report::Marks& marks,
                     float room) {
  constexpr float kAroundBadge = 22;
  room -= s.ui.text_width(headline, {.bold = true}) + s.ui.text_width(rung_name(s.text, met)) + kAroundBadge;
  for (const std::string& label : report::labels_of(s.text, marks)) room -= s.ui.text_width(label) + kAroundBadge;
  return room >= 0;
}

std::string original_id(const Verdict& verdict) { return "original" + std::string(verdict.product->code); }

void finding_view(const Screen& s, const Verdict& verdict, size_t index, const Said& said) {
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

  std::vector<Clause> clauses = clauses_of(s.text, finding);
  for (Clause& clause : clauses) clause.text = said.without_repeats(std::move(clause.text));
  if (!official_leads(s) && finding.criterion->rule) {
    if (clauses.size() != 1) reading_view(s, *finding.criterion);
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

// The sea of a town with no coast is left out, unless the result comes from there.
std::vector<size_t> findings_to_show(const Town& town, const Verdict& verdict) {
  const auto beyond = [&](const Finding& finding) {
    return report::is_beyond_town(town, verdict.product->hazard, finding.zone);
  };
  const bool land_decides = std::any_of(verdict.findings.begin(), verdict.findings.end(), [&](const Finding& finding) {
    return !beyond(finding) && finding.status == verdict.status;
  });
  std::vector<size_t> shown;
  for (size_t index = 0; index < verdict.findings.size(); ++index) {
    if (!land_decides || !beyond(verdict.findings[index])) shown.push_back(index);
  }
  return shown;
}

void verdict_details(const Screen& s, const Verdict& verdict, report::Marks marks, Said& said) {
  const Product& product = *verdict.product;
  const std::vector<size_t> shown = findings_to_show(*s.town, verdict);
  bool has_rule = false;
  {
    const bool side_by_side = shown.size() == 2 && s.ui.width() >= 32 * s.ui.em();
    auto findings = side_by_side ? s.ui.columns({1, 1}) : s.ui.stack();
    for (const size_t index : shown) {
      const Criterion& criterion = *verdict.findings[index].criterion;
      finding_view(s, verdict, index, said);
      add_new(marks, report::marks_of(*s.town, product, criterion, verdict.findings[index].zone));
      has_rule = has_rule || criterion.rule;
    }
  }
  for (const Distance& distance : verdict.distances) {
    const auto is_hidden_zone = [&](const Finding& finding) {
      const auto index = static_cast<size_t>(&finding - verdict.findings.data());
      return std::count(shown.begin(), shown.end(), index) == 0 &&
             report::zone_name(*s.town, finding.zone) == distance.zone;
    };
    if (std::any_of(verdict.findings.begin(), verdict.findings.end(), is_hidden_zone)) continue;
    s.ui.text(describe(s.text, product, distance), {.tone = Tone::Accent, .bold = true});
  }
  if (!verdict.missing.empty()) {
    const std::string needs = report::needs_of(s.text, verdict);
    if (said.is_new(needs)) s.ui.notice(needs, Surface::Unknown);
  }
  // The tag of 架空 says all.
  for (const report::MarkNote& note : notes_of(s.text, without(std::move(marks), report::MarkKind::Fictional))) {
    if (said.is_new(note.why)) mark_note(s, note);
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

void result_summary(const Screen& s, const Ladder& ladder, const ResultStyle& style) {
  const Standing& standing = ladder.standing;
  const report::Answer answer = style.answer != nullptr ? *style.answer : answer_of(s.text, ladder);
  // Our readings of an annex's rule bear on nothing while that rule cannot be judged at all.
  const bool unjudged = is_levelled(ladder.hazard) && standing.status == Status::Unknown;
  report::Marks marks = marks_of(*s.town, ladder);
  if (unjudged) marks = without(std::move(marks), report::MarkKind::Assumed);
  const bool roomy = !style.compact && (s.wide() || s.kiosk);
  const float padding = roomy ? 12 : 8;
  const float lines = style.lines > 0 ? style.lines : roomy ? 3.25F : 2;

  auto all = s.ui.stack({.gap = 8});
  if (!style.compact) rung_badges(s, ladder);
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
    const float room = s.ui.width();
    auto row = s.ui.row({.gap = 4});
    if (style.compact && standing.highest != nullptr &&
        fits_with_badge(s, answer.headline, *standing.highest, marks, room)) {
      standing_badge(s, standing);
    }
    s.ui.text(answer.headline, {.size = roomy ? Size::Lead : Size::Body, .bold = true});
    mark_tags(s, marks);
    if (answer.assumed && !has(marks, report::MarkKind::Assumed)) s.ui.tag(label_of(s.text, report::MarkKind::Assumed));
  }
  if (!answer.detail.empty()) s.ui.text(answer.detail);
  if (!answer.assumed) {
    for (const std::string& sentence : explanations_of(s.text, ladder)) s.ui.text(sentence);
  }
  if (standing.highest != nullptr) {
    const std::string remark = report::remark_on(s.text, *standing.highest, s.weather);
    if (!remark.empty()) s.ui.text(remark);
  }
  rests_on(s, ladder, style.values);
}

void result_advice(const Screen& s, const Ladder& ladder) {
  const Product* met = ladder.standing.highest;
  if (ladder.standing.status == Status::NotMet) s.ui.text(s.text("try.not_met_caveat"), {.tone = Tone::Muted});
  if (met == nullptr) return;
  const std::string title = s.text("try.calls_for", {{"tier", rung_name(s.text, *met)}});
  auto box = s.ui.stack({.id = "advice", .region = Region::Group, .name = title, .surface = Surface::Info, .gap = 4});
  s.ui.text(title, {.tone = Tone::Accent, .bold = true});
  s.ui.text(report::calls_for(s.text, *met));
  s.ui.text(s.text("try.schools"), {.tone = Tone::Muted});
}

void ladder_cards(const Screen& s, const Ladder& ladder) {
  const Standing& standing = ladder.standing;
  Said said(explanations_of(s.text, ladder));
  for (const Verdict& rung : ladder.rungs) {
    // Until the warning is met, the conditions of the 特別警報 would only be in the way.
    const bool is_next = rung.product == standing.next && rung.product->tier != Tier::Emergency;
    const bool decides = rung.product == standing.highest || is_next || ladder.rungs.size() == 1;
    tier_card(s, rung, !decides, said);
  }
}

void ladder_reasons(const Screen& s, const Ladder& ladder) {
  result_advice(s, ladder);
  ladder_cards(s, ladder);
}

void verdict_card(const Screen& s, const Verdict& verdict, bool folded) {
  Said said;
  tier_card(s, verdict, folded, said);
}

}  // namespace kijun::ui
