// The text files of assets/ and the place data, built into the command and the tests. The browser fetches them instead.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace kijun::cli {

struct EmbeddedFile {
  std::string_view path;  // below assets/, as in "strings/ja/rules.json"
  std::string_view text;
};

// Every file, sorted by path.
const std::vector<EmbeddedFile>& embedded_files();
// The files whose path starts with the prefix, as in "criteria/".
std::vector<EmbeddedFile> embedded_under(std::string_view prefix);
std::optional<std::string_view> embedded_text(std::string_view path);

}  // namespace kijun::cli
