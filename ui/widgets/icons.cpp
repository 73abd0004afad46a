// The icons, as strokes on a grid of 24.
#include <imgui.h>

#include <algorithm>
#include <cmath>

#include "core/base/text.h"
#include "ui/widgets/pen.h"

namespace kijun::ui {

// Letters with their numbers: M starts a line through the points that follow, L goes on with it, Z closes it;
// A x y r from to goes on along an arc (clockwise from the east, in degrees); O x y r is a circle, D x y a dot.
void Pen::icon(Icon icon, Rect rect, Color color) {
  static constexpr const char* kStrokes[] = {
      "",
      "M5 13 10 18 19 7",                                                 // Check
      "M7 7 17 17M17 7 7 17",                                             // Cross
      "MA12 8 4 180 420L12 13 12 15D12 19",                               // Question
      "M7 12 17 12",                                                      // Dash
      "M5 12 19 12M12 5 12 19",                                           // Plus
      "M5 12 19 12",                                                      // Minus
      "M15 6 9 12 15 18",                                                 // Left
      "M9 6 15 12 9 18",                                                  // Right
      "M6 15 12 9 18 15",                                                 // Up
      "M6 9 12 15 18 9",                                                  // Down
      "M10 6 5 6 5 19 18 19 18 14M14 5 19 5 19 10M19 5 11 13",            // External
      "O10 10 6M15 15 21 21",                                             // Search
      "M4 6 20 6M4 12 20 12M4 18 20 18",                                  // Menu
      "O12 12 10M12 11 12 17D12 7",                                       // Info
      "M12 3 22 21 2 21ZM12 9 12 15D12 18",                               // Alert
      "MA12 10 7 145 395L12 22ZO12 10 2",                                 // Place
      "M3 4 21 4 21 20 3 20ZM3 9 21 9M3 15 21 15M9 4 9 20",               // Table
      "M3 7 12 7M18 7 21 7O15 7 3M3 17 6 17M12 17 21 17O9 17 3",          // Sliders
      "M3 21 21 21M6 18 6 12M12 18 12 4M18 18 18 9",                      // Bars
      "O12 12 9M12 7 12 12 16 14",                                        // Clock
      "M3 3 21 3 21 21 3 21ZM3 9 21 9M3 15 21 15M9 3 9 21M15 3 15 21",    // Grid
      "M12 7 8 5 3 5 3 18 8 18 12 20 16 18 21 18 21 5 16 5ZM12 7 12 20",  // Book
      "O12 12 9M3 12 21 12MA20 12 12 132 228MA4 12 12 312 408",           // Globe
      "MA12 12 8 205 510M4 3 4 9 10 9",                                   // Reset
      "M8 5 19 12 8 19Z",                                                 // Play
      "M8 5 8 19M16 5 16 19",                                             // Pause
      "M12 4 12 15M7 11 12 16 17 11M4 20 20 20",                          // Download
      "M6 3 14 3 19 8 19 21 6 21ZM13 3 13 9 19 9",                        // File
      "M10 17A7 12 5 90 270L10 7M14 7A17 12 5 270 450L14 17M8 12 16 12",  // Link
      "MA11 5 3 180 450L2 8MA19 9 3 200 450L2 12M2 16A14 19 3 270 520",   // Wind
      "MA12 12 9 180 360ZM12 12A10 19 2 0 180",                           // Rain
      "M12 2 12 22M3 7 21 17M3 17 21 7M9 3 12 6 15 3M9 21 12 18 15 21",   // Snow
      "MA7 12 6 215 325A17 5 6 145 35MA7 20 6 215 325A17 13 6 145 35",    // Wave
  };
  static_assert(std::size(kStrokes) == static_cast<size_t>(Icon::Wave) + 1);
  if (!shows(color)) return;
  const float unit = std::min(rect.width, rect.height) * scale_ / 24, thickness = std::max(unit * 2, 1.F);
  const ImVec2 middle = pixel(rect.center()),
               corner{std::round(middle.x - 12 * unit), std::round(middle.y - 12 * unit)};
  const char* at = kStrokes[static_cast<size_t>(icon)];
  const auto number = [&at] {
    float value = 0;
    for (; is_digit(*at); ++at) value = value * 10 + (*at - '0');
    if (*at == ' ') ++at;
    return value;
  };
  const auto point = [&] { return ImVec2{corner.x + number() * unit, corner.y + number() * unit}; };
  while (*at) {
    const char command = *at++;
    if (command != 'L' && command != 'A') stroke_path(color, thickness, command == 'Z');
    if (command == 'M' || command == 'L') {
      while (is_digit(*at)) list_->PathLineTo(point());
    } else if (command != 'Z') {
      const ImVec2 center = point();
      const float radius = (command == 'D' ? 1.4F : number()) * unit;
      const float from = command == 'A' ? number() : 0, to = command == 'A' ? number() : 337.5F;
      list_->PathArcTo(center, radius, from * kRadian, to * kRadian, command == 'A' ? 10 : 15);
      if (command == 'O') stroke_path(color, thickness, true);
      if (command == 'D') list_->PathFillConvex(packed(color));
    }
  }
  stroke_path(color, thickness);
}

}  // namespace kijun::ui
