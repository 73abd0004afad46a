// JMA's products under the system that began in May 2026: each is one hazard at one tier.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

namespace kijun {

enum class Tier : uint8_t { Advisory, Warning, Urgent, Emergency };  // 注意報, 警報, 危険警報, 特別警報
inline constexpr size_t kTierCount = 4;

// In the order of the official tables.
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
