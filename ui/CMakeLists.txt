# The interface. It knows Dear ImGui but no platform, so it also builds natively, for headless tests.

kijun_sources(ui_sources .)
if(ui_sources)
  add_library(kijun_ui STATIC EXCLUDE_FROM_ALL ${ui_sources})
  kijun_own(kijun_ui)
  target_link_libraries(kijun_ui PUBLIC kijun_core imgui)
endif()
