// The words of JMA's criteria, by the part that they play. A word that is not here makes its cell unread.
#pragma once

#include <cstdint>
#include <string_view>

namespace kijun::grammar {

enum class Word : uint8_t {
  End,
  Unknown,
  // Figures
  Number,
  Tilde,
  Dash,      // between two figures: a range only among dates, since 0℃-3℃ can be read two ways
  Quantity,  // value: an Input
  Extreme,   // 最高, 最低, 平均 waiting for 気温; value: an Input
  Rainfall,  // 雨量, waiting for its period
  TopWind,   // 最大風速: the storm's in a 特別警報, else the local wind
  Bound,     // value: a Bound
  Near,      // くらい
  Roughly,   // おおむね
  Normal,    // 平年より
  Lower,
  Higher,
  Total,  // 合計
  Flag,   // 雪を伴う; value: an Input
  // Joints
  And,  // value: 1 for 具体的には, which spells out what came before
  Or,
  With,  // と, 及び
  Comma,
  Bullet,
  Colon,
  Open,
  Close,
  Item,       // ①, 1., (1); value: its number
  Following,  // 次の
  Either,     // いずれか
  Both,       // すべて, ともに
  Particle,
  Tail,     // 予想される, になる: says nothing more
  Closing,  // 場合, とき: ends a sentence
  // Time
  Season,  // value: 1 for 通年
  From,
  Until,
  Day,       // the 日 of 低い日
  SomeDays,  // 数日
  Continue,
  Then,     // 後
  Further,  // さらに
  // Places
  Zone,
  Region,
  // Annexes
  Index,      // value: Index bits
  Annex,      // value: an Annex
  Targets,    // 対象格子
  Threshold,  // 基準値
  Reach,
  Cells,     // 1km格子
  Together,  // まとまって出現
  Ahead,     // 先まで, 前まで
  Issue,     // 発表
  // Other products
  Product,  // value: its index, or -1 if the name is no product's
  Tier,     // value: a Tier
  Under,    // 条件下
  Storm,    // 台風や同程度の温帯低気圧
  Effect,   // 暴風が吹く; value: a Hazard
  // No figure
  Vague,     // a noun or verb of a judgement
  Modifier,  // かなり, 著しい: needs a Vague after it
  Label,     // 船体着氷
  Aside,     // a bracket that only explains
  Mark,      // *1
  // Riders, and what they need
  Station,   // ○○地方気象台: whose thermometer counts
  Proviso,   // ただし
  Term,      // 発表期間
  TenDays,   // 上旬, 中旬, 下旬, 末; value: 1 to 4
  OtherDay,  // 前日: no input has that day's value
};

enum class Bound : uint8_t { AtLeast, AtMost, Above, Below };
enum Index : uint8_t { kSurface = 1, kRunoff = 2, kCompound = 4, kSoil = 8, kSurge = 16 };

enum class Unit : uint8_t {
  None,
  Speed,
  SpokenMetre,
  Metre,
  Kilometre,
  Centimetre,
  Millimetre,
  Percent,
  Degree,
  Hectopascal,
  Minute,
  Hour,
  Day,
  Month,
  Count,
  OnceInYears,
};

struct WordMatch {
  Word word = Word::Unknown;
  int value = 0;
  size_t size = 0;  // bytes; 0 if nothing matched
};
// The longest word, or unit, at the start of normalised text.
WordMatch match_word(std::string_view text);
struct UnitMatch {
  Unit unit = Unit::None;
  size_t size = 0;
};
UnitMatch match_unit(std::string_view text);

// The size of the first of the |-separated `words` that `text` starts with, or 0; and the same for other tests.
size_t starts_with_any(std::string_view text, std::string_view words);
bool ends_with_any(std::string_view text, std::string_view words);
bool contains_any(std::string_view text, std::string_view words);

// The bytes of the longest start of a run of normalised text that has the shape of a zone's name: kanji or katakana,
// perhaps in parts joined by の, that end as such names do. With `kana`, hiragana may lead it.
size_t zone_size(std::string_view run, bool kana);
// Whether a word that stands by itself is a zone's name although it has hiragana anywhere: 島しょ部, えりも岬周辺.
// One that is `left_out` of another zone may end in any way.
bool is_odd_zone_name(std::string_view word, bool left_out);

}  // namespace kijun::grammar
