#include "core/base/units.h"

#include <algorithm>

#include "core/base/text.h"

namespace kijun {
namespace {

// Each line is a symbol, and then the other ways to write it.
constexpr std::string_view kUnitSpellings =
    "m/s m メートル めーとる メートル毎秒 m/秒 メートル/秒\n"
    "m メートル めーとる\n"
    "cm センチ せんち センチメートル\n"
    "mm ミリ みり ミリメートル\n"
    "℃ 度 ど c\n"
    "% パーセント\n"
    "hpa ヘクトパスカル";

}  // namespace

bool spells_unit(std::string_view word, std::string_view unit) {
  const std::string symbol = lower_case(normalize(unit));
  for (const std::string_view line : split(kUnitSpellings, '\n')) {
    if (line.starts_with(symbol + ' ') && contains(std::string(line) + ' ', ' ' + std::string(word) + ' ')) return true;
  }
  return word == symbol;
}

std::optional<Fixed> parse_figure(std::string_view text, std::string_view unit) {
  const std::string plain = replace_all(lower_case(normalize(text)), "。", ".");  // a Japanese keyboard's point
  std::string_view rest = trim(plain);
  const bool minus = take_prefix(rest, "ー") || take_prefix(rest, "氷点下") || take_prefix(rest, "マイナス");
  const size_t end = std::min(rest.find_first_not_of("+-0123456789."), rest.size());
  const std::string figure = (minus ? "-" : "") + std::string(rest.substr(0, end));
  const std::string_view word = trim(rest.substr(end));
  return word.empty() || spells_unit(word, unit) ? parse_fixed(figure) : std::nullopt;
}

}  // namespace kijun
