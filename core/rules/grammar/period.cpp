// Clauses about time: seasons, date windows, and spells of days.
#include <algorithm>
#include <utility>

#include "core/base/lists.h"
#include "core/rules/assumptions.h"
#include "core/rules/grammar/grouping.h"

namespace kijun::grammar {
namespace {

constexpr int kLongestSpell = 60;

// Until close_dates, 4月以降 has no upper end and 11月まで no lower one.
bool runs_from(const Node& node) { return node.kind == NodeKind::Window && node.high == Reading::kHighest; }
bool runs_until(const Node& node) { return node.kind == NodeKind::Window && node.low == Reading::kLowest; }

// The dates of a period, with or without its season.
const Node& dates_of(const Node& period) { return period.kind == NodeKind::All ? period.children.front() : period; }

bool is_frost_season(const Node& node) { return node.season && node.words.front().ends_with("霜期"); }

Node season_named(const std::string& name, Span span) {
  Node node = question(name, span);
  node.season = true;
  return node;
}

int last_day_of(int month) {
  int day = 31;
  while (!is_date(month, day)) --day;
  return day;
}

// The day after a date (1), or the day before it (-1).
Fixed day_beside(Fixed date, int step) {
  int day = date / kOne;
  do {
    day = (day + step + 1300) % 1300;
  } while (!is_date(day / 100, day % 100));
  return whole(day);
}

}  // namespace

bool Parser::at_period(size_t ahead) const {
  if (at(Word::Season, ahead)) return true;
  // 5~9月 and 4・5月 name the unit once.
  while (at(Word::Number, ahead) && peek(ahead).unit == Unit::None &&
         (at(Word::Tilde, ahead + 1) || at(Word::Bullet, ahead + 1) || at(Word::Comma, ahead + 1)))
    ahead += 2;
  return at(Word::Number, ahead) && peek(ahead).unit == Unit::Month;
}

bool Parser::has_period() const {
  return std::any_of(tokens_.begin(), tokens_.end(),
                     [](const Token& token) { return token.word == Word::Season || token.unit == Unit::Month; });
}

// Where the bracket of (5~9月) or (冬期) closes, or 0 if there is no such bracket.
size_t Parser::bracketed_period(size_t ahead) const {
  if (!at(Word::Open, ahead) || !at_period(ahead + 1)) return 0;
  const size_t close = at(Word::Season, ahead + 1)
                           ? ahead + 2
                           : past(ahead + 1, {Word::Number, Word::Tilde, Word::From, Word::Until, Word::TenDays});
  return at(Word::Close, close) ? close : 0;
}

// Past 発表期間は原則として, where there is such a lead-in.
size_t Parser::past_lead_in(size_t ahead) const {
  if (!at(Word::Term, ahead) && !at(Word::Roughly, ahead)) return ahead;
  return past(ahead, {Word::Term, Word::Roughly, Word::Particle, Word::Colon, Word::Comma});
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
  bool approximate = false;
  for (size_t count = past_lead_in(0); count > 0; --count) approximate = take().word == Word::Roughly || approximate;
  const size_t start = at_;
  std::vector<Node> parts;
  while (true) {
    parts.push_back(period());
    const size_t next = past(0, {Word::Comma, Word::Bullet, Word::With, Word::Or});
    const bool across = peek(next).text == "かつ" && runs_from(parts.back()) != runs_until(parts.back());
    if (!at_period(across ? next + 1 : next)) break;
    at_ += across ? next + 1 : next;
  }
  // One date to run from and one to run until bound one window. For frost from spring until autumn, that is the whole
  // season, which then needs no judgement.
  for (size_t i = 0; parts.size() == 2 && i < 2; ++i) {
    const Node& from = dates_of(parts[i]);
    const Node& until = dates_of(parts[1 - i]);
    const bool bare = parts[0].kind == NodeKind::Window && parts[1].kind == NodeKind::Window;
    const bool frost = source_.product->hazard == Hazard::Frost && from.low <= until.high && has_conditions();
    if (!runs_from(from) || !runs_until(until) || !(bare || frost)) continue;
    Node both = leaf(NodeKind::Window, span_from(start), Input::Date);
    both.low = from.low;
    both.high = until.high;
    parts = {both};
  }
  for (Node& part : parts) {
    if (part.kind == NodeKind::Remark && parts.size() > 1) return fail("unread.unexpected", part.span);
    part.approximate = approximate;
  }
  return group(NodeKind::Any, std::move(parts));
}

// Whether the cell says more than when. If not, its season's judgement is all the criterion that it has.
bool Parser::has_conditions() const {
  return std::any_of(tokens_.begin(), tokens_.end(), [](const Token& token) {
    return token.word == Word::Vague || (token.word == Word::Number && token.unit != Unit::None &&
                                         token.unit != Unit::Month && token.unit != Unit::Day);
  });
}

// 冬期(12月~3月): the dates say when the season is, but one date alone does not.
bool Parser::defines_season(const Node& dates) const {
  return !runs_from(dates) && !runs_until(dates) && has_conditions();
}

Node Parser::period() {
  const size_t start = at_;
  if (!at(Word::Season)) {
    Node dates = window();
    const bool bracketed = at(Word::Open) && at(Word::Season, 1) && at(Word::Close, 2);
    if (bracketed || (at(Word::Particle) && at(Word::Season, 1))) take();
    if (!at(Word::Season) || (!bracketed && at(Word::Colon, 1) && tokens_[at_ - 1].word != Word::Particle))
      return dates;
    Node named = season();
    if (bracketed) take();
    return bracketed && defines_season(dates) ? dates : pair(NodeKind::All, std::move(dates), std::move(named));
  }
  Node named = season();
  const size_t end = at_;
  const bool bracketed = at(Word::Open);
  const size_t next = past_lead_in(bracketed || at(Word::Colon) || at(Word::Particle) ? 1 : 0);
  if (!at_period(next) || at(Word::Season, next)) return named;
  at_ += next;
  Node dates = window();
  if (bracketed) {
    expect(Word::Close);
  } else if (at(Word::Particle) && at(Word::Season, 1)) {
    at_ = end;  // the dates are the next season's
    return named;
  }
  if (!defines_season(dates)) return pair(NodeKind::All, std::move(dates), std::move(named));
  dates.span = span_from(start);
  return dates;
}

// 12m/s(冬期は15m/s): the harder figure is enough at any time, and the easier one in its own part of the year.
Node Parser::period_exception(const Subject& subject, Node general) {
  Node when = period();
  take();
  Node there = compare(subject, figure());
  const bool dated = when.kind == NodeKind::Window && !runs_from(when) && !runs_until(when);
  const bool harder = there.low >= general.low && there.high <= general.high;
  const bool easier = there.low <= general.low && there.high >= general.high;
  if (general.kind != NodeKind::Compare || there.kind != NodeKind::Compare || harder == easier ||
      !(dated || when.season))
    return fail("unread.exception", when.span);
  if (harder) {
    std::swap(general, there);
    if (dated) {
      when.high = std::exchange(when.low, day_beside(when.high, 1));
      when.high = day_beside(when.high, -1);
    } else {
      when = question(when.words.front() + "以外", when.span);
    }
  }
  return pair(NodeKind::Any, std::move(general), pair(NodeKind::All, std::move(when), std::move(there)));
}

Node Parser::season() {
  const Token& name = take();
  if (name.value != 0) return leaf(NodeKind::Remark, name.span);
  Node node = season_named(name.text.ends_with("霜") ? name.text + "期" : name.text, name.span);
  if (name.text.ends_with("霜")) add_words(node, name.text);
  if (starts_with_any(name.text, "遅霜|おそ霜") != 0) add_words(node, "晩霜期");
  if (peek().text == "の期間" || peek().text == "の時期") take();
  return node;
}

Fixed Parser::date(bool end) {
  const size_t start = at_;
  const int month = count_of(at_period() && peek().unit == Unit::None ? Unit::None : Unit::Month, 12);
  if (at(Word::Number) && peek().unit == Unit::Day) {
    const int day = count_of(Unit::Day, 31);
    if (!is_date(month, day)) fail("unread.range", span_from(start));
    return date_value(month, day);
  }
  const int third = at(Word::TenDays) ? take().value : 0;
  if (third == 1 || third == 2) return date_value(month, end ? third * 10 : third * 10 - 9);
  return date_value(month, end || third == 4 ? last_day_of(month) : third == 3 ? 21 : 1);
}

Node Parser::window() {
  const size_t start = at_;
  Node node = leaf(NodeKind::Window, {}, Input::Date);
  node.low = date(false);
  const bool onwards = at(Word::From) || at(Word::Tilde);
  if ((onwards || at(Word::Dash)) && peek(1).unit == Unit::Month) {
    const bool word = take().text.starts_with("以");
    const size_t second = at_;
    node.high = date(true);
    // In 3月以降 10月以降 the second date starts a period of its own.
    if (word && !at(Word::Until)) {
      at_ = second;
      node.high = Reading::kHighest;
    }
    accept(Word::Until);
  } else if (peek(1).unit == Unit::Day && (at(Word::Tilde) || (onwards && at(Word::Until, 2)))) {
    take();  // 4月1日~20日
    node.high = date_value(node.low / kOne / 100, count_of(Unit::Day, last_day_of(node.low / kOne / 100)));
    if (node.high <= node.low) fail("unread.range", span_from(start));
    accept(Word::Until);
  } else if (onwards) {
    take();
    if (peek().text.starts_with("の")) accept(Word::Until);
  } else {
    at_ = start;
    node.high = date(true);
    if (at(Word::Until) && !take().text.starts_with("の")) node.low = Reading::kLowest;
  }
  node.span = span_from(start);
  return node;
}

// Gives each date that stands alone its other end. In a frost rule, "from spring" and "until autumn" lend each other
// theirs. Otherwise it is the turn of the year, unless the period could well run over that: 12月以降, 3月まで.
// Frost is still a season then, and few offices issue any in midwinter, so the season is asked about.
void Parser::close_dates(Node& root) {
  constexpr Fixed kAutumn = date_value(9, 1);
  constexpr Fixed kSummer = date_value(7, 1);
  Fixed spring = Reading::kHighest;
  Fixed autumn = Reading::kLowest;
  std::vector<const Node*> seasonal;
  for_each_node(root, [&](const Node& node) {
    if (runs_from(node) && node.low < kSummer) spring = std::min(spring, node.low);
    if (runs_until(node) && node.high >= kAutumn) autumn = std::max(autumn, node.high);
    for (size_t i = 1; node.kind == NodeKind::All && i < node.children.size(); ++i) {
      if (is_frost_season(node.children[i])) seasonal.push_back(&node.children[i - 1]);
    }
  });
  const bool frost = source_.product->hazard == Hazard::Frost;
  for_each_node(root, [&](Node& node) {
    const bool from = runs_from(node);
    if (!from && !runs_until(node)) return;
    const bool near_new_year = from ? node.low >= kAutumn : node.high < kSummer;
    const bool bare = !lists(seasonal, &node);
    if (near_new_year && bare) {
      const std::string words = words_in(source_.wording, node.span);
      fail(from ? two_readings(source_.wording, node.span, words + "、12月31日まで", words + "、翌年の春まで")
                : two_readings(source_.wording, node.span, "1月1日から、" + words, "前年の秋から、" + words));
    }
    const bool lent = frost && spring < autumn && !near_new_year && (from ? node.low <= autumn : spring <= node.high);
    if (!lent) assume(node, Assumption::OpenDate);
    if (from) node.high = lent ? autumn : date_value(12, 31);
    if (!from) node.low = lent ? spring : date_value(1, 1);
    if (frost && bare && !lent)
      node = pair(NodeKind::All, node, pair(NodeKind::Any, season_named("晩霜期", {}), season_named("早霜期", {})));
  });
}

// …の日が2日以上継続, …が3日続いた後さらに2日, …が数日続く, …の日が継続. Grouping decides what it covers.
std::optional<Node> Parser::spell() {
  const size_t subject = past(0, {Word::Particle, Word::With, Word::Tail});
  const size_t length = past(subject, {Word::Particle, Word::Day, Word::Comma});
  const bool verb_first =
      at(Word::Continue, length) && peek(length).text.starts_with("連続") && peek(length + 1).unit == Unit::Day;
  const bool range = at(Word::Number, length) && at(Word::Tilde, length + 1) && peek(length + 2).unit == Unit::Day;
  const bool counted = at(Word::SomeDays, length) || peek(length).unit == Unit::Day || peek(length).unit == Unit::Hour;
  if (!at(Word::Continue, past(length + (range ? 3 : counted ? 1 : 0), {Word::Bound, Word::Near}))) return std::nullopt;
  const size_t start = at_ + subject;
  at_ += verb_first ? length + 1 : length;
  const auto continues = [&] {
    accept(Word::Near);
    if (at(Word::Bound) && peek().value == static_cast<int>(Bound::AtLeast)) take();
    if (!verb_first) expect(Word::Continue);
    accept(Word::Continue);  // 連続して続く
  };
  Node spell = leaf(NodeKind::Spell, {}, Input::SpellDays);
  if (range) {
    // 2~3日続く is sure from 3 days. The shorter spell and its judgement go with it as children.
    const size_t first = at_;
    Node shorter = spell;
    shorter.count = shorter.past =
        static_cast<uint16_t>(count_of(peek().unit == Unit::Day ? Unit::Day : Unit::None, kLongestSpell));
    take();
    spell.count = spell.past = static_cast<uint16_t>(count_of(Unit::Day, kLongestSpell));
    continues();
    spell.span = shorter.span = span_from(start);
    if (shorter.count >= spell.count) fail("unread.range", spell.span);
    spell.children = {std::move(shorter), question(text_from(first), spell.span)};
    return spell;
  }
  if (peek().unit != Unit::Day) {
    const size_t words = counted ? at_ : start;
    const bool some = at(Word::SomeDays);
    if (counted) take();
    continues();
    Node asked = question(text_from(words), span_from(words));
    if (some) add_words(asked, "数日");
    asked.asks = Asks::Lasting;
    return asked;
  }
  spell.count = spell.past = static_cast<uint16_t>(count_of(Unit::Day, kLongestSpell));
  continues();
  const size_t further = past(0, {Word::Then, Word::Comma, Word::And, Word::Tail});
  if (at(Word::Further, further) && peek(further + 1).unit == Unit::Day) {
    at_ += further + 1;
    spell.count = static_cast<uint16_t>(spell.past + count_of(Unit::Day, kLongestSpell));
    continues();
  }
  spell.span = span_from(start);
  return spell;
}

}  // namespace kijun::grammar
