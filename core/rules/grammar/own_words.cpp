// Phrases with words that the lexicon lacks. One that is a whole condition can be put to the user as it stands, and so
// cannot be misread. One that might reach out to its neighbours (を除く, …の場合は) stays unknown, and flags its cell.
#include <algorithm>
#include <span>

#include "core/base/lists.h"
#include "core/rules/grammar/parser.h"

namespace kijun::grammar {
namespace {

using Tokens = std::vector<Token>;
constexpr size_t kLongestPhrase = 80;  // in tokens

bool is_among(const Token& token, std::initializer_list<Word> words) { return lists(words, token.word); }

bool holds_word(std::span<const Token> tokens, std::initializer_list<Word> words) {
  return std::any_of(tokens.begin(), tokens.end(), [&](const Token& token) { return is_among(token, words); });
}

std::string joined_text(std::span<const Token> tokens) {
  std::string text;
  for (const Token& token : tokens) text += token.text;
  return text;
}

bool follows_gap(const Tokens& tokens, size_t at) {
  return at == 0 || tokens[at - 1].span.end != tokens[at].span.begin;
}

bool reaches_out(std::string_view text) {
  return contains_any(text, "除|しない|はない|わない|らない|なく|せず|らず|わず|以外|も|含|関係|不要|無");
}

// The first token at which the next part of the cell begins, or `first` if that is too far to ask as one question.
size_t end_of_part(const Tokens& tokens, size_t first) {
  int open = 0;
  size_t at = first;
  for (; tokens[at].word != Word::End; ++at) {
    if (at - first > kLongestPhrase) return first;
    const Token& token = tokens[at];
    const bool ended =
        at > first && (follows_gap(tokens, at) || is_among(tokens[at - 1], {Word::Closing, Word::Comma}));
    const bool heads =
        is_among(token, {Word::Bullet, Word::Season, Word::Label, Word::Term}) || token.unit == Unit::Month ||
        (token.word == Word::Number && tokens[at + 1].word == Word::Tilde && tokens[at + 2].unit == Unit::Month);
    const bool spells_out = token.word == Word::And && token.value != 0;
    if (is_among(token, {Word::Item, Word::Proviso}) || spells_out || (ended && heads && open == 0)) break;
    if (token.word == Word::Open && tokens[at + 1].word == Word::Proviso) break;
    open += token.word == Word::Open ? 1 : token.word == Word::Close ? -1 : 0;
    if (open < 0) break;
  }
  return at;
}

// ただし前日の最高気温が-3℃以下: a condition that has no input. It must not be another figure for what came before.
bool is_own_proviso(const Tokens& tokens, size_t first, size_t end) {
  const std::span<const Token> words(&tokens[first], end - first);
  Unit unit = Unit::None;
  int quantity = -1;
  for (const Token& token : std::span(tokens).first(first)) {
    if (token.word == Word::Number) unit = token.unit;
    if (token.word == Word::Quantity) quantity = token.value;
  }
  const bool other_day = holds_word(words, {Word::OtherDay});
  bool named = false;
  bool no_input = other_day || holds_word(words, {Word::Unknown});
  for (size_t at = first; at < end; ++at) {
    const Token& token = tokens[at];
    named = named || is_among(token, {Word::Quantity, Word::Rainfall});
    no_input =
        no_input || (token.word == Word::Rainfall && tokens[at - 1].value != whole(24) && tokens[at - 1].value != kOne);
    if (token.word == Word::Particle && token.text.ends_with("は") &&
        !is_among(tokens[at - 1], {Word::Quantity, Word::Rainfall}))
      return false;
    if (token.word == Word::Number && token.unit == unit && !named) return false;
    if (token.word == Word::Quantity && token.value == quantity && !other_day) return false;
  }
  return no_input && !holds_word(words, {Word::Zone, Word::Region, Word::Term}) && !reaches_out(joined_text(words));
}

// A figure in brackets only explains the word before it: 昇温率(+4℃/日).
bool has_open_figure(std::span<const Token> tokens) {
  int open = 0;
  return std::any_of(tokens.begin(), tokens.end(), [&](const Token& token) {
    open += token.word == Word::Open ? 1 : token.word == Word::Close ? -1 : 0;
    return open == 0 && token.text.find_first_of("0123456789") != std::string::npos;
  });
}

// A sentence with no figure, or the last clause of one after an explicit joint: …以上あって、気象変化の激しいとき.
bool is_own_sentence(const Tokens& tokens, size_t first, size_t end) {
  const std::span<const Token> words(&tokens[first], end - first);
  const std::string text = joined_text(words);
  if (!holds_word(words, {Word::Unknown}) || holds_word(words, {Word::Product, Word::Region, Word::Colon}) ||
      has_open_figure(words) || !ends_with_any(text, "場合|とき|時|場合。|とき。")) {
    return false;
  }
  const Token& opening = words.front();
  const bool heading =
      opening.word == Word::Season && (follows_gap(tokens, first + 1) || tokens[first + 1].word != Word::Unknown);
  if (heading || is_among(opening, {Word::Label, Word::Zone, Word::Bullet, Word::Comma, Word::And, Word::Or,
                                    Word::Particle, Word::Open}))
    return false;
  size_t before = first;
  while (before > 0 && is_among(tokens[before - 1], {Word::Comma, Word::Particle, Word::And, Word::Or, Word::Tail}))
    --before;
  if (before == 0) return first == 0;
  const Token& last = tokens[before - 1];
  if (is_among(last, {Word::Item, Word::Colon, Word::Season, Word::Label})) return true;
  if (last.word == Word::Bullet) return follows_gap(tokens, before - 1) || tokens[before - 2].word == Word::Closing;
  const bool joined = holds_word(std::span(tokens).subspan(before, first - before), {Word::And, Word::Or});
  const bool starts_word =
      opening.word != Word::Unknown || opening.text >= "ア";  // katakana or kanji, and no stray ending
  return joined && starts_word && is_among(last, {Word::Bound, Word::Number, Word::Near, Word::Lower, Word::Higher}) &&
         !reaches_out(text) && !contains_any(text, "場合は|ときは");
}

// Where the proviso or sentence that starts at `first` ends, if it is to be asked; otherwise `first`.
size_t end_of_sentence(const Tokens& tokens, size_t first) {
  size_t end = end_of_part(tokens, first);
  while (end > first && is_among(tokens[end - 1], {Word::Comma, Word::Or, Word::And})) --end;
  if (end == first || tokens[first].word == Word::Comma) return first;
  const size_t before = first > 1 && tokens[first - 1].word == Word::Comma ? first - 1 : first;
  const bool proviso = before > 0 && tokens[before - 1].word == Word::Proviso;
  if (!(proviso ? is_own_proviso(tokens, first, end) : is_own_sentence(tokens, first, end))) return first;
  while (end > first + 1 && is_among(tokens[end - 1], {Word::Closing, Word::Tail, Word::Particle, Word::With})) --end;
  return end;
}

// The same for one clause among others: weather that is left out (雨や雪の場合を除き), or a figure of something that
// is no input (日照時間が5時間以上).
size_t end_of_clause(const Tokens& tokens, size_t first) {
  using enum Word;
  size_t before = first;
  while (before > 0 && is_among(tokens[before - 1], {Comma, And, Or})) --before;
  const std::span<const Token> joint = std::span(tokens).subspan(before, first - before);
  const bool opens = before == 0 || is_among(tokens[before - 1], {Item, Colon}) ||
                     (tokens[before - 1].word == Bullet && follows_gap(tokens, before - 1));
  const bool follows = before != 0 && is_among(tokens[before - 1], {Number, Bound, Lower, Higher});
  if (tokens[first].text < "ア" || !(opens || follows || is_among(tokens[before - 1], {Open, Proviso}))) return first;
  size_t at = first;
  int ends = 0;
  for (; at - first < kLongestPhrase && ends < 2 && tokens[at].text != "除" &&
         is_among(tokens[at], {Unknown, Vague, Modifier, Quantity, Rainfall, Extreme, Day, Particle, Tail, Closing,
                               Comma, With, Or});
       ++at) {
    ends += tokens[at].word == Closing ? 1 : 0;
  }
  const std::span<const Token> words = std::span(tokens).subspan(first, at - first);
  if (words.empty() || ends > 1 || tokens[at].word == End) return first;
  if (tokens[at].text == "除") {
    const std::string& ending = tokens[at + 1].text;
    const bool whole = ending == "き" || (ending == "く" && is_among(tokens[at + 2], {Close, Closing, Item, End}));
    return whole && !holds_word(joint, {Or}) ? at + 2 : first;
  }
  const std::string subject = joined_text(words);
  if (first == 0 || !(opens || (follows && holds_word(joint, {And, Or}))) || tokens[at].word != Number ||
      words.size() < 2 || !subject.ends_with("が") || tokens[at - 2].word == Quantity ||
      !holds_word(words, {Unknown}) || holds_word(words, {Comma, With, Or}) || reaches_out(subject) ||
      contains_any(subject, "場合|とき|は"))
    return first;
  at += tokens[at + 1].text == "/" && tokens[at + 2].word != End ? 3 : 1;
  size_t next = at + 1;
  if (tokens[at].word != Bound) return first;
  // A bare figure after it would be taken for the quantity before.
  while (is_among(tokens[next], {Comma, And, Or})) ++next;
  return tokens[next].word == Number && tokens[next].unit != Unit::Hour ? first : at + 1;
}

}  // namespace

void gather_phrases(std::vector<Token>& tokens) {
  if (!holds_word(tokens, {Word::Unknown, Word::OtherDay, Word::Rainfall})) return;
  for (size_t first = 0; tokens[first].word != Word::End; ++first) {
    size_t end = end_of_sentence(tokens, first);
    if (end == first) end = end_of_clause(tokens, first);
    if (end == first) continue;
    const Span span = {tokens[first].span.begin, tokens[end - 1].span.end};
    tokens[first] = {
        .word = Word::Vague, .span = span, .text = joined_text(std::span(tokens).subspan(first, end - first))};
    tokens.erase(tokens.begin() + static_cast<ptrdiff_t>(first) + 1, tokens.begin() + static_cast<ptrdiff_t>(end));
  }
}

}  // namespace kijun::grammar
