// The peer of interface.bench.mjs: Dear ImGui as it comes, on its own SDL back ends, with a slider and a screenful of
// text, and with no mirror, line breaking or rules. With WebGL it draws as Kijun does; without, by SDL's renderer.
#include <GLES2/gl2.h>
#include <SDL.h>
#include <emscripten.h>
#include <imgui.h>
#include <imgui_impl_opengl3.h>
#include <imgui_impl_sdl2.h>
#include <imgui_impl_sdlrenderer2.h>

namespace {

SDL_Renderer* renderer = nullptr;
float wind = 0;

}  // namespace

extern "C" {

// ImGui takes over the font's memory.
EMSCRIPTEN_KEEPALIVE bool bare_start(void* font, int size, int width, int height, float scale, bool webgl) {
  SDL_VideoInit(nullptr);
  SDL_Window* window = SDL_CreateWindow("", 0, 0, width, height, webgl ? SDL_WINDOW_OPENGL : 0);
  ImGui::CreateContext();
  ImGui::GetIO().Fonts->AddFontFromMemoryTTF(font, size, 16 * scale);
  ImGui::GetStyle().ScaleAllSizes(scale);
  if (webgl) return ImGui_ImplSDL2_InitForOpenGL(window, SDL_GL_CreateContext(window)) && ImGui_ImplOpenGL3_Init();
  renderer = SDL_CreateRenderer(window, -1, SDL_RENDERER_SOFTWARE);
  return renderer && ImGui_ImplSDL2_InitForSDLRenderer(window, renderer) && ImGui_ImplSDLRenderer2_Init(renderer);
}

// Returns the slider's value.
EMSCRIPTEN_KEEPALIVE float bare_frame() {
  for (SDL_Event event; SDL_PollEvent(&event) != 0;) ImGui_ImplSDL2_ProcessEvent(&event);
  renderer ? ImGui_ImplSDLRenderer2_NewFrame() : ImGui_ImplOpenGL3_NewFrame();
  ImGui_ImplSDL2_NewFrame();
  ImGui::NewFrame();
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
  ImGui::Begin("bare", nullptr, ImGuiWindowFlags_NoDecoration);
  ImGui::SliderFloat("平均風速", &wind, 0, 40);
  for (int line = 0; line < 30; ++line) ImGui::TextWrapped("暴風警報の基準に達します %.0fm/s", wind);
  ImGui::End();
  ImGui::Render();
  if (renderer) {
    SDL_RenderClear(renderer);
    ImGui_ImplSDLRenderer2_RenderDrawData(ImGui::GetDrawData(), renderer);
    SDL_RenderPresent(renderer);
  } else {
    glClear(GL_COLOR_BUFFER_BIT);
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
  }
  return wind;
}
}
