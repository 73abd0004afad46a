#include "core/rules/grammar/lexicon.h"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "core/base/text.h"
#include "core/rules/inputs.h"
#include "core/table/products.h"

namespace kijun::grammar {
namespace {

struct Entry {
  constexpr Entry(Word word, std::string_view spellings) : word(word), spellings(spellings) {}
  template <class Value>
  constexpr Entry(Word word, Value value, std::string_view spellings)
      : word(word), value(static_cast<uint16_t>(value)), spellings(spellings) {}
  Word word;
  uint16_t value = 0;
  std::string_view spellings;
};

constexpr auto kEntries = std::to_array<Entry>({
    {Word::Quantity, Input::Wind, "平均風速|風速|10分間平均風速|日最大風速"},
    {Word::Quantity, Input::WindMean, "日平均風速|日平均の風速|風速の日平均|風速の日平均値"},
    {Word::Quantity, Input::Snowfall, "降雪の深さ|降雪の深さの合計|降雪量|降雪深|降雪"},
    {Word::Quantity, snowfall_over(24), "日降雪量|日降雪の深さ"},
    {Word::Quantity, Input::SnowDepth, "積雪の深さ|積雪深|積雪量|積雪"},
    {Word::Quantity, Input::Wave, "有義波高|波高|波の高さ"},
    {Word::Quantity, Input::Visibility, "視程"},
    {Word::Quantity, Input::Humidity, "湿度|相対湿度"},
    {Word::Quantity, Input::HumidityMin, "最小湿度|日最小湿度|最小相対湿度"},
    {Word::Quantity, Input::HumidityEffective, "実効湿度"},
    {Word::Quantity, Input::Temp, "気温"},
    {Word::Quantity, Input::TempMin, "最低気温|日最低気温"},
    {Word::Quantity, Input::TempMax, "最高気温|日最高気温"},
    {Word::Quantity, Input::TempMean, "平均気温|日平均気温"},
    {Word::Quantity, Input::WaterTemp, "水温|海水温|海面水温"},
    {Word::Quantity, Input::Rain24h, "日降水量|日雨量"},
    {Word::Quantity, Input::Snowmelt24h, "融雪量|融雪量(相当水量)"},
    {Word::Quantity, Input::StormPressure, "中心気圧"},
    {Word::Extreme, Input::TempMax, "最高|日最高"},
    {Word::Extreme, Input::TempMin, "最低|日最低"},
    {Word::Extreme, Input::TempMean, "平均|日平均"},
    {Word::Rainfall, "雨量|降水量"},
    {Word::TopWind, "最大風速"},
    {Word::Bound, Bound::AtLeast, "以上"},
    {Word::Bound, Bound::AtMost, "以下"},
    {Word::Bound, Bound::Above,
     "より高い|より高く|より大きい|より多い|を超える|を超え|を越える|をこえる|を上回る|を上回り|超"},
    {Word::Bound, Bound::Below, "未満|より低い|より低く|より小さい|より少ない|を下回る|を下回り"},
    {Word::Near, "くらい|ぐらい|位|程度|前後|付近"},
    {Word::Roughly, "おおむね|概ね|およそ|おおよそ|約|原則として|原則"},
    {Word::Normal,
     "平年より|平年よりも|平年値より|平年に比べ|平年に比べて|平年と比べ|平年と比べて|平年を|平年値を|平年に比べると"},
    {Word::Lower, "低い|低く|下回る|下回り"},
    {Word::Higher, "高い|高く|上回る|上回り"},
    {Word::Total, "合計|和"},
    {Word::Flag, Input::Snowing, "雪を伴う|雪を伴い|雪をともなう|降雪を伴う"},
    {Word::Flag, Input::BlowingSnow, "雪による視程障害を伴う|雪による視程障害を伴い|雪による視程障害をともなう"},
    {Word::Tilde, "~"},
    {Word::Dash, "-"},
    {Word::And,
     "で|あり|があり|であり|あって|があって|であって|かつ|且つ|となり|になり|となって|になって|に達し|し|しかも|"
     "を満たし"},
    {Word::And, 1, "具体的には|すなわち|目安として|目安は"},
    {Word::Or, "または|又は|あるいは|或いは|もしくは|若しくは|か"},
    {Word::With, "と|及び|および|並びに"},
    {Word::Comma, "、|,"},
    {Word::Bullet, "・|●|○|◯|•|◆|■"},
    {Word::Colon, ":"},
    {Word::Open, "("},
    {Word::Close, ")"},
    {Word::Following, "次の|つぎの|下記の"},
    {Word::Either, "いずれか|何れか|どちらか|どれか"},
    {Word::Both, "すべて|全て|いずれも|両方|ともに|共に|とも"},
    {Word::Particle, "の|ため|が|は|を|に|では|には|における|において|においては|により|による|によって|によっては"},
    {Word::Tail,
     "予想される|予想された|予想され|見込まれる|見込み|こと|ある|あった|である|なる|なった|する|した|満たす|該当|条件|"
     "達する|"
     "おそれ|恐れ|限る|のみ|に達する|に達した|地域|ところ|対象"},
    {Word::Closing, "場合|とき|時|。|."},
    {Word::Season,
     "夏期|冬期|春期|秋期|夏季|冬季|春季|秋季|早霜期|晩霜期|早霜|晩霜|遅霜期|遅霜|おそ霜|融雪期|暖候期|寒候期|夏期間|"
     "冬期間"},
    {Word::Season, 1, "通年"},
    {Word::Term, "発表期間|対象期間|実施期間|適用期間|期間"},
    {Word::TenDays, 1, "上旬"},
    {Word::TenDays, 2, "中旬"},
    {Word::TenDays, 3, "下旬"},
    {Word::TenDays, 4, "末|末日"},
    {Word::OtherDay, "前日|前々日|翌日"},
    {Word::Proviso, "ただし|但し"},
    {Word::From, "から|以降|以後"},
    {Word::Until, "まで|以前|の間|の範囲|の期間|の時期|までの間|までの期間"},
    {Word::Day, "日|状態"},
    {Word::SomeDays, "数日|数日間"},
    {Word::Continue, "継続|連続|持続|続く|続いた|続き|続いて|つづく|連続して"},
    {Word::Then, "後|あと|のち"},
    {Word::Further, "さらに|更に"},
    {Word::Index, kSurface, "表面雨量指数|表面雨量指数基準"},
    {Word::Index, kRunoff, "流域雨量指数|流域雨量指数基準"},
    {Word::Index, kCompound, "複合基準"},
    {Word::Index, kSoil, "60分雨量及び土壌雨量指数|60分雨量と土壌雨量指数|60分雨量および土壌雨量指数|土壌雨量指数"},
    {Word::Index, kSurge, "水位(高潮予報区間に限る)|潮位"},
    {Word::Index, 0, "基準|の組み合わせ|の組合せ|の組み合せ"},
    {Word::Targets, "対象格子|対象河川の格子"},
    {Word::Threshold, "基準値"},
    {Word::Reach, "到達"},
    {Word::Cells, "1km格子|1kmメッシュ"},
    {Word::Together, "まとまって出現"},
    {Word::Ahead, "先まで|先|前まで|以内"},
    {Word::Issue, "発表"},
    {Word::Tier, Tier::Advisory, "注意報"},
    {Word::Tier, Tier::Warning, "警報"},
    {Word::Tier, Tier::Urgent, "危険警報"},
    {Word::Tier, Tier::Emergency, "特別警報"},
    {Word::Under, "条件下|基準を満たし|基準を満たす|基準に達し|基準に達する"},
    {Word::Storm,
     "台風や同程度の温帯低気圧|台風と同程度の温帯低気圧|台風又は同程度の温帯低気圧|台風または同程度の温帯低気圧"},
    {Word::Effect, Hazard::Wind, "暴風が吹く"},
    {Word::Effect, Hazard::Snowstorm, "雪を伴う暴風が吹く"},
    {Word::Effect, Hazard::Wave, "高波になる|高波となる"},
    {Word::Vague,
     "降雨|降水|雨|雪|大雪|大雨|みぞれ|湿った雪|好天|晴天|低気圧|前線|台風|風|南風|強風|突風|落雷|雷|ひょう|降ひょう|"
     "融雪|"
     "浸水|"
     "洪水|土砂災害|なだれ|雪崩|被害|災害|影響|農作物|凍結|水道管|着氷|着雪|着氷(雪)|着雪(氷)|変化|上昇|昇温|低温|高温|"
     "霜|"
     "降霜|"
     "大きい|降り続く|降る|発生|起こる|数時間|数時間以上|丸一日程度以上|等|など|や"},
    {Word::Modifier,
     "かなり|著しい|激しい|非常に|強い|急激な|急な|まとまった|多量|大量|顕著な|強度並以上|並以上|警報級|その後も|"
     "府県程度の広がりをもって"},
    {Word::Label,
     "船体着氷|電線着氷|電線着雪|表層なだれ|全層なだれ|新雪なだれ|湿雪なだれ|乾雪なだれ|融雪なだれ|表層雪崩|全層雪崩|"
     "新雪雪崩"},
});

constexpr std::array<std::string_view, 16> kUnits = {"",
                                                     "m/s|m/秒|m/sec|メートル毎秒",
                                                     "メートル",
                                                     "m",
                                                     "km|キロ|キロメートル",
                                                     "cm|センチ|センチメートル",
                                                     "mm|ミリ|ミリメートル",
                                                     "%|パーセント",
                                                     "℃|度|度C",
                                                     "hPa|hpa|ヘクトパスカル",
                                                     "分|分間",
                                                     "時間",
                                                     "日|日間",
                                                     "月",
                                                     "個",
                                                     "年に一度|年に1度"};

// Calls `visit` on each of the |-separated words until it returns true.
template <class Visit>
bool any_word(std::string_view words, const Visit& visit) {
  while (!words.empty()) {
    const size_t end = std::min(words.find('|'), words.size());
    if (visit(words.substr(0, end))) return true;
    words.remove_prefix(std::min(end + 1, words.size()));
  }
  return false;
}

// Every spelling, filed under the last byte of its first character.
using Spellings = std::array<std::vector<Entry>, 256>;

size_t shelf_of(std::string_view text) {
  size_t size = 0;
  next_char(text, size);
  return static_cast<unsigned char>(text[size - 1]);
}

// Whether a name may end in these last two characters. Other words end in some of them too, so those make a name only
// where it stands `alone`.
bool ends_name(std::string_view two, std::string_view last, bool alone) {
  return contains(
             "沿い|ぞい|陸上|海上|湖上|地方|地区|水道|海峡|平野|山間|内陸|高原|山岳|沖合|周辺|通り|方面|湾内|湾外|瀬戸|"
             "山系",
             two) ||
         contains("地部海灘湾側湖島岸沖域洋", last) || (alone && contains("岬崎浦港峠山潟沼浜岳町村", last));
}

Spellings single_spellings() {
  Spellings shelves;
  for (const Entry& entry : kEntries) {
    for (const std::string_view spelling : split(entry.spellings, '|'))
      shelves[shelf_of(spelling)].emplace_back(entry.word, entry.value, spelling);
  }
  return shelves;
}

}  // namespace

WordMatch match_word(std::string_view text) {
  static const Spellings shelves = single_spellings();
  WordMatch best;
  if (text.empty()) return best;
  for (const Entry& entry : shelves[shelf_of(text)]) {
    if (entry.spellings.size() > best.size && text.starts_with(entry.spellings))
      best = {entry.word, entry.value, entry.spellings.size()};
  }
  return best;
}

UnitMatch match_unit(std::string_view text) {
  UnitMatch best;
  for (size_t i = 0; i < kUnits.size(); ++i) {
    any_word(kUnits[i], [&](std::string_view unit) {
      if (unit.size() > best.size && text.starts_with(unit)) best = {static_cast<Unit>(i), unit.size()};
      return false;
    });
  }
  return best;
}

size_t starts_with_any(std::string_view text, std::string_view words) {
  size_t size = 0;
  any_word(words, [&](std::string_view word) {
    if (text.starts_with(word)) size = word.size();
    return size != 0;
  });
  return size;
}

bool ends_with_any(std::string_view text, std::string_view words) {
  return any_word(words, [&](std::string_view word) { return text.ends_with(word); });
}

bool contains_any(std::string_view text, std::string_view words) {
  return any_word(words, [&](std::string_view word) { return contains(text, word); });
}

size_t zone_size(std::string_view run, bool kana) {
  constexpr size_t kLongest = 14;
  size_t size = 0;
  size_t part = 0;  // where the part after the last の starts
  size_t before = 0;
  for (size_t at = 0, end = 0, count = 0; at < run.size() && count < kLongest;
       before = std::exchange(at, end), ++count) {
    const char32_t c = next_char(run, end);
    if (kana && is_hiragana(c)) continue;
    // Hiragana that ends as a particle or an adjective does is no part of a name.
    if (std::exchange(kana, false) && count != 0 &&
        (count == 1 || contains("はがをにでものとくてばい", run.substr(before, at - before))))
      break;
    if (c == U'の') {
      if (match_word(run.substr(part)).size >= at - part || match_word(run.substr(end)).word == Word::Quantity) break;
      part = end;
      continue;
    }
    const std::string_view last = run.substr(at, end - at);
    const std::string_view two = count == 0 ? "  " : run.substr(before, end - before);
    if (!is_kanji(c) && !is_katakana(c) && two != "沿い" && two != "通り") break;
    // These speak of a share of the area, or of all but a zone, and name none.
    if (contains("除他", last) || contains("全域|全地|全部|一部|以外|以上|以下|報区", two)) break;
    const bool alone =
        end == run.size() || is_digit(run[end]) || run[end] == ':' || run.substr(end).starts_with("を除");
    if (count != 0 && (ends_name(two, last, alone) || (two == "付近" && size != 0 && size == before))) size = end;
  }
  return size;
}

bool is_odd_zone_name(std::string_view word, bool left_out) {
  size_t before = 0;
  size_t at = 0;
  for (size_t end = 0; end < word.size();) {
    before = std::exchange(at, end);
    const char32_t c = next_char(word, end);
    const WordMatch known = match_word(word.substr(at));
    // One hiragana before a name is a particle.
    if (!(is_hiragana(c) || is_katakana(c) || is_kanji(c)) || (known.size > end - at && word.substr(at) != "地域") ||
        (at != 0 && before == 0 && word < "ア" && !is_hiragana(c)))
      return false;
  }
  return at != 0 && !contains_any(word, "・|は|で|が|全|一部|以外|除|他|報区") &&
         (left_out || ends_name(word.substr(before), word.substr(at), false));
}

}  // namespace kijun::grammar
