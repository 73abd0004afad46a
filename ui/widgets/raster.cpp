#include "ui/widgets/raster.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <utility>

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

// Glyphs lie on whole pixels at their own size, so a texel is a pixel.
void draw_rectangle(const Target& target, const Vertex& a, const Vertex& c, const Atlas& atlas) {
  const int left = pixel_at(a.x, target.left, target.right), right = pixel_at(c.x, target.left, target.right);
  const int top = pixel_at(a.y, target.top, target.bottom), bottom = pixel_at(c.y, target.top, target.bottom);
  const int u = static_cast<int>(a.u * atlas.side - a.x), v = static_cast<int>(a.v * atlas.side - a.y);
  for (int y = top; y < bottom; ++y) {
    uint32_t* row = target.pixels + static_cast<ptrdiff_t>(y - target.top) * target.stride;
    if (a.u == c.u) {
      fill_span(row + left, row + right, a.color);
      continue;
    }
    const uint8_t* coverage = &atlas.coverage[(v + y) * atlas.side + u + left];
    for (int x = left; x < right; ++x, ++coverage) {
      if (*coverage) row[x] = blend(row[x], a.color, *coverage * ((a.color >> 24) + 1) >> 8);
    }
  }
}

// ImGui's triangles are of one colour; only their opacity runs out towards a smoothed edge.
void draw_triangle(const Target& target, Vertex a, Vertex b, Vertex c) {
  if (a.y > b.y) std::swap(a, b);
  if (b.y > c.y) std::swap(b, c);
  if (a.y > b.y) std::swap(a, b);
  const float area = (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
  if (area == 0) return;
  const float alpha = a.color >> 24, to_b = (b.color >> 24) - alpha, to_c = (c.color >> 24) - alpha;
  const float per_x = (to_b * (c.y - a.y) - to_c * (b.y - a.y)) / area;
  const float per_y = (to_c * (b.x - a.x) - to_b * (c.x - a.x)) / area;
  const auto crossing = [](const Vertex& p, const Vertex& q, float y) {
    return p.x + (q.x - p.x) * (y - p.y) / (q.y - p.y);
  };
  const int bottom = pixel_at(c.y, target.top, target.bottom);
  for (int y = pixel_at(a.y, target.top, target.bottom); y < bottom; ++y) {
    const float center = y + 0.5F;
    const float one = crossing(a, c, center), other = center < b.y ? crossing(a, b, center) : crossing(b, c, center);
    const int left = pixel_at(std::min(one, other), target.left, target.right);
    const int right = pixel_at(std::max(one, other), target.left, target.right);
    uint32_t* row = target.pixels + static_cast<ptrdiff_t>(y - target.top) * target.stride;
    if (to_b == 0 && to_c == 0) {
      fill_span(row + left, row + right, a.color);
      continue;
    }
    float value = alpha + per_x * (left + 0.5F - a.x) + per_y * (center - a.y);
    for (int x = left; x < right; ++x, value += per_x) {
      if (value >= 1) row[x] = blend(row[x], a.color, value < 255 ? static_cast<uint32_t>(value) : 255);
    }
  }
}

bool is_rectangle(const Vertex* vertices, const uint32_t* index) {
  if (index[3] != index[0] || index[4] != index[2]) return false;
  const Vertex &a = vertices[index[0]], &b = vertices[index[1]], &c = vertices[index[2]], &d = vertices[index[5]];
  return a.y == b.y && b.x == c.x && c.y == d.y && d.x == a.x && a.x < c.x && a.y < c.y && a.color == c.color;
}

Id hash_vertex(Id seed, const Vertex& vertex) {
  uint64_t words[2];
  std::memcpy(words, &vertex, sizeof words);
  return hash_of(hash_of(seed ^ vertex.color, words[0]), words[1]);
}

}  // namespace

void Raster::draw(const Picture& picture, const Show& show) {
  const size_t count = (picture.height + kBandHeight - 1) / kBandHeight;
  bands_.resize(count);
  for (auto& band : bands_) band.clear();
  shown_.resize(count);
  std::vector<Id> hashes(
      count, hash_of(hash_of(picture.background, picture.atlas->generation), picture.width << 16 | picture.height));
  const Vertex* vertices = picture.vertices.data();

  for (size_t number = 0; number < picture.batches.size(); ++number) {
    const Batch& batch = picture.batches[number];
    const Id clip = hash_of(batch.left << 16 | batch.right, batch.top << 16 | batch.bottom);
    for (uint32_t at = batch.first, end = at + batch.count; at < end;) {
      const uint32_t* index = &picture.indices[at];
      const bool rectangle = at + 6 <= end && is_rectangle(vertices, index);
      const Vertex &a = vertices[index[0]], &b = vertices[index[1]], &c = vertices[index[2]];
      const int top = pixel_at(std::min(a.y, std::min(b.y, c.y)), batch.top, batch.bottom);
      const int bottom = pixel_at(std::max(a.y, std::max(b.y, c.y)), batch.top, batch.bottom);
      const Id hash = hash_vertex(hash_vertex(hash_vertex(clip, a), b), c);
      for (int band = top / kBandHeight; top < bottom && band * kBandHeight < bottom; ++band) {
        bands_[band].push_back({at, static_cast<uint32_t>(number), rectangle});
        hashes[band] = hash_of(hashes[band], hash);
      }
      at += rectangle ? 6 : 3;
    }
  }

  pixels_.resize(static_cast<size_t>(picture.width) * kBandHeight);
  for (size_t band = 0; band < count; ++band) {
    if (std::exchange(shown_[band], hashes[band]) == hashes[band]) continue;
    const int top = static_cast<int>(band) * kBandHeight, bottom = std::min(top + kBandHeight, picture.height);
    fill_span(pixels_.data(), pixels_.data() + pixels_.size(), picture.background);
    for (const Primitive& primitive : bands_[band]) {
      const Batch& batch = picture.batches[primitive.batch];
      const int first_row = std::max(top, batch.top);
      const Target target{&pixels_[static_cast<size_t>(first_row - top) * picture.width],
                          picture.width,
                          batch.left,
                          first_row,
                          batch.right,
                          std::min(bottom, batch.bottom)};
      const uint32_t* index = &picture.indices[primitive.first];
      if (primitive.rectangle) {
        draw_rectangle(target, vertices[index[0]], vertices[index[2]], *picture.atlas);
      } else {
        draw_triangle(target, vertices[index[0]], vertices[index[1]], vertices[index[2]]);
      }
    }
    show(top, bottom - top, pixels_.data());
  }
  picture.atlas->dirty.clear();
}

}  // namespace kijun::ui
