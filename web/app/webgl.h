// Draws pictures through an OpenGL ES context of SDL's. SDL's own renderer would spell out every index as a whole
// vertex, and keep the atlas in four channels.
#pragma once

#include <memory>

#include "ui/widgets/picture.h"

struct SDL_Window;

namespace kijun::web {

class WebGl {
 public:
  static std::unique_ptr<WebGl> open();  // on the page's canvas; null if that cannot be used
  WebGl() = default;
  WebGl(const WebGl&) = delete;
  WebGl& operator=(const WebGl&) = delete;
  ~WebGl();

  void resize(int width, int height);
  void draw(const ui::Picture& picture);

 private:
  void upload(ui::Atlas& atlas);

  SDL_Window* window_ = nullptr;
  void* context_ = nullptr;
  int size_uniform_ = 0;
  int atlas_generation_ = 0;
};

}  // namespace kijun::web
