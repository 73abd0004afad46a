# The interface. It knows Dear ImGui but no platform, so it also builds natively, for headless tests.

kijun_sources(ui_sources .)
add_library(kijun_ui STATIC EXCLUDE_FROM_ALL ${ui_sources})
kijun_own(kijun_ui)
kijun_unite(kijun_ui)
kijun_precompile(kijun_ui)
if(KIJUN_PCH AND KIJUN_UNITY)  # nearly every unit would instantiate the variant of actions again
  target_precompile_headers(kijun_ui PRIVATE parts/screen.h)
endif()
# What imgui_internal.h declares must not reach the other files.
set_source_files_properties(widgets/fallback_loader.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(kijun_ui PUBLIC kijun_core imgui)
