// A QR code as SVG, for a page that has no script.
#pragma once

#include <string>

namespace kijun {

// With its quiet zone. `label` is text for a screen reader. Empty if `content` is too long to scan from a card.
std::string qr_code_svg(const std::string& content, const std::string& label);

}  // namespace kijun
