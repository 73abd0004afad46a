#include "core/site/checksums.h"

#include <cstdint>
#include <set>

#include "core/base/text.h"
#include "core/site/digest.h"

namespace kijun {
namespace {

constexpr std::string_view kChecksumsTitle = "# The files that Kijun wrote, with their FNV-1a checksums";
constexpr std::string_view kPreviousTitle = "# Of the version before";

std::string lines_of(const SiteChecksums::Sums& sums) {
  std::string text;
  for (const auto& [path, sum] : sums) text.append(sum).append(" ").append(path).append("\n");
  return text;
}

}  // namespace

std::string checksum_of(std::string_view bytes) {
  uint64_t hash = 0xCBF29CE484222325;
  for (const unsigned char byte : bytes) hash = (hash ^ byte) * 0x100000001B3;
  std::string digest;
  for (int shift = 56; shift >= 0; shift -= 8) digest += static_cast<char>(hash >> shift);
  return hex_of(digest);
}

std::string write_checksums(const SiteChecksums& sums) {
  const std::string text = std::string(kChecksumsTitle) + "\n" + lines_of(sums.current);
  return sums.previous.empty() ? text : text + std::string(kPreviousTitle) + "\n" + lines_of(sums.previous);
}

std::optional<SiteChecksums> read_checksums(std::string_view text) {
  if (!text.starts_with(kChecksumsTitle)) return std::nullopt;
  SiteChecksums sums;
  SiteChecksums::Sums* section = &sums.current;
  for (const std::string_view raw : split(text, '\n')) {
    const std::string_view line = trim(raw);
    if (line == kPreviousTitle) section = &sums.previous;
    const size_t space = line.find(' ');
    // It is a file like any other, and may have been edited.
    if (line.starts_with('#') || space == std::string_view::npos || contains(line, "..")) continue;
    section->emplace(line.substr(space + 1), line.substr(0, space));
  }
  return sums;
}

Result<SiteChecksums> write_listed_site(const SiteSource& source, const FileSink& sink) {
  SiteChecksums sums;
  std::set<std::string> paths = {std::string(kChecksumsPath)};
  const FileSink take = [&](std::string_view path, std::string_view bytes) {
    if (paths.emplace(path).second) sums.current.emplace(path, checksum_of(bytes));
    return sink(path, bytes);
  };
  if (auto error = write_site(source, take)) return *error;
  if (auto error = take(kFileListPath, join({paths.begin(), paths.end()}, "\n") + "\n")) return *error;
  return sums;
}

}  // namespace kijun
