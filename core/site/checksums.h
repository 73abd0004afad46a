// The record of what was written into a site's folder, by which an update knows its own files, unchanged, from any
// other.
#pragma once

#include <map>
#include <string>
#include <string_view>

#include "core/site/site.h"

namespace kijun {

inline constexpr std::string_view kFileListPath = "files.txt";
inline constexpr std::string_view kChecksumsPath = "kijun-checksums.txt";

struct SiteChecksums {
  using Sums = std::multimap<std::string, std::string, std::less<>>;  // by path; several while an update is under way
  Sums current;
  Sums previous;  // the hashed files of the version before, which cached pages still ask for
};

// Tells a change. It is no defence against forgery, and several times as fast as SHA-256 over a nation's site.
std::string checksum_of(std::string_view bytes);

std::string write_checksums(const SiteChecksums& sums);
std::optional<SiteChecksums> read_checksums(std::string_view text);  // nothing if it is no such record

// write_site, and then files.txt. Gives the checksums of it all.
Result<SiteChecksums> write_listed_site(const SiteSource& source, const FileSink& sink);

}  // namespace kijun
