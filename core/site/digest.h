// SHA-256, for file names that change with their content and for the browser to check a download against.
#pragma once

#include <string>
#include <string_view>

namespace kijun {

std::string sha256(std::string_view bytes);  // 32 bytes
std::string hex_of(std::string_view bytes);
void append_base64(std::string& text, std::string_view bytes);

}  // namespace kijun
