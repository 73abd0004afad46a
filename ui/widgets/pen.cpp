#include "ui/widgets/pen.h"

#include <imgui.h>

#include <algorithm>
#include <cmath>
#include <vector>

#include "ui/widgets/fonts.h"

namespace kijun::ui {
namespace {

constexpr float kFar = 1e5F;  // a point further out than this is a caller's division by zero
constexpr char32_t kDisc = U'●';
constexpr float kDiscWidth = 0.86F;  // in em

float nearest(float value) { return std::floor(value + 0.5F); }
bool is_near(Point point) { return std::abs(point.x) < kFar && std::abs(point.y) < kFar; }

void stamp(ImDrawList& list, const ImFontGlyph& glyph, float x, float y, Color color) {
  list.PrimReserve(6, 4);
  list.PrimRectUV({x + glyph.X0, y + glyph.Y0}, {x + glyph.X1, y + glyph.Y1}, {glyph.U0, glyph.V0},
                  {glyph.U1, glyph.V1}, packed(color));
}

}  // namespace

Pen::Pen(Fonts& fonts, float scale, Point origin, bool visible)
    : visible(visible), fonts_(fonts), list_(ImGui::GetWindowDrawList()), scale_(scale), origin_(origin) {}

ImVec2 Pen::pixel(Point point) const { return {(origin_.x + point.x) * scale_, (origin_.y + point.y) * scale_}; }

Rect Pen::snapped(Rect rect) const {
  const ImVec2 from = pixel({rect.x, rect.y}), to = pixel({rect.right(), rect.bottom()});
  const float x = nearest(from.x), y = nearest(from.y);
  return {x, y, std::max(nearest(to.x) - x, 1.F), std::max(nearest(to.y) - y, 1.F)};
}

void Pen::stroke_path(Color color, float thickness, bool closed) {
  const ImDrawFlags flags = closed ? ImDrawFlags_Closed : ImDrawFlags_None;
#if IMGUI_VERSION_NUM > 19270  // the last two arguments changed places after 1.92.7
  list_->PathStroke(packed(color), thickness, flags);
#else
  list_->PathStroke(packed(color), flags, thickness);
#endif
}

void Pen::fill(Rect rect, Color color, float radius) {
  if (!shows(color) || !(rect.width > 0 && rect.height > 0)) return;
  const Rect r = snapped(rect);
  list_->AddRectFilled({r.x, r.y}, {r.right(), r.bottom()}, packed(color), radius * scale_);
}

void Pen::gradient(Rect rect, Color top, Color bottom) {
  if (!shows(top | bottom) || !(rect.width > 0 && rect.height > 0)) return;
  const Rect r = snapped(rect);
  list_->AddRectFilledMultiColor({r.x, r.y}, {r.right(), r.bottom()}, packed(top), packed(top), packed(bottom),
                                 packed(bottom));
}

void Pen::stroke(Rect rect, Color color, float thickness, float radius, bool dashed) {
  if (!shows(color) || !(rect.width > 0 && rect.height > 0)) return;
  const float width = std::max(nearest(thickness * scale_), 1.F);
  const Rect r = snapped(rect).inset(width / 2);
  const float corner = std::clamp(radius * scale_ - width / 2, 0.F, std::max(std::min(r.width, r.height) / 2, 0.F));
  if (!dashed) {
    list_->PathRect({r.x, r.y}, {r.right(), r.bottom()}, corner);
    return stroke_path(color, width, true);
  }
  const float left = r.x + corner, right = r.right() - corner, top = r.y + corner, low = r.bottom() - corner;
  const Point sides[] = {{left, r.y},         {right, r.y},       {r.right(), top}, {r.right(), low},
                         {right, r.bottom()}, {left, r.bottom()}, {r.x, low},       {r.x, top}};
  const Point centers[] = {{right, top}, {right, low}, {left, low}, {left, top}};
  for (size_t side = 0; side < 4; ++side) {
    dash(std::span(sides).subspan(2 * side, 2), color, width);
    const float from = (90.F * side - 70) * kRadian;
    list_->PathArcTo({centers[side].x, centers[side].y}, corner, from, from + 50 * kRadian, 2);
    stroke_path(color, width);
  }
}

void Pen::box(Rect rect, Color inside, Color edge, float radius, float thickness, bool dashed) {
  fill(rect, inside, radius);
  stroke(rect, edge, thickness, radius, dashed);
}

void Pen::dash(std::span<const Point> pixels, Color color, float thickness) {
  const float on = 6 * scale_, period = 10 * scale_;
  float phase = 0;
  for (size_t i = 1; i < pixels.size(); ++i) {
    const Point a = pixels[i - 1], b = pixels[i];
    const float length = std::hypot(b.x - a.x, b.y - a.y);
    for (float at = -phase; at < length && length > 0; at += period) {
      if (at + on <= 0) continue;
      for (const float end : {std::max(at, 0.F), std::min(at + on, length)}) {
        list_->PathLineTo({a.x + (b.x - a.x) * end / length, a.y + (b.y - a.y) * end / length});
      }
      stroke_path(color, thickness);
    }
    phase = std::fmod(phase + length, period);
  }
}

// The lines keep to one lattice, so that neighbouring cells join up.
void Pen::hatch(Rect rect, Color color) {
  const Rect r = snapped(rect);
  const float step = 6 * scale_;
  if (!shows(color) || !(r.width + r.height < kFar)) return;
  for (float sum = std::ceil((r.x + r.y) / step) * step; sum < r.right() + r.bottom(); sum += step) {
    const float left = std::max(r.x, sum - r.bottom()), right = std::min(r.right(), sum - r.y);
    for (const float x : {left, right}) list_->PathLineTo({x, sum - x});
    stroke_path(color, std::max(scale_, 1.F));
  }
}

void Pen::line(Point from, Point to, Color color, float thickness, bool dashed) {
  const Point ends[] = {from, to};
  polyline(ends, color, thickness, dashed);
}

void Pen::polyline(std::span<const Point> points, Color color, float thickness, bool dashed) {
  if (!shows(color)) return;
  const bool straight = points.size() == 2 && (points[0].x == points[1].x || points[0].y == points[1].y);
  const float width = std::max(straight ? nearest(thickness * scale_) : thickness * scale_, 1.F);
  const auto crisp = [&](float value) { return straight ? nearest(value - width / 2) + width / 2 : value; };
  std::vector<Point> dashes;
  for (const Point point : points) {
    if (!is_near(point)) continue;
    const ImVec2 at = pixel(point);
    dashed ? dashes.push_back({crisp(at.x), crisp(at.y)}) : list_->PathLineTo({crisp(at.x), crisp(at.y)});
  }
  dashed ? dash(dashes, color, width) : stroke_path(color, width);
}

void Pen::polygon(std::span<const Point> points, Color color, bool convex) {
  if (!shows(color) || !std::all_of(points.begin(), points.end(), is_near)) return;
  // ImGui smooths the edge of a fill outwards only if its path runs clockwise.
  float area = 0;
  for (size_t i = 0, before = points.size() - 1; i < points.size(); before = i++) {
    area += points[before].x * points[i].y - points[i].x * points[before].y;
  }
  for (size_t i = 0; i < points.size(); ++i) list_->PathLineTo(pixel(points[area >= 0 ? i : points.size() - 1 - i]));
  convex ? list_->PathFillConvex(packed(color)) : list_->PathFillConcave(packed(color));
}

void Pen::triangles(std::span<const Point> points, std::span<const uint32_t> corners, Color color) {
  if (!shows(color)) return;
  const ImVec2 solid = ImGui::GetFontTexUvWhitePixel();
  const auto first = static_cast<uint32_t>(list_->VtxBuffer.Size);
  list_->PrimReserve(static_cast<int>(corners.size()), static_cast<int>(points.size()));
  for (const uint32_t corner : corners) list_->PrimWriteIdx(static_cast<ImDrawIdx>(first + corner));
  for (const Point point : points) list_->PrimWriteVtx(pixel(point), solid, packed(color));
}

void Pen::circle(Point center, float radius, Color fill, Color edge, float thickness) {
  if (!shows(fill | edge) || !is_near(center)) return;
  list_->AddCircleFilled(pixel(center), radius * scale_, packed(fill));
  // AddCircle takes half a pixel off the radius.
  list_->AddCircle(pixel(center), (radius - thickness / 2) * scale_ + 0.5F, packed(edge), 0, thickness * scale_);
}

void Pen::ellipse(Point center, Point radii, Color color, float radians) {
  if (!shows(color) || !is_near(center) || !(radii.x > 0 && radii.y > 0)) return;
  list_->AddEllipseFilled(pixel(center), {radii.x * scale_, radii.y * scale_}, packed(color), radians);
}

void Pen::dots(std::span<const Dot> dots, float radius) {
  if (!visible) return;
  const ImFontGlyph& disc = fonts_.glyph(kDisc, 2 * radius * scale_ / kDiscWidth);
  for (const Dot& dot : dots) {
    const ImVec2 at = pixel(dot.center);
    stamp(*list_, disc, nearest(at.x - (disc.X0 + disc.X1) / 2), nearest(at.y - (disc.Y0 + disc.Y1) / 2), dot.color);
  }
}

// Bold is the same glyph struck again a little to the right: a bold face would double the download and the atlas.
void Pen::glyph(char32_t character, Point baseline, float size, bool bold, Color color) {
  if (!shows(color)) return;
  const float pixels = size * scale_;
  const ImFontGlyph& glyph = fonts_.glyph(character, pixels);
  if (!glyph.Visible) return;
  const ImVec2 at = pixel(baseline);
  const float x = nearest(at.x), y = nearest(at.y) - fonts_.ascent(pixels), reach = pixels * 0.04F;
  stamp(*list_, glyph, x, y, color);
  if (!bold) return;
  const auto alpha = static_cast<uint32_t>((color >> 24) * std::min(reach * 1.2F, 1.F));
  stamp(*list_, glyph, x + std::max(nearest(reach), 1.F), y, with_alpha(color, alpha));
  if (pixels >= 40) stamp(*list_, glyph, x + 1, y - 1, color);  // smaller, the level strokes of 警 would run together
}

}  // namespace kijun::ui
