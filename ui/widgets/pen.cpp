#include "ui/widgets/pen.h"

#include <imgui.h>
#include <imgui_internal.h>

#include <algorithm>
#include <cmath>
#include <cstddef>

#include "core/base/text.h"
#include "ui/widgets/icons.h"

namespace kijun::ui {
namespace {

static_assert(sizeof(Vertex) == sizeof(ImDrawVert) && offsetof(Vertex, color) == offsetof(ImDrawVert, col));

constexpr float kFar = 1e5F;           // a point further out than this is a caller's division by zero
constexpr float kLargestCorner = 200;  // pixels, so that its ring fits the atlas

ImU32 packed(Color color) { return (color & 0xFF00FF00) | (color >> 16 & 0xFF) | (color & 0xFF) << 16; }
float nearest(float value) { return std::floor(value + 0.5F); }

}  // namespace

Pen::Pen(Fonts& fonts)
    : fonts_(fonts),
      shared_(std::make_unique<ImDrawListSharedData>()),
      list_(std::make_unique<ImDrawList>(shared_.get())) {
  shared_->SetCircleTessellationMaxError(0.3F);
  shared_->InitialFlags = ImDrawListFlags_AntiAliasedLines | ImDrawListFlags_AntiAliasedFill;
}

Pen::~Pen() = default;

void Pen::begin(int width, int height, float scale, Color background) {
  scale_ = scale;
  picture_.width = width;
  picture_.height = height;
  picture_.background = packed(background);
  picture_.atlas = &fonts_.atlas();
  const float solid = 2.F / fonts_.atlas().side;
  shared_->TexUvWhitePixel = {solid, solid};
  list_->_ResetForNewFrame();
  list_->PushClipRect({0, 0}, ImVec2(width, height));
}

const Picture& Pen::finish() {
  picture_.vertices = {reinterpret_cast<const Vertex*>(list_->VtxBuffer.Data),
                       static_cast<size_t>(list_->VtxBuffer.Size)};
  picture_.indices = {list_->IdxBuffer.Data, static_cast<size_t>(list_->IdxBuffer.Size)};
  picture_.batches.clear();
  for (const ImDrawCmd& command : list_->CmdBuffer) {
    const ImVec4 clip = command.ClipRect;
    if (command.ElemCount == 0 || clip.z <= clip.x || clip.w <= clip.y) continue;
    picture_.batches.push_back({static_cast<int>(clip.x), static_cast<int>(clip.y), static_cast<int>(clip.z),
                                static_cast<int>(clip.w), command.IdxOffset, command.ElemCount});
  }
  return picture_;
}

Rect Pen::snapped(Rect rect) const {
  const float x = nearest(rect.x * scale_), y = nearest(rect.y * scale_);
  return {x, y, std::max(nearest(rect.right() * scale_) - x, 1.F), std::max(nearest(rect.bottom() * scale_) - y, 1.F)};
}

void Pen::push_clip(Rect rect) {
  const Rect r = snapped(rect);
  list_->PushClipRect({r.x, r.y}, {r.right(), r.bottom()}, true);
}

void Pen::pop_clip() { list_->PopClipRect(); }

Rect Pen::clip() const {
  const ImVec4 clip = list_->_CmdHeader.ClipRect;
  return {clip.x / scale_, clip.y / scale_, (clip.z - clip.x) / scale_, (clip.w - clip.y) / scale_};
}

void Pen::stamp(Point at, Rect texels, Color color) {
  const float texel = 1.F / picture_.atlas->side;
  list_->PrimReserve(6, 4);
  list_->PrimRectUV({at.x, at.y}, {at.x + texels.width, at.y + texels.height}, {texels.x * texel, texels.y * texel},
                    {texels.right() * texel, texels.bottom() * texel}, packed(color));
}

// Rectangles, and corners from the atlas: a tenth of the triangles of ImGui's smoothed outline.
void Pen::frame(Rect r, Color color, float thickness, float radius) {
  const auto solid = [&](float left, float top, float right, float bottom) {
    if (left < right && top < bottom) list_->AddRectFilled({left, top}, {right, bottom}, packed(color));
  };
  const float half = std::min(r.width, r.height) / 2;
  const float corner = std::min({nearest(radius), std::floor(half), kLargestCorner});
  if (corner > 0) {
    const Glyph ring = fonts_.ring(static_cast<int>(corner), static_cast<int>(std::min(thickness, corner)));
    for (int quarter = 0; quarter < 4 && ring.width > 0; ++quarter) {
      const bool right = quarter % 2 == 1, low = quarter >= 2;
      stamp({right ? r.right() - corner : r.x, low ? r.bottom() - corner : r.y},
            {ring.x + (right ? corner : 0), ring.y + (low ? corner : 0), corner, corner}, color);
    }
  }
  const float rim = std::min(thickness, corner);
  solid(r.x + corner, r.y, r.right() - corner, r.y + rim);
  solid(r.x + corner, r.bottom() - rim, r.right() - corner, r.bottom());
  if (thickness >= half) return solid(r.x, r.y + corner, r.right(), r.bottom() - corner);
  solid(r.x + thickness, r.y + corner, r.right() - thickness, r.y + thickness);
  solid(r.x + thickness, r.bottom() - thickness, r.right() - thickness, r.bottom() - corner);
  solid(r.x, r.y + corner, r.x + thickness, r.bottom() - corner);
  solid(r.right() - thickness, r.y + corner, r.right(), r.bottom() - corner);
}

void Pen::fill(Rect rect, Color color, float radius) {
  if (rect.width > 0 && rect.height > 0) frame(snapped(rect), color, INFINITY, radius * scale_);
}

void Pen::stroke(Rect rect, Color color, float thickness, float radius, bool dashed) {
  if (!(rect.width > 0 && rect.height > 0)) return;
  const float width = std::max(nearest(thickness * scale_), 1.F);
  Rect r = snapped(rect);
  if (!dashed) return frame(r, color, width, radius * scale_);
  r = r.inset(width / 2);
  list_->PathRect({r.x, r.y}, {r.right(), r.bottom()}, std::max(radius * scale_ - width / 2, 0.F));
  stroke_path(color, width, dashed, true);
}

void Pen::stroke_path(Color color, float thickness, bool dashed, bool closed) {
  if (!dashed) return list_->PathStroke(packed(color), closed ? ImDrawFlags_Closed : 0, thickness);
  path_.clear();
  for (const ImVec2 point : list_->_Path) path_.push_back({point.x, point.y});
  if (closed) path_.push_back(path_.front());
  list_->PathClear();
  const float dash = 6 * scale_, period = 10 * scale_;
  float phase = 0;
  for (size_t i = 1; i < path_.size(); ++i) {
    const Point a = path_[i - 1], b = path_[i];
    const float length = std::sqrt((b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y));
    if (length == 0) continue;
    const auto along = [&](float at) {
      return ImVec2(a.x + (b.x - a.x) * at / length, a.y + (b.y - a.y) * at / length);
    };
    for (float at = -phase; at < length; at += period) {
      if (at + dash <= 0) continue;
      const ImVec2 from = along(std::max(at, 0.F)), to = along(std::min(at + dash, length));
      // Most dashes are level or upright, and a rectangle has a third of a smoothed line's triangles.
      const ImVec2 half = a.y == b.y ? ImVec2(0, thickness / 2) : ImVec2(thickness / 2, 0);
      if (a.x == b.x || a.y == b.y) {
        list_->AddRectFilled({std::min(from.x, to.x) - half.x, std::min(from.y, to.y) - half.y},
                             {std::max(from.x, to.x) + half.x, std::max(from.y, to.y) + half.y}, packed(color));
      } else {
        const ImVec2 ends[] = {from, to};
        list_->AddPolyline(ends, 2, packed(color), 0, thickness);
      }
    }
    phase += length;
    phase -= std::floor(phase / period) * period;
  }
}

// The lines keep to one lattice, so that neighbouring cells join up.
void Pen::hatch(Rect rect, Color color, float spacing) {
  const Rect r = snapped(rect);
  const float step = spacing * scale_;
  if (!(r.width + r.height < kFar)) return;
  for (float sum = std::ceil((r.x + r.y) / step) * step; sum < r.right() + r.bottom(); sum += step) {
    const float left = std::max(r.x, sum - r.bottom()), right = std::min(r.right(), sum - r.y);
    const ImVec2 ends[] = {{left, sum - left}, {right, sum - right}};
    list_->AddPolyline(ends, 2, packed(color), 0, std::max(scale_, 1.F));
  }
}

void Pen::polyline(std::span<const Point> points, Point origin, Color color, float thickness, bool dashed) {
  const float width = std::max(nearest(thickness * scale_), 1.F);
  const bool straight = points.size() == 2 && (points[0].x == points[1].x || points[0].y == points[1].y);
  const auto crisp = [&](float value) { return straight ? nearest(value - width / 2) + width / 2 : value; };
  for (const Point point : points) {
    if (!(std::abs(point.x) < kFar && std::abs(point.y) < kFar)) continue;
    list_->PathLineTo({crisp((origin.x + point.x) * scale_), crisp((origin.y + point.y) * scale_)});
  }
  stroke_path(color, straight ? width : std::max(thickness * scale_, 1.F), dashed, false);
}

void Pen::polygon(std::span<const Point> points, Point origin, Color color) {
  for (const Point point : points) list_->PathLineTo({(origin.x + point.x) * scale_, (origin.y + point.y) * scale_});
  list_->PathFillConvex(packed(color));
}

void Pen::icon(Icon icon, Rect rect, Color color) {
  const float unit = std::min(rect.width, rect.height) * scale_ / 24, thickness = std::max(unit * 2, 1.F);
  const ImVec2 corner{nearest(rect.center().x * scale_ - 12 * unit), nearest(rect.center().y * scale_ - 12 * unit)};
  const char* at = strokes_of(icon);
  const auto number = [&at] {
    float value = 0;
    for (; is_digit(*at); ++at) value = value * 10 + (*at - '0');
    if (*at == ' ') ++at;
    return value;
  };
  const auto point = [&] { return ImVec2{corner.x + number() * unit, corner.y + number() * unit}; };
  while (*at) {
    const char command = *at++;
    if (command != 'L' && command != 'A') stroke_path(color, thickness, false, command == 'Z');
    if (command == 'M' || command == 'L') {
      while (is_digit(*at)) list_->PathLineTo(point());
    } else if (command != 'Z') {
      const ImVec2 center = point();
      const float radius = (command == 'D' ? 1.4F : number()) * unit;
      const float from = command == 'A' ? number() : 0, to = command == 'A' ? number() : 337.5F;
      list_->PathArcTo(center, radius, from * IM_PI / 180, to * IM_PI / 180, command == 'A' ? 10 : 15);
      if (command == 'O') stroke_path(color, thickness, false, true);
      if (command == 'D') list_->PathFillConvex(packed(color));
    }
  }
  stroke_path(color, thickness, false, false);
}

void Pen::glyph(char32_t character, Point baseline, float size, bool bold, Color color) {
  const Glyph glyph = fonts_.glyph(character, static_cast<int>(nearest(size * scale_)), bold);
  if (glyph.width == 0) return;
  const float x = nearest(baseline.x * scale_) + glyph.left, y = nearest(baseline.y * scale_) + glyph.top;
  const auto real = [](int16_t value) { return static_cast<float>(value); };
  stamp({x, y}, {real(glyph.x), real(glyph.y), real(glyph.width), real(glyph.height)}, color);
}

}  // namespace kijun::ui
