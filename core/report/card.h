// What a name's card says: on screen, on its plain page and in `kijun explain`. Its texts may hold ruby.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/areas/atlas.h"
#include "core/report/marks.h"
#include "core/report/names.h"

namespace kijun::report {

inline constexpr std::string_view kJmaAddress = "https://www.jma.go.jp/";
inline constexpr std::string_view kJmaChangesAddress =
    "https://www.jma.go.jp/jma/kishou/know/bosai/keiho-update2026/index.html";

// What holds in every town.
struct Card {
  std::vector<const WarningName*> ladder;  // lowest first, with this name among them; empty if it stands alone
  std::string place;                       // on the ladder, in words
  std::string meaning;
  std::string action;
  std::string advice;    // that goes with the action; may be empty
  std::string decided;   // what its criteria are about, where no table's figure can say that; else empty
  bool changed = false;  // in May 2026
  std::string former;    // what became of the name in May 2026, in sentences
  std::string formerly;  // only the names that it took the place of; may be empty
};
Card card_of(const Strings& strings, const WarningName& name);

// レベル4, or 警報 for a name with no level.
std::string step_name(const Strings& strings, const WarningName& name);

// What one town's table has for a product. It points into the Town.
struct TownCard {
  std::vector<std::string> readings;       // one for each criterion, in plain words; or why there is none
  std::vector<std::string> wording;        // JMA's, line by line
  std::vector<const Footnote*> footnotes;  // that the wording cites
  Marks marks;
};
TownCard town_card_of(const Strings& strings, const Town& town, const Product& product);

// For a product with a level, in a town whose table we lack: its readings in these towns, if all their rules agree.
std::vector<std::string> common_readings(const Strings& strings, std::span<const Town* const> towns,
                                         const Product& product);

// JMA's page of the warnings in force: the area's own, if it has one. `area` may be null.
std::string warnings_address(const Area* area, Language language);
// Whether キキクル maps the name's hazard, and that map: at the place, if it is known.
bool has_risk_map(const WarningName& name);
std::string risk_map_address(const WarningName& name, std::optional<Position> place);

}  // namespace kijun::report
