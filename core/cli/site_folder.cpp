#include "core/cli/site_folder.h"

#include <filesystem>

#include "core/base/text.h"
#include "core/cli/files.h"

namespace kijun::cli {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kList = "/files.txt";
constexpr uint64_t kLongestFile = uint64_t{256} << 20U;

void remove_compressed_copies(const std::string& path) {
  std::error_code ignored;
  for (const char* ending : {".gz", ".br"}) fs::remove(path + ending, ignored);
}

// The list is a file like any other, and may have been edited.
bool is_removable(std::string_view name) {
  const std::string_view folder = name.substr(0, name.find('/') + 1);
  return !contains(name, "..") &&
         (folder == "static/" || folder == "data/" || folder == "first/" || folder == "area/" || folder == "class/");
}

}  // namespace

std::optional<Error> SiteFolder::check() const {
  const std::string index = path_ + "/index.html";
  const Result<std::string> page = read_bytes(index, kLongestFile);
  if (!page || contains(*page, R"(name="generator" content="Kijun")")) return std::nullopt;
  return Error{index, {"site.not_ours"}};
}

std::optional<Error> SiteFolder::write(std::string_view name, std::string_view bytes) {
  const std::string path = path_ + "/" + std::string(name);
  written_.emplace(name);
  // A file that has not changed keeps its date, so that an upload skips it.
  if (const Result<std::string> old = read_bytes(path, bytes.size()); old && *old == bytes) return std::nullopt;
  remove_compressed_copies(path);
  return write_file(path, bytes);
}

std::optional<Error> SiteFolder::finish() const {
  const std::string list_path = path_ + std::string(kList);
  const Result<std::string> old = read_bytes(list_path, kLongestFile);
  for (const std::string_view name : split(old ? std::string_view(*old) : "", '\n')) {
    if (written_.contains(name) || !is_removable(name)) continue;
    remove_compressed_copies(path_ + "/" + std::string(name));
    // The file, then each folder above it until one is not empty.
    std::error_code not_empty;
    for (fs::path part = name; !part.empty() && !not_empty; part = part.parent_path())
      fs::remove(path_ / part, not_empty);
  }
  remove_compressed_copies(list_path);
  return write_file(list_path, join({written_.begin(), written_.end()}, "\n") + "\n");
}

}  // namespace kijun::cli
