#include "core/rules/zones.h"

#include <algorithm>
#include <bitset>

#include "core/rules/grammar/tokens.h"
#include "core/table/products.h"

namespace kijun {
namespace {

using grammar::Token;
using grammar::Word;

// A zone's name, and what the rows that use it say about it.
struct Use {
  std::string name;
  bool waves = false;                // only the sea has waves
  bool land = false;                 // only the land has snow depth, frost and the like
  std::bitset<kHazardCount> afloat;  // its rows that are told for land and for water: wind and fog
  bool beside_land = false;          // in such a row, beside 陸上
};

bool named_as_sea(std::string_view name) {
  return grammar::ends_with_any(name, "海上|湖上|海|灘|湾|湖|沖|沖合|沖合い|洋|海域|水域|水道|海峡|瀬戸|湾内|湾外");
}

bool named_as_land(std::string_view name) {
  return grammar::ends_with_any(
      name, "陸上|陸域|陸地|内陸|内陸部|平地|平野|平野部|山地|山沿い|山間|山間部|山岳|高原|盆地|沿岸部");
}

// Whether the zone is water. Nothing where neither its name nor the table tells, or where they disagree.
std::optional<bool> is_water(const Use& use) {
  if (use.waves || (use.beside_land && !named_as_land(use.name))) return use.land ? std::nullopt : std::optional(true);
  if (named_as_sea(use.name) && !use.land) return true;
  if (use.land || named_as_land(use.name) || use.afloat.none()) return false;
  // What is left beside the water is land: 琵琶湖を除く地域.
  const size_t except = use.name.find("を除く");
  return except != std::string::npos && named_as_sea(use.name.substr(0, except)) ? std::optional(false) : std::nullopt;
}

// The zones that a cell names: its own, and those in its wording.
std::vector<std::string> zones_in(const Cell& cell, const grammar::Names& names) {
  std::vector<std::string> zones;
  if (!cell.zone.empty()) zones.push_back(cell.zone);
  if (cell.basis == Basis::Lost) return zones;
  for (const Token& token : grammar::tokenize(cell.wording, names)) {
    if (token.word == Word::Zone) zones.push_back(token.text);
  }
  return zones;
}

std::vector<Use> uses_in(const Table& table) {
  grammar::Names names;
  for (const Zone& zone : table.zones) names.zones.push_back(zone.name);
  for (const Region& region : table.regions) {
    if (table.regions.size() > 1) names.regions.push_back(region.name);
  }
  std::vector<Use> uses;
  std::bitset<kHazardCount> has_land;
  const auto note = [&](const Cell& cell) {
    const Product* product = cell.products.empty() ? nullptr : find_product(cell.products.front());
    const Hazard hazard = product != nullptr ? product->hazard : Hazard::Wind;
    const HazardInfo row = info_of(hazard);
    for (const std::string& name : zones_in(cell, names)) {
      size_t at = 0;
      while (at < uses.size() && uses[at].name != name) ++at;
      Use& use = at < uses.size() ? uses[at] : uses.emplace_back(Use{name});
      use.waves = use.waves || row.at_sea;
      use.land = use.land || row.on_land;
      if (row.afloat) use.afloat[static_cast<size_t>(hazard)] = true;
      if (name == "陸上") has_land[static_cast<size_t>(hazard)] = true;
    }
  };
  for (const Cell& cell : table.cells) note(cell);
  for (const Overlay& overlay : table.overlays) {
    for (const Cell& cell : overlay.cells) note(cell);
  }
  for (Use& use : uses) use.beside_land = (use.afloat & has_land).any();
  return uses;
}

}  // namespace

bool looks_like_zone(std::string_view word) {
  const std::vector<Token> tokens = grammar::tokenize(word);
  return tokens.size() == 2 && tokens.front().word == Word::Zone;
}

std::vector<ZonedWording> split_by_zone(std::string_view wording) {
  const std::vector<Token> tokens = grammar::tokenize(wording);
  std::vector<ZonedWording> parts;
  std::vector<Word> first_shape;
  for (size_t at = 0; tokens[at].word != Word::End;) {
    if (tokens[at].word != Word::Zone) return {};
    const std::string& zone = tokens[at++].text;
    if (tokens[at].word == Word::Colon) ++at;
    const size_t start = at;
    while (tokens[at].word != Word::Zone && tokens[at].word != Word::End) ++at;
    const size_t end = at > start && tokens[at - 1].word == Word::Comma ? at - 1 : at;
    // Only parts of one shape are sure to stand alone. The grammar reads any other cell as a whole.
    std::vector<Word> shape;
    for (size_t i = start; i < end; ++i) {
      if (tokens[i].word != Word::Mark) shape.push_back(tokens[i].word);
    }
    if (parts.empty()) first_shape = shape;
    if (shape.empty() || shape != first_shape || shape.front() == Word::Particle || shape.front() == Word::And)
      return {};
    parts.push_back({zone, std::string(wording.substr(tokens[start].span.begin,
                                                      tokens[end - 1].span.end - tokens[start].span.begin))});
  }
  return parts.size() < 2 ? std::vector<ZonedWording>{} : parts;
}

bool is_in_doubt(const Zone& zone) { return !zone.sea && !named_as_land(zone.name); }

std::vector<Zone> discover_zones(const Table& table) {
  const std::vector<Use> uses = uses_in(table);
  constexpr std::string_view kAtSea = "の海上";
  const auto use_of = [&](std::string_view name) {
    return std::find_if(uses.begin(), uses.end(), [&](const Use& use) { return use.name == name; });
  };
  std::vector<Zone> zones = table.zones;
  for (Zone& zone : zones) {
    const auto use = use_of(zone.name);
    if (is_in_doubt(zone) && use != uses.end() && is_water(*use) == true) zone.sea = true;
  }
  for (const Use& use : uses) {
    if (find_zone(zones, use.name) != nullptr) continue;
    // 瀬戸内側の海上 is 瀬戸内側, unless the table also uses that name for land.
    const std::string stem =
        use.name.ends_with(kAtSea) ? use.name.substr(0, use.name.size() - kAtSea.size()) : use.name;
    const std::string at_sea = stem + std::string(kAtSea);
    if (use_of(stem) != uses.end() && use_of(at_sea) != uses.end() && !use_of(stem)->land &&
        find_zone(zones, stem) == nullptr && find_zone(zones, at_sea) == nullptr) {
      zones.push_back({stem, true, {at_sea}});
    } else {
      const std::optional<bool> water = is_water(use);
      zones.push_back({use.name, water.value_or(true), {}, water.has_value()});
    }
  }
  return zones;
}

}  // namespace kijun
