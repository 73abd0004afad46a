#include "ui/parts/band_chart.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/report/describe.h"

namespace kijun::ui {
namespace {

constexpr float kOverhang = 5;  // of the value's line, above and below the bands

}  // namespace

void band_chart(const Screen& s, const std::string& town, const report::TownBands& bands, const Control& scale,
                std::optional<Fixed> value) {
  std::vector<std::string> words;
  for (const report::Band& band : bands.bands) words.push_back(band_text(s.text, band, scale.input));
  const std::string name = s.text("app.pair", {{"name", town}, {"value", join(words, s.text("app.separator"))}});

  const Palette& palette = s.ui.palette();
  Figure figure = s.ui.figure(name, {.height = 1.5F * s.ui.em() + 2 * kOverhang, .id = "bands"});
  const Rect track{3, kOverhang, figure.width - 6, figure.height - 2 * kOverhang};
  const auto x_of = [&](Fixed value) {
    const auto along = static_cast<float>(std::clamp(value, scale.low, scale.high) - scale.low);
    return track.x + track.width * along / static_cast<float>(scale.high - scale.low);
  };
  const auto rect_of = [&](const report::Band& band) {
    return Rect{x_of(band.low), track.y, x_of(band.high) - x_of(band.low), track.height};
  };

  figure.box(track, palette.sunken, palette.outline);
  for (const report::Band& band : bands.bands) figure.box(rect_of(band), swatch_of(band.tier).fill, palette.text);
  if (value) {
    figure.fill({x_of(*value) - 3, 0, 6, figure.height}, palette.surface);
    figure.fill({x_of(*value) - 1.5F, 0, 3, figure.height}, palette.accent);
    const Point arrow[] = {{x_of(*value) - 7, 0}, {x_of(*value) + 7, 0}, {x_of(*value), 9}};
    figure.polygon(arrow, palette.accent);
  }

  float taken = 0;  // up to here from the left, by the figures so far
  for (auto band = bands.bands.begin(); band != bands.bands.end(); ++band) {
    // What the next tier's band leaves in sight.
    Rect room = rect_of(*band);
    if (band + 1 != bands.bands.end() && band->rises() == band[1].rises()) room.width -= rect_of(band[1]).width;
    const std::string number = format_fixed(band->rises() ? band->low : band->high) +
                               (band->rises() && band->falls() ? "〜" + format_fixed(band->high) : "");
    const std::string full = number + " " + strip_ruby(tier_name(s.text, band->tier));
    const std::string& label = s.ui.text_width(full) + 12 <= room.width ? full : number;
    const float width = s.ui.text_width(label);
    const float edge = x_of(band->rises() ? band->low : band->high);
    const float inside = band->rises() ? edge + 6 : edge - 6 - width;
    const float outside = band->rises() ? edge - 6 - width : edge + 6;
    const Swatch swatch = swatch_of(band->tier);

    // In its band; else beside it, on the bare track; else on a patch of its own colour.
    LabelStyle style{.color = swatch.text, .bold = true};
    float x = inside;
    if (width + 8 > room.width && band == bands.bands.begin() && outside >= track.x) {
      style.color = palette.text;
      x = outside;
    } else if (width + 8 > room.width || (band->rises() && inside < taken)) {
      style.backing = swatch.fill;
      x = std::min(std::max(inside, taken), track.right() - width - 4);
    }
    const bool crossed = value && x_of(*value) + 3 > x && x_of(*value) - 3 < x + width;
    if (crossed) style.backing = x == outside ? palette.sunken : swatch.fill;
    taken = figure.label({x, track.center().y}, label, style).right() + 6;
  }
}

std::string with_unit(const Strings& text, const std::string& label, Input input) {
  const std::string_view unit = info_of(input).unit;
  return unit.empty() ? label : text("app.aside", {{"text", label}, {"aside", unit}});
}

void band_legend(const Screen& s, Hazard hazard) {
  auto row = s.ui.row({.gap = 4});
  for (const Tier tier : {Tier::Advisory, Tier::Warning}) {
    if (find_product(hazard, tier) != nullptr) s.ui.badge(tier, tier_name(s.text, tier), false);
  }
}

}  // namespace kijun::ui
