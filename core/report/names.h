// The names that people hear: JMA's products, the rivers' forecasts, the town's orders, and the bulletins beside them.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "core/base/strings.h"
#include "core/table/products.h"

namespace kijun::report {

enum class NameKind : uint8_t {
  Product,   // one of the 33, with a row in every table
  Flood,     // 氾濫, for a named river
  Outlook,   // 早期注意情報
  Order,     // the town's, not JMA's
  Flash,     // 気象防災速報
  Briefing,  // 気象解説情報
};

// One name, which has one card.
struct WarningName {
  std::string_view key;  // a product's code, or a word: in addresses, file names and JSON
  NameKind kind = NameKind::Product;
  int level = 0;                  // 1 to 5, or 0 for none
  std::optional<Tier> tier = {};  // whose colour it has
  const Product* product = nullptr;
  std::string_view japanese = {};  // of a name that is no product's
};

// Hazard by hazard with the lowest tier first, then the names that are in no table.
std::span<const WarningName> warning_names();
const WarningName* find_name(std::string_view key);

// レベル4大雨危険警報, as JMA or the town says it.
std::string japanese_name(const WarningName& name);
// 危険警報; in English, Urgent Warning 危険警報.
std::string full_name(const Strings& strings, Tier tier);
// In the reader's language alone: for a place that shows the Japanese name beside it, and for JSON and CSV.
std::string translated_name(const Strings& strings, const WarningName& name);
// As product_name() gives it: a translation is followed by the Japanese name, since that is what people must match.
std::string full_name(const Strings& strings, const WarningName& name);

}  // namespace kijun::report
