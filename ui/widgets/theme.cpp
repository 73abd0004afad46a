#include "ui/widgets/theme.h"

#include <algorithm>
#include <cmath>

namespace kijun::ui {
namespace {

constexpr Palette kLight = {
    .page = 0xFFF3F5F8,
    .surface = 0xFFFFFFFF,
    .sunken = 0xFFEBEFF4,
    .text = 0xFF1A2330,
    .muted = 0xFF505C6D,
    .rule = 0xFFD5DBE3,
    .outline = 0xFF758194,
    .accent = 0xFF0F52A8,
    .on_accent = 0xFFFFFFFF,
    .accent_soft = 0xFFE4EEFB,
    // Met is not green and not met is not green either: neither may read as "all is well".
    // Unknown is the colour of stone, which no tier has.
    .met = {0xFFFFE6D2, 0xFF8A3400},
    .not_met = {0xFFE9EDF2, 0xFF465263},
    .unknown = {0xFFF5F1E6, 0xFF57492B},
    .error = {0xFFFDEBEB, 0xFFAB1620},
    .series = {0xFF0F52A8, 0xFF00756B, 0xFF9A5200, 0xFF505C6D},
};

constexpr Palette kDark = {
    .page = 0xFF12171F,
    .surface = 0xFF1D2530,
    .sunken = 0xFF283240,
    .text = 0xFFEDF1F6,
    .muted = 0xFFB1BCCB,
    .rule = 0xFF3A4657,
    .outline = 0xFF8C99AB,
    .accent = 0xFF8FBFFF,
    .on_accent = 0xFF0B1B33,
    .accent_soft = 0xFF1E3554,
    .met = {0xFF4A2A12, 0xFFFFC79A},
    .not_met = {0xFF2C3644, 0xFFC3CCD9},
    .unknown = {0xFF35322A, 0xFFE3D9BF},
    .error = {0xFF4A1E22, 0xFFFFB0B0},
    .series = {0xFF8FBFFF, 0xFF5FD6C6, 0xFFFFBE70, 0xFFB1BCCB},
};

constexpr Palette kContrast = {
    .page = 0xFF000000,
    .surface = 0xFF000000,
    .sunken = 0xFF161616,
    .text = 0xFFFFFFFF,
    .muted = 0xFFF0F0F0,
    .rule = 0xFFBDBDBD,
    .outline = 0xFFFFFFFF,
    .accent = 0xFF6FE9FF,
    .on_accent = 0xFF000000,
    .accent_soft = 0xFF00252E,
    .met = {0xFF331800, 0xFFFFD2A8},
    .not_met = {0xFF1C1C1C, 0xFFFFFFFF},
    .unknown = {0xFF211E14, 0xFFF0E8D0},
    .error = {0xFF330000, 0xFFFFC4C4},
    .series = {0xFF6FE9FF, 0xFF8CFFB4, 0xFFFFD27F, 0xFFFFFFFF},
};

double luminance(Color color) {
  const auto channel = [color](int shift) {
    const double value = (color >> shift & 0xFF) / 255.0;
    return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
  };
  return 0.2126 * channel(16) + 0.7152 * channel(8) + 0.0722 * channel(0);
}

}  // namespace

Color mix(Color from, Color to, float share) {
  Color mixed = 0;
  for (int shift = 0; shift < 32; shift += 8) {
    const float a = from >> shift & 0xFF, b = to >> shift & 0xFF;
    mixed |= static_cast<Color>(std::round(a + (b - a) * std::clamp(share, 0.F, 1.F))) << shift;
  }
  return mixed;
}

double contrast(Color a, Color b) {
  const double first = luminance(a) + 0.05, second = luminance(b) + 0.05;
  return std::max(first, second) / std::min(first, second);
}

Swatch Palette::status(Status status) const {
  return status == Status::Met ? met : status == Status::Unknown ? unknown : not_met;
}

const Palette& palette_of(Theme theme) {
  return theme == Theme::Light ? kLight : theme == Theme::Dark ? kDark : kContrast;
}

Swatch swatch_of(Tier tier) {
  constexpr Swatch kTiers[] = {
      {0xFFF2E700, 0xFF000000}, {0xFFFF2800, 0xFF000000}, {0xFFAA00AA, 0xFFFFFFFF}, {0xFF0C000C, 0xFFFFFFFF}};
  return kTiers[static_cast<size_t>(tier)];
}

}  // namespace kijun::ui
