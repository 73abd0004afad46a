// How sentences combine. From loosest to tightest: periods, named kinds, numbered items, bullets, zones.
#include <algorithm>
#include <utility>

#include "core/rules/grammar/grouping.h"

namespace kijun::grammar {
namespace {

constexpr int kMaxDepth = 12;

size_t condition_count(const Node& node) {
  if (node.kind == NodeKind::Spell) return condition_count(node.children.front());
  if (node.kind != NodeKind::All) return 1;
  return std::count_if(node.children.begin(), node.children.end(),
                       [](const Node& child) { return child.kind != NodeKind::Remark; });
}

const Node* spell_in(const Node& node) {
  const Node* found = nullptr;
  for_each_node(node, [&](const Node& each) { found = each.kind == NodeKind::Spell ? &each : found; });
  return found;
}

bool has_frost_season(const Node& node) {
  bool found = false;
  for_each_node(node,
                [&](const Node& each) { found = found || (each.season && each.words.front().ends_with("霜期")); });
  return found;
}

}  // namespace

// 夏期:… 冬期:…
Node Parser::alternatives() {
  if (!at_period(past_lead_in(0))) return body();
  const bool outer = std::exchange(in_period_, true);
  const Subject topic = topic_;
  std::vector<Node> sections;
  while (true) {
    topic_ = topic;
    Node when = periods();
    // 4月以降の晩霜 is a whole criterion, and a bullet may hold nothing but dates.
    const size_t end = past(0, {Word::Particle, Word::With, Word::Tail, Word::Closing});
    const bool whole = has_frost_season(when) && sections.empty() &&
                       (at(Word::End, end) || (at(Word::Item, end) && peek(end).value > 1));
    if (whole || (in_bullets_ && (at(Word::Bullet, end) || at(Word::End, end)))) {
      ending_ = skip_tails();
      sections.push_back(std::move(when));
      break;
    }
    skip({Word::Particle, Word::And, Word::Colon, Word::Comma});
    if (accept_label()) skip({Word::Particle, Word::Colon});
    sections.push_back(pair(NodeKind::All, std::move(when), body()));
    const size_t next = past(0, {Word::Comma, Word::Or, Word::Bullet});
    if (outer || !at_period(next)) break;
    at_ += next;
  }
  in_period_ = outer;
  // Beside a plain figure, a condition that only the last period has may be meant for them all.
  if (info_of(source_.product->hazard).kind == HazardKind::Tiered &&
      condition_count(sections.back()) > condition_count(sections.front()))
    fail("unread.ambiguous", {});
  return group(NodeKind::Any, std::move(sections));
}

Node Parser::body() {
  if (++depth_ > kMaxDepth) return fail("unread.too_deep", peek().span);
  Node node = at_kind()        ? kinds()
              : at(Word::Item) ? items(NodeKind::Any)
              : in_bullets_    ? sentence()
                               : bullets(std::nullopt);
  --depth_;
  return node;
}

bool Parser::at_kind(size_t ahead) const {
  if (at(Word::Label, ahead)) return true;
  const size_t after = ahead + 3;
  return at(Word::Open, ahead) && at(Word::Label, ahead + 1) && at(Word::Close, ahead + 2) && !at(Word::End, after) &&
         !at(Word::Item, after) && !at(Word::Bullet, after);
}

// 表層なだれ:… 全層なだれ:… Each kind is a case of its own.
Node Parser::kinds() {
  const bool outer = std::exchange(in_kind_, true);
  const Subject topic = topic_;
  std::vector<Node> cases;
  while (true) {
    const size_t start = at_;
    at_ += at(Word::Open) ? 3 : 1;
    Node name = leaf(NodeKind::Remark, span_from(start));
    skip({Word::Particle, Word::Colon, Word::Comma});
    topic_ = topic;
    cases.push_back(pair(NodeKind::All, alternatives(), std::move(name)));
    const size_t next = past(0, {Word::Comma, Word::Or, Word::Bullet});
    if (outer || !at_kind(next)) break;
    at_ += next;
  }
  in_kind_ = outer;
  return group(NodeKind::Any, std::move(cases));
}

Node Parser::items(NodeKind kind) {
  const Token& first = peek();
  const Subject topic = topic_;
  const bool outer = in_later_item_;
  const bool outer_items = std::exchange(in_items_, true);
  std::vector<Node> parts;
  while (true) {
    const size_t next = parts.empty() ? 0 : past(0, {Word::Comma, kind == NodeKind::Any ? Word::Or : Word::And});
    const Token& item = peek(next);
    if (item.word != Word::Item || item.style != first.style || item.value != static_cast<int>(parts.size()) + 1) break;
    at_ += next + 1;
    topic_ = topic;
    in_later_item_ = outer || !parts.empty();
    parts.push_back(alternatives());
  }
  in_later_item_ = outer;
  in_items_ = outer_items;
  // A list of one has lost its other items, or its number is a broken figure.
  if (parts.size() < 2) return fail("unread.items", first.span);
  return group(kind, std::move(parts));
}

// One sentence, or several with bullets. Unless 次のいずれか or a word between them says otherwise, bullets that each
// end in 場合 are alternatives, and others are conditions that must all hold.
Node Parser::bullets(std::optional<NodeKind> opened) {
  const size_t start = at_;
  const Subject topic = topic_;
  const bool led = at(Word::Bullet);
  const bool outer = std::exchange(in_bullets_, led);
  const bool outer_later = in_later_item_;
  std::optional<NodeKind> said = opened;
  std::vector<Node> parts;
  std::vector<Span> spans;
  std::vector<Ending> endings;
  accept(Word::Bullet);
  while (true) {
    const size_t first = at_;
    in_later_item_ = outer_later || !parts.empty();
    parts.push_back(led || !parts.empty() ? alternatives() : sentence());
    spans.push_back(span_from(first));
    endings.push_back(ending_);
    const size_t next = past(0, {Word::Comma, Word::Or, Word::And});
    const size_t after = next + 1;
    const bool heads_next =
        (in_zone_ && at(Word::Zone, after)) || (in_period_ && at_period(after)) || (in_kind_ && at_kind(after));
    if (!at(Word::Bullet, next) || heads_next) break;
    for (const size_t end = at_ + next; at_ < end;) {
      const Word word = take().word;
      const NodeKind kind = word == Word::Or ? NodeKind::Any : NodeKind::All;
      if (word != Word::Comma && std::exchange(said, kind).value_or(kind) != kind)
        fail("unread.ambiguous", span_from(start));
    }
    take();
    in_bullets_ = true;
    if (endings.back() != Ending::Open || opened) topic_ = topic;
  }
  in_bullets_ = outer;
  in_later_item_ = outer_later;
  if (failure_) return {};
  // Bullets that each name a zone, period or kind have been read as alternatives already.
  if (parts.size() == 1)
    return opened && parts.front().kind != *opened ? fail("unread.items", span_from(start)) : std::move(parts.front());
  if (said) return group(*said, std::move(parts));
  if (std::count(endings.begin(), endings.end(), Ending::Case) == std::ssize(endings))
    return group(NodeKind::Any, std::move(parts));
  // 場合 after the last alone closes them all, if that one is a single condition.
  const bool open = std::all_of(endings.begin(), endings.end() - 1, [](Ending each) { return each == Ending::Open; });
  if (!open || (endings.back() == Ending::Case && condition_count(parts.back()) > 1) || repeats_input(parts))
    return fail(all_or_any(source_.wording, spans));
  // A spell after the last bullet alone may cover them all.
  const Node* spell = spell_in(parts.back());
  if (spell != nullptr && tokens_[at_ - 1].word != Word::Close && spell_in(parts.front()) == nullptr)
    return fail(last_or_all(source_.wording, span_from(start), {spans.back().begin, spell->span.begin}));
  return group(NodeKind::All, std::move(parts));
}

Node Parser::bracket() {
  take();
  const bool outer_bullets = std::exchange(in_bullets_, false);
  const bool outer_later = std::exchange(in_later_item_, false);
  Node inside = alternatives();
  in_bullets_ = outer_bullets;
  in_later_item_ = outer_later;
  ending_ = Ending::Open;
  expect(Word::Close);
  return inside;
}

// 陸上・海上
Node Parser::zone_names() {
  const size_t start = at_;
  Node zones = leaf(NodeKind::Zone, {});
  while (true) {
    add_words(zones, take().text);
    if (!(at(Word::Bullet) || at(Word::Comma) || at(Word::With) || at(Word::Or)) || !at(Word::Zone, 1)) break;
    take();
  }
  zones.span = span_from(start);
  skip({Word::Particle, Word::And, Word::Colon, Word::Both, Word::Comma});
  return zones;
}

// 陸上 16m/s 雪を伴う 海上 25m/s 雪を伴う
Node Parser::zone_groups() {
  const size_t start = at_;
  std::vector<Node> groups;
  in_zone_ = true;
  bool one_sentence = true;  // so far no zone has had a spell or an end of its own
  const bool mid_sentence = mid_sentence_;
  size_t last = at_;          // where the last zone starts
  uint32_t last_but_one = 0;  // where the one before it ends, in the wording
  while (true) {
    last = at_;
    Node zones = zone_names();
    had_spell_ = false;
    // 陸上 5~9月 11m/s 10~4月 14m/s
    const bool dated = !in_period_ && at_period(past_lead_in(0));
    one_sentence = one_sentence && !dated;
    shared_spell_depth_ = one_sentence && (mid_sentence || !groups.empty()) ? depth_ + 1 : 0;
    groups.push_back(wrap(std::move(zones), dated ? alternatives() : body()));
    one_sentence = one_sentence && !had_spell_ && ending_ == Ending::Open;
    const size_t next = past(0, {Word::Comma, Word::Or, Word::Bullet});
    if (!at(Word::Zone, next)) break;
    // Each bullet has its own spell, and one that ends in 場合 is a sentence of its own.
    const bool bullet = in_bullets_ && next != 0 && at(Word::Bullet, next - 1);
    if (bullet && ending_ != Ending::Open) break;
    one_sentence = one_sentence && !bullet;
    last_but_one = span_from(start).end;
    at_ += next;
  }
  in_zone_ = false;
  shared_spell_depth_ = 0;
  // A condition that only the last zone has may be meant for them all.
  const Node& first = groups.front().children.front();
  const Node& final = groups.back().children.front();
  if (!failure_ && condition_count(final) > condition_count(first)) {
    const Node* all = &final;
    while (all->kind == NodeKind::Spell) all = &all->children.front();
    const Span whole = span_from(start);
    const auto words = [&](uint32_t begin, uint32_t end) { return words_in(source_.wording, {begin, end}); };
    const uint32_t shared = all->children.front().span.end;
    return fail(two_readings(
        source_.wording, whole,
        "(" + words(whole.begin, last_but_one) + ")または(" + words(tokens_[last].span.begin, whole.end) + ")",
        "(" + words(whole.begin, shared) + ")" + words(shared, whole.end)));
  }
  return group(NodeKind::Any, std::move(groups));
}

}  // namespace kijun::grammar
