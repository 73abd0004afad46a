#include "core/grid/coast.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/grid/annex_layout.h"

namespace kijun {
namespace {

constexpr size_t kLongestName = 40;

// The name is a zone in tide@name=2, and must not pass for a mesh code.
bool is_usable_name(std::string_view name) {
  const auto is_reserved = [](char c) { return c == '=' || c == '@' || (c >= 0 && c < ' '); };
  return !name.empty() && count_chars(name) <= kLongestName && std::none_of(name.begin(), name.end(), is_reserved) &&
         name.find_first_not_of("0123456789/") != std::string_view::npos;
}

}  // namespace

Result<Coast> parse_coast(const CoastText& text) {
  Coast coast{.name = normalize(trim(text.name))};
  if (!is_usable_name(coast.name)) return Error{"", {"annex.bad_coast_name", {{"limit", kLongestName}}}};
  const Fixed most = info_of(Input::Tide).max;
  for (size_t column = 0; column < coast.heights.size(); ++column) {
    const std::string_view typed = trim(text.heights[column]);
    if (typed.empty()) continue;
    const Result<Fixed> height = parse_value(Input::Tide, typed);
    if (!height || *height <= 0 || *height % step_of(Annex::Surge) != 0) {
      return Error{
          "",
          {"annex.bad_height",
           {{"column", value_heading(Annex::Surge, column)}, {"value", typed}, {"limit", format_fixed(most)}}}};
    }
    coast.heights[column] = *height;
  }
  // A level left out would read as "no criterion", which no coast has.
  for (const Input input : {Input::Tide, Input::WaterLevel}) {
    const Fixed level4 = coast.heights[surge_column(4, input)];
    const Fixed level5 = coast.heights[surge_column(5, input)];
    if ((level4 == kNoThreshold) != (level5 == kNoThreshold)) return Error{"", {"annex.heights_needed"}};
    if (level5 < level4) return Error{"", {"annex.heights_reversed"}};
  }
  if (coast.heights == Coast{}.heights) return Error{"", {"annex.heights_needed"}};
  return coast;
}

AnnexPart surge_part(std::string_view area, const std::vector<Coast>& coasts, std::string_view file) {
  AnnexPart part{.head = {Annex::Surge, std::string(area), std::string(file)}};
  for (const Coast& coast : coasts) {
    Steps steps{};
    for (size_t column = 0; column < coast.heights.size(); ++column) {
      const Fixed height = coast.heights[column];
      steps[column] = height == kNoThreshold ? kNoSteps : height / step_of(Annex::Surge);
    }
    const auto number = static_cast<uint32_t>(part.names.size());
    part.names.push_back({number, coast.name, ""});
    part.append({}, number, steps);
  }
  part.count_rows();
  return part;
}

std::vector<Coast> coasts_of(const AnnexPart& part) {
  std::vector<Coast> coasts;
  for (const AnnexRow& row : part.rows) {
    Coast& coast = coasts.emplace_back(Coast{.name = std::string(part.name_of(row.number))});
    const Steps steps = part.steps(row);
    for (size_t column = 0; column < coast.heights.size(); ++column)
      coast.heights[column] = part.threshold(steps, column);
  }
  return coasts;
}

}  // namespace kijun
