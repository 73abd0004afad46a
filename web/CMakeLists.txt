# The two WebAssembly modules, and the runtime folder that `kijun site` makes a site from. Built under Emscripten only.
include(toolchain/sdl.cmake)

function(kijun_module name)
  kijun_sources(sources ${name})
  if(NOT sources)
    return()
  endif()
  add_executable(${name} ${sources})
  kijun_own(${name})
  target_link_libraries(${name} PRIVATE ${ARGN})
  target_link_options(${name} PRIVATE
    -sMODULARIZE -sENVIRONMENT=web -sFILESYSTEM=0 -sASSERTIONS=0 -sDYNAMIC_EXECUTION=0 -sTEXTDECODER=2
    -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=16MB -sMAXIMUM_MEMORY=1GB -sTOTAL_STACK=1MB
    -sEXPORTED_RUNTIME_METHODS=UTF8ToString,stringToUTF8,lengthBytesUTF8)
  file(GLOB libraries CONFIGURE_DEPENDS ${name}/*.js)
  foreach(library IN LISTS libraries)
    target_link_options(${name} PRIVATE "SHELL:--js-library \"${library}\"")
  endforeach()
  set_target_properties(${name} PROPERTIES LINK_DEPENDS "${libraries}")
  set(modules ${modules} ${name} PARENT_SCOPE)
endfunction()

kijun_module(setup kijun_core)
if(TARGET setup)
  target_link_options(setup PRIVATE --no-entry -sEXPORTED_FUNCTIONS=_malloc,_free)
endif()
kijun_module(app kijun_ui imgui_sdl)
if(TARGET app)
  target_link_options(app PRIVATE -sEXPORTED_FUNCTIONS=_main,_malloc,_free)
endif()

add_custom_target(runtime ALL
  COMMAND node "${CMAKE_CURRENT_SOURCE_DIR}/toolchain/runtime.mjs" --modules "${PROJECT_BINARY_DIR}"
          --out "${KIJUN_RUNTIME_DIR}" --font "${KIJUN_FONT}" --imgui "${imgui_SOURCE_DIR}" --sdl "${sdl_SOURCE_DIR}"
          $<$<CONFIG:Release>:--minify>
  COMMENT "Gathering the runtime"
  COMMAND_EXPAND_LISTS VERBATIM)
add_dependencies(runtime ${modules} kijun_core)
