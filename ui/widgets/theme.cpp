#include "ui/widgets/theme.h"

#include <algorithm>
#include <cmath>

namespace kijun::ui {
namespace {

// Each colour is given for the light, the dark and the high-contrast theme.
constexpr Palette palette_in(Theme theme) {
  const auto in = [theme](Color light, Color dark, Color high_contrast) {
    return with_alpha(theme == Theme::Light ? light : theme == Theme::Dark ? dark : high_contrast, 0xFF);
  };
  return {.page = in(0xF3F5F8, 0x12171F, 0x000000),
          .surface = in(0xFFFFFF, 0x1D2530, 0x000000),
          .sunken = in(0xEBEFF4, 0x283240, 0x161616),
          .text = in(0x1A2330, 0xEDF1F6, 0xFFFFFF),
          .muted = in(0x505C6D, 0xB1BCCB, 0xF0F0F0),
          .rule = in(0xD5DBE3, 0x3A4657, 0xBDBDBD),
          .outline = in(0x758194, 0x8C99AB, 0xFFFFFF),
          .accent = in(0x0F52A8, 0x8FBFFF, 0x6FE9FF),
          .on_accent = in(0xFFFFFF, 0x0B1B33, 0x000000),
          .accent_soft = in(0xE4EEFB, 0x1E3554, 0x00252E),
          // Met is not green and not met is not green either: neither may read as "all is well".
          // Unknown is the colour of stone, which no tier has.
          .met = {in(0xFFE6D2, 0x4A2A12, 0x331800), in(0x8A3400, 0xFFC79A, 0xFFD2A8)},
          .not_met = {in(0xE9EDF2, 0x2C3644, 0x1C1C1C), in(0x465263, 0xC3CCD9, 0xFFFFFF)},
          .unknown = {in(0xF5F1E6, 0x35322A, 0x211E14), in(0x57492B, 0xE3D9BF, 0xF0E8D0)},
          .error = {in(0xFDEBEB, 0x4A1E22, 0x330000), in(0xAB1620, 0xFFB0B0, 0xFFC4C4)},
          .series = {in(0x0F52A8, 0x8FBFFF, 0x6FE9FF), in(0x00756B, 0x5FD6C6, 0x8CFFB4),
                     in(0x9A5200, 0xFFBE70, 0xFFD27F), in(0x505C6D, 0xB1BCCB, 0xFFFFFF)}};
}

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
  static constexpr Palette kPalettes[] = {palette_in(Theme::Light), palette_in(Theme::Dark),
                                          palette_in(Theme::Contrast)};
  return kPalettes[static_cast<size_t>(theme)];
}

Swatch swatch_of(Tier tier) {
  constexpr Swatch kTiers[] = {
      {0xFFF2E700, 0xFF000000}, {0xFFFF2800, 0xFF000000}, {0xFFAA00AA, 0xFFFFFFFF}, {0xFF0C000C, 0xFFFFFFFF}};
  return kTiers[static_cast<size_t>(tier)];
}

}  // namespace kijun::ui
