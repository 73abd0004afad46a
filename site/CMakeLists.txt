# The site, from the native build: builds this project again under Emscripten, then runs `kijun site`.
include(ExternalProject)

find_program(EMCMAKE emcmake REQUIRED)
set(KIJUN_SITE_DIR "${PROJECT_BINARY_DIR}/site" CACHE PATH "Where the site is written")

set(forwarded "")
foreach(name CMAKE_BUILD_TYPE CMAKE_C_COMPILER_LAUNCHER CMAKE_CXX_COMPILER_LAUNCHER KIJUN_TESTS KIJUN_UNITY KIJUN_PCH
        KIJUN_WERROR KIJUN_FONT KIJUN_SOURCES_DIR KIJUN_RUNTIME_DIR FETCHCONTENT_SOURCE_DIR_SDL FETCHCONTENT_SOURCE_DIR_QRCODEGEN)
  list(APPEND forwarded "-D${name}=${${name}}")
endforeach()

ExternalProject_Add(web
  SOURCE_DIR "${PROJECT_SOURCE_DIR}"
  BINARY_DIR "${PROJECT_BINARY_DIR}/wasm"
  CONFIGURE_COMMAND "${EMCMAKE}" "${CMAKE_COMMAND}" -S <SOURCE_DIR> -B <BINARY_DIR> -G "${CMAKE_GENERATOR}"
                    --log-level=WARNING ${forwarded} "-DFETCHCONTENT_SOURCE_DIR_IMGUI=${imgui_SOURCE_DIR}"
  BUILD_COMMAND "${CMAKE_COMMAND}" --build <BINARY_DIR> --target runtime
  INSTALL_COMMAND ""
  BUILD_ALWAYS ON
  USES_TERMINAL_BUILD ON
  STEP_TARGETS configure)

add_custom_target(site ALL
  COMMAND kijun site -o "${KIJUN_SITE_DIR}" --drop-previous
  COMMAND node "${PROJECT_SOURCE_DIR}/web/toolchain/compress.mjs" "${KIJUN_SITE_DIR}"
  COMMENT "Writing the site"
  VERBATIM)
add_dependencies(site web)

install(DIRECTORY "${KIJUN_RUNTIME_DIR}/" DESTINATION share/kijun/runtime COMPONENT command)
install(DIRECTORY "${KIJUN_SITE_DIR}/" DESTINATION share/kijun/site)
