// The one ImFont: the font files merged, and behind them a fallback for the characters that they lack.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

struct ImFont;
struct ImFontGlyph;
struct ImFontLoader;

namespace kijun::ui {

struct Bitmap {
  int left = 0, top = 0, width = 0, height = 0;  // from the pen, on the baseline
  std::vector<uint8_t> coverage;
};

struct FallbackFont {
  std::function<float(char32_t)> advance;  // in em
  std::function<Bitmap(char32_t, int pixels)> draw;
};

class Fonts {
 public:
  bool add(std::string file);      // false if it is no TrueType font
  void share(const Fonts& other);  // its files and fallback, for another ImGui context
  int files() const { return static_cast<int>(files_.size()); }
  FallbackFont fallback;
  std::u32string missing;  // asked for, and in no file

  void prepare();  // before each frame
  ImFont* font() const { return font_; }
  float advance(char32_t character) const;  // in em
  const ImFontGlyph& glyph(char32_t character, float pixels);
  float ascent(float pixels) const;

 private:
  std::vector<std::string> files_;
  ImFont* font_ = nullptr;
  bool outdated_ = false;
  float texels_ = 0, last_frames_texels_ = 0;  // of the glyphs in the atlas, and of those drawn
};

// Loads glyphs from the `fallback` of the Fonts that the atlas's UserData points to.
extern const ImFontLoader kFallbackLoader;

}  // namespace kijun::ui
