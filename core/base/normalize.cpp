// normalize(), of core/base/text.h. It is narrower than NFKC on purpose: ① must not become 1, nor ℃ two characters.
#include <utility>

#include "core/base/text.h"

namespace kijun {
namespace {

// U+2F00 onwards, in the forms that Japanese uses (戸, not 戶).
constexpr std::u16string_view kKangxi =
    u"一丨丶丿乙亅二亠人儿入八冂冖冫几凵刀力勹匕匚匸十卜卩厂厶又口囗土士夂夊夕大女子宀寸小尢尸屮山巛工己巾"
    u"干幺广廴廾弋弓彐彡彳心戈戸手支攴文斗斤方无日曰月木欠止歹殳毋比毛氏气水火爪父爻爿片牙牛犬玄玉瓜瓦甘生"
    u"用田疋疒癶白皮皿目矛矢石示禸禾穴立竹米糸缶网羊羽老而耒耳聿肉臣自至臼舌舛舟艮色艸虍虫血行衣襾見角言谷"
    u"豆豕豸貝赤走足身車辛辰辵邑酉釆里金長門阜隶隹雨青非面革韋韭音頁風飛食首香馬骨高髟鬥鬯鬲鬼魚鳥鹵鹿麥麻"
    u"黄黍黒黹黽鼎鼓鼠鼻齊齒龍龜龠";
// U+FF61 onwards.
constexpr std::u16string_view kHalfWidth =
    u"。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメ"
    u"モヤユヨラリルレロワン";
// Pairs of a character and what it stands for.
constexpr std::u16string_view kPairs =
    u"⺟母⺠民⻁虎⻄西⻑長⻗雨⻘青⻝食⻤鬼⻨麦⻩黄⻫斉⻭歯⻯竜⻲亀·・•・∙・∗*⁎*∕/⁄/º°˚°➀①➁②➂③➃④➄⑤";
constexpr std::u32string_view kDashes = U"‐‑‒–—―−﹣─﹘";
constexpr std::u32string_view kTildes = U"〜∼˜⁓〰";
constexpr std::u32string_view kVoiceable = U"かきくけこさしすせそたちつてとはひふへほ";
constexpr std::pair<char32_t, const char*> kSigns[] = {{U'㎝', "cm"},     {U'㎜', "mm"},       {U'㎞', "km"},
                                                       {U'㎧', "m/s"},    {U'㍱', "hPa"},      {U'㍉', "ミリ"},
                                                       {U'㌢', "センチ"}, {U'㍍', "メートル"}, {U'㋿', "令和"}};

char32_t fold(char32_t c) {
  if (c < 0x80 || is_kanji(c) || is_hiragana(c)) return c;
  if (c >= 0xFF01 && c <= 0xFF5E) return c - 0xFF01 + '!';
  if (c >= 0xFF61 && c - 0xFF61 < kHalfWidth.size()) return static_cast<char32_t>(kHalfWidth[c - 0xFF61]);
  if (c >= 0x2F00 && c - 0x2F00 < kKangxi.size()) return static_cast<char32_t>(kKangxi[c - 0x2F00]);
  if (c == 0x3000 || c == 0xA0 || (c >= 0x2000 && c <= 0x200A) || c == 0x202F) return ' ';
  if (contains(kDashes, c)) return '-';
  if (contains(kTildes, c)) return '~';
  for (size_t i = 0; i < kPairs.size(); i += 2) {
    if (static_cast<char32_t>(kPairs[i]) == c) return static_cast<char32_t>(kPairs[i + 1]);
  }
  return c;
}

// A character that is spelled with several, or with none.
const char* spelling(char32_t c) {
  for (const auto& [sign, letters] : kSigns) {
    if (sign == c) return letters;
  }
  const bool invisible = c == 0xFEFF || c == 0xAD || (c >= 0x200B && c <= 0x200D) || c == 0x2060 ||
                         (c >= 0xFE00 && c <= 0xFE0F) || (c >= 0xE0100 && c <= 0xE01EF);
  return invisible ? "" : nullptr;
}

// The one character that two make (ｶﾞ, °C), or 0.
char32_t combine(char32_t first, char32_t second) {
  if (first == U'°' && second == 'C') return U'℃';
  const bool voiced = second == 0xFF9E || second == 0x3099;
  if (!voiced && second != 0xFF9F && second != 0x309A) return 0;
  const char32_t kana = is_katakana(first) ? first - (U'ア' - U'あ') : first;
  if (voiced && first == U'ウ') return U'ヴ';
  if (!contains(kVoiceable, kana)) return 0;
  if (voiced) return first + 1;
  return kana >= U'は' ? first + 2 : 0;
}

}  // namespace

std::string normalize(std::string_view text, std::vector<uint32_t>* origins) {
  std::string result;
  result.reserve(text.size());
  if (origins != nullptr) origins->clear();
  for (size_t at = 0; at < text.size();) {
    const auto start = static_cast<uint32_t>(at);
    char32_t c = fold(next_char(text, at));
    if (c >= 0x80 && at < text.size()) {
      size_t after = at;
      if (const char32_t both = combine(c, fold(next_char(text, after))); both != 0) {
        c = both;
        at = after;
      }
    }
    if (const char* letters = spelling(c)) {
      result += letters;
    } else {
      append_char(result, c);
    }
    if (origins != nullptr) origins->resize(result.size(), start);
  }
  if (origins != nullptr) origins->push_back(static_cast<uint32_t>(text.size()));
  return result;
}

}  // namespace kijun
