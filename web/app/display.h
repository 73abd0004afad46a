// Puts ImGui's draw data in an SDL window: through ImGui's own OpenGL back end where there is WebGL, and otherwise
// through our rasteriser.
#pragma once

#include <SDL.h>

#include <memory>

#include "ui/widgets/raster.h"

namespace kijun::web {

class Display {
 public:
  static std::unique_ptr<Display> open(bool webgl);  // on the page's canvas; null if that cannot be used
  Display() = default;
  Display(const Display&) = delete;
  Display& operator=(const Display&) = delete;
  ~Display();

  void new_frame();
  void show(ImDrawData& data, ui::Color background);

 private:
  SDL_Window* window_ = nullptr;
  SDL_GLContext context_ = nullptr;
  bool started_ = false;
  ui::Raster raster_;
};

}  // namespace kijun::web
