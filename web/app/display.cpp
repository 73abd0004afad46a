#include "web/app/display.h"

#include <SDL.h>
#include <emscripten/html5.h>

#include "web/app/bridge.h"

namespace kijun::web {
namespace {

// SDL spells out every index as a whole vertex, and keeps the memory; this bounds it.
constexpr uint32_t kIndicesAtOnce = 3 * 16384;

}  // namespace

bool Display::open(bool webgl) {
  close();
  if (!webgl) return true;
  if (SDL_VideoInit(nullptr) != 0) return false;
  SDL_SetHint(SDL_HINT_RENDER_BATCHING, "1");
  window_ = SDL_CreateWindow(nullptr, 0, 0, 1, 1, SDL_WINDOW_OPENGL);
  if (window_) renderer_ = SDL_CreateRenderer(window_, -1, SDL_RENDERER_ACCELERATED);
  return renderer_ != nullptr;
}

void Display::close() {
  if (renderer_) SDL_DestroyRenderer(renderer_);
  if (window_) SDL_DestroyWindow(window_);
  *this = {};
}

void Display::upload(ui::Atlas& atlas) {
  const auto send = [&](SDL_Rect part) {
    std::vector<uint32_t> pixels(static_cast<size_t>(part.w) * part.h);
    uint32_t* to = pixels.data();
    for (int y = part.y; y < part.y + part.h; ++y) {
      const uint8_t* from = &atlas.coverage[y * atlas.side + part.x];
      for (int x = 0; x < part.w; ++x) *to++ = uint32_t{from[x]} << 24 | 0xFFFFFF;
    }
    SDL_UpdateTexture(texture_, &part, pixels.data(), part.w * 4);
  };
  if (atlas_generation_ == atlas.generation) {
    for (const ui::Glyph& glyph : atlas.dirty) send({glyph.x, glyph.y, glyph.width, glyph.height});
  } else {
    if (texture_) SDL_DestroyTexture(texture_);
    texture_ = SDL_CreateTexture(renderer_, SDL_PIXELFORMAT_ABGR8888, SDL_TEXTUREACCESS_STATIC, atlas.side, atlas.side);
    SDL_SetTextureBlendMode(texture_, SDL_BLENDMODE_BLEND);
    for (int y = 0; y < atlas.rows_used; y += 64) send({0, y, atlas.side, std::min(64, atlas.rows_used - y)});
    atlas_generation_ = atlas.generation;
  }
  atlas.dirty.clear();
}

void Display::show_with_sdl(const ui::Picture& picture) {
  upload(*picture.atlas);
  SDL_RenderSetClipRect(renderer_, nullptr);
  const uint32_t background = picture.background;
  SDL_SetRenderDrawColor(renderer_, background & 0xFF, background >> 8 & 0xFF, background >> 16 & 0xFF, 0xFF);
  SDL_RenderClear(renderer_);
  const ui::Vertex* vertices = picture.vertices.data();
  constexpr int kStride = sizeof(ui::Vertex);
  uint32_t queued = 0;
  for (const ui::Batch& batch : picture.batches) {
    const SDL_Rect clip{batch.left, batch.top, batch.right - batch.left, batch.bottom - batch.top};
    SDL_RenderSetClipRect(renderer_, &clip);
    for (uint32_t done = 0; done < batch.count; done += kIndicesAtOnce) {
      const uint32_t count = std::min(batch.count - done, kIndicesAtOnce);
      // SDL checks every vertex that it is given, so each part gets only its own, counted from the lowest.
      const uint32_t* indices = &picture.indices[batch.first + done];
      uint32_t lowest = UINT32_MAX, highest = 0;
      for (uint32_t i = 0; i < count; ++i) {
        lowest = indices[i] < lowest ? indices[i] : lowest;
        highest = indices[i] > highest ? indices[i] : highest;
      }
      indices_.resize(std::max<size_t>(indices_.size(), count));
      for (uint32_t i = 0, *to = indices_.data(); i < count; ++i) to[i] = indices[i] - lowest;
      const ui::Vertex& first = vertices[lowest];
      SDL_RenderGeometryRaw(renderer_, texture_, &first.x, kStride, reinterpret_cast<const SDL_Color*>(&first.color),
                            kStride, &first.u, kStride, static_cast<int>(highest - lowest + 1), indices_.data(),
                            static_cast<int>(count), sizeof(uint32_t));
      queued += count;
      if (queued < kIndicesAtOnce) continue;
      SDL_RenderFlush(renderer_);
      queued = 0;
    }
  }
  SDL_RenderPresent(renderer_);
}

void Display::show(const ui::Picture& picture) {
  if (picture.width != width_ || picture.height != height_) {
    width_ = picture.width;
    height_ = picture.height;
    raster_.forget();
    if (renderer_) {
      SDL_SetWindowSize(window_, width_, height_);
      SDL_RenderSetViewport(renderer_, nullptr);
    } else {
      emscripten_set_canvas_element_size("#canvas", width_, height_);
    }
  }
  if (renderer_) return show_with_sdl(picture);
  raster_.draw(picture, [&](int top, int rows, const uint32_t* pixels) {
    call("putRows", bytes_of(pixels, static_cast<size_t>(rows) * width_), {}, top, width_);
  });
}

}  // namespace kijun::web
