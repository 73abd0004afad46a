#include "core/areas/finder.h"

#include <algorithm>
#include <span>

#include "core/areas/matching.h"
#include "core/areas/romaji.h"
#include "core/base/fixed.h"
#include "core/base/lists.h"
#include "core/base/text.h"

namespace kijun {
namespace {

constexpr size_t kLongestQuery = 600;  // bytes: an address with its building and its addressee

bool is_whole(const Match& match) { return match.fit <= Match::Fit::Stem; }

bool has_area(std::span<const Match> matches, const Area* area) {
  return std::any_of(matches.begin(), matches.end(), [area](const Match& match) { return match.area == area; });
}

// Variant spellings fold 鹿嶋市 and 鹿島市 into one. If one of them was written as it is, the other is only a maybe.
void prefer_literal(Matches& matches, std::string_view text) {
  if (!any_char(text, is_kanji)) return;
  const auto is_literal = [text](const Match& match) {
    const Area& area = *match.area;
    const std::string& name = match.ward != nullptr ? match.ward->name : area.city.empty() ? area.name : area.city;
    return is_whole(match) && contains(text, stem_of(name, "").name);
  };
  // Without its ending, 鹿島 may well be either.
  const auto settles = [&](const Match& match) {
    return is_literal(match) && (match.fit == Match::Fit::Exact || match.area->has_table());
  };
  if (std::none_of(matches.begin(), matches.end(), settles)) return;
  for (Match& match : matches) {
    if (is_whole(match) && !is_literal(match)) match.fit = Match::Fit::Start;
  }
}

// Keeps those that pass the test, if any does.
void narrow(Matches& matches, const std::function<bool(const Match&)>& test) {
  if (std::any_of(matches.begin(), matches.end(), test)) std::erase_if(matches, std::not_fn(test));
}

std::string as_postal_code(const std::string& digits) { return "〒" + digits.substr(0, 3) + "-" + digits.substr(3); }

std::string label_of(const Register& areas, const Match& match, Language language) {
  const std::string ward = match.ward != nullptr ? " " + match.ward->name : "";
  return match.area->code + " " + parent_name(areas, *match.area, language) + " " + area_name(*match.area, language) +
         ward + (match.via.empty() ? "" : " " + match.via);
}

// JMA numbers the parts of a municipality from 01, in place of the 00 of its code. The register does not say which are
// split, but one with a table of its own is not, and neither is one that area.json has named and left whole.
const Area* whole_of_part(const Register& areas, const std::string& digits) {
  constexpr int kMostParts = 13;
  const Area* whole = areas.find(digits.substr(0, 5) + "00");
  const int part = parse_digits(digits.substr(5)).value_or(0);
  if (whole == nullptr || whole->has_table() || !whole->english.empty()) return nullptr;
  return part >= 1 && part <= kMostParts ? whole : nullptr;
}

// A city that is split is followed by the parts that have its tables.
void add_parts(const Register& areas, Found& found) {
  if (found.rivals != 1) return;
  const std::vector<const Area*> parts = areas.parts_of(*found.matches[0].area);
  std::erase_if(found.matches, [&](const Match& match) { return lists(parts, match.area); });
  auto at = found.matches.begin();
  for (const Area* part : parts) at = found.matches.insert(at + 1, {part, nullptr, Match::Fit::Start});
}

}  // namespace

const SpelledAreas& Finder::spelled(bool latin) {
  SpelledAreas& areas = spelled_[latin ? 1 : 0];
  if (areas.empty()) areas = spell_areas(areas_, latin);
  return areas;
}

Found Finder::ranked(Matches matches, bool latin) {
  using Fit = Match::Fit;
  const SpelledAreas& all = spelled(latin);
  const auto is_major = [&](const Match& match) {
    return match.ward == nullptr && all[match.area - areas_.areas.data()].major;
  };
  const auto is_city = [](const Match& match) { return match.ward == nullptr && match.area->name.ends_with("市"); };
  // 東京 means the towns of 東京都 before it means a part of 西東京市.
  const auto rank_of = [&](const Match& match) {
    const int fit = match.fit == Fit::Parent ? 3 : 2 * static_cast<int>(match.fit);
    const bool leads = match.fit == Fit::Stem && is_major(match);
    const bool city = is_city(match) && match.fit != Fit::Parent;
    return std::array{fit, int{!leads}, int{!match.area->has_table()}, int{!is_major(match)}, int{!city}};
  };
  std::vector<std::pair<std::array<int, 5>, size_t>> order;
  for (size_t at = 0; at < matches.size(); ++at) order.emplace_back(rank_of(matches[at]), at);
  put_in_order(order);
  Found found;
  for (const auto& [rank, at] : order) found.matches.push_back(std::move(matches[at]));
  if (found.matches.empty()) return found;

  const Match& first = found.matches[0];
  const auto end = found.matches.end();
  const auto others = std::find_if(found.matches.begin(), end, [&](const Match& one) { return one.fit != first.fit; });
  if (is_whole(first) || first.fit == Fit::Parent) found.rivals = others - found.matches.begin();
  if (first.fit != Fit::Stem) return found;
  // 横浜 is the city and not 横浜町. But 茨城 is as likely the prefecture as 茨城町.
  const auto competes = [&](const Match& one) { return is_major(one) || is_city(one) || one.area->has_table(); };
  if (is_major(first) && std::none_of(found.matches.begin() + 1, others, competes)) {
    found.rivals = 1;
  } else if (!competes(first)) {
    found.rivals += std::count_if(others, end, [](const Match& one) { return one.fit == Fit::Parent; });
  }
  return found;
}

Found Finder::by_postal_code(const std::string& digits) {
  const PostalCodes* codes = postal_.codes ? postal_.codes() : nullptr;
  if (codes == nullptr) return {};
  const int code = parse_digits(digits).value_or(0);
  Matches matches;
  for (const std::string_view municipality : codes->municipalities(code, code)) {
    for (Match& match : match_municipality(areas_, municipality)) {
      match.via = as_postal_code(digits);
      if (matches.empty() || matches.back().area != match.area) matches.push_back(std::move(match));
    }
  }
  Found found = ranked(std::move(matches), false);
  if (!found.matches.empty()) return found;
  // Large offices have codes of their own, which the list lacks, among those of their town.
  const std::vector<std::string_view> around = codes->municipalities(code - code % 10000, code - code % 10000 + 9999);
  const Matches town = around.size() == 1 ? match_municipality(areas_, around[0]) : Matches();
  return {.nearest = town.size() == 1 ? town[0].area : nullptr, .hint = Message("areas.unknown_postal")};
}

Found Finder::by_digits(const std::string& digits) {
  Found found = ranked(match_code(areas_, digits), false);
  if (digits.size() == 7 && areas_.find(digits) == nullptr) {
    Found posted = by_postal_code(digits);
    if (const Area* whole = whole_of_part(areas_, digits)) {
      std::erase_if(posted.matches, [whole](const Match& match) { return match.area == whole; });
      posted.matches.insert(posted.matches.begin(), {whole});
      const char* hint = posted.matches.size() > 1 ? "areas.part_or_postal" : "areas.part";
      return {.matches = posted.matches, .rivals = posted.matches.size(), .hint = Message(hint, {{"code", digits}})};
    }
    if (!posted.matches.empty()) return posted;
    if (!found.matches.empty()) return found;
    const Area* whole = areas_.find(digits.substr(0, 5) + "00");
    return whole != nullptr && (digits[5] == '0' || digits[6] == '0') ? Found{.nearest = whole} : posted;
  }
  if (found.rivals > 0 || digits.size() < 4 || digits.size() > 6) return found;

  // A spreadsheet drops a leading zero.
  const std::string padded = "0" + digits;
  const Message hint("areas.lost_zero", {{"code", padded}});
  if (const Area* area = areas_.find(padded)) return {.matches = {{area}}, .rivals = 1, .hint = hint};
  if (!found.matches.empty()) return found;
  if (const Area* whole = padded.size() == 7 ? whole_of_part(areas_, padded) : nullptr)
    return {.nearest = whole, .hint = hint};
  Found other = padded.size() == 7 ? by_postal_code(padded) : ranked(match_code(areas_, padded), false);
  // This may as well be a longer code that is still being typed, so it is only suggested.
  return other.rivals > 0 ? Found{.nearest = other.matches[0].area, .hint = hint} : found;
}

Found Finder::by_address(std::string_view key, std::string_view text) {
  Matches matches = match_address(spelled(false), key);
  prefer_literal(matches, text);
  // The street tells 府中市 from 府中市.
  const bool tied = std::count_if(matches.begin(), matches.end(), is_whole) > 1;
  if (const Neighbourhoods* all = tied && postal_.neighbourhoods ? postal_.neighbourhoods() : nullptr) {
    narrow(matches, [all](const Match& match) {
      const std::string code = match.ward != nullptr ? match.ward->code : match.area->code.substr(0, 5);
      return std::any_of(all->begin(), all->end(), [&](const Neighbourhood& one) {
        return one.municipality == code && count_chars(one.key) > 1 && lies_in(match.via, one);
      });
    });
  }
  for (Match& match : matches) match.via.clear();
  return ranked(std::move(matches), false);
}

// A town's whole name, and the stem of a large city or of a town with a table, need no second thought.
void Finder::add_neighbourhoods(Found& found, std::string_view key) {
  if (count_chars(key) < 2 || !any_char(key, is_kanji) || !postal_.neighbourhoods) return;
  if (found.rivals > 0) {
    const Match& first = found.matches[0];
    const bool major = spelled(false)[first.area - areas_.areas.data()].major && first.ward == nullptr;
    if ((first.fit != Match::Fit::Stem && !first.has_street) || first.area->has_table() || major) return;
  }
  const Neighbourhoods* all = postal_.neighbourhoods();
  if (all == nullptr) return;
  Found places = ranked(match_neighbourhood(areas_, *all, key), false);
  if (places.matches.empty() || (places.rivals == 0 && !found.matches.empty())) return;
  const std::span<const Match> rivals(found.matches.data(), found.rivals);
  std::erase_if(places.matches, [&](const Match& place) { return has_area(rivals, place.area); });
  std::erase_if(found.matches, [&](const Match& town) { return has_area(places.matches, town.area); });
  found.matches.insert(found.matches.begin() + static_cast<std::ptrdiff_t>(found.rivals), places.matches.begin(),
                       places.matches.end());
  if (places.rivals > 0) found.rivals += places.matches.size();
}

Found Finder::by_japanese(std::string_view text) {
  const std::string folded = fold_name(text);
  std::string_view key = folded;
  const SpelledAreas& all = spelled(false);
  Matches matches = match_names(all, key);
  if (matches.empty() && ends_with_joiner(key)) {
    const std::string_view typed = trim(text);
    matches = match_names(all, key.substr(0, key.size() - 3));
    narrow(matches, [typed](const Match& match) { return count_chars(match.area->name) > count_chars(typed) + 1; });
    for (Match& match : matches) match.fit = std::max(match.fit, Match::Fit::Start);
  }
  prefer_literal(matches, text);
  Found found = matches.empty() ? by_address(key, text) : ranked(std::move(matches), false);
  add_neighbourhoods(found, key);
  for (const std::string_view country : {"日本国", "日本"}) {
    if (found.rivals > 0 || !key.starts_with(country)) continue;
    const Found address = by_address(key.substr(country.size()), text);
    if (address.rivals > 0) return address;
  }
  if (const Area* successor = found.rivals == 0 ? match_former_name(all, key) : nullptr) {
    return {.nearest = successor, .hint = Message("areas.former")};
  }
  if (found.matches.empty()) found.nearest = match_slip(all, key);
  return found;
}

Found Finder::by_latin(std::string_view text) {
  const std::string key = fold_romaji(text);
  Matches matches = match_names(spelled(true), key);
  if (matches.empty()) matches = match_latin_address(spelled(true), text);
  Found found = ranked(std::move(matches), true);
  if (found.matches.empty()) found.nearest = match_slip(spelled(true), key);
  return found;
}

Found Finder::find(std::string_view query) {
  if (query.size() > kLongestQuery) return {};
  const PostalQuery postal = take_postal_code(normalize(query));
  const std::string_view text = trim(postal.rest);
  Found found;
  if (text.find_first_not_of("0123456789- ") != std::string_view::npos) {
    found = any_char(text, [](char32_t c) { return c > U'、'; }) ? by_japanese(text) : by_latin(text);
    // A name that leaves no doubt counts for more than the code before it.
    if (found.rivals != 1 && !postal.digits.empty()) {
      Found posted = by_postal_code(postal.digits);
      narrow(posted.matches, [&](const Match& match) { return has_area(found.matches, match.area); });
      posted.rivals = posted.matches.size();
      if (posted.rivals > 0) found = std::move(posted);
    }
  } else if (!postal.digits.empty()) {
    found = postal.marked ? by_postal_code(postal.digits) : by_digits(postal.digits);
  } else if (postal.marked || contains(text, "-")) {
    // 46-0003 has lost its zero, and anything else is not yet a whole postal code.
    const std::string padded = "0" + replace_all(text, "-", "");
    const bool short_head = padded.size() == 7 && (text[2] == '-' || !contains(text, "-"));
    const Found posted = short_head ? by_postal_code(padded) : Found();
    found.nearest = posted.rivals > 0 ? posted.matches[0].area : nullptr;
    found.hint = posted.rivals > 0 ? Message("areas.lost_zero", {{"code", as_postal_code(padded)}})
                                   : Message("areas.short_postal");
  } else if (!text.empty()) {
    found = by_digits(replace_all(text, " ", ""));
  }
  add_parts(areas_, found);
  return found;
}

Result<const Area*> Finder::resolve(std::string_view query, Language language) {
  constexpr size_t kMostListed = 20;
  Found found = find(query);
  if (found.rivals == 1) return found.matches[0].area;
  if (found.rivals > 1) found.matches.resize(found.rivals);
  if (found.matches.size() > 1) {
    std::vector<std::string> labels;
    for (const Match& match : found.matches) {
      if (labels.size() < kMostListed) labels.push_back(label_of(areas_, match, language));
    }
    if (found.matches.size() > kMostListed) labels.emplace_back("…");
    const bool two_ways = found.hint && found.hint->key == "areas.part_or_postal";
    return Error{std::string(query),
                 {two_ways ? "areas.ambiguous_code" : "areas.ambiguous", {{"candidates", join(labels, ", ")}}}};
  }
  Message cause = found.hint.value_or(Message("areas.unknown"));
  if (const Area* near = found.matches.empty() ? found.nearest : found.matches[0].area) {
    cause.key += "_near";
    cause.arguments.push_back({"nearest", label_of(areas_, {near}, language)});
  }
  return Error{std::string(query), cause};
}

}  // namespace kijun
