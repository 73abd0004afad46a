// Puts pictures on the canvas: through WebGL where there is any, and else through our own raster.
#pragma once

#include "ui/widgets/raster.h"
#include "web/app/webgl.h"

namespace kijun::web {

class Display {
 public:
  bool open(bool webgl);  // for a new canvas; false if its WebGL cannot be used
  void show(const ui::Picture& picture);

 private:
  std::unique_ptr<WebGl> webgl_;
  int width_ = 0, height_ = 0;
  ui::Raster raster_;
};

}  // namespace kijun::web
