// Undoes page breaks: a table that goes on over the page is one table, with its header once and its cut cells whole.
#pragma once

#include <vector>

#include "core/pdf/blocks.h"

namespace kijun::pdf {

// Adds the blocks of the next page to those of the pages before.
void append_page(std::vector<Block>& document, std::vector<Block> page, Budget& budget);

}  // namespace kijun::pdf
