// The folder that a site is written into. Stopped at any point, it still holds a site that works.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "core/base/result.h"

namespace kijun::cli {

class SiteFolder {
 public:
  explicit SiteFolder(std::string path) : path_(std::move(path)) {}

  // Refuses a folder whose index.html is someone else's.
  std::optional<Error> check() const;
  std::optional<Error> write(std::string_view name, std::string_view bytes);
  // Removes what the last version wrote and this one has not, and nothing else.
  std::optional<Error> finish() const;

  size_t file_count() const { return written_.size(); }

 private:
  std::string path_;
  std::set<std::string, std::less<>> written_;
};

}  // namespace kijun::cli
