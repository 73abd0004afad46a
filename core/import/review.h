// Reads a table as the simulator will, and lists what a person should look at before trusting it.
#pragma once

#include <memory>
#include <vector>

#include "core/import/problem.h"

namespace kijun {

// Whether a cell is in the row of this product code, for the region of this name.
bool applies_to(const Cell& cell, std::string_view product, std::string_view region);

// The gravest kind first, and within a kind in the table's order.
std::vector<Problem> review(const std::shared_ptr<const Table>& table);

}  // namespace kijun
