#include "core/report/thresholds.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/report/describe.h"
#include "core/report/ladder.h"
#include "core/rules/terms.h"

namespace kijun::report {
namespace {

ThresholdRow row_of(const Product& product, const Term& term) {
  const Node& node = *term.node;
  ThresholdRow row{.product = &product,
                   .criterion = term.criterion,
                   .zone = term.zone,
                   .input = node.input,
                   .value = term.figure.value_or(0),
                   .direction = term.falling ? Direction::AtMost : Direction::AtLeast,
                   .approximate = node.approximate,
                   .alone = term.alone,
                   .only_figure = term.only_figure,
                   .guides = node.guides};
  if (node.kind == NodeKind::Sum) row.plus = node.addend;
  if (row.value != term.meeting) row.direction = term.falling ? Direction::Below : Direction::Above;
  // The ends of 0℃くらい are ours. The table's figure is the middle.
  if ((node.assumed & bit_of(Assumption::About)) != 0) {
    row.value = (node.low + node.high) / 2;
    row.direction = Direction::About;
  }
  return row;
}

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
    add_once(places, {row.input, row.zone});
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
  for (const Term& term : terms_of(town, product)) {
    if (!term.figure || term.cited || term.node->kind == NodeKind::Window) continue;
    ThresholdRow row = row_of(product, term);
    const auto same = std::find_if(rows.begin(), rows.end(), [&](const ThresholdRow& old) {
      return old.criterion == row.criterion && old.zone == row.zone && old.input == row.input && old.plus == row.plus &&
             old.value == row.value && old.direction == row.direction;
    });
    ThresholdRow& kept = same != rows.end() ? *same : rows.emplace_back(std::move(row));
    kept.alone = kept.alone || term.alone;
    kept.only_figure = kept.only_figure || term.only_figure;
  }
  for (ThresholdRow& row : rows) row.marks = marks_of(town, product, *row.criterion, row.zone);
  return rows;
}

bool lacks_figures(const Town& town, const Product& product) {
  const std::vector<uint16_t>& criteria = town.products[index_of(product)].criteria;
  return criteria.empty() || std::any_of(criteria.begin(), criteria.end(), [&](uint16_t index) {
           return status_without_rule(town.criteria[index]) == Status::Unknown;
         });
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
  const std::vector<ThresholdRow> advisories = plain_figures(town, hazard, Tier::Advisory);
  const std::vector<ThresholdRow> warnings = plain_figures(town, hazard, Tier::Warning);
  std::vector<ThresholdRow> both = advisories;
  both.insert(both.end(), warnings.begin(), warnings.end());
  for (const auto& [input, zone] : places_with_figures(town, both)) {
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
  // Some of the figures hold on land as well.
  if (!main.lines.empty() && !main.lines.front().sea) {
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
  for (const int zone : line.zones) names.push_back(zone_text(strings, town, zone));
  return join(names, strings("app.separator"));
}

std::string figure_text(const Strings& strings, const Town& town, Hazard hazard, const MainLine& line, Tier tier) {
  if (const ThresholdRow* row = line.at(tier)) return figure_text(strings, *row);
  const Product* product = find_product(hazard, tier);
  if (product == nullptr) return status_name(strings, Status::NoCriterion);
  const ProductRules& rules = town.products[index_of(*product)];
  if (rules.fixed) return status_name(strings, *rules.fixed);
  return lacks_figures(town, *product) ? status_name(strings, Status::Unknown) : strings("report.figure.see_table");
}

}  // namespace kijun::report
