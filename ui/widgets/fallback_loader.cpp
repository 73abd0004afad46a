// Lets ImGui's atlas take glyphs from outside a font file. This is the one file that includes imgui_internal.h,
// because ImFontLoader, and the two functions that put a loader's picture in the atlas, have no public counterpart.
#include <imgui.h>
#include <imgui_internal.h>

#include "ui/widgets/fonts.h"

namespace kijun::ui {
namespace {

bool load_glyph(ImFontAtlas* atlas, ImFontConfig* source, ImFontBaked* baked, void* /*data*/, ImWchar character,
                ImFontGlyph* glyph, float* advance_only) {
  Fonts& fonts = *static_cast<Fonts*>(atlas->UserData);
  if (character <= ' ') return false;
  if (fonts.missing.find(character) == std::u32string::npos) fonts.missing += static_cast<char32_t>(character);
  const float advance = baked->Size * (fonts.fallback.advance ? fonts.fallback.advance(character) : 1);
  *(advance_only ? advance_only : &glyph->AdvanceX) = advance;
  if (advance_only || !fonts.fallback.draw) return true;

  Bitmap bitmap = fonts.fallback.draw(character, static_cast<int>(baked->Size));
  if (bitmap.coverage.empty()) return true;
  glyph->PackId = ImFontAtlasPackAddRect(atlas, bitmap.width, bitmap.height);
  if (glyph->PackId == ImFontAtlasRectId_Invalid) return false;
  glyph->Visible = true;
  glyph->X0 = bitmap.left;
  glyph->Y0 = bitmap.top + baked->Ascent;
  glyph->X1 = glyph->X0 + bitmap.width;
  glyph->Y1 = glyph->Y0 + bitmap.height;
  ImFontAtlasBakedSetFontGlyphBitmap(atlas, baked, source, glyph, ImFontAtlasPackGetRect(atlas, glyph->PackId),
                                     bitmap.coverage.data(), ImTextureFormat_Alpha8, bitmap.width);
  return true;
}

ImFontLoader make_loader() noexcept {
  ImFontLoader loader;
  loader.Name = "fallback";
  loader.FontBakedLoadGlyph = load_glyph;
  return loader;
}

}  // namespace

const ImFontLoader kFallbackLoader = make_loader();  // the atlas keeps a pointer to it

}  // namespace kijun::ui
