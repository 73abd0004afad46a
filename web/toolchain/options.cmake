# Compiler options, and the helpers that every folder's CMakeLists.txt uses.

# Gives one of our own targets the project's include root and warnings.
function(kijun_own target)
  target_include_directories(${target} PRIVATE "${PROJECT_SOURCE_DIR}")
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wno-missing-field-initializers
                                           $<$<BOOL:${KIJUN_WERROR}>:-Werror>)
  target_link_libraries(${target} PRIVATE $<BUILD_INTERFACE:kijun_json>)
endfunction()

# The .cpp files under the given folders, in a fixed order.
function(kijun_sources result)
  list(TRANSFORM ARGN APPEND "/*.cpp")
  file(GLOB_RECURSE found CONFIGURE_DEPENDS ${ARGN})
  set(${result} ${found} PARENT_SCOPE)
endfunction()
