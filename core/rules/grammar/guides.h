// Footnotes that give a station its own guide value (目安). Any other footnote is only shown.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/rules/grammar/parse.h"

namespace kijun::grammar {

struct StationValue {
  std::string station;  // its place: 湖山, 大島
  Fixed value = 0;      // m/s
};

// "A、Bの観測値は15m/s、Cの観測値は14m/sを目安とする。" Nothing unless the whole note has that form.
std::vector<StationValue> station_values(std::string_view note);

// Gives each wind that carries a footnote mark the guide values of that footnote.
void attach_guides(Node& root, const Source& source);

}  // namespace kijun::grammar
