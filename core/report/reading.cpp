// Rules as plain sentences, and evaluated clauses beside their values: both generated from the tree.
#include <algorithm>
#include <cctype>
#include <cstdlib>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/rules/controls.h"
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
  if (const Input base = info_of(node.input).anomaly_of; base != Input::End) {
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
  if (test.compound && test.percent != test.surface_percent) {
    threshold = strings("report.scaled_pair",
                        {{"threshold", threshold}, {"runoff", test.percent}, {"surface", test.surface_percent}});
  } else if (test.percent != 100) {
    threshold = strings("reading.scaled", {{"threshold", threshold}, {"percent", test.percent}});
  }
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
      return strings(node.approximate ? "reading.usual_window" : "reading.window",
                     {{"from", format_value(strings, Input::Date, node.low)},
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

// 4~5℃以上 is the sure figure, or the lesser one and a judgement. Whether these two alternatives are that.
bool is_soft_figure(const Node& node, const Node& next) {
  return node.kind != NodeKind::All && next.kind == NodeKind::All && next.span == node.span &&
         next.children.back().asks == Asks::Figure && next.children.front().input == node.input;
}

std::string of_soft_figure(const Strings& strings, const Node& sure, const Node& next) {
  const Node& lesser = next.children.front();
  Fixed from = lesser.high == Reading::kHighest ? printed_low(lesser) : printed_high(lesser);
  if (info_of(sure.input).anomaly_of != Input::End) from = std::abs(from);
  return with_initial(
      strings("reading.soft", {{"sure", of_clause(strings, sure)}, {"from", format_value(strings, sure.input, from)}}),
      std::tolower);
}

// The words for a Zone, Elsewhere, Spell or Lead, around those of the clause under it.
std::string around(const Strings& strings, const Node& node, const std::string& text) {
  if (node.kind == NodeKind::Spell || node.kind == NodeKind::Lead)
    return strings("reading.timed", {{"text", text}, {"time", of_clause(strings, node)}});
  std::vector<std::string> names;
  for (const std::string& name : node.words) names.push_back(phrase(strings, name));
  return strings(node.kind == NodeKind::Zone ? "reading.in_zone" : "reading.elsewhere",
                 {{"zone", join(names, strings("reading.names"))}, {"text", text}});
}

// `nested`: it stands among other clauses, so a list of its own needs brackets.
std::string of_tree(const Strings& strings, const Node& node, bool nested) {
  if (node.children.empty()) return with_initial(of_clause(strings, node), std::tolower);
  if (node.kind != NodeKind::All && node.kind != NodeKind::Any)
    return around(strings, node, of_tree(strings, node.children.front(), true));
  const auto remarks = std::count_if(node.children.begin(), node.children.end(),
                                     [](const Node& child) { return child.kind == NodeKind::Remark; });
  const bool several = node.children.size() - remarks > 1;
  std::vector<std::string> parts;
  for (size_t i = 0; i < node.children.size(); ++i) {
    const Node& child = node.children[i];
    if (i + 1 < node.children.size() && is_soft_figure(child, node.children[i + 1])) {
      parts.push_back(of_soft_figure(strings, child, node.children[++i]));
    } else if (child.kind != NodeKind::Remark) {
      parts.push_back(of_tree(strings, child, several || nested));
    }
  }
  const std::string text = join(parts, strings(node.kind == NodeKind::All ? "reading.and" : "reading.or"));
  return nested && parts.size() > 1 ? strings("reading.group", {{"text", text}}) : text;
}

ReadingItem item_of(const Strings& strings, const Node& node) {
  if (node.children.empty()) return {with_initial(of_clause(strings, node), std::toupper)};
  if (node.kind != NodeKind::All && node.kind != NodeKind::Any) {
    ReadingItem item = item_of(strings, node.children.front());
    item.text = around(strings, node, item.text);
    return item;
  }
  ReadingItem list{strings(node.kind == NodeKind::All ? "reading.all_of" : "reading.any_of")};
  std::string when;  // a season or dates that open the wording head the list, rather than deepen it
  for (size_t i = 0; i < node.children.size(); ++i) {
    const Node& child = node.children[i];
    if (i + 1 < node.children.size() && is_soft_figure(child, node.children[i + 1])) {
      list.items.push_back({with_initial(of_soft_figure(strings, child, node.children[++i]), std::toupper)});
    } else if (i == 0 && node.kind == NodeKind::All && (child.season || child.kind == NodeKind::Window)) {
      when = item_of(strings, child).text;
    } else if (child.asks == Asks::Lasting && list.items.size() == 1) {
      list.items[0].text = strings("reading.timed", {{"text", list.items[0].text},
                                                     {"time", with_initial(of_clause(strings, child), std::tolower)}});
    } else if (child.kind != NodeKind::Remark) {
      list.items.push_back(item_of(strings, child));
    }
  }
  if (list.items.empty()) return {when};
  if (list.items.size() == 1) list = ReadingItem(std::move(list.items.front()));
  if (!when.empty()) list.text = strings("reading.headed", {{"head", when}, {"text", list.text}});
  return list;
}

// Why a comparison's value is what it is, if it follows from another input. The bound that decides is the one named.
std::string grounds_of(const Strings& strings, const Reason& reason) {
  const Grounds& grounds = reason.grounds;
  if (!grounds.low && !grounds.high) return "";
  const Node& node = *reason.node;
  const Status status = reason.value.within(node.low, node.high);
  if (grounds.contradict) return status == Status::Unknown ? strings("forecast.disagree") : "";
  const bool rising = node.high == Reading::kHighest;
  const bool upper = !grounds.low || (grounds.high && status == (rising ? Status::NotMet : Status::Met));
  const Ground& ground = upper ? grounds.high : grounds.low;
  if (grounds.high && reason.value.high > grounds.high.figure && (upper || status == Status::Unknown))
    return strings("forecast.over_midnight", {{"value", format_value(strings, node.input, reason.value.high)}});
  return why_it_follows(strings, ground.input, ground.figure, node.input, upper);
}

void list_grounds(const Strings& strings, const Reason& reason, Status status, std::vector<std::string>& sentences) {
  if (reason.status != status) return;
  for (const Reason& child : reason.children) list_grounds(strings, child, status, sentences);
  std::string why = grounds_of(strings, reason);
  if (!why.empty()) add_once(sentences, std::move(why));
}

// The value that was given, or a word for there being none.
std::string given(const Strings& strings, Input input, Reading value) {
  if (!value.given()) return strings("clause.not_given");
  if (value.exact()) return format_value(strings, input, value.low);
  if (value.low != Reading::kLowest && value.high != Reading::kHighest) {
    return strings("clause.between", {{"low", format_value(strings, input, value.low - value.low % (kOne / 10))},
                                      {"high", format_value(strings, input, value.high)}});
  }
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
  const auto count = std::count(reason.annex->places.begin(), reason.annex->places.end(), Status::Met);
  // A threshold that was typed in belongs to no place.
  if (count == 0 && reason.status == Status::Met) return status_name(strings, reason.status);
  return strings("clause.places", {{"count", count}});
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
    const std::string why = grounds_of(strings, reason);
    clauses.back().marked = why.empty() && span.end > span.begin;
    if (!why.empty()) clauses.back().text = strings("clause.because", {{"text", clauses.back().text}, {"why", why}});
  }
  for (size_t i = 0; i < reason.stations.size(); ++i) {
    const Guide& guide = node.guides[i];
    if (!reason.stations[i].given()) continue;
    add_clause(strings, clauses, reason.value.given() || i != 0 ? Span{} : span,
               reason.stations[i].reaches(guide.value),
               strings("clause.station", {{"station", place_name(strings, guide.station)},
                                          {"value", format_value(strings, node.input, guide.value)}}),
               given(strings, node.input, reason.stations[i]));
  }
}

void list_values(const Strings& strings, const Reason& reason, std::vector<std::string>& values) {
  for (const Reason& child : reason.children) list_values(strings, child, values);
  if (reason.node->kind != NodeKind::Compare || !reason.value.given()) return;
  std::string value = input_label(strings, reason.node->input) + " " + given(strings, reason.node->input, reason.value);
  add_once(values, std::move(value));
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
  if (criterion.beyond) return strings("report.beyond");
  if (criterion.unread) return strings("reading.unread", {{"cause", strings.format(criterion.unread->cause)}});
  if (!criterion.rule) return strings(criterion.cell->basis == Basis::Lost ? "reading.lost" : "reading.empty");
  std::string text = of_tree(strings, criterion.rule->root, false);
  if (!criterion.cell->zone.empty())
    text = strings("reading.in_zone", {{"zone", phrase(strings, criterion.cell->zone)}, {"text", text}});
  return strings("reading.sentence", {{"text", with_initial(text, std::toupper)}});
}

ReadingItem reading_list(const Strings& strings, const Criterion& criterion) {
  if (!criterion.rule) return {plain_reading(strings, criterion)};
  ReadingItem item = item_of(strings, criterion.rule->root);
  if (!criterion.cell->zone.empty())
    item.text = strings("reading.in_zone", {{"zone", phrase(strings, criterion.cell->zone)}, {"text", item.text}});
  return item;
}

std::string question_text(const Strings& strings, const Question& question) {
  std::string words = phrase(strings, question.words);
  if (question.about.empty()) return words;
  const bool lasting = question.node->asks == Asks::Lasting;
  std::vector<std::string> parts;
  for (const Node* clause : question.about) {
    add_once(parts,
             lasting ? of_tree(strings, *clause, question.about.size() > 1) : input_label(strings, clause->input));
  }
  if (!lasting)
    return strings("question.figure", {{"inputs", join(parts, strings("reading.names"))}, {"words", words}});
  for (const std::string_view subject : {"日が", "状態が"}) {
    if (words.starts_with(subject)) words.erase(0, subject.size());
  }
  return with_initial(
      strings("question.lasting", {{"condition", join(parts, strings("reading.and"))}, {"words", words}}),
      std::toupper);
}

std::vector<std::string> inferences_of(const Strings& strings, const Verdict& verdict) {
  std::vector<std::string> sentences;
  for (const Finding& finding : verdict.findings) list_grounds(strings, finding.reason, verdict.status, sentences);
  return sentences;
}

std::vector<Clause> clauses_of(const Strings& strings, const Finding& finding) {
  std::vector<Clause> clauses;
  add_clauses(strings, finding.reason, true, clauses);
  return clauses;
}

}  // namespace kijun
