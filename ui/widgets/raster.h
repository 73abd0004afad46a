// An ImGui renderer for machines without WebGL. It works band by band, and leaves out the bands that have not changed.
// SDL's software renderer redraws everything, needs the whole window in memory, and is wrong at pixel ratios above 1.
#pragma once

#include <functional>
#include <vector>

#include "ui/widgets/theme.h"

struct ImDrawData;
struct ImDrawList;
struct ImTextureData;

namespace kijun::ui {

class Raster {
 public:
  static constexpr int kBandHeight = 32;
  using Show = std::function<void(int top, int rows, const uint32_t* pixels)>;  // RGBA, the display's width a row

  void draw(const ImDrawData& data, Color background, const Show& show);

 private:
  struct Batch {
    const ImDrawList* list;
    const ImTextureData* atlas;
    int left, top, right, bottom;  // the clip
  };
  struct Primitive {
    uint32_t first;  // in the list's indices
    const Batch* batch;
    bool rectangle;
  };
  struct Band {
    std::vector<Primitive> primitives;
    uint64_t hash = 0, shown = 0;
  };
  void sort_into_bands(const Batch& batch, uint32_t first, uint32_t end);

  std::vector<Band> bands_;
  std::vector<uint32_t> pixels_;
};

}  // namespace kijun::ui
