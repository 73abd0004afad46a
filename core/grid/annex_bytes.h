// The stored form of annexes, for a site's files and the browser's storage (docs/annexes.md).
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/result.h"
#include "core/grid/annex_set.h"

namespace kijun {

inline constexpr int kAnnexFormat = 1;

// The same set gives the same bytes. Of a file's path they hold the name alone.
std::string pack_annexes(const AnnexSet& set);
// Refuses a newer format, and bytes that were cut or changed.
Result<AnnexSet> unpack_annexes(std::string_view bytes, std::string_view file);

// A list of what is stored, without the thresholds.
std::string pack_heads(const std::vector<AnnexHead>& heads);
Result<std::vector<AnnexHead>> unpack_heads(std::string_view bytes, std::string_view file);

// A site's files: each town's share, and the codes of the towns that have one, a line each.
inline std::string share_file(std::string_view area) { return "annex/" + std::string(area) + ".bin"; }
inline constexpr std::string_view kShareListFile = "annexes.txt";

}  // namespace kijun
