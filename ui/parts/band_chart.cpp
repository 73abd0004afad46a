#include "ui/parts/band_chart.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/rules/describe.h"

namespace kijun::ui {
namespace {

constexpr float kOverhang = 5;  // of the value's line, above and below the bands

bool rises(const Band& band) { return band.low != Reading::kLowest; }
bool falls(const Band& band) { return band.high != Reading::kHighest; }

std::string in_words(const Strings& text, const Band& band, Input input) {
  const char* key = !falls(band) ? "compare.from" : rises(band) ? "compare.between" : "compare.up_to";
  return text(key, {{"tier", tier_name(text, band.product->tier)},
                    {"low", rises(band) ? format_value(text, input, band.low) : ""},
                    {"high", falls(band) ? format_value(text, input, band.high) : ""}});
}

}  // namespace

void band_chart(const Screen& s, const std::string& town, const TownBands& bands, const Control& scale) {
  std::vector<std::string> words;
  words.reserve(bands.bands.size());
  for (const Band& band : bands.bands) words.push_back(in_words(s.text, band, scale.input));
  const std::string name = s.text("app.pair", {{"name", town}, {"value", join(words, s.text("app.separator"))}});

  const Palette& palette = s.ui.palette();
  Figure figure = s.ui.figure(name, {.height = 1.5F * s.ui.em() + 2 * kOverhang, .id = "bands"});
  const Rect track{3, kOverhang, figure.width - 6, figure.height - 2 * kOverhang};
  const auto x_of = [&](Fixed value) {
    const auto along = static_cast<float>(std::clamp(value, scale.low, scale.high) - scale.low);
    return track.x + track.width * along / static_cast<float>(scale.high - scale.low);
  };
  const auto rect_of = [&](const Band& band) {
    return Rect{x_of(band.low), track.y, x_of(band.high) - x_of(band.low), track.height};
  };

  figure.fill(track, palette.sunken);
  figure.stroke(track, palette.outline);
  for (const Band& band : bands.bands) {
    figure.fill(rect_of(band), swatch_of(band.product->tier).fill);
    figure.stroke(rect_of(band), palette.text);
  }
  const std::optional<Fixed> value = s.state.scenario.get(scale.input);
  if (value) {
    figure.fill({x_of(*value) - 3, 0, 6, figure.height}, palette.surface);
    figure.fill({x_of(*value) - 1.5F, 0, 3, figure.height}, palette.accent);
  }

  for (auto band = bands.bands.begin(); band != bands.bands.end(); ++band) {
    // What the next tier's band leaves in sight.
    Rect room = rect_of(*band);
    if (band + 1 != bands.bands.end() && rises(*band) == rises(band[1])) room.width -= rect_of(band[1]).width;
    const std::string number = format_fixed(rises(*band) ? band->low : band->high) +
                               (rises(*band) && falls(*band) ? "~" + format_fixed(band->high) : "");
    const std::string full = number + " " + strip_ruby(tier_name(s.text, band->product->tier));
    const bool inside = s.ui.text_width(number) + 8 <= room.width;
    const bool rightwards = rises(*band) == inside;  // a figure that does not fit stands before its band
    const float edge = x_of(rises(*band) ? band->low : band->high);
    const Swatch swatch = swatch_of(band->product->tier);
    figure.label(
        {edge + (rightwards ? 5.F : -5.F), track.center().y}, s.ui.text_width(full) + 10 <= room.width ? full : number,
        {.color = inside ? swatch.text : palette.text, .align = rightwards ? Align::Start : Align::End, .bold = true});
  }
}

}  // namespace kijun::ui
