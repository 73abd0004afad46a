// The folder that a site is written into. Only files that Kijun wrote, and that are unchanged, are replaced or removed.
// Files wait in a draft folder until all are known to be safe. Stopped at any point, it still holds a site that works.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/result.h"
#include "core/site/checksums.h"

namespace kijun::cli {

class SiteFolder {
 public:
  explicit SiteFolder(std::string path);
  ~SiteFolder();
  SiteFolder(const SiteFolder&) = delete;
  SiteFolder& operator=(const SiteFolder&) = delete;

  // Refuses to take the place of someone else's file, or of a changed one.
  std::optional<Error> draft(std::string_view name, std::string_view bytes);
  // Puts the drafts in place, and removes what is no longer needed. `sums` are those of this version.
  std::optional<Error> publish(SiteChecksums sums, bool keep_previous);

  // An earlier release left no checksums, so its files are copied before they go. The copies are outside the site.
  const std::string& copies_folder() const { return copies_folder_; }
  size_t copies() const { return unverified_.size(); }

 private:
  std::string at(std::string_view name) const { return path_ + "/" + std::string(name); }
  std::string draft_path(size_t index) const;
  bool wrote(std::string_view name, std::string_view bytes) const;
  void adopt_earlier_release();
  std::optional<Error> copy_unverified();
  std::optional<Error> write_record(const SiteChecksums& sums) const;
  void remove(const std::string& name) const;

  std::string path_;
  SiteChecksums known_;
  bool of_earlier_release_ = false;
  std::vector<std::string> drafts_;      // in the order in which to publish them
  std::vector<std::string> unverified_;  // to be replaced or removed, with no checksum to go by
  std::string copies_folder_;
};

}  // namespace kijun::cli
