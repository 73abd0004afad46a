// SDL only draws here. These empty functions are linked in place of its own, which keeps out of the download its
// listeners (they would cancel Tab, arrows, zoom and touch), its cursors, full screen, and every WebGL call by name.
#include <emscripten/html5.h>

extern "C" {

void Emscripten_RegisterEventHandlers(void* /*window*/) {}
void Emscripten_UnregisterEventHandlers(void* /*window*/) {}
EM_BOOL Emscripten_HandleCanvasResize(int /*type*/, const void* /*reserved*/, void* /*window*/) { return EM_FALSE; }
void Emscripten_InitMouse() {}
void Emscripten_FiniMouse() {}

EMSCRIPTEN_RESULT emscripten_request_fullscreen_strategy(const char* /*target*/, EM_BOOL /*defer*/,
                                                         const EmscriptenFullscreenStrategy* /*strategy*/) {
  return EMSCRIPTEN_RESULT_NOT_SUPPORTED;
}
EMSCRIPTEN_RESULT emscripten_exit_fullscreen() { return EMSCRIPTEN_RESULT_NOT_SUPPORTED; }

// web/app/webgl.cpp calls WebGL directly.
void* eglGetProcAddress(const char* /*name*/) { return nullptr; }
}
