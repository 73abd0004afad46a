#include "core/import/labels.h"

#include <algorithm>
#include <array>

#include "core/base/fixed.h"
#include "core/base/text.h"
#include "core/import/clean.h"
#include "core/rules/grammar/lexicon.h"

namespace kijun {
namespace {

constexpr std::array<std::string_view, kTierCount> kTiers = {"注意報", "警報", "危険警報", "特別警報"};
constexpr size_t kLongestLabel = 150;  // in bytes, with spaces between its letters

struct Sign {
  std::string_view words;
  std::string_view codes;
  int rank = 0;
};

constexpr std::string_view kRainCodes = "33 43 03 10";
constexpr std::string_view kLandslideCodes = "39 49 09 29";
constexpr std::string_view kSurgeCodes = "38 48 08 19";
constexpr std::string_view kLevelledCodes = "33 43 03 10 39 49 09 29 38 48 08 19";
constexpr std::string_view kSnowfallCodes = "06 12 22 25 26";

constexpr auto kElements = std::to_array<Sign>({{"表面雨量指数", kRainCodes},
                                                {"流域雨量指数", kRainCodes},
                                                {"複合", kRainCodes},
                                                {"60分雨量及び土壌雨量指数", kLandslideCodes},
                                                {"土壌雨量指数", kLandslideCodes},
                                                {"水位(高潮予報区間に限る)又は潮位", kSurgeCodes},
                                                {"水位又は潮位", kSurgeCodes},
                                                {"潮位", kSurgeCodes},
                                                {"平均風速", "05 15 02 13 21 25"},
                                                {"降雪の深さ", kSnowfallCodes},
                                                {"有義波高", "37 07 16"},
                                                {"視程", "20"}});

// The signs of the first rank that has any in a wording decide. Each errs towards naming too many products, since a
// row whose label is not among them is not judged.
constexpr auto kSigns = std::to_array<Sign>({
    {"レベル5大雨", "33"},
    {"レベル4大雨", "43"},
    {"レベル3大雨", "03"},
    {"レベル2大雨", "10"},
    {"別紙2-1", "39"},
    {"別紙2-2", "49 09"},
    {"別紙2-3", "29"},
    {"レベル5高潮", "38"},
    {"レベル4高潮", "48 08 19"},
    {"により暴風が", "35"},
    {"雪を伴う暴風", "32"},
    {"府県程度", "36"},
    {"高波", "37"},
    {"別紙|指数|潮位", kLevelledCodes, 1},
    {"中心気圧|温帯低気圧|年に一度", "35 32 36 37", 1},
    {"雷", "14", 2},
    {"融雪", "17 22", 2},
    {"実効湿度|最小湿度", "21", 2},
    {"なだれ|雪崩", "22", 2},
    {"積雪", "06 12 17 22 23 25 26", 2},
    {"低温|凍結", "23 24 25", 2},
    {"霜", "24", 2},
    {"平年", "17 22 23", 2},
    {"着氷|着雪|条件下", "25 26", 2},
    {"雪を伴|雪をとも|雪による視程", "02 13", 2},
    {"夏期|冬期|夏季|冬季", "05 15 06 12 07 16 20 21 23", 3},
    {"最低気温", "17 22 23 24", 4},
    {"気温|水温|℃", "17 22 23 24 25 26", 5},
    {"降雪|cm", kSnowfallCodes, 6},
    {"m/s", "05 15", 6},
    {"m/s以上", "17 21 22 23 25 26", 6},
    {"雨量|降水量|mm", "17 22", 6},
    {"波高", "07 16", 6},
    {"視程", "20", 6},
});

// Waves and visibility are both in bare metres, but of another size.
ProductSet products_of_metres(std::string_view text) {
  const size_t unit = text.find('m');
  if (unit == 0 || unit == std::string_view::npos) return 0;
  const size_t first = text.find_last_not_of("0123456789.,", unit - 1) + 1;
  const std::optional<Fixed> metres = parse_fixed(replace_all(text.substr(first, unit - first), ",", ""));
  if (!metres) return 0;
  return (*metres < whole(50) ? product_set("07 16") : 0) | (*metres >= whole(20) ? product_set("20") : 0);
}

}  // namespace

ProductSet product_set(std::string_view codes) {
  ProductSet set = 0;
  for (size_t at = 0; at < codes.size(); at += 3) set |= ProductSet{1} << index_of(*find_product(codes.substr(at, 2)));
  return set;
}

std::optional<Tier> read_tier(std::string_view text) {
  const std::string word = text.size() > kLongestLabel ? "" : bare(text);
  for (size_t i = 0; i < kTiers.size(); ++i) {
    if (word == kTiers[i]) return static_cast<Tier>(i);
  }
  return std::nullopt;
}

std::optional<RowLabel> read_row_label(std::string_view text) {
  if (text.size() > kLongestLabel) return std::nullopt;
  std::string word = replace_all(bare(text), "雪崩", "なだれ");
  RowLabel label;
  if (word == "着氷・着雪" || word == "着氷(雪)") return RowLabel{product_set("25 26"), true, ""};
  if (const size_t open = word.find('('); open != std::string::npos && word.ends_with(')')) {
    label.element = word.substr(open + 1, word.size() - open - 2);
    if (products_of_element(label.element) == 0) return std::nullopt;
    word.resize(open);
  }
  for (const Product& product : products()) {
    if (!word.starts_with(product.row)) continue;
    const std::string_view tier = std::string_view(word).substr(product.row.size());
    if (tier.empty() || tier == kTiers[static_cast<size_t>(product.tier)]) label.products |= product_set(product.code);
  }
  if (label.products == 0) return std::nullopt;
  return label;
}

ProductSet products_of_element(std::string_view text) {
  std::string word = text.size() > kLongestLabel ? "" : bare(text);
  if (word.ends_with("基準")) word.resize(word.rfind("基準"));
  for (const Sign& element : kElements) {
    if (word == element.words) return product_set(element.codes);
  }
  return 0;
}

ProductSet products_of_wording(std::string_view text) {
  const std::string words = bare(text);
  ProductSet set = 0;
  int rank = 0;
  for (const Sign& sign : kSigns) {
    if (set != 0 && sign.rank != rank) break;
    rank = sign.rank;
    if (grammar::contains_any(words, sign.words)) set |= product_set(sign.codes);
  }
  return set != 0 ? set : products_of_metres(words);
}

ProductSet products_run_together(std::string_view text) {
  ProductSet set = 0;
  int count = 0;
  for (const Sign& unit : {Sign{"別紙", kLevelledCodes}, Sign{"m/s", "35 32 37 05 15 02 13"}, Sign{"cm", "06 12"}}) {
    if (!contains(text, unit.words)) continue;
    set |= product_set(unit.codes);
    ++count;
  }
  return count > 1 ? set : 0;
}

bool holds_label(std::string_view text) {
  const std::string word = bare(text);
  return contains(word, "警報") || contains(word, "注意報") ||
         std::any_of(kElements.begin(), kElements.end(),
                     [&](const Sign& each) { return contains(word, each.words); }) ||
         std::any_of(products().begin(), products().end(),
                     [&](const Product& each) { return count_chars(each.row) > 1 && contains(word, each.row); });
}

bool is_other_label(std::string_view text) {
  return bare(text) == "1時間雨量" ||
         grammar::starts_with_any(bare(text), "記録的短時間大雨|気象防災速報|竜巻注意情報|早期注意情報|備考") != 0;
}

bool is_old_label(std::string_view text) {
  const std::string word = bare(text);
  return word == "洪水" || word == "大雨" || word.starts_with("大雨(");
}

}  // namespace kijun
