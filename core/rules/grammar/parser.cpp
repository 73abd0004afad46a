#include "core/rules/grammar/parser.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/rules/assumptions.h"
#include "core/rules/grammar/guides.h"
#include "core/rules/grammar/stations.h"

namespace kijun::grammar {
namespace {

std::vector<Token> tokens_without_marks(std::string_view text, const Names& names) {
  std::vector<Token> tokens = tokenize(text, names);
  std::erase_if(tokens, [](const Token& token) { return token.word == Word::Mark; });
  drop_stations(tokens);
  return tokens;
}

// What a row's bare figures are about when the table has no column for the element.
std::optional<Input> usual_input(Hazard hazard) {
  if (hazard == Hazard::Wind || hazard == Hazard::Snowstorm) return Input::Wind;
  if (hazard == Hazard::Wave) return Input::Wave;
  if (hazard == Hazard::Fog) return Input::Visibility;
  return std::nullopt;
}

bool holds_in(const Node& node, Name zone) {
  const auto holds = [zone](const Node& child) { return holds_in(child, zone); };
  if (node.kind == NodeKind::Zone) return lists(node.keys, zone);
  if (node.kind == NodeKind::Any) return std::any_of(node.children.begin(), node.children.end(), holds);
  return std::all_of(node.children.begin(), node.children.end(), holds);
}

// Conditions that must hold together but name different zones could never be judged in any.
bool zones_agree(const Node& root) {
  bool agree = true;
  for_each_node(root, [&](const Node& all) {
    if (all.kind != NodeKind::All) return;
    for_each_node(all, [&](const Node& node) {
      if (node.kind != NodeKind::Zone) return;
      for (const Name zone : node.keys) agree = agree && holds_in(all, zone);
    });
  });
  return agree;
}

}  // namespace

Node leaf(NodeKind kind, Span span, Input input) {
  Node node;
  node.kind = kind;
  node.span = span;
  node.input = input;
  return node;
}

Node group(NodeKind kind, std::vector<Node> children) {
  if (children.size() == 1) return std::move(children.front());
  Node node = leaf(kind, {});
  for (Node& child : children) {
    if (child.span.end != 0) {
      node.span = {node.span.end == 0 ? child.span.begin : std::min(node.span.begin, child.span.begin),
                   std::max(node.span.end, child.span.end)};
    }
    if (child.kind != kind) {
      node.children.push_back(std::move(child));
      continue;
    }
    for (Node& grandchild : child.children) node.children.push_back(std::move(grandchild));
  }
  return node;
}

Node pair(NodeKind kind, Node first, Node second) {
  std::vector<Node> children;
  children.push_back(std::move(first));
  children.push_back(std::move(second));
  return group(kind, std::move(children));
}

Node wrap(Node parent, Node child) {
  parent.children.push_back(std::move(child));
  return parent;
}

void add_words(Node& node, const std::string& words) {
  node.words.push_back(words);
  node.keys.push_back(name_key(words));
}

Node question(const std::string& words, Span span) {
  Node node = leaf(NodeKind::Judgement, span);
  add_words(node, words);
  return node;
}

const Token& Parser::peek(size_t ahead) const {
  return failure_ ? tokens_.back() : tokens_[std::min(at_ + ahead, tokens_.size() - 1)];
}

const Token& Parser::take() {
  const Token& token = peek();
  if (token.word != Word::End) ++at_;
  return token;
}

bool Parser::accept(Word word) {
  if (!at(word)) return false;
  take();
  return true;
}

void Parser::expect(Word word) {
  if (!accept(word)) unexpected();
}

size_t Parser::past(size_t ahead, std::initializer_list<Word> words) const {
  while (lists(words, peek(ahead).word)) ++ahead;
  return ahead;
}

void Parser::skip(std::initializer_list<Word> words) { at_ += past(0, words); }

Span Parser::span_from(size_t start) const {
  return at_ > start ? Span{tokens_[start].span.begin, tokens_[at_ - 1].span.end} : Span{};
}

std::string Parser::text_from(size_t start) const {
  std::string text;
  for (size_t i = start; i < at_; ++i) text += tokens_[i].text;
  return text;
}

Node Parser::fail(std::string_view key, Span span) {
  if (span.end <= span.begin) span = {0, static_cast<uint32_t>(source_.wording.size())};
  return fail(Unread{span, {key, {{"words", source_.wording.substr(span.begin, span.end - span.begin)}}}});
}

Node Parser::fail(Unread unread) {
  if (unread.span.end <= unread.span.begin) unread.span = {0, static_cast<uint32_t>(source_.wording.size())};
  if (!failure_) failure_ = std::move(unread);
  return {};
}

Node Parser::unexpected() { return fail(at(Word::End) ? "unread.cut_short" : "unread.unexpected", peek().span); }

// The element column names the quantity or index of the cell's figures, or the season that it holds for.
void Parser::read_element() {
  if (const std::optional<Input> input = usual_input(source_.product->hazard)) topic_.inputs = {*input};
  tokens_ = tokens_without_marks(source_.element, {});
  for (Token& token : tokens_) token.span = {};
  const bool heading = at_period();
  if (!heading) {
    skip({Word::Open});
    if (at(Word::Index)) element_indices_ = indices();
    if (at_subject()) topic_ = subject();
    skip({Word::Close});
    if (failure_ || !at(Word::End)) {
      failure_ =
          Unread{{0, static_cast<uint32_t>(source_.wording.size())}, {"unread.element", {{"words", source_.element}}}};
    }
  }
  tokens_.resize(heading ? tokens_.size() - 1 : 0);
  at_ = 0;
}

// 乾雪表層なだれ: and 表層なだれの場合 … head a kind of avalanche, as 表層なだれ: does.
void Parser::gather_kinds() {
  const auto erase = [&](size_t first, size_t end) {
    tokens_.erase(tokens_.begin() + static_cast<ptrdiff_t>(first), tokens_.begin() + static_cast<ptrdiff_t>(end));
  };
  for (size_t i = 0; i + 1 < tokens_.size(); ++i) {
    const bool condition_follows = at(Word::Colon, i + 3) || at_subject(past(i + 3, {Word::Comma, Word::Particle}));
    if (at(Word::Label, i) && peek(i + 1).text == "の" && peek(i + 2).text == "場合" && condition_follows)
      erase(i + 1, i + 3);
    if (!at(Word::Colon, i + 1) || !ends_with_any(peek(i).text, "なだれ|雪崩")) continue;
    size_t first = i;
    while (first > 0 && peek(first - 1).span.end == peek(first).span.begin &&
           (at(Word::Unknown, first - 1) || peek(first - 1).text == "雪"))
      --first;
    tokens_[i].word = Word::Label;
    tokens_[i].span.begin = tokens_[first].span.begin;
    erase(first, i);
    i = first;
  }
}

// Settles the words whose part depends on their neighbours.
void Parser::prepare_tokens() {
  gather_kinds();
  // (夏期)… (冬期)…: where the cell or a zone opens so, a period in brackets is a heading.
  bool headings = false;
  for (size_t i = 0; i + 1 < tokens_.size(); ++i) {
    if (const size_t close = bracketed_period(i); close != 0 && (i == 0 || !at(Word::Season, i - 1))) {
      const bool heads = at(Word::Season, close - 1) || at_figure(close + 1) || at_subject(close + 1);
      headings = headings || (heads && (i == 0 || at(Word::Zone, i - 1) || at(Word::Colon, i - 1)));
      if (headings && heads) {
        tokens_[close].word = Word::Colon;
        tokens_.erase(tokens_.begin() + static_cast<ptrdiff_t>(i));
      }
    }
    if (at(Word::Open, i) && at(Word::And, i + 1) && peek(i + 1).value != 0)
      tokens_.erase(tokens_.begin() + static_cast<ptrdiff_t>(i + 1));
    // 全層なだれのおそれ speaks of the avalanche, and heads nothing.
    const bool spoken_of =
        (at(Word::Particle, i + 1) && !peek(i + 1).text.ends_with("は")) || (i > 0 && at(Word::Modifier, i - 1));
    if (at(Word::Label, i) && spoken_of) tokens_[i].word = Word::Vague;
  }
  // 早霜、晩霜等により被害: these are frosts, and no seasons.
  bool listed = false;
  for (size_t i = tokens_.size() - 1; i-- > 0;) {
    listed = peek(i + 1).text == "等" || peek(i + 1).text == "など" ||
             (listed && (at(Word::Season, i) || at(Word::Comma, i) || at(Word::Bullet, i)));
    if (listed && at(Word::Season, i) && peek(i).text.ends_with("霜")) tokens_[i].word = Word::Vague;
  }
  if (info_of(source_.product->hazard).kind == HazardKind::AdvisoryOnly) gather_phrases(tokens_);
}

// In a row about wind with snow, the snow belongs to every figure, though it may be printed only once.
std::optional<Node> Parser::take_shared_flag() {
  int bare = 0;
  for (const Token& token : tokens_)
    bare += token.word == Word::Flag ? -1 : token.unit == Unit::Speed || token.unit == Unit::SpokenMetre ? 1 : 0;
  std::optional<Node> shared;
  if (source_.product->hazard != Hazard::Snowstorm || (bare <= 0 && !has_period())) return shared;
  for (size_t i = tokens_.size(); i-- > 0;) {
    if (!at(Word::Flag, i)) continue;
    if (shared && shared->input != static_cast<Input>(peek(i).value)) fail("unread.ambiguous", {});
    at_ = i;
    shared = flag();
    at_ = 0;
    size_t end = i + 1;
    if (i > 0 && at(Word::Both, i - 1)) --i;
    if (i > 0 && at(Word::Open, i - 1) && at(Word::Close, end)) {
      --i;
      ++end;
    }
    while (i > 0 && (at(Word::And, i - 1) || at(Word::Comma, i - 1))) --i;
    if (i == 0) end = past(end, {Word::Comma, Word::Colon, Word::And});
    tokens_.erase(tokens_.begin() + static_cast<ptrdiff_t>(i), tokens_.begin() + static_cast<ptrdiff_t>(end));
  }
  return shared;
}

std::variant<Rule, Unread> Parser::run() {
  read_element();
  for (Token& token : tokens_without_marks(source_.wording, source_.names)) tokens_.push_back(std::move(token));
  prepare_tokens();

  const auto is_unknown = [](const Token& token) { return token.word == Word::Unknown; };
  if (const auto unknown = std::find_if(tokens_.begin(), tokens_.end(), is_unknown);
      !failure_ && unknown != tokens_.end()) {
    // Up to the next figure or break, since parts of an unknown word may be known ones.
    auto last = unknown;
    while (last[1].span.begin == last->span.end && last[1].text.size() > 1 && last[1].word != Word::Number &&
           last[1].word != Word::Comma)
      ++last;
    fail("unread.unknown_word", {unknown->span.begin, last->span.end});
  }

  std::optional<Node> snow = take_shared_flag();
  Node root = alternatives();
  if (!at(Word::End)) unexpected();
  if (topic_unused_ || root.kind == NodeKind::Remark) fail("unread.cut_short", {});
  if (snow) root = pair(NodeKind::All, std::move(root), std::move(*snow));
  if (source_.product == find_product(Hazard::Snow, Tier::Emergency)) {
    // Assumed: 警報級の降雪 needs at least the area's own warning criterion.
    Node warning = cite(find_product(Hazard::Snow, Tier::Warning), {});
    assume(warning, Assumption::NeedsWarning);
    root = pair(NodeKind::All, std::move(root), std::move(warning));
  }
  close_dates(root);
  if (!zones_agree(root)) fail("unread.zones", {});
  if (failure_) return *failure_;
  attach_guides(root, source_);
  return Rule{std::move(root)};
}

std::variant<Rule, Unread> parse_rule(const Source& source) { return Parser(source).run(); }

}  // namespace kijun::grammar
