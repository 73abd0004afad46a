#include "ui/parts/scenes/brush.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace kijun::ui::art {
namespace {

constexpr float kPi = std::numbers::pi_v<float>;
constexpr Color kBlack = 0xFF000000, kNight = 0xFF111A33;
constexpr size_t kMostCorners = 16, kMostPieces = 6;

Point between(Point from, Point to, float share) {
  return {from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share};
}
Point on_curve(Point from, Point towards, Point to, float share) {
  return between(between(from, towards, share), between(towards, to, share), share);
}
float distance(Point a, Point b) { return std::sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y)); }

// How many straight pieces make a quarter turn of this many pixels look round.
int pieces_for(float radius) { return radius < 1.2F ? 0 : radius < 4 ? 2 : radius < 12 ? 3 : kMostPieces; }

}  // namespace

float noise(int index) {
  uint32_t bits = static_cast<uint32_t>(index + 1) * 0x9E3779B1U;
  bits = (bits ^ bits >> 15) * 0x85EBCA6BU;
  return static_cast<float>((bits ^ bits >> 13) >> 8) / (1 << 24);
}

float wrapped(float value) { return value - std::floor(value); }

float Swell::at(float x) const {
  const float angle = 2 * kPi * x / length - phase;
  return level + height / 2 * std::cos(angle + sharpness * (std::sin(angle) + 1 - std::cos(angle)));
}

Light::Light(const Palette& palette, float gloom, float murk, bool sketch)
    : palette(palette),
      theme(&palette == &palette_of(Theme::Light)  ? Theme::Light
            : &palette == &palette_of(Theme::Dark) ? Theme::Dark
                                                   : Theme::Contrast),
      gloom(gloom),
      sketch(sketch) {
  const auto seen = [&](Color fine, Color stormy) {
    if (sketch) return palette.unknown.fill;
    const Color day = mix(mix(fine, stormy, gloom), mix(0xFFE2E6EA, 0xFFB4BEC9, gloom), murk);
    return theme == Theme::Light  ? day
           : theme == Theme::Dark ? mix(day, kNight, 0.74F - 0.14F * murk)
                                  : mix(day, kBlack, 1 - 0.22F * murk);
  };
  sky = seen(0xFF6CBCF2, 0xFF4C5A72);
  air = seen(0xFFDFF3FC, 0xFFA3B1C1);
}

Brush Brush::at(float x, float y, float size, float clockwise) const {
  Brush moved = *this;
  const float cos = clockwise == 0 ? size : std::cos(clockwise) * size;
  const float sin = clockwise == 0 ? 0 : std::sin(clockwise) * size;
  moved.origin_ = pixel({x, y});
  moved.across_ = {across_.x * cos - across_.y * sin, across_.x * sin + across_.y * cos};
  moved.scale_ *= size;
  return moved;
}

Brush Brush::hazed(float share) const {
  Brush other = *this;
  other.haze_ = std::min(share, 1.F);
  return other;
}

Brush Brush::backdrop() const {
  Brush other = *this;
  other.layer_ = Layer::Backdrop;
  return other;
}

Brush Brush::glowing() const {
  Brush other = *this;
  other.layer_ = Layer::Glowing;
  return other;
}

Point Brush::pixel(Point point) const {
  return {origin_.x + point.x * across_.x + point.y * across_.y, origin_.y + point.x * across_.y - point.y * across_.x};
}

Color Brush::tint(Color color) const {
  const Light& light = *light_;
  const uint32_t alpha = color >> 24;
  const bool back = layer_ == Layer::Backdrop;
  if (light.sketch) {
    const float lightness = ((color >> 16 & 0xFF) * 2 + (color >> 8 & 0xFF) * 5 + (color & 0xFF)) / (8 * 255.F);
    const float ink = light.theme == Theme::Light ? 1.15F - lightness : lightness;
    color = mix(light.air, light.palette.unknown.text, ink * (back ? 0.2F : 0.5F));
  } else if (layer_ == Layer::Glowing) {
    if (light.theme == Theme::Dark) color = mix(color, kNight, 0.12F);
  } else if (light.theme == Theme::Contrast) {
    color = back ? mix(color, kBlack, 0.76F) : mix(color, 0xFFFFFFFF, 0.16F);
  } else if (light.theme == Theme::Dark) {
    color = mix(color, kNight, back ? 0.6F : 0.2F);
  } else {
    color = mix(color, 0xFF3D4C66, light.gloom * (back ? 0.34F : 0.1F));
  }
  return with_alpha(haze_ > 0.02F ? mix(color, light.air, haze_) : color, alpha);
}

void Brush::shape(std::span<const Point> corners, Color color, float radius) const {
  Point pixels[kMostCorners * (kMostPieces + 1)];
  size_t count = 0;
  bool turns_left = false, turns_right = false;
  const int pieces = pieces_for(radius * scale_);
  const size_t sides = std::min(corners.size(), kMostCorners);
  for (size_t i = 0; i < sides; ++i) {
    const Point before = corners[(i + sides - 1) % sides], corner = corners[i], after = corners[(i + 1) % sides];
    const float turn = (corner.x - before.x) * (after.y - corner.y) - (corner.y - before.y) * (after.x - corner.x);
    turns_left |= turn > 0;
    turns_right |= turn < 0;
    if (pieces == 0) {
      pixels[count++] = pixel(corner);
      continue;
    }
    const auto towards = [&](Point other) {
      return between(corner, other, std::min(radius / (distance(corner, other) + 0.01F), 0.48F));
    };
    const Point from = towards(before), to = towards(after);
    for (int piece = 0; piece <= pieces; ++piece) {
      pixels[count++] = pixel(on_curve(from, corner, to, static_cast<float>(piece) / pieces));
    }
  }
  figure_->polygon({pixels, count}, tint(color), !turns_left || !turns_right);
}

