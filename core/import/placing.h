// Decides which product each entry belongs to, from its label, its own words and units, and the official order of rows.
// Where these disagree or leave a choice, the entry is in doubt for every product that it may belong to.
#pragma once

#include <vector>

#include "core/import/entries.h"

namespace kijun {

struct Placing {
  ProductSet products = 0;  // one or a shared row's two; if in doubt, all that it may be
  bool in_doubt = false;
  bool moved = false;       // its words outweighed the label that it stood under
  bool new_tier = false;    // its tier is not that of the heading above it
  bool own_element = true;  // false if the element beside it is another row's
};

// One for each entry.
std::vector<Placing> place_entries(const std::vector<Entry>& entries, Layout layout);

}  // namespace kijun
