# An outside project that uses the installed library. install.test.mjs builds it away from the checkout.
cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES CXX)

find_package(kijun 1 REQUIRED)
add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE kijun::core)
