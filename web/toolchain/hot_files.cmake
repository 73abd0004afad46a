# WebAssembly is built for size, but for these files, where `./run bench` spends its time.
function(kijun_build_for_speed target folder)
  list(TRANSFORM ARGN REPLACE "(.+)" "${PROJECT_SOURCE_DIR}/${folder}/\\1.cpp")
  set_source_files_properties(${ARGN} TARGET_DIRECTORY ${target} PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O2>)
endfunction()

kijun_build_for_speed(kijun_core core/base csv fixed strings)
kijun_build_for_speed(kijun_core core/rules explain judge weather)
kijun_build_for_speed(kijun_core core/grid annex_reader annex_rows packing)
kijun_build_for_speed(kijun_core core/series clock derive tanks)
kijun_build_for_speed(kijun_ui ui/widgets raster pen fonts text_layout paragraph frame container nodes theme)
kijun_build_for_speed(app web/app mirror)
kijun_build_for_speed(kijun_ui ui/parts/scenes brush)
