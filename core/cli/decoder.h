// Turns a file's bytes into UTF-8: compact_enc_det names the encoding, and iconv converts it.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "core/base/result.h"

namespace kijun::cli {

// Gives a piece that lasts until its next call, and at last none.
using ByteSource = std::function<std::string_view()>;
// Gets whole characters (not whole lines), with no BOM. An error from it ends the reading.
using TextSink = std::function<std::optional<Error>(std::string_view piece)>;

// Reads UTF-8, UTF-16 and Shift_JIS (CP932). Anything else is refused with its cause, and a damaged file with its line.
std::optional<Error> decode(const ByteSource& next, const std::string& path, const TextSink& take);

}  // namespace kijun::cli
