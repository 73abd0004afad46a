// The sheet: one answer for a whole spell of weather, with a line for each hazard. Its weather is a forecast's figures
// or a period of a series. Its words may hold ruby.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/bulletin/places.h"
#include "core/report/marks.h"

namespace kijun {
class Replay;  // core/series/replay.h
struct Peak;   // core/series/summary.h
}  // namespace kijun

namespace kijun::report {

struct SheetFigure {
  std::string text;    // 最大風速 23 m/s
  std::string origin;  // the bulletin's period and row, or the series' hour; may be empty
  bool operator==(const SheetFigure&) const = default;
};

// The answer in the zones that share one.
struct SheetPart {
  std::string zones;  // empty if that is all of them
  Standing standing;
  std::vector<SheetFigure> figures;  // that decided it; where none did, those that were given
  std::string margin;                // how far the next tier is, or why it cannot be judged; may be empty
  std::string criterion;             // 基準：注意報 13 m/s、警報 25 m/s; may be empty
};

// It points into the Town.
struct SheetLine {
  Hazard hazard = Hazard::Wind;
  Standing standing;
  std::string headline;
  std::vector<SheetPart> parts;
  std::vector<std::string> notes;
  Marks marks;
  bool assumed = false;  // a margin says what is only usual, and so bears 仮定

  const Product& product() const;  // whose card the line leads to
};

struct SheetAnswer {
  std::vector<SheetLine> lines;
  std::string unjudged;  // a sentence that names the hazards with no line; may be empty
};

std::vector<Hazard> sheet_order();                  // what most forecasts are about comes first
bool is_forecast(const Town& town, Hazard hazard);  // forecasts give figures for it, and the town may have a criterion
Hazard line_for(Input input);
std::string forecast_label(const Strings& strings, Input input);  // 最大風速, where the table says 平均風速
std::string row_figure(const Strings& strings, const BulletinRow& row);  // 23 m/s, 100〜150 mm

// `taken` says which of the figures came from which of the bulletin's rows.
SheetAnswer sheet_of(const Strings& strings, const Town& town, const Scenario& figures, const AnnexSource* annexes,
                     const Bulletin* bulletin = nullptr, std::span<const TakenFigure> taken = {});

// Each zone is judged at its own worst step.
SheetAnswer sheet_of(const Strings& strings, const Replay& replay, std::span<const Peak> peaks);

}  // namespace kijun::report
