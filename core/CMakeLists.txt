# kijun::core (no I/O), the built-in assets, and the `kijun` command.

kijun_sources(core_sources .)
kijun_sources(cli_sources cli)
list(FILTER core_sources EXCLUDE REGEX "/core/cli/")
list(FILTER cli_sources EXCLUDE REGEX "/embedded\\.cpp$")

add_library(kijun_core STATIC ${core_sources})
add_library(kijun::core ALIAS kijun_core)
kijun_own(kijun_core)
kijun_unite(kijun_core)
kijun_precompile(kijun_core)
target_sources(kijun_core PRIVATE "${qrcodegen_SOURCE_DIR}/c/qrcodegen.c")
target_include_directories(kijun_core SYSTEM PRIVATE "${qrcodegen_SOURCE_DIR}/c")
set_source_files_properties("${qrcodegen_SOURCE_DIR}/c/qrcodegen.c" PROPERTIES COMPILE_OPTIONS "-w;$<$<NOT:$<CONFIG:Release>>:-O2>")
set_target_properties(kijun_core PROPERTIES EXPORT_NAME core)
target_compile_features(kijun_core PUBLIC cxx_std_20)
target_include_directories(kijun_core INTERFACE "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>"
                                                "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/kijun>")
if(KIJUN_SANITIZE)
  target_compile_options(kijun_core PRIVATE -O1 -fsanitize=fuzzer-no-link)
endif()

file(GLOB_RECURSE assets CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}/assets" "${PROJECT_SOURCE_DIR}/assets/*")
list(FILTER assets INCLUDE REGEX "\\.(json|txt|csv|tsv|svg|html|css)$")
include(areas/places.cmake)
set(embedded ${assets} ${place_files})
list(SORT embedded)
file(CONFIGURE OUTPUT assets.list CONTENT "${embedded}")
list(TRANSFORM assets PREPEND "${PROJECT_SOURCE_DIR}/assets/")
add_custom_command(
  OUTPUT embedded_files.cpp
  COMMAND "${CMAKE_COMMAND}" "-DROOT=${PROJECT_SOURCE_DIR}/assets" -P "${CMAKE_CURRENT_SOURCE_DIR}/cli/embed.cmake"
  DEPENDS cli/embed.cmake "${CMAKE_CURRENT_BINARY_DIR}/assets.list" ${assets} ${place_files}
  COMMENT "Embedding assets"
  VERBATIM)
add_library(kijun_embedded STATIC EXCLUDE_FROM_ALL cli/embedded.cpp embedded_files.cpp)
kijun_own(kijun_embedded)

if(NOT EMSCRIPTEN)
  add_executable(kijun ${cli_sources})
  kijun_own(kijun)
  kijun_unite(kijun)
  target_compile_options(kijun PRIVATE -fno-exceptions)  # it catches none, and compiles in two thirds of the time
  # The global names of compact_enc_det must not reach the other files.
  set_source_files_properties(cli/decoder.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  target_compile_definitions(kijun PRIVATE KIJUN_VERSION="${PROJECT_VERSION}")
  find_package(Iconv REQUIRED)  # part of the C library on Linux, but not on macOS
  target_link_libraries(kijun PRIVATE kijun_core kijun_embedded Iconv::Iconv ced)

  include(CMakePackageConfigHelpers)
  write_basic_package_version_file(kijun-config-version.cmake COMPATIBILITY SameMajorVersion)
  set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/kijun")
  install(TARGETS kijun COMPONENT command)
  install(TARGETS kijun_core EXPORT kijun-targets)
  install(EXPORT kijun-targets NAMESPACE kijun:: DESTINATION "${package_folder}")
  install(FILES kijun-config.cmake "${CMAKE_CURRENT_BINARY_DIR}/kijun-config-version.cmake" DESTINATION "${package_folder}")
  # A header is installed only if it is listed, because an installed header can never be withdrawn.
  file(STRINGS public_headers.txt public_headers REGEX "^[^#]")
  foreach(header IN LISTS public_headers)
    cmake_path(GET header PARENT_PATH folder)
    install(FILES ${header} DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/kijun/core/${folder}")
  endforeach()
  install(DIRECTORY ../assets/ DESTINATION "${CMAKE_INSTALL_DATADIR}/kijun/assets")
endif()
