# find_package(kijun) gives kijun::core.
include("${CMAKE_CURRENT_LIST_DIR}/kijun-targets.cmake")
