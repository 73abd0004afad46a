#include "core/site/qr_code.h"

#include <qrcodegen.h>

#include <array>

#include "core/site/html.h"

namespace kijun {

std::string qr_code_svg(const std::string& content, const std::string& label) {
  constexpr int kLargestVersion = 15;
  constexpr int kQuietZone = 4;
  std::array<uint8_t, qrcodegen_BUFFER_LEN_FOR_VERSION(kLargestVersion)> code{};
  auto scratch = code;
  if (!qrcodegen_encodeText(content.c_str(), scratch.data(), code.data(), qrcodegen_Ecc_MEDIUM, qrcodegen_VERSION_MIN,
                            kLargestVersion, qrcodegen_Mask_AUTO, true)) {
    return "";
  }
  const int size = qrcodegen_getSize(code.data());
  std::string path;  // a stroke for each run of dark modules
  for (int y = 0; y < size; ++y) {
    path += "M" + std::to_string(kQuietZone) + " " + std::to_string(y + kQuietZone) + ".5";
    for (int x = 0; x < size;) {
      const int start = x;
      const bool dark = qrcodegen_getModule(code.data(), x, y);
      while (x < size && qrcodegen_getModule(code.data(), x, y) == dark) ++x;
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
