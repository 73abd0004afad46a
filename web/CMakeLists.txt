# The two WebAssembly modules, and the runtime folder that `kijun site` makes a site from. Built under Emscripten only.
include(toolchain/sdl.cmake)

# A module from the .cpp files of one folder.
function(kijun_folder_module name exports)
  kijun_sources(sources ${name})
  kijun_module(${name} ${exports} ${sources})
  kijun_unite(${name})
  target_link_libraries(${name} PRIVATE ${ARGN})
  set(modules ${modules} ${name} PARENT_SCOPE)
endfunction()

kijun_folder_module(setup _malloc,_free kijun_core)
kijun_folder_module(app _main,_malloc,_free kijun_ui imgui_sdl)
if(CMAKE_BUILD_TYPE STREQUAL "Release")
  target_link_options(app PRIVATE --profiling-funcs)
  add_custom_command(TARGET app POST_BUILD VERBATIM
    COMMAND node "${CMAKE_CURRENT_SOURCE_DIR}/toolchain/order.mjs" "${binaryen}/bin" "${PROJECT_BINARY_DIR}/app.wasm")
endif()

file(GLOB_RECURSE gathered CONFIGURE_DEPENDS ../site/* ../assets/* toolchain/*)
add_custom_command(OUTPUT "${KIJUN_RUNTIME_DIR}/licenses.txt"  # the last that it writes
  COMMAND node "${CMAKE_CURRENT_SOURCE_DIR}/toolchain/runtime.mjs" --modules "${PROJECT_BINARY_DIR}"
          --out "${KIJUN_RUNTIME_DIR}" --font "${KIJUN_FONT}" --imgui "${imgui_SOURCE_DIR}" --sdl "${sdl_SOURCE_DIR}"
          --qrcodegen "${qrcodegen_SOURCE_DIR}" $<$<CONFIG:Release>:--minify>
  DEPENDS ${modules} ${gathered} ../package-lock.json ../LICENSE
  COMMENT "Gathering the runtime"
  COMMAND_EXPAND_LISTS VERBATIM)
add_custom_target(runtime ALL DEPENDS "${KIJUN_RUNTIME_DIR}/licenses.txt")
