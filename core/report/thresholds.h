// The figures in a town's rules, taken from the rule trees: all of them, or the few that most people come for.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/report/marks.h"
#include "core/rules/rule.h"

namespace kijun::report {

enum class Direction : uint8_t { AtLeast, Above, AtMost, Below, About };
std::string_view key_of(Direction direction);  // "at_least", "above", "at_most", "below", "about"

// One figure of one rule, in one zone. It points into the Town.
struct ThresholdRow {
  const Product* product = nullptr;
  const Criterion* criterion = nullptr;
  int zone = -1;  // in Town::zones; -1 is the whole area, or the rest of it
  Input input = Input::Wind;
  std::optional<Input> plus;  // the figure is for the sum of `input` and this
  Fixed value = 0;            // as printed
  Direction direction = Direction::AtLeast;
  bool approximate = false;   // おおむね
  bool alone = false;         // this figure meets the criterion by itself
  bool only_figure = false;   // it needs nothing else, or only a yes such as 雪を伴う
  std::vector<Guide> guides;  // stations that have a figure of their own
  Marks marks;                // those of its cell
};

// In the order of the wording. A range gives a row for each end. A lost or unread cell gives none,
// and neither does a date, an annex, or a criterion that is only cited.
std::vector<ThresholdRow> thresholds_of(const Town& town, const Product& product);
// Whether some are not known: a cell is lost or unread, or the table lacks the row.
bool lacks_figures(const Town& town, const Product& product);

std::string zone_name(const Town& town, int zone);  // as printed; "" for -1
std::string unit_of(Input input);                   // "m/s", "days", or ""
std::string input_key(const ThresholdRow& row);     // "wind"; for a sum, "rain_24h+snowmelt_24h"
std::string quantity_text(const Strings& strings, const ThresholdRow& row);  // 平均風速
std::string figure_text(const Strings& strings, const ThresholdRow& row);    // 20 m/s, 100 m以下, 約30 cm
// The value nearest to the figure that meets it: the figure itself, or a tenth past a strict one.
Fixed meeting_value(const ThresholdRow& row);

// The advisory's and the warning's figure for one quantity, in the zones that share both.
struct MainLine {
  Input input = Input::Wind;
  std::vector<int> zones;  // in Town::zones; {-1} is the whole area, or the rest of it
  bool sea = false;
  std::optional<ThresholdRow> advisory;
  std::optional<ThresholdRow> warning;

  const ThresholdRow* at(Tier tier) const;  // null if that tier has no such figure
};

struct MainThresholds {
  Hazard hazard = Hazard::Wind;
  std::vector<MainLine> lines;  // land before sea; none if no single figure decides the hazard
  Marks marks;                  // those of the figures, then gaps_in()
};
MainThresholds main_thresholds(const Town& town, Hazard hazard);
// Those of wind, snow and waves. A hazard with neither a figure nor a gap is left out.
std::vector<MainThresholds> main_thresholds(const Town& town);

// Where a line holds (陸上、海上), or "" if the hazard has no zones.
std::string zones_text(const Strings& strings, const Town& town, const MainThresholds& main, const MainLine& line);
// A line's figure at one tier (20 m/s). Without one: 不明 if a cell is lost or unread, 基準なし if the table has none,
// and otherwise a pointer to the table.
std::string figure_text(const Strings& strings, const Town& town, Hazard hazard, const MainLine& line, Tier tier);

}  // namespace kijun::report
