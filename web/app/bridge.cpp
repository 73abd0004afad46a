#include "web/app/bridge.h"

#include <emscripten.h>

// clang-format off
EM_JS(double, kijun_call, (const char* name, const char* a, int a_size, const char* b, int b_size, double x, double y), {
  return Module["call"](UTF8ToString(name), HEAPU8.subarray(a, a + a_size), HEAPU8.subarray(b, b + b_size), x, y);
});
EM_JS(int, kijun_parcel_size, (), { return Module["parcel"] ? Module["parcel"].length : -1; });
EM_JS(void, kijun_parcel_take, (char* to), {
  HEAPU8.set(Module["parcel"], to);
  Module["parcel"] = null;
});
// clang-format on

namespace kijun::web {

double call(const char* name, std::string_view a, std::string_view b, double x, double y) {
  return kijun_call(name, a.data(), static_cast<int>(a.size()), b.data(), static_cast<int>(b.size()), x, y);
}

std::optional<std::string> ask(const char* name, std::string_view a, double x, double y) {
  call(name, a, {}, x, y);
  return take_parcel();
}

std::optional<std::string> take_parcel() {
  const int size = kijun_parcel_size();
  if (size < 0) return {};
  std::string bytes(size, '\0');
  kijun_parcel_take(bytes.data());
  return bytes;
}

}  // namespace kijun::web
