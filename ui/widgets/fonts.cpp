#include "ui/widgets/fonts.h"

#include <imgui.h>

#include <algorithm>
#include <cmath>

namespace kijun::ui {
namespace {

// From this size on, ImGui measures a glyph without drawing it into the atlas.
constexpr float kMeasuringSize = 128;
// ImGui keeps every glyph of a size that is in use, and a Japanese page goes through thousands. Past this many texels
// they are all thrown out, which holds the atlas to 2048 × 1024 on a phone.
constexpr float kMostTexels = 1.1e6F;

float whole_size(float pixels) { return std::clamp(std::round(pixels), 1.F, 512.F); }

}  // namespace

bool Fonts::add(std::string file) {
  if (file.size() < 100 || !file.starts_with(std::string_view("\0\1\0\0", 4))) return false;
  files_.push_back(std::move(file));
  outdated_ = true;
  return true;
}

void Fonts::share(const Fonts& other) {
  files_ = other.files_;
  fallback = other.fallback;
  outdated_ = true;
}

void Fonts::prepare() {
  const bool crowded = texels_ > std::max(kMostTexels, last_frames_texels_);
  last_frames_texels_ = 0;
  if (!outdated_ && !crowded) return;
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  if (font_) atlas.RemoveFont(font_);
  ImFontConfig config;
  config.FontDataOwnedByAtlas = false;
  config.OversampleH = config.OversampleV = 1;  // a texel is a pixel, which the rasteriser relies on
  config.RasterizerMultiply = 1.2F;             // unhinted strokes thinner than a pixel come out grey
  for (std::string& file : files_) {
    font_ = atlas.AddFontFromMemoryTTF(file.data(), static_cast<int>(file.size()), 0, &config);
    config.MergeMode = true;
  }
  atlas.UserData = this;
  config.FontData = nullptr;
  config.FontDataSize = 0;
  config.FontDataOwnedByAtlas = true;  // or versions before 1.92.6 would copy it
  config.FontLoader = &kFallbackLoader;
  atlas.AddFont(&config);
  missing.clear();
  outdated_ = false;
  texels_ = 0;
}

float Fonts::advance(char32_t character) const {
  return font_->GetFontBaked(kMeasuringSize)->GetCharAdvance(character) / kMeasuringSize;
}

const ImFontGlyph& Fonts::glyph(char32_t character, float pixels) {
  ImFontBaked& baked = *font_->GetFontBaked(whole_size(pixels));
  const int loaded = baked.Glyphs.Size;
  const ImFontGlyph& glyph = *baked.FindGlyph(character);
  const float area = (glyph.X1 - glyph.X0) * (glyph.Y1 - glyph.Y0);
  last_frames_texels_ += area;
  if (baked.Glyphs.Size > loaded) texels_ += area;
  return glyph;
}

float Fonts::ascent(float pixels) const { return font_->GetFontBaked(whole_size(pixels))->Ascent; }

}  // namespace kijun::ui
