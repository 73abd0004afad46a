// Which annexes a kiosk carries, and a record of the rest, for whoever saves it or goes on from it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/site/site.h"

namespace kijun {

// The record's name among the files of kiosk.html. An earlier release's has none.
inline constexpr std::string_view kLeftOutFile = "annexes-left-out.txt";

struct KioskAnnexes {
  std::vector<std::string> areas;  // sorted; the practice town's are carried as well
  std::string left_out;            // the record
};
// Those of the towns that have a table: the home town's, then its prefecture's and the others, while there is room.
KioskAnnexes kiosk_annexes(const SiteSource& source);

// One line for each annex in the record. This needs the staff's texts.
std::vector<std::string> describe_left_out(const Strings& strings, const Register& areas, std::string_view record);

}  // namespace kijun
