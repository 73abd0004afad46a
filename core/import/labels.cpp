#include "core/import/labels.h"

#include <array>

#include "core/base/text.h"
#include "core/import/clean.h"

namespace kijun {
namespace {

constexpr std::array<std::string_view, kTierCount> kTiers = {"注意報", "警報", "危険警報", "特別警報"};

struct Element {
  std::string_view word;
  std::optional<Hazard> hazard;
};
constexpr std::array<Element, 12> kElements = {{{"表面雨量指数", Hazard::Rain},
                                                {"流域雨量指数", Hazard::Rain},
                                                {"複合", Hazard::Rain},
                                                {"60分雨量及び土壌雨量指数", Hazard::Landslide},
                                                {"土壌雨量指数", Hazard::Landslide},
                                                {"水位(高潮予報区間に限る)又は潮位", Hazard::Surge},
                                                {"水位又は潮位", Hazard::Surge},
                                                {"潮位", Hazard::Surge},
                                                {"平均風速", std::nullopt},
                                                {"降雪の深さ", Hazard::Snow},
                                                {"有義波高", Hazard::Wave},
                                                {"視程", Hazard::Fog}}};

const Element* find_element(std::string_view text) {
  const std::string word = bare(text);
  for (const Element& element : kElements) {
    if (word == element.word || word == std::string(element.word) + "基準") return &element;
  }
  return nullptr;
}

}  // namespace

std::optional<Tier> read_tier(std::string_view text) {
  const std::string word = bare(text);
  for (size_t i = 0; i < kTiers.size(); ++i) {
    if (word == kTiers[i]) return static_cast<Tier>(i);
  }
  return std::nullopt;
}

std::optional<RowLabel> read_row_label(std::string_view text) {
  std::string word = replace_all(bare(text), "雪崩", "なだれ");
  RowLabel label;
  if (const size_t open = word.find('('); open != std::string::npos && word.ends_with(')')) {
    label.element = word.substr(open + 1, word.size() - open - 2);
    if (!is_element(label.element)) return std::nullopt;
    word.resize(open);
  }
  if (word == "着氷・着雪" || word == "着氷(雪)")
    return RowLabel{{Hazard::Icing, Hazard::SnowAccretion}, Tier::Advisory, ""};

  for (const Product& product : products()) {
    const bool full_name = word == std::string(product.row) + std::string(kTiers[static_cast<size_t>(product.tier)]);
    if (full_name) return RowLabel{{product.hazard}, product.tier, label.element};
    if (word != product.row) continue;
    label.tier = label.hazards.empty() ? std::optional(product.tier) : std::nullopt;
    label.hazards = {product.hazard};
  }
  if (label.hazards.empty()) return std::nullopt;
  return label;
}

bool is_element(std::string_view text) { return find_element(text) != nullptr; }

std::optional<Hazard> hazard_of_element(std::string_view text) {
  const Element* element = find_element(text);
  return element != nullptr ? element->hazard : std::nullopt;
}

bool is_old_label(std::string_view text) {
  const std::string word = bare(text);
  return word == "洪水" || word == "大雨" || word.starts_with("大雨(");
}

}  // namespace kijun
