#include "ui/widgets/raster.h"

#include <imgui.h>

#include <algorithm>
#include <cmath>
#include <cstring>
#include <deque>
#include <utility>

#include "ui/widgets/pen.h"

namespace kijun::ui {
namespace {

struct Target {
  uint32_t* pixels;  // of the row `top`
  int stride;
  int left, top, right, bottom;
};

// The first pixel whose centre lies at or past `edge`, kept within the bounds.
int pixel_at(float edge, int least, int most) {
  const float pixel = std::ceil(edge - 0.5F);
  return pixel > least ? (pixel < most ? static_cast<int>(pixel) : most) : least;
}

uint32_t blend(uint32_t under, uint32_t over, uint32_t alpha) {
  const uint32_t a = alpha + (alpha >> 7), b = 256 - a;
  return 0xFF000000 | (((over & 0xFF00FF) * a + (under & 0xFF00FF) * b) >> 8 & 0xFF00FF) |
         (((over & 0xFF00) * a + (under & 0xFF00) * b) >> 8 & 0xFF00);
}

void fill_span(uint32_t* from, uint32_t* to, uint32_t color) {
  if (color >> 24 != 0xFF) {
    for (; from < to; ++from) *from = blend(*from, color, color >> 24);
    return;
  }
  const uint32_t eight[] = {color, color, color, color, color, color, color, color};
  for (; to - from >= 8; from += 8) std::memcpy(from, eight, sizeof eight);
  for (; from < to; ++from) *from = color;
}

// A glyph, which lies on whole pixels at its own size, or a plain fill, or an upright gradient.
void draw_rectangle(const Target& target, const ImDrawVert& a, const ImDrawVert& c, const ImTextureData& atlas) {
  const int left = pixel_at(a.pos.x, target.left, target.right), right = pixel_at(c.pos.x, target.left, target.right);
  const int top = pixel_at(a.pos.y, target.top, target.bottom), bottom = pixel_at(c.pos.y, target.top, target.bottom);
  const auto u = static_cast<int>(std::lround(a.uv.x * atlas.Width - a.pos.x));
  const auto v = static_cast<int>(std::lround(a.uv.y * atlas.Height - a.pos.y));
  for (int y = top; y < bottom; ++y) {
    uint32_t* row = target.pixels + static_cast<ptrdiff_t>(y - target.top) * target.stride;
    if (a.uv.x == c.uv.x) {
      fill_span(row + left, row + right,
                a.col == c.col ? a.col : mix(a.col, c.col, (y + 0.5F - a.pos.y) / (c.pos.y - a.pos.y)));
      continue;
    }
    const uint8_t* coverage = &atlas.Pixels[((v + y) * atlas.Width + u + left) * 4 + 3];
    for (int x = left; x < right; ++x, coverage += 4) {
      if (*coverage) row[x] = blend(row[x], a.col, *coverage * ((a.col >> 24) + 1) >> 8);
    }
  }
}

// ImGui's triangles are of one colour; only their opacity runs out towards a smoothed edge.
void draw_triangle(const Target& target, ImDrawVert a, ImDrawVert b, ImDrawVert c) {
  if (a.pos.y > b.pos.y) std::swap(a, b);
  if (b.pos.y > c.pos.y) std::swap(b, c);
  if (a.pos.y > b.pos.y) std::swap(a, b);
  const float area = (b.pos.x - a.pos.x) * (c.pos.y - a.pos.y) - (c.pos.x - a.pos.x) * (b.pos.y - a.pos.y);
  if (area == 0) return;
  const float alpha = a.col >> 24, to_b = (b.col >> 24) - alpha, to_c = (c.col >> 24) - alpha;
  const float per_x = (to_b * (c.pos.y - a.pos.y) - to_c * (b.pos.y - a.pos.y)) / area;
  const float per_y = (to_c * (b.pos.x - a.pos.x) - to_b * (c.pos.x - a.pos.x)) / area;
  const auto crossing = [](const ImDrawVert& p, const ImDrawVert& q, float y) {
    return p.pos.x + (q.pos.x - p.pos.x) * (y - p.pos.y) / (q.pos.y - p.pos.y);
  };
  const int bottom = pixel_at(c.pos.y, target.top, target.bottom);
  for (int y = pixel_at(a.pos.y, target.top, target.bottom); y < bottom; ++y) {
    const float center = y + 0.5F;
    const float one = crossing(a, c, center),
                other = center < b.pos.y ? crossing(a, b, center) : crossing(b, c, center);
    const int left = pixel_at(std::min(one, other), target.left, target.right);
    const int right = pixel_at(std::max(one, other), target.left, target.right);
    uint32_t* row = target.pixels + static_cast<ptrdiff_t>(y - target.top) * target.stride;
    if (to_b == 0 && to_c == 0) {
      fill_span(row + left, row + right, a.col);
      continue;
    }
    float value = alpha + per_x * (left + 0.5F - a.pos.x) + per_y * (center - a.pos.y);
    for (int x = left; x < right; ++x, value += per_x) {
      if (value >= 1) row[x] = blend(row[x], a.col, value < 255 ? static_cast<uint32_t>(value) : 255);
    }
  }
}

bool is_rectangle(const ImDrawVert* vertices, const ImDrawIdx* index) {
  if (index[3] != index[0] || index[4] != index[2]) return false;
  const ImDrawVert &a = vertices[index[0]], &b = vertices[index[1]], &c = vertices[index[2]], &d = vertices[index[5]];
  return a.pos.y == b.pos.y && b.pos.x == c.pos.x && c.pos.y == d.pos.y && d.pos.x == a.pos.x && a.pos.x < c.pos.x &&
         a.pos.y < c.pos.y && a.col == b.col && c.col == d.col;
}

uint64_t hash_of(uint64_t seed, uint64_t value) {
  const uint64_t mixed = ((seed << 5 | seed >> 59) ^ value) * 0x9E3779B97F4A7C15;
  return mixed ^ mixed >> 29;
}

uint64_t hash_vertex(uint64_t seed, const ImDrawVert& vertex) {
  uint64_t words[2];
  std::memcpy(words, &vertex, sizeof words);
  return hash_of(hash_of(seed ^ vertex.col, words[0]), words[1]);
}

// What a renderer owes ImGui. The pixels are read where they are, so a texture's id is its own number.
void accept_textures(const ImDrawData& data) {
  for (ImTextureData* texture : *data.Textures) {
    if (texture->Status == ImTextureStatus_Destroyed) continue;
    const bool done_with = texture->Status == ImTextureStatus_WantDestroy;
    texture->SetTexID(done_with ? ImTextureID_Invalid : static_cast<ImTextureID>(texture->UniqueID) + 1);
    texture->SetStatus(done_with ? ImTextureStatus_Destroyed : ImTextureStatus_OK);
  }
}

const ImTextureData* texture_of(const ImDrawData& data, const ImDrawCmd& command) {
  return *std::find_if(data.Textures->begin(), data.Textures->end(),
                       [&](const ImTextureData* texture) { return texture->GetTexID() == command.GetTexID(); });
}

}  // namespace

void Raster::sort_into_bands(const Batch& batch, uint32_t first, uint32_t end) {
  const uint64_t seed =
      hash_of(hash_of(batch.atlas->UniqueID, batch.left << 16 | batch.right), batch.top << 16 | batch.bottom);
  const ImDrawVert* vertices = batch.list->VtxBuffer.Data;
  while (first < end) {
    const ImDrawIdx* index = batch.list->IdxBuffer.Data + first;
    const bool rectangle = end - first >= 6 && is_rectangle(vertices, index);
    const ImDrawVert &a = vertices[index[0]], &b = vertices[index[1]], &c = vertices[index[2]];
    const int top = pixel_at(std::min(a.pos.y, std::min(b.pos.y, c.pos.y)), batch.top, batch.bottom);
    const int bottom = pixel_at(std::max(a.pos.y, std::max(b.pos.y, c.pos.y)), batch.top, batch.bottom);
    const uint64_t hash = hash_vertex(hash_vertex(hash_vertex(seed, a), b), c);
    for (int band = top / kBandHeight; top < bottom && band * kBandHeight < bottom; ++band) {
      bands_[band].primitives.push_back({first, &batch, rectangle});
      bands_[band].hash = hash_of(bands_[band].hash, hash);
    }
    first += rectangle ? 6 : 3;
  }
}

void Raster::draw(const ImDrawData& data, Color background, const Show& show) {
  accept_textures(data);
  const auto width = static_cast<int>(data.DisplaySize.x), height = static_cast<int>(data.DisplaySize.y);
  bands_.resize((height + kBandHeight - 1) / kBandHeight);
  for (Band& band : bands_) {
    band.primitives.clear();
    band.hash = hash_of(background, width << 16 | height);
  }
  std::deque<Batch> batches;
  for (const ImDrawList* list : data.CmdLists) {
    for (const ImDrawCmd& command : list->CmdBuffer) {
      const ImVec4 clip = command.ClipRect;
      if (command.ElemCount == 0) continue;
      batches.push_back({list, texture_of(data, command), pixel_at(clip.x, 0, width), pixel_at(clip.y, 0, height),
                         pixel_at(clip.z, 0, width), pixel_at(clip.w, 0, height)});
      sort_into_bands(batches.back(), command.IdxOffset, command.IdxOffset + command.ElemCount);
    }
  }

  pixels_.resize(static_cast<size_t>(width) * kBandHeight);
  for (int top = 0; top < height; top += kBandHeight) {
    Band& band = bands_[top / kBandHeight];
    if (std::exchange(band.shown, band.hash) == band.hash) continue;
    const int bottom = std::min(top + kBandHeight, height);
    fill_span(pixels_.data(), pixels_.data() + pixels_.size(), packed(background));
    for (const auto& [first, batch, rectangle] : band.primitives) {
      const int first_row = std::max(top, batch->top);
      uint32_t* start = &pixels_[static_cast<size_t>(first_row - top) * width];
      const Target target{start, width, batch->left, first_row, batch->right, std::min(bottom, batch->bottom)};
      const ImDrawVert* vertices = batch->list->VtxBuffer.Data;
      const ImDrawIdx* index = batch->list->IdxBuffer.Data + first;
      if (rectangle) {
        draw_rectangle(target, vertices[index[0]], vertices[index[2]], *batch->atlas);
      } else {
        draw_triangle(target, vertices[index[0]], vertices[index[1]], vertices[index[2]]);
      }
    }
    show(top, bottom - top, pixels_.data());
  }
}

}  // namespace kijun::ui
