# SDL 2.26 as a plain source list: later versions do not compile with Debian 12's Emscripten, and SDL's own CMake takes
# minutes to configure under it.
kijun_fetch(sdl libsdl2 bookworm https://github.com/libsdl-org/SDL.git ac13ca9ab691e13e8eebe9684740ddcb0d716203)

set(folders . atomic cpuinfo events file render render/opengles2 render/software stdlib thread thread/generic timer
    timer/unix video video/emscripten video/yuv2rgb joystick joystick/dummy loadso/dummy locale locale/dummy misc
    misc/dummy)
list(TRANSFORM folders REPLACE "(.+)" "${sdl_SOURCE_DIR}/src/\\1/*.c")
file(GLOB sources ${folders})
# With sdl_config.h, nothing is left of these.
list(FILTER sources EXCLUDE REGEX "SDL_blit_([01AN]|auto)\\.c|KStoUCS|d3dmath|yuv_(sw|rgb)|mslibc|RLE|vulkan|scancode")
add_library(sdl STATIC EXCLUDE_FROM_ALL ${sources})
kijun_unite(sdl)  # starting emcc takes longer than compiling most of these files
# Not SYSTEM: it must come before Emscripten's SDL 1 headers.
target_include_directories(sdl PUBLIC "${sdl_SOURCE_DIR}/include")
target_compile_options(sdl PRIVATE -w -include "${CMAKE_CURRENT_LIST_DIR}/sdl_config.h" $<$<CONFIG:>:-O1>)

# Dear ImGui's own back ends. SDL's renderer is only for the benchmark's bare frame without WebGL.
set(back_ends sdl2 opengl3 sdlrenderer2)
list(TRANSFORM back_ends REPLACE "(.+)" "${imgui_SOURCE_DIR}/backends/imgui_impl_\\1.cpp")
add_library(imgui_sdl STATIC EXCLUDE_FROM_ALL ${back_ends})
target_compile_options(imgui_sdl PRIVATE -w -include emscripten.h)
target_link_libraries(imgui_sdl PUBLIC imgui sdl)
