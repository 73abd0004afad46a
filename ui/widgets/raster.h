// Turns a picture into pixels without a graphics card, band by band, leaving out the bands that have not changed.
// SDL's software renderer redraws everything, needs the whole window in memory, and is wrong at pixel ratios above 1.
#pragma once

#include <functional>

#include "ui/widgets/picture.h"

namespace kijun::ui {

class Raster {
 public:
  static constexpr int kBandHeight = 32;
  using Show = std::function<void(int top, int rows, const uint32_t* pixels)>;  // RGBA, the picture's width a row

  void draw(const Picture& picture, const Show& show);
  void forget() { shown_.clear(); }  // the screen no longer holds the last picture

 private:
  struct Primitive {
    uint32_t first;  // index
    uint32_t batch;
    bool rectangle;
  };
  std::vector<std::vector<Primitive>> bands_;
  std::vector<Id> shown_;
  std::vector<uint32_t> pixels_;
};

}  // namespace kijun::ui
