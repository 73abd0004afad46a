// Which of a bulletin's rows are a town's, and the figures that rows give it.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "core/bulletin/reader.h"
#include "core/rules/town.h"

namespace kijun {

// The rows that are certainly the town's: under its own office's title, for a region that it lies in, and for a zone
// that it has. Under one heading, a narrower region's row goes before a wider one's.
std::vector<size_t> own_rows(const Bulletin& bulletin, const Town& town);

// The rows that have this label, however it is typed, with or without a zone: 北西部 gives 北西部（陸上） too.
std::vector<size_t> rows_labelled(const Bulletin& bulletin, std::string_view label);

// Whether the label names a zone. If not, its figure is the highest anywhere in the region, the sea included.
bool names_a_zone(std::string_view label);

struct TakenFigure {
  Setting setting;
  size_t row = 0;
};
// For each quantity and zone, the figure of the worst period. Periods are never added.
std::vector<TakenFigure> figures_from(const Bulletin& bulletin, std::span<const size_t> rows, const Town& town);
Scenario scenario_of(std::span<const TakenFigure> figures);

// The zones in which the town's main criteria for this figure differ, in Town::zones. -1 is the rest of the area.
std::vector<int> zones_for(const Town& town, Input input);

}  // namespace kijun
