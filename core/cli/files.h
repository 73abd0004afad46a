// Files for the commands: read within a limit and decoded to UTF-8, written whole or not at all.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/result.h"
#include "core/cli/decoder.h"

namespace kijun::cli {

// A file over `limit` bytes is refused before it is read. A pipe is refused as soon as it passes the limit.
Result<std::string> read_bytes(const std::string& path, uint64_t limit);

// UTF-8 without a BOM, from UTF-8, UTF-16 or Shift_JIS (CP932). Anything else is refused, naming the line.
Result<std::string> read_text(const std::string& path, uint64_t limit);
Result<std::string> decode_text(std::string_view bytes, const std::string& path);

// The same piece by piece, so that the text is never held whole.
std::optional<Error> stream_text(const std::string& path, uint64_t limit, const TextSink& take);

// Makes the folders above it, writes beside it, then renames.
std::optional<Error> write_file(const std::string& path, std::string_view bytes);
// The same for a file that is too large to hold.
std::optional<Error> write_pieces(const std::string& path, const ByteSource& next);

// The file itself; for a folder, the files in and below it, sorted.
Result<std::vector<std::string>> list_files(const std::string& path);

}  // namespace kijun::cli
