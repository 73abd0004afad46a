#include "core/cli/keeping.h"

#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <utility>

#include "core/cli/terminal.h"

namespace kijun::cli {
namespace {

namespace fs = std::filesystem;

bool have_same_bytes(const std::string& one, const std::string& other) {
  std::ifstream first(one, std::ios::binary);
  std::ifstream second(other, std::ios::binary);
  using Bytes = std::istreambuf_iterator<char>;
  return first && second && std::equal(Bytes(first), Bytes(), Bytes(second), Bytes());
}

}  // namespace

std::string free_backup_name(const std::string& path) {
  std::string backup = path + ".bak";
  std::error_code ignored;
  for (int n = 2; fs::exists(fs::symlink_status(backup, ignored)); ++n) backup = path + ".bak" + std::to_string(n);
  return backup;
}

Result<std::string> write_keeping(const std::string& path, const ByteSource& next) {
  std::error_code code;
  if (!fs::is_regular_file(path, code) || fs::is_empty(path, code)) {
    if (auto error = write_pieces(path, next)) return *error;
    return std::string();
  }
  const std::string draft = path + "." + std::to_string(getpid()) + ".new";
  if (auto error = write_pieces(draft, next)) return Error{path, error->cause};
  const std::string backup = have_same_bytes(path, draft) ? "" : free_backup_name(path);
  if (!backup.empty() && fs::copy_file(path, backup, code)) fs::rename(draft, path, code);
  std::error_code ignored;
  fs::remove(draft, ignored);
  if (code) return Error{path, {"file.unwritable", {{"reason", code.message()}}}};
  return backup;
}

Result<std::string> write_keeping(const std::string& path, std::string_view bytes) {
  return write_keeping(path, [&] { return std::exchange(bytes, {}); });
}

Outcome report_copy(const Strings& strings, const Result<std::string>& copy) {
  if (!copy) return copy.error();
  if (!copy->empty()) print_error(strings("data.copy_kept", {{"path", *copy}}));
  return std::nullopt;
}

}  // namespace kijun::cli
