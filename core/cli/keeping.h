// Writing a file where the user asks, without losing the one that is there.
#pragma once

#include <string>
#include <string_view>

#include "core/cli/command.h"
#include "core/cli/files.h"

namespace kijun::cli {

// A file that differs is kept under a name that no loader reads, which is returned. One that is the same is not
// touched.
Result<std::string> write_keeping(const std::string& path, const ByteSource& next);
Result<std::string> write_keeping(const std::string& path, std::string_view bytes);

// Says on stderr where the earlier file is, if there was one.
Outcome report_copy(const Strings& strings, const Result<std::string>& copy);

// PATH.bak, or else PATH.bak2, and so on.
std::string free_backup_name(const std::string& path);

}  // namespace kijun::cli
