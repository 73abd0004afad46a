#include "core/areas/spelling.h"

#include <algorithm>
#include <utility>

#include "core/areas/romaji.h"
#include "core/base/lists.h"
#include "core/base/text.h"

namespace kijun {
namespace {

// Pairs of a character and the one that it is filed under: small kana, old and variant forms, characters that are
// often written for each other in place names, and compatibility ideographs.
constexpr std::u32string_view kVariants =
    U"ぁあぃいぅうぇえぉおっつゃやゅゆょよゕかゖけぢじづずゐいゑえ"
    U"檮梼﨑崎嵜崎碕崎竈釜竃釜龍竜條条惠恵曾曽檜桧驒騨嶋島嶌島澤沢濱浜濵浜邊辺邉辺髙高國国廣広德徳黑黒瀨瀬橫横"
    U"齋斎齊斉櫻桜瀧滝藪薮籔薮舘館冨富峯峰萬万與与會会縣県區区臺台豐豊眞真淺浅榮栄圓円鹽塩溫温關関氣気藝芸兒児"
    U"壽寿狹狭繩縄靜静淸清稻稲彌弥來来禮礼藏蔵寶宝𠮷吉諌諫鰺鯵礪砺蠣蛎渕淵嶽岳槇槙穗穂籠篭祗祇鄕郷靑青戶戸內内"
    U"攝摂鷗鴎蘆芦邨村驛駅佛仏桒桑栁柳舩船埜野嶺峰莊荘兩両當当盡尽巖巌亞亜豫予譽誉劍剣劔剣爲為龜亀"
    U"巿市阪坂埼崎糟粕洲州"
    U"\uFA10塚\uFA19神\uFA1B福\uFA1D精\uFA1E羽\uFA22諸\uFA26都\uFA2A飯\uFA2C館\uFA2D鶴\uFA44梅\uFA45海\uFA4C社";

bool is_joiner(char32_t c) { return contains(U"けがの之", c); }

char32_t usual_form(char32_t c) {
  static const std::vector<std::pair<char32_t, char32_t>> kSorted = [] {
    std::vector<std::pair<char32_t, char32_t>> pairs;
    for (size_t at = 0; at < kVariants.size(); at += 2) pairs.emplace_back(kVariants[at], kVariants[at + 1]);
    put_in_order(pairs);
    return pairs;
  }();
  if (c >= U'ァ' && c <= U'ヶ') c -= U'ァ' - U'ぁ';
  const auto found = std::partition_point(kSorted.begin(), kSorted.end(), [c](auto pair) { return pair.first < c; });
  return found != kSorted.end() && found->first == c ? found->second : c;
}

void append(Spellings& to, const Spellings& more) { to.insert(to.end(), more.begin(), more.end()); }

// Its stem is left out, since 岩美 means the town and not 岩美郡.
Spellings county_spellings(const Area& area, bool latin) {
  if (area.county.empty()) return {};
  if (!latin) return {{fold_name(area.county), ""}, {fold_name(area.county_kana), ""}};
  const std::string whole = fold_romaji(romanize(area.county_kana));
  if (!whole.ends_with("gun")) return {{whole, ""}};
  const std::string stem = whole.substr(0, whole.size() - 3);
  return {{whole, ""}, {fold_romaji(stem + "district"), ""}, {fold_romaji(stem + "county"), ""}};
}

}  // namespace

std::string fold_name(std::string_view normalized) {
  std::u32string chars;
  for (size_t at = 0; at < normalized.size();) {
    const char32_t c = usual_form(next_char(normalized, at));
    if (contains(U" \t\r\n,、。・()「」\"", c)) continue;
    chars += c == U'々' && !chars.empty() ? chars.back() : c;
  }
  std::string key;
  for (size_t at = 0; at < chars.size(); ++at) {
    const bool between = at > 0 && at + 1 < chars.size() && is_kanji(chars[at - 1]) && is_kanji(chars[at + 1]);
    if (!between || !is_joiner(chars[at])) append_char(key, chars[at]);
  }
  return key;
}

bool ends_with_joiner(std::string_view key) {
  const std::u32string chars = chars_of(key);
  return chars.size() >= 2 && is_kanji(chars[chars.size() - 2]) && is_joiner(chars.back());
}

Spellings spellings_of(std::string_view name, std::string_view kana, bool latin) {
  const Stem stem = stem_of(name, kana);
  if (!latin) return {{fold_name(name), fold_name(stem.name)}, {fold_name(kana), fold_name(stem.kana)}};
  const std::string short_form = fold_romaji(romanize(stem.kana));
  if (short_form.empty()) return {};
  Spellings spellings = {{fold_romaji(romanize(kana)), short_form}, {short_form + fold_romaji(stem.kind), short_form}};
  if (stem.kind == "Ward") spellings.push_back({short_form + fold_romaji("City"), short_form});
  if (stem.kind == "Prefecture") spellings.push_back({short_form + "pref", short_form});
  // Few people know whether a town calls itself ちょう or まち.
  if (stem.kind == "Town") append(spellings, {{short_form + "cho", short_form}, {short_form + "machi", short_form}});
  return spellings;
}

SpelledAreas spell_areas(const Register& areas, bool latin) {
  SpelledAreas all;
  all.reserve(areas.areas.size());
  const Prefecture* prefecture = nullptr;
  Spellings above;
  for (const Area& area : areas.areas) {
    if (const Prefecture* own = areas.prefecture_of(area); own != prefecture) {
      prefecture = own;
      above = own != nullptr ? spellings_of(own->name, own->kana, latin) : Spellings();
    }
    SpelledArea& spelled = all.emplace_back();
    spelled.area = &area;
    spelled.own = spellings_of(area.name, area.kana, latin);
    if (!area.city.empty()) append(spelled.own, spellings_of(area.city, area.city_kana, latin));
    if (latin && !area.english.empty()) spelled.own.push_back({fold_romaji(area.english), ""});
    spelled.county = county_spellings(area, latin);
    spelled.prefecture = above;
    for (const Ward& ward : area.wards) spelled.wards.push_back(spellings_of(ward.name, ward.kana, latin));
    const std::string& name = area.city.empty() ? area.name : area.city;
    spelled.major = !area.wards.empty() ||
                    (prefecture != nullptr && name == std::string(stem_of(prefecture->name, "").name) + "市");
  }
  return all;
}

bool take_name(std::string_view& key, const Spellings& names, bool either_end) {
  for (const auto form : {&Spelling::whole, &Spelling::stem}) {
    for (const Spelling& spelling : names) {
      const std::string& name = spelling.*form;
      if (name.empty()) continue;
      const bool first = key.starts_with(name);
      if (!first && !(either_end && key.ends_with(name))) continue;
      key = key.substr(first ? name.size() : 0, key.size() - name.size());
      return true;
    }
  }
  return false;
}

}  // namespace kijun
