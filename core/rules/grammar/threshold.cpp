// What a printed figure means for its subject: the unit, the direction, and the figures that are not sharp.
#include "core/rules/assumptions.h"
#include "core/rules/grammar/grouping.h"

namespace kijun::grammar {
namespace {

// Assumed: how far 0℃くらい can reach.
constexpr Fixed kNearDegrees = whole(3);

// How many of the input's own unit make one of the printed unit; 0 if they do not measure the same thing.
int factor_of(Unit printed, std::string_view symbol) {
  const Unit own = match_unit(symbol).unit;
  if (printed == Unit::SpokenMetre) printed = own == Unit::Speed ? Unit::Speed : Unit::Metre;
  if (printed == Unit::Metre && own == Unit::Centimetre) return 100;
  if (printed == Unit::Kilometre && own == Unit::Metre) return 1000;
  return printed == own && own != Unit::None ? 1 : 0;
}

bool is_accretion(Hazard hazard) { return hazard == Hazard::Icing || hazard == Hazard::SnowAccretion; }

bool rises(Bound bound) { return bound == Bound::AtLeast || bound == Bound::Above; }

Node bounded(Node node, Bound bound, Fixed value) {
  node.strict = bound == Bound::Above || bound == Bound::Below;
  const Fixed beyond = node.strict ? 1 : 0;
  if (rises(bound)) {
    node.low = value + beyond;
  } else {
    node.high = value - beyond;
  }
  return node;
}

Node question_about(const Figure& figure) {
  Node node = question(figure.text, figure.span);
  node.asks = Asks::Figure;
  node.about = figure.span;
  return node;
}

}  // namespace

Fixed Parser::value_in(Input input, const Token& number, Unit unit) {
  const InputInfo& info = info_of(input);
  const int64_t value = int64_t{number.value} * factor_of(unit, info.unit);
  if (factor_of(unit, info.unit) == 0) {
    fail("unread.unit", number.span);
  } else if (value < info.min || value > info.max) {
    fail("unread.range", number.span);
  } else {
    return static_cast<Fixed>(value);
  }
  return 0;
}

// A bare figure is "at or above", but for visibility and humidity in their own rows. Where the row is about cold,
// or the quantity's danger lies below, that default would turn the rule on its head: there it has no direction.
std::optional<Bound> Parser::bare_bound(Input input) const {
  const Hazard hazard = source_.product->hazard;
  const InputInfo& info = info_of(input);
  if ((hazard == Hazard::Fog && input == Input::Visibility) || (hazard == Hazard::Dry && info.unit == "%"))
    return Bound::AtMost;
  if (info.falling || (info.unit == "℃" && info_of(hazard).cold)) return std::nullopt;
  return Bound::AtLeast;
}

// Snow and ice cling within a band of air temperature. Every other range is a threshold that is not sharp.
bool Parser::is_window(Input input) const {
  return is_accretion(source_.product->hazard) && info_of(input).unit == "℃" && input != Input::WaterTemp;
}

std::optional<Bound> Parser::range_bound(Input input) const {
  const InputInfo& info = info_of(input);
  if (info.unit == "℃" ? info_of(source_.product->hazard).cold : info.falling) return Bound::AtMost;
  return bare_bound(input);
}

// 氷点下 covers both ends of 氷点下3~5度. The minus of -3~5℃以下 may or may not.
Fixed Parser::far_end(const Figure& figure, Fixed first, Fixed second, bool window) {
  const std::string& near = figure.first->text;
  const std::string& far = figure.second->text;
  if (first >= 0 || second <= 0 || second == -first || starts_with_any(far, "+|プラス") != 0) return second;
  const bool below_freezing = starts_with_any(near, "氷点下|零下") != 0;
  if (below_freezing && !(window && figure.first->unit != Unit::None)) return -second;
  const bool rising_as_negative = !window && figure.first->unit == Unit::None && second > -first;
  if (below_freezing || rising_as_negative)
    fail(two_readings(source_.wording, {figure.first->span.begin, figure.second->span.end}, near + "~-" + far,
                      near + "~+" + far));
  return second;
}

Node Parser::compare(const Subject& subject, const Figure& figure) {
  if (subject.inputs.empty()) return fail("unread.no_subject", figure.span);
  std::vector<Node> parts;
  for (const Input input : subject.inputs) parts.push_back(compare_one(input, subject, figure));
  return group(subject.all ? NodeKind::All : NodeKind::Any, std::move(parts));
}

Node Parser::compare_one(Input input, const Subject& subject, const Figure& figure) {
  Node node = leaf(subject.addend ? NodeKind::Sum : NodeKind::Compare, figure.span, input);
  node.approximate = figure.approximate || figure.near;
  if (subject.addend) {
    node.addend = *subject.addend;
    if (info_of(input).unit != "mm" || info_of(node.addend).unit != "mm") return fail("unread.unit", figure.span);
  }
  const bool range = figure.second != nullptr;
  Fixed first = value_in(input, *figure.first,
                         range && figure.first->unit == Unit::None ? figure.second->unit : figure.first->unit);
  Fixed second = range ? value_in(input, *figure.second, figure.second->unit) : first;
  std::optional<Bound> bound = figure.bound;
  const bool window = range && !bound && (figure.between || is_window(input));
  if (range && !figure.second_bound && !subject.anomaly) second = far_end(figure, first, second, window);

  if (subject.anomaly != (figure.direction != 0)) return fail("unread.ambiguous", figure.span);
  if (subject.anomaly) {
    if (!anomaly_input(input)) return fail("unread.no_input", figure.span);
    if (first < 0 || bound.value_or(Bound::AtLeast) != Bound::AtLeast || figure.second_bound)
      return fail("unread.ambiguous", figure.span);
    node.input = *anomaly_input(input);
    first *= figure.direction;
    second *= figure.direction;
    bound = figure.direction < 0 ? Bound::AtMost : Bound::AtLeast;
  }

  if (figure.second_bound) {
    const Node one = bounded(node, *bound, first);
    const Node other = bounded(node, *figure.second_bound, second);
    if (rises(*bound) == rises(*figure.second_bound) || std::max(one.low, other.low) > std::min(one.high, other.high)) {
      return fail("unread.ambiguous", figure.span);
    }
    return pair(NodeKind::All, one, other);
  }
  const Fixed low = std::min(first, second);
  const Fixed high = std::max(first, second);
  if (window && !subject.anomaly) {
    node.low = low;
    node.high = high;
    return node;
  }
  if (range && !bound) bound = range_bound(input);
  if (range && !bound) return fail("unread.no_direction", figure.span);
  if (range) {
    // 4~5℃以上: sure from the far end, and a judgement between the two.
    Node maybe = pair(NodeKind::All, bounded(node, *bound, rises(*bound) ? low : high), question_about(figure));
    return pair(NodeKind::Any, bounded(node, *bound, rises(*bound) ? high : low), std::move(maybe));
  }
  if (figure.near && !bound) {
    if (info_of(input).unit != "℃") return fail("unread.no_direction", figure.span);
    node.low = first - kNearDegrees;
    node.high = first + kNearDegrees;
    assume(node, Assumption::About);
    return pair(NodeKind::All, std::move(node), question_about(figure));
  }
  if (!bound) bound = bare_bound(input);
  return bound ? bounded(std::move(node), *bound, first) : fail("unread.no_direction", figure.span);
}

}  // namespace kijun::grammar
