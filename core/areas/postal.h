// What Japan Post's list adds to the register: postal codes, and the names of neighbourhoods (町域) and islands.
// Both lead to a municipal code of five digits, which in a designated city is the ward's.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/areas/register.h"

namespace kijun {

// A row is a municipal code, and then each run of its consecutive postal codes as the gap before it and its length.
inline constexpr std::string_view kPostalCodesFile = "places/postal-codes.txt";

struct PostalCodes {
  struct Run {
    int first = 0, last = 0;
    std::string municipality;
  };
  std::vector<Run> runs;

  // Those that have a code from `first` to `last`. A few codes lie across a border.
  std::vector<std::string_view> municipalities(int first, int last) const;
};
Result<PostalCodes> read_postal_codes(std::string_view text, std::string_view file);

// A row is a municipal code and its names.
inline constexpr std::string_view kNeighbourhoodsFile = "places/neighbourhoods.txt";

struct Neighbourhood {
  std::string municipality;
  std::string name;
  std::string key;  // fold_name(name)
};
using Neighbourhoods = std::vector<Neighbourhood>;
Result<Neighbourhoods> read_neighbourhoods(std::string_view text, std::string_view file);

// The file with only the names that some town with a table has. Other towns keep those names too, so that 梅田 is
// not taken for Tokyo's alone.
Result<std::string> neighbourhoods_for(const Register& areas, std::string_view text, std::string_view file);

// A query with its postal code taken out.
struct PostalQuery {
  std::string digits;   // all seven, or empty if it has none
  bool marked = false;  // by 〒 or a hyphen, so that it cannot be an area's code
  std::string rest;
};
PostalQuery take_postal_code(std::string_view normalized);

}  // namespace kijun
