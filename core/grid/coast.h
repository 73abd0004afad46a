// Storm surge heights (別紙4) by stretch of coast, to and from a form.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/result.h"
#include "core/grid/annex_part.h"

namespace kijun {

struct Coast {
  std::string name;
  // In metres, by surge_column(). Only a 高潮予報区間 has water levels.
  std::array<Fixed, 4> heights = {kNoThreshold, kNoThreshold, kNoThreshold, kNoThreshold};
  bool operator==(const Coast&) const = default;
};

// What was typed or stands in a row of our CSV. An empty height is none.
struct CoastText {
  std::string name;
  std::array<std::string, 4> heights;
  bool operator==(const CoastText&) const = default;
};

// Refuses an unusable name, a height out of range, one level without the other, and Level 5 below Level 4.
Result<Coast> parse_coast(const CoastText& text);

// No stretch at all says that the town has no coast. With no `file`, results are marked as the user's own.
AnnexPart surge_part(std::string_view area, const std::vector<Coast>& coasts, std::string_view file);
std::vector<Coast> coasts_of(const AnnexPart& part);

}  // namespace kijun
