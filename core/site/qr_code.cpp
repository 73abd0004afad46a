#include "core/site/qr_code.h"

#include "core/base/qr_code.h"
#include "core/site/html.h"

namespace kijun {

std::string qr_code_svg(const std::string& content, const std::string& label) {
  constexpr int kQuietZone = QrCode::kQuietZone;
  const QrCode code = qr_code_of(content, true);
  const int size = code.size;
  if (size == 0) return "";
  std::string path;  // a stroke for each run of dark modules
  for (int y = 0; y < size; ++y) {
    path += "M" + std::to_string(kQuietZone) + " " + std::to_string(y + kQuietZone) + ".5";
    for (int x = 0; x < size;) {
      const int start = x;
      const bool dark = code.dark(x, y);
      while (x < size && code.dark(x, y) == dark) ++x;
      path += dark ? "h" + std::to_string(x - start) : "m" + std::to_string(x - start) + " 0";
    }
  }
  const std::string side = std::to_string(size + 2 * kQuietZone);
  return element(
      "svg class=qr role=img aria-label=\"" + escape_html(label) + "\" viewBox=\"0 0 " + side + " " + side + "\"",
      R"(<rect width="100%" height="100%" fill="#fff"/><path stroke="#000" shape-rendering="crispEdges" d=")" + path +
          "\"/>");
}

}  // namespace kijun
