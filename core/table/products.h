// JMA's products under the system that began in May 2026: each is one hazard at one tier.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace kijun {

enum class Tier : uint8_t { Advisory, Warning, Urgent, Emergency };  // 注意報, 警報, 危険警報, 特別警報
inline constexpr size_t kTierCount = 4;
inline constexpr std::array<Tier, kTierCount> kTiersUpward = {Tier::Advisory, Tier::Warning, Tier::Urgent,
                                                              Tier::Emergency};

// What a hazard is like is its row in info_of(), never its place here.
enum class Hazard : uint8_t {
  Rain,
  Landslide,
  Surge,
  Wind,
  Snowstorm,
  Snow,
  Wave,
  Thunder,
  Snowmelt,
  Fog,
  Dry,
  Avalanche,
  Cold,
  Frost,
  Icing,
  SnowAccretion,
};
inline constexpr size_t kHazardCount = 16;

enum class HazardKind : uint8_t {
  Levelled,      // Levels 2 to 5, with the thresholds in annexes
  Tiered,        // 注意報, 警報 and 特別警報, with the figures in the table. Other rows may cite the first two
  AdvisoryOnly,  // 注意報 alone
};

struct HazardInfo {
  std::string_view key;  // in addresses and text keys
  HazardKind kind = HazardKind::AdvisoryOnly;
  bool main = false;     // its figures lead a town's page
  bool at_sea = false;   // a criterion with no zone is about the sea
  bool on_land = false;  // a zone in its row is land, whatever it is called
  bool afloat = false;   // its row may have zones of land and zones of water
  bool cold = false;     // the danger lies in low temperatures, so a bare one is not "at or above"
};

// The compiler names a hazard that has no row.
constexpr HazardInfo info_of(Hazard hazard) {
  using enum HazardKind;
  // clang-format off
  switch (hazard) {
    case Hazard::Rain:          return {.key = "rain", .kind = Levelled};
    case Hazard::Landslide:     return {.key = "landslide", .kind = Levelled};
    case Hazard::Surge:         return {.key = "surge", .kind = Levelled};
    case Hazard::Wind:          return {.key = "wind", .kind = Tiered, .main = true, .afloat = true};
    case Hazard::Snowstorm:     return {.key = "snowstorm", .kind = Tiered, .afloat = true};
    case Hazard::Snow:          return {.key = "snow", .kind = Tiered, .main = true, .on_land = true};
    case Hazard::Wave:          return {.key = "wave", .kind = Tiered, .main = true, .at_sea = true};
    case Hazard::Thunder:       return {.key = "thunder"};
    case Hazard::Snowmelt:      return {.key = "snowmelt"};
    case Hazard::Fog:           return {.key = "fog", .afloat = true};
    case Hazard::Dry:           return {.key = "dry"};
    case Hazard::Avalanche:     return {.key = "avalanche", .on_land = true};
    case Hazard::Cold:          return {.key = "cold", .on_land = true, .cold = true};
    case Hazard::Frost:         return {.key = "frost", .on_land = true, .cold = true};
    case Hazard::Icing:         return {.key = "icing", .afloat = true, .cold = true};
    case Hazard::SnowAccretion: return {.key = "snow_accretion", .cold = true};
  }
  // clang-format on
  return {};
}
constexpr bool is_levelled(Hazard hazard) { return info_of(hazard).kind == HazardKind::Levelled; }

// Every hazard, in the order of the official tables.
inline constexpr std::array<Hazard, kHazardCount> kAllHazards = {
    Hazard::Rain, Hazard::Landslide, Hazard::Surge,    Hazard::Wind,         Hazard::Snowstorm, Hazard::Snow,
    Hazard::Wave, Hazard::Thunder,   Hazard::Snowmelt, Hazard::Fog,          Hazard::Dry,       Hazard::Avalanche,
    Hazard::Cold, Hazard::Frost,     Hazard::Icing,    Hazard::SnowAccretion};

std::optional<Hazard> find_hazard(std::string_view key);

struct Product {
  std::string_view code;  // "05"
  Hazard hazard;
  Tier tier;
  std::string_view row;  // the row's label in a table: 暴風, レベル3大雨
};
inline constexpr size_t kProductCount = 33;

// In the official order: 特別警報 first. Texts: "product.<code>", "hazard.<key>", "tier.<key>".
const std::array<Product, kProductCount>& products();
size_t index_of(const Product& product);
const Product* find_product(std::string_view code);
const Product* find_product(Hazard hazard, Tier tier);

// 2 to 5 for rain, landslide and surge; 0 for the others, on which a level is never printed.
int level_of(const Product& product);

std::string_view key_of(Hazard hazard);  // "wind", "snow_accretion": in addresses and text keys
std::string_view key_of(Tier tier);      // "advisory", "warning", "urgent", "emergency"

}  // namespace kijun
