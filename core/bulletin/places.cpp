#include "core/bulletin/places.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/bulletin/lines.h"
#include "core/rules/evaluate.h"
#include "core/rules/forecast.h"

namespace kijun {
namespace bulletin {
namespace {

enum class Terrain : uint8_t { Any, Land, Sea, Lowland, Upland, Named };

struct ZoneWord {
  std::string_view word;
  Terrain terrain;
};
constexpr ZoneWord kTerrains[] = {{"陸上", Terrain::Land},      {"海上", Terrain::Sea},    {"平地", Terrain::Lowland},
                                  {"平野部", Terrain::Lowland}, {"山地", Terrain::Upland}, {"山沿い", Terrain::Upland},
                                  {"山間部", Terrain::Upland}};
constexpr std::string_view kWaters = "湾 灘 外海 内海 海峡 水道 日本海 オホーツク海 有明海 八代海 太平洋 瀬戸内 琵琶湖";

// Without what people and pages write in more ways than one.
std::string key_of_place(std::string_view name) {
  std::string key = normalize(name);
  for (const char* mark : {" ", "(", ")", "の", "を"}) key = replace_all(key, mark, "");
  return key;
}

Terrain terrain_in(std::string_view words) {
  for (const ZoneWord& each : kTerrains) {
    if (contains(words, each.word)) return each.terrain;
  }
  return mentions(words, kWaters) ? Terrain::Named : Terrain::Any;
}

// Takes a word off either end.
bool take_end(std::string_view& text, std::string_view word) {
  if (text.ends_with(word)) {
    text.remove_suffix(word.size());
    return true;
  }
  return take_word(text, word);
}

// How closely a name fits the town: most for its own region, then its district, 1 for the whole office, else 0.
int closeness(std::string_view place, const Town& town) {
  const std::string office = key_of_place(town.table->forecast_area);
  if (place.empty() || place == office) return 1;
  // 千葉県北東部, 東京23区
  std::string_view within = place;
  if (!take_word(within, office) && count_chars(office) > 2) take_word(within, office.substr(0, office.size() - 3));
  int rank = 3;
  for (const std::string* name : {&town.region->name, &town.region->district}) {
    const std::string own = key_of_place(*name);
    std::string list = replace_all(replace_all(replace_all(place, "及び", "、"), "と", "、"), "・", "、");
    list =
        replace_all(replace_all(list, "、", ","), "および", ",").append(",").append(place).append(",").append(within);
    for (const std::string_view part : split(list, ',')) {
      std::string_view side = own;
      if (part.empty() || !take_word(side, part)) continue;
      // 伊豆諸島 holds 伊豆諸島北部, and is wider than it.
      if (side.empty()) return 2 * rank;
      if (count_chars(part) > 1 && take_word(side, "北部 南部 東部 西部 中部 地方") && side.empty())
        return 2 * rank - 1;
    }
    --rank;
  }
  return 0;
}

// A label taken apart, as one town reads it.
struct Where {
  int closeness = 0;
  Terrain terrain = Terrain::Any;
  int zone = -1;  // the town's zone that it names
};

Where where_is(const BulletinRow& row, const Town& town) {
  const std::string key = key_of_place(row.label);
  const auto close = [&](std::string_view place) {
    return mentions(key, "除 以外 他 ほか") ? 0 : closeness(place, town);
  };
  // A district's own name may end like a zone: 南部平野部.
  if (key == key_of_place(town.region->district) || key == key_of_place(town.region->name)) return {close(key)};
  for (const int zone : zones_for(town, row.input)) {
    if (zone < 0) continue;
    std::vector<std::string> names = town.zones[zone].zone->aliases;
    names.push_back(town.zones[zone].zone->name);
    for (const std::string& name : names) {
      if (std::string_view place = key; take_end(place, key_of_place(name)))
        return {close(place), Terrain::Named, zone};
    }
  }
  for (const ZoneWord& each : kTerrains) {
    if (std::string_view place = key; take_end(place, each.word)) return {close(place), each.terrain};
  }
  const Terrain terrain = terrain_in(key);
  return {terrain == Terrain::Any ? close(key) : 0, terrain};
}

// How well a row speaks of one zone: 3 by its name, 2 by its kind, 1 as the highest anywhere, else 0.
int fit(const Where& where, const Town& town, int zone) {
  if (where.zone >= 0) return where.zone == zone ? 3 : 0;
  if (where.terrain == Terrain::Any) return 1;
  const bool water = where.terrain == Terrain::Sea || where.terrain == Terrain::Named;
  // A criterion with no zone holds on the town's sea too, if it has one.
  const bool coast = town.products[index_of(*find_product(Hazard::Wave, Tier::Advisory))].fixed != Status::NoCriterion;
  if (zone < 0) return !water || coast ? 2 : 0;
  const Zone& own = *town.zones[zone].zone;
  if (water || own.sea) return water == own.sea ? 2 : 0;
  const Terrain kind = terrain_in(own.name);
  return where.terrain == Terrain::Land || kind == Terrain::Land || where.terrain == kind ? 2 : 0;
}

bool is_same_quantity(Input a, Input b) { return a == b || (snowfall_hours(a) != 0 && snowfall_hours(b) != 0); }

// Snow over periods of different lengths is worse by what it meets or leaves open, and then by its depth.
int64_t severity(const BulletinRow& row, const Town& town, int zone) {
  int64_t rank = 0;
  if (snowfall_hours(row.input) == 0) return row.value;
  const Weather weather = weather_of({{{row.input, "", row.value}}});
  for (const Tier tier : {Tier::Advisory, Tier::Warning}) {
    for (const Finding& finding : explain(town, *find_product(Hazard::Snow, tier), weather).findings) {
      if (finding.zone == zone) rank += static_cast<int>(finding.status);
    }
  }
  return (rank << 32) + row.value;
}

}  // namespace
}  // namespace bulletin

std::vector<int> zones_for(const Town& town, Input input) {
  const Hazard hazard = input == Input::Wave ? Hazard::Wave : snowfall_hours(input) != 0 ? Hazard::Snow : Hazard::Wind;
  std::vector<int> zones;
  if (hazard == Hazard::Wind && input != Input::Wind && input != Input::Gust) return {-1};
  for (const Tier tier : {Tier::Advisory, Tier::Warning}) {
    for (const int8_t zone : town.products[index_of(*find_product(hazard, tier))].zones) add_once(zones, zone);
  }
  if (zones.empty()) zones.push_back(-1);
  return zones;
}

bool names_a_zone(std::string_view label) { return bulletin::terrain_in(label) != bulletin::Terrain::Any; }

std::vector<size_t> own_rows(const Bulletin& bulletin, const Town& town) {
  using namespace bulletin;
  const std::string office = key_of_place(town.table->forecast_area);
  std::vector<Where> wheres(bulletin.rows.size());
  for (size_t index = 0; index < wheres.size(); ++index) {
    const BulletinRow& row = bulletin.rows[index];
    if (office.empty() || key_of_place(row.office) != office) continue;
    const Where where = where_is(row, town);
    // Whether the town is lowland or upland is the visitor's to say, unless its table has that zone.
    const bool relief = where.terrain == Terrain::Lowland || where.terrain == Terrain::Upland;
    for (const int zone : zones_for(town, row.input)) {
      if (fit(where, town, zone) > 0 &&
          (!relief || (zone >= 0 && terrain_in(town.zones[zone].zone->name) == where.terrain)))
        wheres[index] = where;
    }
  }
  std::vector<size_t> own;
  for (size_t index = 0, first = 0; index < wheres.size(); ++index) {
    const BulletinRow& row = bulletin.rows[index];
    if (bulletin.rows[first].heading != row.heading) first = index;
    bool narrowest = wheres[index].closeness > 0;
    for (size_t other = first; narrowest && other < wheres.size() && bulletin.rows[other].heading == row.heading;
         ++other) {
      const Where& rival = wheres[other];
      const bool covers =
          rival.terrain == Terrain::Any || (rival.terrain == wheres[index].terrain && rival.zone == wheres[index].zone);
      narrowest = !(covers && rival.closeness > wheres[index].closeness && bulletin.rows[other].input == row.input);
    }
    if (narrowest) own.push_back(index);
  }
  return own;
}

std::vector<size_t> rows_labelled(const Bulletin& bulletin, std::string_view label) {
  const std::string wanted = bulletin::key_of_place(label);
  std::vector<size_t> rows;
  for (size_t index = 0; index < bulletin.rows.size() && !wanted.empty(); ++index) {
    const std::string key = bulletin::key_of_place(bulletin.rows[index].label);
    bool found = key == wanted;
    for (const bulletin::ZoneWord& zone : bulletin::kTerrains) found = found || key == wanted + std::string(zone.word);
    if (found) rows.push_back(index);
  }
  return rows;
}

std::vector<TakenFigure> figures_from(const Bulletin& bulletin, std::span<const size_t> rows, const Town& town) {
  using namespace bulletin;
  std::vector<Where> wheres;
  for (const size_t row : rows) wheres.push_back(where_is(bulletin.rows[row], town));
  std::vector<TakenFigure> taken;
  std::vector<Input> done;
  for (const size_t leader : rows) {
    const Input input = bulletin.rows[leader].input;
    if (std::any_of(done.begin(), done.end(), [input](Input other) { return is_same_quantity(input, other); }))
      continue;
    done.push_back(input);
    const std::vector<int> zones = zones_for(town, input);
    const size_t first = taken.size();
    for (const int zone : zones) {
      // Under each heading, the rows that fit the zone best.
      std::vector<int> best(bulletin.rows.back().heading + 1, 1);
      for (size_t at = 0; at < rows.size(); ++at) {
        const BulletinRow& row = bulletin.rows[rows[at]];
        if (is_same_quantity(row.input, input))
          best[row.heading] = std::max(best[row.heading], fit(wheres[at], town, zone));
      }
      int64_t worst = -1;
      for (size_t at = 0; at < rows.size(); ++at) {
        const BulletinRow& row = bulletin.rows[rows[at]];
        if (!is_same_quantity(row.input, input) || fit(wheres[at], town, zone) != best[row.heading]) continue;
        const int64_t rank = severity(row, town, zone);
        if (rank <= worst) continue;
        if (worst >= 0) taken.pop_back();
        worst = rank;
        taken.push_back({{row.input, zone < 0 ? "" : town.zones[zone].zone->name, row.value}, rows[at]});
      }
    }
    // One row for every zone is one figure.
    const auto same_row = [&](const TakenFigure& figure) { return figure.row == taken[first].row; };
    if (static_cast<size_t>(std::count_if(taken.begin() + static_cast<ptrdiff_t>(first), taken.end(), same_row)) ==
        zones.size()) {
      taken.resize(first + 1);
      taken.back().setting.zone.clear();
    }
  }
  // Where the windiest period has no gust, that of a calmer one is not the worst.
  for (const Contradiction& each : contradictions_of(scenario_of(taken))) {
    if (each.other.input == Input::Gust)
      std::erase_if(taken, [&](const TakenFigure& figure) { return figure.setting == each.other; });
  }
  return taken;
}

Scenario scenario_of(std::span<const TakenFigure> figures) {
  Scenario scenario;
  for (const TakenFigure& figure : figures) scenario.set(figure.setting);
  return scenario;
}

}  // namespace kijun
