// Writes annexes as CSV in the layouts that the reader takes: UTF-8, with CRLF.
#pragma once

#include <string>

#include "core/grid/annex_set.h"

namespace kijun {

// Every town's part of one annex, with a new title wherever the edition changes. `town_name` adds a 市町村等 column
// with that text in every row.
std::string annex_csv(const AnnexSet& set, Annex annex, std::string_view town_name = {});

}  // namespace kijun
