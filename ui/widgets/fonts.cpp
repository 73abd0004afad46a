#include "ui/widgets/fonts.h"

#include <algorithm>
#include <cmath>

#define STBTT_STATIC
#define STB_TRUETYPE_IMPLEMENTATION
#include <imstb_truetype.h>

namespace kijun::ui {
namespace {

constexpr float kAdvanceUnit = 4096;
constexpr int kSolidSide = 4;
constexpr char32_t kRings = 0x110000;  // past Unicode, by thickness

Bitmap draw_ring(int radius, int thickness) {
  Bitmap ring{0, 0, 2 * radius, 2 * radius, {}};
  for (int y = -radius; y < radius; ++y) {
    for (int x = -radius; x < radius; ++x) {
      const float depth = radius + 0.5F - std::sqrt((x + 0.5F) * (x + 0.5F) + (y + 0.5F) * (y + 0.5F));
      const float hole = thickness < radius ? std::clamp(depth - thickness, 0.F, 1.F) : 0;
      ring.coverage.push_back(static_cast<uint8_t>(255 * (std::clamp(depth, 0.F, 1.F) - hole)));
    }
  }
  return ring;
}

// Smears the glyph to the right and, by less, upwards: a bold face would double the download.
Bitmap embolden(Bitmap glyph, int pixels) {
  const auto smear = [&glyph](float reach, int dx, int dy) {
    const int steps = static_cast<int>(std::ceil(reach));
    Bitmap wider{glyph.left, glyph.top - steps * dy, glyph.width + steps * dx, glyph.height + steps * dy, {}};
    wider.coverage.resize(static_cast<size_t>(wider.width) * wider.height);
    for (int step = 0; step <= steps; ++step) {
      const int weight = static_cast<int>(256 * std::min(1.F, reach + 1 - step));
      for (int y = 0; y < glyph.height; ++y) {
        uint8_t* to = &wider.coverage[(y + (steps - step) * dy) * wider.width + step * dx];
        const uint8_t* from = &glyph.coverage[static_cast<size_t>(y) * glyph.width];
        for (int x = 0; x < glyph.width; ++x) to[x] = std::min(255, to[x] + (from[x] * weight >> 8));
      }
    }
    glyph = std::move(wider);
  };
  smear(pixels * 0.036F, 1, 0);
  if (pixels >= 24) smear(pixels * 0.016F, 0, 1);  // smaller, the level strokes of 警 would run together
  return glyph;
}

}  // namespace

struct Fonts::Face {
  std::string file;
  stbtt_fontinfo info;
};

Fonts::Fonts() = default;
Fonts::~Fonts() = default;

bool Fonts::add(std::string file) {
  auto face = std::make_unique<Face>();
  face->file = std::move(file);
  const auto* bytes = reinterpret_cast<const unsigned char*>(face->file.data());
  if (face->file.size() < 12 || stbtt_GetFontOffsetForIndex(bytes, 0) != 0) return false;
  if (!stbtt_InitFont(&face->info, bytes, 0)) return false;
  faces_.push_back(std::move(face));
  missing_.clear();
  advances_.clear();
  if (atlas_.side > 0) reset_atlas(atlas_.side);
  return true;
}

const Fonts::Face* Fonts::face_with(char32_t character) const {
  for (const auto& face : faces_) {
    if (stbtt_FindGlyphIndex(&face->info, static_cast<int>(character)) != 0) return face.get();
  }
  return nullptr;
}

float Fonts::advance(char32_t character) {
  uint32_t& known = advances_[character + 1];
  if (known == 0) {
    float em = 1;
    if (const Face* face = face_with(character)) {
      int units = 0;
      stbtt_GetCodepointHMetrics(&face->info, static_cast<int>(character), &units, nullptr);
      em = units * stbtt_ScaleForMappingEmToPixels(&face->info, 1);
    } else {
      missing_ += character;
      if (fallback.advance) em = fallback.advance(character);
    }
    known = 1 + static_cast<uint32_t>(em * kAdvanceUnit);
  }
  return (known - 1) / kAdvanceUnit;
}

Bitmap Fonts::draw(char32_t character, int pixels) const {
  const Face* face = face_with(character);
  if (!face) return fallback.draw ? fallback.draw(character, pixels) : Bitmap{};
  const float scale = stbtt_ScaleForMappingEmToPixels(&face->info, pixels);
  const int code = static_cast<int>(character);
  Bitmap bitmap;
  int right = 0, bottom = 0;
  stbtt_GetCodepointBitmapBox(&face->info, code, scale, scale, &bitmap.left, &bitmap.top, &right, &bottom);
  bitmap.width = right - bitmap.left;
  bitmap.height = bottom - bitmap.top;
  bitmap.coverage.resize(static_cast<size_t>(bitmap.width) * bitmap.height);
  stbtt_MakeCodepointBitmap(&face->info, bitmap.coverage.data(), bitmap.width, bitmap.height, bitmap.width, scale,
                            scale, code);
  // Unhinted strokes thinner than a pixel come out grey; this gives them back their contrast.
  if (pixels < 28) {
    for (uint8_t& value : bitmap.coverage) value += value * (255 - value) / 400;
  }
  return bitmap;
}

Glyph Fonts::glyph(char32_t character, int pixels, bool bold) {
  const Id key = Id{character} << 16 | pixels << 1 | (bold ? 1 : 0);
  if (const uint32_t known = glyph_indices_.get(key)) return glyphs_[known - 1];
  if (overflowed_) return {};

  Bitmap bitmap =
      character >= kRings ? draw_ring(pixels, static_cast<int>(character - kRings)) : draw(character, pixels);
  Glyph glyph;
  if (!bitmap.coverage.empty()) {
    if (bold) bitmap = embolden(std::move(bitmap), pixels);
    const int width = bitmap.width + 1, height = (bitmap.height + 8) / 8 * 8;
    auto shelf = std::find_if(shelves_.begin(), shelves_.end(),
                              [&](const Shelf& s) { return s.height == height && s.used + width <= atlas_.side; });
    if (shelf == shelves_.end()) {
      const int y = shelves_.back().y + shelves_.back().height;
      overflowed_ = y + height > atlas_.side || width > atlas_.side;
      if (overflowed_) return {};
      shelves_.push_back({y, height, 0});
      atlas_.rows_used = y + height;
      shelf = shelves_.end() - 1;
    }
    const auto narrow = [](int value) { return static_cast<int16_t>(value); };
    glyph = {narrow(shelf->used),   narrow(shelf->y),    narrow(bitmap.width),
             narrow(bitmap.height), narrow(bitmap.left), narrow(bitmap.top)};
    shelf->used += width;
    for (int y = 0; y < bitmap.height; ++y) {
      std::copy_n(&bitmap.coverage[static_cast<size_t>(y) * bitmap.width], bitmap.width,
                  &atlas_.coverage[(glyph.y + y) * atlas_.side + glyph.x]);
    }
    atlas_.dirty.push_back(glyph);
  }
  glyphs_.push_back(glyph);
  glyph_indices_[key] = static_cast<uint32_t>(glyphs_.size());
  return glyph;
}

Glyph Fonts::ring(int radius, int thickness) { return glyph(kRings + thickness, radius, false); }

void Fonts::reset_atlas(int side) {
  atlas_.side = side;
  atlas_.rows_used = kSolidSide;
  atlas_.coverage.assign(static_cast<size_t>(side) * side, 0);
  for (size_t y = 0; y < kSolidSide; ++y) std::fill_n(&atlas_.coverage[y * side], kSolidSide, 255);
  atlas_.dirty = {{0, 0, kSolidSide, kSolidSide}};
  ++atlas_.generation;
  shelves_ = {{0, kSolidSide + 1, side}};
  glyphs_.clear();
  glyph_indices_.clear();
  overflowed_ = false;
}

}  // namespace kijun::ui
