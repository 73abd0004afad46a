#include "core/report/names.h"

#include <array>

namespace kijun::report {
namespace {

// clang-format off
constexpr WarningName kOtherNames[] = {
    {"flood2", NameKind::Flood, 2, Tier::Advisory, nullptr, "レベル2氾濫注意報"},
    {"flood3", NameKind::Flood, 3, Tier::Warning, nullptr, "レベル3氾濫警報"},
    {"flood4", NameKind::Flood, 4, Tier::Urgent, nullptr, "レベル4氾濫危険警報"},
    {"flood5", NameKind::Flood, 5, Tier::Emergency, nullptr, "レベル5氾濫特別警報"},
    {"level1", NameKind::Outlook, 1, {}, nullptr, "早期注意情報"},
    {"order3", NameKind::Order, 3, Tier::Warning, nullptr, "高齢者等避難"},
    {"order4", NameKind::Order, 4, Tier::Urgent, nullptr, "避難指示"},
    {"order5", NameKind::Order, 5, Tier::Emergency, nullptr, "緊急安全確保"},
    {"record_rain", NameKind::Flash, 0, {}, nullptr, "気象防災速報（記録的短時間大雨）"},
    {"rainband", NameKind::Flash, 0, {}, nullptr, "気象防災速報（線状降水帯発生）"},
    {"rainband_soon", NameKind::Flash, 0, {}, nullptr, "気象防災速報（線状降水帯直前予測）"},
    {"sudden_snow", NameKind::Flash, 0, {}, nullptr, "気象防災速報（短時間大雪）"},
    {"tornado", NameKind::Flash, 0, {}, nullptr, "気象防災速報（竜巻注意）"},
    {"tornado_seen", NameKind::Flash, 0, {}, nullptr, "気象防災速報（竜巻目撃）"},
    {"briefing", NameKind::Briefing, 0, {}, nullptr, "気象解説情報"},
    {"rainband_ahead", NameKind::Briefing, 0, {}, nullptr, "気象解説情報（線状降水帯半日前予測）"},
};
// clang-format on

constexpr std::string_view kTierWords[kTierCount] = {"注意報", "警報", "危険警報", "特別警報"};

using AllNames = std::array<WarningName, kProductCount + std::size(kOtherNames)>;

AllNames list_names() {
  AllNames all;
  size_t count = 0;
  for (const Hazard hazard : kAllHazards) {
    for (const Tier tier : kTiersUpward) {
      const Product* product = find_product(hazard, tier);
      if (product != nullptr) all[count++] = {product->code, NameKind::Product, level_of(*product), tier, product};
    }
  }
  for (const WarningName& name : kOtherNames) all[count++] = name;
  return all;
}

}  // namespace

std::span<const WarningName> warning_names() {
  static const AllNames all = list_names();
  return all;
}

const WarningName* find_name(std::string_view key) {
  for (const WarningName& name : warning_names()) {
    if (name.key == key) return &name;
  }
  return nullptr;
}

std::string japanese_name(const WarningName& name) {
  if (name.product == nullptr) return std::string(name.japanese);
  return std::string(name.product->row).append(kTierWords[static_cast<size_t>(name.product->tier)]);
}

std::string full_name(const Strings& strings, Tier tier) {
  std::string text = strings(std::string("tier.").append(key_of(tier)));
  if (strings.language() == Language::English) text.append(" ").append(kTierWords[static_cast<size_t>(tier)]);
  return text;
}

std::string translated_name(const Strings& strings, const WarningName& name) {
  return strings(std::string(name.product != nullptr ? "product." : "name.").append(name.key));
}

std::string full_name(const Strings& strings, const WarningName& name) {
  std::string text = translated_name(strings, name);
  if (strings.language() == Language::English) text += " " + japanese_name(name);
  return text;
}

}  // namespace kijun::report
