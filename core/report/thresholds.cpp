#include "core/report/thresholds.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/report/coast.h"
#include "core/report/describe.h"

namespace kijun::report {
namespace {

bool is_yes_no(const Node& node) {
  return node.kind == NodeKind::Compare && info_of(node.input).kind == InputKind::YesNo;
}

// Walks one cell's rule. `row` carries down what the clauses above have said.
class FigureCollector {
 public:
  FigureCollector(const Town& town, std::vector<ThresholdRow>& rows) : town_(town), rows_(rows) {}

  void visit(const Node& node, ThresholdRow row) {
    switch (node.kind) {
      case NodeKind::Compare:
      case NodeKind::Sum:
        return add_comparison(node, std::move(row));
      case NodeKind::Zone:
        return visit_zones(node, std::move(row));
      case NodeKind::All:
        for (const Node& child : node.children) visit(child, beside_others(node, child, row));
        return;
      case NodeKind::Spell:
      case NodeKind::Lead:
        row.alone = row.only_figure = false;
        visit(node.children.front(), row);
        row.input = node.input;
        row.approximate = node.approximate;
        return add(row, whole(node.count), node.kind == NodeKind::Spell ? Direction::AtLeast : Direction::AtMost);
      default:
        for (const Node& child : node.children) visit(child, row);
    }
  }

 private:
  static ThresholdRow beside_others(const Node& all, const Node& child, ThresholdRow row) {
    for (const Node& other : all.children) {
      if (&other == &child || other.kind == NodeKind::Remark) continue;
      row.alone = false;
      row.only_figure = row.only_figure && is_yes_no(other);
    }
    return row;
  }

  void visit_zones(const Node& node, ThresholdRow row) {
    const int outer = row.zone;
    for (row.zone = 0; row.zone < static_cast<int>(town_.zones.size()); ++row.zone) {
      if ((outer < 0 || outer == row.zone) && names_zone(town_, node.keys, row.zone)) visit(node.children.front(), row);
    }
  }

  void add_comparison(const Node& node, ThresholdRow row) {
    if (info_of(node.input).kind != InputKind::Number) return;
    row.input = node.input;
    row.approximate = node.approximate;
    row.guides = node.guides;
    if (node.kind == NodeKind::Sum) {
      row.plus = node.addend;
      row.alone = row.only_figure = false;
    }
    // The ends of 0℃くらい are ours. The table's figure is the middle.
    if ((node.assumed >> static_cast<unsigned>(Assumption::About) & 1U) != 0) {
      return add(row, (node.low + node.high) / 2, Direction::About);
    }
    if (node.low != Reading::kLowest) add(row, printed_low(node), node.strict ? Direction::Above : Direction::AtLeast);
    if (node.high != Reading::kHighest)
      add(row, printed_high(node), node.strict ? Direction::Below : Direction::AtMost);
  }

  void add(ThresholdRow row, Fixed value, Direction direction) {
    row.value = value;
    row.direction = direction;
    const auto same = std::find_if(rows_.begin(), rows_.end(), [&](const ThresholdRow& old) {
      return old.criterion == row.criterion && old.zone == row.zone && old.input == row.input && old.plus == row.plus &&
             old.value == value && old.direction == direction;
    });
    if (same == rows_.end()) return rows_.push_back(std::move(row));
    same->alone = same->alone || row.alone;
    same->only_figure = same->only_figure || row.only_figure;
  }

