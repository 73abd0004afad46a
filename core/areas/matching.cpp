#include "core/areas/matching.h"

#include <algorithm>
#include <optional>

#include "core/areas/romaji.h"
#include "core/base/text.h"

namespace kijun {
namespace {

using Fit = Match::Fit;

bool has_digit(std::string_view text) { return text.find_first_of("0123456789") != std::string_view::npos; }

bool starts_with_one_of(std::string_view text, std::u32string_view characters) {
  size_t at = 0;
  return !text.empty() && contains(characters, next_char(text, at));
}

std::optional<Fit> fit_of(const Spellings& spellings, std::string_view key, bool inside_too) {
  std::optional<Fit> best;
  if (key.empty()) return best;
  for (const auto& [whole, stem] : spellings) {
    // Two letters inside a romanised name, or the end of "Town", would match half the country.
    const bool inside =
        inside_too && key.size() >= 3 && contains(static_cast<unsigned char>(key[0]) < 0x80 ? stem : whole, key);
    if (!inside && !whole.starts_with(key) && stem != key) continue;
    const Fit fit = whole == key             ? Fit::Exact
                    : stem == key            ? Fit::Stem
                    : whole.starts_with(key) ? Fit::Start
                                             : Fit::Inside;
    if (!best || fit < *best) best = fit;
  }
  return best;
}

// An island may be called by its group's name and its own: 伊豆大島, in 伊豆諸島北部.
bool is_group_and_name(const SpelledArea& spelled, std::string_view key) {
  const std::string_view stem = spelled.own.empty() ? std::string_view() : spelled.own[0].stem;
  if (!stem.ends_with("島") || key.size() <= stem.size() || !key.ends_with(stem)) return false;
  const std::string_view group = key.substr(0, key.size() - stem.size());
  return count_chars(group) >= 2 && spelled.area->district.starts_with(group);
}

// One of JMA's regions, or the start of one (伊豆諸島), or a 郡 without its ending (西多摩).
bool names_wider_place(const Area& area, std::string_view key) {
  for (const std::string* place : {&area.region, &area.district, &area.forecast_area, &area.county}) {
    if (*place == key || (place->starts_with(key) && count_chars(key) >= 3)) return true;
  }
  return false;
}

std::optional<Match> match_name(const SpelledArea& spelled, std::string_view key) {
  const Area& area = *spelled.area;
  std::optional<Match> best;
  const auto consider = [&](const Spellings& names, const Ward* ward, std::string_view rest) {
    // After a parent's name, a character or two inside a name mean nothing: 千葉市 is not every 市 of 千葉.
    const std::optional<Fit> fit = fit_of(names, rest, rest.size() == key.size() || rest.size() >= 9);
    if (fit && (!best || *fit < best->fit)) best = Match{&area, ward, *fit};
  };
  const auto consider_all = [&](std::string_view rest) {
    consider(spelled.own, nullptr, rest);
    if (area.wards.empty()) return;
    std::string_view after_city = rest;
    take_name(after_city, spelled.own, true);
    for (size_t ward = 0; ward < area.wards.size(); ++ward) {
      for (const std::string_view name : {rest, after_city}) consider(spelled.wards[ward], &area.wards[ward], name);
    }
  };

  std::string_view rest = key;
  consider_all(rest);
  bool names_parent = false;
  for (const bool after_prefecture : {false, true}) {
    if (after_prefecture && !take_name(rest, spelled.prefecture, true)) break;
    if (after_prefecture) consider_all(rest);
    std::string_view after_county = rest;
    if (take_name(after_county, spelled.county, true)) consider_all(after_county);
    names_parent = names_parent || after_county.empty() || names_wider_place(area, rest);
    const bool names_island = !rest.empty() && after_county.empty() && area.county.ends_with("島");
    if (names_island || is_group_and_name(spelled, rest)) best = Match{&area, nullptr, Fit::Stem};
    // 佐渡島 is how people say 佐渡市.
    if (!best && rest.ends_with("島") && fit_of(spelled.own, rest.substr(0, rest.size() - 3), false) == Fit::Stem &&
        count_chars(rest) > 2) {
      best = Match{&area, nullptr, Fit::Start};
    }
  }
  if (names_parent && (!best || best->fit > Fit::Stem)) return Match{&area, nullptr, Fit::Parent};
  return best;
}

// Takes the name that the rest of an address starts with, and says how it was written.
std::optional<Fit> take_town(std::string_view& rest, const Spellings& names, bool after_parent) {
  // A reading, or a name without its ending, is the start of too many words to stand alone.
  const size_t step = after_parent ? 1 : 2;
  for (size_t at = 0; at < names.size(); at += step) {
    if (!names[at].whole.empty() && take_prefix(rest, names[at].whole)) return Fit::Exact;
  }
  if (names.empty() || names[0].stem.size() < 6 || !rest.starts_with(names[0].stem)) return std::nullopt;
  const std::string_view street = rest.substr(names[0].stem.size());
  if (starts_with_one_of(street, U"市区町村郡都道府県") || (!after_parent && !has_digit(street))) return std::nullopt;
  rest = street;
  return Fit::Start;
}

// `rest` is what follows the prefecture and the 郡.
std::optional<Match> match_town_and_street(const SpelledArea& spelled, std::string_view rest, bool after_parent) {
  const std::optional<Fit> town = take_town(rest, spelled.own, after_parent);
  for (size_t ward = 0; ward < spelled.wards.size(); ++ward) {
    if (!take_prefix(rest, spelled.wards[ward][0].whole)) continue;
    return Match{spelled.area, &spelled.area->wards[ward], Fit::Exact, std::string(rest), true};
  }
  if (!town) return std::nullopt;
  return Match{spelled.area, nullptr, *town, std::string(rest), true};
}

// A municipal code has five digits, or six with its check digit.
bool is_municipal_code(std::string_view digits, std::string_view code) {
  if (digits.size() < 5 || digits.size() > 6 || digits.substr(0, 5) != code.substr(0, 5)) return false;
  int sum = 0;
  for (int i = 0; i < 5; ++i) sum += (digits[i] - '0') * (6 - i);
  return digits.size() == 5 || digits[5] - '0' == (11 - sum % 11) % 10;
}

std::optional<Match> match_one_code(const Area& area, const std::string& digits) {
  if (area.code == digits) return Match{&area, nullptr, Fit::Exact};
  if (is_municipal_code(digits, area.code)) return Match{&area, nullptr, Fit::Stem};
  for (const Ward& ward : area.wards) {
    if (is_municipal_code(digits, ward.code) || digits == ward.code + "00") return Match{&area, &ward, Fit::Stem};
  }
  return area.code.starts_with(digits) ? std::optional(Match{&area, nullptr, Fit::Start}) : std::nullopt;
}

std::string_view without_prefix(std::string_view street) {
  if (!take_prefix(street, "大字")) take_prefix(street, "字");
  return street;
}

std::optional<Fit> fit_of(const Neighbourhood& neighbourhood, std::string_view key) {
  const std::string& name = neighbourhood.key;
  if (key.empty() || name.empty() || key[0] != name[0]) return std::nullopt;
  if (!key.starts_with(name)) return name.starts_with(key) ? std::optional(Fit::Start) : std::nullopt;
  std::string_view rest = key.substr(name.size());
  if (rest.empty() || is_digit(rest[0])) return Fit::Exact;
  while (starts_with_one_of(rest, U"一二三四五六七八九十")) rest.remove_prefix(3);
  if (rest.starts_with("丁目")) return Fit::Exact;
  return count_chars(name) >= 3 ? std::optional(Fit::Start) : std::nullopt;  // 秋葉原駅
}

}  // namespace

Matches match_names(const SpelledAreas& areas, std::string_view key) {
  Matches matches;
  if (key.empty()) return matches;
  for (const SpelledArea& spelled : areas) {
    if (std::optional<Match> match = match_name(spelled, key)) matches.push_back(std::move(*match));
  }
  return matches;
}

Matches match_address(const SpelledAreas& areas, std::string_view key) {
  Matches best;
  const auto consider = [&](const SpelledArea& spelled, std::string_view rest) {
    take_name(rest, spelled.county, false);
    std::optional<Match> match = match_town_and_street(spelled, rest, rest.size() < key.size());
    if (!match) return;
    const auto rank = [](const Match& one) { return std::pair(one.via.size(), one.fit); };
    if (!best.empty() && rank(*match) < rank(best[0])) best.clear();
    if (best.empty() || rank(*match) == rank(best[0])) best.push_back(std::move(*match));
  };
  for (const SpelledArea& spelled : areas) {
    consider(spelled, key);
    if (std::string_view rest = key; take_name(rest, spelled.prefecture, false)) consider(spelled, rest);
  }
  return best;
}

Matches match_latin_address(const SpelledAreas& areas, std::string_view text) {
  constexpr size_t kMostWords = 8;  // "Iwami Town, Iwami District, Tottori Prefecture" has six
  const std::string spaced = replace_all(text, ",", " ");
  std::vector<std::string> words;
  for (const std::string_view word : split(spaced, ' ')) {
    // Folded one by one, or the end of "Ward" and the start of "Yokohama" would make one syllable.
    std::string key = has_digit(word) ? "" : fold_romaji(word);
    if (!key.empty() && key != "japan") words.push_back(std::move(key));
  }
  for (size_t length = std::min(words.size(), kMostWords); length > 0; --length) {
    for (auto first = words.begin(); first + static_cast<std::ptrdiff_t>(length) <= words.end(); ++first) {
      const std::vector<std::string> run(first, first + static_cast<std::ptrdiff_t>(length));
      Matches matches = match_names(areas, join(run, ""));
      // One word among several may be a street's name, unless it ends as a town's does.
      const Fit least = length > 1 || words.size() == 1 ? Fit::Stem : Fit::Exact;
      std::erase_if(matches, [least](const Match& match) { return match.fit > least; });
      for (Match& match : matches) match.has_street = true;
      if (!matches.empty()) return matches;
    }
  }
  return {};
}

Matches match_code(const Register& areas, const std::string& digits) {
  Matches matches;
  for (const Area& area : areas.areas) {
    if (std::optional<Match> match = match_one_code(area, digits)) matches.push_back(std::move(*match));
  }
  return matches;
}

Matches match_municipality(const Register& areas, std::string_view code) {
  Matches matches;
  for (const Area& area : areas.under(code)) {
    if (area.fictional) continue;
    matches.push_back({&area});
    if (area.code.ends_with("00")) break;  // the whole, which leads to its parts
  }
  if (!matches.empty()) return matches;
  for (const Area& area : areas.under(code.substr(0, 3))) {
    for (const Ward& ward : area.wards) {
      if (ward.code == code) matches.push_back({&area, &ward});
    }
  }
  return matches;
}

Matches match_neighbourhood(const Register& areas, const Neighbourhoods& neighbourhoods, std::string_view key) {
  std::string_view prefecture;
  std::string_view after_prefecture;
  for (const Prefecture& one : areas.prefectures) {
    std::string_view rest = key;
    if (!take_name(rest, spellings_of(one.name, one.kana, false), false) || count_chars(rest) < 2) continue;
    prefecture = one.code;
    after_prefecture = rest;
  }
  Matches whole;
  Matches partial;
  for (const Neighbourhood& one : neighbourhoods) {
    std::optional<Fit> fit = fit_of(one, without_prefix(key));
    if (!fit && !prefecture.empty() && one.municipality.starts_with(prefecture)) fit = fit_of(one, after_prefecture);
    if (!fit) continue;
    for (Match& match : match_municipality(areas, one.municipality)) {
      match.fit = *fit;
      match.via = one.name;
      Matches& list = *fit == Fit::Exact ? whole : partial;
      const bool repeated = !list.empty() && list.back().area == match.area;
      if (!repeated && (*fit == Fit::Exact || match.area->has_table())) list.push_back(std::move(match));
    }
  }
  return whole.empty() ? partial : whole;
}

bool lies_in(std::string_view street, const Neighbourhood& neighbourhood) {
  return without_prefix(street).starts_with(neighbourhood.key);
}

}  // namespace kijun
