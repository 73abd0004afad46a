#include "core/rules/grammar/grouping.h"

#include <algorithm>
#include <utility>

#include "core/base/text.h"

namespace kijun::grammar {
namespace {

using Parts = std::span<Part>;

InputSet measured(const Node& node) {
  InputSet inputs;
  for_each_node(node, [&](const Node& each) {
    if (each.kind == NodeKind::Compare || each.kind == NodeKind::Sum) inputs[index_of(each.input)] = true;
  });
  return inputs;
}

bool is_or(const Part& part) { return part.joint == Joint::Or; }
bool has_or(Parts parts) { return std::any_of(parts.begin() + 1, parts.end(), is_or); }
bool has_and(Parts parts) { return !std::all_of(parts.begin() + 1, parts.end(), is_or); }
Span span_of(Parts parts) { return {parts.front().span.begin, parts.back().span.end}; }

// As alternatives, one of two figures for one quantity would say nothing: -7℃以下又は-4℃以下.
bool one_is_idle(const Node& a, const Node& b) {
  return a.kind == NodeKind::Compare && b.kind == NodeKind::Compare && a.input == b.input &&
         ((a.low == Reading::kLowest && b.low == Reading::kLowest) ||
          (a.high == Reading::kHighest && b.high == Reading::kHighest));
}

// The runs of parts between those at which `cuts` is true.
template <class Cuts>
std::vector<Parts> runs_of(Parts parts, const Cuts& cuts) {
  std::vector<Parts> runs;
  size_t first = 0;
  for (size_t i = 1; i <= parts.size(); ++i) {
    if (i < parts.size() && !cuts(i)) continue;
    runs.push_back(parts.subspan(first, i - first));
    first = i;
  }
  return runs;
}

class Grouper {
 public:
  explicit Grouper(std::string_view wording) : wording_(wording) {}
  std::optional<Unread> failure;

  // An "or" after a full stop, 場合 or とき joins whole sentences.
  Node sentences(Parts parts, Ending level) {
    const std::vector<Parts> runs =
        runs_of(parts, [&](size_t i) { return is_or(parts[i]) && parts[i].after == level; });
    if (level == Ending::Case && runs.size() > 1 && !stand_alone(runs)) return flag_groupings(parts);
    std::vector<Node> nodes;
    for (const Parts run : runs) nodes.push_back(level == Ending::Stop ? sentences(run, Ending::Case) : spells(run));
    return group(NodeKind::Any, std::move(nodes));
  }

 private:
  // In AでBの場合、またはCの場合, A may govern C too; in Aの場合、またはBの場合でC, C may govern A.
  static bool stand_alone(const std::vector<Parts>& runs) {
    const Parts first = runs.front();
    const bool leads =
        std::any_of(first.begin() + 1, first.end(), [](const Part& part) { return !is_or(part) && part.comma; });
    return std::all_of(runs.begin() + 1, runs.end(), [&](Parts run) {
      const bool trails =
          std::any_of(run.begin() + 1, run.end(), [](const Part& part) { return part.after != Ending::Open; });
      const bool restarts = (measured(run.front().node) & measured(first.front().node)).any();
      return !trails && (!has_and(first) || restarts || (has_and(run) && !leads));
    });
  }

  // Whether the "or" before this part starts the sentence anew, by coming back to the quantity that opened it.
  static bool restarts_at(Parts parts, size_t i) {
    if (!is_or(parts[i])) return false;
    if (has_and(parts.first(i))) return (measured(parts[i].node) & measured(parts.front().node)).any();
    return has_and(parts) && one_is_idle(parts.front().node, parts[i].node);
  }

  // A spell covers its sentence, back to the spell before it.
  Node spells(Parts parts) {
    std::vector<Part> covered;
    for (Parts run : runs_of(parts, [&](size_t i) { return parts[i - 1].spell.has_value(); })) {
      std::optional<Node> spell = std::exchange(run.back().spell, std::nullopt);
      // -12℃以下、又は-9℃以下の日が続く: covering the first figure too would leave it nothing to say.
      const bool last_alone =
          run.size() > 1 && is_or(run.back()) && one_is_idle(run[run.size() - 2].node, run.back().node);
      const size_t outside = !spell ? run.size() : last_alone ? run.size() - 1 : 0;
      for (Part& part : run.first(outside)) covered.push_back(std::move(part));
      if (!spell) continue;
      run = run.subspan(outside);
      const bool at_end = &run.back() == &parts.back() || parts.back().spell;
      const bool anew = runs_of(run, [&](size_t i) { return restarts_at(run, i); }).size() > 1;
      if (run.size() > 1 && (!at_end || anew))
        return flag(last_or_all(wording_, span_of(run), {run.back().span.begin, run.back().node.span.end}));
      Part whole{run.front().joint, run.front().comma, run.front().after, {}, span_of(run), std::nullopt};
      whole.node = lasting(clauses(run), std::move(*spell), whole.span);
      covered.push_back(std::move(whole));
    }
    return clauses(covered);
  }

  Node lasting(Node condition, Node spell, Span span) {
    bool daily = true;  // days are counted for the weather itself, not for another spell, criterion or annex
    for_each_node(condition, [&](const Node& node) {
      daily = daily && node.kind != NodeKind::Spell && node.kind != NodeKind::Cite && node.kind != NodeKind::Lookup;
    });
    if (spell.kind == NodeKind::Judgement) {
      spell.about = {span.begin, spell.span.begin};
      return pair(NodeKind::All, std::move(condition), std::move(spell));
    }
    if (!daily) return flag({span, {"unread.ambiguous", {{"words", words_in(wording_, span)}}}});
    std::vector<Node> shorter = std::exchange(spell.children, {});
    if (shorter.empty()) return wrap(std::move(spell), std::move(condition));
    Node maybe = pair(NodeKind::All, wrap(std::move(shorter.front()), condition), std::move(shorter.back()));
    return pair(NodeKind::Any, wrap(std::move(spell), std::move(condition)), std::move(maybe));
  }

