#include "core/cli/site_folder.h"

#include <algorithm>
#include <filesystem>

#include "core/base/text.h"
#include "core/cli/files.h"
#include "core/cli/keeping.h"
#include "core/grid/annex_bytes.h"

namespace kijun::cli {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kDraftFolder = ".kijun-draft";
constexpr uint64_t kLongestSiteFile = uint64_t{256} << 20U;
constexpr std::array<const char*, 2> kCompressed = {".gz", ".br"};

// Left beside a file that has changed, they would be served in its place.
void remove_compressed_copies(const std::string& path) {
  std::error_code ignored;
  for (const char* ending : kCompressed) fs::remove(path + ending, ignored);
}

// "static/app.0123456789ab.js", or "data/0123456789ab/…".
bool is_hashed(std::string_view name) {
  const auto is_hash = [](std::string_view part) {
    return part.size() == 12 && part.find_first_not_of("0123456789abcdef") == std::string_view::npos;
  };
  const std::vector<std::string_view> parts = split(name, name.starts_with("static/") ? '.' : '/');
  const bool in_folder = name.starts_with("static/") || name.starts_with("data/") || name.starts_with("first/");
  return in_folder && std::any_of(parts.begin(), parts.end(), is_hash);
}

Error cannot_write(const std::string& path, std::error_code code) {
  return {path, {"file.unwritable", {{"reason", code.message()}}}};
}

}  // namespace

SiteFolder::SiteFolder(std::string path) : path_(std::move(path)) {
  const Result<std::string> record = read_bytes(at(kChecksumsPath), kLongestSiteFile);
  if (std::optional<SiteChecksums> sums = record ? read_checksums(*record) : std::nullopt) {
    known_ = std::move(*sums);
  } else if (const Result<std::string> page = read_bytes(at("index.html"), kLongestSiteFile)) {
    of_earlier_release_ = contains(*page, R"(name="generator" content="Kijun")");
  }
}

SiteFolder::~SiteFolder() {
  std::error_code ignored;
  fs::remove_all(at(kDraftFolder), ignored);
}

std::string SiteFolder::draft_path(size_t index) const { return at(kDraftFolder) + "/" + std::to_string(index); }

bool SiteFolder::wrote(std::string_view name, std::string_view bytes) const {
  const std::string sum = checksum_of(bytes);
  for (const SiteChecksums::Sums* sums : {&known_.current, &known_.previous}) {
    const auto [first, end] = sums->equal_range(name);
    if (std::any_of(first, end, [&](const auto& entry) { return entry.second == sum; })) return true;
  }
  return false;
}

std::optional<Error> SiteFolder::draft(std::string_view name, std::string_view bytes) {
  const std::string path = at(name);
  const Result<std::string> old = read_bytes(path, kLongestSiteFile);
  // A file that has not changed keeps its date and its compressed copies, so that a build or an upload skips it.
  if (old && *old == bytes) return std::nullopt;
  std::error_code ignored;
  const bool known = known_.current.contains(name) || known_.previous.contains(name);
  if (!old) {
    if (fs::is_directory(path, ignored)) return cannot_write(path, std::make_error_code(std::errc::is_a_directory));
    if (fs::exists(path, ignored)) return old.error();
    for (const char* ending : kCompressed) {
      if (!known && !of_earlier_release_ && fs::exists(path + ending, ignored))
        return Error{path + ending, {"site.not_ours"}};
    }
  } else if (of_earlier_release_) {
    unverified_.emplace_back(name);
  } else if (!wrote(name, *old)) {
    return Error{path, {known ? "data.changed_since" : "site.not_ours"}};
  }
  drafts_.emplace_back(name);
  if (auto error = write_file(draft_path(drafts_.size() - 1), bytes)) return Error{path, error->cause};
  return std::nullopt;
}

