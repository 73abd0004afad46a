// What a new table changes for the towns that already have one.
#pragma once

#include <string>
#include <vector>

#include "core/areas/catalog.h"
#include "core/base/strings.h"

namespace kijun {

struct Change {
  std::vector<std::string> regions;  // of the new table; empty for a town's own
  std::string subject;               // a product, a footnote, the edition
  std::vector<std::string> before;   // a line for each cell; none if there was no such row
  std::vector<std::string> after;
};

struct Comparison {
  bool any_loaded = false;  // some town of the table has a table already
  bool older = false;       // and that one is of a later edition
  std::vector<Change> changes;
};

Comparison compare_with_loaded(const Strings& strings, const Table& table, const Catalog& loaded);

}  // namespace kijun
