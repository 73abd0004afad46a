// Dear ImGui's compile-time options: everything that the interface does not use is left out of the download.
#pragma once

#define IMGUI_DISABLE_OBSOLETE_FUNCTIONS
#define IMGUI_DISABLE_DEMO_WINDOWS
#define IMGUI_DISABLE_DEBUG_TOOLS
#define IMGUI_DISABLE_DEFAULT_FONT
#define IMGUI_DISABLE_DEFAULT_SHELL_FUNCTIONS
#define IMGUI_DISABLE_FILE_FUNCTIONS
#define IMGUI_USE_WCHAR32
#define IMGUI_IMPL_OPENGL_ES2  // WebGL 1

// A grid of a few thousand cells passes 65,536 vertices.
#define ImDrawIdx unsigned int