  Node clauses(Parts parts) {
    const std::vector<Parts> anew = runs_of(parts, [&](size_t i) { return restarts_at(parts, i); });
    std::vector<Node> nodes;
    if (anew.size() > 1) {
      for (const Parts run : anew) nodes.push_back(clauses(run));
      return group(NodeKind::Any, std::move(nodes));
    }
    if (!or_is_tighter(parts)) return flag_groupings(parts);
    std::vector<Span> spans;
    for (const Parts run : runs_of(parts, [&](size_t i) { return !is_or(parts[i]); })) {
      std::vector<Node> alternatives;
      for (Part& part : run) alternatives.push_back(std::move(part.node));
      nodes.push_back(group(NodeKind::Any, std::move(alternatives)));
      spans.push_back(span_of(run));
    }
    // Snowfall over two periods, with no word between them, is more likely two cases than two conditions.
    const bool worded =
        std::any_of(parts.begin() + 1, parts.end(), [](const Part& part) { return part.joint == Joint::And; });
    const auto snowfalls = std::count_if(nodes.begin(), nodes.end(), [](const Node& node) {
      return node.kind == NodeKind::Compare && snowfall_hours(node.input) != 0;
    });
    if (repeats_input(nodes) || (!worded && snowfalls > 1)) return flag(all_or_any(wording_, spans));
    return group(NodeKind::All, std::move(nodes));
  }

  // The convention is that "or" binds tighter than "and". These are the sentences that it does not settle.
  static bool or_is_tighter(Parts parts) {
    InputSet seen;
    bool repeats = false;
    bool in_middle = false;
    for (size_t i = 0; i < parts.size(); ++i) {
      repeats = repeats || (seen & measured(parts[i].node)).any();
      seen |= measured(parts[i].node);
      if (i == 0 || !is_or(parts[i])) continue;
      const Parts rest = parts.subspan(i);
      const bool goes_on = std::any_of(rest.begin(), rest.end(),
                                       [](const Part& part) { return !is_or(part) && part.joint != Joint::Of; });
      const bool listed = i > 1 && parts[i - 1].joint == Joint::Comma;  // A、BまたはC
      if (listed || (parts[i].comma && goes_on) || one_is_idle(parts[i - 1].node, parts[i].node)) return false;
      in_middle = in_middle || (goes_on && has_and(parts.first(i)));
    }
    return !(in_middle && repeats);
  }

  // The sentence with "and" or with "or" outermost, spelled out. With "or" outermost, a bare comma lists alternatives.
  std::string spelled_out(Parts parts, bool or_outermost) const {
    const auto offers = [&](size_t i) { return is_or(parts[i]) || (or_outermost && parts[i].joint == Joint::Comma); };
    std::vector<std::string> outer;
    for (const Parts run : runs_of(parts, [&](size_t i) { return offers(i) == or_outermost; })) {
      std::vector<std::string> inner;
      for (const Part& part : run) inner.push_back(words_in(wording_, part.span));
      const std::string text = join(inner, or_outermost ? "かつ" : "または");
      outer.push_back(run.size() > 1 ? "(" + text + ")" : text);
    }
    return join(outer, or_outermost ? "または" : "かつ");
  }

  Node flag_groupings(Parts parts) {
    const Span span = span_of(parts);
    if (has_and(parts) && has_or(parts))
      return flag(two_readings(wording_, span, spelled_out(parts, false), spelled_out(parts, true)));
    return flag({span, {"unread.ambiguous", {{"words", words_in(wording_, span)}}}});
  }

  Node flag(Unread unread) {
    if (!failure) failure = std::move(unread);
    return {};
  }

  std::string_view wording_;
};

}  // namespace

std::variant<Node, Unread> group_sentence(std::string_view wording, std::vector<Part> parts) {
  Grouper grouper(wording);
  Node node = grouper.sentences(parts, Ending::Stop);
  if (grouper.failure) return std::move(*grouper.failure);
  return node;
}

std::string words_in(std::string_view wording, Span span) {
  return span.end > span.begin ? std::string(trim(wording.substr(span.begin, span.end - span.begin))) : "";
}

bool repeats_input(const std::vector<Node>& conditions) {
  InputSet seen;
  for (const Node& condition : conditions) {
    const InputSet inputs = measured(condition);
    if ((seen & inputs).any()) return true;
    seen |= inputs;
  }
  return false;
}

Unread two_readings(std::string_view wording, Span span, const std::string& one, const std::string& other) {
  return {span, {"unread.two_readings", {{"words", words_in(wording, span)}, {"one", one}, {"other", other}}}};
}

Unread all_or_any(std::string_view wording, const std::vector<Span>& parts) {
  std::vector<std::string> words;
  for (const Span part : parts) words.push_back("(" + words_in(wording, part) + ")");
  return two_readings(wording, {parts.front().begin, parts.back().end}, join(words, "かつ"), join(words, "または"));
}

Unread last_or_all(std::string_view wording, Span whole, Span last) {
  constexpr uint32_t kParticleSize = sizeof("の") - 1;
  while (ends_with_any(wording.substr(0, last.end), "の|が|、")) last.end -= kParticleSize;
  const std::string before = words_in(wording, {whole.begin, last.begin});
  const std::string after = words_in(wording, {last.end, whole.end});
  return two_readings(wording, whole, before + "(" + words_in(wording, {last.begin, whole.end}) + ")",
                      "(" + words_in(wording, {whole.begin, last.end}) + ")" + after);
}

}  // namespace kijun::grammar
