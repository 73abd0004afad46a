#include "core/report/gist.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/report/thresholds.h"

namespace kijun::report {
namespace {

// Past this many clauses the figures take longer to read than the wording, and only the quantities are named. A figure
// is half a clause, and so is each quantity that the figures are of.
constexpr size_t kMostHalfClauses = 4;
constexpr size_t kMostQuantities = 3;

// The clauses that mark a criterion as one of the kinds that have words of their own.
struct Landmarks {
  const Node *lookup = nullptr, *lead = nullptr, *storm = nullptr, *judgement = nullptr;
  int fewest_cells = 0, most_cells = 0;
  bool anywhere = false;  // some look-up is not confined to listed cells

  void find(const Node& node) {
    if (node.kind == NodeKind::Lookup) {
      lookup = &node;
      anywhere = anywhere || !node.annex.targets_only;
      const int cells = node.annex.cluster;
      fewest_cells = most_cells == 0 ? cells : std::min(fewest_cells, cells);
      most_cells = std::max(most_cells, cells);
    }
    if (node.kind == NodeKind::Lead) lead = &node;
    if (node.kind == NodeKind::Compare && node.input == Input::StormPressure) storm = &node;
    if (node.kind == NodeKind::Judgement && judgement == nullptr) judgement = &node;
    for (const Node& child : node.children) find(child);
  }
};

bool has_figure(const Node& node) {
  return node.kind == NodeKind::Compare || node.kind == NodeKind::Sum || node.kind == NodeKind::Cite ||
         std::any_of(node.children.begin(), node.children.end(), has_figure);
}

std::string in_sentence(std::string label) {
  if (label[0] >= 'A' && label[0] <= 'Z') label[0] += 'a' - 'A';
  return label;
}

// Says a rule's figures and how they combine. That there are dates and judgements too is only noted, in `partial`.
struct FigureTeller {
  const Strings& strings;
  std::vector<std::string> words = {""};
  std::vector<std::string> quantities = {};
  std::string last_quantity = {};
  size_t cited = 0;  // other products' criteria
  bool partial = false;

  // Only the first word keeps the capital that a label has in English.
  void say(std::string_view text) {
    const bool first = words.size() == 1 && words[0].empty();
    words.back() += first ? std::string(text) : in_sentence(std::string(text));
  }

  void say_where(const std::string& zone_or_season) {
    words.back() += strings("app.pair", {{"name", phrase(strings, zone_or_season)}, {"value", ""}});
  }

  void comparison(const Node& node) {
    ThresholdRow row{.input = node.input, .approximate = node.approximate};
    if (node.kind == NodeKind::Sum) row.plus = node.addend;
    const std::string quantity = quantity_text(strings, row);
    if (info_of(node.input).kind != InputKind::Number) return say(quantity);
    if (quantity != last_quantity) say(quantity + " ");
    last_quantity = quantity;
    add_once(quantities, in_sentence(quantity));

    const bool rising = node.high == Reading::kHighest, range = !rising && node.low != Reading::kLowest;
    const bool about = (node.assumed & bit_of(Assumption::About)) != 0;
    row.value = about ? (node.low + node.high) / 2 : rising ? printed_low(node) : printed_high(node);
    row.direction = about    ? Direction::About
                    : rising ? (node.strict ? Direction::Above : Direction::AtLeast)
                             : (node.strict ? Direction::Below : Direction::AtMost);
    std::string figure = figure_text(strings, row);
    if (row.direction == Direction::AtLeast) figure = strings("gist.at_least", {{"value", figure}});
    if (range && !about) {
      figure = strings("clause.between", {{"low", format_value(strings, node.input, node.low)},
                                          {"high", format_value(strings, node.input, node.high)}});
    }
    words.push_back(figure);
    words.emplace_back();
  }

  // `among`: it is one of several conditions that must all hold.
  void group(const Node& node, bool among) {
    const bool all = node.kind == NodeKind::All;
    const bool several = std::count_if(node.children.begin(), node.children.end(), has_figure) > 1;
    const bool zones = std::any_of(node.children.begin(), node.children.end(),
                                   [](const Node& child) { return child.kind == NodeKind::Zone; });
    const bool bracketed = among && several && !all && !zones;
    if (bracketed) say(strings("gist.open"));
    bool first = true;
    for (const Node& child : node.children) {
      if (has_figure(child)) {
        if (!first) say(strings(all ? "gist.and" : zones ? "app.separator" : "reading.or"));
        first = false;
        tell(child, all ? among || several : among && !several);
      } else if (all && first && child.season) {
        say_where(child.words.front());
      } else if (child.kind != NodeKind::Remark) {
        partial = true;
      }
    }
    if (bracketed) say(strings("gist.close"));
  }

