cmake_minimum_required(VERSION 3.25)
project(kijun VERSION 1.0.0 LANGUAGES C CXX)

option(KIJUN_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(KIJUN_WERROR "Treat warnings as errors" OFF)
set(KIJUN_SOURCES_DIR "${PROJECT_BINARY_DIR}/sources" CACHE PATH "Where third-party sources are unpacked")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

include(web/toolchain/options.cmake)
include(web/toolchain/third_party.cmake)

add_subdirectory(core)
add_subdirectory(ui)
if(KIJUN_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
