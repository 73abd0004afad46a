// The names of places in each language.
#include "core/areas/register.h"
#include "core/areas/romaji.h"
#include "core/base/text.h"

namespace kijun {
namespace {

std::string with_ruby(const std::string& name, const std::string& kana) {
  return kana.empty() || !any_char(name, is_kanji) ? name : "｜" + name + "《" + kana + "》";
}

}  // namespace

std::string area_name(const Area& area, Language language) {
  if (language == Language::Japanese) return area.name;
  if (language == Language::Easy) return with_ruby(area.name, area.kana);
  if (!area.english.empty()) return area.english;
  const Stem stem = stem_of(area.name, area.kana);
  const std::string name = romanize_name(stem.name, stem.kana);
  if (name.empty()) return area.name;
  // Tokyo's special wards call themselves cities in English, and so does JMA.
  return stem.kind.empty() ? name : name + " " + std::string(stem.kind == "Ward" ? "City" : stem.kind);
}

std::string prefecture_name(const Prefecture& prefecture, Language language) {
  if (language == Language::Japanese) return prefecture.name;
  if (language == Language::Easy) return with_ruby(prefecture.name, prefecture.kana);
  const Stem stem = stem_of(prefecture.name, prefecture.kana);
  return romanize_name(stem.name, stem.kana);
}

std::string parent_name(const Register& areas, const Area& area, Language language) {
  const Prefecture* prefecture = areas.prefecture_of(area);
  if (prefecture != nullptr) return prefecture_name(*prefecture, language);
  if (language != Language::English) return area.forecast_area;
  const Stem stem = stem_of(area.forecast_area, "");
  return stem.kana.empty() ? area.forecast_area : romanize_name(stem.name, stem.kana);
}

}  // namespace kijun
