// Two parts of one annex, town and edition as one: the rows of both.
#pragma once

#include <optional>

#include "core/base/result.h"
#include "core/grid/annex_part.h"

namespace kijun {

struct AnnexSum {
  AnnexPart part;                       // with the second's rows wherever the two disagree
  std::optional<Message> disagreement;  // the first such place, and both files
};

// The sum is named after both files, unless one of them has all of it.
AnnexSum add_up(const AnnexPart& first, const AnnexPart& second);

}  // namespace kijun
