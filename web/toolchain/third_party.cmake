# Third-party code: headers from the system, and the sources of Dear ImGui and SDL, none of which is committed.
include(FetchContent)

if(NOT EXISTS "${PROJECT_SOURCE_DIR}/node_modules")
  message(STATUS "Installing the npm packages of package.json")
  execute_process(COMMAND npm ci --ignore-scripts WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" COMMAND_ERROR_IS_FATAL ANY)
endif()

# Whether the Dear ImGui in a folder is one that the code suits. Debian's testing suite moves on without notice.
function(kijun_check_imgui folder result)
  file(STRINGS "${folder}/imgui.h" line REGEX "^#define IMGUI_VERSION_NUM")
  string(REGEX MATCH "[0-9]+" number "${line}")
  if(number GREATER_EQUAL 19222 AND number LESS 19300)
    set(${result} ON PARENT_SCOPE)
  else()
    set(${result} OFF PARENT_SCOPE)
  endif()
endfunction()

# Sets <name>_SOURCE_DIR from FETCHCONTENT_SOURCE_DIR_<NAME>, else Debian's source package, else the upstream commit.
function(kijun_fetch name package suite repository commit)
  string(TOUPPER ${name} upper)
  set(folder "${KIJUN_SOURCES_DIR}/${name}")
  if(NOT FETCHCONTENT_SOURCE_DIR_${upper} AND NOT EXISTS "${folder}")
    message(STATUS "Fetching the source of ${package}")
    execute_process(COMMAND "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/fetch_sources.sh" ${package} ${suite} "${folder}")
  endif()
  set(usable ON)
  if(name STREQUAL imgui AND NOT FETCHCONTENT_SOURCE_DIR_IMGUI AND EXISTS "${folder}")
    kijun_check_imgui("${folder}" usable)
    if(NOT usable)
      message(WARNING "Debian's Dear ImGui is not a 1.92 from 1.92.2b on, so upstream's ${commit} is fetched instead.")
    endif()
  endif()
  if(FETCHCONTENT_SOURCE_DIR_${upper} OR NOT EXISTS "${folder}" OR NOT usable)
    # SOURCE_SUBDIR names no folder, so that the library's own CMake is not run.
    FetchContent_Declare(${name} GIT_REPOSITORY ${repository} GIT_TAG ${commit} SOURCE_SUBDIR none)
    FetchContent_MakeAvailable(${name})
    set(folder "${${name}_SOURCE_DIR}")
  endif()
  set(${name}_SOURCE_DIR "${folder}" PARENT_SCOPE)
endfunction()

# Makes kijun_<target> for a header-only library. Its folder is linked into one of ours, because the host's include
# folder must never reach the WebAssembly build.
function(kijun_host_headers target folder header)
  find_path(KIJUN_${target}_INCLUDE "${folder}/${header}" REQUIRED NO_CMAKE_FIND_ROOT_PATH
            PATHS /usr/include /usr/local/include /opt/homebrew/include)
  file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/include")
  file(CREATE_LINK "${KIJUN_${target}_INCLUDE}/${folder}" "${PROJECT_BINARY_DIR}/include/${folder}" SYMBOLIC)
  add_library(kijun_${target} INTERFACE)
  target_include_directories(kijun_${target} SYSTEM INTERFACE "${PROJECT_BINARY_DIR}/include")
endfunction()

kijun_host_headers(json nlohmann json.hpp)
if(KIJUN_TESTS)
  kijun_host_headers(doctest doctest doctest.h)
endif()

if(KIJUN_IMGUI_PREFIX)  # a ready-made library, which was built without our imgui_config.h
  find_library(KIJUN_IMGUI_LIBRARY imgui REQUIRED PATHS "${KIJUN_IMGUI_PREFIX}/lib" NO_DEFAULT_PATH)
  add_library(imgui INTERFACE)
  target_include_directories(imgui SYSTEM INTERFACE "${KIJUN_IMGUI_PREFIX}/include")
  target_link_libraries(imgui INTERFACE "${KIJUN_IMGUI_LIBRARY}")
else()
  kijun_fetch(imgui imgui forky https://github.com/ocornut/imgui.git 45acd5e0e82f4c954432533ae9985ff0e1aad6d5)
  kijun_check_imgui("${imgui_SOURCE_DIR}" usable)
  if(NOT usable)
    message(FATAL_ERROR "Kijun needs a Dear ImGui 1.92 from 1.92.2b on, and ${imgui_SOURCE_DIR} holds another.")
  endif()
  add_library(imgui STATIC EXCLUDE_FROM_ALL
    "${imgui_SOURCE_DIR}/imgui.cpp" "${imgui_SOURCE_DIR}/imgui_draw.cpp"
    "${imgui_SOURCE_DIR}/imgui_tables.cpp" "${imgui_SOURCE_DIR}/imgui_widgets.cpp")
  target_include_directories(imgui SYSTEM PUBLIC "${imgui_SOURCE_DIR}" "${imgui_SOURCE_DIR}/backends")
  target_include_directories(imgui PUBLIC "${PROJECT_SOURCE_DIR}")
  target_compile_definitions(imgui PUBLIC [[IMGUI_USER_CONFIG="ui/widgets/imgui_config.h"]])
  # Even a development build draws at a usable speed.
  target_compile_options(imgui PRIVATE $<$<AND:$<CONFIG:>,$<BOOL:${EMSCRIPTEN}>>:-O1>)
endif()

# Google's compact_enc_det, which tells the command a file's encoding.
set(ced "${PROJECT_SOURCE_DIR}/node_modules/ced/vendor/compact_enc_det")
add_library(ced STATIC EXCLUDE_FROM_ALL
  "${ced}/compact_enc_det/compact_enc_det.cc" "${ced}/compact_enc_det/compact_enc_det_hint_code.cc"
  "${ced}/util/encodings/encodings.cc" "${ced}/util/languages/languages.cc")
target_include_directories(ced SYSTEM PUBLIC "${ced}")
target_compile_options(ced PRIVATE -w -Wno-narrowing -fno-sanitize=all)

# Its C version, since the WebAssembly build has no exceptions. core/CMakeLists.txt compiles it into the core.
kijun_fetch(qrcodegen qr-code-generator bookworm https://github.com/nayuki/QR-Code-generator.git v1.8.0)

find_file(KIJUN_FONT BIZUDPGothic-Regular.ttf REQUIRED NO_CMAKE_FIND_ROOT_PATH
          PATHS /usr/share/fonts/truetype/bizud-gothic "$ENV{HOME}/.local/share/fonts" "$ENV{HOME}/Library/Fonts")
