// Zones (陸上, 山沿い, 響灘) as tables name them. For importers: compiled towns take their zones from the table.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/table/table.h"

namespace kijun {

// Whether a word on its own, as in a column of a table, reads as the name of a zone.
bool looks_like_zone(std::string_view word);

struct ZonedWording {
  std::string zone;
  std::string wording;
};
// "陸上 18m/s 海上 25m/s" as two parts. Empty unless the whole cell is a list of two or more zones.
std::vector<ZonedWording> split_by_zone(std::string_view wording);

// Whether a zone is listed as land without a name that says so. The table may then show that it is water.
bool is_in_doubt(const Zone& zone);

// The table's own zones, then every other that its cells name: each as land, water or not known, and with its aliases.
std::vector<Zone> discover_zones(const Table& table);

}  // namespace kijun
