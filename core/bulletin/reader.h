// Reads the forecast figures of one of JMA's bulletins (気象解説情報), as people paste it. Only a row under a
// forecast's heading gives a figure: prose, observations and a typhoon's own strength give none.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/result.h"
#include "core/rules/inputs.h"

namespace kijun {

inline constexpr size_t kMaxBulletinBytes = size_t{64} << 10;

struct BulletinRow {
  std::string office;  // that the title above it names: 千葉県, 全般; empty if there is no title
  std::string label;   // 北西部（陸上）
  std::string period;  // 21日; empty if the heading gives none
  Input input = Input::Wind;
  Fixed value = 0;           // of a range, the upper end
  std::optional<Fixed> low;  // the lower end of a range
  size_t heading = 0;        // the same for the rows of one quantity and period
};

struct Bulletin {
  std::string title;  // the first, or empty
  std::vector<BulletinRow> rows;
  std::vector<std::string> unread;  // lines that look like rows of a forecast, and give no figure for certain
};

// Refuses a text that has no rows, or is past the limit. A gust is a row of its own.
Result<Bulletin> read_bulletin(std::string_view text);

}  // namespace kijun