void Brush::box(float x, float y, float width, float height, Color color, float radius) const {
  if (width * scale_ < 0.3F || height * scale_ < 0.3F) return;
  shape({{x, y}, {x + width, y}, {x + width, y + height}, {x, y + height}}, color, radius);
}

void Brush::disc(float x, float y, float radius, Color color) const {
  if (radius * scale_ >= 0.55F) figure_->circle(pixel({x, y}), radius * scale_, tint(color));
}

void Brush::oval(float x, float y, float across, float up, Color color) const {
  if (std::min(across, up) * scale_ < 0.4F) return;
  figure_->ellipse(pixel({x, y}), {across * scale_, up * scale_}, tint(color), std::atan2(across_.y, across_.x));
}

void Brush::line(Point from, Point to, float width, Color color) const {
  const float thickness = width * scale_;
  if (thickness < 0.3F) return;
  if (thickness < 3) return figure_->line(pixel(from), pixel(to), tint(color), thickness);
  const float share = width / 2 / (distance(from, to) + 0.01F);
  const float x = (to.x - from.x) * share, y = (to.y - from.y) * share;
  shape({{from.x - x - y, from.y - y + x},
         {to.x + x - y, to.y + y + x},
         {to.x + x + y, to.y + y - x},
         {from.x - x + y, from.y - y - x}},
        color, width / 2);
}

void Brush::path(std::span<const Point> points, float width, Color color) const {
  Point pixels[kMostCorners];
  const size_t count = std::min(points.size(), kMostCorners);
  for (size_t i = 0; i < count; ++i) pixels[i] = pixel(points[i]);
  if (width * scale_ >= 0.3F) figure_->polyline({pixels, count}, tint(color), width * scale_);
}

void Brush::curve(Point from, Point towards, Point to, float width, Color color) const {
  Point points[9];
  const int pieces = distance(from, to) * scale_ < 24 ? 3 : 8;
  for (int i = 0; i <= pieces; ++i) points[i] = on_curve(from, towards, to, static_cast<float>(i) / pieces);
  path(std::span(points, pieces + 1), width, color);
}

// A strip under the line and one block under that, since a rasteriser pays for every row of every triangle.
void Brush::swell(const Swell& swell, float left, float right, float floor, Color fill, Color edge, float width) const {
  constexpr uint32_t kMost = 64;
  const auto count = static_cast<uint32_t>(std::clamp((right - left) / swell.length * 20, 2.F, kMost - 1.F)) + 1;
  const float trough = std::max(swell.level - swell.height / 2, floor);
  Point points[2 * kMost + 2];
  uint32_t corners[6 * kMost], used = 0;
  const auto quad = [&](uint32_t a, uint32_t b, uint32_t c, uint32_t d) {
    for (const uint32_t corner : {a, b, c, a, c, d}) corners[used++] = corner;
  };
  for (uint32_t i = 0; i < count; ++i) {
    const float x = left + (right - left) * i / (count - 1), y = swell.at(x);
    points[i] = pixel({x, std::max(y, floor)});
    points[count + i] = pixel({x, trough});
    if (i > 0) quad(i - 1, i, count + i, count + i - 1);
  }
  points[2 * count] = pixel({right, floor});
  points[2 * count + 1] = pixel({left, floor});
  quad(count, 2 * count - 1, 2 * count, 2 * count + 1);
  figure_->triangles({points, 2 * count + 2}, {corners, used}, tint(fill));
  figure_->polyline({points, count}, tint(edge ? edge : fill), std::max(width * scale_, 1.2F));
}

void Brush::draw(const char* drawing, Color color) const {
  for (const char* at = drawing; *at;) {
    const char command = *at++;
    if (command == '#') {
      color = 0xFF;
      for (int digit = 0; digit < 6; ++digit, ++at) color = color << 4 | (*at - (*at > '9' ? 'A' - 10 : '0'));
      continue;
    }
    float n[2 * kMostCorners + 1] = {};
    size_t count = 0;
    for (; *at == ' ' || *at == '-' || (*at >= '0' && *at <= '9');) {
      if (*at == ' ') {
        ++at;
        continue;
      }
      const bool negative = *at == '-';
      int value = 0;
      for (at += negative; *at >= '0' && *at <= '9'; ++at) value = value * 10 + (*at - '0');
      if (count < std::size(n)) n[count++] = static_cast<float>(negative ? -value : value);
    }
    Point points[kMostCorners];
    const size_t pairs = count > 0 ? (count - 1) / 2 : 0;
    for (size_t i = 0; i < pairs; ++i) points[i] = {n[2 * i + 1], n[2 * i + 2]};
    if (command == 'R') box(n[1], n[2], n[3], n[4], color, n[0]);
    if (command == 'O') disc(n[0], n[1], n[2], color);
    if (command == 'E') oval(n[0], n[1], n[2], n[3], color);
    if (command == 'P') shape({points, pairs}, color, n[0]);
    for (size_t i = 1; command == 'L' && i < pairs; ++i) line(points[i - 1], points[i], n[0], color);
  }
}

}  // namespace kijun::ui::art
