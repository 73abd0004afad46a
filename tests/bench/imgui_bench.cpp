// The peer of interface.bench.mjs: Dear ImGui as it comes, on its own SDL backends, with a slider and a screenful of
// text, and with no mirror, line breaking or rules.
#include <SDL.h>
#include <emscripten.h>
#include <imgui.h>
#include <imgui_impl_sdl2.h>
#include <imgui_impl_sdlrenderer2.h>

namespace {

SDL_Renderer* renderer = nullptr;

}  // namespace

extern "C" {

// ImGui takes over the font's memory.
EMSCRIPTEN_KEEPALIVE bool bare_start(void* font, int size, int width, int height, float scale, bool webgl) {
  SDL_VideoInit(nullptr);
  SDL_Window* window = SDL_CreateWindow("", 0, 0, width, height, webgl ? SDL_WINDOW_OPENGL : 0);
  renderer = SDL_CreateRenderer(window, -1, webgl ? SDL_RENDERER_ACCELERATED : SDL_RENDERER_SOFTWARE);
  if (renderer == nullptr) return false;
  ImGui::CreateContext();
  ImGui::GetIO().Fonts->AddFontFromMemoryTTF(font, size, 16 * scale);
  ImGui::GetStyle().ScaleAllSizes(scale);
  return ImGui_ImplSDL2_InitForSDLRenderer(window, renderer) && ImGui_ImplSDLRenderer2_Init(renderer);
}

EMSCRIPTEN_KEEPALIVE void bare_frame(float wind) {
  ImGui_ImplSDLRenderer2_NewFrame();
  ImGui_ImplSDL2_NewFrame();
  ImGui::NewFrame();
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
  ImGui::Begin("bare", nullptr, ImGuiWindowFlags_NoDecoration);
  ImGui::SliderFloat("平均風速", &wind, 0, 40);
  for (int line = 0; line < 30; ++line) ImGui::TextUnformatted("暴風警報の基準に達します 20m/s");
  ImGui::End();
  ImGui::Render();
  SDL_RenderClear(renderer);
  ImGui_ImplSDLRenderer2_RenderDrawData(ImGui::GetDrawData(), renderer);
  SDL_RenderPresent(renderer);
}
}
