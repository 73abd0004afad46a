#include "core/base/line_break.h"

#include "core/base/text.h"

namespace kijun {
namespace {

constexpr std::u32string_view kNeverFirst =
    U" 　、。，．,.:;!?)]}%’”…‥・：；！？）］｝」』】〕〉》％℃°~〜～ー々ゝゞヽヾ"
    U"ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ";
constexpr std::u32string_view kNeverLast = U"([{‘“（［｛「『【〔〈《※*＊−±約第以①②③④⑤⑥⑦⑧⑨";
constexpr std::u32string_view kUnits[] = {
    U"mm", U"cm", U"km", U"m",  U"hPa", U"h",  U"MB", U"KB", U"℃",  U"°",    U"%",      U"時間", U"時",      U"分",
    U"秒", U"日", U"月", U"年", U"度",  U"個", U"件", U"問", U"回", U"格子", U"センチ", U"ミリ", U"メートル"};

bool is_letter(char32_t c) { return ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || (c >= 0xC0 && c < 0x250); }
bool is_narrow(char32_t c) { return (c > ' ' && c < 0x250) || c == U'’' || (c >= U'０' && c <= U'ｚ'); }

// Whether `at` lies after a figure and no further than inside its unit; one space may stand between them.
bool splits_quantity(std::u32string_view text, size_t at) {
  for (size_t back = 0; back < 4 && back < at; ++back) {
    const size_t start = at - back;
    if (!is_any_digit(text[start - 1]) && !(start > 1 && text[start - 1] == ' ' && is_any_digit(text[start - 2])))
      continue;
    for (const std::u32string_view unit : kUnits) {
      const size_t end = start + unit.size();
      const bool word_goes_on = is_letter(unit.back()) && end < text.size() && is_letter(text[end]);
      if (unit.size() > back && text.substr(start, unit.size()) == unit && !word_goes_on) return true;
    }
  }
  return false;
}

}  // namespace

Break break_before(std::u32string_view text, size_t at) {
  const char32_t a = text[at - 1], b = text[at];
  if (a == '\n') return Break::Forced;
  if (b == '\n' || contains(kNeverFirst, b) || contains(kNeverLast, a) || splits_quantity(text, at))
    return Break::Never;
  if (a == ' ' || a == U'　') return Break::Good;
  if (a == '-' && at > 1 && is_letter(text[at - 2]) && is_letter(b)) return Break::Good;
  if (is_narrow(a) && is_narrow(b)) return Break::Never;
  if (contains(U"、。，．・：）」』】", a) || contains(U"（「『【(", b)) return Break::Good;
  return is_hiragana(a) && !is_hiragana(b) ? Break::Good : Break::Allowed;
}

}  // namespace kijun
