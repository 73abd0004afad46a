// 別紙1-3 and 1-4 list only the cells that can reach Level 4. A town of the same office that has no row there has none.
#pragma once

#include <string_view>

#include "core/grid/annex_set.h"

namespace kijun {

constexpr bool lists_targets(Annex annex) { return annex == Annex::SurfaceTargets || annex == Annex::RunoffTargets; }

// What stands for a list that has a header only. It names no town, so its "area" is made from its file's name.
AnnexPart list_without_rows(AnnexHead head);
std::string area_of_no_town(const std::string& file);
bool names_town(const AnnexHead& head);

// An empty part for each list in `set` that speaks for the town and leaves it out. Only the parts' heads are read.
AnnexSet lists_leaving_out(const AnnexSet& set, std::string_view area);

}  // namespace kijun
