#include "core/table/products.h"

#include <algorithm>

namespace kijun {
namespace {

using enum Hazard;
using enum Tier;

// clang-format off
constexpr std::array<Product, kProductCount> kProducts = {{
    {"33", Rain, Emergency, "レベル5大雨"}, {"39", Landslide, Emergency, "レベル5土砂災害"}, {"38", Surge, Emergency, "レベル5高潮"},
    {"35", Wind, Emergency, "暴風"}, {"32", Snowstorm, Emergency, "暴風雪"}, {"36", Snow, Emergency, "大雪"}, {"37", Wave, Emergency, "波浪"},
    {"43", Rain, Urgent, "レベル4大雨"}, {"49", Landslide, Urgent, "レベル4土砂災害"}, {"48", Surge, Urgent, "レベル4高潮"},
    {"03", Rain, Warning, "レベル3大雨"}, {"09", Landslide, Warning, "レベル3土砂災害"}, {"08", Surge, Warning, "レベル3高潮"},
    {"05", Wind, Warning, "暴風"}, {"02", Snowstorm, Warning, "暴風雪"}, {"06", Snow, Warning, "大雪"}, {"07", Wave, Warning, "波浪"},
    {"10", Rain, Advisory, "レベル2大雨"}, {"29", Landslide, Advisory, "レベル2土砂災害"}, {"19", Surge, Advisory, "レベル2高潮"},
    {"15", Wind, Advisory, "強風"}, {"13", Snowstorm, Advisory, "風雪"}, {"12", Snow, Advisory, "大雪"}, {"16", Wave, Advisory, "波浪"},
    {"14", Thunder, Advisory, "雷"}, {"17", Snowmelt, Advisory, "融雪"}, {"20", Fog, Advisory, "濃霧"}, {"21", Dry, Advisory, "乾燥"},
    {"22", Avalanche, Advisory, "なだれ"}, {"23", Cold, Advisory, "低温"}, {"24", Frost, Advisory, "霜"},
    {"25", Icing, Advisory, "着氷"}, {"26", SnowAccretion, Advisory, "着雪"},
}};
// clang-format on

constexpr std::array<std::string_view, kTierCount> kTierKeys = {"advisory", "warning", "urgent", "emergency"};

constexpr auto kLadders = [] {
  std::array<std::array<const Product*, kTierCount>, kHazardCount> ladders{};
  for (const Product& product : kProducts) {
    ladders[static_cast<size_t>(product.hazard)][static_cast<size_t>(product.tier)] = &product;
  }
  return ladders;
}();

// Each hazard is listed once, has a row, and has the products that its kind calls for.
constexpr bool hazards_are_complete() {
  for (size_t value = 0; value < kHazardCount; ++value) {
    const auto hazard = static_cast<Hazard>(value);
    const HazardInfo info = info_of(hazard);
    const auto has = [&](Tier tier) { return kLadders[value][static_cast<size_t>(tier)] != nullptr; };
    const bool warns = info.kind != HazardKind::AdvisoryOnly;
    if (info.key.empty() || std::count(kAllHazards.begin(), kAllHazards.end(), hazard) != 1) return false;
    if (!has(Advisory) || has(Warning) != warns || has(Emergency) != warns || has(Urgent) != is_levelled(hazard)) {
      return false;
    }
  }
  return info_of(static_cast<Hazard>(kHazardCount)).key.empty();
}
static_assert(hazards_are_complete());

}  // namespace

const std::array<Product, kProductCount>& products() { return kProducts; }
size_t index_of(const Product& product) { return static_cast<size_t>(&product - kProducts.data()); }

const Product* find_product(std::string_view code) {
  for (const Product& product : kProducts) {
    if (product.code == code) return &product;
  }
  return nullptr;
}

const Product* find_product(Hazard hazard, Tier tier) {
  return kLadders[static_cast<size_t>(hazard)][static_cast<size_t>(tier)];
}

int level_of(const Product& product) { return is_levelled(product.hazard) ? static_cast<int>(product.tier) + 2 : 0; }

std::string_view key_of(Hazard hazard) { return info_of(hazard).key; }
std::string_view key_of(Tier tier) { return kTierKeys[static_cast<size_t>(tier)]; }

std::optional<Hazard> find_hazard(std::string_view key) {
  for (const Hazard hazard : kAllHazards) {
    if (key_of(hazard) == key) return hazard;
  }
  return std::nullopt;
}

}  // namespace kijun
