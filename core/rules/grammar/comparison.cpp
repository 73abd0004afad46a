// Clauses with a figure: what is measured, the figure or a figure for each zone, and a region's exception.
#include "core/rules/grammar/grouping.h"

namespace kijun::grammar {
namespace {

bool is_period_unit(Unit unit) { return unit == Unit::Hour || unit == Unit::Minute || unit == Unit::Day; }

}  // namespace

bool Parser::at_subject(size_t ahead) const {
  if (at(Word::Number, ahead) && is_period_unit(peek(ahead).unit)) ahead = past(ahead + 1, {Word::Particle, Word::And});
  return at(Word::Quantity, ahead) || at(Word::Extreme, ahead) || at(Word::Rainfall, ahead) || at(Word::TopWind, ahead);
}

bool Parser::at_figure(size_t ahead) const {
  ahead = past(ahead, {Word::Roughly});
  return at(Word::Number, ahead) && !is_period_unit(peek(ahead).unit) && !at_period(ahead);
}

// (最低気温): the subject of the figures that follow.
bool Parser::accept_label() {
  if (!at(Word::Open) || !at(Word::Quantity, 1) || !at(Word::Close, 2)) return false;
  if (topic_unused_) unexpected();
  take();
  topic_ = subject();
  topic_unused_ = true;
  take();
  return true;
}

Input Parser::quantity() {
  const size_t start = at_;
  int minutes = 0;
  if (at(Word::Number)) {
    const Unit unit = peek().unit;
    minutes = count_of(unit, kMaxSnowfallHours) * (unit == Unit::Minute ? 1 : unit == Unit::Hour ? 60 : 24 * 60);
    skip({Word::Particle, Word::And});
  }
  const Token& name = take();
  auto input = static_cast<Input>(name.value);
  if (name.word == Word::TopWind) input = source_.product->tier == Tier::Emergency ? Input::StormWind : Input::Wind;
  const int hours = minutes % 60 == 0 ? minutes / 60 : 0;
  if (name.word == Word::Rainfall) {
    if (hours == 1 || hours == 24) return hours == 1 ? Input::Rain1h : Input::Rain24h;
  } else if (minutes == 0 || (input == Input::Snowmelt24h && hours == 24)) {
    if (name.word != Word::Extreme || at(Word::Bullet) || at(Word::Comma) || at(Word::Or) || at(Word::With))
      return input;
  } else if (name.text == "平均風速" && hours == 24) {
    return Input::WindMean;
  } else if (input == Input::Snowfall && hours >= 1 && hours <= kMaxSnowfallHours) {
    return snowfall_over(hours);
  }
  fail("unread.no_input", span_from(start));
  return Input::Wind;
}

Subject Parser::subject() {
  constexpr size_t kMostListed = 3;
  const size_t start = at_;
  Subject subject;
  subject.inputs = {quantity()};
  bool any = false;
  while ((at(Word::Bullet) || at(Word::Comma) || at(Word::Or) || at(Word::With)) && at_subject(1)) {
    any = take().word == Word::Or || any;
    subject.inputs.push_back(quantity());
  }
  if (subject.inputs.size() == 1) return subject;
  const size_t next = past(0, {Word::Particle});
  const Word how = peek(next).word;
  if (how == Word::Total || how == Word::Either || how == Word::Both) at_ += next + 1;
  if (how == Word::Total && !any && subject.inputs.size() == 2) {
    subject.addend = subject.inputs.back();
    subject.inputs.pop_back();
  } else if (how == Word::Both && !any) {
    subject.all = true;
  } else if (how == Word::Total || how == Word::Both) {
    fail("unread.ambiguous", span_from(start));
  } else if (!any && how != Word::Either) {
    fail(two_readings(source_.wording, span_from(start), text_from(start) + "のすべて",
                      text_from(start) + "のいずれか"));
  }
  if (subject.inputs.size() > kMostListed) fail("unread.ambiguous", span_from(start));
  return subject;
}

Figure Parser::figure() {
  const size_t start = at_;
  Figure figure;
  figure.approximate = accept(Word::Roughly);
  figure.first = &peek();
  if (!at_figure()) unexpected();
  take();
  if ((at(Word::Tilde) || peek().text == "から") && at_figure(1)) {
    take();
    figure.second = &peek();
    expect(Word::Number);
    if (at(Word::Until)) figure.between = take().text != "まで";
  }
  figure.near = accept(Word::Near);
  if (at(Word::Bound)) figure.bound = static_cast<Bound>(take().value);
  if (figure.bound && accept(Word::Near)) figure.approximate = true;
  const size_t next = past(0, {Word::Comma, Word::And});
  if (figure.bound && figure.second == nullptr && at_figure(next) && at(Word::Bound, next + 1) &&
      peek(next).unit == figure.first->unit) {
    at_ += next;
    figure.second = &take();
    figure.second_bound = static_cast<Bound>(take().value);
  }
  if (at(Word::Lower) || at(Word::Higher)) figure.direction = take().word == Word::Lower ? -1 : 1;
  figure.span = span_from(start);
  figure.text = text_from(start);
  return figure;
}

Node Parser::flag() {
  Node node = leaf(NodeKind::Compare, peek().span, static_cast<Input>(peek().value));
  node.low = kYes;
  take();
  return node;
}

// 積雪があって, 積雪がある場合: an amount with no figure.
bool Parser::at_presence() const {
  if (!at(Word::Quantity) || info_of(static_cast<Input>(peek().value)).unit != "cm") return false;
  const std::string& verb = peek(at(Word::Particle, 1) ? 2 : 1).text;
  return verb == "があって" || verb == "があり" || verb == "あり" || verb == "あって" || verb == "ある" ||
         verb == "あった";
}

Node Parser::presence() {
  Node node = leaf(NodeKind::Compare, peek().span, static_cast<Input>(peek().value));
  node.low = 1;
  node.strict = true;
  take();
  topic_ = {};
  return node;
}

Node Parser::comparison() {
  const size_t start = at_;
  accept(Word::Roughly);
  bool anomaly = accept(Word::Normal);
  if (at_subject()) {
    const Subject label = topic_;
    topic_ = subject();
    if (topic_unused_ && label.inputs != topic_.inputs) fail("unread.ambiguous", span_from(start));
  } else if (!anomaly) {
    at_ = start;
    const Figure printed = at_figure() ? figure() : Figure{};
    // The subject may come last: 70mm以上:24時間雨量と融雪量の合計, 30cm以上の降雪.
    if (printed.first != nullptr && (at(Word::Colon) || peek().text == "の") && at_subject(1)) {
      take();
      topic_ = subject();
      Figure whole = printed;
      whole.span = span_from(start);
      return compare(topic_, whole);
    }
    at_ = start;
  }
  topic_unused_ = false;
  skip({Word::Particle, Word::Colon, Word::Comma});
  // 平均風速 陸上 5~9月 11m/s…: the subject heads the whole cell.
  const bool heads = at(Word::Zone) && info_of(source_.product->hazard).kind == HazardKind::Tiered
                         ? has_period()
                         : at_period(at(Word::Zone) ? past(1, {Word::Particle, Word::Colon}) : 0);
  if (start == 0 && at_ != 0 && !anomaly && heads) return at(Word::Zone) ? zone_groups() : alternatives();
  anomaly = accept(Word::Normal) || anomaly;
  skip({Word::Comma});
  Subject about = topic_;
  about.anomaly = anomaly;
  Node node = at(Word::Zone) && !in_zone_ ? zoned_figures(about) : figures(about, start);
  if (peek().text != "の") return node;
  // 25mm以上の降雨 only names again what was measured; 3℃以上の好天 asks for more.
  const std::string_view unit = about.inputs.empty() ? "" : info_of(about.inputs.front()).unit;
  const char* names = unit == "mm" ? "降雨|降水|雨" : unit == "cm" ? "降雪|積雪|雪" : unit == "m/s" ? "風|強風" : "";
  if (starts_with_any(peek(1).text, names) == peek(1).text.size() && !at(Word::End, 1)) {
    at_ += 2;
  } else if (at(Word::Vague, 1) || at(Word::Modifier, 1)) {
    take();
    return pair(NodeKind::All, std::move(node), judgement());
  }
  return node;
}

Node Parser::figures(const Subject& subject, size_t start) {
  Figure printed = figure();
  printed.span = span_from(start);
  printed.approximate = printed.approximate || tokens_[start].word == Word::Roughly;
  std::vector<Node> cases;
  // 20m/s(陸上) 25m/s(海上), or 11m/s(5~9月) 14m/s(10~4月)
  while (at(Word::Open)) {
    const size_t close = bracketed_period(0);
    const bool dated = close != 0 && (!cases.empty() || at_figure(past(close + 1, {Word::Comma})));
    if (!dated && (in_zone_ || !at(Word::Zone, 1) || !at(Word::Close, 2))) break;
    take();
    Node there = compare(subject, printed);
    cases.push_back(dated ? pair(NodeKind::All, periods(), std::move(there)) : wrap(zone_names(), std::move(there)));
    expect(Word::Close);
    if (!at_figure(past(0, {Word::Comma}))) return group(NodeKind::Any, std::move(cases));
    skip({Word::Comma});
    printed = figure();
  }
  if (!cases.empty()) return fail("unread.ambiguous", span_from(start));
  return with_exceptions(subject, compare(subject, printed));
}

// 降雪の深さ:平地15cm以上 山地25cm以上
Node Parser::zoned_figures(const Subject& subject) {
  std::vector<Node> zones;
  bool flagged = false;
  while (true) {
    Node names = zone_names();
    Node condition = compare(subject, figure());
    // 雪を伴う after the first figure is each zone's own; after the last alone it holds for them all.
    if (zones.empty()) flagged = at(Word::Flag);
    if (flagged && at(Word::Flag)) condition = pair(NodeKind::All, std::move(condition), flag());
    zones.push_back(wrap(std::move(names), std::move(condition)));
    const size_t next = past(0, {Word::Comma, Word::Or, Word::Bullet});
    // A zone that names a quantity again starts a clause of its own.
    const size_t after = past(next + 1, {Word::Particle, Word::And, Word::Colon});
    if (!at(Word::Zone, next) || at_subject(after)) return group(NodeKind::Any, std::move(zones));
    at_ += next;
  }
}

// -7℃以下、多摩西部は-9℃以下. A region's is settled here, since a town is in one region; a zone's is judged.
Node Parser::with_exceptions(const Subject& subject, Node general) {
  std::vector<Node> remarks;
  while (true) {
    // Only ただし reaches back over the end of a sentence.
    const size_t ended = past(0, {Word::Particle, Word::With, Word::Tail, Word::Closing});
    const size_t proviso = past(ended, {Word::Comma, Word::Open});
    const bool but = at(Word::Proviso, proviso);
    const size_t opened = but ? proviso : past(0, {Word::Comma, Word::Open});
    const size_t next = but ? past(proviso + 1, {Word::Comma}) : opened;
    const bool bracketed = opened != 0 && at(Word::Open, opened - 1);
    const bool zone = !in_zone_ && at(Word::Zone, next) && (bracketed || but || peek(next + 1).text.ends_with("は")) &&
                      at_figure(past(next + 1, {Word::Particle, Word::And, Word::Colon}));
    const size_t topic = past(next, {Word::Season, Word::Number, Word::Tilde, Word::From, Word::Until, Word::TenDays});
    const bool dated = !in_period_ && (bracketed || but) && at_period(next) && peek(topic).text.ends_with("は") &&
                       at_figure(topic + 1);
    if (!zone && !dated && !at(Word::Region, next)) break;
    const size_t place = at_ + next;
    if (but) ending_ = skip_tails();
    at_ = place;
    if (dated) {
      general = period_exception(subject, std::move(general));
    } else if (zone) {
      Node names = zone_names();
      Node elsewhere = names;
      elsewhere.kind = NodeKind::Elsewhere;
      Node there = wrap(std::move(names), compare(subject, figure()));
      general = pair(NodeKind::Any, wrap(std::move(elsewhere), std::move(general)), std::move(there));
    } else {
      const size_t start = at_;
      bool ours = false;
      for (; at(Word::Region); skip({Word::Bullet, Word::Comma, Word::With}))
        ours = take().text == source_.region || ours;
      skip({Word::Particle, Word::And, Word::Colon});
      Figure printed = figure();
      printed.span = span_from(start);
      Node there = compare(subject, printed);
      if (ours) std::swap(general, there);
      remarks.push_back(leaf(NodeKind::Remark, there.span));
    }
    if (bracketed) {
      skip_tails();
      expect(Word::Close);
    }
    if (zone || dated) break;
  }
  remarks.insert(remarks.begin(), std::move(general));
  return group(NodeKind::All, std::move(remarks));
}

}  // namespace kijun::grammar
