# kijun::core (no I/O), the built-in assets, and the `kijun` command.

kijun_sources(core_sources .)
kijun_sources(cli_sources cli)
list(FILTER core_sources EXCLUDE REGEX "/core/(\\./)?cli/")
list(FILTER cli_sources EXCLUDE REGEX "/embedded\\.cpp$")

if(core_sources)
  add_library(kijun_core STATIC ${core_sources})
  kijun_own(kijun_core)
else()
  add_library(kijun_core INTERFACE)
endif()
add_library(kijun::core ALIAS kijun_core)

file(GLOB_RECURSE assets CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}/assets" "${PROJECT_SOURCE_DIR}/assets/*")
list(FILTER assets INCLUDE REGEX "\\.(json|txt|csv|tsv|svg|html|css)$")
file(CONFIGURE OUTPUT assets.list CONTENT "${assets}")
list(TRANSFORM assets PREPEND "${PROJECT_SOURCE_DIR}/assets/")
add_custom_command(
  OUTPUT embedded_files.cpp
  COMMAND "${CMAKE_COMMAND}" "-DROOT=${PROJECT_SOURCE_DIR}/assets" -P "${CMAKE_CURRENT_SOURCE_DIR}/cli/embed.cmake"
  DEPENDS cli/embed.cmake "${CMAKE_CURRENT_BINARY_DIR}/assets.list" ${assets}
  COMMENT "Embedding assets"
  VERBATIM)
add_library(kijun_embedded STATIC EXCLUDE_FROM_ALL cli/embedded.cpp embedded_files.cpp)
kijun_own(kijun_embedded)

if(NOT EMSCRIPTEN AND EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/cli/main.cpp")
  add_executable(kijun ${cli_sources})
  kijun_own(kijun)
  target_compile_definitions(kijun PRIVATE KIJUN_VERSION="${PROJECT_VERSION}")
  target_link_libraries(kijun PRIVATE kijun_core kijun_embedded)
endif()
