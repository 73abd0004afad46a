#include "core/pdf/ruling.h"

#include <algorithm>
#include <numeric>

namespace kijun::pdf {
namespace {

std::vector<int> places_of(const std::vector<Rule>& rules) {
  std::vector<int> places;
  for (const Rule& rule : rules) places.push_back(rule.at);
  return places;
}

// Joins the dashes and per-cell pieces of each line, and drops what stays too short to be the side of a cell.
std::vector<Rule> joined(std::vector<Rule> pieces, int em) {
  const std::vector<int> places = distinct(places_of(pieces), em / 10);
  for (Rule& piece : pieces) piece.at = places[index_at(places, piece.at)];
  std::sort(pieces.begin(), pieces.end(),
            [](const Rule& a, const Rule& b) { return a.at != b.at ? a.at < b.at : a.from < b.from; });
  std::vector<Rule> rules;
  for (const Rule& piece : pieces) {
    if (!rules.empty() && rules.back().at == piece.at && piece.from - rules.back().to <= em / 2) {
      rules.back().to = std::max(rules.back().to, piece.to);
    } else {
      rules.push_back(piece);
    }
  }
  std::erase_if(rules, [&](const Rule& rule) { return rule.to - rule.from < em * 3 / 4; });
  return rules;
}

// A line of hatching has a parallel on each side, too close for text to fit between. The rules are sorted by place.
std::vector<Rule> without_hatching(const std::vector<Rule>& rules, int em, Budget& budget) {
  const auto flanked = [&](size_t i, size_t step) {
    const Rule& rule = rules[i];
    for (size_t k = i + step; k < rules.size() && std::abs(rules[k].at - rule.at) < em * 4 / 5; k += step) {
      if (!budget.spend(1)) break;
      const int shared = std::min(rule.to, rules[k].to) - std::max(rule.from, rules[k].from);
      if (shared >= (rule.to - rule.from) * 4 / 5) return true;
    }
    return false;
  };
  std::vector<Rule> kept;
  for (size_t i = 0; i < rules.size(); ++i) {
    if (!flanked(i, 1) || !flanked(i, static_cast<size_t>(-1))) kept.push_back(rules[i]);
  }
  return kept;
}

size_t root_of(std::vector<size_t>& parents, size_t i) {
  while (parents[i] != i) i = parents[i] = parents[parents[i]];
  return i;
}

// Replaces the place of each rule by its index. Where a table has no outline, the ends of the crossing rules give it.
// A page break may leave only a few of them running on (`farthest`); at the sides, a few that do are slips of the pen.
std::vector<int> index_places(std::vector<Rule>& rules, const std::vector<Rule>& crossing, int em, bool farthest) {
  std::vector<int> places = distinct(places_of(rules), em * 3 / 5);
  std::vector<int> before;
  std::vector<int> beyond;
  for (const Rule& rule : crossing) {
    if (rule.from < places.front() + em) before.push_back(places.front() - rule.from);
    if (rule.to > places.back() - em) beyond.push_back(rule.to - places.back());
  }
  const auto overhang = [&](std::vector<int>& lengths) {
    std::sort(lengths.begin(), lengths.end());
    const int length = lengths.empty() ? 0 : lengths[farthest ? lengths.size() - 1 : lengths.size() / 2];
    return length > em * 3 / 4 ? length : 0;
  };
  if (const int length = overhang(before)) places.insert(places.begin(), places.front() - length);
  if (const int length = overhang(beyond)) places.push_back(places.back() + length);
  for (Rule& rule : rules) rule.at = static_cast<int>(index_at(places, rule.at));
  return places;
}

}  // namespace

std::vector<int> distinct(std::vector<int> places, int tolerance) {
  std::sort(places.begin(), places.end());
  std::vector<int> kept;
  for (const int place : places) {
    if (kept.empty() || place - kept.back() > tolerance) kept.push_back(place);
  }
  return kept;
}

size_t index_at(const std::vector<int>& places, int place) {
  const auto beyond = std::upper_bound(places.begin(), places.end(), place);
  return beyond == places.begin() ? 0 : beyond - places.begin() - 1;
}

std::vector<Ruling> find_rulings(const Drawing& drawing, Budget& budget) {
  const int em = drawing.em;
  const std::vector<Rule> horizontals = without_hatching(joined(drawing.horizontals, em), em, budget);
  const std::vector<Rule> verticals = without_hatching(joined(drawing.verticals, em), em, budget);
  if (!budget.spend(uint64_t{horizontals.size()} * verticals.size())) return {};

  const auto reaches = [&](const Rule& a, const Rule& b) { return b.at >= a.from - em / 3 && b.at <= a.to + em / 3; };
  const size_t first_vertical = horizontals.size();
  std::vector<size_t> parents(horizontals.size() + verticals.size());
  std::iota(parents.begin(), parents.end(), 0);
  for (size_t h = 0; h < horizontals.size(); ++h) {
    for (size_t v = 0; v < verticals.size(); ++v) {
      if (!reaches(horizontals[h], verticals[v]) || !reaches(verticals[v], horizontals[h])) continue;
      const size_t root = root_of(parents, h);
      parents[root_of(parents, first_vertical + v)] = root;
    }
  }

  std::vector<Ruling> rulings(parents.size());
  for (size_t h = 0; h < horizontals.size(); ++h) rulings[root_of(parents, h)].horizontals.push_back(horizontals[h]);
  for (size_t v = 0; v < verticals.size(); ++v) {
    rulings[root_of(parents, first_vertical + v)].verticals.push_back(verticals[v]);
  }
  for (Ruling& ruling : rulings) {
    if (ruling.horizontals.empty() || ruling.verticals.empty()) continue;  // an underline
    ruling.xs = index_places(ruling.verticals, ruling.horizontals, em, false);
    ruling.ys = index_places(ruling.horizontals, ruling.verticals, em, true);
  }
  // A plain frame is not a table.
  std::erase_if(rulings,
                [](const Ruling& r) { return r.xs.size() < 2 || r.ys.size() < 2 || r.xs.size() + r.ys.size() < 5; });
  return rulings;
}

}  // namespace kijun::pdf
