#include "web/app/display.h"

#include <GLES2/gl2.h>
#include <emscripten.h>
#include <imgui_impl_opengl3.h>
#include <imgui_impl_sdl2.h>

#include "ui/widgets/pen.h"
#include "web/app/bridge.h"

namespace kijun::web {

std::unique_ptr<Display> Display::open(bool webgl) {
  // The mirror lies over the canvas and takes all input. SDL would otherwise listen on the whole page, and cancel Tab,
  // the arrows and the mouse's release there.
  SDL_SetHint(SDL_HINT_EMSCRIPTEN_KEYBOARD_ELEMENT, "#canvas");
  if (SDL_VideoInit(nullptr) != 0) return nullptr;
  SDL_EventState(SDL_MOUSEBUTTONUP, SDL_DISABLE);

  // Its other listeners must not outlive a module that has crashed: site/js/start.js takes them off.
  // clang-format off
  EM_ASM(Module["stopListening"] = () => JSEvents.removeAllEventListeners());
  // clang-format on

  auto display = std::make_unique<Display>();
  display->window_ = SDL_CreateWindow(nullptr, 0, 0, 1, 1, webgl ? SDL_WINDOW_OPENGL : 0);
  if (!display->window_) return nullptr;
  if (webgl) {
    display->context_ = SDL_GL_CreateContext(display->window_);
    if (!display->context_) return nullptr;
    ImGui_ImplSDL2_InitForOpenGL(display->window_, display->context_);
    ImGui_ImplOpenGL3_Init();
  } else {
    ImGui_ImplSDL2_InitForOther(display->window_);
  }
  display->started_ = true;
  return !webgl || ImGui_ImplOpenGL3_CreateDeviceObjects() ? std::move(display) : nullptr;
}

Display::~Display() {
  if (started_ && context_) ImGui_ImplOpenGL3_Shutdown();
  if (started_) ImGui_ImplSDL2_Shutdown();
  if (context_) SDL_GL_DeleteContext(context_);
  if (window_) SDL_DestroyWindow(window_);
}

void Display::new_frame() {
  for (SDL_Event event; SDL_PollEvent(&event) != 0;) ImGui_ImplSDL2_ProcessEvent(&event);
  if (context_) ImGui_ImplOpenGL3_NewFrame();
  ImGui_ImplSDL2_NewFrame();
}

// The window's size is in the screen's pixels, which the page works out, pinch zoom included.
void Display::show(ImDrawData& data, ui::Color background) {
  const auto width = static_cast<int>(data.DisplaySize.x), height = static_cast<int>(data.DisplaySize.y);
  int old_width = 0, old_height = 0;
  SDL_GetWindowSize(window_, &old_width, &old_height);
  if (width != old_width || height != old_height) SDL_SetWindowSize(window_, width, height);
  if (!context_) {
    return raster_.draw(data, background, [&](int top, int rows, const uint32_t* pixels) {
      call("putRows", bytes_of(pixels, static_cast<size_t>(rows) * width), {}, top, width);
    });
  }
  const ImVec4 color = ImColor(ui::packed(background));
  glClearColor(color.x, color.y, color.z, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  ImGui_ImplOpenGL3_RenderDrawData(&data);
}

}  // namespace kijun::web
