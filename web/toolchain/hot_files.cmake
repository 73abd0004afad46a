# WebAssembly is built for size, but for these files, where `./run bench` spends its time.
function(kijun_build_for_speed target folder)
  list(TRANSFORM ARGN REPLACE "(.+)" "${PROJECT_SOURCE_DIR}/${folder}/\\1.cpp")
  if(KIJUN_UNITY)  # CMake leaves a file with options of its own out of its folder's unit, so these get another
    set_source_files_properties(${ARGN} TARGET_DIRECTORY ${target} PROPERTIES HEADER_FILE_ONLY ON)
    list(TRANSFORM ARGN REPLACE "(.+)" "#include \"\\1\"\n")
    list(JOIN ARGN "" includes)
    set(ARGN "${PROJECT_BINARY_DIR}/hot/${folder}.cxx")
    file(CONFIGURE OUTPUT "${ARGN}" CONTENT "${includes}")
    target_sources(${target} PRIVATE "${ARGN}")
  endif()
  set_source_files_properties(${ARGN} TARGET_DIRECTORY ${target} PROPERTIES COMPILE_OPTIONS -Os SKIP_PRECOMPILE_HEADERS ON)
endfunction()

kijun_build_for_speed(kijun_core core/base csv fixed strings)
kijun_build_for_speed(kijun_core core/rules explain judge weather)
kijun_build_for_speed(kijun_ui ui/widgets raster pen fonts text_layout paragraph frame container nodes theme)
kijun_build_for_speed(app web/app mirror)
kijun_build_for_speed(kijun_ui ui/parts/scenes brush)
