// What the sheets of a forecast and of a period share: a line is put together zone by zone.
#pragma once

#include "core/report/ladder.h"
#include "core/report/sheet.h"

namespace kijun::report {

// One ladder for each zone that has a criterion, or else the whole. Each has that zone in `zones`.
std::vector<Ladder> ladders_by_zone(const Town& town, Hazard hazard, const Weather& weather,
                                    const AnnexSource* annexes);

// Adds the answer of one of those ladders to the line, with these figures.
void add_part(const Strings& strings, const Town& town, const Ladder& ladder, const Weather& weather,
              std::vector<SheetFigure> figures, SheetLine& line);

// Gives it a headline, once it has all its parts.
void finish_line(const Strings& strings, const Town& town, SheetLine& line);

// The names of the hazards that have no line and may have a criterion, `most` at most.
std::string hazards_left(const Strings& strings, const Town& town, const SheetAnswer& sheet, size_t most);

}  // namespace kijun::report