  const Town& town_;
  std::vector<ThresholdRow>& rows_;
};

bool rises(const ThresholdRow& row) { return row.direction == Direction::AtLeast || row.direction == Direction::Above; }

// The figures of one tier that can stand for it without their wording: not the ends of a range.
std::vector<ThresholdRow> plain_figures(const Town& town, Hazard hazard, Tier tier) {
  const Product* product = find_product(hazard, tier);
  if (product == nullptr) return {};
  const std::vector<ThresholdRow> all = thresholds_of(town, *product);
  std::vector<ThresholdRow> rows;
  std::copy_if(all.begin(), all.end(), std::back_inserter(rows), [&](const ThresholdRow& row) {
    return row.only_figure && std::none_of(all.begin(), all.end(), [&](const ThresholdRow& other) {
             return other.input == row.input && other.zone == row.zone && rises(other) != rises(row);
           });
  });
  return rows;
}

// A zone's own figure, or else that of the whole area. Of several, the one that is reached first.
std::optional<ThresholdRow> figure_in(const std::vector<ThresholdRow>& rows, Input input, int zone) {
  std::optional<ThresholdRow> found;
  for (const ThresholdRow& row : rows) {
    if (row.input != input || row.zone != zone) continue;
    if (!found || (rises(row) ? row.value < found->value : row.value > found->value)) found = row;
  }
  return found || zone < 0 ? found : figure_in(rows, input, -1);
}

bool same_figure(const std::optional<ThresholdRow>& a, const std::optional<ThresholdRow>& b) {
  return a && b ? a->value == b->value && a->direction == b->direction : !a && !b;
}

// Every quantity and zone that has a figure. The whole area has no line of its own where zones share it out.
std::vector<std::pair<Input, int>> places_with_figures(const Town& town, const std::vector<ThresholdRow>& rows) {
  std::vector<std::pair<Input, int>> places;
  for (const ThresholdRow& row : rows) {
    const auto shares_out = [&](const ThresholdRow& other) {
      return other.input == row.input && town.products[index_of(*other.product)].zones.back() >= 0 && other.zone >= 0 &&
             town.products[index_of(*other.product)].zones.size() > 1;
    };
    if (row.zone < 0 && std::any_of(rows.begin(), rows.end(), shares_out)) continue;
    const std::pair place{row.input, row.zone};
    if (std::find(places.begin(), places.end(), place) == places.end()) places.push_back(place);
  }
  return places;
}

}  // namespace

std::string_view key_of(Direction direction) {
  // clang-format off
  switch (direction) {
    case Direction::AtLeast: return "at_least";
    case Direction::Above:   return "above";
    case Direction::AtMost:  return "at_most";
    case Direction::Below:   return "below";
    case Direction::About:   break;
  }
  // clang-format on
  return "about";
}

std::vector<ThresholdRow> thresholds_of(const Town& town, const Product& product) {
  std::vector<ThresholdRow> rows;
  for (const uint16_t index : town.products[index_of(product)].criteria) {
    const Criterion& criterion = town.criteria[index];
    if (!criterion.rule) continue;
    FigureCollector(town, rows)
        .visit(
            criterion.rule->root,
            {.product = &product, .criterion = &criterion, .zone = criterion.zone, .alone = true, .only_figure = true});
  }
  for (ThresholdRow& row : rows) row.marks = marks_of(town, product, *row.criterion, row.zone);
  return rows;
}

std::vector<ThresholdRow> thresholds_of(const Town& town) {
  std::vector<ThresholdRow> rows;
  for (const Product& product : products()) {
    for (ThresholdRow& row : thresholds_of(town, product)) rows.push_back(std::move(row));
  }
  return rows;
}

std::string zone_name(const Town& town, int zone) { return zone < 0 ? "" : town.zones[zone].zone->name; }

std::string unit_of(Input input) {
  if (input == Input::SpellDays) return "days";
  return input == Input::LeadHours ? "h" : std::string(info_of(input).unit);
}

std::string input_key(const ThresholdRow& row) {
  return name_of(row.input) + (row.plus ? "+" + name_of(*row.plus) : "");
}

std::string quantity_text(const Strings& strings, const ThresholdRow& row) {
  return input_label(strings, row.input) + (row.plus ? " + " + input_label(strings, *row.plus) : "");
}

std::string figure_text(const Strings& strings, const ThresholdRow& row) {
  std::string value = format_value(strings, row.input, row.value);
  if (row.approximate && row.direction != Direction::About) value = strings("report.figure.about", {{"value", value}});
  if (row.direction == Direction::AtLeast) return value;
  return strings("report.figure." + std::string(key_of(row.direction)), {{"value", value}});
}

Fixed meeting_value(const ThresholdRow& row) {
  if (row.direction == Direction::Above) return row.value + kOne / 10;
  return row.direction == Direction::Below ? row.value - kOne / 10 : row.value;
}

const ThresholdRow* MainLine::at(Tier tier) const {
  if (tier == Tier::Advisory && advisory) return &*advisory;
  return tier == Tier::Warning && warning ? &*warning : nullptr;
}

MainThresholds main_thresholds(const Town& town, Hazard hazard) {
  MainThresholds main{hazard};
  if (is_beyond_town(town, hazard)) return main;
  const std::vector<ThresholdRow> advisories = plain_figures(town, hazard, Tier::Advisory);
  const std::vector<ThresholdRow> warnings = plain_figures(town, hazard, Tier::Warning);
  std::vector<ThresholdRow> both = advisories;
  both.insert(both.end(), warnings.begin(), warnings.end());
  for (const auto& [input, zone] : places_with_figures(town, both)) {
    if (is_beyond_town(town, hazard, zone)) continue;
    const bool sea = zone < 0 ? info_of(hazard).at_sea : town.zones[zone].zone->sea;
    MainLine line{input, {zone}, sea, figure_in(advisories, input, zone), figure_in(warnings, input, zone)};
    if (line.advisory) add_new(main.marks, line.advisory->marks);
    if (line.warning) add_new(main.marks, line.warning->marks);
    const auto twin = std::find_if(main.lines.begin(), main.lines.end(), [&](const MainLine& other) {
      return other.input == line.input && same_figure(other.advisory, line.advisory) &&
             same_figure(other.warning, line.warning);
    });
    if (twin == main.lines.end()) {
      main.lines.push_back(std::move(line));
    } else {
      twin->zones.push_back(zone);
      twin->sea = twin->sea && sea;
    }
  }
  std::stable_partition(main.lines.begin(), main.lines.end(), [](const MainLine& line) { return !line.sea; });
  // The town is known to be on the coast, or some of the figures hold on land as well.
  if (has_coast(town) || (!main.lines.empty() && !main.lines.front().sea)) {
    main.marks = without(std::move(main.marks), MarkKind::OnlyIfCoastal);
  }
  add_new(main.marks, gaps_in(town, hazard));
  return main;
}

std::vector<MainThresholds> main_thresholds(const Town& town) {
  std::vector<MainThresholds> all;
  for (const Hazard hazard : kAllHazards) {
    if (!info_of(hazard).main) continue;
    MainThresholds main = main_thresholds(town, hazard);
    if (!main.lines.empty() || !main.marks.empty()) all.push_back(std::move(main));
  }
  return all;
}

std::string zones_text(const Strings& strings, const Town& town, const MainThresholds& main, const MainLine& line) {
  const auto is_zoned = [](const MainLine& each) { return each.zones != std::vector{-1}; };
  if (std::none_of(main.lines.begin(), main.lines.end(), is_zoned)) return "";
  std::vector<std::string> names;
  names.reserve(line.zones.size());
  for (const int zone : line.zones) {
    names.push_back(zone < 0 ? strings("try.rest_of_area") : phrase(strings, zone_name(town, zone)));
  }
  return join(names, strings("app.separator"));
}

std::string figure_text(const Strings& strings, const Town& town, Hazard hazard, const MainLine& line, Tier tier) {
  if (const ThresholdRow* row = line.at(tier)) return figure_text(strings, *row);
  const Product* product = find_product(hazard, tier);
  if (product == nullptr) return status_name(strings, Status::NoCriterion);
  const ProductRules& rules = town.products[index_of(*product)];
  if (rules.fixed) return status_name(strings, *rules.fixed);
  const bool gap = std::any_of(rules.criteria.begin(), rules.criteria.end(), [&](uint16_t index) {
    return status_without_rule(town.criteria[index]) == Status::Unknown;
  });
  return gap ? status_name(strings, Status::Unknown) : strings("report.figure.see_table");
}

}  // namespace kijun::report
