// Clauses with no figure of their own: judgements, and the criteria of other products.
#include "core/rules/assumptions.h"
#include "core/rules/grammar/parser.h"

namespace kijun::grammar {

bool Parser::at_judgement() const {
  const size_t first = past(0, {Word::Further});
  if (at(Word::Vague, first) || at(Word::Modifier, first)) return true;
  const size_t next = past(1, {Word::Particle});  // 気温の変化
  return at(Word::Quantity) && next > 1 && (at(Word::Vague, next) || at(Word::Modifier, next));
}

Node Parser::judgement() {
  const size_t start = at_;
  accept(Word::Further);
  const size_t first = at_;
  std::string head;  // 激しい雨, of 激しい雨が降り続く
  for (take();; take()) {
    size_t next = past(0, {Word::Particle});
    if (next != 0 && at(Word::Comma, next)) ++next;  // 融雪により、浸水等の被害
    const bool after_noun = tokens_[at_ - 1].word == Word::Vague;
    // 著しい着氷(着雪) is one phrase.
    const size_t close = past(1, {Word::Vague, Word::Modifier, Word::Bullet, Word::Or, Word::Comma});
    if (after_noun && at(Word::Open) && close > 1 && at(Word::Close, close)) {
      at_ += close;
      continue;
    }
    // 浸水、土砂災害等 lists nouns within one phrase; a quantity with a figure starts the next clause.
    const bool touches = peek().span.begin == tokens_[at_ - 1].span.end;
    const bool listed =
        after_noun && (at(Word::Comma) || at(Word::With) || (at(Word::Bullet) && touches)) && at(Word::Vague, 1);
    const size_t then = past(next + 1, {Word::Particle, Word::Colon});
    const bool quantity = at(Word::Quantity, next) && (next != 0 || touches) && !at_figure(then) &&
                          !at(Word::Zone, then) && !at(Word::Normal, then) && !at_subject(next + 2);
    if (!listed && !quantity && !at(Word::Vague, next) && !at(Word::Modifier, next) && !at(Word::Continue, next)) break;
    if (head.empty() && peek().text == "が") head = text_from(first);
    at_ += listed ? 1 : next;
  }
  if (tokens_[at_ - 1].word == Word::Modifier) return fail("unread.cut_short", span_from(start));
  Node node = question(text_from(first), span_from(start));
  if (!head.empty()) add_words(node, head);
  if (first != start) add_words(node, text_from(start));
  const size_t end = at_;
  skip_tails();
  if (at_ != end) add_words(node, text_from(start));
  at_ = end;
  return node;
}

// No input holds another day's value (前日の最高気温) or rain with no period, so the clause is asked as it stands.
Node Parser::without_input() {
  const size_t start = at_;
  const bool rain = take().word == Word::Rainfall;
  skip({Word::Particle});
  if (info_of(source_.product->hazard).kind != HazardKind::AdvisoryOnly || (!rain && !at_subject()))
    return fail("unread.no_input", span_from(start));
  if (rain) {
    figure();
  } else {
    comparison();
  }
  topic_ = {};
  return question(text_from(start), span_from(start));
}

Node Parser::cite(const Product* product, Span span) {
  if (product == nullptr || !citable(*product) || citable(*source_.product)) return fail("unread.no_product", span);
  Node node = leaf(NodeKind::Cite, span);
  node.product = product;
  return node;
}

Node Parser::citation() {
  const size_t start = at_;
  if (accept(Word::Storm)) {
    // Assumed: 暴風が吹く is the area's own warning criterion. The storm's strength must have come just before.
    Node storm = leaf(NodeKind::Remark, span_from(start));
    if (start < 2 || tokens_[start - 2].word != Word::Bound) return fail("unread.ambiguous", storm.span);
    skip({Word::Particle, Word::Comma});
    const Token& effect = peek();
    if (!accept(Word::Effect)) return unexpected();
    Node warning = cite(find_product(static_cast<Hazard>(effect.value), Tier::Warning), effect.span);
    assume(warning, Assumption::NeedsWarning);
    return pair(NodeKind::All, std::move(storm), std::move(warning));
  }
  std::vector<Node> parts;
  const Product* product = nullptr;
  while (true) {
    const Token& name = take();
    if (name.word == Word::Product) {
      product = name.value < 0 ? nullptr : &products()[name.value];
    } else if (product != nullptr) {
      product = find_product(product->hazard, static_cast<Tier>(name.value));  // 大雪警報・注意報
    }
    parts.push_back(cite(product, name.span));
    if (!(at(Word::Bullet) || at(Word::Or) || at(Word::Comma)) || !(at(Word::Product, 1) || at(Word::Tier, 1))) break;
    take();
  }
  skip({Word::Particle});
  expect(Word::Under);
  return group(NodeKind::Any, std::move(parts));
}

}  // namespace kijun::grammar