  void tell(const Node& node, bool among) {
    if (node.kind == NodeKind::All || node.kind == NodeKind::Any) return group(node, among);
    if (node.kind == NodeKind::Cite) {
      ++cited;
      return say(strings("gist.cite", {{"product", product_name(strings, *node.product)}}));
    }
    if (node.children.empty()) return comparison(node);
    if (node.kind == NodeKind::Elsewhere) say(strings("try.rest_of_area") + " ");
    if (node.kind == NodeKind::Zone) {
      for (const std::string& zone : node.words) say_where(zone);
    }
    tell(node.children.front(), among || node.kind == NodeKind::Spell);
    if (node.kind == NodeKind::Spell) say(strings("gist.spell", {{"days", node.count}}));
  }
};

Gist annex_gist(const Strings& strings, const Landmarks& found) {
  const auto with = [&](const char* key, std::initializer_list<ArgumentView> arguments) {
    return Gist{{strings(key, arguments)}, strings(std::string(key) + ".brief", arguments)};
  };
  if (found.lead != nullptr)
    return with("gist.lead", {{"hours", found.lead->count}, {"level", found.lookup->annex.level}});
  if (found.lookup->annex.annex == Annex::Surge) return with("gist.tide", {});
  if (found.fewest_cells == 0) return with(found.anywhere ? "gist.index" : "gist.targets", {});
  std::string count = std::to_string(found.most_cells);
  if (found.fewest_cells != found.most_cells)
    count = strings("clause.between", {{"low", found.fewest_cells}, {"high", found.most_cells}});
  return with("gist.cluster", {{"count", count}});
}

// The N of N年に一度, or "".
std::string_view return_period(std::string_view words) {
  const size_t end = words.find("年に一度");
  if (end == std::string_view::npos) return {};
  size_t begin = end;
  while (begin > 0 && is_digit(words[begin - 1])) --begin;
  return words.substr(begin, end - begin);
}

}  // namespace

Gist gist_of(const Strings& strings, std::span<const Criterion* const> criteria) {
  Landmarks found;
  for (const Criterion* criterion : criteria) {
    if (criterion->rule) found.find(criterion->rule->root);
  }
  if (found.lookup != nullptr) return annex_gist(strings, found);
  if (found.storm != nullptr) {
    const std::string pressure = format_value(strings, Input::StormPressure, printed_high(*found.storm));
    return {{strings("gist.storm", {{"pressure", pressure}})}, strings("gist.storm.brief")};
  }
  const std::string_view judged = found.judgement != nullptr ? found.judgement->words.front() : std::string_view();
  if (const std::string_view years = return_period(judged); !years.empty()) {
    return {{strings("gist.rare", {{"years", years}})}, strings("gist.rare.brief", {{"years", years}})};
  }

  FigureTeller teller{strings};
  bool told = false;
  for (const Criterion* criterion : criteria) {
    if (!criterion->rule || !has_figure(criterion->rule->root)) {
      teller.partial = teller.partial || criterion->rule;
      continue;
    }
    const std::string& zone = criterion->cell->zone;
    if (told) teller.say(strings(zone.empty() ? "reading.or" : "app.separator"));
    if (!zone.empty()) teller.say_where(zone);
    teller.tell(criterion->rule->root, false);
    told = true;
  }
  const std::string& brief = strings("gist.other");
  if (!told) return {{judged.empty() ? brief : phrase(strings, judged)}, brief};
  if (teller.quantities.size() + teller.words.size() / 2 + teller.cited > kMostHalfClauses) {
    teller.quantities.resize(std::min(teller.quantities.size(), kMostQuantities));
    return {{strings("gist.depends", {{"quantities", join(teller.quantities, strings("app.separator"))}})}, brief};
  }
  if (teller.partial) teller.say(strings("gist.partial"));
  return {std::move(teller.words), brief};
}

}  // namespace kijun::report
