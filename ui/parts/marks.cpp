#include "ui/parts/marks.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/rules/describe.h"

namespace kijun::ui {
namespace {

// A reason is a text key from the importer, or an official's own words.
std::string words_of(const Strings& text, const std::string& reason) {
  return text.has(reason) ? text(reason) : reason;
}

std::string label_of(const Strings& text, const Caveat& caveat) { return text("app.mark." + std::string(caveat.kind)); }

Caveat provisional(const Strings& text, const Overlay& overlay, const Product& product) {
  std::string why =
      text("app.why.provisional", {{"date", format_date(text, overlay.since)}, {"reason", overlay.reason}});
  if (std::find(overlay.scaled.begin(), overlay.scaled.end(), product.code) != overlay.scaled.end()) {
    why += " " + text("app.why.scaled", {{"percent", overlay.percent}});
  }
  return {"provisional", why};
}

}  // namespace

void add_new(std::vector<Caveat>& to, const std::vector<Caveat>& more) {
  for (const Caveat& caveat : more) {
    if (std::find(to.begin(), to.end(), caveat) == to.end()) to.push_back(caveat);
  }
}

std::vector<Caveat> caveats_of(const Strings& text, const Town& town, const Product& product,
                               const Criterion& criterion) {
  const Cell& cell = *criterion.cell;
  std::vector<Caveat> caveats;
  if (cell.basis == Basis::Lost) {
    caveats.push_back({"lost", text("app.why.lost")});
  } else if (cell.wording.empty()) {
    caveats.push_back({"empty", text("app.why.empty")});
  } else if (criterion.unread) {
    caveats.push_back({"unread", text("app.why.unread", {{"cause", text.format(criterion.unread->cause)}})});
  }
  if (cell.basis == Basis::Inferred) caveats.push_back({"inferred", text("app.why.inferred")});
  if (criterion.overlay != nullptr) caveats.push_back(provisional(text, *criterion.overlay, product));
  if (criterion.rule && only_if_coastal(town, product, criterion.zone)) {
    caveats.push_back({"coastal", text("app.why.coastal")});
  }
  return caveats;
}

std::vector<Caveat> remarks_on(const Strings& text, const Cell& cell) {
  std::vector<Caveat> remarks;
  for (const Correction& correction : cell.corrections) {
    const std::string reason = words_of(text, correction.reason);
    remarks.push_back({"corrected", correction.found.empty() ? reason
                                                             : text("app.why.corrected", {{"found", correction.found},
                                                                                          {"reason", reason}})});
  }
  if (!cell.note.empty()) remarks.push_back({"note", words_of(text, cell.note)});
  return remarks;
}

std::vector<Caveat> caveats_of(const Strings& text, const Town& town, const Verdict& verdict) {
  std::vector<Caveat> caveats;
  if (town.table->fictional) caveats.push_back({"fictional", text("app.fictional_town")});
  if (verdict.basis == Basis::Inferred) caveats.push_back({"inferred", text("app.why.inferred")});
  if (verdict.users_own) caveats.push_back({"users_own", text("app.why.users_own")});
  bool coastal = false;
  bool inland = false;
  for (const Finding& finding : verdict.findings) {
    const Overlay* overlay = finding.criterion->overlay;
    if (overlay != nullptr) add_new(caveats, {provisional(text, *overlay, *verdict.product)});
    if (finding.status != verdict.status || finding.status == Status::NoCriterion) continue;
    (only_if_coastal(town, *verdict.product, finding.zone) ? coastal : inland) = true;
  }
  const bool marked =
      std::any_of(caveats.begin(), caveats.end(), [](const auto& c) { return c.kind == "provisional"; });
  if (verdict.provisional && !marked) caveats.push_back({"provisional", text("app.why.cites_provisional")});
  if (coastal && !inland) caveats.push_back({"coastal", text("app.why.coastal")});
  return caveats;
}

std::vector<Caveat> gaps_in(const Strings& text, const Town& town, Hazard hazard) {
  std::vector<Caveat> gaps;
  for (const Product& product : products()) {
    if (product.hazard != hazard || product.tier == Tier::Emergency) continue;
    const std::vector<uint16_t>& criteria = town.products[index_of(product)].criteria;
    if (criteria.empty()) add_new(gaps, {{"lost", text("app.why.no_row")}});
    for (const uint16_t index : criteria) add_new(gaps, caveats_of(text, town, product, town.criteria[index]));
  }
  std::erase_if(gaps, [](const Caveat& caveat) { return caveat.kind != "lost" && caveat.kind != "unread"; });
  return gaps;
}

std::vector<Caveat> assumptions_of(const Strings& text, const Town& town, const Product& product) {
  std::vector<Caveat> assumptions;
  const auto assume = [&](const char* key) { add_new(assumptions, {{"assumed", text(key)}}); };
  const ProductRules& rules = town.products[index_of(product)];
  for (const uint16_t index : rules.criteria) {
    const Criterion& criterion = town.criteria[index];
    if (!criterion.rule) continue;
    if (product.tier == Tier::Emergency && level_of(product) == 0) assume("try.assumed.needs_warning");
    if (contains(criterion.cell->element, "複合基準")) assume("try.assumed.compound");
    if (contains(criterion.cell->wording, "まとまって")) assume("try.assumed.cluster");
    if (contains(criterion.cell->wording, "℃くらい")) assume("try.assumed.about");
    if (product.hazard != Hazard::Landslide) continue;
    if (product.tier == Tier::Warning) assume("try.assumed.lead_gap");
    assume("try.assumed.rain_column");
  }
  return assumptions;
}

void caveat_tags(const Screen& s, std::span<const Caveat> caveats) {
  for (auto caveat = caveats.begin(); caveat != caveats.end(); ++caveat) {
    const auto same_kind = [&](const Caveat& other) { return other.kind == caveat->kind; };
    if (std::none_of(caveats.begin(), caveat, same_kind)) s.ui.tag(label_of(s.text, *caveat));
  }
}

void caveat_notes(const Screen& s, std::span<const Caveat> caveats) {
  for (const Caveat& caveat : caveats) {
    s.ui.text(s.text("app.pair", {{"name", label_of(s.text, caveat)}, {"value", caveat.why}}), {.tone = Tone::Muted});
  }
}

}  // namespace kijun::ui
