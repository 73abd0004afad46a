// The one door from C++ to the page: a call by name into the object that site/js/start.js gives the module.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace kijun::web {

// The function gets the two runs of bytes and the two numbers.
double call(const char* name, std::string_view a = {}, std::string_view b = {}, double x = 0, double y = 0);
// For a function that returns a string, bytes or nothing.
std::optional<std::string> ask(const char* name, std::string_view a = {}, double x = 0, double y = 0);
// The bytes that the page has laid ready for an exported function.
std::optional<std::string> take_parcel();

template <class T>
std::string_view bytes_of(const T* values, size_t count) {
  return {reinterpret_cast<const char*>(values), count * sizeof(T)};
}

}  // namespace kijun::web
