// Glyphs: their widths, and their pictures in an atlas of one byte a pixel that never grows with use.
// ImGui's own atlas keeps a table as long as the highest code point for each size, and has no synthetic bold.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "ui/widgets/id_map.h"

namespace kijun::ui {

struct Bitmap {
  int left = 0, top = 0, width = 0, height = 0;  // from the pen, on the baseline
  std::vector<uint8_t> coverage;
};

// Stands in for the characters that no font file has.
struct FallbackFont {
  std::function<float(char32_t)> advance;  // in em
  std::function<Bitmap(char32_t, int pixels)> draw;
};

struct Glyph {
  int16_t x = 0, y = 0, width = 0, height = 0;  // in the atlas
  int16_t left = 0, top = 0;
};

struct Atlas {
  int side = 0, rows_used = 0;
  std::vector<uint8_t> coverage;  // its first pixels are solid, for shapes
  std::vector<Glyph> dirty;       // what a texture has yet to be given; whoever shows the atlas empties it
  int generation = 0;             // goes up when the glyphs are thrown out
};

class Fonts {
 public:
  Fonts();
  ~Fonts();

  bool add(std::string file);  // false if it is no TrueType font
  int files() const { return static_cast<int>(faces_.size()); }
  FallbackFont fallback;
  const std::u32string& missing() const { return missing_; }  // asked for, and in no file

  float advance(char32_t character);  // in em
  Glyph glyph(char32_t character, int pixels, bool bold);
  Glyph ring(int radius, int thickness);  // its quarters are the corners of boxes; as thick as its radius, a disc

  Atlas& atlas() { return atlas_; }
  bool overflowed() const { return overflowed_; }  // a glyph found no room: reset, and paint again
  void reset_atlas(int side);

 private:
  struct Face;
  const Face* face_with(char32_t character) const;
  Bitmap draw(char32_t character, int pixels) const;

  std::vector<std::unique_ptr<Face>> faces_;
  std::u32string missing_;
  IdMap advances_, glyph_indices_;
  std::vector<Glyph> glyphs_;
  Atlas atlas_;
  struct Shelf {
    int y, height, used;
  };
  std::vector<Shelf> shelves_;
  bool overflowed_ = false;
};

}  // namespace kijun::ui
