// One sentence: its clauses with their joints, then a list that it opens, or riders (ただし…, 発表期間は…).
#include <algorithm>
#include <utility>

#include "core/rules/grammar/grouping.h"

namespace kijun::grammar {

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

// Passes over が予想される場合 and the like.
Ending Parser::skip_tails() {
  Ending ending = Ending::Open;
  while (true) {
    const size_t next = past(0, {Word::Particle, Word::With});
    if (!at(Word::Tail, next) && !at(Word::Closing, next) && !at(Word::Day, next) && peek(next).text != "条件下")
      return ending;
    if (at(Word::Closing, next))
      ending = std::max(ending, peek(next).text == "。" || peek(next).text == "." ? Ending::Stop : Ending::Case);
    at_ += next + 1;
  }
}

bool Parser::ends_sentence(size_t ahead) const {
  if (at(Word::End, ahead) || at(Word::Close, ahead) || at(Word::Item, ahead) || at(Word::Bullet, ahead)) return true;
  if (in_zone_ && (at(Word::Zone, ahead) || at_period(past_lead_in(past(ahead, {Word::Open}))))) return true;
  return at_kind(ahead) || (in_period_ && at_period(ahead));
}

bool Parser::at_rider(size_t ahead) const {
  if (at(Word::Open, ahead)) ++ahead;
  return at(Word::Proviso, ahead) || at_period(past_lead_in(ahead));
}

// A condition on the whole sentence before it.
Node Parser::rider(size_t sentence_start) {
  const size_t start = at_;
  const bool bracketed = accept(Word::Open);
  const bool proviso = accept(Word::Proviso);
  skip({Word::Comma});
  Node node;
  if (at_period(past_lead_in(0))) {
    node = periods();
  } else {
    const size_t first = at_;
    node = body();
    // ただし山沿いは… and ただし雨の場合は… make an exception, which is no condition.
    for (size_t i = first; i < at_; ++i) {
      const Token& token = tokens_[i];
      const bool topic = token.word == Word::Particle && token.text.ends_with("は") &&
                         tokens_[i - 1].word != Word::Quantity && tokens_[i - 1].word != Word::Rainfall;
      if (topic || token.word == Word::Zone || token.word == Word::Region) fail("unread.exception", span_from(start));
    }
  }
  skip_tails();
  if (bracketed) expect(Word::Close);
  skip_tails();
  if (in_later_item_ && at(Word::End) && !had_rider_ && !(bracketed && proviso) && !failure_) {
    const Span own = {tokens_[sentence_start].span.begin, tokens_[start].span.begin};
    fail(last_or_all(source_.wording, {0, span_from(start).end}, own));
  }
  had_rider_ = true;
  return node;
}

Node Parser::atom() {
  const size_t start = at_;
  if (accept(Word::Aside)) return leaf(NodeKind::Remark, span_from(start));
  if (at(Word::Open) && at(Word::Label, 1) && at(Word::Close, 2)) {
    at_ += 3;
    return leaf(NodeKind::Remark, span_from(start));
  }
  if (accept_label()) skip({Word::Particle, Word::Colon});
  if (at(Word::Open)) return bracket();
  if (at(Word::Zone)) return in_zone_ ? fail("unread.zones", peek().span) : zone_groups();
  if (at(Word::Flag)) return flag();
  if (at(Word::Index) || at(Word::Annex)) return lookup();
  if (at(Word::Product) || at(Word::Storm)) return citation();
  if (at(Word::OtherDay) || (at(Word::Rainfall) && at_figure(past(1, {Word::Particle})))) return without_input();
  if (at_presence()) return presence();
  return at_judgement() ? judgement() : comparison();
}

// Adds the next clause to `part`, and that to `parts`. False if the spell after it is left to the outer sentence.
bool Parser::add_clause(Part part, std::vector<Part>& parts, std::vector<Node>& beside) {
  const size_t start = at_;
  mid_sentence_ = !parts.empty();
  const Ending before = std::exchange(ending_, Ending::Open);
  part.node = atom();
  if (part.node.kind == NodeKind::Remark) {
    if (part.joint == Joint::Or) fail("unread.unexpected", part.node.span);
    beside.push_back(std::move(part.node));
    ending_ = std::max(before, skip_tails());
    return true;
  }
  const Ending inner = ending_;  // a zone's own sentence, or an exception, may have taken the end of this one
  const size_t end = at_;
  part.spell = spell();
  part.span = span_from(start);
  ending_ = std::max(inner, skip_tails());
  const size_t next = past(0, {Word::Comma, Word::Or, Word::Bullet});
  const bool shared =
      part.spell && depth_ == shared_spell_depth_ && !at(Word::Zone, next) && (ends_sentence(0) || at_rider());
  if (shared) {
    at_ = end;
    part.spell.reset();
    part.span = span_from(start);
    ending_ = Ending::Open;
  }
  had_spell_ = had_spell_ || part.spell;
  if (!parts.empty() && part.after != Ending::Open && part.joint != Joint::And && part.joint != Joint::Or &&
      part.joint != Joint::Of && tokens_[start].word != Word::Open) {
    // Two whole sentences side by side may as well be two cases.
    fail(all_or_any(source_.wording, {{parts.front().span.begin, parts.back().span.end}, part.span}));
  }
  parts.push_back(std::move(part));
  return !shared;
}

// Takes the `size` tokens between two clauses.
Part Parser::joint_of(size_t size, const std::vector<Part>& parts) {
  Part part;
  part.after = ending_;
  // 低く、 and 続き、 go on as "and" does.
  bool goes_on = at_ > 0 && ends_with_any(tokens_[at_ - 1].text,
                                          "低く|高く|回り|超え|伴い|続き|続いて|満たし|達し|され|除き|除いて");
  bool offers = false;
  bool worded = false;
  const size_t start = at_;
  for (size_t i = 0; i < size; ++i) {
    const Token& token = take();
    part.comma = part.comma || token.word == Word::Comma;
    offers = offers || token.word == Word::Or;
    worded = worded || token.word == Word::And || token.word == Word::With || token.word == Word::Particle;
    // A 雨の場合はB: an exception to A, and no condition beside it.
    if (token.word == Word::Particle && token.text.ends_with("は") && parts.size() > 1)
      fail("unread.exception", token.span);
  }
  if (offers && worded) fail("unread.unexpected", span_from(start));
  goes_on = goes_on || worded;
  part.joint = offers                     ? Joint::Or
               : text_from(start) == "の" ? Joint::Of
               : goes_on                  ? Joint::And
               : part.comma               ? Joint::Comma
                                          : Joint::Side;
  // Whatever came before it, a full stop parts whole sentences.
  if (start > 0 && part.after != Ending::Open && ends_with_any(tokens_[start - 1].text, "。|."))
    part.after = Ending::Stop;
  return part;
}

// The runs of clauses that may be alternatives which have lost their numbers. In the rows that list such, white space
// is "and" only where no other joint is spelled out, or inside an item before any is. Outside items, neither clause may
// be one that is a case by itself.
std::vector<Span> Parser::unnumbered(const std::vector<Part>& parts) const {
  const Hazard hazard = source_.product->hazard;
  const bool listed = in_items_ || in_bullets_;
  const bool dry = hazard == Hazard::Dry;
  bool alone = hazard == Hazard::Snowmelt || hazard == Hazard::Cold;
  if (!(alone || hazard == Hazard::Avalanche || (dry && !listed))) return {};
  bool worded = false;
  uint32_t last_and = 0;
  for (const Part& part : parts) {
    worded = worded || part.joint == Joint::And || part.joint == Joint::Or;
    if (part.joint == Joint::And) last_and = part.span.begin;
    for_each_node(part.node, [&](const Node& node) {
      alone = alone || node.input == Input::Snowfall || snowfall_hours(node.input) != 0;
    });
  }
  std::vector<Span> runs;
  for (const Part& part : parts) {
    const bool bracketed = starts_with_any(source_.wording.substr(part.span.begin), "(|（") != 0;
    const bool parted =
        part.joint == Joint::Side && !bracketed
            ? (listed ? last_and != 0 && last_and < part.span.begin : alone || worded || (!dry && parts.size() > 2))
            : part.joint == Joint::Comma && !listed && alone && part.span.begin < last_and;
    if (runs.empty() || parted) runs.push_back(part.span);
    runs.back().end = part.span.end;
  }
  return runs;
}

Node Parser::sentence() {
  const size_t start = at_;
  std::vector<Part> parts;
  std::vector<Node> beside;  // remarks, riders and a list: they hold with the clauses, however those group
  std::optional<NodeKind> list;
  bool ridden = false;
  ending_ = Ending::Open;
  for (Part next; !failure_;) {
    const bool offered = next.joint == Joint::Or;
    if (const std::optional<NodeKind> opened = list_opener()) {
      if (list || offered) fail("unread.ambiguous", span_from(start));
      list = opened;
    } else if (at_rider() && !parts.empty()) {
      if (offered) unexpected();
      const Ending ending = ending_;
      beside.push_back(rider(start));
      ending_ = ending;
      ridden = true;
    } else if (ridden && !at(Word::Aside)) {
      // A period in the middle may close what came before it, or head what follows.
      fail("unread.ambiguous", {span_from(start).begin, peek().span.end});
    } else if (!add_clause(std::move(next), parts, beside)) {
      break;
    }
    const size_t size = past(0, {Word::And, Word::With, Word::Comma, Word::Particle, Word::Or});
    if (ends_sentence(size)) {
      if (list) at_ += size;
      break;
    }
    next = joint_of(size, parts);
  }
  if (parts.empty() && !list) return fail("unread.cut_short", span_from(start));
  if (failure_) return {};
  if (!parts.empty()) {
    const std::vector<Span> runs = unnumbered(parts);
    if (runs.size() > 1) return fail(all_or_any(source_.wording, runs));
    std::variant<Node, Unread> grouped = group_sentence(source_.wording, std::move(parts));
    if (Unread* unread = std::get_if<Unread>(&grouped)) return fail(std::move(*unread));
    beside.insert(beside.begin(), std::move(std::get<Node>(grouped)));
    if (repeats_input(beside)) return fail("unread.exception", span_from(start));
  }
  if (list) beside.push_back(at(Word::Bullet) ? bullets(list) : items(*list));
  return group(NodeKind::All, std::move(beside));
}

}  // namespace kijun::grammar
