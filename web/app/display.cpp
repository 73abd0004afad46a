#include "web/app/display.h"

#include <emscripten/html5.h>

#include "web/app/bridge.h"

namespace kijun::web {

bool Display::open(bool webgl) {
  *this = {};
  if (webgl) webgl_ = WebGl::open();
  return !webgl || webgl_;
}

void Display::show(const ui::Picture& picture) {
  if (picture.width != width_ || picture.height != height_) {
    width_ = picture.width;
    height_ = picture.height;
    raster_.forget();
    if (webgl_) {
      webgl_->resize(width_, height_);
    } else {
      emscripten_set_canvas_element_size("#canvas", width_, height_);
    }
  }
  if (webgl_) return webgl_->draw(picture);
  raster_.draw(picture, [&](int top, int rows, const uint32_t* pixels) {
    call("putRows", bytes_of(pixels, static_cast<size_t>(rows) * width_), {}, top, width_);
  });
}

}  // namespace kijun::web
