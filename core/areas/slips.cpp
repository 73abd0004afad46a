// match_slip and match_former_name, of core/areas/matching.h. They would rather suggest nothing than a town that merely
// shares a character.
#include <algorithm>

#include "core/areas/matching.h"
#include "core/base/text.h"

namespace kijun {
namespace {

// One character was changed, added or left out, or two were swapped. The lengths rule out most names at once.
bool one_slip_apart(std::u32string_view a, std::u32string_view b) {
  return a.size() <= b.size() + 1 && b.size() <= a.size() + 1 && slips_between(a, b) <= 1;
}

// For names of two kanji that differ in one. The register has no reading for each kanji, but 北見 (きたみ) shows that
// 見 can end a name as み, and so 岩見 may be a wrong conversion of いわみ.
bool may_sound_alike(const SpelledAreas& areas, std::u32string_view typed, const SpelledArea& meant) {
  const std::u32string name = chars_of(meant.own[0].stem);
  const std::u32string reading = chars_of(meant.own[1].stem);
  if (typed.size() != 2 || name.size() != 2 || reading.empty() || (typed[0] == name[0]) == (typed[1] == name[1])) {
    return false;
  }
  const bool last = typed[0] == name[0];
  std::string kanji;
  std::string kana;
  append_char(kanji, typed[last ? 1 : 0]);
  append_char(kana, last ? reading.back() : reading.front());
  return std::any_of(areas.begin(), areas.end(), [&](const SpelledArea& other) {
    const std::string& written = other.own[0].stem;
    const std::string& read = other.own[1].stem;
    return last ? written.ends_with(kanji) && read.ends_with(kana)
                : written.starts_with(kanji) && read.starts_with(kana);
  });
}

// The lower the likelier.
enum class Slip : uint8_t { OtherEnding, Character, OtherPrefecture, None };

Slip slip_of(const SpelledAreas& areas, const SpelledArea& spelled, std::string_view key) {
  const std::u32string typed = chars_of(key);
  if (typed.size() < 2) return Slip::None;
  const bool has_ending = contains(U"市区町村", typed.back());
  const std::u32string_view stem = std::u32string_view(typed).substr(0, typed.size() - (has_ending ? 1 : 0));
  // A short name is one slip away from many others.
  const size_t shortest = typed[0] < 0x80 ? 5 : std::any_of(stem.begin(), stem.end(), is_kanji) ? 3 : 4;
  for (const Spelling& spelling : spelled.own) {
    const std::u32string whole = chars_of(spelling.whole);
    const std::u32string own = chars_of(spelling.stem);
    if (has_ending && own == stem) return Slip::OtherEnding;
    if (std::min(own.size(), stem.size()) >= shortest && one_slip_apart(own, stem)) return Slip::Character;
    if (!has_ending && own.size() >= shortest && typed.size() > shortest && one_slip_apart(whole, typed)) {
      return Slip::Character;
    }
  }
  const bool same_ending = has_ending && spelled.area->name.ends_with(key.substr(key.size() - 3));
  return same_ending && may_sound_alike(areas, stem, spelled) ? Slip::Character : Slip::None;
}

// Up to the first 市, 区, 町 or 村 that can end a name, if a street follows.
std::string_view without_street(std::string_view key) {
  size_t count = 0;
  for (size_t at = 0; at < key.size();) {
    const bool ends = contains(U"市区町村", next_char(key, at));
    if (++count > 2 && ends && key.size() - at > 3) return key.substr(0, at);
  }
  return key;
}

}  // namespace

const Area* match_former_name(const SpelledAreas& areas, std::string_view key) {
  constexpr std::string_view kCounty = "郡";
  std::string_view prefecture;
  for (const SpelledArea& spelled : areas) {
    if (spelled.prefecture.empty() || !take_prefix(key, spelled.prefecture[0].whole)) continue;
    prefecture = std::string_view(spelled.area->code).substr(0, 2);
    break;
  }
  const size_t end = key.find(kCounty, 1);
  const std::string_view county = key.substr(0, end == std::string_view::npos ? 0 : end + kCounty.size());
  key.remove_prefix(county.size());
  if (county.empty() && prefecture.empty()) return nullptr;

  // A 郡 that still has towns tells the prefecture. One that has lost its last tells nothing.
  const auto has_county = [&](std::string_view under) {
    return std::any_of(areas.begin(), areas.end(), [&](const SpelledArea& each) {
      return !each.county.empty() && each.county[0].whole == county && each.area->code.starts_with(under);
    });
  };
  const Area* successor = nullptr;
  for (const SpelledArea& spelled : areas) {
    const Area& area = *spelled.area;
    if (spelled.own.empty() || !area.code.starts_with(prefecture) || !key.starts_with(spelled.own[0].stem)) continue;
    const std::string_view ending = key.substr(spelled.own[0].stem.size());
    const bool promoted = area.name.ends_with("市") ? ending.starts_with("町") || ending.starts_with("村")
                                                    : area.name.ends_with("町") && ending.starts_with("村");
    // 石川県 has lost its 石川郡, and 福島県 still has one.
    const bool namesake = !spelled.prefecture.empty() && county.starts_with(spelled.prefecture[0].stem);
    if (!promoted || (!namesake && has_county("") && !has_county(std::string_view(area.code).substr(0, 2)))) continue;
    if (successor != nullptr) return nullptr;
    successor = &area;
  }
  return successor;
}

const Area* match_slip(const SpelledAreas& areas, std::string_view key) {
  const auto in_prefecture = [key](const SpelledArea& spelled) {
    return !spelled.prefecture.empty() && key.starts_with(spelled.prefecture[0].whole);
  };
  const auto named = std::find_if(areas.begin(), areas.end(), in_prefecture);
  const std::string_view below = key.substr(named != areas.end() ? named->prefecture[0].whole.size() : 0);

  const Area* best = nullptr;
  std::pair least(Slip::None, false);
  for (const SpelledArea& spelled : areas) {
    std::string_view rest = below;
    take_name(rest, spelled.county, false);
    Slip slip = Slip::None;
    if (named == areas.end() || in_prefecture(spelled)) {
      slip = std::min(slip_of(areas, spelled, rest), slip_of(areas, spelled, without_street(rest)));
    } else if (!spelled.own.empty() && without_street(rest) == spelled.own[0].whole) {
      slip = Slip::OtherPrefecture;
    }
    const std::pair rank(slip, !spelled.area->has_table() && !spelled.major);
    if (rank >= least) continue;
    least = rank;
    best = spelled.area;
  }
  return best;
}

}  // namespace kijun
