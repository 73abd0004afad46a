// Clauses that point to an annex (別紙): the index, the target cells, the threshold's column, a cluster, a lead time.
#include <algorithm>

#include "core/rules/assumptions.h"
#include "core/rules/grammar/parser.h"

namespace kijun::grammar {
namespace {

constexpr int kLargestCluster = 1000;
constexpr int kLongestLead = 72;

// What an annex holds thresholds for.
struct Contents {
  int indices = 0;
  Hazard hazard = Hazard::Rain;
  Input input = Input::SurfaceIndex;
  Input second = Input::SurfaceIndex;
  int level = 0;  // if it has one column only
};

Contents contents_of(Annex annex) {
  const auto soil = [](int level) {
    return Contents{kSoil, Hazard::Landslide, Input::SoilIndex, Input::Rain1h, level};
  };
  switch (annex) {
    case Annex::Surface:
      return {kSurface};
    case Annex::Runoff:
      return {kRunoff | kCompound, Hazard::Rain, Input::RunoffIndex, Input::RunoffIndex};
    case Annex::Soil5:
      return soil(5);
    case Annex::Soil4:
      return soil(4);
    case Annex::Soil2:
      return soil(2);
    case Annex::Surge:
      return {kSurge, Hazard::Surge, Input::Tide, Input::WaterLevel};
    default:
      return {};
  }
}

}  // namespace

int Parser::indices() {
  int bits = 0;
  while (at(Word::Index)) {
    bits |= take().value;
    if (at(Word::Or) && at(Word::Index, 1)) take();
  }
  return bits;
}

Node Parser::annex_node(Annex annex, int indices, const Product* named, Span span) {
  const Contents contents = contents_of(annex);
  Node node = leaf(NodeKind::Lookup, span, contents.input);
  const int level = named != nullptr      ? level_of(*named)
                    : contents.level != 0 ? contents.level
                                          : level_of(*source_.product);
  node.annex.annex = annex;
  node.annex.level = static_cast<uint8_t>(level);
  node.annex.compound = annex == Annex::Runoff && indices == kCompound;
  node.addend = node.annex.compound ? Input::SurfaceIndex : contents.second;
  if (node.annex.compound) assume(node, Assumption::Compound);
  if (contents.indices == kSoil) assume(node, Assumption::RainColumn);
  const bool fits = contents.indices != 0 && contents.hazard == source_.product->hazard &&
                    (indices == 0 || (indices & contents.indices) != 0) &&
                    (named == nullptr || named->hazard == contents.hazard) &&
                    (contents.level == 0 || contents.level == level) && (annex != Annex::Surge || level >= 4) &&
                    (!node.annex.compound || level <= 3);
  return fits ? node : fail("unread.annex", span);
}

Node Parser::lookup() {
  const size_t start = at_;
  const int stated = indices();
  const int subject = stated != 0 ? stated : element_indices_;
  skip({Word::Particle});

  std::optional<Annex> targets;
  if (at(Word::Annex) && at(Word::Targets, 2)) {
    targets = static_cast<Annex>(take().value);
    at_ += 2;
    skip({Word::Particle, Word::And, Word::Comma});
  }
  std::vector<Annex> annexes;
  do {
    annexes.push_back(static_cast<Annex>(peek().value));
    expect(Word::Annex);
  } while (accept(Word::Or));
  skip({Word::Particle});
  const Product* named = nullptr;
  if (at(Word::Product)) {
    if (peek().value < 0) return fail("unread.no_product", peek().span);
    named = &products()[take().value];
    skip({Word::Particle});
  }
  expect(Word::Threshold);
  skip({Word::Particle});
  if (at(Word::Bound) && peek().value == static_cast<int>(Bound::AtLeast)) {
    take();
  } else if (peek().text != "達する") {
    expect(Word::Reach);
  }

  int cluster = 0;
  bool approximate = false;
  if (const size_t cells = past(0, {Word::With, Word::Particle, Word::Tail}); at(Word::Cells, cells)) {
    at_ += cells + 1;
    skip({Word::Particle});
    approximate = accept(Word::Roughly);
    cluster = count_of(Unit::Count, kLargestCluster);
    if (at(Word::Bound) && peek().value == static_cast<int>(Bound::AtLeast)) take();
    expect(Word::Together);
  }

  const Span span = span_from(start);
  std::vector<Node> parts;
  int covered = 0;
  for (const Annex annex : annexes) {
    Node node = annex_node(annex, subject, named, span);
    covered |= contents_of(annex).indices;
    node.annex.cluster = static_cast<uint16_t>(cluster);
    if (cluster != 0) assume(node, Assumption::Cluster);
    node.annex.targets_only = targets.has_value();
    node.approximate = approximate;
    const Annex own_targets = annex == Annex::Surface ? Annex::SurfaceTargets : Annex::RunoffTargets;
    if (targets && (annex > Annex::Runoff || *targets != own_targets)) return fail("unread.annex", span);
    // Assumed: a table that names both indices in one sentence has 複合基準 too, as the municipal tables do.
    const bool compound = annex == Annex::Runoff && subject != kCompound && node.annex.level <= 3 &&
                          ((subject & kCompound) != 0 || (annexes.size() > 1 && cluster == 0 && !targets));
    parts.push_back(std::move(node));
    if (compound) parts.push_back(annex_node(annex, kCompound, named, span));
  }
  if ((subject & ~covered) != 0) return fail("unread.annex", span);
  return with_lead(group(NodeKind::Any, std::move(parts)));
}

// (おおむね3~6時間先に基準値に到達することが予想される場合に発表). Assumed: a range reaches from now to its far end.
Node Parser::with_lead(Node lookup) {
  const size_t open = past(0, {Word::Particle, Word::With, Word::Tail, Word::Closing});
  if (!at(Word::Open, open)) return lookup;
  at_ += open;
  const size_t start = at_;
  take();
  const auto skip_filler = [&] {
    skip({Word::Threshold, Word::Reach, Word::Particle, Word::Tail, Word::Closing, Word::Comma});
  };
  skip_filler();
  Node lead = leaf(NodeKind::Lead, {}, Input::LeadHours);
  lead.approximate = accept(Word::Roughly);
  int hours = 0;
  if (at(Word::Tilde, 1)) {
    hours = count_of(peek().unit == Unit::Hour ? Unit::Hour : Unit::None, kLongestLead);
    take();
    assume(lead, Assumption::LeadGap);
  }
  lead.count = static_cast<uint16_t>(std::max(hours, count_of(Unit::Hour, kLongestLead)));
  expect(Word::Ahead);
  skip_filler();
  expect(Word::Issue);
  skip_tails();
  expect(Word::Close);
  lead.span = span_from(start);
  return wrap(std::move(lead), std::move(lookup));
}

}  // namespace kijun::grammar
