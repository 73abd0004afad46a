// The dark and light modules of a QR code.
#pragma once

#include <string>
#include <string_view>

namespace kijun {

struct QrCode {
  static constexpr int kQuietZone = 4;  // modules of margin that a reader needs
  int size = 0;                         // modules along a side; 0 if the content is too long
  std::string modules;                  // row by row, 1 for dark

  bool dark(int x, int y) const { return modules[static_cast<size_t>(y) * size + x] != 0; }
};

// `on_paper`: it can take more damage, and must be coarse enough to scan from a card.
QrCode qr_code_of(std::string_view content, bool on_paper = false);

}  // namespace kijun
