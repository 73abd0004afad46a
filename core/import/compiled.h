// A table compiled once for each region, so that every cell has its reading: also one that an overlay replaces, and
// one in a region that has no municipality yet.
#pragma once

#include <vector>

#include "core/rules/town.h"

namespace kijun {

struct CompiledRegion {
  Town town;         // of a copy of the table
  int overlay = -1;  // the last overlay in force

  // Its place in Table::cells, or in the last overlay's cells; -1 if it is from neither.
  int index_of(const Criterion& criterion) const;
};

// Every region without overlays, then again with each overlay added.
std::vector<CompiledRegion> compile_regions(const Table& table);

}  // namespace kijun
