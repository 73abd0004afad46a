// The ways in which a folded query can fit areas. Finder tries them in turn, and ranks what they give.
#pragma once

#include <string_view>
#include <vector>

#include "core/areas/postal.h"
#include "core/areas/search.h"
#include "core/areas/spelling.h"

namespace kijun {

using Matches = std::vector<Match>;

// The key is a name or part of one, perhaps with the places above it; or it is such a place itself.
Matches match_names(const SpelledAreas& areas, std::string_view key);

// The key starts as a Japanese address does, and goes on. Only the areas that explain most of it are given, each with
// the rest of the key in `via`.
Matches match_address(const SpelledAreas& areas, std::string_view key);

// Some run of the words of an address in Latin letters names a town: "675 Uradome, Iwami-cho, Tottori".
Matches match_latin_address(const SpelledAreas& areas, std::string_view text);

// The digits are an area's code, a municipal code, or the start of a code.
Matches match_code(const Register& areas, const std::string& digits);

// The areas of a municipal code of five digits: several if the municipality is split.
Matches match_municipality(const Register& areas, std::string_view code);

// The key is a neighbourhood, perhaps after its prefecture and before a house number; or else part of one.
Matches match_neighbourhood(const Register& areas, const Neighbourhoods& neighbourhoods, std::string_view key);

// Whether a street starts with the neighbourhood.
bool lies_in(std::string_view street, const Neighbourhood& neighbourhood);

// The key is a town or village as it was written before it became a city or a town: 筑紫郡那珂川町, 福岡県那珂川町.
// Gives the one area that has its name now, in its prefecture as far as the key tells that; or null.
const Area* match_former_name(const SpelledAreas& areas, std::string_view key);

// The area that a key which fits nothing is a likely slip for, or null.
const Area* match_slip(const SpelledAreas& areas, std::string_view key);

}  // namespace kijun
