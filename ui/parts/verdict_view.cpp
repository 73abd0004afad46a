#include "ui/parts/verdict_view.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/rules/describe.h"
#include "ui/parts/marks.h"
#include "ui/parts/page.h"
#include "ui/parts/wording.h"

namespace kijun::ui {
namespace {

constexpr size_t kMissingInSummary = 2;

std::string needs(const Strings& text, const Verdict& verdict, size_t most, const char* key = "try.needs") {
  std::vector<std::string> parts;
  for (const Missing& missing : verdict.missing) {
    std::string part = describe(text, missing);
    if (std::find(parts.begin(), parts.end(), part) == parts.end()) parts.push_back(std::move(part));
  }
  if (parts.size() > most) {
    parts.resize(most);
    parts.back() += "…";
  }
  return text(key, {{"missing", join(parts, text("app.separator"))}});
}

// The lowest tier above the result that is undecided.
const Verdict* first_unknown(const Ladder& ladder) {
  for (const Verdict& rung : ladder.rungs) {
    const bool above = ladder.standing.highest == nullptr || rung.product->tier > ladder.standing.highest->tier;
    if (above && rung.status == Status::Unknown) return &rung;
  }
  return nullptr;
}

std::string summary_headline(const Strings& text, const Ladder& ladder) {
  if (ladder.standing.highest != nullptr) return headline(text, *ladder.standing.highest, Status::Met);
  const Status status = ladder.standing.status;
  const char* key = status == Status::Unknown  ? "try.undecided"
                    : status == Status::NotMet ? "try.none_met"
                                               : "try.no_criterion";
  return text(key, {{"hazard", hazard_name(text, ladder.hazard)}});
}

// Where it is met and where not, if the zones differ: 陸上：達する、海上：達しない.
std::string zones_line(const Strings& text, const Verdict& verdict) {
  std::vector<std::string> parts;
  bool differ = false;
  for (const ZoneStatus& zone : verdict.zones) {
    differ = differ || zone.status != verdict.status;
    parts.push_back(text("app.pair", {{"name", phrase(text, zone.name)}, {"value", status_name(text, zone.status)}}));
  }
  return differ ? join(parts, text("app.separator")) : "";
}

std::string summary_detail(const Screen& s, const Ladder& ladder) {
  const Strings& text = s.text;
  const Verdict* highest = ladder.find(ladder.standing.highest);
  const Verdict* next = ladder.find(ladder.standing.next);
  if (next != nullptr && next->status == Status::NotMet && !next->distances.empty()) {
    return describe(text, *next->product, next->distances.front());
  }
  const Verdict* unknown = first_unknown(ladder);
  if (highest == nullptr && unknown == nullptr) return "";
  if (highest == nullptr) {
    const bool untouched = s.state.view == View::Try && s.state.scenario.settings.empty() &&
                           unknown->missing.size() == 1 && unknown->missing.front().kind == Missing::Kind::Input;
    if (untouched) return needs(text, *unknown, 1, "try.start");
    const std::string line = needs(text, *unknown, kMissingInSummary);
    return s.ui.text_width(line) <= s.ui.width() ? line : needs(text, *unknown, 1);
  }
  std::string zones = zones_line(text, *highest);
  if (!zones.empty() || unknown == nullptr) return zones;
  return text("try.higher_unknown", {{"tier", rung_name(text, *unknown->product)}});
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

std::string finding_name(const Screen& s, const Verdict& verdict, const Finding& finding) {
  std::vector<std::string> parts;
  if (finding.zone >= 0) {
    parts.push_back(phrase(s.text, s.town->zones[static_cast<size_t>(finding.zone)].zone->name));
  } else if (!verdict.zones.empty()) {
    parts.push_back(s.text("try.rest_of_area"));
  }
  const std::string& element = finding.criterion->cell->element;
  const auto other_element = [&](const Finding& other) { return other.criterion->cell->element != element; };
  if (!element.empty() && std::any_of(verdict.findings.begin(), verdict.findings.end(), other_element)) {
    parts.push_back(phrase(s.text, without_marks(element)));
  }
  return join(parts, " ");
}

std::string original_id(const Verdict& verdict) { return "original" + std::string(verdict.product->code); }

void finding_view(const Screen& s, const Verdict& verdict, size_t index) {
  const Finding& finding = verdict.findings[index];
  const Cell& cell = *finding.criterion->cell;
  const std::string name = finding_name(s, verdict, finding);
  auto group = s.ui.stack({.region = name.empty() ? Region::None : Region::Group, .name = name, .gap = 4});
  if (!name.empty()) {
    auto row = s.ui.row();
    s.ui.text(name, {.bold = true});
    s.ui.badge(finding.status, status_name(s.text, finding.status));
    if (only_if_coastal(*s.town, *verdict.product, finding.zone)) s.ui.tag(s.text("app.mark.coastal"));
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

void verdict_details(const Screen& s, const Verdict& verdict, std::vector<Caveat> caveats) {
  const Product& product = *verdict.product;
  bool has_rule = false;
  {
    const bool side_by_side = verdict.findings.size() == 2 && s.ui.width() >= 32 * s.ui.em();
    auto findings = side_by_side ? s.ui.columns({1, 1}) : s.ui.stack();
    for (size_t index = 0; index < verdict.findings.size(); ++index) {
      const Criterion& criterion = *verdict.findings[index].criterion;
      finding_view(s, verdict, index);
      add_new(caveats, caveats_of(s.text, *s.town, product, criterion));
      has_rule = has_rule || criterion.rule;
    }
  }
  for (const Distance& distance : verdict.distances) {
    s.ui.text(describe(s.text, product, distance), {.tone = Tone::Accent, .bold = true});
  }
  if (!verdict.missing.empty()) s.ui.notice(needs(s.text, verdict, verdict.missing.size()), Surface::Unknown);
  if (verdict.status == Status::Met && level_of(product) != 0) {
    s.ui.notice(s.text("app.action." + std::string(key_of(product.tier))));
  }
  if (verdict.status == Status::NoCriterion) add_new(caveats, {{"empty", s.text("app.why.empty")}});
  add_new(caveats, assumptions_of(s.text, *s.town, product));
  std::erase_if(caveats, [](const Caveat& caveat) { return caveat.kind == "fictional"; });  // its tag says all
  caveat_notes(s, caveats);
  if (official_leads(s) || !has_rule) return;
  const std::string label = s.text("table.official");
  s.unfolded(original_id(verdict), label,
             s.text("app.pair", {{"name", label}, {"value", product_name(s.text, product)}}));
}

}  // namespace

const Verdict* Ladder::find(const Product* product) const {
  const auto rung = std::find_if(rungs.begin(), rungs.end(), [&](const Verdict& v) { return v.product == product; });
  return rung == rungs.end() ? nullptr : &*rung;
}

Ladder ladder_of(const Town& town, Hazard hazard, const Weather& weather, const AnnexSource* annexes) {
  Ladder ladder;
  ladder.hazard = hazard;
  Statuses statuses{};
  for (size_t tier = 0; tier < kTierCount; ++tier) {
    const Product* product = find_product(hazard, static_cast<Tier>(tier));
    if (product == nullptr) continue;
    ladder.rungs.push_back(explain(town, *product, weather, annexes));
    statuses[index_of(*product)] = ladder.rungs.back().status;
  }
  ladder.standing = standing_of(statuses, hazard);
  return ladder;
}

std::string rung_name(const Strings& text, const Product& product) {
  const int level = level_of(product);
  return level != 0 ? text("learn.level", {{"level", level}}) : tier_name(text, product.tier);
}

std::string standing_name(const Strings& text, const Standing& standing) {
  return standing.highest != nullptr ? rung_name(text, *standing.highest) : status_name(text, standing.status);
}

void standing_badge(const Screen& s, const Standing& standing) {
  if (standing.highest != nullptr) {
    s.ui.badge(standing.highest->tier, standing_name(s.text, standing));
  } else {
    s.ui.badge(standing.status, standing_name(s.text, standing));
  }
}

void result_summary(const Screen& s, const Ladder& ladder) {
  const Standing& standing = ladder.standing;
  const Verdict* highest = ladder.find(standing.highest);
  const Verdict* decisive = highest != nullptr ? highest : ladder.find(standing.next);
  const std::vector<Caveat> caveats =
      decisive != nullptr ? caveats_of(s.text, *s.town, *decisive) : std::vector<Caveat>();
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
  s.ui.text(summary_headline(s.text, ladder), {.size = roomy ? Size::Lead : Size::Body, .bold = true});
  const std::string detail = summary_detail(s, ladder);
  if (detail.empty() && caveats.empty()) return;
  auto row = s.ui.row({.gap = 4});
  if (!detail.empty()) s.ui.text(detail);
  caveat_tags(s, caveats);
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
  const std::vector<Caveat> caveats = caveats_of(s.text, *s.town, verdict);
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
      caveat_tags(s, caveats);
    }
    if (folded &&
        s.ui.button(
            s.text("try.reasons_for", {{"hazard", name}}),
            {.emphasis = Emphasis::Quiet, .icon = open ? Icon::Up : Icon::Down, .icon_only = true, .expanded = open})) {
      s.emit(Toggle{id});
    }
  }
  if (!folded || open) verdict_details(s, verdict, caveats);
}

}  // namespace kijun::ui
