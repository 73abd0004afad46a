// English names for the offices, regions and stations of tables, from the readings that we hold.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "core/areas/register.h"
#include "core/base/strings.h"

namespace kijun::report {

// Puts a name together from the register's readings and the words of assets/strings/en/staff_places.json:
// 鳥取地方気象台 is Tottori Local Meteorological Office. A name with any part that it cannot read stays Japanese.
class PlaceNames {
 public:
  PlaceNames(const Strings& english, const Register& areas);  // `english` includes the staff's parts

  // `prefecture` is two digits. Its own places are read first, since the same kanji are read otherwise elsewhere.
  std::optional<std::string> english(std::string_view name, std::string_view prefecture) const;

  // Notes the names that a table holds.
  void add(const Table& table);
  // Makes what was noted known to place_name() and phrase() (core/report/describe.h). Other languages stay as they are.
  void lay_over(Strings& strings) const;

 private:
  std::optional<std::string> word(std::string_view name, std::string_view prefecture) const;

  Strings english_;
  std::multimap<std::string, std::pair<std::string, std::string>, std::less<>> readings_;  // prefecture, English
  std::map<std::string, std::string> noted_;
};

}  // namespace kijun::report
