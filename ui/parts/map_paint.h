// How a map marks each town: by its threshold, or by its result. The colours are ours, and none is one of JMA's tiers',
// so that the map is not taken for that of real warnings.
#pragma once

#include <string>
#include <vector>

#include "ui/data/survey.h"
#include "ui/parts/screen.h"

namespace kijun::ui {

struct MapMark {
  Color color = 0;
  float size = 1;       // times the usual
  bool hollow = false;  // nothing is known, so it must not look like a lesser result
  std::string label;    // beside a town's name, and in the key
  size_t count = 0;     // 0 if it is not in use
};

struct MapPaint {
  const Survey* survey = nullptr;
  std::string title;
  std::vector<MapMark> marks;  // the first is drawn on top
  std::span<const size_t> of_kind;
  size_t scale = 0;      // this many of the first marks that are in use are steps of one scale
  std::string subject;   // written on the map: whose thresholds these are
  bool counted = false;  // the key gives the number of towns with each mark
};

// These point into the survey, and hold until it is asked something else.
MapPaint paint_thresholds(const Screen& s, const Survey& survey, const Ranking& ranking);
MapPaint paint_results(const Screen& s, const Survey& survey, const Results& results);

struct MapColors {
  Color sea, land, shore, faint;
};
MapColors map_colors(const Palette& palette);

// What the marks mean.
void map_key(const Screen& s, const MapPaint& paint);

}  // namespace kijun::ui
