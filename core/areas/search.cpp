#include "core/areas/search.h"

#include <algorithm>
#include <optional>

#include "core/areas/romaji.h"
#include "core/base/fixed.h"
#include "core/base/text.h"

namespace kijun {
namespace {

using Fit = Match::Fit;
constexpr size_t kLongestQuery = 200;

// Katakana as hiragana, small kana as large, and old forms of kanji as the usual ones; without spaces or punctuation.
std::string fold_japanese(std::string_view text) {
  constexpr std::u32string_view kFrom = U"ぁぃぅぇぉっゃゅょゖぢづ檮﨑竈龍條惠曾檜";
  constexpr std::u32string_view kTo = U"あいうえおつやゆよけじず梼崎釜竜条恵曽桧";
  std::string key;
  for (size_t at = 0; at < text.size();) {
    char32_t c = next_char(text, at);
    if (c >= U'ァ' && c <= U'ヶ') c -= U'ァ' - U'ぁ';
    if (const size_t found = kFrom.find(c); found != std::u32string_view::npos) c = kTo[found];
    if (std::u32string_view(U" \t,、()（）").find(c) == std::u32string_view::npos) append_char(key, c);
  }
  return key;
}

// A query in the script in which it is compared.
struct Query {
  std::string key;
  bool latin = false;
};

Query query_of(std::string_view text) {
  bool latin = true;
  for (size_t at = 0; at < text.size();) {
    const char32_t c = next_char(text, at);
    latin = latin && c < U'、' && !is_digit(c);
  }
  return {latin ? fold_romaji(text) : fold_japanese(text), latin};
}

// One way to write a place's name, whole and without its 市 or 町.
struct Spelling {
  std::string whole;
  std::string stem;
};

std::vector<Spelling> spellings_of(std::string_view name, std::string_view kana, bool latin) {
  const Stem stem = stem_of(name, kana);
  if (!latin) return {{fold_japanese(name), fold_japanese(stem.name)}, {fold_japanese(kana), fold_japanese(stem.kana)}};
  const std::string short_form = fold_romaji(romanize(stem.kana));
  if (short_form.empty()) return {};
  std::vector<Spelling> spellings = {{fold_romaji(romanize(kana)), short_form},
                                     {short_form + fold_romaji(stem.kind), short_form}};
  if (stem.kind == "Ward") spellings.push_back({short_form + fold_romaji("City"), short_form});
  return spellings;
}

std::vector<Spelling> spellings_of(const Area& area, bool latin) {
  std::vector<Spelling> spellings = spellings_of(area.name, area.kana, latin);
  if (latin && !area.english.empty()) spellings.push_back({fold_romaji(area.english), ""});
  return spellings;
}

std::optional<Fit> fit_of(const std::vector<Spelling>& spellings, std::string_view key) {
  std::optional<Fit> best;
  for (const auto& [whole, stem] : spellings) {
    // Two letters inside a romanised name, or the end of "Town", would match half the country.
    const bool inside = key.size() >= 3 && contains(static_cast<unsigned char>(key[0]) < 0x80 ? stem : whole, key);
    if (!inside && !whole.starts_with(key) && stem != key) continue;
    const Fit fit = whole == key             ? Fit::Exact
                    : stem == key            ? Fit::Stem
                    : whole.starts_with(key) ? Fit::Start
                                             : Fit::Inside;
    if (!best || fit < *best) best = fit;
  }
  return best;
}

// The key, and what is left of it when it starts or ends with the name of a place above.
std::vector<std::string_view> keys_below(const std::vector<Spelling>& above, std::string_view key) {
  std::vector<std::string_view> keys = {key};
  for (const Spelling& spelling : above) {
    for (const std::string_view name : {std::string_view(spelling.whole), std::string_view(spelling.stem)}) {
      if (name.empty() || name.size() >= key.size()) continue;
      if (key.starts_with(name)) keys.push_back(key.substr(name.size()));
      if (key.ends_with(name)) keys.push_back(key.substr(0, key.size() - name.size()));
      if (key.starts_with(name) || key.ends_with(name)) break;
    }
  }
  return keys;
}

void keep_better(std::optional<Match>& best, const Area& area, const Ward* ward, std::optional<Fit> fit) {
  if (fit && (!best || *fit < best->fit)) best = Match{&area, ward, *fit};
}

// What is left of a query after a parent's name must at least start a name: 千葉市 is not every 市 of 千葉.
std::optional<Fit> fit_of_rest(const std::vector<Spelling>& spellings, std::string_view rest, std::string_view key) {
  const std::optional<Fit> fit = fit_of(spellings, rest);
  return rest.size() == key.size() || fit != Fit::Inside ? fit : std::nullopt;
}

std::optional<Match> match_name(const Area& area, const Query& query, const std::vector<std::string_view>& keys) {
  std::optional<Match> best;
  const std::vector<Spelling> own = spellings_of(area, query.latin);
  for (const std::string_view key : keys) {
    keep_better(best, area, nullptr, fit_of_rest(own, key, query.key));
    if (area.wards.empty()) continue;
    for (const std::string_view rest : keys_below(own, key)) {
      for (const Ward& ward : area.wards) {
        keep_better(best, area, &ward, fit_of_rest(spellings_of(ward.name, ward.kana, query.latin), rest, query.key));
      }
    }
  }
  return best;
}

// A municipal code has five digits, or six with its check digit.
bool is_municipal_code(std::string_view digits, std::string_view code) {
  if (digits.size() < 5 || digits.size() > 6 || digits.substr(0, 5) != code.substr(0, 5)) return false;
  int sum = 0;
  for (int i = 0; i < 5; ++i) sum += (digits[i] - '0') * (6 - i);
  return digits.size() == 5 || digits[5] - '0' == (11 - sum % 11) % 10;
}

std::optional<Match> match_code(const Area& area, const std::string& digits) {
  // A spreadsheet drops the leading zero.
  if (area.code == digits || area.code == "0" + digits) return Match{&area, nullptr, Fit::Exact};
  if (is_municipal_code(digits, area.code)) return Match{&area, nullptr, Fit::Stem};
  for (const Ward& ward : area.wards) {
    if (is_municipal_code(digits, ward.code) || digits == ward.code + "00") return Match{&area, &ward, Fit::Stem};
  }
  return area.code.starts_with(digits) ? std::optional(Match{&area, nullptr, Fit::Start}) : std::nullopt;
}

std::vector<Match> matches_of(const Register& areas, const Query& query) {
  std::vector<Match> matches;
  const bool is_code = parse_digits(query.key).has_value();
  const Prefecture* prefecture = nullptr;
  std::vector<std::string_view> keys = {query.key};
  bool names_prefecture = false;
  for (const Area& area : areas.areas) {
    if (const Prefecture* own = areas.prefecture_of(area); own != prefecture) {
      prefecture = own;
      const auto above = own != nullptr ? spellings_of(own->name, own->kana, query.latin) : std::vector<Spelling>();
      keys = keys_below(above, query.key);
      names_prefecture = fit_of(above, query.key).value_or(Fit::Inside) <= Fit::Stem;
    }
    if (const std::optional<Match> match = is_code ? match_code(area, query.key) : match_name(area, query, keys)) {
      matches.push_back(*match);
    } else if (names_prefecture || query.key == area.region || query.key == area.forecast_area) {
      matches.push_back({&area, nullptr, Fit::Parent});
    }
  }
  return matches;
}

std::string label_of(const Register& areas, const Match& match, Language language) {
  const std::string ward = match.ward != nullptr ? " " + match.ward->name : "";
  return match.area->code + " " + parent_name(areas, *match.area, language) + " " + area_name(*match.area, language) +
         ward;
}

}  // namespace

std::vector<Match> search(const Register& areas, std::string_view query) {
  if (query.size() > kLongestQuery) return {};
  const Query folded = query_of(normalize(query));
  if (folded.key.empty()) return {};
  const std::vector<Match> matches = matches_of(areas, folded);
  std::vector<Match> ranked;
  for (const bool with_table : {true, false}) {
    for (const Fit fit : {Fit::Exact, Fit::Stem, Fit::Start, Fit::Inside, Fit::Parent}) {
      for (const Match& match : matches) {
        if (match.fit == fit && match.area->has_table() == with_table) ranked.push_back(match);
      }
    }
  }
  return ranked;
}

const Area* nearest_area(const Register& areas, std::string_view query) {
  const Query folded = query_of(normalize(query));
  std::vector<std::string> keys;
  std::vector<const Area*> owners;
  // Of two that are equally near, the first is taken.
  for (const bool with_table : {true, false}) {
    for (const Area& area : areas.areas) {
      if (area.has_table() != with_table) continue;
      keys.push_back(area.code);
      for (const Spelling& spelling : spellings_of(area, folded.latin)) {
        keys.push_back(spelling.whole);
        keys.push_back(spelling.stem);
      }
      owners.resize(keys.size(), &area);
    }
  }
  const std::string best = nearest(folded.key, keys);
  return best.empty() ? nullptr : owners[std::find(keys.begin(), keys.end(), best) - keys.begin()];
}

Result<const Area*> resolve_area(const Register& areas, std::string_view query, Language language) {
  constexpr size_t kMostListed = 20;
  std::vector<Match> matches = search(areas, query);
  const auto has = [&](Fit fit) {
    return std::any_of(matches.begin(), matches.end(), [&](const Match& match) { return match.fit == fit; });
  };
  const Fit wanted = has(Fit::Exact) ? Fit::Exact : Fit::Stem;
  const bool whole = has(wanted);
  if (whole) std::erase_if(matches, [&](const Match& match) { return match.fit != wanted; });
  if (whole && matches.size() == 1) return matches[0].area;

  if (matches.size() > 1) {
    std::vector<std::string> labels;
    for (const Match& match : matches) {
      if (labels.size() <= kMostListed)
        labels.push_back(labels.size() < kMostListed ? label_of(areas, match, language) : "…");
    }
    return Error{std::string(query), {"areas.ambiguous", {{"candidates", join(labels, ", ")}}}};
  }
  const Area* near = matches.empty() ? nearest_area(areas, query) : matches[0].area;
  if (near == nullptr) return Error{std::string(query), {"areas.unknown"}};
  return Error{std::string(query), {"areas.unknown_near", {{"nearest", label_of(areas, {near}, language)}}}};
}

}  // namespace kijun
