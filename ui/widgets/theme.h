// The colours of each theme, by what they are for. tests/ui/theme_test.cpp holds every pair to WCAG's contrast.
#pragma once

#include <cstdint>

#include "core/rules/weather.h"
#include "core/table/products.h"

namespace kijun::ui {

using Color = uint32_t;  // 0xAARRGGBB; 0 draws nothing
constexpr Color with_alpha(Color color, uint32_t alpha) { return (color & 0xFFFFFF) | alpha << 24; }
Color mix(Color from, Color to, float share);
double contrast(Color a, Color b);  // WCAG's ratio, 1 to 21

enum class Theme : uint8_t { Light, Dark, Contrast };

// A fill, and what can be read on it.
struct Swatch {
  Color fill = 0;
  Color text = 0;
};

struct Palette {
  Color page, surface, sunken;  // behind everything; cards and bars; wells and table heads
  Color text, muted;
  Color rule;     // a divider that carries no meaning
  Color outline;  // the edge of a control or a chart's axis: 3:1 on every background
  Color accent, on_accent, accent_soft;
  Swatch met, not_met, unknown, error;  // pale fills; their text can also be read on any background
  Color series[4];                      // the lines of a chart

  Swatch status(Status status) const;
};

const Palette& palette_of(Theme theme);
Swatch swatch_of(Tier tier);  // JMA's own colours, the same in every theme

}  // namespace kijun::ui
