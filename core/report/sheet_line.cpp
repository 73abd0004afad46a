#include "core/report/sheet_line.h"

#include <algorithm>
#include <cstdlib>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/report/answer.h"
#include "core/report/describe.h"
#include "core/report/thresholds.h"

namespace kijun::report {
namespace {

constexpr size_t kMostNeeds = 2;

// How far at least a value that is only bounded, as by a gust or by another period's snow, stays below a figure.
Fixed least_shortfall(const Reason& reason, Input input) {
  const Node* node = reason.node;
  if (node == nullptr || reason.status != Status::NotMet) return 0;
  if (node->kind == NodeKind::Compare && node->input == input && reason.value.high < node->low)
    return node->low - reason.value.high;
  for (const Reason& child : reason.children) {
    if (const Fixed shortfall = least_shortfall(child, input)) return shortfall;
  }
  return 0;
}

std::string margin_of(const Strings& strings, const Ladder& ladder, const MainLine* main, const Answer& answer) {
  const Verdict* next = ladder.find(ladder.standing.next);
  if (next == nullptr) return "";
  const std::string tier = rung_name(strings, *next->product);
  if (ladder.standing.highest != nullptr && next == ladder.first_unknown())
    return strings("sheet.sentences", {{"first", answer.detail}, {"second", needs_of(strings, *next, kMostNeeds)}});
  if (main == nullptr || main->at(next->product->tier) == nullptr) return answer.detail;
  const auto short_by = [&](const char* key, Fixed amount) {
    return strings(key, {{"tier", tier}, {"amount", format_value(strings, main->input, amount)}});
  };
  if (!next->distances.empty()) {
    const Distance& distance = next->distances.front();
    return distance.input == main->input ? short_by("sheet.short_by", std::abs(distance.amount)) : answer.detail;
  }
  const std::vector<const Finding*> findings = findings_in(*next, ladder.zones.front().zone);
  const Fixed least = findings.size() == 1 ? least_shortfall(findings.front()->reason, main->input) : 0;
  return least > 0 ? short_by("sheet.short_by_at_least", least) : answer.detail;
}

// The advisory's and the warning's figure where one figure decides, and otherwise the wording in plain words.
std::string criterion_of(const Strings& strings, const Town& town, const Ladder& ladder, const MainLine* main) {
  std::vector<std::string> parts;
  const int hours = main != nullptr ? snowfall_hours(main->input) : 0;
  for (const Verdict& rung : ladder.rungs) {
    const Tier tier = rung.product->tier;
    if (tier > Tier::Warning || is_levelled(ladder.hazard)) break;
    const std::string name = ladder.rungs.size() > 1 ? tier_name(strings, tier) + " " : "";
    if (main != nullptr) {
      parts.push_back(name + figure_text(strings, town, ladder.hazard, *main, tier));
      continue;
    }
    for (const Finding* finding : findings_in(rung, ladder.zones.front().zone)) {
      if (finding->criterion->rule) parts.push_back(name + plain_reading(strings, *finding->criterion));
    }
  }
  if (parts.empty()) return "";
  const std::string name =
      hours != 0 ? strings("sheet.criterion_over", {{"hours", hours}}) : strings("sheet.criterion");
  return strings("app.pair", {{"name", name}, {"value", join(parts, strings("app.separator"))}});
}

}  // namespace

const Product& SheetLine::product() const {
  if (standing.highest != nullptr) return *standing.highest;
  const Product* warning = find_product(hazard, Tier::Warning);
  return warning != nullptr ? *warning : *find_product(hazard, Tier::Advisory);
}

std::vector<Hazard> sheet_order() {
  std::vector<Hazard> order = {Hazard::Wind, Hazard::Rain,      Hazard::Landslide,
                               Hazard::Snow, Hazard::Snowstorm, Hazard::Wave};
  for (const Hazard hazard : kAllHazards) add_once(order, hazard);
  return order;
}

std::vector<Ladder> ladders_by_zone(const Town& town, Hazard hazard, const Weather& weather,
                                    const AnnexSource* annexes) {
  Ladder whole = ladder_of(town, hazard, weather, annexes);
  std::vector<Ladder> ladders;
  for (const ZoneStanding& there : whole.zones) {
    Ladder& ladder =
        ladders.emplace_back(there.zone < 0 ? whole : ladder_of(town, hazard, weather, annexes, there.zone));
    ladder.zones = {there};
    if (there.zone >= 0) continue;
    ladder.standing = there.standing;
    ladder.values = deciding_values(town, ladder, weather, annexes);
    for (Verdict& rung : ladder.rungs)
      std::erase_if(rung.distances, [](const Distance& distance) { return !distance.zone.empty(); });
  }
  if (!ladders.empty()) return ladders;
  whole.zones = {{-1, whole.standing}};
  return {std::move(whole)};
}

void add_part(const Strings& strings, const Town& town, const Ladder& ladder, const Weather& weather,
              std::vector<SheetFigure> figures, SheetLine& line) {
  const int zone = ladder.zones.front().zone;
  const MainThresholds thresholds = main_thresholds(town, ladder.hazard);
  const MainLine* main = nullptr;
  int mains = 0;
  for (const MainLine& each : thresholds.lines) {
    if (!lists(each.zones, zone)) continue;
    main = ++mains == 1 && info_of(ladder.hazard).kind == HazardKind::Tiered ? &each : nullptr;
  }
  Answer answer = answer_of(strings, town, ladder, weather);
  const Standing& own = ladder.standing;
  // No forecast's row decides a 特別警報, so that is said once for the line.
  const bool at_top = own.highest != nullptr && own.next != nullptr && own.next->tier == Tier::Emergency &&
                      ladder.first_unknown() != nullptr;
  if (at_top) answer.notes.insert(answer.notes.begin(), answer.detail);
  const SheetPart part{zone_text(strings, town, zone), own, std::move(figures),
                       at_top ? "" : margin_of(strings, ladder, main, answer),
                       criterion_of(strings, town, ladder, main)};

  const Product* highest = line.standing.highest;
  if (own.highest != nullptr && (highest == nullptr || own.highest->tier > highest->tier))
    line.standing.highest = own.highest;
  line.standing.status = any_of(line.standing.status, own.status);
  line.assumed = line.assumed || answer.assumed;
  // Where everyday words say why it is unknown, they stand for all zones.
  const bool own_words = answer.assumed || (is_levelled(ladder.hazard) && own.status == Status::Unknown);
  if (own_words) line.headline = answer.assumed ? strings("try.gust.headline") : answer.headline;
  add_new(line.marks, answer.marks);
  for (const std::string& note : answer.notes) add_once(line.notes, note);
  for (SheetPart& other : line.parts) {
    if (other.standing.highest != own.highest || other.standing.status != own.status || other.figures != part.figures ||
        other.margin != part.margin || other.criterion != part.criterion) {
      continue;
    }
    other.zones += strings("app.separator") + part.zones;
    return;
  }
  line.parts.push_back(part);
}

void finish_line(const Strings& strings, const Town& town, SheetLine& line) {
  if (line.parts.size() == 1) line.parts.front().zones.clear();
  const auto is_not_met = [](const SheetPart& part) { return part.standing.status == Status::NotMet; };
  const auto has_criterion = [](const SheetPart& part) { return !part.criterion.empty(); };
  const bool unknown = line.standing.status == Status::Unknown;
  const std::string hazard = hazard_name(strings, line.hazard);
  if (unknown && std::any_of(line.parts.begin(), line.parts.end(), is_not_met)) {
    line.headline = strings("sheet.not_met_where_known", {{"hazard", hazard}});
  } else if (!town.table->held && !is_levelled(line.hazard) &&
             std::none_of(line.parts.begin(), line.parts.end(), has_criterion)) {
    line.headline = strings("sheet.not_held", {{"hazard", hazard}});
  } else if (!unknown || line.headline.empty()) {
    line.headline = headline_of(strings, {.hazard = line.hazard, .standing = line.standing});
  }
}

std::string hazards_left(const Strings& strings, const Town& town, const SheetAnswer& sheet, size_t most) {
  std::vector<std::string> names;
  for (const Hazard hazard : sheet_order()) {
    const auto is_its = [hazard](const SheetLine& line) { return line.hazard == hazard; };
    if (names.size() < most && std::none_of(sheet.lines.begin(), sheet.lines.end(), is_its) &&
        town.products[index_of(*find_product(hazard, Tier::Advisory))].fixed != Status::NoCriterion) {
      names.push_back(hazard_name(strings, hazard));
    }
  }
  return join(names, strings("app.separator"));
}

}  // namespace kijun::report
