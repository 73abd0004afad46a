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
  list(TRANSFORM found REPLACE "/\\./" "/")
  set(${result} ${found} PARENT_SCOPE)
endfunction()

# With KIJUN_UNITY, compiles the target's sources folder by folder, so file-local names must be unique in a folder.
function(kijun_unite target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${KIJUN_UNITY} UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME folder)
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${folder})
  endforeach()
endfunction()

# With KIJUN_PCH, the standard library and nlohmann/json are read once, and not for each of the targets' units.
function(kijun_precompile)
  if(NOT KIJUN_PCH)
    return()
  endif()
  set(headers algorithm array cmath deque functional map memory optional span string unordered_map variant vector
              nlohmann/json.hpp)
  list(TRANSFORM headers REPLACE "(.+)" "$<$<COMPILE_LANGUAGE:CXX>:<\\1$<ANGLE-R>>")
  foreach(target IN LISTS ARGN)
    target_precompile_headers(${target} PRIVATE ${headers})
  endforeach()
endfunction()

# A WebAssembly module with no file system, which the page and Node both load.
function(kijun_module name exports)
  add_executable(${name} ${ARGN})
  kijun_own(${name})
  set(methods UTF8ToString,stringToUTF8,lengthBytesUTF8)
  # Older versions export the views of the memory unasked, and do not know their names.
  if(EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 4.0.7)
    string(APPEND methods ,HEAPU8,HEAP32,HEAPU32,HEAPF32)
  endif()
  target_link_options(${name} PRIVATE
    -sMODULARIZE -sENVIRONMENT=web -sFILESYSTEM=0 -sASSERTIONS=0 -sDYNAMIC_EXECUTION=0 -sTEXTDECODER=2
    -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=16MB -sMAXIMUM_MEMORY=1GB -sTOTAL_STACK=1MB
    -sEXPORTED_FUNCTIONS=${exports} -sEXPORTED_RUNTIME_METHODS=${methods})
endfunction()

# No path of this machine goes into what is built, so that the same sources give the same bytes anywhere.
if(CMAKE_BUILD_TYPE STREQUAL "Release")
  add_compile_options("-ffile-prefix-map=${KIJUN_SOURCES_DIR}=sources" "-ffile-prefix-map=${PROJECT_SOURCE_DIR}=.")
endif()

if(KIJUN_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -gline-tables-only -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

if(EMSCRIPTEN)
  add_compile_options("$<$<COMPILE_LANGUAGE:CXX>:-fno-exceptions;-fno-rtti>")
  add_link_options(-fno-exceptions $<$<CONFIG:>:-sWASM_BIGINT>)  # WASM_BIGINT spares a development link a slow pass
  add_link_options(-sTOTAL_STACK=5MB)  # for the tests: the default of newer versions is 64 KB
  file(READ "${CMAKE_CURRENT_LIST_DIR}/browsers.json" oldest)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/browsers.json")
  string(JSON chrome GET "${oldest}" chrome)
  string(JSON firefox GET "${oldest}" firefox)
  string(JSON safari GET "${oldest}" safari)
  add_link_options(-sMIN_CHROME_VERSION=${chrome} -sMIN_FIREFOX_VERSION=${firefox} -sMIN_SAFARI_VERSION=${safari}0000)
  # With -Oz, emcc forbids all inlining, even where it saves bytes, and LLVM takes a call for dearer than it is here.
  set(CMAKE_C_FLAGS_RELEASE "-Oz -finline-functions -mllvm -inline-call-penalty=0 -flto -DNDEBUG")
  string(APPEND CMAKE_C_FLAGS_RELEASE " -msign-ext -mnontrapping-fptoint")  # the oldest browsers have both
  set(CMAKE_CXX_FLAGS_RELEASE "${CMAKE_C_FLAGS_RELEASE} -fno-threadsafe-statics -fno-c++-static-destructors")
  # Both linkers would inline every function that has one caller, which makes huge functions that compress badly.
  set(CMAKE_EXE_LINKER_FLAGS_RELEASE "-Wl,-mllvm,-inline-threshold=-14900 -sBINARYEN_EXTRA_PASSES=-ocimfs=0")
  string(APPEND CMAKE_EXE_LINKER_FLAGS_RELEASE " -Wl,-O0")  # or it sorts the strings by their ends, which does too
  find_program(EM_CONFIG em-config HINTS "${EMSCRIPTEN_ROOT_PATH}" REQUIRED NO_CMAKE_FIND_ROOT_PATH)
  execute_process(COMMAND "${EM_CONFIG}" BINARYEN_ROOT OUTPUT_VARIABLE binaryen OUTPUT_STRIP_TRAILING_WHITESPACE)
  # conda-forge's Emscripten 4.0.9 brings a Binaryen that lacks an option of its optimised links. -O1 does not run it.
  if(EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 4 AND CMAKE_BUILD_TYPE STREQUAL "Release")
    execute_process(COMMAND "${binaryen}/bin/wasm-opt" --help OUTPUT_VARIABLE binaryen_options)
    if(NOT binaryen_options MATCHES "--no-stack-ir")
      message(WARNING "The Binaryen in ${binaryen} is too old, so the modules will be larger. See docs/building.md.")
      set(CMAKE_EXE_LINKER_FLAGS_RELEASE -O1)
    endif()
  endif()
  # Emscripten writes CommonJS, but the package.json above the build folder makes .js files ES modules.
  file(WRITE "${PROJECT_BINARY_DIR}/package.json" [[{"type": "commonjs"}]])
  # Debian's Emscripten finds its optimiser's modules (acorn) only through NODE_PATH.
  set(CMAKE_CXX_LINKER_LAUNCHER "${CMAKE_COMMAND}" -E env NODE_PATH=/usr/share/nodejs)
else()
  set(CMAKE_CXX_FLAGS_RELEASE "-O1 -DNDEBUG")  # -O2 takes longer to build, and no command is noticeably quicker for it
endif()
