// How clauses combine. From loosest to tightest: periods, numbered items, zones, "and", "or".
// Where Japanese leaves the grouping open, the cell is refused as ambiguous.
#include <algorithm>

#include "core/rules/grammar/parser.h"

namespace kijun::grammar {
namespace {

constexpr int kMaxDepth = 12;

size_t condition_count(const Node& node) {
  if (node.kind != NodeKind::All) return 1;
  return std::count_if(node.children.begin(), node.children.end(),
                       [](const Node& child) { return child.kind != NodeKind::Remark; });
}

InputSet measured(const Node& node) {
  InputSet inputs;
  for_each_node(node, [&](const Node& each) {
    if (each.kind == NodeKind::Compare || each.kind == NodeKind::Sum) inputs[index_of(each.input)] = true;
  });
  return inputs;
}

// Whether two different clauses of the list, or of its alternatives, are about one input.
bool repeats_input(const std::vector<Node>& clauses, bool within_alternatives) {
  InputSet seen;
  bool repeats = false;
  const auto add = [&](const Node& node) {
    repeats = repeats || (seen & measured(node)).any();
    seen |= measured(node);
  };
  for (const Node& clause : clauses) {
    if (within_alternatives && clause.kind == NodeKind::Any) {
      for (const Node& child : clause.children) add(child);
    } else {
      add(clause);
    }
  }
  return repeats;
}

// Snowfall over two periods, with no word between them, is more likely two cases than two conditions.
size_t snowfall_count(const std::vector<Node>& clauses) {
  return std::count_if(clauses.begin(), clauses.end(), [](const Node& clause) {
    return clause.kind == NodeKind::Compare && snowfall_hours(clause.input) != 0;
  });
}

}  // namespace

// 夏期:… 冬期:…
Node Parser::alternatives() {
  if (!at_period()) return body();
  const bool outer = in_period_;
  in_period_ = true;
  const Subject topic = topic_;
  std::vector<Node> sections;
  while (true) {
    topic_ = topic;
    Node when = periods();
    skip({Word::Particle, Word::And, Word::Colon, Word::Comma});
    if (accept_label()) skip({Word::Particle, Word::Colon});
    sections.push_back(pair(NodeKind::All, std::move(when), body()));
    const size_t next = past(0, {Word::Comma, Word::Or, Word::Bullet});
    if (outer || !at_period(next)) break;
    at_ += next;
  }
  in_period_ = outer;
  return group(NodeKind::Any, std::move(sections));
}

Node Parser::body() {
  if (++depth_ > kMaxDepth) return fail("unread.too_deep", peek().span);
  Node node = at(Word::Item) ? items(NodeKind::Any) : conjunction();
  --depth_;
  return node;
}

Node Parser::items(NodeKind kind) {
  const Token& first = peek();
  const Subject topic = topic_;
  std::vector<Node> parts;
  while (true) {
    const size_t next = parts.empty() ? 0 : past(0, {Word::Comma, Word::Or});
    const Token& item = peek(next);
    if (item.word != Word::Item || item.style != first.style || item.value != static_cast<int>(parts.size()) + 1) break;
    at_ += next + 1;
    topic_ = topic;
    parts.push_back(alternatives());
  }
  // A list of one has lost its other items, or its number is a broken figure.
  if (parts.size() < 2) return fail("unread.items", first.span);
  return group(kind, std::move(parts));
}

// 次のいずれか ・A ・B. Without such an opening, bullets are conditions that must all hold.
Node Parser::bullets(NodeKind kind) {
  const Span first = peek().span;
  std::vector<Node> parts;
  in_bullets_ = true;
  while (accept(Word::Bullet)) parts.push_back(body());
  in_bullets_ = false;
  return parts.size() < 2 ? fail("unread.items", first) : group(kind, std::move(parts));
}

// 次のいずれか, 以下の①又は②, 次のすべて: says how the items that follow combine.
std::optional<NodeKind> Parser::list_opener() {
  const bool below = at(Word::Bound) && peek().value == static_cast<int>(Bound::AtMost) && at(Word::Particle, 1);
  if (!below && !at(Word::Following)) return std::nullopt;
  at_ += below ? 2 : 1;
  std::optional<NodeKind> kind;
  if (accept(Word::Item)) {
    while (at(Word::Item, 1) && (at(Word::Or) || at(Word::With) || at(Word::Comma) || at(Word::Tilde))) {
      if (at(Word::Or) || at(Word::With)) kind = at(Word::Or) ? NodeKind::Any : NodeKind::All;
      at_ += 2;
    }
  }
  const size_t next = past(0, {Word::Tail, Word::Particle});
  if (at(Word::Either, next) || at(Word::Both, next)) {
    kind = at(Word::Either, next) ? NodeKind::Any : NodeKind::All;
    at_ += next + 1;
  }
  if (!kind) unexpected();
  skip_tails();
  skip({Word::Colon});
  return kind;
}

// Passes over が予想される場合 and the like. True if they closed a sentence.
bool Parser::skip_tails() {
  bool closed = false;
  while (true) {
    const size_t next = past(0, {Word::Particle, Word::With});
    if (!at(Word::Tail, next) && !at(Word::Closing, next)) return closed;
    closed = closed || at(Word::Closing, next);
    at_ += next + 1;
  }
}

bool Parser::ends_conjunction(size_t ahead) const {
  if (at(Word::End, ahead) || at(Word::Close, ahead) || at(Word::Item, ahead) || at(Word::Or, ahead)) return true;
  return (in_zone_ && at(Word::Zone, ahead)) || (in_period_ && at_period(ahead));
}

Node Parser::conjunction() {
  const size_t start = at_;
  std::vector<Node> parts;
  std::optional<NodeKind> list;
  size_t conditions = 0;
  bool loose = false;       // an "or" after a comma or 場合, which may span the whole sentence
  bool middle_or = false;   // an "or" with a condition on each side
  bool bare_comma = false;  // the last joint was a comma alone, which also lists alternatives
  bool worded = false;      // some joint was more than white space or a comma
  const bool bulleted = accept(Word::Bullet);
  while (true) {
    if (const std::optional<NodeKind> opened = list_opener()) {
      if (list) fail("unread.ambiguous", span_from(start));
      list = opened;
      if (at(Word::Bullet)) break;
    } else {
      // A second heading, such as 電線着氷:, starts another case rather than another condition.
      if (at(Word::Label) && !parts.empty()) fail("unread.ambiguous", peek().span);
      Node part = disjunction(loose);
      if (part.kind != NodeKind::Remark) {
        const bool offers = part.kind == NodeKind::Any && part.children.front().kind != NodeKind::Zone;
        if (offers && bare_comma && !bulleted) fail("unread.ambiguous", span_from(start));
        middle_or = middle_or || (conditions >= 2 && parts.back().kind == NodeKind::Any);
        ++conditions;
      }
      parts.push_back(std::move(part));
    }
    const bool closed = at_ > 0 && tokens_[at_ - 1].word == Word::Closing;
    const size_t next = past(0, {Word::And, Word::With, Word::Comma, Word::Bullet, Word::Particle});
    const auto joints = std::span(tokens_).subspan(at_, next);
    const bool joined =
        std::any_of(joints.begin(), joints.end(), [](const Token& token) { return token.word != Word::Comma; });
    if (ends_conjunction(next) || (in_bullets_ && at(Word::Bullet))) {
      if (list) at_ += next;
      break;
    }
    // Two whole sentences side by side may as well be two cases.
    if (closed && !joined && !list && !at(Word::Aside, next) && !at(Word::Open, next))
      fail("unread.ambiguous", peek(next).span);
    bare_comma = next != 0 && !joined;
    worded = worded || joined;
    at_ += next;
  }
  const bool regroups = !bulleted && conditions > 1 && (loose || (middle_or && repeats_input(parts, true)));
  // 20m/s 25m/s has lost its zones; a quantity that comes twice is not two conditions.
  if (regroups || repeats_input(parts, false) || (!worded && snowfall_count(parts) > 1))
    return fail("unread.ambiguous", span_from(start));
  if (list) parts.push_back(at(Word::Bullet) ? bullets(*list) : items(*list));
  if (conditions == 0 && !list) return fail("unread.cut_short", span_from(start));
  return group(NodeKind::All, std::move(parts));
}

Node Parser::disjunction(bool& loose) {
  std::vector<Node> parts;
  while (true) {
    parts.push_back(atom());
    const bool closed = skip_tails();
    const size_t word = past(0, {Word::Comma});
    const size_t next = past(word + 1, {Word::Comma});
    if (!at(Word::Or, word) || ends_conjunction(next)) break;
    loose = loose || closed || word != 0;
    at_ += next;
  }
  for (const Node& part : parts) {
    if (part.kind == NodeKind::Remark && parts.size() > 1) return fail("unread.unexpected", part.span);
  }
  return group(NodeKind::Any, std::move(parts));
}

Node Parser::atom() {
  const size_t start = at_;
  if (accept(Word::Aside) || accept(Word::Label, Word::Colon)) return leaf(NodeKind::Remark, span_from(start));
  if (accept_label()) skip({Word::Particle, Word::Colon});
  if (at(Word::Open)) return bracket();
  if (at(Word::Zone) && !in_zone_) return zone_groups();
  if (at(Word::Flag)) return flag();
  if (at(Word::Index) || at(Word::Annex)) return lookup();
  if (at(Word::Product) || at(Word::Storm)) return citation();
  if (at_period() && !in_period_ && depth_ == 1) {
    // A period after the conditions holds for them only if nothing follows it.
    Node when = periods();
    skip_tails();
    return at(Word::End) ? when : fail("unread.ambiguous", span_from(start));
  }
  return at_judgement() ? judgement() : comparison();
}

Node Parser::bracket() {
  const size_t start = at_;
  take();
  if (at_period() && !in_period_ && depth_ == 1) {
    Node when = periods();
    if (accept(Word::Close, Word::End)) return when;
    return fail("unread.ambiguous", span_from(start));
  }
  Node inside = alternatives();
  expect(Word::Close);
  return inside;
}

// 陸上・海上
Node Parser::zone_names() {
  const size_t start = at_;
  Node zones = leaf(NodeKind::Zone, {});
  while (true) {
    add_words(zones, take().text);
    if (!(at(Word::Bullet) || at(Word::Comma) || at(Word::With)) || !at(Word::Zone, 1)) break;
    take();
  }
  zones.span = span_from(start);
  skip({Word::Particle, Word::And, Word::Colon, Word::Both});
  return zones;
}

// 陸上 16m/s 雪を伴う 海上 25m/s 雪を伴う
Node Parser::zone_groups() {
  const size_t start = at_;
  std::vector<Node> groups;
  in_zone_ = true;
  while (true) {
    Node zones = zone_names();
    groups.push_back(wrap(std::move(zones), body()));
    const size_t next = past(0, {Word::Comma, Word::Or, Word::Bullet});
    if (!at(Word::Zone, next)) break;
    at_ += next;
  }
  in_zone_ = false;
  // A condition that only the last zone has may be meant for them all.
  if (condition_count(groups.back().children.front()) > condition_count(groups.front().children.front())) {
    return fail("unread.ambiguous", span_from(start));
  }
  return group(NodeKind::Any, std::move(groups));
}

}  // namespace kijun::grammar
