#include "core/report/marks.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/report/describe.h"

namespace kijun::report {
namespace {

struct MarkInfo {
  std::string_view label;
  std::string_view public_name;
  bool pressing = true;
};

constexpr MarkInfo info_of(MarkKind kind) {
  // clang-format off
  switch (kind) {
    case MarkKind::Fictional:     return {"app.mark.fictional", ""};
    case MarkKind::Empty:         return {"app.mark.empty", ""};
    case MarkKind::Lost:          return {"app.mark.lost", "lost"};
    case MarkKind::NotHeld:       return {"app.mark.not_held", ""};
    case MarkKind::Unread:        return {"app.mark.unread", ""};
    case MarkKind::Inferred:      return {"app.mark.inferred", "inferred"};
    case MarkKind::Provisional:   return {"app.mark.provisional", "provisional"};
    case MarkKind::Coming:        return {"report.mark.coming", ""};
    case MarkKind::UsersOwn:      return {"app.mark.users_own", "users_own"};
    case MarkKind::OnlyIfCoastal: return {"app.mark.coastal", "only_if_coastal"};
    case MarkKind::Assumed:       return {"app.mark.assumed", "assumed", false};
    case MarkKind::Corrected:     return {"app.mark.corrected", "corrected", false};
    case MarkKind::Note:          return {"app.mark.note", "", false};
  }
  // clang-format on
  return {};
}

constexpr Mark kNotHeld{MarkKind::NotHeld, "app.why.not_held"};

Mark coastal_mark(const Product& product, bool beyond) {
  if (product.hazard == Hazard::Surge)
    return {MarkKind::OnlyIfCoastal, beyond ? "report.why.no_surge" : "report.why.surge"};
  return {MarkKind::OnlyIfCoastal, beyond ? "report.why.no_coast" : "app.why.coastal"};
}

void add_assumed(Marks& marks, uint16_t bits) {
  for (const Assumption assumption : assumptions_of(bits))
    add_once(marks, {.kind = MarkKind::Assumed, .assumption = assumption});
}

void add_coming(Marks& marks, const Town& town, const Product& product, const Cell& cell) {
  const auto replaces = [&](const Cell& other) {
    return lists(other.products, product.code) && other.zone == cell.zone &&
           (other.regions.empty() || lists(other.regions, town.region->name));
  };
  for (const Overlay& overlay : town.table->overlays) {
    const bool scaled = lists(overlay.scaled, product.code);
    if (is_coming(overlay, town.day) && (scaled || std::any_of(overlay.cells.begin(), overlay.cells.end(), replaces)))
      add_once(marks, {.kind = MarkKind::Coming, .reason = "report.why.coming", .scaled = scaled, .overlay = &overlay});
  }
}

// What a cell passes on to every result that rests on it.
void add_lasting(Marks& marks, const Town& town, const Product& product, const Criterion& criterion) {
  if (criterion.beyond) return;
  const Cell& cell = *criterion.cell;
  if (!town.table->held) add_once(marks, {MarkKind::UsersOwn, "app.why.users_own"});
  if (cell.basis == Basis::Lost) add_once(marks, {MarkKind::Lost, "app.why.lost"});
  if (criterion.unread) add_once(marks, {MarkKind::Unread, "app.why.unread", &criterion});
  if (cell.basis == Basis::Inferred) add_once(marks, {MarkKind::Inferred, "app.why.inferred"});
  if (criterion.overlay != nullptr) {
    const bool scaled = lists(criterion.overlay->scaled, product.code);
    add_once(marks, {MarkKind::Provisional, "app.why.provisional", nullptr, nullptr, scaled, criterion.overlay});
  }
  add_coming(marks, town, product, cell);
  add_assumed(marks, assumed_in(town, criterion));
  for (const Correction& correction : cell.corrections) {
    add_once(marks, {MarkKind::Corrected, "app.why.corrected", nullptr, &correction});
  }
}

void add_cited(Marks& marks, const Town& town, const Reason& reason) {
  for (const Reason& child : reason.children) {
    if (child.cited_cell != nullptr) add_lasting(marks, town, *reason.cited, *child.cited_cell);
    add_cited(marks, town, child);
  }
}

bool concerns_coast_only(const Town& town, const Product& product, const Criterion& criterion, int zone) {
  return (criterion.rule || criterion.unread) && only_if_coastal(town, product, zone);
}

// A reason or note is a text key if the importer wrote it, and otherwise an official's own words.
std::string text_or_words(const Strings& strings, const std::string& words) {
  return strings.has(words) ? strings(words) : words;
}

std::string why_provisional(const Strings& strings, const Mark& mark) {
  const Overlay& overlay = *mark.overlay;
  std::string why = strings(mark.reason, {{"date", format_date(strings, overlay.since)}, {"reason", overlay.reason}});
  if (!overlay.until.empty()) why += " " + strings("report.why.until", {{"date", format_date(strings, overlay.until)}});
  if (!mark.scaled) return why;
  const std::string share = strings("app.why.scaled", {{"percent", overlay.percent}});
  if (overlay.element.empty()) return why + " " + share;
  const Input index = overlay.element == kRunoffElement ? Input::RunoffIndex : Input::SurfaceIndex;
  return why + " " + strings("app.pair", {{"name", input_label(strings, index)}, {"value", share}});
}

std::string why_of(const Strings& strings, const Mark& mark) {
  if (mark.kind == MarkKind::Assumed) return describe(strings, mark.assumption);
  if (mark.correction != nullptr) {
    const std::string reason = text_or_words(strings, mark.correction->reason);
    if (mark.correction->found.empty()) return reason;
    return strings(mark.reason, {{"found", mark.correction->found}, {"reason", reason}});
  }
  if (mark.overlay != nullptr) return why_provisional(strings, mark);
  if (mark.criterion == nullptr) return strings(mark.reason);
  const Criterion& criterion = *mark.criterion;
  if (mark.kind == MarkKind::Note) return text_or_words(strings, criterion.cell->note);
  if (mark.kind == MarkKind::Unread) return strings(mark.reason, {{"cause", strings.format(criterion.unread->cause)}});
  return strings(mark.reason) + " " + strings("app.why.lost_found", {{"wording", criterion.cell->wording}});
}

}  // namespace

Marks marks_of(const Town& town, const Product& product, const Criterion& criterion, int zone) {
  if (criterion.beyond) return {coastal_mark(product, true)};
  const Cell& cell = *criterion.cell;
  Marks marks;
  if (status_without_rule(criterion) == Status::NoCriterion && !criterion.rule) {
    marks.push_back({MarkKind::Empty, "app.why.empty"});
  }
  add_lasting(marks, town, product, criterion);
  // Only beside the cell itself is it worth quoting wording whose region is unknown.
  if (cell.basis == Basis::Lost && !cell.wording.empty()) marks.front().criterion = &criterion;
  if (concerns_coast_only(town, product, criterion, std::max(zone, criterion.zone)))
    marks.push_back(coastal_mark(product, false));
  if (!cell.note.empty()) marks.push_back({MarkKind::Note, "", &criterion});
  return marks;
}

Marks marks_of(const Town& town, const Verdict& verdict) {
  Marks marks;
  if (town.table->fictional) marks.push_back({MarkKind::Fictional, "app.fictional_town"});
  if (verdict.users_own) marks.push_back({MarkKind::UsersOwn, "app.why.users_own"});
  if (!town.table->held && verdict.findings.empty()) marks.push_back(kNotHeld);
  bool coastal = false;
  bool inland = false;
  for (const Finding& finding : verdict.findings) {
    add_lasting(marks, town, *verdict.product, *finding.criterion);
    add_cited(marks, town, finding.reason);
    if (finding.status != verdict.status || finding.status == Status::NoCriterion) continue;
    (concerns_coast_only(town, *verdict.product, *finding.criterion, finding.zone) ? coastal : inland) = true;
  }
  add_assumed(marks, verdict.assumed);
  if (coastal && !inland) marks.push_back(coastal_mark(*verdict.product, false));
  return marks;
}

Marks gaps_in(const Town& town, Hazard hazard) {
  Marks gaps;
  for (const Product& product : products()) {
    if (product.hazard != hazard || product.tier == Tier::Emergency) continue;
    const std::vector<uint16_t>& criteria = town.products[index_of(product)].criteria;
    if (criteria.empty()) add_once(gaps, town.table->held ? Mark{MarkKind::Lost, "app.why.no_row"} : kNotHeld);
    for (const uint16_t index : criteria) {
      if (!town.criteria[index].rule) add_lasting(gaps, town, product, town.criteria[index]);
    }
  }
  std::erase_if(gaps, [](const Mark& mark) {
    return mark.kind != MarkKind::Lost && mark.kind != MarkKind::Unread && mark != kNotHeld;
  });
  return gaps;
}

std::string cells_note(const Strings& strings, const Verdict& verdict) {
  return verdict.cells == 0 ? "" : strings("report.cells", {{"count", verdict.cells}});
}

void add_new(Marks& to, std::span<const Mark> more) {
  for (const Mark& mark : more) add_once(to, mark);
}

bool has(std::span<const Mark> marks, MarkKind kind) {
  return std::any_of(marks.begin(), marks.end(), [kind](const Mark& mark) { return mark.kind == kind; });
}

Marks without(Marks marks, MarkKind kind) {
  std::erase_if(marks, [kind](const Mark& mark) { return mark.kind == kind; });
  return marks;
}

bool is_pressing(MarkKind kind) { return info_of(kind).pressing; }

std::string label_of(const Strings& strings, MarkKind kind) { return strings(info_of(kind).label); }

std::vector<std::string> labels_of(const Strings& strings, std::span<const Mark> marks) {
  std::vector<std::string> labels;
  for (const Mark& mark : marks) add_once(labels, label_of(strings, mark.kind));
  return labels;
}

std::vector<std::string> public_names(std::span<const Mark> marks) {
  std::vector<std::string> names;
  for (const Mark& mark : marks) {
    if (!info_of(mark.kind).public_name.empty()) add_once(names, std::string(info_of(mark.kind).public_name));
  }
  return names;
}

std::vector<MarkNote> notes_of(const Strings& strings, std::span<const Mark> marks) {
  std::vector<MarkNote> notes;
  for (const Mark& mark : marks) add_once(notes, {mark.kind, label_of(strings, mark.kind), why_of(strings, mark)});
  return notes;
}

}  // namespace kijun::report
