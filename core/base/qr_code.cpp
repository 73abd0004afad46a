#include "core/base/qr_code.h"

#include <qrcodegen.h>

#include <algorithm>
#include <array>

namespace kijun {

QrCode qr_code_of(std::string_view content, bool on_paper) {
  constexpr int kLargestOnPaper = 15;
  std::array<uint8_t, qrcodegen_BUFFER_LEN_MAX> scratch{}, code{};
  if (content.size() > scratch.size()) return {};
  std::copy(content.begin(), content.end(), scratch.begin());
  if (!qrcodegen_encodeBinary(scratch.data(), content.size(), code.data(),
                              on_paper ? qrcodegen_Ecc_MEDIUM : qrcodegen_Ecc_LOW, qrcodegen_VERSION_MIN,
                              on_paper ? kLargestOnPaper : qrcodegen_VERSION_MAX, qrcodegen_Mask_AUTO, true)) {
    return {};
  }
  QrCode result{qrcodegen_getSize(code.data()), {}};
  for (int i = 0; i < result.size * result.size; ++i)
    result.modules += static_cast<char>(qrcodegen_getModule(code.data(), i % result.size, i / result.size));
  return result;
}

}  // namespace kijun
