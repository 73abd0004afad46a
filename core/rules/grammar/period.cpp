// Clauses about time: seasons, date windows, and spells of days.
#include "core/rules/grammar/parser.h"

namespace kijun::grammar {
namespace {

constexpr Fixed kNewYear = date_value(1, 1);
constexpr Fixed kYearEnd = date_value(12, 31);
constexpr int kLongestSpell = 60;

// The window of 11月20日までの早霜 or 3月15日からの晩霜, if the period has that form.
const Node* frost_window(const Node& period, std::string_view season) {
  if (period.kind != NodeKind::All || period.children.back().words.empty()) return nullptr;
  return period.children.back().words.front() == season ? &period.children.front() : nullptr;
}

}  // namespace

bool Parser::at_period(size_t ahead) const {
  return at(Word::Season, ahead) || (at(Word::Number, ahead) && peek(ahead).unit == Unit::Month) ||
         (at(Word::Number, ahead) && peek(ahead).unit == Unit::None && at(Word::Tilde, ahead + 1) &&
          peek(ahead + 2).unit == Unit::Month);
}

int Parser::count_of(Unit unit, int most) {
  const Token& number = peek();
  if (!at(Word::Number) || number.unit != unit) {
    unexpected();
  } else if (number.value % kOne != 0 || number.value < kOne || number.value > whole(most)) {
    fail("unread.range", number.span);
  }
  return failure_ ? 1 : take().value / kOne;
}

Node Parser::periods() {
  const size_t start = at_;
  std::vector<Node> parts;
  while (true) {
    parts.push_back(period());
    const size_t next = past(0, {Word::Comma, Word::Bullet, Word::With, Word::Or});
    if (!at_period(next)) break;
    at_ += next;
  }
  // The last date of early frost and the first of late frost bound one season, which then needs no judgement.
  for (size_t i = 0; parts.size() == 2 && i < 2; ++i) {
    const Node* early = frost_window(parts[i], "早霜期");
    const Node* late = frost_window(parts[1 - i], "晩霜期");
    if (early == nullptr || late == nullptr || early->low != kNewYear || late->high != kYearEnd ||
        late->low > early->high)
      continue;
    Node season = leaf(NodeKind::Window, span_from(start), Input::Date);
    season.low = late->low;
    season.high = early->high;
    return season;
  }
  return group(NodeKind::Any, std::move(parts));
}

Node Parser::period() {
  const size_t start = at_;
  if (at(Word::Season)) {
    Node named = season();
    if (!at(Word::Open) || !at_period(1)) return named;
    // 冬期(12月~3月): the dates say when the season is.
    take();
    Node dates = window();
    expect(Word::Close);
    dates.span = span_from(start);
    return dates;
  }
  Node dates = window();
  if (!at(Word::Particle) || !at(Word::Season, 1)) return dates;
  take();
  return pair(NodeKind::All, std::move(dates), season());
}

Node Parser::season() {
  const Token& name = take();
  Node node = question(name.text.ends_with("霜") ? name.text + "期" : name.text, name.span);
  if (name.text.ends_with("霜")) add_words(node, name.text);
  node.season = true;
  return node;
}

Fixed Parser::date(bool end) {
  const size_t start = at_;
  const int month = count_of(at(Word::Tilde, 1) && peek().unit == Unit::None ? Unit::None : Unit::Month, 12);
  if (at(Word::Number) && peek().unit == Unit::Day) {
    const int day = count_of(Unit::Day, 31);
    if (!is_date(month, day)) fail("unread.range", span_from(start));
    return date_value(month, day);
  }
  int day = end ? 31 : 1;
  while (!is_date(month, day)) --day;
  return date_value(month, day);
}

Node Parser::window() {
  const size_t start = at_;
  Node node = leaf(NodeKind::Window, {}, Input::Date);
  node.low = date(false);
  const bool from = at(Word::From);
  if ((from || at(Word::Tilde) || at(Word::Dash)) && peek(1).unit == Unit::Month) {
    take();
    node.high = date(true);
    accept(Word::Until);
  } else if (accept(Word::From)) {
    node.high = kYearEnd;
  } else {
    at_ = start;
    node.high = date(true);
    if (at(Word::Until) && !take().text.starts_with("の")) node.low = kNewYear;
  }
  node.span = span_from(start);
  return node;
}

// …の日が2日以上継続, …が3日続いた後さらに2日, …が数日続く, …の日が継続
Node Parser::with_spell(Node condition) {
  const size_t length = past(0, {Word::Particle, Word::Day});
  const size_t verb = past(at(Word::SomeDays, length) || peek(length).unit == Unit::Day ? length + 1 : length,
                           {Word::Bound, Word::Near});
  if (!at(Word::Continue, verb)) return condition;
  if (at(Word::Particle)) take();
  const size_t start = at_;
  skip({Word::Day, Word::Particle});
  const auto continues = [&] {
    accept(Word::Near);
    if (at(Word::Bound) && peek().value == static_cast<int>(Bound::AtLeast)) take();
    expect(Word::Continue);
  };
  if (!at(Word::Number)) {
    const size_t words = at(Word::SomeDays) ? at_ : start;
    const bool some = accept(Word::SomeDays);
    continues();
    Node asked = question(text_from(words), span_from(words));
    if (some) add_words(asked, "数日");
    asked.asks = Asks::Lasting;
    asked.about = condition.span;
    return pair(NodeKind::All, std::move(condition), std::move(asked));
  }
  Node spell = leaf(NodeKind::Spell, {}, Input::SpellDays);
  spell.count = spell.past = static_cast<uint16_t>(count_of(Unit::Day, kLongestSpell));
  continues();
  const size_t further = past(0, {Word::Then, Word::Comma, Word::And});
  if (at(Word::Further, further) && peek(further + 1).unit == Unit::Day) {
    at_ += further + 1;
    spell.count = static_cast<uint16_t>(spell.past + count_of(Unit::Day, kLongestSpell));
    continues();
  }
  spell.span = span_from(start);
  return wrap(std::move(spell), std::move(condition));
}

}  // namespace kijun::grammar
