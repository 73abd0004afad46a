#include "core/rules/zones.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/rules/grammar/tokens.h"
#include "core/table/products.h"

namespace kijun {
namespace {

using grammar::Token;
using grammar::Word;

// A zone's name, and what the rows that use it say about it.
struct Use {
  std::string name;
  bool waves = false;  // only the sea has waves
  bool land = false;   // only the land has snow depth, frost and the like
};

bool named_as_sea(std::string_view name) {
  return grammar::ends_with_any(name, "海上|湖上|海|灘|湾|湖|沖|海域|水道|海峡|外洋");
}

void note_uses(const Cell& cell, const grammar::Names& names, std::vector<Use>& uses) {
  const Product* product = cell.products.empty() ? nullptr : find_product(cell.products.front());
  const Hazard hazard = product != nullptr ? product->hazard : Hazard::Wind;
  const auto note = [&](const std::string& name) {
    auto use = std::find_if(uses.begin(), uses.end(), [&](const Use& each) { return each.name == name; });
    if (use == uses.end()) use = uses.insert(use, {name});
    use->waves = use->waves || info_of(hazard).at_sea;
    use->land = use->land || info_of(hazard).on_land;
  };
  if (!cell.zone.empty()) note(cell.zone);
  if (cell.basis == Basis::Lost) return;
  for (const Token& token : grammar::tokenize(cell.wording, names)) {
    if (token.word == Word::Zone) note(token.text);
  }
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

const Zone* find_zone(const std::vector<Zone>& zones, std::string_view name) {
  for (const Zone& zone : zones) {
    if (zone.name == name || std::find(zone.aliases.begin(), zone.aliases.end(), name) != zone.aliases.end())
      return &zone;
  }
  return nullptr;
}

std::vector<Zone> discover_zones(const Table& table) {
  grammar::Names names;
  for (const Zone& zone : table.zones) names.zones.push_back(zone.name);
  for (const Region& region : table.regions) {
    if (table.regions.size() > 1) names.regions.push_back(region.name);
  }
  std::vector<Use> uses;
  for (const Cell& cell : table.cells) note_uses(cell, names, uses);
  for (const Overlay& overlay : table.overlays) {
    for (const Cell& cell : overlay.cells) note_uses(cell, names, uses);
  }

  constexpr std::string_view kAtSea = "の海上";
  const auto use_of = [&](std::string_view name) {
    return std::find_if(uses.begin(), uses.end(), [&](const Use& use) { return use.name == name; });
  };
  std::vector<Zone> zones = table.zones;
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
      zones.push_back({use.name, use.waves || (!use.land && named_as_sea(use.name)), {}});
    }
  }
  return zones;
}

}  // namespace kijun
