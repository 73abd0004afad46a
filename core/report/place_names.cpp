#include "core/report/place_names.h"

#include "core/areas/romaji.h"
#include "core/base/json.h"
#include "core/base/text.h"
#include "core/rules/grammar/guides.h"

namespace kijun::report {
namespace {

constexpr size_t kLongestPlaceName = 24;  // characters; every way to split a name is tried

}  // namespace

PlaceNames::PlaceNames(const Strings& english, const Register& areas) : english_(english) {
  const auto learn = [&](const std::string& code, std::string_view name, std::string_view kana) {
    const std::string latin = romanize_name(name, kana);
    if (!latin.empty()) readings_.emplace(name, std::pair(code.substr(0, 2), latin));
  };
  for (const Prefecture& prefecture : areas.prefectures) {
    const Stem stem = stem_of(prefecture.name, prefecture.kana);
    learn(prefecture.code, stem.name, stem.kana);
    readings_.emplace(prefecture.name, std::pair(prefecture.code, prefecture_name(prefecture, Language::English)));
  }
  for (const Area& area : areas.areas) {
    const Stem stem = stem_of(area.name, area.kana);
    learn(area.code, stem.name, stem.kana);
    if (area.county.ends_with("郡") && area.county_kana.ends_with("ぐん")) {
      learn(area.code, area.county.substr(0, area.county.rfind("郡")),
            area.county_kana.substr(0, area.county_kana.rfind("ぐん")));
    }
  }
}

std::optional<std::string> PlaceNames::word(std::string_view name, std::string_view prefecture) const {
  if (const std::string key = "place.word." + std::string(name); english_.has(key)) return english_(key);
  const auto [first, last] = readings_.equal_range(name);
  bool agreed = first != last && count_chars(name) > 1;
  for (auto reading = first; reading != last; ++reading) {
    if (reading->second.first == prefecture) return reading->second.second;
    agreed = agreed && reading->second.second == first->second.second;
  }
  return agreed ? std::optional(first->second.second) : std::nullopt;
}

std::optional<std::string> PlaceNames::english(std::string_view name, std::string_view prefecture) const {
  if (name.empty() || count_chars(name) > kLongestPlaceName) return std::nullopt;
  if (std::optional<std::string> whole = word(name, prefecture)) return whole;
  // The longest ending first: 地方気象台 before 気象台.
  for (size_t at = 0; next_char(name, at), at < name.size();) {
    const std::string key = "place.ending." + std::string(name.substr(at));
    if (!english_.has(key)) continue;
    if (const auto head = english(name.substr(0, at), prefecture)) return english_(key, {{"name", *head}});
    break;
  }
  // Places side by side: 石狩・空知, 能代山本.
  constexpr std::string_view kDot = "・";
  for (size_t at = 0; next_char(name, at), at < name.size();) {
    const bool dotted = name.substr(at).starts_with(kDot);
    const std::string_view rest = name.substr(at + (dotted ? kDot.size() : 0));
    if (!dotted && (count_chars(name.substr(0, at)) < 2 || count_chars(rest) < 2)) continue;
    const auto head = word(name.substr(0, at), prefecture);
    if (!head) continue;
    if (const auto tail = english(rest, prefecture)) return *head + "-" + *tail;
    break;
  }
  return std::nullopt;
}

void PlaceNames::add(const Table& table) {
  std::vector<std::string> names = {table.office, table.forecast_area};
  std::string prefecture;
  for (const Region& region : table.regions) {
    names.insert(names.end(), {region.name, region.district});
    if (!region.areas.empty()) prefecture = region.areas.front().code.substr(0, 2);
  }
  for (const Footnote& footnote : table.footnotes) {
    for (const grammar::StationValue& guide : grammar::station_values(footnote.text)) names.push_back(guide.station);
    // 気温は鳥取地方気象台の値。
    const size_t start = footnote.text.find("は");
    const size_t end = footnote.text.rfind("の値");
    if (start < end && end != std::string::npos) {
      names.push_back(footnote.text.substr(0, end).substr(start + std::string_view("は").size()));
    }
  }
  for (const std::string& name : names) {
    const std::string key = "phrase." + normalize(name);
    if (noted_.contains(key) || english_.has(key)) continue;
    if (const auto latin = english(normalize(name), prefecture)) noted_.emplace(key, *latin);
  }
}

void PlaceNames::lay_over(Strings& strings) const {
  if (strings.language() == Language::English) strings.add(dump_json(noted_), "");
}

}  // namespace kijun::report
