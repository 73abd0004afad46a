#include "ui/parts/scenes/shot.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

namespace kijun::ui::art {
namespace {

constexpr uint32_t kMostDrops = 400, kMostFlakes = 110;

// Raindrops and the tails of blown snow: one bare triangle for each three points, all drawn in one call.
void draw_streaks(Figure& figure, std::span<const Point> points, Color color) {
  if (points.empty()) return;
  std::vector<uint32_t> corners(points.size());
  std::iota(corners.begin(), corners.end(), 0);
  figure.triangles(points, corners, color);
}

Brush framed(Figure& figure, const Light& light, const Framing& f) {
  const float scale = std::min(figure.width / (f.right - f.left), figure.height / (f.top - f.bottom));
  const float spare = figure.height - (f.top - f.bottom) * scale;  // most of it goes to the sky
  return {figure,
          light,
          {(figure.width - (f.left + f.right) * scale) / 2, figure.height + f.bottom * scale - spare / 5},
          scale};
}

// Speeds never follow the value, or all would leap at each step of a drag. A stronger wind adds faster things.
void wind_lines(const Shot& shot) {
  const SceneModel& m = shot.model;
  const float width = shot.right - shot.left + 500, size = (shot.top - shot.bottom) / 700 + 0.25F;
  for (int i = 0; i < std::min(std::ceil(m.wind * 0.45F), 18.F); ++i) {
    const float x = shot.left - 250 + width * wrapped(i * 0.38F + 0.4F + shot.time * (0.2F + 0.07F * i));
    const float y = m.tide + (shot.top - m.tide) * (0.25F + 0.7F * wrapped(i * 0.618F + 0.6F)),
                length = 70 + 5 * std::min(m.wind, 40.F);
    const Brush b = shot.brush.glowing().at(x, y, size);
    const Point swirl[] = {{-length, 4},
                           {-length * 0.6F, -4},
                           {-length * 0.3F, -4},
                           {0, 0},
                           {16, 4},
                           {27, 13},
                           {30, 25},
                           {25, 36},
                           {14, 40},
                           {4, 36},
                           {1, 27},
                           {6, 20}};
    b.path(std::span(swirl, i % 2 ? 4 : std::size(swirl)), 4, 0xB0FFFFFF);
    if (m.wind < 5 || m.flakes > 0 || m.scenery != Scenery::Street) continue;
    shot.brush.at(x - 200, y * 0.8F + 24 * std::sin(shot.time * 5 + i), 1, shot.time * 7 + i)
        .draw("P7 -15 0 0 -8 15 0 0 8", i % 2 ? kLeaves : 0xFFB5CF55);
  }
}

}  // namespace

Shot::Shot(Figure& figure, const Light& light, const SceneModel& model, float time, const Framing& framing)
    : figure(figure), light(light), model(model), time(time), brush(framed(figure, light, framing)) {
  const Point origin = brush.pixel({0, 0});
  left = -origin.x / brush.scale();
  right = left + figure.width / brush.scale();
  top = origin.y / brush.scale();
  bottom = top - figure.height / brush.scale();
}

Brush Shot::away(float metres) const { return brush.hazed(std::pow(metres / model.sight, 0.75F)); }

void Shot::sky(float horizon) const {
  figure.gradient({0, 0, figure.width, brush.pixel({0, horizon}).y + 1}, light.sky, light.air);
  if (light.sketch || model.sight < 1200) return;
  // The sky is laid out by the figure, so that it keeps still when the view draws back.
  const float size = std::min(figure.height / 560, figure.width / 1150);
  const Brush b = Brush(figure, light, {0, 0}, size).backdrop();
  const float width = figure.width / size, depth = std::min(brush.pixel({0, horizon}).y / size, 560.F);
  if (model.gloom < 0.3F) {
    const float heat = model.hazard == Hazard::Dry || model.hazard == Hazard::Snowmelt ? model.strength : 0;
    const Brush there =
        b.at(width * (model.scenery == Scenery::Coast ? 0.33F : 0.51F), -std::max(depth * 0.2F, 76.F), 0.8F + heat / 3);
    light.theme == Theme::Light || heat > 0 ? sun(there, time)
                                            : there.glowing().draw("#F6EBB8 O0 0 34 #E2D59B O-10 9 8 O12 -10 6");
  }
  const int clouds =
      model.hazard == Hazard::Dry ? 0 : static_cast<int>((2.5F + 6 * model.gloom) * std::min(width / 1200, 1.5F));
  for (int i = 0; i < clouds; ++i) {
    const float x = width * wrapped(0.66F + i * 0.27F) + 14 * std::sin(time * 0.6F + i);
    cloud(b.at(x, -std::max(depth - 400, 40.F) - depth * 0.2F * noise(i + 3) * (1.3F - model.gloom),
               0.6F + 0.3F * noise(i) + 0.65F * model.gloom),
          mix(0xFFFFFFFF, i % 2 ? 0xFF8793A6 : 0xFFA7B1C0, model.gloom));
  }
}

void Shot::weather() const {
  if (model.wind > 0) wind_lines(*this);
  const float width = figure.width, height = figure.height, size = std::clamp(height / 220, 0.8F, 2.2F);
  const float crowd = std::clamp(width / 480, 0.7F, 1.F);
  std::vector<Point> streaks;
  const float heavy = std::min(model.rain / 100, 1.F), length = (9 + 20 * heavy) * size, slant = 0.14F;
  const int drops = model.rain > 0 ? static_cast<int>(kMostDrops * crowd * (0.1F + 0.9F * std::pow(heavy, 0.7F))) : 0;
  for (int i = 0; i < drops; ++i) {
    const float y = (height + length) * wrapped(noise(2 * i) + time * (1.3F + i * 0.002F));
    const float x = width * wrapped(noise(2 * i + 1) + slant * y / width);
    streaks.insert(streaks.end(), {{x - slant * length, y - length}, {x + (1.6F + heavy) * size, y}, {x, y}});
  }
  for (int layer = 0; model.flakes > 0 && layer < 2; ++layer) {
    Dot dots[kMostFlakes];
    const auto count = static_cast<size_t>(kMostFlakes * crowd * model.flakes);
    const float radius = std::round(size * (2.4F + 1.8F * layer)) / 2, tail = std::min(model.wind, 30.F) * radius / 2;
    for (size_t i = 0; i < count; ++i) {
      const int seed = static_cast<int>(4 * i) + 2 * layer;
      const float y = height * wrapped(noise(seed) + time * (0.16F + 0.1F * layer));
      const float drift = y * model.wind / 3 + 5 * size * std::sin(time * 1.5F + i);
      const float x = width * wrapped(noise(seed + 1) + drift / width);
      dots[i] = {{x, y}, layer ? 0xFFFFFFFF : 0xC8FFFFFF};
      if (model.wind >= 8)
        streaks.insert(streaks.end(), {{x - tail, y - 1.5F * radius}, {x, y - radius}, {x, y + radius}});
    }
    figure.dots({dots, count}, radius);
  }
  draw_streaks(figure, streaks, model.flakes > 0 ? 0x90FFFFFF : light.theme == Theme::Light ? 0xD0E4F3FF : 0xC0A9D4FF);
}

Rect Shot::tag(Ui& ui, Point at, std::string_view words, LabelStyle style) const {
  const float height = ui.em() * (style.size == Size::Title ? 2.1F : style.size == Size::Lead ? 1.7F : 1.35F);
  const float width = ui.text_width(strip_ruby(words), {.size = style.size, .bold = style.bold}) + height * 0.55F;
  const float x = at.x - (style.align == Align::End ? width : style.align == Align::Center ? width / 2 : 0);
  const Rect plate{std::max(std::min(x, figure.width - width - 4), 4.F), std::max(at.y - height / 2, 5.F), width,
                   height};
  figure.fill(plate, style.backing ? style.backing : light.palette.surface, 6);
  if (style.backing || light.theme != Theme::Light) figure.stroke(plate, light.palette.text, 1, 6);
  if (!style.color) style.color = light.palette.text;
  style.align = Align::Center;
  style.backing = 0;
  figure.label(plate.center(), words, style);
  return plate;
}

void Shot::frame() const {
  const Rect all{0, 0, figure.width, figure.height};
  figure.stroke(all.inset(-5), light.palette.page, 5, 15);
  const bool bold = light.sketch || light.theme == Theme::Contrast;
  figure.stroke(all, bold ? light.palette.outline : light.palette.rule, light.sketch ? 2 : 1, 10, light.sketch);
}

}  // namespace kijun::ui::art
