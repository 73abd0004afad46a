#include "core/report/entry.h"

#include "core/report/calm.h"
#include "core/report/ladder.h"
#include "core/rules/forecast.h"

namespace kijun::report {

void enter(Scenario& scenario, const Setting& setting) {
  scenario.set(setting);
  // Once a zone's own figure has gone, a plain one holds there, and may disagree in its turn.
  for (bool dropped = true; dropped;) {
    dropped = false;
    for (const auto& [stated, other] : contradictions_of(scenario)) {
      if (stated != setting && other != setting) continue;
      const Setting& old = stated == setting ? other : stated;
      scenario.clear(old.input, old.zone);
      dropped = true;
    }
  }
}

Scenario in_zone(const Town& town, Hazard hazard, Scenario scenario, int zone) {
  const Ladder whole = ladder_of(town, hazard, weather_of(scenario), nullptr);
  if (zone < 0 || whole.zones.empty()) return scenario;
  const ZoneStanding& first = whole.zones.front();
  if (first.zone == zone && first.standing.highest == whole.standing.highest &&
      first.standing.status == whole.standing.status) {
    return scenario;
  }
  for (Setting& setting : scenario.settings) {
    for (const auto& [input, zones] : town.partitions) {
      if (input != setting.input || (zones >> zone & 1U) == 0 || info_of(input).kind != InputKind::Number) continue;
      if (setting.zone.empty()) setting.zone = town.zones[zone].zone->name;
    }
  }
  return scenario;
}

int lone_zone(const Town& town, const Scenario& scenario, Input input) {
  const Setting* only = nullptr;
  for (const Setting& setting : scenario.settings) {
    if (setting.input != input && !informs(setting.input, input)) continue;
    if (setting.zone.empty() || (only != nullptr && only->zone != setting.zone)) return -1;
    only = &setting;
  }
  if (only == nullptr) return -1;
  const std::vector<Name> keys = {name_key(only->zone)};
  for (int zone = 0; zone < static_cast<int>(town.zones.size()); ++zone) {
    if (names_zone(town, keys, zone)) return zone;
  }
  return -1;
}

Hazard deciding_hazard(const Town& town, Hazard chosen, const Scenario& scenario) {
  if (chosen != Hazard::Wind || (!speaks_of(scenario, Input::Snowing) && !speaks_of(scenario, Input::BlowingSnow))) {
    return chosen;
  }
  Scenario gale = scenario;
  std::erase_if(gale.settings,
                [](const Setting& each) { return each.input == Input::Wind || each.input == Input::Gust; });
  gale.set({Input::Wind, "", info_of(Input::Wind).max});
  if (standing_of(judge(town, weather_of(gale)), Hazard::Snowstorm).highest == nullptr) return Hazard::Wind;
  const Statuses now = judge(town, weather_of(scenario));
  const Product* wind = standing_of(now, Hazard::Wind).highest;
  const Product* snowstorm = standing_of(now, Hazard::Snowstorm).highest;
  return wind != nullptr && (snowstorm == nullptr || wind->tier > snowstorm->tier) ? Hazard::Wind : Hazard::Snowstorm;
}

}  // namespace kijun::report
