// Rules as plain sentences, and evaluated clauses beside their values: both generated from the tree.
#include <algorithm>
#include <cctype>
#include <cstdlib>

#include "core/base/text.h"
#include "core/rules/describe.h"
#include "core/rules/rule.h"

namespace kijun {
namespace {

std::string of_comparison(const Strings& strings, const Node& node) {
  if (info_of(node.input).kind == InputKind::YesNo) return strings("reading." + name_of(node.input));
  std::string subject = input_label(strings, node.input);
  if (node.kind == NodeKind::Sum)
    subject = strings("reading.sum", {{"a", subject}, {"b", input_label(strings, node.addend)}});
  const auto value = [&](Fixed figure) {
    const std::string text = format_value(strings, node.input, figure);
    return node.approximate ? strings("reading.about", {{"value", text}}) : text;
  };
  const bool rising = node.high == Reading::kHighest;
  if (!rising && node.low != Reading::kLowest) {
    return strings("reading.between", {{"input", subject},
                                       {"low", format_value(strings, node.input, node.low)},
                                       {"high", format_value(strings, node.input, node.high)}});
  }
  if (node.input >= Input::TempMinAnomaly && node.input <= Input::TempMeanAnomaly) {
    const auto base =
        static_cast<Input>(index_of(node.input) - index_of(Input::TempMinAnomaly) + index_of(Input::TempMin));
    return strings(rising ? "reading.above_normal" : "reading.below_normal",
                   {{"input", input_label(strings, base)}, {"value", value(std::abs(rising ? node.low : node.high))}});
  }
  const char* key = rising ? (node.strict ? "reading.above" : "reading.at_least")
                           : (node.strict ? "reading.below" : "reading.at_most");
  return strings(key, {{"input", subject}, {"value", value(rising ? printed_low(node) : printed_high(node))}});
}

std::string of_lookup(const Strings& strings, const Node& node) {
  const AnnexTest& test = node.annex;
  const char* what = test.compound                  ? "reading.index.compound"
                     : test.annex == Annex::Surface ? "reading.index.surface"
                     : test.annex == Annex::Runoff  ? "reading.index.runoff"
                     : test.annex == Annex::Surge   ? "reading.index.surge"
                                                    : "reading.index.soil";
  const char* where = test.cluster != 0            ? "reading.cluster"
                      : test.annex == Annex::Surge ? "reading.on_coast"
                      : test.targets_only          ? "reading.in_target"
                                                   : "reading.in_cell";
  std::string threshold = strings("reading.threshold", {{"number", number_of(test.annex)}, {"level", test.level}});
  if (test.percent != 100) threshold = strings("reading.scaled", {{"threshold", threshold}, {"percent", test.percent}});
  return strings(where, {{"index", strings(what)},
                         {"threshold", threshold},
                         {"count", test.cluster},
                         {"targets", test.annex == Annex::Surface ? "1-3" : "1-4"}});
}

// What a node itself asks, apart from the clauses under it.
std::string of_clause(const Strings& strings, const Node& node) {
  switch (node.kind) {
    case NodeKind::Compare:
    case NodeKind::Sum:
      return of_comparison(strings, node);
    case NodeKind::Window:
      return strings("reading.window", {{"from", format_value(strings, Input::Date, node.low)},
                                        {"to", format_value(strings, Input::Date, node.high)}});
    case NodeKind::Spell:
      return strings(node.past == node.count ? "reading.spell" : "reading.spell_ahead",
                     {{"days", node.count}, {"past", node.past}, {"more", node.count - node.past}});
    case NodeKind::Lead:
      return strings("reading.lead", {{"hours", node.count}});
    case NodeKind::Cite:
      return strings("reading.cite", {{"product", product_name(strings, *node.product)}});
    case NodeKind::Lookup:
      return of_lookup(strings, node);
    case NodeKind::Judgement:
      return strings(node.season ? "reading.season" : "reading.judgement",
                     {{"words", phrase(strings, node.words.front())}});
    default:
      return "";
  }
}

// An English clause has a capital only where it opens its sentence. Other scripts pass unchanged.
std::string with_initial(std::string text, int (*change)(int)) {
  const size_t first = text.find_first_not_of('(');
  if (first != std::string::npos) text[first] = static_cast<char>(change(static_cast<unsigned char>(text[first])));
  return text;
}

// `nested`: it stands among other clauses, so a list of its own needs brackets.
std::string of_tree(const Strings& strings, const Node& node, bool nested) {
  if (node.kind == NodeKind::Zone || node.kind == NodeKind::Elsewhere) {
    std::vector<std::string> names;
    names.reserve(node.words.size());
    for (const std::string& name : node.words) names.push_back(phrase(strings, name));
    return strings(
        node.kind == NodeKind::Zone ? "reading.in_zone" : "reading.elsewhere",
        {{"zone", join(names, strings("reading.names"))}, {"text", of_tree(strings, node.children.front(), true)}});
  }
  if (node.kind == NodeKind::Spell || node.kind == NodeKind::Lead) {
    return strings("reading.timed",
                   {{"text", of_tree(strings, node.children.front(), true)}, {"time", of_clause(strings, node)}});
  }
  if (node.children.empty()) return with_initial(of_clause(strings, node), std::tolower);
  const auto remarks = std::count_if(node.children.begin(), node.children.end(),
                                     [](const Node& child) { return child.kind == NodeKind::Remark; });
  const bool several = node.children.size() - remarks > 1;
  std::vector<std::string> parts;
  for (const Node& child : node.children) {
    if (child.kind != NodeKind::Remark) parts.push_back(of_tree(strings, child, several || nested));
  }
  const std::string text = join(parts, strings(node.kind == NodeKind::All ? "reading.and" : "reading.or"));
  return nested && several ? strings("reading.group", {{"text", text}}) : text;
}

// The value that was given, or a word for there being none.
std::string given(const Strings& strings, Input input, Reading value) {
  if (!value.given()) return strings("clause.not_given");
  if (value.exact()) return format_value(strings, input, value.low);
  if (value.low != Reading::kLowest)
    return strings("clause.at_least", {{"value", format_value(strings, input, value.low)}});
  return strings("clause.at_most", {{"value", format_value(strings, input, value.high)}});
}

std::string annex_detail(const Strings& strings, const Reason& reason) {
  std::vector<std::string> numbers;
  for (const Annex annex : missing_annexes(reason)) numbers.emplace_back(number_of(annex));
  if (!numbers.empty()) return strings("clause.no_annex", {{"numbers", join(numbers, strings("reading.names"))}});
  if (!reason.annex || reason.status == Status::NoCriterion) return status_name(strings, reason.status);
  if (reason.status == Status::Unknown) return strings("clause.not_given");
  if (reason.node->annex.cluster != 0)
    return strings("clause.cells_together", {{"count", reason.annex->largest_cluster}});
  return strings("clause.places",
                 {{"count", std::count(reason.annex->places.begin(), reason.annex->places.end(), Status::Met)}});
}

void add_clause(const Strings& strings, std::vector<Clause>& clauses, Span span, Status status, const std::string& rule,
                const std::string& detail) {
  const std::string text = detail.empty() ? rule : strings("clause.with_value", {{"rule", rule}, {"value", detail}});
  clauses.push_back({span, status, with_initial(text, std::toupper)});
}

void add_comparison(const Strings& strings, const Reason& reason, Span span, std::vector<Clause>& clauses) {
  const Node& node = *reason.node;
  const bool stations =
      std::any_of(reason.stations.begin(), reason.stations.end(), [](Reading each) { return each.given(); });
  if (reason.value.given() || !stations) {
    add_clause(strings, clauses, span, stations ? reason.value.within(node.low, node.high) : reason.status,
               of_clause(strings, node), given(strings, node.input, reason.value));
  }
  for (size_t i = 0; i < reason.stations.size(); ++i) {
    const Guide& guide = node.guides[i];
    if (!reason.stations[i].given()) continue;
    add_clause(strings, clauses, reason.value.given() || i != 0 ? Span{} : span,
               reason.stations[i].reaches(guide.value),
               strings("clause.station",
                       {{"station", guide.station}, {"value", format_value(strings, node.input, guide.value)}}),
               given(strings, node.input, reason.stations[i]));
  }
}

void list_values(const Strings& strings, const Reason& reason, std::vector<std::string>& values) {
  for (const Reason& child : reason.children) list_values(strings, child, values);
  if (reason.node->kind != NodeKind::Compare || !reason.value.given()) return;
  std::string value = input_label(strings, reason.node->input) + " " + given(strings, reason.node->input, reason.value);
  if (std::find(values.begin(), values.end(), value) == values.end()) values.push_back(std::move(value));
}

// Several nodes may come from one stretch of wording (4~5℃以上, both indices at once). They make one clause.
void add_together(const Strings& strings, NodeKind kind, std::span<const Reason> reasons, Span span,
                  std::vector<Clause>& clauses) {
  Status status = reasons.front().status;
  std::vector<std::string> rules;
  std::vector<std::string> values;
  for (const Reason& reason : reasons) {
    status = kind == NodeKind::All ? all_of(status, reason.status) : any_of(status, reason.status);
    rules.push_back(of_tree(strings, *reason.node, true));
    list_values(strings, reason, values);
    if (reason.node->kind == NodeKind::Lookup) values.push_back(annex_detail(strings, reason));
  }
  values.erase(std::unique(values.begin(), values.end()), values.end());
  add_clause(strings, clauses, span, status, join(rules, strings(kind == NodeKind::All ? "reading.and" : "reading.or")),
             values.empty() ? strings("clause.not_given") : join(values, strings("reading.names")));
}

// `own`: the clause is in this cell's wording, not in one that it cites.
void add_clauses(const Strings& strings, const Reason& reason, bool own, std::vector<Clause>& clauses) {
  if (reason.node == nullptr || (reason.status == Status::NoCriterion && reason.node->kind != NodeKind::Lookup)) return;
  const Node& node = *reason.node;
  const Span span = own ? node.span : Span{};
  if (node.kind == NodeKind::Cite) add_clause(strings, clauses, span, reason.status, of_clause(strings, node), "");
  for (std::span<const Reason> rest = reason.children; !rest.empty();) {
    const Reason& first = rest.front();
    const bool may_share =
        node.kind != NodeKind::Cite && first.span.end != 0 && first.node->kind != NodeKind::Elsewhere;
    size_t count = 1;
    while (may_share && count < rest.size() && rest[count].span == first.span) ++count;
    if (count == 1) {
      add_clauses(strings, first, own && node.kind != NodeKind::Cite, clauses);
    } else {
      add_together(strings, node.kind, rest.first(count), own ? first.span : Span{}, clauses);
    }
    rest = rest.subspan(count);
  }
  switch (node.kind) {
    case NodeKind::Compare:
    case NodeKind::Sum:
    case NodeKind::Window:
    case NodeKind::Judgement:
      return add_comparison(strings, reason, span, clauses);
    case NodeKind::Lookup:
      return add_clause(strings, clauses, span, reason.status, of_clause(strings, node), annex_detail(strings, reason));
    case NodeKind::Spell:
    case NodeKind::Lead: {
      const bool shown = reason.value.exact() || (!reason.value.given() && reason.own_status == Status::Unknown &&
                                                  node.kind == NodeKind::Spell);
      return add_clause(strings, clauses, span, reason.own_status, of_clause(strings, node),
                        shown ? given(strings, node.input, reason.value) : "");
    }
    default:
      return;
  }
}

}  // namespace

std::string plain_reading(const Strings& strings, const Criterion& criterion) {
  if (criterion.unread) return strings("reading.unread", {{"cause", strings.format(criterion.unread->cause)}});
  if (!criterion.rule) return strings(criterion.cell->basis == Basis::Lost ? "reading.lost" : "reading.empty");
  std::string text = of_tree(strings, criterion.rule->root, false);
  if (!criterion.cell->zone.empty())
    text = strings("reading.in_zone", {{"zone", phrase(strings, criterion.cell->zone)}, {"text", text}});
  return strings("reading.sentence", {{"text", with_initial(text, std::toupper)}});
}

std::vector<Clause> clauses_of(const Strings& strings, const Finding& finding) {
  std::vector<Clause> clauses;
  add_clauses(strings, finding.reason, true, clauses);
  return clauses;
}

}  // namespace kijun