// Its hashed files become the version before. Its annexes held their files' whole paths, which packing takes off.
void SiteFolder::adopt_earlier_release() {
  const Result<std::string> list = read_bytes(at(kFileListPath), kLongestSiteFile);
  for (const std::string_view name : split(list ? std::string_view(*list) : "", '\n')) {
    Result<std::string> bytes = contains(name, "..") ? Error() : read_bytes(at(name), kLongestSiteFile);
    if (!bytes) continue;
    if (name.starts_with("area/") || name.starts_with("class/")) known_.current.emplace(name, "");
    if (!is_hashed(name)) continue;
    const Result<AnnexSet> share = unpack_annexes(*bytes, name);
    if (const std::string packed = share ? pack_annexes(*share) : *bytes; packed != *bytes) {
      if (!write_file(draft_path(drafts_.size()), packed)) drafts_.emplace_back(name);
      *bytes = packed;
    }
    known_.current.emplace(name, checksum_of(*bytes));
  }
}

std::optional<Error> SiteFolder::copy_unverified() {
  if (unverified_.empty()) return std::nullopt;
  std::error_code code;
  const fs::path site = fs::canonical(path_, code);
  copies_folder_ = free_backup_name(site.string());
  // The owner of a web server's folder often may not write beside it.
  if (std::error_code denied; !code && !fs::create_directory(copies_folder_, denied))
    copies_folder_ = free_backup_name((fs::temp_directory_path(code) / site.filename()).string());
  for (const std::string& name : unverified_) {
    const fs::path copy = fs::path(copies_folder_) / name;
    if (!code) fs::create_directories(copy.parent_path(), code);
    if (!code) fs::copy_file(at(name), copy, fs::copy_options::skip_existing, code);
  }
  return code ? std::optional(cannot_write(copies_folder_, code)) : std::nullopt;
}

std::optional<Error> SiteFolder::write_record(const SiteChecksums& sums) const {
  const std::string path = at(kChecksumsPath);
  const std::string text = write_checksums(sums);
  const Result<std::string> old = read_bytes(path, kLongestSiteFile);
  if (old && *old == text) return std::nullopt;
  if (old && !read_checksums(*old)) return Error{path, {"site.not_ours"}};
  remove_compressed_copies(path);
  return write_file(path, text);
}

void SiteFolder::remove(const std::string& name) const {
  remove_compressed_copies(at(name));
  // The file, then each folder above it until one is not empty.
  std::error_code not_empty;
  for (fs::path part = name; !part.empty() && !not_empty; part = part.parent_path())
    fs::remove(at(part.string()), not_empty);
}

std::optional<Error> SiteFolder::publish(SiteChecksums sums, bool keep_previous) {
  if (of_earlier_release_) adopt_earlier_release();
  const auto is_needed = [&](const std::string& name) {
    return sums.current.contains(name) || sums.previous.contains(name);
  };
  // Writing the same version again leaves the one before it.
  for (const SiteChecksums::Sums* earlier : {&known_.current, &known_.previous}) {
    if (!keep_previous || !sums.previous.empty()) break;
    for (const auto& entry : *earlier) {
      if (is_hashed(entry.first) && !sums.current.contains(entry.first)) sums.previous.insert(entry);
    }
  }
  // A stale file that someone has changed is theirs now.
  std::vector<std::string> stale;
  for (const SiteChecksums::Sums* earlier : {&known_.current, &known_.previous}) {
    for (const auto& [name, sum] : *earlier) {
      if (is_needed(name)) continue;
      if (of_earlier_release_) unverified_.push_back(name);
      const Result<std::string> bytes = read_bytes(at(name), kLongestSiteFile);
      if (bytes && (of_earlier_release_ || checksum_of(*bytes) == sum)) stale.push_back(name);
    }
  }
  if (auto error = copy_unverified()) return error;

  // Until the last file is in place, each may be of either version.
  SiteChecksums both = known_;
  for (const std::string& name : drafts_) {
    if (const auto sum = sums.current.find(name); sum != sums.current.end()) both.current.insert(*sum);
  }
  if (auto error = of_earlier_release_ || drafts_.empty() ? std::nullopt : write_record(both)) return error;
  for (size_t i = 0; i < drafts_.size(); ++i) {
    const std::string path = at(drafts_[i]);
    std::error_code code;
    fs::create_directories(fs::path(path).parent_path(), code);
    remove_compressed_copies(path);
    if (!code) fs::rename(draft_path(i), path, code);
    if (code) return cannot_write(path, code);
  }
  for (const std::string& name : stale) remove(name);
  return write_record(sums);
}

}  // namespace kijun::cli
