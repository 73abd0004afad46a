// Puts pictures on the canvas: through SDL's renderer where there is WebGL, and else through our own raster.
#pragma once

#include "ui/widgets/raster.h"

struct SDL_Window;
struct SDL_Renderer;
struct SDL_Texture;

namespace kijun::web {

class Display {
 public:
  bool open(bool webgl);  // for a new canvas; false if SDL cannot use it
  void show(const ui::Picture& picture);

 private:
  void close();
  void upload(ui::Atlas& atlas);
  void show_with_sdl(const ui::Picture& picture);

  SDL_Window* window_ = nullptr;
  SDL_Renderer* renderer_ = nullptr;
  SDL_Texture* texture_ = nullptr;
  int atlas_generation_ = 0;
  int width_ = 0, height_ = 0;
  std::vector<uint32_t> indices_;
  ui::Raster raster_;
};

}  // namespace kijun::web
